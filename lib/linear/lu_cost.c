#include "linear/lu_cost.h"

#include <math.h>

bool lu_tail_pays(int left, int below, int beside) {
    /* In dense multiply-adds. A sparse one costs more as its targets outgrow the caches, and an
     * entry is paid for in all the solves that use it. */
    const double sparse_update = fmin(fmax(left / 32.0, 2), 8);
    const double sparse_entry = 8;
    const double dense_entry = 5;
    const double others = left - 1;
    return sparse_update * below * beside + sparse_entry * (below + beside) >=
           others * others + dense_entry * 2 * others;
}

/* Nanoseconds for each multiply-add of a factorisation, or each entry of a solve, and for each
 * unknown. They are least-squares fits to times with AVX2, from 3 to 3763 unknowns. */
typedef struct price {
    double sparse;
    double dense;
    double unknown;
} price;

static const price factor_scalars = {0.7, 0.07, 8};
static const price factor_4_real = {0.8, 0.3, 8};
static const price factor_2_complex = {0.85, 0.55, 12};
static const price factor_4_complex = {1.5, 0.9, 12};
static const price solve_4_real = {0.4, 0.35, 4};
static const price solve_12_real = {0.95, 0.6, 6};
static const price solve_2_complex = {0.65, 0.6, 6};
static const price solve_4_complex = {1.2, 1, 5};

/* Factors that no cache holds are read at the speed of memory. */
static const double cached_bytes = 1e7;
static const double bytes_per_nanosecond = 16;

static double factor_time(const lu_structure *lu, price each) {
    return each.sparse * lu->head_updates + each.dense * (lu->updates - lu->head_updates) +
           each.unknown * lu->size;
}

/* An entry has `width` doubles. */
static double solve_time(const lu_structure *lu, price each, int width) {
    const double bytes = (double)lu->entries * width * sizeof(double);
    return fmax(each.sparse * lu->first_in_tail + each.dense * (lu->entries - lu->first_in_tail) +
                    each.unknown * lu->size,
                bytes > cached_bytes ? bytes / bytes_per_nanosecond : 0);
}

lu_cost lane_lu_cost(const lu_structure *structure, shift_kind kind, int lanes) {
    const int width = kind == SHIFTS_SHARED ? 1 : lanes;
    const double fours = lanes / 4.0;
    const double solve_one = solve_time(structure, solve_4_real, width);
    if (kind == SHIFTS_SHARED) {
        return (lu_cost){factor_time(structure, factor_scalars), (1 + fours) / 2 * solve_one,
                         solve_one};
    }
    if (kind == SHIFTS_REAL) {
        return (lu_cost){fours * factor_time(structure, factor_4_real),
                         fours * solve_time(structure, solve_4_real, 4), solve_one};
    }
    if (lanes == 4) {
        return (lu_cost){factor_time(structure, factor_2_complex),
                         solve_time(structure, solve_2_complex, 4), solve_one};
    }
    return (lu_cost){fours / 2 * factor_time(structure, factor_4_complex),
                     fours / 2 * solve_time(structure, solve_4_complex, 8), solve_one};
}

lu_cost cell_lu_cost(const lu_structure *structure, int stages, int pairs) {
    const double factor =
        factor_time(structure, factor_4_real) + pairs * factor_time(structure, factor_4_complex);
    const double solve =
        pairs * solve_time(structure, solve_4_complex, 8) +
        (stages - 2 * pairs) * solve_time(structure, solve_12_real, 4) / (pairs > 0 ? 2 : 3);
    return (lu_cost){factor / 4, solve / 4, solve_time(structure, solve_4_real, 4) / 4};
}
