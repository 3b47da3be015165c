#include "linear/cell_lu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

enum { MOST_PAIRS = 6, MOST_CELLS = 8 };

static const double shifts[2 * MOST_PAIRS] = {.1, .2, .3, -.1, .2, .05, .4, .3, .15, .1, .05, .3};
static const double steps[MOST_CELLS] = {2, 0.01, 30, 1, 0.5, 7, 1e4, 3};
static const double gamma_shift = 0.25;

typedef struct batch {
    sample *matrix;
    cell_lu *lu;
    int cells;
    double *jacobians;
} batch;

static void with_each_build(sample *matrix, void (*check)(const batch *work)) {
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        for (int cells = 4; cells <= MOST_CELLS; cells *= 2) {
            cell_lu *lu =
                cell_lu_create(&matrix->structure, (isa)set, cells, MOST_PAIRS, &matrix->memory);
            cr_assert_not_null(lu);
            check(&(batch){matrix, lu, cells, sample_jacobians(matrix, cells)});
        }
    }
}

static double worst_residual(const batch *work, const cell_modes *modes, const double *x) {
    const int cells = work->cells;
    const double *b = sample_vectors(work->matrix, modes->stages * cells);
    double worst = 0;
    for (int m = 0; m < modes->stages; m += m < 2 * modes->pairs ? 2 : 1) {
        const bool is_pair = m < 2 * modes->pairs;
        const double complex mu = is_pair ? shifts[m] + I * shifts[m + 1] : gamma_shift;
        for (int c = 0; c < cells; c++) {
            const strided jacobian = {work->jacobians + c, cells, 0};
            const strided own = {x + m * cells + c, modes->stages * cells, is_pair ? cells : 0};
            worst = fmax(worst, sample_residual(work->matrix, jacobian, steps[c] * mu, own,
                                                b + m * cells + c));
        }
    }
    return worst;
}

static void check_modes(const batch *work, int stages, int pairs) {
    const cell_modes modes = {stages, pairs, shifts, gamma_shift};
    cr_assert_eq(cell_lu_factor(work->lu, &modes, work->jacobians, steps), 0);
    cr_assert_eq(cell_lu_negative_pivots(work->lu), 0);
    double *x = sample_vectors(work->matrix, stages * work->cells);
    cell_lu_solve(work->lu, x);
    cr_assert_lt(worst_residual(work, &modes, x), 1e-12, "%d unknowns, %d stages, %d pairs",
                 work->matrix->size, stages, pairs);
    x = sample_vectors(work->matrix, work->cells);
    cell_lu_solve_one(work->lu, x);
    cr_assert_lt(worst_residual(work, &(cell_modes){.stages = 1}, x), 1e-12);
}

static void check_stage_counts(const batch *work) {
    const bool is_large = work->matrix->pattern.entries > 2000;
    for (int stages = is_large ? 3 : 1; stages <= (is_large ? 3 : 2 * MOST_PAIRS); stages++) {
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
