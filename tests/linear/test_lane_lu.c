#include "linear/lane_lu.h"
#include "support/kernels.h"

#include <complex.h>
#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

enum { SIZE = 40, WIDEST = 16 };

typedef struct sample {
    int starts[SIZE + 1];
    int columns[SIZE * SIZE];
    double values[SIZE * SIZE + 1];
    decader_pattern pattern;
    lu_structure structure;
    arena memory;
} sample;

static void build(sample *matrix, bool (*has_entry)(int, int)) {
    int count = 0;
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            if (i == j || has_entry(i, j)) {
                matrix->columns[count] = j;
                matrix->values[count++] = i == j ? -5.0 - i : sin(3.0 * i + j);
            }
        }
        matrix->starts[i + 1] = count;
    }
    matrix->pattern =
        (decader_pattern){sizeof(decader_pattern), count, matrix->starts, matrix->columns};
    cr_assert(lu_structure_build(&matrix->structure, &matrix->pattern, SIZE, &matrix->memory));
}

static bool arrow(int i, int j) {
    return i == 0 || j == 0;
}

static bool scattered(int i, int j) {
    return sin(12.9 * i * i + 7.3 * j * j + i * j) > 0.93;
}

Test(markowitz, leaves_the_hub_of_an_arrow_to_the_end_and_makes_no_fill_in) {
    sample matrix = {0};
    build(&matrix, arrow);
    cr_expect_eq(matrix.structure.entries, 3 * SIZE - 2);
    arena_free(&matrix.memory);
}

/* `distance` leads to the imaginary lane, and is 0 for real numbers. */
static double complex number_at(const double *lanes, int distance) {
    return distance > 0 ? lanes[0] + I * lanes[distance] : lanes[0];
}

/* The 1-norm of (I - h mu J) x - b, in the lane that x and b point at. */
static double residual(const sample *matrix, double complex h_mu, const double *x, const double *b,
                       int lanes, int distance) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
        double complex row =
            number_at(x + i * lanes, distance) - number_at(b + i * lanes, distance);
        for (int entry = matrix->starts[i]; entry < matrix->starts[i + 1]; entry++) {
            row -= h_mu * matrix->values[entry] *
                   number_at(x + matrix->columns[entry] * lanes, distance);
        }
        sum += cabs(row);
    }
    return sum;
}

static void check_solves(sample *matrix, const lane_lu_kernels *kernels, shift_kind kind,
                         int lanes) {
    const lane_lu lu = {
        &matrix->structure,
        arena_take(&matrix->memory, matrix->structure.entries, sizeof(double) * WIDEST),
        arena_take(&matrix->memory, SIZE, sizeof(double) * WIDEST)};
    const int distance = kernels->pair_distance;
    double shifts[WIDEST];
    double b[SIZE * WIDEST];
    double x[SIZE * WIDEST];
    for (int lane = 0; lane < WIDEST; lane++) {
        shifts[lane] = lane > 0 && lane == distance ? 0 : 0.1 + 0.05 * lane;
    }
    for (int item = 0; item < SIZE * WIDEST; item++) {
        x[item] = b[item] = cos(item);
    }
    cr_assert(kernels->factor(&lu, matrix->values, 2, shifts));
    kernels->solve(&lu, x);
    for (int system = 0; system < (distance > 0 ? lanes / 2 : lanes); system++) {
        const int lane = lane_lu_real_lane(kernels, system);
        const double complex mu = number_at(shifts + (kind == SHIFTS_SHARED ? 0 : lane), distance);
        cr_expect_lt(residual(matrix, 2 * mu, x + lane, b + lane, lanes, distance), 1e-12);
    }
    memcpy(x, b, sizeof x);
    kernels->solve_one(&lu, 0, x);
    cr_expect_lt(residual(matrix, 2 * shifts[0], x, b, 1, 0), 1e-12);

    const int first_pivot = matrix->structure.source[matrix->structure.rows[0].pivot];
    const double cancelling_h = 1 / (shifts[0] * matrix->values[first_pivot]);
    cr_expect_not(kernels->factor(&lu, matrix->values, cancelling_h, shifts));
    cr_expect_not(kernels->factor(&lu, matrix->values, NAN, shifts));
}

static void check_every_width(isa set) {
    sample matrix = {0};
    build(&matrix, scattered);
    cr_assert_gt(matrix.structure.entries, matrix.pattern.entries);
    for (int lanes = 4; lanes <= WIDEST; lanes *= 2) {
        for (int kind = 0; kind < SHIFT_KINDS; kind++) {
            check_solves(&matrix, lane_lu_kernels_for(set, lanes, (shift_kind)kind),
                         (shift_kind)kind, lanes);
        }
    }
    arena_free(&matrix.memory);
}

Test(lane_lu, solves_every_shifted_system_and_reports_bad_pivots) {
    with_each_kernel(check_every_width);
}
