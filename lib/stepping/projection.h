/* Projects a state onto those that are nonnegative and have the right linear invariants.
 *
 * With E the invariants, r their excess and D = diag |y|, y <- y - D E' (E D E')^-1 r. That scales
 * all the species that hold an element alike, and leaves zeros at zero.
 *
 * Item i of a cell's vector is at [i * stride], so a cell may be one lane of several.
 */
#ifndef DECADER_STEPPING_PROJECTION_H
#define DECADER_STEPPING_PROJECTION_H

#include "core/arena.h"
#include <decader/plugin.h>

/* The nonzero items of E, by unknown and then by invariant. */
typedef struct invariant_term {
    int unknown;
    int invariant;
    double weight;
} invariant_term;

typedef struct projection {
    const decader_settings *settings;
    int count; /* of invariants */
    invariant_term *terms;
    invariant_term *terms_end;
    double *totals; /* E y at each cell's start */
    double *excess;
    double *sizes; /* |E| (|y| + atol), to which the rounding of a total is proportional */
    double *gram;
    double *multipliers;
} projection;

/* False if memory ran out. */
bool projection_create(projection *self, const decader_settings *settings, int cells,
                       arena *memory);

/* Records the totals of a cell's start state, whose stride is 1. */
void projection_start(projection *self, int cell, const double *y);

/* Takes out of y what rounding has added to those totals, by small fractions of the tolerances. */
void project_invariants(const projection *self, int cell, double *y, ptrdiff_t stride);

/* Lifts the negative values of y, the end of a step from `start`, and keeps its totals. Gives -1,
 * or an unknown for which that takes more than the tolerances; y is then spoilt. */
int project_nonnegative(const projection *self, const double *start, double *y, ptrdiff_t stride);

/* The rounding error in a sum of the unknowns that are not passive. */
double rounding_of_sum(const decader_settings *settings, const double *y, ptrdiff_t stride);

#endif
