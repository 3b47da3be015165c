/* Arithmetic on lanes that hold real numbers, or complex ones as (real, imaginary) pairs. The kind
 * is a constant wherever these are inlined. */
#ifndef DECADER_LINEAR_LANE_NUMBERS_H
#define DECADER_LINEAR_LANE_NUMBERS_H

#include "core/lanes.h"
#include "linear/lane_lu.h"

#if PART_WIDTH == 2
#define EACH_PAIR(X) X(0)
#elif PART_WIDTH == 4
#define EACH_PAIR(X) X(0), X(2)
#else
#define EACH_PAIR(X) X(0), X(2), X(4), X(6)
#endif

/* Each pair becomes its items `first` and `second`. */
KERNEL_INLINE lanes pairs_pick(lanes x, int first, int second) {
    EACH_PART(p) {
        const lane_part part = x.part[p];
#define PICK(k) part[(k) + first], part[(k) + second]
        x.part[p] = (lane_part){EACH_PAIR(PICK)};
#undef PICK
    }
    return x;
}

KERNEL_INLINE lanes pairs_fill(double real, double imaginary) {
    lanes result;
    EACH_PART(p) {
#define PAIR(k) real, imaginary
        result.part[p] = (lane_part){EACH_PAIR(PAIR)};
#undef PAIR
    }
    return result;
}

/* A multiplier x, split so that x y = along y + across swap(y). */
typedef struct multiplier {
    lanes along;
    lanes across;
} multiplier;

KERNEL_INLINE multiplier multiplier_of(shift_kind kind, lanes x) {
    if (kind != SHIFTS_COMPLEX) {
        return (multiplier){x, x};
    }
    return (multiplier){pairs_pick(x, 0, 0), lanes_mul(pairs_pick(x, 1, 1), pairs_fill(-1, 1))};
}

KERNEL_INLINE lanes number_mul(shift_kind kind, multiplier x, lanes y) {
    const lanes along = lanes_mul(x.along, y);
    return kind == SHIFTS_COMPLEX ? lanes_add_product(along, x.across, pairs_pick(y, 1, 0)) : along;
}

/* sum - x y */
KERNEL_INLINE lanes number_sub_product(shift_kind kind, lanes sum, multiplier x, lanes y) {
    sum = lanes_sub_product(sum, x.along, y);
    return kind == SHIFTS_COMPLEX ? lanes_sub_product(sum, x.across, pairs_pick(y, 1, 0)) : sum;
}

/* |x|^2, in both lanes of a pair */
KERNEL_INLINE lanes number_square(shift_kind kind, lanes x) {
    const lanes squares = lanes_mul(x, x);
    return kind == SHIFTS_COMPLEX ? lanes_add(squares, pairs_pick(squares, 1, 0)) : squares;
}

KERNEL_INLINE lanes number_inverse(shift_kind kind, lanes x) {
    if (kind != SHIFTS_COMPLEX) {
        return lanes_div(lanes_fill(1), x);
    }
    return lanes_div(lanes_mul(x, pairs_fill(1, -1)), number_square(kind, x));
}

KERNEL_INLINE lanes number_load(shift_kind kind, const double *array, ptrdiff_t index) {
    return kind == SHIFTS_SHARED ? lanes_fill(array[index]) : lanes_load(array + index * LANES);
}

KERNEL_INLINE void number_store(shift_kind kind, double *array, ptrdiff_t index, lanes x) {
    if (kind == SHIFTS_SHARED) {
        array[index] = x.part[0][0];
    } else {
        lanes_store(array + index * LANES, x);
    }
}

#endif
