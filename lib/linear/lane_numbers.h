/* Arithmetic on lanes that hold real numbers, or complex ones as pairs of lanes. The kind is a
 * constant wherever these are inlined. */
#ifndef DECADER_LINEAR_LANE_NUMBERS_H
#define DECADER_LINEAR_LANE_NUMBERS_H

#include "linear/shifted_lu.h"
#include "simd/lanes.h"

enum { IS_SINGLE = sizeof(lane_scalar) == sizeof(float) };

/* A short loop whose length is a constant, so that its arrays stay in registers. */
#define UNROLLED _Pragma("GCC unroll 4")

/* X(lane) for the even lanes of a register, with commas between. */
#if PART_WIDTH == 2
#define EVEN_LANES(X) X(0)
#elif PART_WIDTH == 4
#define EVEN_LANES(X) X(0), X(2)
#elif PART_WIDTH == 8
#define EVEN_LANES(X) X(0), X(2), X(4), X(6)
#else
#define EVEN_LANES(X) X(0), X(2), X(4), X(6), X(8), X(10), X(12), X(14)
#endif

/* In one register a complex number is two neighbours, as for the caller. With two, the real parts
 * are in the first and the imaginary parts in the second, which saves exchanging lanes. This
 * converts from the caller's order, and back. */
KERNEL_INLINE lanes reorder_pairs(shift_kind kind, lanes x) {
    const lanes given = x;
    EACH_PART(p) {
#define OF_BOTH(lane) given.part[0][(lane) + p], given.part[PARTS - 1][(lane) + p]
        x.part[p] = (lane_part){EVEN_LANES(OF_BOTH)};
    }
    return kind == SHIFTS_COMPLEX && PARTS == 2 ? x : given;
}

/* Where that puts the real part from a lane. */
KERNEL_INLINE int reordered_lane(shift_kind kind, int lane) {
    return kind == SHIFTS_COMPLEX ? lane % PART_WIDTH + lane / PART_WIDTH : lane;
}

/* Makes each number of its own parts `first` and `second`: 0 is the real, 1 the imaginary. */
KERNEL_INLINE lanes pairs_pick(lanes x, int first, int second) {
#define PICKED(lane) x.part[0][(lane) + first], x.part[0][(lane) + second]
#if PARTS == 2
    return (lanes){{x.part[first], x.part[second]}};
#else
    return (lanes){{{EVEN_LANES(PICKED)}}};
#endif
}

KERNEL_INLINE lanes pairs_fill(lane_scalar real, lane_scalar imaginary) {
#define BOTH_PARTS(lane) real, imaginary
#if PARTS == 2
    return (lanes){{real - (lane_part){0}, imaginary - (lane_part){0}}};
#else
    return (lanes){{{EVEN_LANES(BOTH_PARTS)}}};
#endif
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

KERNEL_INLINE lanes number_inverse(shift_kind kind, lanes x) {
    if (kind != SHIFTS_COMPLEX) {
        return lanes_div(lanes_fill(1), x);
    }
    const lanes squares = lanes_mul(x, x);
    const lanes modulus = lanes_add(pairs_pick(squares, 0, 0), pairs_pick(squares, 1, 1));
    return lanes_div(lanes_mul(x, pairs_fill(1, -1)), modulus);
}

/* The scalars in one number. */
KERNEL_INLINE ptrdiff_t width_of(shift_kind kind) {
    return kind == SHIFTS_SHARED ? 1 : LANES;
}

KERNEL_INLINE lane_scalar *number_at(shift_kind kind, lane_scalar *numbers, item_offset offset) {
    return strided_item(numbers, offset, width_of(kind));
}

/* offset + step, hidden from the compiler. It would otherwise keep a pointer for each array that a
 * loop indexes, and spend longer on setting those up than a short row takes. */
KERNEL_INLINE size_t advance(size_t offset, ptrdiff_t step) {
    offset += step;
    __asm__("" : "+r"(offset));
    return offset;
}

KERNEL_INLINE lanes number_load(shift_kind kind, const lane_scalar *numbers, ptrdiff_t index) {
    return kind == SHIFTS_SHARED ? lanes_fill(numbers[index]) : lanes_load(numbers + index * LANES);
}

KERNEL_INLINE void number_store(shift_kind kind, lane_scalar *numbers, ptrdiff_t index, lanes x) {
    if (kind == SHIFTS_SHARED) {
        numbers[index] = x.part[0][0];
    } else {
        lanes_store(numbers + index * LANES, x);
    }
}

/* Inverts a pivot of -h mu J, and adds 1 / |pivot|^2 to `inverse_squares`, or NaN if it is not
 * finite. */
KERNEL_INLINE multiplier invert_pivot(shift_kind kind, lane_scalar *entry, lanes *inverse_squares) {
    /* Adding the 1 last keeps it from being lost when large terms cancel. */
    const lanes one = kind == SHIFTS_COMPLEX ? pairs_fill(1, 0) : lanes_fill(1);
    const lanes pivot = lanes_add(number_load(kind, entry, 0), one);
    const lanes inverse = number_inverse(kind, pivot);
    const lanes overflow = lanes_mul(lanes_mul(pivot, pivot), lanes_fill(0));
    *inverse_squares = lanes_add(*inverse_squares, lanes_add_product(overflow, inverse, inverse));
    number_store(kind, entry, 0, inverse);
    return multiplier_of(kind, inverse);
}

#endif
