/* Takes a solver through a job's schedule. */
#ifndef DECADER_CLI_SOLVE_H
#define DECADER_CLI_SOLVE_H

#include "job.h"

/* Gets each row after the start; false ends the solve early, with DECADER_OK. */
typedef bool row_sink(void *user, double t, const double *y);

decader_status solve(job *work, decader_solver *solver, row_sink *sink, void *user);

/* Says when and why the last solve failed, and names the species and the reaction. */
void explain_failure(job *work, const decader_solver *solver);

#endif
