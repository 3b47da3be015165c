/* The forward and the backward solve, written once for every form of unknown.
 *
 * One pass over the factors serves up to three lane vectors of each unknown. Unknowns are copied
 * into the order of the pivots on the way down, and back on the way up.
 */
#ifndef DECADER_LINEAR_SUBSTITUTION_H
#define DECADER_LINEAR_SUBSTITUTION_H

#include "linear/lane_numbers.h"

enum { MOST_VECTORS = 3 };

/* The first four are constants wherever these functions are inlined. */
typedef struct pass {
    shift_kind kind;
    bool has_pair; /* the first two vectors are a real and an imaginary part, with pair_factors */
    int vectors;
    bool plain; /* x has one double for each unknown */

    const double *factors;
    ptrdiff_t entry_step;
    const double *pair_factors;
    double *x;
    ptrdiff_t x_step;
    ptrdiff_t vector_step; /* in x */
    double *work;
} pass;

typedef struct value {
    lanes vector[MOST_VECTORS];
} value;

/* Complex numbers within one register sum the two halves of their products apart, the second in a
 * spare vector, which saves exchanging lanes for each term. */
KERNEL_INLINE bool sums_apart(pass form) {
    return form.kind == SHIFTS_COMPLEX && PAIR_DISTANCE == 1;
}

KERNEL_INLINE value value_zero(void) {
    return (value){{lanes_fill(0), lanes_fill(0), lanes_fill(0)}};
}

KERNEL_INLINE value value_load(pass form, const double *from) {
    value result = value_zero();
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        result.vector[v] = lanes_load(from + v * LANES);
    }
    return result;
}

KERNEL_INLINE void value_store(pass form, double *to, value x) {
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        lanes_store(to + v * LANES, x.vector[v]);
    }
}

KERNEL_INLINE value value_add(pass form, value a, value b) {
    UNROLLED for (int v = 0; v < form.vectors + sums_apart(form); v++) {
        a.vector[v] = lanes_add(a.vector[v], b.vector[v]);
    }
    return a;
}

KERNEL_INLINE double *work_at(pass form, ptrdiff_t rank) {
    return form.work + rank * form.vectors * LANES;
}

KERNEL_INLINE value input(pass form, item_offset unknown) {
    const double *from = (const double *)((const char *)form.x + unknown * form.x_step);
    value result = value_zero();
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        result.vector[v] = form.plain ? lanes_fill(*from) : lanes_load(from + v * form.vector_step);
    }
    return result;
}

KERNEL_INLINE void output(pass form, item_offset unknown, value x) {
    double *to = (double *)((char *)form.x + unknown * form.x_step);
    UNROLLED for (int v = 0; v < form.vectors; v++) {
        number_store(form.plain ? SHIFTS_SHARED : SHIFTS_REAL, to + v * form.vector_step, 0,
                     x.vector[v]);
    }
}

KERNEL_INLINE lanes coefficient(pass form, ptrdiff_t entry) {
    return number_load(form.kind, form.factors + entry * form.entry_step, 0);
}

/* sum - entry x, to be settled. */
KERNEL_INLINE value sub_term(pass form, value sum, ptrdiff_t entry, value x) {
    lanes *s = sum.vector;
    if (sums_apart(form)) {
        s[0] = lanes_sub_product(s[0], pairs_pick(x.vector[0], 0, 0), coefficient(form, entry));
        s[1] = lanes_add_product(s[1], pairs_pick(x.vector[0], 1, 1), coefficient(form, entry));
        return sum;
    }
    if (form.has_pair) {
        const lanes real = lanes_load(form.pair_factors + entry * 2 * LANES);
        const lanes imaginary = lanes_load(form.pair_factors + (entry * 2 + 1) * LANES);
        s[0] =
            lanes_add_product(lanes_sub_product(s[0], real, x.vector[0]), imaginary, x.vector[1]);
        s[1] =
            lanes_sub_product(lanes_sub_product(s[1], real, x.vector[1]), imaginary, x.vector[0]);
    }
    UNROLLED for (int v = 2 * form.has_pair; v < form.vectors; v++) {
        s[v] = number_sub_product(form.kind, s[v], multiplier_of(form.kind, x.vector[v]),
                                  coefficient(form, entry));
    }
    return sum;
}

KERNEL_INLINE value settled(pass form, value sum) {
    if (sums_apart(form)) {
        const lanes across = pairs_pick(sum.vector[1], 1, 0);
        return (value){{lanes_add_product(sum.vector[0], across, pairs_fill(1, -1))}};
    }
    return sum;
}

/* entry x */
KERNEL_INLINE value times(pass form, ptrdiff_t entry, value x) {
    value result = value_zero();
    lanes *r = result.vector;
    if (form.has_pair) {
        const lanes real = lanes_load(form.pair_factors + entry * 2 * LANES);
        const lanes imaginary = lanes_load(form.pair_factors + (entry * 2 + 1) * LANES);
        r[0] = lanes_sub_product(lanes_mul(real, x.vector[0]), imaginary, x.vector[1]);
        r[1] = lanes_add_product(lanes_mul(real, x.vector[1]), imaginary, x.vector[0]);
    }
    UNROLLED for (int v = 2 * form.has_pair; v < form.vectors; v++) {
        r[v] =
            number_mul(form.kind, multiplier_of(form.kind, coefficient(form, entry)), x.vector[v]);
    }
    return result;
}

KERNEL_INLINE value sub_sparse_term(pass form, value sum, const item_offset *column,
                                    ptrdiff_t entry) {
    const double *known =
        (const double *)((const char *)form.work + (size_t)column[entry] * form.vectors * LANES);
    return sub_term(form, sum, entry, value_load(form, known));
}

/* rest - (a sparse row) x, from `entry` up to `end` in steps of 1 or -1. Two sums halve the wait
 * for each term. */
KERNEL_INLINE value reduce(pass form, value rest, const item_offset *column, ptrdiff_t entry,
                           ptrdiff_t end, ptrdiff_t step) {
    value other = value_zero();
    if ((end - entry) % 2 != 0) {
        rest = sub_sparse_term(form, rest, column, entry);
        entry += step;
    }
    for (; entry != end; entry += 2 * step) {
        rest = sub_sparse_term(form, rest, column, entry);
        other = sub_sparse_term(form, other, column, entry + step);
    }
    return settled(form, value_add(form, rest, other));
}

/* Solves for the unknowns of one row of tiles, which starts at `row`: in L, or else in U. */
KERNEL_INLINE void solve_tile_row(pass form, bool in_lower, double *x, int tiles, int own,
                                  ptrdiff_t row) {
    const ptrdiff_t width = form.vectors * LANES;
    const int step = in_lower ? 1 : -1;
    const int start = in_lower ? 0 : TILE - 1;
    value sums[TILE];
    UNROLLED for (int i = 0; i < TILE; i++) {
        sums[i] = value_load(form, x + (own * TILE + i) * width);
    }
    for (ptrdiff_t tile = in_lower ? 0 : tiles - 1; tile != own; tile += step) {
        UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
            const value known = value_load(form, x + (tile * TILE + j) * width);
            UNROLLED for (int i = 0; i < TILE; i++) {
                sums[i] = sub_term(form, sums[i], row + tile * TILE_ENTRIES + i * TILE + j, known);
            }
        }
    }
    const ptrdiff_t diagonal = row + own * TILE_ENTRIES;
    UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
        value known = settled(form, sums[j]);
        if (in_lower) {
            known = times(form, diagonal + j * TILE + j, known);
        }
        value_store(form, x + (own * TILE + j) * width, known);
        UNROLLED for (int later = count + 1, i = j + step; later < TILE; later++, i += step) {
            sums[i] = sub_term(form, sums[i], diagonal + i * TILE + j, known);
        }
    }
}

KERNEL_INLINE void solve_tail(pass form, const lu_structure *lu) {
    const ptrdiff_t row_entries = lu->tiles * TILE_ENTRIES;
    double *x = work_at(form, lu->head);
    for (ptrdiff_t rank = lu->size; rank < lu_ranks(lu); rank++) {
        value_store(form, work_at(form, rank), value_zero());
    }
    for (int own = 0; own < lu->tiles; own++) {
        solve_tile_row(form, true, x, lu->tiles, own, lu->first_in_tail + own * row_entries);
    }
    for (int own = lu->tiles - 1; own >= 0; own--) {
        solve_tile_row(form, false, x, lu->tiles, own, lu->first_in_tail + own * row_entries);
    }
    for (ptrdiff_t rank = lu->head; rank < lu->size; rank++) {
        output(form, lu->unknown[rank], value_load(form, work_at(form, rank)));
    }
}

/* Each row meets its newest input last. */
KERNEL_INLINE void substitute(pass form, const lu_structure *structure) {
    const lu_structure lu = *structure;
    for (ptrdiff_t k = 0; k < lu.size; k++) {
        const value rest = reduce(form, input(form, lu.unknown[k]), lu.column, lu.lower_starts[k],
                                  lu.lower_starts[k + 1], 1);
        value_store(form, work_at(form, k), k < lu.head ? times(form, k, rest) : rest);
    }
    if (lu.tiles > 0) {
        solve_tail(form, &lu);
    }
    for (ptrdiff_t k = lu.head - 1; k >= 0; k--) {
        const value x = reduce(form, value_load(form, work_at(form, k)), lu.column,
                               lu.upper_starts[k + 1] - 1, lu.upper_starts[k] - 1, -1);
        value_store(form, work_at(form, k), x);
        output(form, lu.unknown[k], x);
    }
}

#endif
