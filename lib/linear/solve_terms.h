/* The arithmetic of a solve, for every layout of the unknowns. Ranks and entries are offsets. */
#ifndef DECADER_LINEAR_SOLVE_TERMS_H
#define DECADER_LINEAR_SOLVE_TERMS_H

#include "linear/lane_numbers.h"

/* One pass over the factors serves up to three lane vectors of each unknown. The first four members
 * are constants wherever these functions are inlined. */
typedef struct solve_layout {
    shift_kind kind;
    int vectors;
    bool has_pair; /* the first two vectors are a real and an imaginary part, with pair_factors */
    bool plain;    /* x has one double for each unknown */

    const lane_scalar *factors;
    size_t entry_step;
    const lane_scalar *pair_factors;
    double *x;
    size_t unknown_step;
    size_t vector_step;

    /* `substitute` fills in the rest. */
    double scale;            /* of x while it is a float */
    double unit;             /* 1 / scale */
    lane_scalar *work;       /* the first two vectors of each unknown, by rank */
    lane_scalar *third_work; /* kept apart, so that each stride is a power of 2 */
} solve_layout;

/* One unknown, or a sum of terms. A `split` sum of complex products keeps those of x's imaginary
 * parts in `partial`, which halves the wait for each term and saves exchanging lanes. */
typedef struct row_value {
    lanes vector[STAGES_IN_PASS];
    lanes partial[2];
} row_value;

KERNEL_INLINE lane_scalar *work_at(solve_layout form, size_t rank, int v) {
    return v == 2
               ? strided_item(form.third_work, rank, LANES)
               : strided_item(form.work, rank, form.vectors == 1 ? LANES : 2 * LANES) + v * LANES;
}

KERNEL_INLINE row_value load_x(solve_layout form, size_t rank) {
    row_value x = {0};
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        x.vector[v] = lanes_load(work_at(form, rank, v));
    }
    return x;
}

KERNEL_INLINE void store_x(solve_layout form, size_t rank, row_value x) {
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        lanes_store(work_at(form, rank, v), x.vector[v]);
    }
}

KERNEL_INLINE row_value read_b(solve_layout form, const lu_row *row) {
    const double *from = scalar_item(form.x, row->unknown * form.unknown_step);
    row_value b = {0};
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        b.vector[v] =
            form.plain ? lanes_fill(form.scale * *from)
                       : reorder_pairs(form.kind,
                                       lanes_load_scaled(from + v * form.vector_step, form.scale));
    }
    return b;
}

KERNEL_INLINE void write_solution(solve_layout form, const lu_row *row, row_value x) {
    double *to = (double *)scalar_item(form.x, row->unknown * form.unknown_step);
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        if (form.plain) {
            *to = form.unit * x.vector[v].part[0][0];
        } else {
            lanes_store_scaled(to + v * form.vector_step, reorder_pairs(form.kind, x.vector[v]),
                               form.unit);
        }
    }
}

KERNEL_INLINE lanes coefficient(solve_layout form, size_t entry) {
    return number_load(form.kind, strided_item(form.factors, entry, form.entry_step), 0);
}

KERNEL_INLINE lanes pair_coefficient(solve_layout form, size_t entry, int part) {
    return lanes_load(strided_item(form.pair_factors, entry, 2 * LANES) + part * LANES);
}

/* sum - entry x */
KERNEL_INLINE row_value subtract_term(solve_layout form, bool split, row_value sum, size_t entry,
                                      row_value x) {
    lanes *s = sum.vector;
    if (form.kind == SHIFTS_COMPLEX && split) {
        const lanes factor = coefficient(form, entry);
        s[0] = lanes_sub_product(s[0], pairs_pick(x.vector[0], 0, 0), factor);
        sum.partial[0] = lanes_add_product(sum.partial[0], pairs_pick(x.vector[0], 1, 1), factor);
        return sum;
    }
    if (form.has_pair) {
        const lanes real = pair_coefficient(form, entry, 0);
        const lanes imaginary = pair_coefficient(form, entry, 1);
        lanes *other = split ? sum.partial : s;
        s[0] = lanes_sub_product(s[0], real, x.vector[0]);
        s[1] = lanes_sub_product(s[1], imaginary, x.vector[0]);
        other[0] = lanes_add_product(other[0], imaginary, x.vector[1]);
        other[1] = lanes_sub_product(other[1], real, x.vector[1]);
    }
    UNROLLED for (int v = form.has_pair ? 2 : 0; v < form.vectors; v++) {
        s[v] = number_sub_product(form.kind, s[v], multiplier_of(form.kind, x.vector[v]),
                                  coefficient(form, entry));
    }
    return sum;
}

/* The total of a split sum. */
KERNEL_INLINE row_value add_partial_sums(solve_layout form, row_value sum) {
    if (form.kind == SHIFTS_COMPLEX) {
        sum.vector[0] =
            lanes_add_product(sum.vector[0], pairs_pick(sum.partial[0], 1, 0), pairs_fill(1, -1));
    } else if (form.has_pair) {
        sum.vector[0] = lanes_add(sum.vector[0], sum.partial[0]);
        sum.vector[1] = lanes_add(sum.vector[1], sum.partial[1]);
    }
    return sum;
}

/* x / l_ii, by the inverse that is stored at `entry` */
KERNEL_INLINE row_value divide_by_pivot(solve_layout form, size_t entry, row_value x) {
    row_value result = {0};
    lanes *r = result.vector;
    if (form.has_pair) {
        const lanes real = pair_coefficient(form, entry, 0);
        const lanes imaginary = pair_coefficient(form, entry, 1);
        r[0] = lanes_sub_product(lanes_mul(real, x.vector[0]), imaginary, x.vector[1]);
        r[1] = lanes_add_product(lanes_mul(real, x.vector[1]), imaginary, x.vector[0]);
    }
    UNROLLED for (int v = form.has_pair ? 2 : 0; v < form.vectors; v++) {
        r[v] =
            number_mul(form.kind, multiplier_of(form.kind, coefficient(form, entry)), x.vector[v]);
    }
    return result;
}

#endif
