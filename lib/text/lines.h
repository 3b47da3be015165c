/* The decoder: streams a file as UTF-8 (or its code page) with lines that end in \n, however an
 * editor or a spreadsheet saved it. */
#ifndef DECADER_TEXT_LINES_H
#define DECADER_TEXT_LINES_H

#include "text/names.h"

#include <iconv.h>
#include <stdio.h>
#include <sys/stat.h>

enum { MAX_TEXT = 1 << 28 }; /* bytes that are held at once */

typedef struct line_reader {
    arena *memory;
    FILE *stream;
    struct stat facts;
    long long number; /* of the last line given */
    double bytes_read;
    bool ended;
    int error;       /* an errno value */
    char fault[128]; /* the cause, if there is an error */
    iconv_t converter;
    char *wide; /* a block of UTF-16 or UTF-32, or NULL */
    size_t wide_length;
    char *text; /* given up to `next`, decoded up to `ready`, and filled up to `length` */
    size_t next, ready, length, capacity;
} line_reader;

/* A NULL path is standard input. Close the reader even if this fails. */
bool lines_open(line_reader *self, const char *path, arena *memory);
void lines_close(line_reader *self);

/* The next whole lines that cover `size` bytes, or all that is left; they are not taken. Empty at
 * the end, and after an error. The text is valid until the next call. */
word lines_peek(line_reader *self, size_t size);

/* Takes one line, with its newline. */
word lines_next(line_reader *self);

/* The part of the file that was taken, from 0 to 1; NAN if its size is unknown. */
double lines_progress(const line_reader *self);

#endif
