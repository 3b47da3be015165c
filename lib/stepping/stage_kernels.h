/* Vector operations on stage arrays, which hold lane m of unknown i at [i * lanes + m]. */
#ifndef DECADER_STEPPING_STAGE_KERNELS_H
#define DECADER_STEPPING_STAGE_KERNELS_H

#include "core/isa.h"

/* Acts on the lanes of each unknown. Rows that are not in use are zero. */
typedef struct stage_matrix {
    _Alignas(64) double column[MOST_LANES][MOST_LANES];
    int columns;
} stage_matrix;

/* The iterate of one step, and the scale on which its changes are measured. */
typedef struct iterate {
    int unknowns;
    double rtol;
    const double *atol;
    double *start;      /* y_n */
    double *increments; /* Z */
    double *states;     /* y_n + Z */
    double *weights;    /* 1 / (atol + rtol max(|y_n|, |last stage|)) */
} iterate;

struct plan;

typedef struct stage_kernels {
    /* out = matrix in, which may be the same array */
    void (*mix)(int n, const stage_matrix *matrix, const double *in, double *out);

    /* sum += sign term */
    void (*add)(int n, double sign, const double *term, double *sum);

    /* out = h A F - Z, which is -L2(Z) */
    void (*residual)(int n, const stage_matrix *a, double h, const double *f, const double *z,
                     double *out);

    /* Z += change. Refreshes the states and weights, and returns the sum of (weight change)^2. */
    double (*correct)(const iterate *step, int last_stage, const double *change);

    /* Z = 0 */
    void (*reset)(const iterate *step);

    /* Z_m = u(from + span c_m) - u(from), where u is the polynomial of an earlier step and
     * `from` is 0 or 1. */
    void (*predict)(const iterate *step, const struct plan *scheme, const struct plan *old_plan,
                    const double *old_increments, double from, double span);

    /* out_i = sum over m of weights_m in_(i,m) */
    void (*combine)(int n, const double *weights, const double *in, double *out);
} stage_kernels;

const stage_kernels *stage_kernels_for(isa set, int lanes);

#endif
