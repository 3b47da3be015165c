/* The LU of as many cells as fill one register. A wider batch is several such groups. */
#ifndef DECADER_LINEAR_CELL_LU_KERNEL_H
#define DECADER_LINEAR_CELL_LU_KERNEL_H

#include "linear/cell_lu.h"
#include "linear/lane_lu.h"

/* The most stages that one pass over the factors serves. */
enum { STAGES_IN_PASS = 3 };

typedef struct cell_group {
    const lu_structure *structure;
    const lane_lu_kernels *pair_kernels; /* two registers wide: real parts, then imaginary ones */
    int cells;                           /* of the whole batch, so the stride of its arrays */
    double *real_factors;
    double *pair_factors; /* of each pair in turn */
    double *work;
} cell_group;

/* Arrays start at the group's first cell, as do the bits of masks. */
typedef struct cell_lu_kernels {
    cell_mask (*factor)(const cell_group *group, const cell_modes *modes, const double *jacobian,
                        const double *h);
    void (*solve)(const cell_group *group, int stages, int pairs, double *x);
    cell_mask (*negative_pivots)(const cell_group *group);
    int width;
} cell_lu_kernels;

#endif
