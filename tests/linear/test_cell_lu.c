#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

enum { MAX_PAIRS = 6 };

static const double shifts[2 * MAX_PAIRS] = {.1, .2, .3, -.1, .2, .05, .4, .3, .15, .1, .05, .3};
static const double steps[MAX_CELLS] = {2, 0.01, 30,  1, 0.5, 7, 1e4, 3,
                                        4, 0.1,  300, 5, 0.2, 6, 1e3, 8};
static const double gamma_shift = 0.25;

typedef struct batch {
    sample *matrix;
    isa set;
    int cells;
    double *jacobians;
} batch;

static void with_each_build(sample *matrix, void (*check)(const batch *work)) {
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        for (int cells = 4; cells <= MAX_CELLS; cells *= 4) {
            check(&(batch){matrix, (isa)set, cells, sample_jacobians(matrix, cells)});
        }
    }
}

static linear_solver *create(const batch *work, int stages, int pairs, const double *mu) {
    shift_set *set = arena_take(&work->matrix->memory, 1, sizeof *set);
    *set = (shift_set){pairs > 0 ? SHIFTS_COMPLEX : SHIFTS_SHARED, stages, pairs, 2 * pairs, {0}};
    memcpy(set->mu, mu, sizeof *mu * 2 * pairs);
    set->mu[set->gamma_lane] = gamma_shift;
    const shifted_lu_request request = {.structure = &work->matrix->structure,
                                        .shifts = set,
                                        .instructions = work->set,
                                        .cells = work->cells};
    linear_solver *lu = shifted_lu_create(&request, &work->matrix->memory);
    cr_assert_not_null(lu);
    return lu;
}

static double worst_residual(const batch *work, int stages, int pairs, const double *x) {
    const int cells = work->cells;
    const double *b = sample_vectors(work->matrix, stages * cells);
    double worst = 0;
    for (int m = 0; m < stages; m += m < 2 * pairs ? 2 : 1) {
        const bool is_pair = m < 2 * pairs;
        const double complex mu = is_pair ? shifts[m] + I * shifts[m + 1] : gamma_shift;
        for (int c = 0; c < cells; c++) {
            const strided jacobian = {work->jacobians + c, cells, 0};
            const strided own = {x + m * cells + c, stages * cells, is_pair ? cells : 0};
            worst = fmax(worst, sample_residual(work->matrix, jacobian, steps[c] * mu, own,
                                                b + m * cells + c));
        }
    }
    return worst;
}

static void check_modes(const batch *work, int stages, int pairs) {
    linear_solver *lu = create(work, stages, pairs, shifts);
    int unknowns[MAX_CELLS];
    cr_assert_eq(bad_pivots(lu, work->cells, work->jacobians, steps), 0);
    cr_assert_eq(lu->method->negative_pivots(lu, unknowns), 0);
    double *x = sample_vectors(work->matrix, stages * work->cells);
    lu->method->solve(lu, x);
    cr_assert_lt(worst_residual(work, stages, pairs, x), 1e-12, "%d unknowns, %d stages, %d pairs",
                 work->matrix->size, stages, pairs);
    x = sample_vectors(work->matrix, work->cells);
    lu->method->solve_real(lu, x);
    cr_assert_lt(worst_residual(work, 1, 0, x), 1e-12);
}

static void check_stage_counts(const batch *work) {
    const bool is_large = work->matrix->pattern.entries > 2000;
    for (int stages = is_large ? 3 : 1; stages <= (is_large ? 3 : 2 * MAX_PAIRS); stages++) {
        check_modes(work, stages, stages / 2);
        check_modes(work, stages, 0);
    }
}

static void check_solves(sample *matrix) {
    with_each_build(matrix, check_stage_counts);
}

Test(cell_lu, solves_the_coupled_and_the_blended_systems_of_every_cell) {
    with_each_sample(check_solves);
}

/* The modes of five stages, coupled, solved on vectors that are the same in every lane. */
static double *solve_alike(const batch *work, const double *h, cell_mask *bad) {
    const int items = work->matrix->size * 5 * work->cells;
    double *x = arena_take(&work->matrix->memory, items, sizeof(double));
    for (int at = 0; at < items; at++) {
        const int stage = at / work->cells;
        x[at] = cos(stage);
    }
    linear_solver *lu = create(work, 5, 2, shifts);
    *bad = bad_pivots(lu, work->cells, work->jacobians, h);
    lu->method->solve(lu, x);
    return x;
}

/* Cell 0 moves to each other lane in turn, and the rest become NaN. */
static void check_isolation(const batch *work) {
    const int cells = work->cells;
    const double *original = sample_jacobians(work->matrix, cells);
    cell_mask bad = 0;
    const double *expected = solve_alike(work, steps, &bad);
    for (int lane = 1; lane < cells; lane++) {
        for (int at = 0; at < work->matrix->pattern.entries * cells; at++) {
            work->jacobians[at] = at % cells == lane ? original[at - lane] : NAN;
        }
        double h[MAX_CELLS] = {0};
        h[lane] = steps[0];
        const double *x = solve_alike(work, h, &bad);
        cr_assert_eq(bad, (1U << cells) - 1 - (1U << lane));
        int different = 0;
        for (int at = 0; at < work->matrix->size * 5 * cells; at += cells) {
            different += x[at + lane] != expected[at];
        }
        cr_assert_eq(different, 0);
    }
}

static void with_sparse_and_dense(void (*check)(const batch *work)) {
    shape *const shapes[] = {scattered, hubs, full};
    for (int k = 0; k < 3; k++) {
        sample matrix;
        sample_build(&matrix, 34, shapes[k]);
        with_each_build(&matrix, check);
        arena_free(&matrix.memory);
    }
}

Test(cell_lu, gives_a_cell_the_same_bits_in_any_lane_and_beside_nan) {
    with_sparse_and_dense(check_isolation);
}

static void check_masks(const batch *work) {
    const double *pivots = work->jacobians + sample_first_pivot(work->matrix) * work->cells;
    const int last = work->cells - 1;
    double h[MAX_CELLS];
    memcpy(h, steps, sizeof h);
    h[last] = 1 / (gamma_shift * pivots[last]);
    cr_assert_eq(bad_pivots(create(work, 1, 0, shifts), work->cells, work->jacobians, h),
                 1U << last);

    /* The second pair cancels, and gamma's pivot is past 0. */
    const double pairs[] = {0.1, 0.2, gamma_shift / 3, 0};
    h[last] = steps[last];
    h[1] = 1 / (pairs[2] * pivots[1]);
    cr_assert_eq(bad_pivots(create(work, 4, 2, pairs), work->cells, work->jacobians, h), 2);
    linear_solver *real = create(work, 1, 0, shifts);
    int unknowns[MAX_CELLS];
    cr_assert_eq(bad_pivots(real, work->cells, work->jacobians, h), 0);
    cr_assert_eq(real->method->negative_pivots(real, unknowns), 2);
    cr_assert_eq(unknowns[1], item_at_offset(work->matrix->structure.rows[0].unknown));
}

Test(cell_lu, names_the_cells_that_have_a_bad_or_a_negative_pivot) {
    with_sparse_and_dense(check_masks);
}
