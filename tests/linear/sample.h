/* Matrices for the tests of the LU, and the residual that judges a solution. */
#ifndef DECADER_TESTS_LINEAR_SAMPLE_H
#define DECADER_TESTS_LINEAR_SAMPLE_H

#include "linear/shifted_lu.h"

#include <complex.h>

typedef bool shape(int size, int row, int column);
shape diagonal, arrow, scattered, hubs, blocks, full;

typedef struct sample {
    int size;
    decader_pattern pattern;
    lu_structure structure;
    arena memory;
} sample;

void sample_build(sample *matrix, int size, shape *has_entry);

/* Calls `check` on samples that between them reach every path of the kernels. */
void with_each_sample(void (*check)(sample *matrix));

/* The Jacobian's entry under the first pivot. */
int sample_first_pivot(const sample *matrix);

/* `count` different Jacobians side by side, with the zero entry after the last. */
double *sample_jacobians(sample *matrix, int count);

/* `width` numbers for each unknown, the same at every call. */
double *sample_vectors(sample *matrix, int width);

/* Gives the cells, out of the first `cells`, that have a bad pivot. */
cell_mask bad_pivots(linear_solver *solver, int cells, const double *jacobian, const double *h);

/* One system among several: item i is at i x `stride`, and its imaginary part, unless `distance`
 * is 0, that much further. */
typedef struct strided {
    const double *first;
    int stride;
    int distance;
} strided;

/* max |(I - h mu J) x - b|, each row over the sum of the sizes of its terms. `b` is laid out as
 * `x` is. */
double sample_residual(const sample *matrix, strided jacobian, double complex h_mu, strided x,
                       const double *b);

#endif
