/* A whole text file. */
#ifndef DECADER_TEXT_FILE_H
#define DECADER_TEXT_FILE_H

#include "core/arena.h"

#include <sys/types.h>

typedef struct text_file {
    const char *path;
    char *text; /* as lines.h decodes it */
    dev_t device;
    ino_t inode;
    bool missing; /* or a folder */
    bool is_folder;
    char fault[128]; /* why there is no text */
} text_file;

/* False if there is no text. */
bool text_file_read(text_file *file, const char *path, arena *memory);

/* The path of a file that another names: beside that one, unless the name is absolute. */
const char *text_file_beside(const char *other, const char *name, arena *memory);

#endif
