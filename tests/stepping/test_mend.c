#include "stepping/mend.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

/* H2, O2, H2O, OH and AR, with the atoms of H, O and Ar. */
enum { SPECIES = 5, ELEMENTS = 3 };
static const double atoms[ELEMENTS][SPECIES] = {{2, 0, 2, 1, 0}, {0, 2, 1, 1, 0}, {0, 0, 0, 0, 1}};

static double total(int element, const double *y) {
    double sum = 0;
    for (int i = 0; i < SPECIES; i++) {
        sum += atoms[element][i] * y[i];
    }
    return sum;
}

/* At an atol of 1e-4. */
static int mend(const double *invariants, double *y) {
    const double atol[SPECIES] = {1e-4, 1e-4, 1e-4, 1e-4, 1e-4};
    double weights[SPECIES] = {1e4, 1e4, 1e4, 1e4, 1e4};
    const bool nonnegative[SPECIES] = {true, true, true, true, true};
    const decader_settings settings = {
        .unknowns = SPECIES, .invariants = invariants, .invariant_count = ELEMENTS};
    const iterate step = {.unknowns = SPECIES,
                          .atol = atol,
                          .nonnegative = nonnegative,
                          .start = (double[]){1, 1, 1, 1, 1},
                          .weights = weights};
    arena memory = {0};
    mender self;
    cr_assert(mender_create(&self, &settings, &memory));
    const int culprit = mend_negatives(&self, &step, 0, 1, y);
    arena_free(&memory);
    return culprit;
}

Test(mend, lifts_a_small_negative_value_and_keeps_every_element) {
    const double states[][SPECIES] = {{0.1, 0.2, 0.3, -2e-5, 0.4},
                                      {-1e-5, 0.2, 0.3, -2e-5, 0},
                                      {3e-9, 1e-9, 1, -1e-9, 0}}; /* burnt: nearly all is water */
    for (size_t index = 0; index < sizeof states / sizeof *states; index++) {
        const double *before = states[index];
        double y[SPECIES] = {before[0], before[1], before[2], before[3], before[4]};
        cr_assert_eq(mend(atoms[0], y), -1);
        for (int i = 0; i < SPECIES; i++) {
            cr_expect((y[i] > 0 || before[i] == 0) && fabs(y[i] - before[i]) < 1e-4);
        }
        for (int element = 0; element < ELEMENTS; element++) {
            cr_expect_float_eq(total(element, y), total(element, before), 20 * DBL_EPSILON);
        }
        cr_expect_eq(y[4], before[4]);
    }
}

Test(mend, refuses_what_is_beyond_the_tolerance_or_would_make_an_element) {
    cr_expect_eq(mend(atoms[0], (double[]){0.1, 0.2, 0.3, -2e-4, 0.4}), 3);
    cr_expect_eq(mend(atoms[0], (double[]){0.1, 0.2, 0.3, 0, -1e-6}), 4);
}

Test(mend, lifts_only_rounding_errors_when_the_invariants_are_unknown) {
    double y[SPECIES] = {0.1, 0.2, 0.3, -1e-17, 0.4};
    cr_expect(mend(NULL, y) == -1 && y[3] == 0);
    cr_expect_eq(mend(NULL, (double[]){0.1, 0.2, 0.3, -1e-12, 0.4}), 3);
}
