/* The JSON of --stats. */
#ifndef DECADER_CLI_JOB_STATS_H
#define DECADER_CLI_JOB_STATS_H

#include "job/job.h"
#include "text/output.h"

/* A value that is not finite is written as null. */
void stats_add_number(buffer *json, const char *key, double value);
void stats_add_text(buffer *json, const char *key, const char *text);
void stats_add_seconds(buffer *json, const char *key, double seconds);

/* The solver's name and choices, and the counters of `work_done`. */
void stats_add_work(buffer *json, const decader_solver *solver, const decader_stats *work_done,
                    const char *evaluation);

/* Writes the object, and releases it and the file. Says why if it fails. */
bool stats_finish(buffer *json, output *file);

#endif
