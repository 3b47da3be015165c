/* "Factor and solve", whatever does it: the systems (I - h mu J) x = b of one or several cells.
 *
 * With C cells, entry e of cell c's Jacobian is at [e * C + c], and one more entry, which is 0,
 * follows those of the pattern. Item i of a plain vector is at [i * C + c], and stage m of unknown
 * i at [(i * lanes + m) * C + c] in a stage array. No cell's result depends on another's.
 */
#ifndef DECADER_LINEAR_LINEAR_SOLVER_H
#define DECADER_LINEAR_LINEAR_SOLVER_H

#include "simd/cell_mask.h"
#include <decader/decader.h>

typedef struct linear_method linear_method;

/* The first member of each method's own struct. */
typedef struct linear_solver {
    const linear_method *method;
} linear_solver;

struct linear_method {
    /* Takes the cells with a tiny or not finite pivot out of *live. Fails only for lack of memory.
     * Until the next call, the results of the cells that are not left mean nothing. */
    decader_status (*factor)(linear_solver *self, const double *jacobian, const double *h,
                             cell_mask *live);

    /* x <- (I - h mu J)^-1 x, on a stage array, each stage with its shift mu. */
    void (*solve)(const linear_solver *self, double *x);

    /* x <- (I - h gamma J)^-1 x, on a plain vector. */
    void (*solve_real)(const linear_solver *self, double *x);

    /* The cells with a negative pivot in I - h gamma J. `unknowns` receives that of each cell's
     * first such pivot, or -1. */
    cell_mask (*negative_pivots)(const linear_solver *self, int *unknowns);
};

/* The unknown of one cell's first negative pivot, or -1. */
static inline int linear_unstable_unknown(const linear_solver *self, int cell) {
    int unknowns[MAX_CELLS];
    return cell_is_in(self->method->negative_pivots(self, unknowns), cell) ? unknowns[cell] : -1;
}

#endif
