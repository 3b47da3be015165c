/* The numeric LU, written once for every kind of number. */
#ifndef DECADER_LINEAR_ELIMINATION_H
#define DECADER_LINEAR_ELIMINATION_H

#include "linear/dense_tail.h"
#include "linear/sparse_head.h"

/* The identity gives every pivot a 1, so a pivot far below that has cancelled. The bound is on the
 * sum of 1 / |pivot|^2. Scaling the unknowns changes no pivot. */
static const double worst_inverse_pivots = 1e8;

/* Turns M into the factors of I + M. Gives the lanes that have a bad pivot. */
KERNEL_STEP unsigned eliminate(shift_kind kind, const lu_structure *structure, double *factors) {
    lanes trouble = lanes_fill(0);
    eliminate_head(kind, structure, factors, &trouble);
    eliminate_tail(kind, factors + structure->first_in_tail * width_of(kind), structure->tiles,
                   &trouble);
    double sums[LANES];
    lanes_store(sums, trouble);
    unsigned bad = 0;
    UNROLLED for (int lane = 0; lane < width_of(kind); lane++) {
        bad |= (sums[lane] < worst_inverse_pivots ? 0U : 1U) << lane;
    }
    return bad;
}

#endif
