/* Streams a text file as lines of UTF-8 that end with a newline, however it was saved. */
#ifndef DECADER_CLI_TEXT_LINES_H
#define DECADER_CLI_TEXT_LINES_H

#include "text/buffer.h"

#include <iconv.h>
#include <stdbool.h>

typedef struct lines {
    const char *name; /* for messages */
    int file;
    long long number; /* of the last line given */
    double size;      /* of a regular file, in bytes; else 0 */
    double bytes_read;
    bool ended;
    bool failed;
    bool converts;
    iconv_t converter;
    buffer raw; /* not yet converted */
    buffer text;
    size_t next; /* in `text` */
    bool after_return;
} lines;

/* What messages call the file. */
const char *lines_name(const char *path);

/* "-" is standard input. Says why if it fails. Close the lines even then. */
bool lines_open(lines *self, const char *path);
void lines_close(lines *self);

/* The next line, with its newline, valid until the next call. NULL at the end, or with `failed` set
 * after a message. */
const char *lines_next(lines *self, size_t *length);

/* Has the next call give the last line again. */
void lines_give_back(lines *self, size_t length);

/* The part of the file that was given, from 0 to 1; NAN if its size is unknown. */
double lines_progress(const lines *self);

#endif
