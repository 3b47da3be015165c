/* Vector operations on the arrays of a step, whatever the lanes mean.
 *
 * Item i of cell c is at [i * cells + c] in a plain vector, and its stage m at
 * [(i * lanes + m) * cells + c] in a stage array. With one cell the vectors run along the stages,
 * which are padded to `lanes`. With several they run along the cells, `lanes` is the number of
 * stages, and the states and slopes are one plain vector for each stage, as callbacks want them.
 */
#ifndef DECADER_STEPPING_STAGE_KERNELS_H
#define DECADER_STEPPING_STAGE_KERNELS_H

#include "simd/cell_mask.h"
#include "simd/isa.h"

/* Acts on the stages of each unknown. Rows that are not in use are zero. */
typedef struct stage_matrix {
    _Alignas(64) double column[MAX_LANES][MAX_LANES];
    int columns;
} stage_matrix;

/* The iterate of one step, and the scale on which its changes are measured. */
typedef struct iterate {
    int unknowns;
    int stages;
    double rtol;
    const double *atol;
    const bool *nonnegative; /* or NULL */
    double *start;           /* y_n */
    double *kahan_carry;     /* what rounding kept out of y_n */
    double *increments;      /* Z */
    double *states;          /* y_n + Z */
    double *weights;         /* 1 / (atol + rtol max(start_share |y_n|, |last stage|)) */
} iterate;

struct plan;

typedef struct stage_kernels {
    /* out = matrix in, which may be the same array */
    void (*mix)(int n, const stage_matrix *matrix, const double *in, double *out);

    /* sum += sign term */
    void (*add)(const iterate *step, double sign, const double *term, double *sum);

    /* out = h A F - Z, which is -L2(Z) */
    void (*residual)(int n, const stage_matrix *a, const double *h, const double *f,
                     const double *z, double *out);

    /* Z += change in the live cells. Refreshes the states and weights, and gives each cell's sum of
     * (weight change)^2. */
    void (*correct)(const iterate *step, const double *change, cell_mask live, double *squares);

    /* Z_m = u(from + span c_m) - u(from), where u is the polynomial of an earlier step and `from`
     * is 0 or 1. Where the span is 0, Z = 0; if it is so in all cells, there need be no such step.
     */
    void (*predict)(const iterate *step, const struct plan *scheme, const struct plan *old_plan,
                    const double *old_increments, double from, const double *span);

    /* out_i = sum over m of weights_m in_(i,m) */
    void (*combine)(const iterate *step, const double *weights, const double *in, double *out);
} stage_kernels;

/* One stage of an array: item i of cell c is at first[i * stride + c]. */
typedef struct stage_view {
    const double *first;
    ptrdiff_t stride;
} stage_view;

typedef struct vector_kernels {
    /* out = the state, but a part of y_n where that overshot zero */
    void (*limit_predictor)(const iterate *step, stage_view state, double *out);

    /* end = y_n + increment, by Kahan's summation: else an unknown that creeps by less than a
     * rounding could never cross a jump in f, such as the joint of two thermodynamic fits. Gives
     * the cells in which a nonnegative unknown is below zero. */
    cell_mask (*add_increment)(const iterate *step, stage_view increment, double *end,
                               double *kahan_carry);

    /* x = gamma (h f - x) */
    void (*defect)(int n, double gamma, const double *h, stage_view f, double *x);

    /* Each cell's 2-norm of weight x. */
    void (*norm)(const iterate *step, const double *x, double *norms);

    /* to = from in the chosen cells */
    void (*copy)(ptrdiff_t items, cell_mask chosen, const double *from, double *to);
} vector_kernels;

const stage_kernels *stage_kernels_for(isa set, int lanes, int cells);
const vector_kernels *vector_kernels_for(isa set, int cells);

#endif
