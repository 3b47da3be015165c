/* Pieces of work that are made in order, done by many threads, and taken away in order. Only so
 * many are under way at once, which bounds the memory. */
#ifndef DECADER_CLI_PARALLEL_PIPELINE_H
#define DECADER_CLI_PARALLEL_PIPELINE_H

#include <stdbool.h>
#include <stddef.h>

/* Each is called by one thread at a time. A piece starts zeroed, and is used again and again. */
typedef struct pipeline_ends {
    void *user;
    size_t piece_size;
    bool (*fill)(void *user, void *piece);  /* false if there is no more work */
    bool (*drain)(void *user, void *piece); /* false ends the work; nothing more is drained */
    void (*release)(void *piece);
} pipeline_ends;

typedef struct pipeline pipeline;

pipeline *pipeline_create(pipeline_ends ends, int workers);
void pipeline_destroy(pipeline *self);

/* The next piece, or NULL if there is no more. */
void *pipeline_take(pipeline *self);

/* The same, but also NULL, with *later set, if it would have to wait for other pieces. */
void *pipeline_try(pipeline *self, bool *later);

void pipeline_finish(pipeline *self, void *piece);

#endif
