/* The solvers of a job, and their tolerances. */
#ifndef DECADER_CLI_JOB_SOLVERS_H
#define DECADER_CLI_JOB_SOLVERS_H

#include "job/job.h"

bool solver_exists(const char *name);

/* With the job's events. Says why if it gives NULL. */
decader_solver *job_create_solver(job *self, const char *name);

/* Those of --solvers; or else imader, imdec, and cvode if it is there. */
typedef struct solver_set {
    int count;
    decader_solver **solvers;
    buffer *options; /* that choose each solver and its settings in another command */
} solver_set;

/* Says why if it fails. Release the set even then. */
bool solver_set_init(solver_set *self, job *work);
void solver_set_release(solver_set *self);

/* NAN asks for the default. `atol` is for the species that have none of their own. Both functions
 * leave in the job what the solver will use at the job's start. The solver has the message. */
decader_status job_set_tolerances(job *self, decader_solver *solver, double rtol, double atol);
decader_status job_find_tolerances(job *self, decader_solver *solver);

/* Gives the solver the tolerances that the job holds, times these factors. */
decader_status job_tighten(const job *self, decader_solver *solver, double rtol_factor,
                           double atol_factor);

/* That of the species that have none of their own; NAN if there are none. */
double job_common_atol(const job *self);

/* The request's solver with its options, tolerances and events, ready to start on one thread. Says
 * why if it gives NULL. */
decader_solver *job_prepare_solver(job *self, bool for_ignition);

#endif
