/* What the LU costs, from counts alone, so that no choice depends on a clock or a processor. */
#ifndef DECADER_LINEAR_LU_COST_H
#define DECADER_LINEAR_LU_COST_H

#include "linear/lu_structure.h"

/* True if the `left` unknowns should be the dense tail, when the best of their pivots has so many
 * entries below and beside it. */
bool lu_tail_pays(int left, int below, int beside);

/* How many solves take as long as one factorisation, with four complex shifts. */
double lu_solves_per_factorisation(const lu_structure *lu);

#endif
