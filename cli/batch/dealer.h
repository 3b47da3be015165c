/* The two ends of a batch: it cuts the input into chunks, and writes and tells what became of them.
 */
#ifndef DECADER_CLI_BATCH_DEALER_H
#define DECADER_CLI_BATCH_DEALER_H

#include "batch/crew.h"
#include "batch/ledger.h"

typedef struct dealer {
    lines states;
    header head;
    crew team; /* of this process */
    ledger results;
    int worker_count; /* of all processes */
    long long rows_dealt;
} dealer;

/* Opens every file, and sets up `threads` workers. Says why if it fails. Close it even then. */
bool dealer_open(dealer *self, const request *asked, int threads);

/* A pipeline of chunks for so many workers, here and elsewhere. */
pipeline *dealer_start(dealer *self, int worker_count);

/* Gives the exit status. If the batch did not `run`, nothing is written. */
int dealer_close(dealer *self, bool ran);

#endif
