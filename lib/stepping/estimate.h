/* How far a step's result can be trusted. Sizes are 2-norms, in tolerances. */
#ifndef DECADER_STEPPING_ESTIMATE_H
#define DECADER_STEPPING_ESTIMATE_H

#include "stepping/sweep.h"

/* The error of each cell's step in hand. The `damped` cells may have started off the slow
 * manifold, and have no mode that outgrows the step. */
void estimate_step_errors(sweeper *work, cell_mask damped, double *errors);

/* True if, by the Jacobian's diagonal, the step in hand is several lifetimes of some unknown. */
bool estimate_is_stiff(const sweeper *work, int cell);

/* Raises the errors of the `chosen` cells to those of their stiff unknowns at the step's end, at
 * the price of one f. Does nothing where the end is not the last stage. */
decader_status estimate_stiff_end_errors(sweeper *work, cell_mask chosen, double *errors);

/* The size of h y' near the middle of each cell's step in hand. */
void estimate_changes(sweeper *work, double *changes);

/* The error of one cell's last finished polynomial at time t; INFINITY if unknown. At a node this
 * sees only stiff unknowns. */
decader_status estimate_dense_error(sweeper *work, double t, double *error);

#endif
