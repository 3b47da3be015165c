#include "support/kernels.h"
#include "support/problems.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *const implicit_solvers[] = {"imader", "imader linear=coupled-klu", "imdec",
                                               "imdec linear=blocks"};
enum { IMPLICIT_SOLVERS = sizeof implicit_solvers / sizeof *implicit_solvers };
static const bool all_nonnegative[3] = {true, true, true};

static decader_solver *solver_at(const char *settings, const decader_problem *problem, double rtol,
                                 double atol) {
    decader_solver *solver = solver_from(settings, problem);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, atol));
    return solver;
}

static void check_robertson(isa set) {
    for (int k = 0; k < IMPLICIT_SOLVERS; k++) {
        /* The published state has 10 digits. */
        for (int digits = 2; digits <= 10; digits += 2) {
            decader_solver *solver =
                solver_at(implicit_solvers[k], &robertson, pow(10, -digits), 1e-30);
            double y[3] = {1, 0, 0};
            require_ok(solver, decader_solver_integrate(solver, 0, 1e11, y, NULL));
            const double error = largest_relative_error(3, y, robertson_end);
            cr_expect_lt(error, pow(10, 1 - digits), "%s, %s, %d digits: %g", implicit_solvers[k],
                         isa_name(set), digits, error);
            decader_solver_destroy(solver);
        }
    }
}

Test(adaptive, error_follows_rtol_by_every_route_and_kernel) {
    with_each_kernel(check_robertson);
}

Test(adaptive, controls_the_error_of_every_scheme) {
    const char *const methods[] = {
        "dec", "ader", "ader update=conservative", "imdec", "imdec linear=blocks", "imader"};
    const char *const families[] = {"radau", "lobatto", "legendre", "equispaced"};
    const double expected[2] = {8.66029583815600e-02, 9.76573407842371};
    for (int k = 0; k < 6 * 4; k++) {
        for (int stages = 2; stages <= 12; stages++) {
            char settings[128];
            snprintf(settings, sizeof settings, "%s nodes=%s stages=%d", methods[k / 4],
                     families[k % 4], stages);
            decader_solver *solver = solver_at(settings, &lotka_volterra, 1e-6, 1e-12);
            double y[2] = {1, 2};
            require_ok(solver, decader_solver_integrate(solver, 0, 5, y, NULL));
            const double error = largest_relative_error(2, y, expected);
            cr_expect_lt(error, 3e-5, "%s: %g", settings, error);
            decader_solver_destroy(solver);
        }
    }
}

Test(adaptive, works_with_any_cap_on_the_sweeps) {
    const char *const capped[] = {"ader sweeps=1", "dec sweeps=2", "imader sweeps=1",
                                  "imdec sweeps=2 stages=4"};
    for (int k = 0; k < 4; k++) {
        decader_solver *solver = solver_at(capped[k], &scalar_nonlinear, 1e-4, 1e-12);
        double y = 1;
        require_ok(solver, decader_solver_integrate(solver, 0, 0.1, &y, NULL));
        cr_expect_float_eq(y, 0.5, 1e-3, "%s: %g", capped[k], y);
        decader_solver_destroy(solver);
    }
}

/* Each sweep evaluates f once at every stage, and the first of a step once more. */
static double mean_stages(const char *settings, double rtol) {
    decader_solver *solver = solver_at(settings, &lotka_volterra, rtol, 1e-20);
    double y[2] = {1, 2};
    require_ok(solver, decader_solver_integrate(solver, 0, 20, y, NULL));
    const decader_stats stats = *decader_solver_stats(solver);
    decader_solver_destroy(solver);
    return (double)(stats.rhs_calls - stats.steps - stats.rejected) / (double)stats.sweeps;
}

Test(adaptive, takes_more_stages_for_accuracy_and_drops_them_when_the_step_is_held_back) {
    cr_expect_lt(mean_stages("imader corners=announced", 1e-2), 3.5);
    cr_expect_gt(mean_stages("imader corners=announced", 1e-10), 6.5);
    cr_expect_lt(mean_stages("imader corners=announced max_step=0.002", 1e-10), 3.5);
}

Test(adaptive, keeps_loose_robertson_positive_and_its_sum_at_one) {
    decader_problem problem = robertson;
    problem.nonnegative = all_nonnegative;
    for (int k = 0; k < IMPLICIT_SOLVERS; k++) {
        decader_solver *solver = solver_at(implicit_solvers[k], &problem, 1e-2, 1e-4);
        double y[3] = {1, 0, 0};
        require_ok(solver, decader_solver_start(solver, 0, y, 1e11, 0));
        for (int row = -24; row <= 44; row++) {
            require_ok(solver, decader_solver_advance(solver, pow(10, row / 4.0), y));
            cr_assert(y[0] >= 0 && y[1] >= 0 && y[2] >= 0, "%s", implicit_solvers[k]);
            cr_assert_float_eq(y[0] + y[1] + y[2], 1, 1e-13, "%s", implicit_solvers[k]);
        }
        decader_solver_destroy(solver);
    }
}

/* The steps' ends stay accurate however long they are, but the polynomial between them does not. */
Test(dense, follows_rtol_in_a_stiff_unknown_that_the_steps_do_not_resolve) {
    double stiffness = 1e8;
    decader_problem problem = prothero_robinson;
    problem.user = &stiffness;
    for (int k = 0; k < IMPLICIT_SOLVERS; k++) {
        decader_solver *solver = solver_at(implicit_solvers[k], &problem, 1e-6, 1e-6);
        double y = 0;
        require_ok(solver, decader_solver_start(solver, 0, &y, 100, 0));
        for (int row = 1; row <= 200; row++) {
            require_ok(solver, decader_solver_advance(solver, row / 2.0, &y));
            cr_assert_float_eq(y, sin(row / 2.0), 1e-5, "%s at %g", implicit_solvers[k], row / 2.0);
        }
        decader_solver_destroy(solver);
    }
}

/* The end of a step that is not the last may be many tolerances off in such an unknown. */
Test(dense, follows_rtol_near_the_ends_of_the_steps_too) {
    double stiffness[] = {1e3, 1e5};
    decader_problem problem = prothero_robinson;
    for (int k = 0; k < 4 * 8; k++) {
        const double tolerance = pow(10, -2 - k % 8);
        problem.user = &stiffness[k / 8 % 2];
        decader_solver *solver =
            solver_at(k < 16 ? "imader" : "imdec", &problem, tolerance, tolerance);
        double y = 0;
        require_ok(solver, decader_solver_start(solver, 0, &y, 100, 0));
        for (int row = 1; row <= 200; row++) {
            require_ok(solver, decader_solver_advance(solver, row / 2.0, &y));
            cr_assert_float_eq(y, sin(row / 2.0), 10 * tolerance * (1 + fabs(y)), "case %d", k);
        }
        decader_solver_destroy(solver);
    }
}

/* y1 = t rises from zero, and y2 and y3 follow it through fast steps. */
static int chain(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = 1;
    f[1] = 1e9 * (y[0] - y[1]);
    f[2] = 1e7 * (1 - y[2]);
    return 0;
}

Test(dense, outputs_inside_a_layer_that_a_step_leapt_over_go_on_from_each_other) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 3, .rhs = chain};
    long long factorizations[2];
    for (int k = 0; k < 2; k++) {
        decader_solver *solver = solver_at("imader", &problem, 1e-4, 1e-12);
        double y[3] = {0};
        require_ok(solver, decader_solver_start(solver, 0, y, 1e3, 100));
        for (int row = k == 0 ? 20 : 1; row <= 20; row++) {
            require_ok(solver, decader_solver_advance(solver, row * 5e-8, y));
            cr_expect_float_eq(y[2], 1 - exp(-0.5 * row), 1e-3, "row %d", row);
        }
        cr_expect_eq(decader_solver_stats(solver)->steps, 1);
        factorizations[k] = decader_solver_stats(solver)->factorizations;
        decader_solver_destroy(solver);
    }
    cr_expect_leq(factorizations[1], factorizations[0] + 2 * 20LL);
}

/* y' = -1 above 0 and 1 below it: the solution reaches 0 at t = 1, and then has no slope. */
static int relay(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = y[0] > 0 ? -1 : 1;
    return 0;
}

static int no_slope(void *user, double t, const double *y, double *jacobian) {
    (void)user;
    (void)t;
    (void)y;
    jacobian[0] = 0;
    return 0;
}

Test(adaptive, stops_soon_where_f_pushes_the_state_back_from_both_sides) {
    const decader_problem problem = {
        .size = sizeof problem, .unknowns = 1, .rhs = relay, .jacobian = no_slope};
    decader_solver *solver = solver_at("imader", &problem, 1e-6, 1e-6);
    double y = 1;
    cr_expect_eq(decader_solver_integrate(solver, 0, 1e3, &y, NULL), DECADER_TOO_MANY_STEPS);
    cr_expect_lt(decader_solver_stats(solver)->steps, 10000);
    cr_expect_not_null(strstr(decader_solver_message(solver), "both sides"), "%s",
                       decader_solver_message(solver));
    decader_solver_destroy(solver);
}

Test(adaptive, leaps_over_a_fast_initial_layer) {
    double stiffness = 1e10;
    decader_problem problem = prothero_robinson;
    problem.user = &stiffness;
    decader_solver *solver = solver_at("imader", &problem, 1e-4, 1e-4);
    double y = 5;
    double hint = 0.1;
    require_ok(solver, decader_solver_integrate(solver, 0, 1, &y, &hint));
    cr_expect_float_eq(y, sin(1), 1e-4);
    cr_expect_eq(decader_solver_stats(solver)->rejected, 0);
    decader_solver_destroy(solver);
}

static int logistic(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = 1e6 * y[0] * (1 - y[0]);
    return 0;
}

Test(adaptive, does_not_mistake_a_growing_mode_for_a_layer) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 1, .rhs = logistic};
    for (int k = 0; k < IMPLICIT_SOLVERS; k++) {
        decader_solver *solver = solver_at(implicit_solvers[k], &problem, 1e-3, 1e-12);
        double y = 1e-9;
        double hint = 1;
        require_ok(solver, decader_solver_integrate(solver, 0, 1, &y, &hint));
        cr_expect_float_eq(y, 1, 1e-3, "%s", implicit_solvers[k]);
        decader_solver_destroy(solver);
    }
}

/* A source that fades feeds a radical that only meets itself, and follows sqrt(source / 1000). */
static int radical(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = -y[0];
    f[1] = 1e3 + y[0] - 1e3 * y[1] * y[1];
    f[2] = 1e3 * y[1] * y[1];
    return 0;
}

Test(adaptive, is_not_stalled_by_a_stiff_nonlinear_unknown_far_below_atol) {
    const decader_problem problem = {
        .size = sizeof problem, .unknowns = 3, .rhs = radical, .nonnegative = all_nonnegative};
    decader_solver *solver = solver_at("imader max_steps=2000", &problem, 1e-2, 1e4);
    double y[3] = {1e9, 1e3, 0};
    require_ok(solver, decader_solver_integrate(solver, 0, 3600, y, NULL));
    cr_expect_float_eq(y[2], 1e9 + 3.6e6, 1e4);
    decader_solver_destroy(solver);
}

Test(fixed, fails_when_a_step_wrecks_a_nonnegative_state) {
    decader_problem problem = robertson;
    problem.nonnegative = all_nonnegative;
    decader_solver *solver = fixed_solver_from("imader", &problem);
    double y[3] = {1, 0, 0};
    cr_expect_eq(decader_solver_integrate(solver, 0, 93, y, NULL), DECADER_DIVERGED);
    cr_expect_eq(y[0], 1);
    decader_solver_destroy(solver);
}

/* A trace of x is made, and then breeds: x' = 1e-20 + 1e4 x (1 - x), which is 1 well before 0.01.
 */
static int chain_branching(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[1] = 1e-20 * y[0] + 1e4 * y[1] * y[0];
    f[0] = -f[1];
    return 0;
}

Test(adaptive, does_not_leap_over_an_ignition_that_starts_far_below_atol) {
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 2,
                                     .rhs = chain_branching,
                                     .nonnegative = (const bool[]){true, true},
                                     .invariants = (const double[]){1, 1},
                                     .invariant_count = 1};
    for (int index = 0; index < 2; index++) {
        double y[] = {1, 0};
        decader_solver *solver = solver_from(index == 0 ? "imader" : "imdec", &problem);
        require_ok(solver, decader_solver_set_tolerances(solver, 1e-3, 1e-9));
        require_ok(solver, decader_solver_integrate(solver, 0, 100, y, NULL));
        cr_expect_float_eq(y[1], 1, 1e-6);
        decader_solver_destroy(solver);
    }
}

/* y0 starts on a jump of f1, and creeps over it at less than a rounding in any step that is short
 * enough for the jump. */
static int creeping(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = 1e-9;
    f[1] = 1e6 * ((y[0] > 1000 ? 2 : 1) - y[1]);
    return 0;
}

Test(adaptive, creeps_over_a_jump_in_f_by_less_than_a_rounding_a_step) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 2, .rhs = creeping};
    double y[] = {1000, 1};
    decader_solver *solver = solver_from("imader max_steps=300", &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 1e-10, 1e-20));
    require_ok(solver, decader_solver_integrate(solver, 0, 1, y, NULL));
    cr_expect_lt(largest_relative_error(2, y, (const double[]){1000 + 1e-9, 2}), 1e-10);
    decader_solver_destroy(solver);
}
