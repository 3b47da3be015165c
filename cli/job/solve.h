/* Takes a solver through a job's schedule. */
#ifndef DECADER_CLI_JOB_SOLVE_H
#define DECADER_CLI_JOB_SOLVE_H

#include "job/job.h"

/* Gets each row after the start; false ends the solve early, with DECADER_OK. If the job stops at
 * an event, that is the last row. */
typedef bool row_sink(void *user, double t, const double *y);

/* The sink may be NULL. */
decader_status solve(job *work, decader_solver *solver, row_sink *sink, void *user);

/* The same start, intervals and end through decader_solver_batch, as `count` cells that differ in
 * their step hints, which are updated. `ends` receives the unknowns of each, but for a gas's moles.
 */
decader_status solve_as_batch(job *work, decader_solver *solver, int count, double *hints,
                              double *ends, int *statuses);

#endif
