/* Which species provably stay at or above zero. */
#ifndef DECADER_CHEMISTRY_SIGNS_H
#define DECADER_CHEMISTRY_SIGNS_H

#include "chemistry/model.h"

typedef struct value_range {
    double low;
    double high;
} value_range;

/* `values` holds the value of every constant node, and `ranges` has room for every node. */
void signs_find_nonnegative(const decader_mechanism *mechanism, const double *values,
                            value_range *ranges, bool *nonnegative);

#endif
