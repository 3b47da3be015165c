/* The arithmetic of a solve, for every form of unknown. */
#ifndef DECADER_LINEAR_SOLVE_TERMS_H
#define DECADER_LINEAR_SOLVE_TERMS_H

#include "linear/lane_numbers.h"

/* One pass over the factors serves up to three lane vectors of each unknown. The first four members
 * are constants wherever these functions are inlined. */
typedef struct pass {
    shift_kind kind;
    int vectors;
    bool has_pair; /* the first two vectors are a real and an imaginary part, with pair_factors */
    bool plain;    /* x has one double for each unknown */

    const double *factors;
    size_t entry_step;
    const double *pair_factors;
    double *x;
    size_t unknown_step;
    size_t vector_step;
    double *work;  /* the first two vectors of each unknown, by rank */
    double *third; /* kept apart, so that each stride is a power of 2 */
} pass;

/* A sum of complex products can keep those of x's imaginary parts `apart`. That halves the wait for
 * each term, and saves exchanging lanes. */
typedef struct value {
    lanes vector[3];
    lanes apart[2];
} value;

KERNEL_INLINE value value_zero(void) {
    const lanes zero = lanes_fill(0);
    return (value){{zero, zero, zero}, {zero, zero}};
}

KERNEL_INLINE double *in_work(pass form, size_t rank, int v) {
    return v == 2 ? strided(form.third, rank, LANES)
                  : strided(form.work, rank, form.vectors == 1 ? LANES : 2 * LANES) + v * LANES;
}

/* Here and below, `rank` and `entry` are offsets. */
KERNEL_INLINE value recall(pass form, size_t rank) {
    value x = value_zero();
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        x.vector[v] = lanes_load(in_work(form, rank, v));
    }
    return x;
}

KERNEL_INLINE void keep(pass form, size_t rank, value x) {
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        lanes_store(in_work(form, rank, v), x.vector[v]);
    }
}

KERNEL_INLINE value input(pass form, item_offset unknown) {
    const double *from = strided(form.x, unknown, form.unknown_step);
    value x = value_zero();
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        x.vector[v] = form.plain ? lanes_fill(*from) : lanes_load(from + v * form.vector_step);
    }
    return x;
}

KERNEL_INLINE void output(pass form, item_offset unknown, value x) {
    double *to = strided(form.x, unknown, form.unknown_step);
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        number_store(form.plain ? SHIFTS_SHARED : SHIFTS_REAL, to + v * form.vector_step, 0,
                     x.vector[v]);
    }
}

KERNEL_INLINE lanes coefficient(pass form, size_t entry) {
    return number_load(form.kind, strided(form.factors, entry, form.entry_step), 0);
}

KERNEL_INLINE lanes pair_coefficient(pass form, size_t entry, int part) {
    return lanes_load(strided(form.pair_factors, entry, 2 * LANES) + part * LANES);
}

/* sum - entry x. If it is kept `apart`, it has to be settled. */
KERNEL_INLINE value sub_term(pass form, bool apart, value sum, size_t entry, value x) {
    lanes *s = sum.vector;
    if (form.kind == SHIFTS_COMPLEX && apart) {
        const lanes factor = coefficient(form, entry);
        s[0] = lanes_sub_product(s[0], pairs_pick(x.vector[0], 0, 0), factor);
        sum.apart[0] = lanes_add_product(sum.apart[0], pairs_pick(x.vector[0], 1, 1), factor);
        return sum;
    }
    if (form.has_pair) {
        const lanes real = pair_coefficient(form, entry, 0);
        const lanes imaginary = pair_coefficient(form, entry, 1);
        lanes *other = apart ? sum.apart : s;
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

KERNEL_INLINE value settled(pass form, value sum) {
    if (form.kind == SHIFTS_COMPLEX) {
        sum.vector[0] =
            lanes_add_product(sum.vector[0], pairs_pick(sum.apart[0], 1, 0), pairs_fill(1, -1));
    } else if (form.has_pair) {
        sum.vector[0] = lanes_add(sum.vector[0], sum.apart[0]);
        sum.vector[1] = lanes_add(sum.vector[1], sum.apart[1]);
    }
    return sum;
}

/* entry x */
KERNEL_INLINE value times(pass form, size_t entry, value x) {
    value result = value_zero();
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
