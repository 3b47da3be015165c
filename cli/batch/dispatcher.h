/* The two ends of a batch: it cuts the input into chunks, and writes and tells what became of them.
 */
#ifndef DECADER_CLI_BATCH_DISPATCHER_H
#define DECADER_CLI_BATCH_DISPATCHER_H

#include "batch/result_writer.h"
#include "batch/worker_pool.h"

typedef struct dispatcher {
    cell_file states;
    worker_pool pool; /* of this process */
    result_writer results;
    int worker_count; /* of all processes */
    long long rows_read;
} dispatcher;

/* Opens every file, and sets up `threads` workers. Says why if it fails. Close it even then. */
bool dispatcher_open(dispatcher *self, const request *asked, int threads);

/* A pipeline of chunks for so many workers, here and elsewhere. */
pipeline *dispatcher_start(dispatcher *self, int worker_count);

/* Gives the exit status. If the batch did not `run`, nothing is written. */
int dispatcher_close(dispatcher *self, bool ran);

#endif
