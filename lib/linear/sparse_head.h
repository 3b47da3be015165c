/* Elimination of the head's pivots: each takes its column of L times its row of U off the rest. */
#ifndef DECADER_LINEAR_SPARSE_HEAD_H
#define DECADER_LINEAR_SPARSE_HEAD_H

#include "linear/lane_numbers.h"

enum { WIDEST_STRIP = 4 };

/* Divides `count` entries of U by the pivot, and keeps them in registers while their targets are
 * changed. They are the front's columns from `first` on. */
KERNEL_STEP void subtract_strip(shift_kind kind, int count, double *factors, multiplier divide,
                                double *upper, const item_offset *line, const lu_front *front,
                                size_t first) {
    lanes strip[WIDEST_STRIP];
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
            double *target = number_at(kind, factors, targets[j]);
            number_store(kind, target, 0,
                         number_sub_product(kind, number_load(kind, target, 0),
                                            multiplier_of(kind, strip[j]), lower));
        }
    }
}

KERNEL_STEP void eliminate_head(shift_kind kind, const lu_structure *lu, double *factors,
                                lanes *trouble) {
    double *pivot = factors;
    double *upper = number_at(kind, factors, lu->rows[0].upper);
    for (const lu_front *front = lu->fronts; front != lu->fronts + lu->head; front++) {
        const multiplier divide = take_pivot(kind, pivot, trouble);
        const item_offset *lines = lu->targets + front->first;
        const size_t count = front->columns;
        size_t done = 0;
        for (; done + WIDEST_STRIP <= count; done = opaque(done + WIDEST_STRIP)) {
            subtract_strip(kind, WIDEST_STRIP, factors, divide, upper, lines, front, done);
        }
        UNROLLED for (int rest = 1; rest < WIDEST_STRIP; rest++) {
            if (count - done == (size_t)rest) {
                subtract_strip(kind, rest, factors, divide, upper, lines, front, done);
            }
        }
        pivot += width_of(kind);
        upper += count * width_of(kind);
    }
}

#endif
