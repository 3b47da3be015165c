/* The whole matrix I - h B x J, assembled and given to KLU. */
#ifndef DECADER_LINEAR_KRONECKER_KLU_H
#define DECADER_LINEAR_KRONECKER_KLU_H

#include "linear/linear_solver.h"
#include <decader/plugin.h>

/* For one cell. `b` has `size` rows of `size` items, and a stage array `lanes` items an unknown.
 * With a gamma of 0 there is no real matrix. NULL if memory ran out or the matrix is too large.
 *
 * It keeps the last pivots while they are good: KLU allocates only when it has to choose new ones.
 */
linear_solver *kronecker_klu_create(const decader_pattern *pattern, int unknowns, const double *b,
                                    int size, int lanes, double gamma);
void kronecker_klu_destroy(linear_solver *self);

#endif
