/* The LU factors of I - h mu J for several cells at once, one to a lane.
 *
 * With C cells, entry e of cell c's Jacobian is at [e * C + c], item i of a plain vector at
 * [i * C + c], and stage m of unknown i at [(i * stages + m) * C + c]. No lane sees another.
 */
#ifndef DECADER_LINEAR_CELL_LU_H
#define DECADER_LINEAR_CELL_LU_H

#include "linear/lu_structure.h"
#include "simd/cell_mask.h"
#include "simd/isa.h"

/* Stages 2k and 2k + 1 are the real and imaginary parts of a number with the shift
 * shifts[2k] + i shifts[2k + 1], for k < pairs. The other stages are real, with the shift gamma.
 * So the blended operator is `pairs` = 0. */
typedef struct cell_modes {
    int stages;
    int pairs;
    const double *shifts;
    double gamma;
} cell_modes;

typedef struct cell_lu cell_lu;

/* `cells` is 4 or 8. NULL if memory ran out. */
cell_lu *cell_lu_create(const lu_structure *structure, isa set, int cells, int most_pairs,
                        arena *memory);

/* Factors the matrix of each pair, and always that of gamma. The Jacobian has one more entry than
 * its pattern, which is 0. Gives the cells that have a tiny or not finite pivot. */
cell_mask cell_lu_factor(cell_lu *lu, const cell_modes *modes, const double *jacobian,
                         const double *h);

/* x <- (I - h mu J)^-1 x, on a stage array, for the modes last factored. */
void cell_lu_solve(const cell_lu *lu, double *x);

/* x <- (I - h gamma J)^-1 x, on a plain vector. */
void cell_lu_solve_one(const cell_lu *lu, double *x);

/* The cells that have a negative pivot in the matrix of gamma. */
cell_mask cell_lu_negative_pivots(const cell_lu *lu);

/* The unknown of one cell's first such pivot, or -1. */
int cell_lu_unstable_unknown(const cell_lu *lu, int cell);

#endif
