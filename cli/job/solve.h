/* Takes a solver through a job's schedule. */
#ifndef DECADER_CLI_JOB_SOLVE_H
#define DECADER_CLI_JOB_SOLVE_H

#include "job/job.h"

/* Gets each row after the start; false ends the solve early, with DECADER_OK. If the job stops at
 * an event, that is the last row. */
typedef bool row_sink(void *user, double t, const double *y);

/* The sink may be NULL. */
decader_status solve(job *work, decader_solver *solver, row_sink *sink, void *user);

#endif
