/* Where the results of a batch go: the rows, the failed cells, the messages and the statistics. */
#ifndef DECADER_CLI_BATCH_RESULT_WRITER_H
#define DECADER_CLI_BATCH_RESULT_WRITER_H

#include "batch/worker.h"
#include "parallel/progress.h"
#include "text/output.h"

typedef struct result_writer {
    const request *asked;
    const char *states;      /* the name of the input */
    const char *replay_file; /* one that holds the input of a failed cell, or NULL */
    output rows, failures, stats;
    progress meter;
    bool shares_terminal; /* the rows go where the progress does */
    double begin, setup_seconds;

    long long cells;
    long long counts[NOTE_KINDS];
    int told[NOTE_KINDS];
    chunk_report total;
} result_writer;

/* `begin` is set already. Says why if it fails. Close the result_writer even then. */
bool result_writer_open(result_writer *self, const request *asked, const cell_file *states);

/* Writes the headers. */
void result_writer_start(result_writer *self, const layout *columns, const job *work);

/* Takes the chunks in order. False, after a message, if they cannot be written. */
bool result_writer_add(result_writer *self, const chunk *piece);

/* Puts the files in place, sums up, and gives the exit status. */
int result_writer_finish(result_writer *self, const worker *first, int worker_count);

/* Drops whatever was not finished. */
void result_writer_close(result_writer *self);

#endif
