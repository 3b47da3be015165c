/* A CSV file of cells, which is read line by line. */
#ifndef DECADER_CLI_CELLS_CELL_FILE_H
#define DECADER_CLI_CELLS_CELL_FILE_H

#include "text/lines.h"
#include "text/table.h"

/* A zeroed one has no columns. */
typedef struct cell_file {
    const char *name; /* for messages */
    arena memory;
    line_reader from;
    const char *start; /* the first lines, from which `table` was found */
    text_table table;
} cell_file;

/* Reads up to the first row. "-" is standard input. Says why if it fails. Close it even then. */
bool cell_file_open(cell_file *self, const char *path);

/* Only the header, from the `start` of that file in another process. */
void cell_file_adopt(cell_file *self, const char *path, const char *start);

/* False, after a message, if reading has failed. */
bool cell_file_is_sound(const cell_file *self);
void cell_file_close(cell_file *self);

#endif
