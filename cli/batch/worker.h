/* One thread of a batch: it reads, integrates and prints whole chunks, with a solver of its own. */
#ifndef DECADER_CLI_BATCH_WORKER_H
#define DECADER_CLI_BATCH_WORKER_H

#include "batch/chunk.h"
#include "cells/row.h"

typedef enum cell_outcome {
    CELL_WAITING,
    CELL_DONE,
    CELL_UNREAD,
    CELL_REFUSED,
    CELL_FAILED
} cell_outcome;

typedef struct cell_record {
    cell_outcome outcome;
    long long line;
    const char *text; /* of that line */
    schedule times;
    bool is_odd;  /* the row was read with a warning, which is its cause */
    size_t cause; /* where it starts in the worker's `causes`: the status, then any more lines */
} cell_record;

typedef struct worker {
    job work;
    decader_solver *solver; /* NULL until there is something to do */
    const layout *columns;
    const char *file;
    schedule times; /* of a cell that starts when the request says */
    double solve_seconds;

    int capacity; /* in cells, of these four */
    cell_record *cells;
    double *rows;
    double *running; /* copies of the rows that are under way, with two more times */
    int *origins;    /* of those */
    buffer remark;
    buffer causes;
} worker;

enum { EXTRA_TIMES = 2 };

void worker_process(worker *self, chunk *piece);
void worker_release(worker *self);

/* Takes each waiting cell to its end. A cell that fails keeps its row as it was. */
void worker_integrate(worker *self, int count);

static inline double *worker_row(const worker *self, int cell) {
    return self->rows + (size_t)cell * (size_t)self->columns->width;
}

#endif
