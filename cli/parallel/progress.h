/* One line on a terminal that says how far a long job has come. */
#ifndef DECADER_CLI_PARALLEL_PROGRESS_H
#define DECADER_CLI_PARALLEL_PROGRESS_H

#include <stdbool.h>

typedef struct progress {
    const char *things; /* NULL if standard error is no terminal */
    double begin;
    double due;
    int width; /* of the line that is showing */
} progress;

progress progress_begin(const char *things);

/* `part` is from 0 to 1, or NAN if it is not known. */
void progress_show(progress *self, long long done, double part);

/* Call this before anything else is written to the terminal, and at the end. */
void progress_clear(progress *self);

#endif
