/* The forward and the backward solve. Unknowns are copied into the order of the pivots on the way
 * down, and back on the way up. Each row meets its newest input last. */
#ifndef DECADER_LINEAR_SUBSTITUTION_H
#define DECADER_LINEAR_SUBSTITUTION_H

#include "linear/solve_terms.h"

/* From one offset to the next. */
enum { NEXT = sizeof(double), NEXT_ROW = TILE * NEXT, NEXT_TILE = TILE_ENTRIES * NEXT };

KERNEL_INLINE value sub_sparse_term(pass form, value sum, const size_t *column, size_t entry) {
    return sub_term(form, true, sum, entry,
                    recall(form, *(const size_t *)((const char *)column + entry)));
}

/* A term of one instruction would only wait for the one before, so two sums take turns. */
KERNEL_STEP value reduce_by_twos(pass form, value rest, const size_t *column, size_t entry,
                                 size_t end, ptrdiff_t step) {
    if (((end - entry) & NEXT) != 0) {
        rest = sub_sparse_term(form, rest, column, entry);
        entry += step;
    }
    if (entry != end) {
        value other = value_zero();
        do {
            other = sub_sparse_term(form, other, column, entry);
            rest = sub_sparse_term(form, rest, column, entry + step);
            entry = opaque(entry + 2 * step);
        } while (entry != end);
        rest.vector[0] = lanes_add(rest.vector[0], other.vector[0]);
    }
    return rest;
}

/* rest - (a sparse row) x, from `entry` up to `end`, with a `step` of NEXT or -NEXT. */
KERNEL_STEP value reduce(pass form, value rest, const size_t *column, size_t entry, size_t end,
                         ptrdiff_t step) {
    if (entry == end) {
        return rest;
    }
    if (form.vectors * PARTS == 1 && form.kind != SHIFTS_COMPLEX) {
        return reduce_by_twos(form, rest, column, entry, end, step);
    }
    do {
        rest = sub_sparse_term(form, rest, column, entry);
        entry = opaque(entry + step);
    } while (entry != end);
    return settled(form, rest);
}

/* Solves for the four unknowns from `own` on, whose diagonal tile is at `diagonal`: in L, or else
 * in U. `far` is the first unknown of the row's furthest tile. */
KERNEL_STEP void solve_tile_row(pass form, bool in_lower, size_t own, size_t diagonal, size_t far) {
    const bool apart = form.kind == SHIFTS_COMPLEX && PARTS == 1;
    const int step = in_lower ? 1 : -1;
    const int start = in_lower ? 0 : TILE - 1;
    value sums[TILE];
    UNROLLED for (int i = 0; i < TILE; i++) {
        sums[i] = recall(form, own + i * NEXT);
    }
    for (size_t tile = diagonal + (far - own) * TILE; far != own;
         far = opaque(far + step * NEXT_ROW), tile = opaque(tile + step * NEXT_TILE)) {
        UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
            const value known = recall(form, far + j * NEXT);
            UNROLLED for (int i = 0; i < TILE; i++) {
                sums[i] = sub_term(form, apart, sums[i], tile + i * NEXT_ROW + j * NEXT, known);
            }
        }
    }
    UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
        value known = apart ? settled(form, sums[j]) : sums[j];
        if (in_lower) {
            known = times(form, diagonal + j * NEXT_ROW + j * NEXT, known);
        }
        keep(form, own + j * NEXT, known);
        UNROLLED for (int later = count + 1, i = j + step; later < TILE; later++, i += step) {
            sums[i] = sub_term(form, apart, sums[i], diagonal + i * NEXT_ROW + j * NEXT, known);
        }
    }
}

KERNEL_STEP void solve_tail(pass form, const lu_structure *lu) {
    const size_t first = offset_of_item(lu->head);
    const size_t last = offset_of_item(lu_ranks(lu) - TILE);
    const size_t next_diagonal = (size_t)(lu->tiles + 1) * NEXT_TILE;
    for (int rank = lu->size; rank < lu_ranks(lu); rank++) {
        keep(form, offset_of_item(rank), value_zero());
    }
    size_t diagonal = offset_of_item(lu->first_in_tail);
    size_t own = first;
    for (; own <= last; own = opaque(own + NEXT_ROW), diagonal = opaque(diagonal + next_diagonal)) {
        solve_tile_row(form, true, own, diagonal, first);
    }
    while (own != first) {
        own = opaque(own - NEXT_ROW);
        diagonal = opaque(diagonal - next_diagonal);
        solve_tile_row(form, false, own, diagonal, last);
    }
}

KERNEL_STEP void substitute(pass form, const lu_structure *lu) {
    const size_t *column = lu->column;
    const lu_row *row = lu->rows;
    const size_t head = offset_of_item(lu->head);
    const size_t size = offset_of_item(lu->size);
    size_t rank = 0;
    for (; rank != head; rank = opaque(rank + NEXT), row++) {
        const value rest =
            reduce(form, input(form, row->unknown), column, row->lower, row[1].lower, NEXT);
        keep(form, rank, times(form, rank, rest));
    }
    if (head != size) {
        for (; rank != size; rank = opaque(rank + NEXT), row++) {
            keep(form, rank,
                 reduce(form, input(form, row->unknown), column, row->lower, row[1].lower, NEXT));
        }
        solve_tail(form, lu);
        while (rank != head) {
            rank = opaque(rank - NEXT);
            output(form, (--row)->unknown, recall(form, rank));
        }
    }
    while (rank != 0) {
        rank = opaque(rank - NEXT);
        row--;
        const value x = reduce(form, recall(form, rank), column, (size_t)row[1].upper - NEXT,
                               (size_t)row->upper - NEXT, -NEXT);
        keep(form, rank, x);
        output(form, row->unknown, x);
    }
}

#endif
