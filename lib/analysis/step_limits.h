/* What limits the step: steps are taken again by a much tighter solver, and their errors shared
 * out among the unknowns and the reactions. */
#ifndef DECADER_ANALYSIS_STEP_LIMITS_H
#define DECADER_ANALYSIS_STEP_LIMITS_H

#include "core/solver.h"
#include <decader/reactor.h>

enum { STEP_PARTS = 4 };

typedef struct step_limits {
    decader_solver *solver, *tight;
    decader_reactor *reactor;
    int reactions;
    double *states; /* the tight solver's, at the ends of the step's parts */
    double *y, *errors, *weights, *shares, *differences;
    double *unknown_sums, *largest_errors, *reaction_sums;
} step_limits;

/* Measures the solver's last step, which stands for `weight` steps. False if it cannot. */
bool step_limits_add(step_limits *self, double from, double to, const double *start,
                     const double *end, double weight);

#endif
