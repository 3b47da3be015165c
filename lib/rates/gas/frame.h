/* The conditions of one evaluation, which all parts of a gas kernel share. The kernels work on one
 * register at a time, which keeps their intermediate values in the cache. */
#ifndef DECADER_RATES_GAS_FRAME_H
#define DECADER_RATES_GAS_FRAME_H

#include "rates/gas/coefficients.h"
#include "rates/gas/laws_kernel.h"

_Static_assert(PARTS == 1, "the lanes must fit one register");

#define GAS_NAME(stem) KERNEL_EXPAND(gas, ISA, stem)

/* out = f(in) for whole registers, until `count` doubles are done. */
void GAS_NAME(exp2)(const double *in, double *out, size_t count);
void GAS_NAME(log2)(const double *in, double *out, size_t count);

typedef struct gas_frame {
    const gas_coefficients *table;
    gas_values *work;
    law_state state;
    real density;
    real volume;      /* 1 / density */
    real total;       /* concentration */
    double thinning;  /* -d ln density / d ln T, and the same by N: 1 unless the volume is held */
    double squeezing; /* d ln p / d ln T, and the same by N: 1 if the volume is held */
} gas_frame;

/* a[first] to a[end - 1] of the piece that each lane's x falls in. */
KERNEL_INLINE void choose_piece(const gas_piece *piece, real x, int first, int end, real *a) {
    while (every_lane(x > piece->ceiling)) {
        piece++;
    }
#pragma GCC unroll 9
    for (int i = first; i < end; i++) {
        a[i] = part_fill(piece->a[i]);
    }
    for (; LANES > 1 && any_lane(x > piece->ceiling); piece++) {
        const test_part beyond = x > piece->ceiling;
#pragma GCC unroll 9
        for (int i = first; i < end; i++) {
            a[i] = part_choose(beyond, part_fill(piece[1].a[i]), a[i]);
        }
    }
}

KERNEL_INLINE void take_exp2(const gas_values *work, int first, int count) {
    GAS_NAME(exp2)(work->logs + first * LANES, work->values + first * LANES, (size_t)count * LANES);
}

KERNEL_INLINE void take_log2(const gas_values *work, int first, int count) {
    GAS_NAME(log2)(work->values + first * LANES, work->logs + first * LANES, (size_t)count * LANES);
}

/* The change that a reaction makes to the sum of a property of the species. */
static inline real change_in(model_terms changes, const double *property) {
    real sum = part_fill(0);
    for (int i = 0; i < changes.count; i++) {
        sum += changes.items[i].amount * real_at(property, offset_of_item(changes.items[i].index));
    }
    return sum;
}

#endif
