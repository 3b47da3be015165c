/* What cell_lu.c shares with its kernels. */
#ifndef DECADER_LINEAR_CELL_FACTORS_H
#define DECADER_LINEAR_CELL_FACTORS_H

#include "linear/cell_lu.h"

typedef struct cell_lu_kernels {
    cell_mask (*factor)(const cell_lu *lu, const cell_modes *modes, const double *jacobian,
                        const double *h);
    void (*solve)(const cell_lu *lu, int stages, int pairs, double *x);
} cell_lu_kernels;

struct cell_lu {
    const lu_structure *structure;
    const cell_lu_kernels *kernels;
    int cells;
    int stages;
    int pairs;
    double *real;    /* the factors for gamma; pivots are stored inverted */
    double *complex; /* those of each pair in turn */
    double *row;
};

#endif
