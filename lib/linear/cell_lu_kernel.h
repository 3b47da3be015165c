/* Row-by-row LU and its solves with lanes as cells. A number has one part, or two if complex. */
#include "core/lanes.h"
#include "linear/cell_factors.h"

#include <math.h>

static const double worst_inverse_pivots = 1e8;

typedef struct number {
    lanes re;
    lanes im;
} number;

KERNEL_INLINE number load(int parts, const double *from) {
    return (number){lanes_load(from), parts == 2 ? lanes_load(from + LANES) : lanes_fill(0)};
}

KERNEL_INLINE void store(int parts, double *to, number x) {
    lanes_store(to, x.re);
    if (parts == 2) {
        lanes_store(to + LANES, x.im);
    }
}

KERNEL_INLINE number sub_product(int parts, number sum, number a, number b) {
    sum.re = lanes_sub_product(sum.re, a.re, b.re);
    if (parts == 2) {
        sum.re = lanes_add_product(sum.re, a.im, b.im);
        sum.im = lanes_sub_product(lanes_sub_product(sum.im, a.re, b.im), a.im, b.re);
    }
    return sum;
}

KERNEL_INLINE number product(int parts, number a, number b) {
    number result = {lanes_mul(a.re, b.re), lanes_mul(a.re, b.im)};
    if (parts == 2) {
        result.re = lanes_sub_product(result.re, a.im, b.im);
        result.im = lanes_add_product(result.im, a.im, b.re);
    }
    return result;
}

KERNEL_INLINE cell_mask factor_one(int parts, const cell_lu *lu, double *factors,
                                   const double *jacobian, number scale) {
    const lu_structure structure = *lu->structure;
    const item_offset *column = structure.column;
    const ptrdiff_t width = parts * LANES;
    double *work = lu->row;
    lanes pivots = lanes_fill(0);
    lanes inverses = lanes_fill(0);
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        for (ptrdiff_t entry = row.first; entry < row.end; entry++) {
            const lanes value = lanes_load(jacobian + structure.source[entry] * LANES);
            store(parts, writable_item(work, column[entry] * parts),
                  (number){lanes_mul(scale.re, value), lanes_mul(scale.im, value)});
        }
        for (ptrdiff_t entry = row.first; entry < row.pivot; entry++) {
            const lu_span upper = structure.upper[item_at_offset(column[entry])];
            const number lower = load(parts, item(work, column[entry] * parts));
            store(parts, factors + entry * width, lower);
            for (ptrdiff_t other = upper.end - 1; other >= upper.first; other--) {
                double *target = writable_item(work, column[other] * parts);
                store(parts, target,
                      sub_product(parts, load(parts, target), lower,
                                  load(parts, factors + other * width)));
            }
        }
        number pivot = load(parts, item(work, row.unknown * parts));
        pivot.re = lanes_add(pivot.re, lanes_fill(1));
        const lanes square = lanes_add_product(lanes_mul(pivot.re, pivot.re), pivot.im, pivot.im);
        const lanes reciprocal = lanes_div(lanes_fill(1), square);
        const number inverse = {lanes_mul(pivot.re, reciprocal),
                                lanes_sub_product(lanes_fill(0), pivot.im, reciprocal)};
        store(parts, factors + row.pivot * width, inverse);
        for (ptrdiff_t entry = row.pivot + 1; entry < row.end; entry++) {
            store(parts, factors + entry * width,
                  product(parts, inverse, load(parts, item(work, column[entry] * parts))));
        }
        pivots = lanes_add(pivots, square);
        inverses = lanes_add(inverses, reciprocal);
    }
    double sums[2][LANES];
    lanes_store(sums[0], pivots);
    lanes_store(sums[1], inverses);
    cell_mask bad = 0;
    for (int cell = 0; cell < LANES; cell++) {
        bad |= (cell_mask) !(sums[0][cell] < INFINITY && sums[1][cell] < worst_inverse_pivots)
               << cell;
    }
    return bad;
}

static cell_mask factor(const cell_lu *lu, const cell_modes *modes, const double *jacobian,
                        const double *h) {
    const lanes step = lanes_load(h);
    number scale = {lanes_mul(step, lanes_fill(-modes->gamma)), lanes_fill(0)};
    cell_mask bad = factor_one(1, lu, lu->real, jacobian, scale);
    for (ptrdiff_t m = 0; m < 2 * modes->pairs; m += 2) {
        scale.re = lanes_mul(step, lanes_fill(-modes->shifts[m]));
        scale.im = lanes_mul(step, lanes_fill(-modes->shifts[m + 1]));
        bad |= factor_one(2, lu, lu->complex + m * lu->structure->entries * LANES, jacobian, scale);
    }
    return bad;
}

KERNEL_INLINE number reduce(int parts, const double *factors, const item_offset *column,
                            const double *x, int stages, number rest, lu_span span) {
    for (ptrdiff_t entry = span.first; entry < span.end; entry++) {
        rest = sub_product(parts, rest, load(parts, factors + entry * parts * LANES),
                           load(parts, item(x, column[entry] * stages)));
    }
    return rest;
}

KERNEL_INLINE void solve_mode(int parts, const lu_structure *structure, const double *factors,
                              int stages, double *x) {
    for (int k = 0; k < structure->size; k++) {
        const lu_row row = structure->rows[k];
        double *own = writable_item(x, row.unknown * stages);
        const number rest = reduce(parts, factors, structure->column, x, stages, load(parts, own),
                                   (lu_span){row.first, row.pivot});
        store(parts, own, product(parts, load(parts, factors + row.pivot * parts * LANES), rest));
    }
    for (int k = structure->size - 2; k >= 0; k--) {
        const lu_row row = structure->rows[k];
        double *own = writable_item(x, row.unknown * stages);
        store(parts, own,
              reduce(parts, factors, structure->column, x, stages, load(parts, own),
                     (lu_span){row.pivot + 1, row.end}));
    }
}

static void solve(const cell_lu *lu, int stages, int pairs, double *x) {
    const lu_structure structure = *lu->structure;
    for (ptrdiff_t m = 0; m < 2 * pairs; m += 2) {
        solve_mode(2, &structure, lu->complex + m * structure.entries * LANES, stages,
                   x + m * LANES);
    }
    for (ptrdiff_t m = 2 * pairs; m < stages; m++) {
        solve_mode(1, &structure, lu->real, stages, x + m * LANES);
    }
}

const cell_lu_kernels KERNEL_NAME(cell_lu) = {factor, solve};
