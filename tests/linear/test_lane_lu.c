#include "linear/kronecker_klu.h"
#include "linear/lane_lu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>

static const double step = 2;

typedef struct trial {
    sample *matrix;
    const lane_lu_kernels *kernels;
    shift_kind kind;
    int lanes;
    lane_lu lu;
    double *jacobian;
    double shifts[MAX_LANES]; /* lane 0 has a real one */
} trial;

static void check_build(sample *matrix, isa set, int lanes, shift_kind kind,
                        void (*check)(trial *work)) {
    trial work = {.matrix = matrix,
                  .kernels = lane_lu_kernels_for(set, lanes, kind),
                  .kind = kind,
                  .lanes = lanes,
                  .jacobian = sample_jacobians(matrix, 1)};
    cr_assert(lane_lu_create(&work.lu, &matrix->structure, lanes, kind == SHIFTS_SHARED,
                             &matrix->memory));
    for (int lane = 0; lane < lanes; lane++) {
        work.shifts[lane] = lane > 0 && lane == work.kernels->pair_distance ? 0 : 0.1 + 0.05 * lane;
    }
    check(&work);
}

static void with_each_build(sample *matrix, void (*check)(trial *work)) {
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        for (int lanes = FEWEST_LANES; lanes <= MAX_LANES; lanes *= 2) {
            for (int kind = 0; kind < SHIFT_KINDS; kind++) {
                check_build(matrix, (isa)set, lanes, (shift_kind)kind, check);
            }
        }
    }
}

static bool factor(trial *work, double h) {
    return lane_lu_factor(&work->lu, work->kernels, work->lanes, work->jacobian, h, work->shifts);
}

static void check_residuals(trial *work) {
    sample *matrix = work->matrix;
    const int lanes = work->lanes;
    const int distance = work->kernels->pair_distance;
    const strided jacobian = {work->jacobian, 1, 0};
    const double *b = sample_vectors(matrix, lanes);
    double *x = sample_vectors(matrix, lanes);
    cr_assert(factor(work, step));
    lane_lu_solve(&work->lu, x);
    double worst = 0;
    for (int system = 0; system < (distance > 0 ? lanes / 2 : lanes); system++) {
        const int lane = lane_lu_real_lane(distance, system);
        const double *shift = work->shifts + (work->kind == SHIFTS_SHARED ? 0 : lane);
        const double complex mu = distance > 0 ? shift[0] + I * shift[distance] : shift[0];
        worst = fmax(worst, sample_residual(matrix, jacobian, step * mu,
                                            (strided){x + lane, lanes, distance}, b + lane));
    }
    const int lane = work->kind == SHIFTS_REAL ? lanes - 1 : 0;
    x = sample_vectors(matrix, 1);
    lane_lu_solve_one(&work->lu, lane, x);
    worst = fmax(
        worst, sample_residual(matrix, jacobian, step * work->shifts[lane], (strided){x, 1, 0}, b));
    cr_assert_lt(worst, 1e-12, "%d unknowns, %d lanes, kind %d", matrix->size, lanes, work->kind);
}

static void check_solves(sample *matrix) {
    with_each_build(matrix, check_residuals);
}

Test(lane_lu, solves_every_shifted_system) {
    with_each_sample(check_solves);
}

Test(lane_lu, solves_a_dense_system_of_several_panels_with_a_shared_shift) {
    sample matrix;
    sample_build(&matrix, 274, full);
    for (int set = 0; set < ISA_COUNT && isa_is_supported((isa)set); set++) {
        check_build(&matrix, (isa)set, FEWEST_LANES, SHIFTS_SHARED, check_residuals);
    }
    arena_free(&matrix.memory);
}

static void check_pivots(trial *work) {
    const double cancelling_h =
        1 / (work->shifts[0] * work->jacobian[sample_first_pivot(work->matrix)]);
    cr_assert_not(factor(work, cancelling_h));
    cr_assert_not(factor(work, NAN));
    cr_assert_not(factor(work, 1e200));
    factor(work, 3 * cancelling_h);
    cr_assert_geq(lane_lu_unstable_unknown(&work->lu, 0), 0);
    cr_assert(factor(work, step));
    cr_assert_eq(lane_lu_unstable_unknown(&work->lu, 0), -1);
}

Test(lane_lu, reports_pivots_that_cancel_overflow_or_are_negative) {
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
    kronecker_klu *klu = kronecker_klu_create(pattern, matrix->size, work->shifts, 1);
    cr_assert_eq(kronecker_klu_factor(klu, work->jacobian, 1e6), DECADER_OK);
    double *expected = sample_vectors(matrix, 1);
    kronecker_klu_solve(klu, 1, expected);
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
    lane_lu_solve_one(&work->lu, 0, x);
    int wrong = 0;
    for (int i = 0; i < matrix->size; i++) {
        wrong += !(fabs(x[i] / unit_of(i) - expected[i]) < 1e-12 * largest);
    }
    cr_assert_eq(wrong, 0);
}

Test(lane_lu, agrees_with_klu_whatever_the_units_of_the_unknowns) {
    sample matrix;
    sample_build(&matrix, 75, hubs);
    with_each_build(&matrix, check_against_klu);
    arena_free(&matrix.memory);
}

static void check_recovery(trial *work) {
    double *x = sample_vectors(work->matrix, work->lanes);
    factor(work, NAN);
    lane_lu_solve(&work->lu, x);
    check_residuals(work);
}

Test(lane_lu, keeps_nothing_of_a_failed_solve_in_the_padding) {
    sample matrix;
    sample_build(&matrix, 21, full);
    cr_assert_gt(lu_ranks(&matrix.structure), matrix.size);
    with_each_build(&matrix, check_recovery);
    arena_free(&matrix.memory);
}
