/* The work of a step on whole vectors, in double or in mixed precision.
 *
 * A vector is a list of rows of 4 doubles, or of 8 numbers in mixed precision. With cells in lanes
 * a row is one unknown. A single cell's unknowns fill the rows in turn, and all of a row's lanes
 * then have the same step.
 */
#ifndef DECADER_RODAS_VECTORS_H
#define DECADER_RODAS_VECTORS_H

#include "methods.h"

enum { RODAS_MAX_LANES = 8 };

typedef struct rodas_vectors {
    int rows;
    double rtol;
    double *y;
    double *trial; /* Y_i, and in the end the step's result */
    double *start_f;
    double *f;

    /* These have the LU's precision, and are multiplied by `scale`. */
    void *stages[RODAS_MAX_STAGES];
    void *time_derivative;
    void *atol;
    void *weights; /* 1 / (atol + rtol |result|) */
    void *work;
    void *signs; /* not scaled: -1 for an unknown that must not be negative, and else 0 */

    /* A power of 2 that brings the lane into the range of a float; 1 in double precision. */
    double scale[RODAS_MAX_LANES];
} rodas_vectors;

/* Arguments and results of type double * have an item for each lane. */
typedef struct rodas_kernels {
    int lanes;

    /* time_derivative = (f - start_f) / delta */
    void (*differentiate)(const rodas_vectors *v, const double *delta);

    /* trial = Y_i */
    void (*set_state)(const rodas_vectors *v, const rodas_method *method, int stage);

    /* u_i = the right-hand side of its equation */
    void (*set_right_side)(const rodas_vectors *v, const rodas_method *method, int stage,
                           const double *f, const double *h, bool follows_time);

    /* Adds the last u to the trial, and sets the weights. Gives how far below zero the lane goes,
     * in tolerances. */
    void (*finish)(const rodas_vectors *v, const void *last, double *depths);

    /* The sum of (x weights)^2. */
    void (*sum_squares)(const rodas_vectors *v, const void *x, double *sums);

    /* For cells in lanes, with x = max(|y|, |trial|): work = |shift - J_ii| x, and the weights
     * become 1 / (x + atol). */
    void (*weigh_rounding)(const rodas_vectors *v, const double *jacobian, const int *diagonal,
                           const double *shifts);
} rodas_kernels;

extern const rodas_kernels rodas_double_portable, rodas_double_avx2;
extern const rodas_kernels rodas_mixed_portable, rodas_mixed_avx2;

#endif
