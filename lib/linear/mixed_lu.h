/* The LU in single precision, and in double for each cell that needs it. */
#ifndef DECADER_LINEAR_MIXED_LU_H
#define DECADER_LINEAR_MIXED_LU_H

#include "linear/shifted_lu.h"

/* What the solvers of one set of cells share. */
typedef struct precision_state {
    cell_mask in_double;
    double scale;         /* of the right-hand sides, into the range of a float; 0 if none serves */
    long long *fallbacks; /* counts the cells that go over to double */
} precision_state;

/* A cell starts in single precision, if the absolute tolerances allow. */
void precision_start(precision_state *state, int cell, const double *atol, int unknowns);

/* From the next factorisation until their next start, these cells are in double. */
void precision_fall_back(precision_state *state, cell_mask cells);

/* The request's `wider` is NULL or from this function. NULL if memory ran out. */
linear_solver *mixed_lu_create(const shifted_lu_request *request, precision_state *state,
                               arena *memory);

#endif
