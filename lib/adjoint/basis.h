/* The adjoint vectors of many outputs, as combinations of a few.
 *
 * On the way back the fast modes die out, and the vectors come to lie in the space of the slow
 * ones. Only a basis of that space needs to be integrated.
 */
#ifndef DECADER_ADJOINT_BASIS_H
#define DECADER_ADJOINT_BASIS_H

#include "core/arena.h"

typedef struct adjoint_basis {
    int unknowns;
    int parameters;
    int outputs; /* so far */
    int most_outputs;
    int rank;
    double *vectors;      /* rank x unknowns */
    double *gradients;    /* rank x parameters: what the vectors have gathered since `settle` */
    double *coefficients; /* outputs x most_outputs */
    double *results;      /* outputs x parameters */
    double *expanded;     /* outputs x unknowns */
} adjoint_basis;

/* False if memory ran out. */
bool basis_create(adjoint_basis *self, int unknowns, int parameters, int most_outputs,
                  arena *memory);

/* Adds an output, and gives its adjoint vector, zeroed, to fill in. */
double *basis_add_output(adjoint_basis *self);

/* Moves the gradients into the results. */
void basis_settle(adjoint_basis *self);

/* Settles, then drops all directions in which no output's vector times `scale` exceeds `floor`. */
void basis_compress(adjoint_basis *self, const double *scale, double floor);

#endif
