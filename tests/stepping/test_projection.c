#include "stepping/projection.h"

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

static const double atols[SPECIES] = {1e-4, 1e-4, 1e-4, 1e-4, 1e-4};
static const bool nonnegative[SPECIES] = {true, true, true, true, true};
static decader_settings settings;
static arena memory;

static void release(void) {
    arena_free(&memory);
}

TestSuite(projection, .fini = release);

static projection create(const double *invariants, double rtol) {
    settings = (decader_settings){.unknowns = SPECIES,
                                  .rtol = rtol,
                                  .atol = atols,
                                  .nonnegative = nonnegative,
                                  .invariants = invariants,
                                  .invariant_count = ELEMENTS};
    projection self;
    cr_assert(projection_create(&self, &settings, 2, &memory));
    return self;
}

static int lift(const double *invariants, double *y) {
    const projection self = create(invariants, 0);
    return project_nonnegative(&self, (double[]){1, 1, 1, 1, 1}, y, 1);
}

Test(projection, lifts_a_small_negative_value_and_keeps_every_element) {
    const double states[][SPECIES] = {{0.1, 0.2, 0.3, -2e-5, 0.4},
                                      {-1e-5, 0.2, 0.3, -2e-5, 0},
                                      {3e-9, 1e-9, 1, -1e-9, 0}}; /* burnt: nearly all is water */
    for (size_t index = 0; index < sizeof states / sizeof *states; index++) {
        const double *before = states[index];
        double y[SPECIES] = {before[0], before[1], before[2], before[3], before[4]};
        cr_assert_eq(lift(atoms[0], y), -1);
        for (int i = 0; i < SPECIES; i++) {
            cr_expect((y[i] > 0 || before[i] == 0) && fabs(y[i] - before[i]) < 1e-4);
        }
        for (int element = 0; element < ELEMENTS; element++) {
            cr_expect_float_eq(total(element, y), total(element, before), 20 * DBL_EPSILON);
        }
        cr_expect_eq(y[4], before[4]);
    }
}

Test(projection, refuses_what_is_beyond_the_tolerance_or_would_make_an_element) {
    cr_expect_eq(lift(atoms[0], (double[]){0.1, 0.2, 0.3, -2e-4, 0.4}), 3);
    cr_expect_eq(lift(atoms[0], (double[]){0.1, 0.2, 0.3, 0, -1e-6}), 4);
}

Test(projection, lifts_only_rounding_errors_when_the_invariants_are_unknown) {
    double y[SPECIES] = {0.1, 0.2, 0.3, -1e-17, 0.4};
    cr_expect(lift(NULL, y) == -1 && y[3] == 0);
    cr_expect_eq(lift(NULL, (double[]){0.1, 0.2, 0.3, -1e-12, 0.4}), 3);
}

Test(projection, restores_the_totals_of_its_own_lane_after_single_precision_errors) {
    const double start[SPECIES] = {0.1, 0.2, 0.3, 1e-3, 0.4};
    projection self = create(atoms[0], 1e-3);
    projection_start(&self, 0, (double[]){1, 1, 1, 1, 1});
    projection_start(&self, 1, start);
    double lanes[SPECIES][2];
    for (int i = 0; i < SPECIES; i++) {
        lanes[i][0] = 7;
        lanes[i][1] = (float)start[i];
    }
    project_invariants(&self, 1, &lanes[0][1], 2);
    double y[SPECIES];
    for (int i = 0; i < SPECIES; i++) {
        y[i] = lanes[i][1];
        cr_expect(lanes[i][0] == 7 && fabs(y[i] / start[i] - 1) < 1e-6);
    }
    for (int element = 0; element < ELEMENTS; element++) {
        cr_expect_float_eq(total(element, y), total(element, start), 16 * DBL_EPSILON);
    }
}

Test(projection, spares_traces_where_one_species_holds_two_elements) {
    projection self = create(atoms[0], 1e-6);
    projection_start(&self, 0, (double[]){3e-20, 1e-20, 1, 1e-22, 0});
    double y[SPECIES] = {3e-20, 1e-20, 1 + 1e-13, 1e-22, 0};
    project_invariants(&self, 0, y, 1);
    cr_expect_float_eq(y[2], 1, 2 * DBL_EPSILON);
    cr_expect(fabs(y[0] / 3e-20 - 1) < 1e-7 && fabs(y[1] / 1e-20 - 1) < 1e-7 && y[4] == 0);
}

Test(projection, leaves_a_total_that_is_plainly_not_kept) {
    projection self = create(atoms[0], 1e-3);
    projection_start(&self, 0, (double[]){0.1, 0.2, 0.3, 1e-3, 0.4});
    double y[SPECIES] = {0.1, 0.2, 0.3, 1e-3, 0.5};
    project_invariants(&self, 0, y, 1);
    cr_expect_eq(y[4], 0.5);
}
