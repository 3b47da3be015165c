#include "linear/lane_lu.h"
#include "support/kernels.h"

#include <complex.h>
#include <criterion/criterion.h>
#include <math.h>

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
    matrix->pattern = (decader_pattern){sizeof(decader_pattern), count, matrix->starts, matrix->columns};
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

static double complex number_at(const double *lanes, shift_kind kind, int lane) {
    return kind == SHIFTS_COMPLEX ? lanes[lane] + I * lanes[lane + 1] : lanes[lane];
}

/* The largest item of (I - h mu J) x - b, where b is cos(index). */
static double residual(const sample *matrix, shift_kind kind, double complex h_mu, const double *x,
                       int lanes, int lane) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
        const double b[2] = {cos(i * lanes + lane), cos(i * lanes + lane + 1)};
        double complex row = number_at(x + i * lanes, kind, lane) - number_at(b, kind, 0);
        for (int entry = matrix->starts[i]; entry < matrix->starts[i + 1]; entry++) {
            row -= h_mu * matrix->values[entry] * number_at(x + matrix->columns[entry] * lanes, kind, lane);
        }
        sum += cabs(row);
    }
    return sum;
}

static void check_solves(sample *matrix, const lane_lu_kernels *kernels, shift_kind kind, int lanes) {
    const lane_lu lu = {&matrix->structure,
        arena_take(&matrix->memory, matrix->structure.entries, sizeof(double) * WIDEST),
        arena_take(&matrix->memory, SIZE, sizeof(double) * WIDEST)};
    double shifts[WIDEST];
    double x[SIZE * WIDEST];
    for (int lane = 0; lane < WIDEST; lane++) {
        shifts[lane] = lane == 1 && kind == SHIFTS_COMPLEX ? 0 : 0.1 + 0.05 * lane;
    }
    for (int item = 0; item < SIZE * WIDEST; item++) {
        x[item] = cos(item);
    }
    cr_assert(kernels->factor(&lu, matrix->values, 2, shifts));
    kernels->solve(&lu, x);
    for (int lane = 0; lane < lanes; lane += kind == SHIFTS_COMPLEX ? 2 : 1) {
        const double complex mu = number_at(shifts, kind, kind == SHIFTS_SHARED ? 0 : lane);
        cr_expect_lt(residual(matrix, kind, 2 * mu, x, lanes, lane), 1e-12);
    }
    for (int i = 0; i < SIZE; i++) {
        x[i] = cos(i);
    }
    kernels->solve_one(&lu, 0, x);
    cr_expect_lt(residual(matrix, SHIFTS_REAL, 2 * shifts[0], x, 1, 0), 1e-12);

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
            check_solves(&matrix, lane_lu_kernels_for(set, lanes, (shift_kind)kind), (shift_kind)kind, lanes);
        }
    }
    arena_free(&matrix.memory);
}

Test(lane_lu, solves_every_shifted_system_and_reports_bad_pivots) {
    with_each_kernel(check_every_width);
}
