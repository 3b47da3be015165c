/* Row-by-row LU and its solves, written once for every kind of shift. */
#include "linear/lane_numbers.h"

#include <math.h>

/* The identity gives every pivot a 1, so a pivot far below that has cancelled. The bound is on the
 * sum of 1 / |pivot|^2. */
static const double worst_inverse_pivots = 1e8;

/* The doubles in one entry of the factors. */
KERNEL_INLINE ptrdiff_t width_of(shift_kind kind) {
    return kind == SHIFTS_SHARED ? 1 : LANES;
}

/* work -= lower x (the part of U in the row of an earlier pivot) */
KERNEL_INLINE void subtract_row(shift_kind kind, const item_offset *column, const double *factors,
                                lu_span upper, lanes lower, double *work) {
    const multiplier factor = multiplier_of(kind, lower);
    for (ptrdiff_t entry = upper.end - 1; entry >= upper.first; entry--) {
        const item_offset target = column[entry];
        const lanes value = number_load(kind, factors + entry * width_of(kind), 0);
        number_store(kind, work, target,
                     number_sub_product(kind, number_load(kind, work, target), factor, value));
    }
}

KERNEL_INLINE bool factor(shift_kind kind, const lane_lu *lu, const double *jacobian, double h,
                          const double *shifts) {
    const lu_structure structure = *lu->structure;
    const item_offset *column = structure.column;
    const ptrdiff_t width = width_of(kind);
    double *factors = lu->factors;
    double *work = lu->row;
    const lanes scale = lanes_mul(lanes_fill(-h), number_load(kind, shifts, 0));
    const lanes one = kind == SHIFTS_COMPLEX ? pairs_fill(1, 0) : lanes_fill(1);
    lanes pivots = lanes_fill(0);
    lanes inverse_pivots = lanes_fill(0);
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        for (ptrdiff_t entry = row.first; entry < row.end; entry++) {
            number_store(kind, work, column[entry],
                         lanes_mul(scale, lanes_fill(jacobian[structure.source[entry]])));
        }
        for (ptrdiff_t entry = row.first; entry < row.pivot; entry++) {
            const lu_span upper = structure.upper[item_at_offset(column[entry])];
            const lanes lower = number_load(kind, work, column[entry]);
            number_store(kind, factors + entry * width, 0, lower);
            subtract_row(kind, column, factors, upper, lower, work);
        }
        /* Adding the 1 last keeps it from being lost when large terms cancel. */
        const lanes pivot = lanes_add(number_load(kind, work, row.unknown), one);
        const lanes inverse = number_inverse(kind, pivot);
        const multiplier divide = multiplier_of(kind, inverse);
        number_store(kind, factors + row.pivot * width, 0, inverse);
        for (ptrdiff_t entry = row.pivot + 1; entry < row.end; entry++) {
            const lanes upper = number_load(kind, work, column[entry]);
            number_store(kind, factors + entry * width, 0, number_mul(kind, divide, upper));
        }
        pivots = lanes_add_product(pivots, pivot, pivot);
        inverse_pivots = lanes_add_product(inverse_pivots, inverse, inverse);
    }
    return lanes_sum(pivots) < INFINITY && lanes_sum(inverse_pivots) < worst_inverse_pivots;
}

/* x_unknown - sum of entry * x_column. The two halves of a complex product sum apart. */
KERNEL_INLINE lanes reduce(shift_kind kind, const double *factors, const item_offset *column,
                           const double *x, item_offset unknown, lu_span span) {
    lanes along = lanes_load(item(x, unknown));
    lanes across = lanes_fill(0);
    for (ptrdiff_t entry = span.first; entry < span.end; entry++) {
        const lanes value = number_load(kind, factors + entry * width_of(kind), 0);
        const lanes known = lanes_load(item(x, column[entry]));
        if (kind == SHIFTS_COMPLEX) {
            along = lanes_sub_product(along, pairs_pick(value, 0, 0), known);
            across = lanes_add_product(across, pairs_pick(value, 1, 1), known);
        } else {
            along = lanes_sub_product(along, value, known);
        }
    }
    return kind == SHIFTS_COMPLEX
               ? lanes_add_product(along, pairs_pick(across, 1, 0), pairs_fill(1, -1))
               : along;
}

KERNEL_INLINE void solve(shift_kind kind, const lane_lu *lu, double *x) {
    const lu_structure structure = *lu->structure;
    const double *factors = lu->factors;
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        const lu_span lower = {row.first, row.pivot};
        const lanes rest = reduce(kind, factors, structure.column, x, row.unknown, lower);
        const lanes inverse = number_load(kind, factors + row.pivot * width_of(kind), 0);
        lanes_store(writable_item(x, row.unknown),
                    number_mul(kind, multiplier_of(kind, inverse), rest));
    }
    for (int k = structure.size - 2; k >= 0; k--) {
        const lu_row row = structure.rows[k];
        const lu_span upper = {row.pivot + 1, row.end};
        if (upper.first < upper.end) {
            lanes_store(writable_item(x, row.unknown),
                        reduce(kind, factors, structure.column, x, row.unknown, upper));
        }
    }
}

KERNEL_INLINE void solve_one(ptrdiff_t width, const lane_lu *lu, int lane, double *x) {
    const lu_structure structure = *lu->structure;
    const double *factors = lu->factors + lane;
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        double rest = *scalar_item(x, row.unknown);
        for (ptrdiff_t entry = row.first; entry < row.pivot; entry++) {
            rest -= factors[entry * width] * *scalar_item(x, structure.column[entry]);
        }
        x[item_at_offset(row.unknown)] = rest * factors[row.pivot * width];
    }
    for (int k = structure.size - 2; k >= 0; k--) {
        const lu_row row = structure.rows[k];
        double rest = *scalar_item(x, row.unknown);
        for (ptrdiff_t entry = row.pivot + 1; entry < row.end; entry++) {
            rest -= factors[entry * width] * *scalar_item(x, structure.column[entry]);
        }
        x[item_at_offset(row.unknown)] = rest;
    }
}

static bool factor_complex(const lane_lu *lu, const double *jacobian, double h,
                           const double *shifts) {
    return factor(SHIFTS_COMPLEX, lu, jacobian, h, shifts);
}

static bool factor_real(const lane_lu *lu, const double *jacobian, double h, const double *shifts) {
    return factor(SHIFTS_REAL, lu, jacobian, h, shifts);
}

static bool factor_shared(const lane_lu *lu, const double *jacobian, double h,
                          const double *shifts) {
    return factor(SHIFTS_SHARED, lu, jacobian, h, shifts);
}

static void solve_complex(const lane_lu *lu, double *x) {
    solve(SHIFTS_COMPLEX, lu, x);
}

static void solve_real(const lane_lu *lu, double *x) {
    solve(SHIFTS_REAL, lu, x);
}

static void solve_shared(const lane_lu *lu, double *x) {
    solve(SHIFTS_SHARED, lu, x);
}

static void solve_one_lane(const lane_lu *lu, int lane, double *x) {
    solve_one(LANES, lu, lane, x);
}

static void solve_one_shared(const lane_lu *lu, int lane, double *x) {
    solve_one(1, lu, lane, x);
}

const lane_lu_kernels KERNEL_NAME(lane_lu)[SHIFT_KINDS] = {
    [SHIFTS_COMPLEX] = {factor_complex, solve_complex, solve_one_lane, PAIR_DISTANCE},
    [SHIFTS_REAL] = {factor_real, solve_real, solve_one_lane, 0},
    [SHIFTS_SHARED] = {factor_shared, solve_shared, solve_one_shared, 0},
};
