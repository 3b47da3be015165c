/* What the ranks of a batch do once all are ready. */
#ifndef DECADER_CLI_MPI_RANKS_H
#define DECADER_CLI_MPI_RANKS_H

#include "batch/worker_pool.h"

/* Rank 0: this thread serves the chunks to the other ranks. Its worker_pool works on them
 * meanwhile, if MPI lets the process be `threaded`. */
void serve_ranks(worker_pool *pool, pipeline *chunks, int rank_count, bool threaded);

/* The other ranks: the worker_pool works on chunks from rank 0, until there are no more. */
void work_for_rank_0(worker_pool *pool);

#endif
