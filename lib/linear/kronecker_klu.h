/* The whole matrix I - h B x J, assembled and given to KLU. */
#ifndef DECADER_LINEAR_KRONECKER_KLU_H
#define DECADER_LINEAR_KRONECKER_KLU_H

#include <decader/plugin.h>

typedef struct kronecker_klu kronecker_klu;

/* `b` has `size` rows of `size` items. NULL if memory ran out or the matrix is too large. */
kronecker_klu *kronecker_klu_create(const decader_pattern *pattern, int unknowns, const double *b,
                                    int size);
void kronecker_klu_destroy(kronecker_klu *system);

/* Keeps the last pivots while they are good. KLU allocates only when it has to choose new ones.
 * Gives DECADER_DIVERGED if the matrix is singular. */
decader_status kronecker_klu_factor(kronecker_klu *system, const double *jacobian, double h);

/* Also true if a pivot is off the diagonal, since the signs then say nothing. */
bool kronecker_klu_has_negative_pivot(const kronecker_klu *system);

/* Solves in place; item m of unknown i is x[i * stride + m]. */
void kronecker_klu_solve(kronecker_klu *system, int stride, double *x);

#endif
