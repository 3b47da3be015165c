#include "linear/kronecker_klu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>

static const double step = 2;

typedef struct trial {
    sample *matrix;
    shift_set shifts;
    linear_solver *lu;
    double *jacobian;
} trial;

static void check_build(sample *matrix, isa set, int lanes, shift_kind kind, int gamma_lane,
                        void (*check)(trial *work)) {
    trial work = {.matrix = matrix,
                  .shifts = {.kind = kind, .lanes = lanes, .gamma_lane = gamma_lane},
                  .jacobian = sample_jacobians(matrix, 1)};
    for (int lane = 0; lane < lanes; lane++) {
        const bool makes_real = kind == SHIFTS_COMPLEX && lane == gamma_lane + 1;
        work.shifts.mu[lane] = makes_real ? 0 : 0.1 + 0.05 * lane;
    }
    const shifted_lu_request request = {
        .structure = &matrix->structure, .shifts = &work.shifts, .instructions = set, .cells = 1};
    work.lu = shifted_lu_create(&request, &matrix->memory);
    cr_assert_not_null(work.lu);
    check(&work);
}

static void with_each_build(sample *matrix, void (*check)(trial *work)) {
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        for (int lanes = FEWEST_LANES; lanes <= MAX_LANES; lanes *= 2) {
            check_build(matrix, (isa)set, lanes, SHIFTS_COMPLEX, 2, check);
            check_build(matrix, (isa)set, lanes, SHIFTS_COMPLEX, lanes - 2, check);
            check_build(matrix, (isa)set, lanes, SHIFTS_REAL, lanes - 1, check);
            check_build(matrix, (isa)set, lanes, SHIFTS_SHARED, 0, check);
        }
    }
}

static bool factor(trial *work, double h) {
    return bad_pivots(work->lu, 1, work->jacobian, &h) == 0;
}

static const double *gamma_of(const trial *work) {
    return &work->shifts.mu[work->shifts.gamma_lane];
}

static int unstable_unknown(const trial *work) {
    int unknown = 0;
    const cell_mask negative = work->lu->method->negative_pivots(work->lu, &unknown);
    cr_assert_eq(negative, unknown >= 0);
    return unknown;
}

static void check_residuals(trial *work) {
    sample *matrix = work->matrix;
    const int lanes = work->shifts.lanes;
    const shift_kind kind = work->shifts.kind;
    const int distance = kind == SHIFTS_COMPLEX;
    const strided jacobian = {work->jacobian, 1, 0};
    const double *b = sample_vectors(matrix, lanes);
    double *x = sample_vectors(matrix, lanes);
    cr_assert(factor(work, step));
    work->lu->method->solve(work->lu, x);
    double worst = 0;
    for (int lane = 0; lane < lanes; lane += 1 + distance) {
        const double *shift = work->shifts.mu + (kind == SHIFTS_SHARED ? 0 : lane);
        const double complex mu = distance > 0 ? shift[0] + I * shift[1] : shift[0];
        worst = fmax(worst, sample_residual(matrix, jacobian, step * mu,
                                            (strided){x + lane, lanes, distance}, b + lane));
    }
    x = sample_vectors(matrix, 1);
    work->lu->method->solve_real(work->lu, x);
    worst = fmax(worst,
                 sample_residual(matrix, jacobian, step * *gamma_of(work), (strided){x, 1, 0}, b));
    cr_assert_lt(worst, 1e-12, "%d unknowns, %d lanes, kind %d", matrix->size, lanes, kind);
}

static void check_solves(sample *matrix) {
    with_each_build(matrix, check_residuals);
}

Test(stage_lu, solves_every_shifted_system) {
    with_each_sample(check_solves);
}

Test(stage_lu, solves_a_dense_system_of_several_panels_with_a_shared_shift) {
    sample matrix;
    sample_build(&matrix, 274, full);
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        check_build(&matrix, (isa)set, FEWEST_LANES, SHIFTS_SHARED, 0, check_residuals);
    }
    arena_free(&matrix.memory);
}

static void check_pivots(trial *work) {
    const double cancelling_h =
        1 / (*gamma_of(work) * work->jacobian[sample_first_pivot(work->matrix)]);
    cr_assert_not(factor(work, cancelling_h));
    cr_assert_not(factor(work, NAN));
    cr_assert_not(factor(work, 1e200));
    factor(work, 3 * cancelling_h);
    cr_assert_geq(unstable_unknown(work), 0);
    cr_assert(factor(work, step));
    cr_assert_eq(unstable_unknown(work), -1);
}

Test(stage_lu, reports_pivots_that_cancel_overflow_or_are_negative) {
    shape *const shapes[] = {diagonal, hubs, full};
    for (int k = 0; k < 3; k++) {
        sample matrix;
        sample_build(&matrix, 24, shapes[k]);
        with_each_build(&matrix, check_pivots);
        arena_free(&matrix.memory);
    }
}

static double unit_of(int unknown) {
    return pow(10, 20 * sin(unknown));
}

/* KLU solves the well scaled system, and the lanes the same one in wild units. */
static void check_against_klu(trial *work) {
    sample *matrix = work->matrix;
    const decader_pattern *pattern = &matrix->pattern;
    linear_solver *klu = kronecker_klu_create(pattern, matrix->size, gamma_of(work), 1, 1, 0);
    cr_assert_eq(bad_pivots(klu, 1, work->jacobian, (const double[]){1e6}), 0);
    double *expected = sample_vectors(matrix, 1);
    klu->method->solve(klu, expected);
    kronecker_klu_destroy(klu);

    double *x = sample_vectors(matrix, 1);
    double largest = 0;
    for (int i = 0; i < matrix->size; i++) {
        x[i] *= unit_of(i);
        largest = fmax(largest, fabs(expected[i]));
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            work->jacobian[entry] *= unit_of(i) / unit_of(pattern->columns[entry]);
        }
    }
    cr_assert(factor(work, 1e6));
    work->lu->method->solve_real(work->lu, x);
    int wrong = 0;
    for (int i = 0; i < matrix->size; i++) {
        wrong += !(fabs(x[i] / unit_of(i) - expected[i]) < 1e-12 * largest);
    }
    cr_assert_eq(wrong, 0);
}

Test(stage_lu, agrees_with_klu_whatever_the_units_of_the_unknowns) {
    sample matrix;
    sample_build(&matrix, 75, hubs);
    with_each_build(&matrix, check_against_klu);
    arena_free(&matrix.memory);
}

static void check_recovery(trial *work) {
    double *x = sample_vectors(work->matrix, work->shifts.lanes);
    factor(work, NAN);
    work->lu->method->solve(work->lu, x);
    check_residuals(work);
}

Test(stage_lu, keeps_nothing_of_a_failed_solve_in_the_padding) {
    sample matrix;
    sample_build(&matrix, 21, full);
    cr_assert_gt(lu_ranks(&matrix.structure), matrix.size);
    with_each_build(&matrix, check_recovery);
    arena_free(&matrix.memory);
}
