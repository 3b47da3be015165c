/* What the LU costs, from counts alone, so that no choice depends on a clock or a processor. */
#ifndef DECADER_LINEAR_LU_COST_H
#define DECADER_LINEAR_LU_COST_H

#include "linear/lane_lu.h"

/* True if the `left` unknowns should be the dense tail, when the best of their pivots has so many
 * entries below and beside it. */
bool lu_tail_pays(int left, int below, int beside);

/* Roughly nanoseconds, for one cell. Their ratios are what carries over to other processors. */
typedef struct lu_cost {
    double factor;
    double solve; /* of a stage array; the blended operator takes two for each sweep */
    double solve_one;
} lu_cost;

lu_cost lane_lu_cost(const lu_structure *structure, shift_kind kind, int lanes);
lu_cost cell_lu_cost(const lu_structure *structure, int stages, int pairs);

#endif
