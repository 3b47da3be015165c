/* Solves L U x = b in place:
 *
 *     forward    x_i = (b_i - sum over j < i of l_ij x_j) / l_ii
 *     backward   x_i = x_i - sum over j > i of u_ij x_j
 *
 * Here i and j are ranks. Each sum takes its newest x_j last, so that it waits least.
 */
#ifndef DECADER_LINEAR_SUBSTITUTION_H
#define DECADER_LINEAR_SUBSTITUTION_H

#include "linear/solve_terms.h"

/* From one offset to the next. */
enum { NEXT = OFFSET_UNIT, NEXT_ROW = TILE * NEXT, NEXT_TILE = TILE_ENTRIES * NEXT };

KERNEL_INLINE row_value subtract_entry(solve_layout form, row_value sum, const size_t *column,
                                       size_t entry) {
    const size_t j = *(const size_t *)((const char *)column + entry);
    return subtract_term(form, true, sum, entry, load_x(form, j));
}

/* sum - (a sparse row) x, from `entry` up to `end`, with a `step` of NEXT or -NEXT. */
KERNEL_INLINE row_value subtract_row(solve_layout form, row_value sum, const size_t *column,
                                     size_t entry, size_t end, ptrdiff_t step) {
    /* A term of one instruction would only wait for the one before, so two sums take turns. */
    const bool two_sums = form.vectors * PARTS == 1 && form.kind != SHIFTS_COMPLEX;
    if (two_sums && ((end - entry) & NEXT) != 0) {
        sum = subtract_entry(form, sum, column, entry);
        entry += step;
    }
    if (entry == end) {
        return sum;
    }
    row_value other = {0};
    do {
        if (two_sums) {
            other = subtract_entry(form, other, column, entry);
        }
        sum = subtract_entry(form, sum, column, two_sums ? entry + step : entry);
        entry = advance(entry, two_sums ? 2 * step : step);
    } while (entry != end);
    if (two_sums) {
        sum.vector[0] = lanes_add(sum.vector[0], other.vector[0]);
    }
    return add_partial_sums(form, sum);
}

/* Solves for the four unknowns from `own` on, whose diagonal tile is at `diagonal`: in L, or else
 * in U. `far` is the first unknown of the row's furthest tile. */
KERNEL_INLINE void solve_tile_row(solve_layout form, bool in_lower, size_t own, size_t diagonal,
                                  size_t far) {
    const bool split = form.kind == SHIFTS_COMPLEX && PARTS == 1;
    const int step = in_lower ? 1 : -1;
    const int start = in_lower ? 0 : TILE - 1;
    row_value sums[TILE];
    UNROLLED for (int i = 0; i < TILE; i++) {
        sums[i] = load_x(form, own + i * NEXT);
    }
    for (size_t tile = diagonal + (far - own) * TILE; far != own;
         far = advance(far, step * NEXT_ROW), tile = advance(tile, step * NEXT_TILE)) {
        UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
            const row_value x = load_x(form, far + j * NEXT);
            UNROLLED for (int i = 0; i < TILE; i++) {
                sums[i] = subtract_term(form, split, sums[i], tile + i * NEXT_ROW + j * NEXT, x);
            }
        }
    }
    UNROLLED for (int count = 0, j = start; count < TILE; count++, j += step) {
        row_value x = split ? add_partial_sums(form, sums[j]) : sums[j];
        if (in_lower) {
            x = divide_by_pivot(form, diagonal + j * NEXT_ROW + j * NEXT, x);
        }
        store_x(form, own + j * NEXT, x);
        UNROLLED for (int later = count + 1, i = j + step; later < TILE; later++, i += step) {
            sums[i] = subtract_term(form, split, sums[i], diagonal + i * NEXT_ROW + j * NEXT, x);
        }
    }
}

/* Forward and backward through the dense tail. */
KERNEL_INLINE void solve_tail(solve_layout form, const lu_structure *lu) {
    const size_t first = offset_of_item(lu->head);
    const size_t last = offset_of_item(lu_ranks(lu) - TILE);
    const ptrdiff_t down = (ptrdiff_t)(lu->tiles + 1) * NEXT_TILE;
    for (int rank = lu->size; rank < lu_ranks(lu); rank++) {
        store_x(form, offset_of_item(rank), (row_value){0});
    }
    size_t diagonal = offset_of_item(lu->first_in_tail);
    size_t own = first;
    for (; own <= last; own = advance(own, NEXT_ROW), diagonal = advance(diagonal, down)) {
        solve_tile_row(form, true, own, diagonal, first);
    }
    while (own != first) {
        own = advance(own, -NEXT_ROW);
        diagonal = advance(diagonal, -down);
        solve_tile_row(form, false, own, diagonal, last);
    }
}

/* b_i - sum of l_ij x_j, over the columns of the head */
KERNEL_INLINE row_value forward_sum(solve_layout form, const size_t *column, const lu_row *row) {
    return subtract_row(form, read_b(form, row), column, row->lower, row[1].lower, NEXT);
}

/* x_i - sum of u_ij x_j, for a row of the head */
KERNEL_INLINE row_value backward_sum(solve_layout form, const size_t *column, const lu_row *row,
                                     size_t i) {
    return subtract_row(form, load_x(form, i), column, (size_t)row[1].upper - NEXT,
                        (size_t)row->upper - NEXT, -NEXT);
}

KERNEL_INLINE void substitute(solve_layout form, const shifted_lu *owner) {
    const lu_structure *lu = owner->structure;
    form.work = owner->work;
    form.third_work = form.work + (form.vectors > 2 ? 2 * LANES * lu_ranks(lu) : 0);
    form.scale = IS_SINGLE ? *owner->scale : 1;
    form.unit = 1 / form.scale;
    const size_t *column = lu->column;
    const lu_row *row = lu->rows;
    const size_t head = offset_of_item(lu->head);
    const size_t size = offset_of_item(lu->size);
    size_t i = 0;
    for (; i != head; i = advance(i, NEXT), row++) {
        store_x(form, i, divide_by_pivot(form, i, forward_sum(form, column, row)));
    }
    if (head != size) {
        for (; i != size; i = advance(i, NEXT), row++) {
            store_x(form, i, forward_sum(form, column, row));
        }
        solve_tail(form, lu);
        while (i != head) {
            i = advance(i, -NEXT);
            write_solution(form, --row, load_x(form, i));
        }
    }
    while (i != 0) {
        i = advance(i, -NEXT);
        const row_value x = backward_sum(form, column, --row, i);
        store_x(form, i, x);
        write_solution(form, row, x);
    }
}

#endif
