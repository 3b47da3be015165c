/* How far a step's result can be trusted. Sizes are 2-norms, in tolerances. */
#ifndef DECADER_STEPPING_ESTIMATE_H
#define DECADER_STEPPING_ESTIMATE_H

#include "stepping/sweep.h"

/* The error of each cell's step in hand. The `damped` cells may have started off the slow
 * manifold, and have no mode that outgrows the step. */
void estimate_step_errors(sweeper *work, cell_mask damped, double *errors);

/* The size of h y' near the middle of each cell's step in hand. */
void estimate_changes(sweeper *work, double *changes);

/* The error of one cell's last finished polynomial at time t; INFINITY if unknown. At a node this
 * sees only stiff unknowns. */
decader_status estimate_dense_error(sweeper *work, double t, double *error);

#endif
