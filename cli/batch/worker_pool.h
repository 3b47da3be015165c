/* The workers of one process, and what they share. */
#ifndef DECADER_CLI_BATCH_WORKER_POOL_H
#define DECADER_CLI_BATCH_WORKER_POOL_H

#include "batch/worker.h"
#include "parallel/pipeline.h"

typedef struct worker_pool {
    layout columns;
    worker *workers; /* the first owns the mechanism */
    int count;
} worker_pool;

/* Says why if it fails, and unless `quiet` also warns. Release the worker_pool even then. */
bool worker_pool_init(worker_pool *self, const request *asked, const cell_file *head, int count,
                      bool quiet);
void worker_pool_release(worker_pool *self);

/* What worker `index` does, until the pipeline has no more chunks. */
void worker_pool_work(worker_pool *self, int index, pipeline *chunks);

/* All workers do that, each on a thread. */
void worker_pool_run(worker_pool *self, pipeline *chunks);

#endif
