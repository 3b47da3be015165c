/* Goes over a finished solve again, one step at a time. */
#ifndef DECADER_CLI_JOB_WALK_H
#define DECADER_CLI_JOB_WALK_H

#include "job/job.h"

typedef struct taken_step {
    decader_solver *solver; /* can interpolate within the step */
    double from, to;
    const double *start, *end;
    double frozen_time; /* at which the rates are held, or NAN */
} taken_step;

typedef void step_sink(void *user, const taken_step *step);

/* Where the solve that has just returned `status` ended. */
double walk_end(const job *work, const decader_solver *solver, decader_status status);

/* Ends at `end`, or where the solver fails. The solver loses its events. */
void walk(job *work, decader_solver *solver, double end, step_sink *sink, void *user);

#endif
