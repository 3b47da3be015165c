/* A text file, however an editor saved it. */
#ifndef DECADER_FORMATS_TEXT_FILE_H
#define DECADER_FORMATS_TEXT_FILE_H

#include "core/arena.h"

#include <sys/types.h>

typedef struct text_file {
    char *text; /* UTF-8 or a code page, with no byte-order mark, and lines that end in \n */
    dev_t device;
    ino_t inode;
    bool missing;
    char fault[128]; /* why there is no text */
} text_file;

/* False if there is no text. */
bool text_file_read(text_file *file, const char *path, arena *memory);

/* The path of a file that another names: beside that one, unless the name is absolute. */
const char *text_file_beside(const char *other, const char *name, arena *memory);

#endif
