/* The LU of shifted_lu.h whose lanes are cells, a register of them at a time. */
#define LANES REGISTER_LANES
#include "linear/conditioning.h"
#include "linear/elimination.h"
#include "linear/substitution.h"

/* Runs the statement that follows for the first cell of each register that has one of `chosen`. */
#define EACH_GROUP(first, lu, chosen)                                                              \
    for (int(first) = 0; (first) < (lu)->cells; (first) += LANES)                                  \
        if (((chosen) >> (first) & ((1U << LANES) - 1)) != 0)

/* A group has a complex matrix for each pair, and then, as number `pairs`, the real one. */
static lane_scalar *matrix_of(const shifted_lu *lu, int first, int number) {
    const ptrdiff_t before = first * (1 + 2 * lu->shifts->pairs) + 2 * LANES * number;
    return (lane_scalar *)lu->factors + before * lu->structure->entries;
}

/* One matrix at a time, since the cache seldom holds them all. Gives the lanes with a bad pivot. */
static unsigned factor_group(const shifted_lu *lu, int first, const double *jacobian, lanes h) {
    const lu_structure pattern = *lu->structure;
    const shift_set *shifts = lu->shifts;
    const double gamma = shifts->mu[shifts->gamma_lane];
    const size_t cells = lu->cells;
    lane_scalar *real = matrix_of(lu, first, shifts->pairs);
    const lanes scale = lanes_mul(h, lanes_fill(-gamma));
    UNROLLED for (ptrdiff_t entry = 0; entry < pattern.entries; entry++) {
        const double *slope = scalar_item(jacobian, pattern.source[entry] * cells);
        lanes_store(real + entry * LANES, lanes_mul(scale, lanes_load_doubles(slope)));
    }
    unsigned bad = 0;
    for (ptrdiff_t pair = 0; pair < shifts->pairs; pair++) {
        lane_scalar *factors = matrix_of(lu, first, (int)pair);
        const lanes real_ratio = lanes_fill(shifts->mu[2 * pair] / gamma);
        const lanes imaginary_ratio = lanes_fill(shifts->mu[2 * pair + 1] / gamma);
        UNROLLED for (ptrdiff_t at = 0; at < pattern.entries * LANES; at += LANES) {
            const lanes entry = lanes_load(real + at);
            lanes_store(factors + 2 * at, lanes_mul(real_ratio, entry));
            lanes_store(factors + 2 * at + LANES, lanes_mul(imaginary_ratio, entry));
        }
        bad |= ELIMINATE_PAIRS(lu->structure, factors);
    }
    bad |= eliminate(SHIFTS_REAL, lu->structure, real);
    return (bad | bad >> LANES) & ((1U << LANES) - 1);
}

/* Solves for `vectors` stages from `stage` on, and gives that number. */
KERNEL_INLINE int solve_pass(bool has_pair, int vectors, const shifted_lu *lu, int first, int stage,
                             int stages, double *x) {
    substitute((solve_layout){.kind = SHIFTS_REAL,
                              .has_pair = has_pair,
                              .vectors = vectors,
                              .factors = matrix_of(lu, first, lu->shifts->pairs),
                              .entry_step = LANES,
                              .pair_factors = matrix_of(lu, first, has_pair ? stage / 2 : 0),
                              .x = x + stage * lu->cells + first,
                              .unknown_step = stages * lu->cells,
                              .vector_step = lu->cells},
               lu);
    return vectors;
}

static void solve_stages(const shifted_lu *lu, cell_mask chosen, int stages, int pairs, double *x) {
    EACH_GROUP(first, lu, chosen) {
        for (int m = 0; m < stages;) {
            const int left = stages - m;
            m += m == 2 * pairs - 2 && left > 2 ? solve_pass(true, 3, lu, first, m, stages, x)
                 : m < 2 * pairs                ? solve_pass(true, 2, lu, first, m, stages, x)
                 : left == 1                    ? solve_pass(false, 1, lu, first, m, stages, x)
                 : left == 2 || left == 4       ? solve_pass(false, 2, lu, first, m, stages, x)
                                                : solve_pass(false, 3, lu, first, m, stages, x);
        }
    }
}

static void solve_probe(const real_matrix *real) {
    solve_stages(real->lu, cell_bit(real->first), 1, 0, real->lu->probe);
}

static decader_status factor(linear_solver *self, const double *jacobian, const double *h,
                             cell_mask *live) {
    shifted_lu *lu = (shifted_lu *)self;
    EACH_GROUP(first, lu, *live) {
        unsigned bad = factor_group(lu, first, jacobian + first, lanes_load_doubles(h + first));
        if (IS_SINGLE) {
            const real_matrix real = {
                lu,       first, matrix_of(lu, first, lu->shifts->pairs), LANES, jacobian + first,
                h + first};
            bad |= ill_conditioned(SHIFTS_REAL, &real, *live >> first & ~bad, solve_probe);
        }
        *live &= ~(bad << first);
    }
    lu->factored = *live;
    return DECADER_OK;
}

static void solve(const linear_solver *self, double *x) {
    const shifted_lu *lu = (const shifted_lu *)self;
    solve_stages(lu, lu->factored, lu->shifts->lanes, lu->shifts->pairs, x);
}

static void solve_real(const linear_solver *self, double *x) {
    const shifted_lu *lu = (const shifted_lu *)self;
    solve_stages(lu, lu->factored, 1, 0, x);
}

static cell_mask negative_pivots(const linear_solver *self, int *unknowns) {
    const shifted_lu *lu = (const shifted_lu *)self;
    cell_mask negative = 0;
    EACH_GROUP(first, lu, lu->factored) {
        const lane_scalar *factors = matrix_of(lu, first, lu->shifts->pairs);
        lanes least = lanes_fill(0);
        for (int rank = 0; rank < lu->structure->size; rank++) {
            least =
                lanes_min(least, lanes_load(factors + lu_pivot_entry(lu->structure, rank) * LANES));
        }
        const unsigned own = lanes_outcomes(lanes_less(least, lanes_fill(0)));
        for (int c = 0; c < LANES; c++) {
            unknowns[first + c] =
                cell_is_in(own, c) ? first_negative_pivot(lu->structure, factors + c, LANES) : -1;
        }
        negative |= own << first;
    }
    return negative & lu->factored;
}

const linear_method KERNEL_NAME(cell_lu) = {factor, solve, solve_real, negative_pivots};
