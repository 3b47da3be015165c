#include "linear/generated_lu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>
#include <math.h>

static const int lane_counts[] = {[X86_1_DOUBLE] = 1, [X86_4_DOUBLES] = 4, [X86_8_FLOATS] = 8};

static int patterns_written;

static void check_solution(sample *matrix, generated_lu *lu, x86_lanes kind) {
    const int lanes = lane_counts[kind];
    const int items = matrix->size * lanes;
    const double *jacobian = sample_jacobians(matrix, lanes);
    const double *b = sample_vectors(matrix, lanes);
    double *x = sample_vectors(matrix, lanes);
    float *floats = arena_take(&matrix->memory, items, sizeof(float));
    double shifts[8];
    for (int c = 0; c < lanes; c++) {
        shifts[c] = 2 + c;
    }
    for (int at = 0; at < items; at++) {
        x[at] *= shifts[at % lanes];
        floats[at] = (float)x[at];
    }
    cr_assert_eq(generated_lu_factor(lu, jacobian, shifts), 0);
    generated_lu_solve(lu, kind == X86_8_FLOATS ? (void *)floats : x);
    for (int at = 0; kind == X86_8_FLOATS && at < items; at++) {
        x[at] = floats[at];
    }
    for (int c = 0; c < lanes; c++) {
        const double residual = sample_residual(matrix, (strided){jacobian + c, lanes, 0},
                                                1 / shifts[c], (strided){x + c, lanes, 0}, b + c);
        cr_expect_lt(residual, kind == X86_8_FLOATS ? 1e-5 : 1e-13, "size %d", matrix->size);
    }
}

static void check_each_kind(sample *matrix) {
    for (x86_lanes kind = X86_1_DOUBLE; kind <= X86_8_FLOATS; kind++) {
        generated_lu lu = {0};
        if (generated_lu_create(&lu, &matrix->pattern, matrix->size, kind, &matrix->memory)) {
            patterns_written++;
            check_solution(matrix, &lu, kind);
        }
        generated_lu_destroy(&lu);
    }
}

static void require_avx2(void) {
    if (!isa_is_supported(ISA_AVX2)) {
        cr_skip_test("the processor has no AVX2");
    }
}

Test(generated_lu, solves_every_shape_in_every_kind_of_lanes) {
    require_avx2();
    with_each_sample(check_each_kind);
    cr_expect_gt(patterns_written, 30);
}

Test(generated_lu, reports_tiny_negative_and_broken_pivots_in_their_own_lanes) {
    require_avx2();
    sample matrix;
    sample_build(&matrix, 2, diagonal);
    generated_lu lu = {0};
    cr_assert(generated_lu_create(&lu, &matrix.pattern, 2, X86_4_DOUBLES, &matrix.memory));
    const double jacobian[] = {-1, 1 - 1e-9, -1, NAN, -1, -1, 3, -1};
    cr_expect_eq(generated_lu_factor(&lu, jacobian, (const double[]){1, 1, 1, 1}), 2 | 8);
    cr_expect_eq(generated_lu_unstable_unknown(&lu, 0), -1);
    cr_expect_eq(generated_lu_unstable_unknown(&lu, 2), 1);
    generated_lu_destroy(&lu);
    arena_free(&matrix.memory);
}
