#include "linear/kronecker_klu.h"
#include "linear/sample.h"

#include <criterion/criterion.h>

static const decader_pattern triangle = {.size = sizeof(decader_pattern),
                                         .entries = 3,
                                         .row_starts = (const int[]){0, 1, 3},
                                         .columns = (const int[]){0, 0, 1}};
static const decader_pattern square = {.size = sizeof(decader_pattern),
                                       .entries = 4,
                                       .row_starts = (const int[]){0, 2, 4},
                                       .columns = (const int[]){0, 1, 0, 1}};
static linear_solver *klu;

static void release(void) {
    kronecker_klu_destroy(klu);
}

TestSuite(klu, .fini = release);

/* I - J, for two unknowns. */
static bool factor(const decader_pattern *pattern, const double *jacobian) {
    if (klu == NULL) {
        klu = kronecker_klu_create(pattern, 2, (const double[]){1}, 1, 1, 1);
    }
    cr_assert_not_null(klu);
    return bad_pivots(klu, 1, jacobian, (const double[]){1}) == 0;
}

static void expect_solution(double b0, double b1, double x0, double x1) {
    double x[] = {b0, b1};
    klu->method->solve(klu, x);
    cr_expect_float_eq(x[0], x0, 1e-12);
    cr_expect_float_eq(x[1], x1, 1e-12);
}

Test(klu, finds_a_zero_pivot_in_a_block_of_one_unknown) {
    cr_expect_eq(factor(&triangle, (const double[]){1, 2, -1}), false);
    cr_assert_eq(factor(&triangle, (const double[]){-1, 2, -1}), true);
    expect_solution(2, 4, 1, 3);
}

Test(klu, finds_a_singular_block_and_recovers) {
    cr_expect_eq(factor(&square, (const double[]){0, -1, -1, 0}), false);
    cr_assert_eq(factor(&square, (const double[]){-1, -1, -1, -1}), true);
    expect_solution(4, 5, 1, 2);
}

Test(klu, replaces_a_pivot_that_has_become_tiny) {
    cr_assert_eq(factor(&square, (const double[]){1 - 0x1p-50, -1, -0.3, 1 - 0x1p-50}), true);
    expect_solution(0.7, 0.03, 0.1, 0.7);
}

/* J has the eigenvalue 2, and I - J has two positive pivots once its rows are exchanged. */
Test(klu, does_not_let_an_exchange_of_rows_hide_a_growing_mode) {
    cr_assert_eq(factor(&square, (const double[]){-1, -1, -1, -1}), true);
    cr_expect_not(klu->method->negative_pivots(klu, &(int){0}));
    cr_assert_eq(factor(&square, (const double[]){1, -1, -1, 1}), true);
    cr_expect(klu->method->negative_pivots(klu, &(int){0}));
}
