/* A file that appears whole or not at all. Devices, pipes and standard output are written as they
 * are. A zeroed output is closed, and takes no text. */
#ifndef DECADER_CLI_TEXT_OUTPUT_H
#define DECADER_CLI_TEXT_OUTPUT_H

#include "text/buffer.h"

#include <stdbool.h>

typedef struct output {
    const char *name; /* for messages; NULL unless open */
    int file;
    char *target;
    char *draft; /* becomes the target; NULL if there is none */
    bool failed;
} output;

/* Functions that return false have said why. */

/* "-" is standard output, and with NULL the output stays closed. */
bool output_open(output *self, const char *path);
bool output_write(output *self, const buffer *text);

/* Puts the file in place, if `keep` and if all was written. */
bool output_close(output *self, bool keep);

/* Writes the text and puts the file in place. Releases the text. */
bool output_finish(output *self, buffer *text);

/* Whether two paths lead to one regular file, or would once it was made. "-" is no file. */
bool same_file(const char *a, const char *b);

#endif
