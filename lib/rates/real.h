/* One register of lanes, with the ordinary operators. Logarithms are to base 2. */
#ifndef DECADER_RATES_REAL_H
#define DECADER_RATES_REAL_H

#ifndef LANES
#define LANES 1
#endif

#include "simd/lanes_math.h"

#include <stdbool.h>

typedef lane_part real;

#define LOG2_10 3.321928094887362

/* The least value whose logarithm is taken, as in Cantera. */
#define SMALLEST 1e-300

KERNEL_INLINE bool any_lane(test_part test) {
    return part_outcomes(test) != 0;
}

KERNEL_INLINE bool every_lane(test_part test) {
    return part_outcomes(test) == (1U << PART_WIDTH) - 1;
}

/* False only for NaN. */
KERNEL_INLINE test_part is_number(real x) {
    return x <= INFINITY;
}

KERNEL_INLINE real where(test_part test, real value) {
    return part_choose(test, value, part_fill(0));
}

KERNEL_INLINE real floored_log2(real x) {
    return part_log2(part_max(x, part_fill(SMALLEST)));
}

KERNEL_INLINE real *reals(double *items) {
    return (real *)items;
}

KERNEL_INLINE real real_at(const double *items, item_offset offset) {
    return *(const real *)item(items, offset);
}

#endif
