/* The JSON of --stats. */
#ifndef DECADER_CLI_JOB_STATS_H
#define DECADER_CLI_JOB_STATS_H

#include "job/job.h"
#include "text/output.h"

/* What all commands tell. */
typedef struct effort {
    decader_status status;
    double setup_seconds, solve_seconds;
    decader_stats counters;
    const char *solver, *evaluation;
} effort;

void stats_add_up(decader_stats *total, const decader_stats *part);

/* Begins the object. */
void stats_add_effort(buffer *json, const effort *spent);

/* A value that is not finite is written as null. */
void stats_add_number(buffer *json, const char *key, double value);

/* The effort and the events of the solve that has just returned `status`. */
void stats_add_run(buffer *json, const job *work, const decader_solver *solver,
                   decader_status status, double setup_seconds, double solve_seconds);

/* Writes the object, and releases it and the file. Says why if it fails. */
bool stats_finish(buffer *json, output *file);

#endif
