/* Orders below 1, whose reactants run out. */
#include "whole/host.h"

#include <string.h>

TestSuite(roots, .init = fixture_start, .fini = fixture_finish);

/* S is used as k S^a. It settles at 1e-28 or less, and all that A loses arrives in B. */
static void expect_passage(const char *text) {
    load_text(text);
    for (int as_batch = 0; as_batch < 2; as_batch++) {
        decader_solver *solver = solver_at(1e-6);
        decader_solver_set_option(solver, "max_steps", "500");
        double y[] = {1, 0, 0};
        const decader_cells cells = {.size = sizeof cells, .count = 1, .state = {y, 3, 1}};
        const decader_status status = as_batch ? decader_solver_batch(solver, 0, 1e7, &cells)
                                               : decader_solver_integrate(solver, 0, 1e7, y, NULL);
        cr_assert_eq(status, DECADER_OK, "%s", decader_solver_message(solver));
        expect_close(y[1], 1 - exp(-1), 1e-5);
        decader_solver_destroy(solver);
    }
}

Test(roots, a_species_that_is_used_as_fast_as_it_is_made_allows_long_steps) {
    expect_passage(TWO_SPECIES "S = IGNORE;\n#EQUATIONS A = S : 1e-7;  0.5 S = 0.5 B : 2e7;");
    expect_passage(TWO_SPECIES "S = IGNORE;\n#EQUATIONS A = S : 1e-7;  0.25 S = 0.25 B : 1e3;");
}

/* A' = 1 - 1e7 sqrt(A) settles at 1e-14, where the slope is -5e13. At 1e-30 it would be -5e21. */
Test(roots, a_trace_that_is_being_made_has_the_slope_of_its_steady_state) {
    load_text(TWO_SPECIES "#EQUATIONS hv = A : 1;  0.5 A = 0.5 B : 2e7;");
    const decader_problem *problem = fixture.problem;
    double slopes[4] = {0};
    cr_assert_eq(problem->jacobian(problem->user, 0, (double[]){1e-30, 1}, slopes), 0);
    cr_assert_eq(problem->pattern_indices[0], 0);
    expect_close(slopes[0], -5e13, 1e-6);
    cr_assert_eq(problem->jacobian(problem->user, 0, (double[]){1e-12, 1}, slopes), 0);
    expect_close(slopes[0], -5e12, 1e-6);
}

/* S' = 1 - sqrt(S) has t = -2 (r + log(1 - r)), with r = sqrt(S). */
Test(roots, a_species_that_is_made_faster_leaves_zero) {
    load_text(TWO_SPECIES "#EQUATIONS hv = A : 1;  0.5 A = 0.5 B : 2;");
    decader_solver *solver = solver_at(1e-6);
    double y[] = {0, 0};
    cr_assert_eq(decader_solver_integrate(solver, 0, 2 * log(2) - 1, y, NULL), DECADER_OK);
    expect_close(y[0], 0.25, 1e-5);
    decader_solver_destroy(solver);
}

/* y2 has a loss of order 0, but settles where the use 0.5 k y1^4 sqrt(y2) meets what is left of
 * its inflow: at 3.38e-15. */
Test(roots, a_species_that_also_has_a_steady_loss_is_not_left_below_zero) {
    load_source("chemakzo");
    decader_solver *solver = solver_at(4e-3);
    cr_assert_eq(decader_solver_set_tolerances(solver, 4e-3, 3.7e-12), DECADER_OK);
    double y[] = {9.29, 0, 5.42e-8, 0.00199, 1.06e-9};
    cr_assert_eq(decader_solver_integrate(solver, 0, 0.775, y, NULL), DECADER_OK);
    cr_expect_lt(fabs(y[1] - 3.38e-15), 3.7e-12, "%g", y[1]);
    decader_solver_destroy(solver);
}

/* A' = -sqrt(A) - 1 reaches zero at t = 2 (1 - log 2), and has no meaning after that. */
Test(roots, a_species_that_is_drained_below_zero_stops_the_run) {
    load_text(TWO_SPECIES "#EQUATIONS 0.5 A = 0.5 B : 2;  hv = PROD - A : 1;");
    decader_solver *solver = solver_at(1e-6);
    double y[] = {1, 0};
    cr_assert_neq(decader_solver_integrate(solver, 0, 1, y, NULL), DECADER_OK);
    cr_expect_not_null(strstr(decader_solver_message(solver), "turns negative"), "%s",
                       decader_solver_message(solver));
    expect_close(decader_solver_time(solver), 2 * (1 - log(2)), 1e-5);
    decader_solver_destroy(solver);
}
