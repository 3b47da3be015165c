/* How far a step's result can be trusted. Sizes are 2-norms, in tolerances. */
#ifndef DECADER_STEPPING_ESTIMATE_H
#define DECADER_STEPPING_ESTIMATE_H

#include "stepping/sweep.h"

/* The error of the step in hand. */
double estimate_step_error(sweeper *work, bool in_layer);

/* The error of the last finished step's polynomial between its nodes; INFINITY if unknown. */
decader_status estimate_dense_error(sweeper *work, double *error);

/* The rounding error in a sum of the unknowns that are not passive. */
double rounding_of(const iterate *step, const double *y);

/* Sets to 0 the values that are negative by rounding only. Returns an unknown that is more negative
 * than that, or -1. */
int clip_negatives(const iterate *step, const bool *nonnegative, double *y);

/* The unknown that changes fastest, in tolerances, at the start of the step in hand. */
int fastest_unknown(sweeper *work);

#endif
