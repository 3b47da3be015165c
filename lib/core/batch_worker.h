/* A batch: batch.c sets up a worker for each thread, and batch_worker.c integrates cells. */
#ifndef DECADER_CORE_BATCH_WORKER_H
#define DECADER_CORE_BATCH_WORKER_H

#include "core/solver.h"
#include <pthread.h>
#include <stdatomic.h>

/* One call's cells, and what the threads share while they work on them. */
typedef struct batch_job {
    decader_cells cells;
    double from;
    double to;
    ptrdiff_t chunk; /* the cells that a thread takes at once */
    _Alignas(64) atomic_ptrdiff_t next;

    _Alignas(64) pthread_mutex_t lock; /* guards the rest */
    ptrdiff_t failed;
    ptrdiff_t first_failed;
    failure first_failure;
} batch_job;

/* Allocates all that the work will need. */
decader_status batch_prepare(batch_worker *own, batch_job *job);

/* Integrates cells until none is left. A failure is not that of any one cell. */
decader_status batch_work(batch_worker *own, batch_job *job);

#endif
