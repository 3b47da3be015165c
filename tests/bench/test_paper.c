#include "../../bench/paper/trial.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static ode_trial trial;

static void run_robertson(const char *solver, time_grid grid) {
    trial_run(&trial, &robertson, (ode_method){solver, "lobatto", 3}, &grid);
}

/* `expected` has two digits, the second of which counts `unit`. */
static void expect_robertson_error(const char *solver, time_grid grid, double expected,
                                   double unit) {
    run_robertson(solver, grid);
    cr_assert_eq(trial.status, DECADER_OK, "%s", trial.message);
    double error = trial_robertson_error(&trial);
    cr_expect_float_eq(error, expected, unit / 2, "%s, %d steps: %g", solver, grid.steps, error);
}

/* The four errors come from an independent NumPy implementation. */
Test(paper, robertson_errors_on_the_log_spaced_grid_are_the_known_ones) {
    expect_robertson_error("imdec", log_grid(30, 1e-6, 1e11), 2.8e-2, 1e-3);
    expect_robertson_error("imader", log_grid(30, 1e-6, 1e11), 3.4e-3, 1e-4);
}

Test(paper, robertson_errors_on_the_doubling_grid_are_the_known_ones) {
    time_grid grid = doubling_grid(1e-6, 1e11);
    cr_assert_eq(grid.steps, 57);
    expect_robertson_error("imdec", grid, 5.8e-3, 1e-4);
    expect_robertson_error("imader", grid, 4.6e-4, 1e-5);
}

Test(paper, explicit_schemes_fail_cleanly_on_robertson) {
    for (int i = 0; i < 4; i++) {
        time_grid grid = i < 2 ? log_grid(30, 1e-6, 1e11) : doubling_grid(1e-6, 1e11);
        run_robertson(i % 2 ? "ader" : "dec", grid);
        cr_assert_eq(trial.status, DECADER_DIVERGED);
        cr_expect_not_null(strstr(trial.message, "imader"), "%s", trial.message);
        cr_expect_lt(grid.times[trial.steps_done], 10);
        for (int species = 0; species < 3; species++) {
            cr_expect(isfinite(trial.states[trial.steps_done + 1].y[species]));
        }
    }
}

static ode_state reference_at_end(const ode_problem *problem) {
    ode_state states[2];
    cr_assert_eq(problem->reference(1, (double[]){0, problem->end}, states), DECADER_OK);
    return states[1];
}

Test(paper, robertson_reference_ends_at_the_value_of_the_bari_test_set) {
    cr_expect_float_eq(reference_at_end(&robertson).y[0] / 0.2083340149701255e-7, 1, 1e-9);
}

/* SciPy's DOP853 at rtol 1e-13. */
Test(paper, lotka_volterra_reference_agrees_with_scipy) {
    ode_state end = reference_at_end(&lotka_volterra);
    cr_expect_float_eq(end.y[0], 0.08660295838155559, 1e-11);
    cr_expect_float_eq(end.y[1], 9.765734078423757, 1e-11);
}

Test(paper, every_convergence_problem_shows_fourth_order_against_its_reference) {
    const ode_problem *problems[] = {&scalar_linear, &scalar_nonlinear, &biomass, &lotka_volterra};
    for (int i = 0; i < 4; i++) {
        double errors[2];
        for (int level = 0; level < 2; level++) {
            time_grid grid = even_grid(64 << level, problems[i]->end);
            trial_run(&trial, problems[i], (ode_method){"ader", "legendre", 4}, &grid);
            cr_assert_eq(trial.status, DECADER_OK, "%s", trial.message);
            errors[level] = trial_l2_error(&trial, problems[i]->unknowns);
        }
        cr_expect_float_eq(log2(errors[0] / errors[1]), 4, 0.2, "problem %d", i);
    }
}

Test(paper, l2_error_is_the_root_mean_square_over_steps_and_unknowns) {
    trial = (ode_trial){.steps_done = 2, .states = {{{9, 9}}, {{1, 1}}, {{3, 5}}}};
    cr_expect_float_eq(trial_l2_error(&trial, 2), 3, 1e-15);
}
