/* All that the sweep needs of one scheme, rounded to double and laid out in lanes.
 *
 * For one cell, stage m is lane m. Lane `stages` is spare: it has c = 0 and Z = 0, so it yields
 * f(t_n, y_n).
 */
#ifndef DECADER_STEPPING_PLAN_H
#define DECADER_STEPPING_PLAN_H

#include "linear/shifted_lu.h"
#include "scheme/tableau.h"
#include "stepping/stage_kernels.h"

/* The polynomial u that is 0 at 0, and at point[m] takes the value of lane m, for m from `first` to
 * `last`. The last point is 1, and its lane receives y_(n+1) - y_n when the sweeps are done. */
typedef struct dense_basis {
    int first;
    int last;
    double point[MAX_LANES];
    double scale[MAX_LANES]; /* 1 / the denominator of each Lagrange polynomial */
} dense_basis;

typedef struct plan {
    stage_matrix a;
    stage_matrix to_modes;   /* coupled: T^-1 for A = T mu T^-1. Blended: gamma A^-1 */
    stage_matrix from_modes; /* coupled: T */
    double nodes[MAX_LANES];
    double moving[MAX_LANES]; /* 1 where c > 0, else 0 */
    double update[MAX_LANES];
    double quadrature[MAX_LANES];
    double start_slope[MAX_LANES]; /* weights that give u'(0) */
    double probe_slope[MAX_LANES]; /* and u' at `probe`, the middle of the widest gap */
    double probe;
    dense_basis dense;

    int stages;
    int lanes;
    int cells;
    int middle; /* the first stage in the second half of the step */
    int order;
    int stage_order;
    double gamma; /* E = (I - h gamma J)^-1 filters the error estimate */
    shift_set shifts;
    const stage_kernels *kernels;
} plan;

void plan_fill(plan *scheme, const decader_method *method, node_family family, int stages,
               int cells, isa set);

/* The adjoint step has the same nodes, and the transpose of A. `weights` receives A^-1 1. */
void plan_fill_adjoint(plan *scheme, int stages, isa set, double weights[MAX_LANES]);

/* MAX_LANES weights that give u(x), or u'(x). */
void plan_dense_weights(const plan *scheme, double x, bool is_slope, double *out);

#endif
