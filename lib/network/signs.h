/* Which species stay at or above zero: those that provably do, and those that must.
 *
 * A reactant of an order below 1 must. Its rate is flat below zero and unboundedly steep above, so
 * an iterate that strays below would stay there, and the sweeps would seem to have converged.
 */
#ifndef DECADER_NETWORK_SIGNS_H
#define DECADER_NETWORK_SIGNS_H

#include "network/model.h"

typedef struct value_range {
    double low;
    double high;
} value_range;

/* `values` holds the value of every constant node, and `ranges` has room for every node.
 * `host_constants` is NULL, or takes the place of the formulas. The result holds as long as no rate
 * constant changes its sign, where zero counts as positive. */
void signs_find_nonnegative(const decader_mechanism *mechanism, const double *values,
                            const double *host_constants, value_range *ranges, bool *nonnegative);

#endif
