/* Arithmetic on lanes that hold real numbers, or complex ones as pairs of lanes. The kind is a
 * constant wherever these are inlined. */
#ifndef DECADER_LINEAR_LANE_NUMBERS_H
#define DECADER_LINEAR_LANE_NUMBERS_H

#include "linear/lane_lu.h"
#include "simd/lanes.h"

/* A copy of each function for each kind of number, with a sanitizer's checks in all of them, would
 * take minutes to compile. */
#ifdef __SANITIZE_ADDRESS__
#define KERNEL_STEP static inline
#else
#define KERNEL_STEP KERNEL_INLINE
#endif

/* A short loop whose length is a constant, so that its arrays stay in registers. */
#define UNROLLED _Pragma("GCC unroll 4")

/* pairs_pick(x, first, second) makes each pair of its items `first` and `second`. */
#if PARTS > 1
/* Real and imaginary parts are in different registers, so picking costs nothing. */
enum { PAIR_DISTANCE = LANES / 2 };

KERNEL_INLINE lanes pairs_pick(lanes x, int first, int second) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = x.part[p % (PARTS / 2) + (p < PARTS / 2 ? first : second) * (PARTS / 2)];
    }
    return result;
}

KERNEL_INLINE lanes pairs_fill(double real, double imaginary) {
    lanes result;
    EACH_PART(p) {
        result.part[p] = (p < PARTS / 2 ? real : imaginary) - (lane_part){0};
    }
    return result;
}
#else
/* In one register, neighbours are the cheapest to exchange. */
enum { PAIR_DISTANCE = 1 };

KERNEL_INLINE lanes pairs_pick(lanes x, int first, int second) {
    const lane_part v = x.part[0];
#if LANES == 2
    return (lanes){{{v[first], v[second]}}};
#elif LANES == 4
    return (lanes){{{v[first], v[second], v[2 + first], v[2 + second]}}};
#else
    return (lanes){{{v[first], v[second], v[2 + first], v[2 + second], v[4 + first], v[4 + second],
                     v[6 + first], v[6 + second]}}};
#endif
}

KERNEL_INLINE lanes pairs_fill(double real, double imaginary) {
#if LANES == 2
    return (lanes){{{real, imaginary}}};
#elif LANES == 4
    return (lanes){{{real, imaginary, real, imaginary}}};
#else
    return (lanes){{{real, imaginary, real, imaginary, real, imaginary, real, imaginary}}};
#endif
}
#endif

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

KERNEL_INLINE lanes number_inverse(shift_kind kind, lanes x) {
    if (kind != SHIFTS_COMPLEX) {
        return lanes_div(lanes_fill(1), x);
    }
    const lanes squares = lanes_mul(x, x);
    const lanes modulus = lanes_add(pairs_pick(squares, 0, 0), pairs_pick(squares, 1, 1));
    return lanes_div(lanes_mul(x, pairs_fill(1, -1)), modulus);
}

/* The doubles in one number. */
KERNEL_INLINE ptrdiff_t width_of(shift_kind kind) {
    return kind == SHIFTS_SHARED ? 1 : LANES;
}

/* The item at `offset` of an array that has `width` doubles to an item. */
KERNEL_INLINE double *strided(const double *items, size_t offset, size_t width) {
    return (double *)((const char *)items + offset * width);
}

KERNEL_INLINE double *number_at(shift_kind kind, double *numbers, item_offset offset) {
    return strided(numbers, offset, width_of(kind));
}

/* Hides a loop's offset from the compiler, which would otherwise keep a pointer for each array that
 * it indexes, and spend longer on setting those up than a short row takes. */
KERNEL_INLINE size_t opaque(size_t offset) {
    __asm__("" : "+r"(offset));
    return offset;
}

KERNEL_INLINE lanes number_load(shift_kind kind, const double *numbers, ptrdiff_t index) {
    return kind == SHIFTS_SHARED ? lanes_fill(numbers[index]) : lanes_load(numbers + index * LANES);
}

KERNEL_INLINE void number_store(shift_kind kind, double *numbers, ptrdiff_t index, lanes x) {
    if (kind == SHIFTS_SHARED) {
        numbers[index] = x.part[0][0];
    } else {
        lanes_store(numbers + index * LANES, x);
    }
}

/* Inverts a pivot of -h mu J, and adds 1 / |pivot|^2 to `trouble`, or NaN if it is not finite. */
KERNEL_INLINE multiplier take_pivot(shift_kind kind, double *entry, lanes *trouble) {
    /* Adding the 1 last keeps it from being lost when large terms cancel. */
    const lanes one = kind == SHIFTS_COMPLEX ? pairs_fill(1, 0) : lanes_fill(1);
    const lanes pivot = lanes_add(number_load(kind, entry, 0), one);
    const lanes inverse = number_inverse(kind, pivot);
    const lanes overflow = lanes_mul(lanes_mul(pivot, pivot), lanes_fill(0));
    *trouble = lanes_add(*trouble, lanes_add_product(overflow, inverse, inverse));
    number_store(kind, entry, 0, inverse);
    return multiplier_of(kind, inverse);
}

#endif
