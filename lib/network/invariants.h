/* The linear combinations of species that no reaction changes. */
#ifndef DECADER_NETWORK_INVARIANTS_H
#define DECADER_NETWORK_INVARIANTS_H

#include "network/model.h"

/* A basis of the vectors e with e . changes = 0 for every reaction and source, and with no passive
 * species in them. Rows are sparse and not negative where that is easily had. `rows` is NULL if the
 * basis is too large or too costly, or if rounding leaves its size in doubt. */
typedef struct invariants {
    double *rows; /* `count` rows of variable_count items */
    int count;
} invariants;

/* False if memory ran out. */
bool invariants_find(invariants *found, const decader_mechanism *mechanism, arena *memory);

#endif
