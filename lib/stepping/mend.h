/* Lifts small negative values to just above zero, and keeps the linear invariants.
 *
 * With E the invariants and D = diag |y|, the lift d is paid for by y <- y - D E' (E D E')^-1 E d.
 * That scales all the species that hold an element alike, and leaves zeros at zero.
 */
#ifndef DECADER_STEPPING_MEND_H
#define DECADER_STEPPING_MEND_H

#include "core/arena.h"
#include "stepping/stage_kernels.h"
#include <decader/plugin.h>

typedef struct invariant_term {
    int invariant;
    double weight;
} invariant_term;

typedef struct mender {
    bool knows_invariants;
    int count;
    int *starts; /* of each unknown's terms */
    invariant_term *terms;
    double *excess; /* of each invariant, over what it was */
    double *rounding;
    double *gram;
    double *multipliers;
} mender;

/* False if memory ran out. */
bool mender_create(mender *self, const decader_settings *settings, arena *memory);

/* Mends one cell of a plain vector. Gives -1, or an unknown that is too negative to mend; the cell
 * is then spoilt. */
int mend_negatives(const mender *self, const iterate *step, int index, int cells, double *vector);

/* The rounding error in a sum of the unknowns that are not passive. */
double rounding_of(const iterate *step, const double *y, ptrdiff_t stride);

#endif
