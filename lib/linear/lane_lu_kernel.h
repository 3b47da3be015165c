/* Row-by-row LU and its solves, written once for every kind of shift. */
#include "linear/lane_numbers.h"

#include <math.h>

/* The identity gives every pivot a 1, so a pivot far below that has cancelled. The bound is on the
 * sum of 1 / |pivot|^2. */
static const double worst_inverse_pivots = 1e8;

KERNEL_INLINE void eliminate_row(shift_kind kind, const lane_lu *lu, lu_row row) {
    const lu_row *rows = lu->structure->rows;
    const int *column = lu->structure->column;
    const int *rank = lu->structure->rank;
    double *factors = lu->factors;
    double *work = lu->row;
    for (ptrdiff_t entry = row.first; entry < row.pivot; entry++) {
        const lanes lower = number_load(kind, work, column[entry]);
        const multiplier factor = multiplier_of(kind, lower);
        const lu_row above = rows[rank[column[entry]]];
        number_store(kind, factors, entry, lower);
        for (ptrdiff_t upper = above.end - 1; upper > above.pivot; upper--) {
            const lanes old = number_load(kind, work, column[upper]);
            number_store(kind, work, column[upper],
                         number_sub_product(kind, old, factor, number_load(kind, factors, upper)));
        }
    }
}

KERNEL_INLINE bool factor(shift_kind kind, const lane_lu *lu, const double *jacobian, double h,
                          const double *shifts) {
    const lu_structure structure = *lu->structure;
    double *factors = lu->factors;
    double *work = lu->row;
    const lanes scale = lanes_mul(lanes_fill(-h), number_load(kind, shifts, 0));
    const lanes one = kind == SHIFTS_COMPLEX ? pairs_fill(1, 0) : lanes_fill(1);
    lanes pivots = lanes_fill(0);
    lanes inverse_pivots = lanes_fill(0);
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        for (ptrdiff_t entry = row.first; entry < row.end; entry++) {
            number_store(kind, work, structure.column[entry],
                         lanes_mul(scale, lanes_fill(jacobian[structure.source[entry]])));
        }
        eliminate_row(kind, lu, row);
        /* Adding the 1 last keeps it from being lost when large terms cancel. */
        const lanes pivot = lanes_add(number_load(kind, work, row.unknown), one);
        const lanes inverse = number_inverse(kind, pivot);
        const multiplier divide = multiplier_of(kind, inverse);
        number_store(kind, factors, row.pivot, inverse);
        for (ptrdiff_t entry = row.pivot + 1; entry < row.end; entry++) {
            const lanes upper = number_load(kind, work, structure.column[entry]);
            number_store(kind, factors, entry, number_mul(kind, divide, upper));
        }
        pivots = lanes_add_product(pivots, pivot, pivot);
        inverse_pivots = lanes_add_product(inverse_pivots, inverse, inverse);
    }
    return lanes_sum(pivots) < INFINITY && lanes_sum(inverse_pivots) < worst_inverse_pivots;
}

/* x_unknown - sum of entry * x_column. The two halves of a complex product sum apart. */
KERNEL_INLINE lanes reduce(shift_kind kind, const double *factors, const int *column,
                           const double *x, ptrdiff_t unknown, ptrdiff_t first, ptrdiff_t end) {
    lanes along = lanes_load(x + unknown * LANES);
    lanes across = lanes_fill(0);
    for (ptrdiff_t entry = first; entry < end; entry++) {
        const lanes value = number_load(kind, factors, entry);
        const lanes known = lanes_load(x + (ptrdiff_t)column[entry] * LANES);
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
        const multiplier divide = multiplier_of(kind, number_load(kind, factors, row.pivot));
        const lanes rest =
            reduce(kind, factors, structure.column, x, row.unknown, row.first, row.pivot);
        lanes_store(x + row.unknown * LANES, number_mul(kind, divide, rest));
    }
    for (int k = structure.size - 2; k >= 0; k--) {
        const lu_row row = structure.rows[k];
        if (row.pivot + 1 < row.end) {
            lanes_store(x + row.unknown * LANES, reduce(kind, factors, structure.column, x,
                                                        row.unknown, row.pivot + 1, row.end));
        }
    }
}

KERNEL_INLINE void solve_one(ptrdiff_t stride, const lane_lu *lu, int lane, double *x) {
    const lu_structure structure = *lu->structure;
    const double *factors = lu->factors + lane;
    for (int k = 0; k < structure.size; k++) {
        const lu_row row = structure.rows[k];
        double rest = x[row.unknown];
        for (ptrdiff_t entry = row.first; entry < row.pivot; entry++) {
            rest -= factors[entry * stride] * x[structure.column[entry]];
        }
        x[row.unknown] = rest * factors[row.pivot * stride];
    }
    for (int k = structure.size - 2; k >= 0; k--) {
        const lu_row row = structure.rows[k];
        double rest = x[row.unknown];
        for (ptrdiff_t entry = row.pivot + 1; entry < row.end; entry++) {
            rest -= factors[entry * stride] * x[structure.column[entry]];
        }
        x[row.unknown] = rest;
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
    [SHIFTS_COMPLEX] = {factor_complex, solve_complex, solve_one_lane},
    [SHIFTS_REAL] = {factor_real, solve_real, solve_one_lane},
    [SHIFTS_SHARED] = {factor_shared, solve_shared, solve_one_shared},
};
