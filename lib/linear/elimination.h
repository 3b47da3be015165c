/* The numeric LU, written once for every kind of number. Each pivot of the head takes its column of
 * L times its row of U off the rest; then the tail is factored. */
#ifndef DECADER_LINEAR_ELIMINATION_H
#define DECADER_LINEAR_ELIMINATION_H

#include "linear/dense_tail.h"

enum { MAX_STRIP = 4 };

/* Divides `count` entries of U by the pivot, and keeps them in registers while their targets are
 * changed. They are the front's columns from `first` on. */
KERNEL_INLINE void subtract_strip(shift_kind kind, int count, lane_scalar *factors,
                                  multiplier divide, lane_scalar *upper, const item_offset *line,
                                  const lu_front *front, size_t first) {
    lanes strip[MAX_STRIP];
    UNROLLED for (int j = 0; j < count; j++) {
        strip[j] = number_mul(kind, divide, number_load(kind, upper, first + j));
        number_store(kind, upper, first + j, strip[j]);
    }
    const size_t stride = front->stride;
    const item_offset *end = line + front->lines * stride;
    for (const item_offset *targets = line + 1 + first; line != end;
         line += stride, targets += stride) {
        const lanes lower = number_load(kind, number_at(kind, factors, *line), 0);
        UNROLLED for (int j = 0; j < count; j++) {
            lane_scalar *target = number_at(kind, factors, targets[j]);
            number_store(kind, target, 0,
                         number_sub_product(kind, number_load(kind, target, 0),
                                            multiplier_of(kind, strip[j]), lower));
        }
    }
}

KERNEL_INLINE void eliminate_head(shift_kind kind, const lu_structure *lu, lane_scalar *factors,
                                  lanes *inverse_squares) {
    lane_scalar *pivot = factors;
    lane_scalar *upper = number_at(kind, factors, lu->rows[0].upper);
    for (const lu_front *front = lu->fronts; front != lu->fronts + lu->head; front++) {
        const multiplier divide = invert_pivot(kind, pivot, inverse_squares);
        const item_offset *lines = lu->targets + front->first;
        const size_t count = front->columns;
        size_t done = 0;
        for (; done + MAX_STRIP <= count; done = advance(done, MAX_STRIP)) {
            subtract_strip(kind, MAX_STRIP, factors, divide, upper, lines, front, done);
        }
        UNROLLED for (int rest = 1; rest < MAX_STRIP; rest++) {
            if (count - done == (size_t)rest) {
                subtract_strip(kind, rest, factors, divide, upper, lines, front, done);
            }
        }
        pivot += width_of(kind);
        upper += count * width_of(kind);
    }
}

/* Turns M into the factors of I + M. Gives the lanes that have a bad pivot. */
KERNEL_INLINE unsigned eliminate(shift_kind kind, const lu_structure *structure,
                                 lane_scalar *factors) {
    lanes inverse_squares = lanes_fill(0);
    eliminate_head(kind, structure, factors, &inverse_squares);
    eliminate_tail(kind, factors + structure->first_in_tail * width_of(kind), structure->tiles,
                   &inverse_squares);
    const unsigned good =
        lanes_outcomes(lanes_less(inverse_squares, lanes_fill(max_inverse_pivots)));
    return ~good & ~0U >> (32 - width_of(kind));
}

/* The same for complex numbers in two registers, which cells and stages share. */
#define ELIMINATE_PAIRS KERNEL_EXPAND(eliminate, ISA, pairs)
unsigned ELIMINATE_PAIRS(const lu_structure *structure, lane_scalar *factors);

/* The unknown of the first negative pivot in real factors that lie `stride` apart, or -1. */
static inline int first_negative_pivot(const lu_structure *lu, const lane_scalar *factors,
                                       ptrdiff_t stride) {
    for (int rank = 0; rank < lu->size; rank++) {
        if (factors[lu_pivot_entry(lu, rank) * stride] < 0) {
            return item_at_offset(lu->rows[rank].unknown);
        }
    }
    return -1;
}

#endif
