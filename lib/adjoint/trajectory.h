/* The steps of one integration, kept for the way back. */
#ifndef DECADER_ADJOINT_TRAJECTORY_H
#define DECADER_ADJOINT_TRAJECTORY_H

#include "core/solver.h"
#include "stepping/stepper.h"

typedef struct kept_step {
    const struct kept_step *before;
    const plan *scheme;
    time_state time; /* as it stood after the step */
    double h;
    double *start;
    double *increments;
} kept_step;

/* Steps the solver on to `to`, passing through events, and adds each step to *last. `y` receives
 * the state there, or the last good one. */
decader_status trajectory_extend(decader_solver *solver, double to, double *y,
                                 const kept_step **last, arena *memory);

/* The state a fraction x into the step. */
void trajectory_state(const kept_step *step, int unknowns, double x, double *y);

#endif
