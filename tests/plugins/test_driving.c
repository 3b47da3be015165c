#include "plugins/conformance.h"

#include <pthread.h>

static const double biomass_start[3] = {0, 0, 10};

CONFORMANCE(describes_itself) {
    decader_solver *solver = solver_from(name, NULL);
    cr_expect_str_eq(decader_solver_name(solver), name);
    cr_expect_str_not_empty(decader_solver_summary(solver));
    const decader_option *option = NULL;
    for (int index = 0; (option = decader_solver_option(solver, index)) != NULL; index++) {
        require_ok(solver, decader_solver_set_option(solver, option->key, option->default_value));
    }
    decader_solver_destroy(solver);
}

CONFORMANCE(advances_to_output_times_without_changing_its_steps) {
    decader_solver *solver = tight_solver(name, &biomass);
    double direct[3] = {0, 0, 10};
    require_ok(solver, decader_solver_integrate(solver, 0, 1, direct, NULL));
    const long long steps = decader_solver_stats(solver)->steps;
    decader_solver_reset_stats(solver);

    double y[3];
    require_ok(solver, decader_solver_start(solver, 0, biomass_start, 1, 0));
    for (int row = 5; row <= 100; row++) {
        require_ok(solver, decader_solver_advance(solver, row / 100.0, y));
        expect_biomass(name, row / 100.0, y);
    }
    cr_expect_eq(decader_solver_stats(solver)->steps, steps, "%s", name);
    cr_expect_lt(largest_relative_error(3, y, direct), 1e-14, "%s", name);
    cr_expect_geq(decader_solver_stats(solver)->rhs_calls, steps, "%s", name);
    decader_solver_destroy(solver);
}

CONFORMANCE(steps_singly_up_to_a_limit_and_interpolates_the_last_step) {
    decader_solver *solver = tight_solver(name, &biomass);
    require_ok(solver, decader_solver_start(solver, 0, biomass_start, INFINITY, 0));
    double y[3];
    for (double t = 0; t < 0.7;) {
        const double before = t;
        require_ok(solver, decader_solver_step(solver, 0.7, &t, y));
        cr_assert(t > before && t <= 0.7, "%s", name);
        if (before > 0.01) {
            expect_biomass(name, t, y);
            require_ok(solver, decader_solver_interpolate(solver, 0.3 * before + 0.7 * t, y));
            expect_biomass(name, 0.3 * before + 0.7 * t, y);
        }
    }
    cr_expect_eq(decader_solver_interpolate(solver, 0.8, y), DECADER_BAD_INPUT);
    cr_expect_eq(decader_solver_interpolate(solver, 0, y), DECADER_BAD_INPUT);
    require_ok(solver, decader_solver_advance(solver, 1.5, y));
    expect_biomass(name, 1.5, y);
    decader_solver_destroy(solver);
}

CONFORMANCE(restarts_cold_with_a_hint) {
    decader_solver *solver = tight_solver(name, &biomass);
    double y[3] = {0, 0, 10};
    double hint = 0;
    for (int interval = 0; interval < 10; interval++) {
        require_ok(solver, decader_solver_integrate(solver, interval / 10.0, (interval + 1) / 10.0,
                                                    y, &hint));
        cr_expect_gt(hint, 0, "%s", name);
    }
    expect_biomass(name, 1, y);
    decader_solver_destroy(solver);
}

CONFORMANCE(takes_a_problem_of_another_size) {
    decader_solver *solver = tight_solver(name, &scalar_nonlinear);
    double single = 1;
    require_ok(solver, decader_solver_integrate(solver, 0, 0.1, &single, NULL));
    cr_expect_float_eq(single, 0.5, 1e-6, "%s", name);
    require_ok(solver, decader_solver_set_problem(solver, &biomass));
    double y[3] = {0, 0, 10};
    require_ok(solver, decader_solver_integrate(solver, 0, 1, y, NULL));
    expect_biomass(name, 1, y);
    decader_solver_destroy(solver);
}

static int fast_decay(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = -0x1p23 * y[0];
    return 0;
}

CONFORMANCE(resolves_steps_below_the_rounding_of_a_late_start) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 1, .rhs = fast_decay};
    decader_solver *solver = tight_solver(name, &problem);
    double y = 1;
    require_ok(solver, decader_solver_integrate(solver, 1e9, nextafter(1e9, 2e9), &y, NULL));
    cr_expect_float_eq(y, exp(-1), 1e-6, "%s", name);
    decader_solver_destroy(solver);
}

/* Seen from a start at -1, the times 0 and 1e-20 are one. */
CONFORMANCE(steps_to_a_time_that_only_the_hosts_clock_can_tell_apart) {
    decader_solver *solver = tight_solver(name, &scalar_nonlinear);
    double t = -1;
    double y = 1;
    require_ok(solver, decader_solver_start(solver, t, &y, 1, 0));
    const double limits[] = {0, 1e-20, 1};
    for (int k = 0; k < 3; k++) {
        while (t < limits[k]) {
            require_ok(solver, decader_solver_step(solver, limits[k], &t, &y));
        }
        cr_expect_eq(t, limits[k], "%s", name);
        require_ok(solver, decader_solver_interpolate(solver, t, &y));
        cr_expect_float_eq(y, 1 / (11 + 10 * t), 1e-6, "%s", name);
    }
    decader_solver_destroy(solver);
}

CONFORMANCE(ignores_a_hint_that_is_too_short_to_use) {
    decader_solver *solver = tight_solver(name, &scalar_nonlinear);
    double y = 1;
    double hint = 1e-320;
    require_ok(solver, decader_solver_integrate(solver, 0, 1, &y, &hint));
    cr_expect_float_eq(y, 1.0 / 11, 1e-6, "%s", name);
    decader_solver_destroy(solver);
}

static int pulse(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)y;
    f[0] = t > 500 && t < 502 ? (t - 500) * (502 - t) : 0;
    return 0;
}

static double pulse_edges(void *user, double t) {
    (void)user;
    return t < 500 ? 500 : t < 502 ? floor(t) + 1 : INFINITY;
}

CONFORMANCE(does_not_leap_over_a_pulse_given_breakpoints_or_a_longest_step) {
    decader_problem problem = {.size = sizeof problem, .unknowns = 1, .rhs = pulse};
    for (int with_breakpoints = 0; with_breakpoints < 2; with_breakpoints++) {
        problem.next_breakpoint = with_breakpoints ? pulse_edges : NULL;
        decader_solver *solver = tight_solver(name, &problem);
        require_ok(solver, decader_solver_set_option(solver, "max_step",
                                                     with_breakpoints ? "none" : "0.5"));
        double y = 1;
        require_ok(solver, decader_solver_integrate(solver, 0, 1000, &y, NULL));
        cr_expect_float_eq(y, 1 + 4.0 / 3, 1e-4, "%s: %.10g", name, y);
        decader_solver_destroy(solver);
    }
}

static int switched_source(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)y;
    f[0] = t >= 500 && t <= 502 ? 1e6 : 0;
    return 0;
}

CONFORMANCE(crosses_a_jump_in_f_at_a_breakpoint) {
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 1,
                                     .rhs = switched_source,
                                     .next_breakpoint = pulse_edges};
    decader_solver *solver = solver_from(name, &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 1e-6, 1e-6));
    double y = 0;
    require_ok(solver, decader_solver_integrate(solver, 0, 1000, &y, NULL));
    cr_expect_float_eq(y, 2e6, 100, "%s: %.10g", name, y);
    decader_solver_destroy(solver);
}

CONFORMANCE(adds_the_nonstiff_part) {
    double whole[2] = {1, 2};
    double split[2] = {1, 2};
    decader_solver *solver = tight_solver(name, &lotka_volterra);
    require_ok(solver, decader_solver_integrate(solver, 0, 5, whole, NULL));
    require_ok(solver, decader_solver_set_problem(solver, &lotka_volterra_split));
    require_ok(solver, decader_solver_integrate(solver, 0, 5, split, NULL));
    const double expected[2] = {8.66029583815600e-02, 9.76573407842371};
    cr_expect_lt(largest_relative_error(2, whole, expected), 1e-5, "%s", name);
    cr_expect_lt(largest_relative_error(2, split, expected), 1e-4, "%s", name);
    decader_solver_destroy(solver);
}

typedef struct job {
    decader_solver *solver;
    double y[3];
    decader_status status;
} job;

static void *run_job(void *argument) {
    job *own = argument;
    for (int repeat = 0; repeat < 5 && own->status == DECADER_OK; repeat++) {
        memcpy(own->y, biomass_start, sizeof own->y);
        own->status = decader_solver_integrate(own->solver, 0, 1, own->y, NULL);
    }
    return NULL;
}

CONFORMANCE(runs_in_two_threads_at_once) {
    job jobs[2] = {{.solver = tight_solver(name, &biomass)},
                   {.solver = tight_solver(name, &biomass)}};
    pthread_t other;
    cr_assert_eq(pthread_create(&other, NULL, run_job, &jobs[0]), 0);
    run_job(&jobs[1]);
    pthread_join(other, NULL);
    cr_expect_eq(largest_relative_error(3, jobs[0].y, jobs[1].y), 0, "%s", name);
    for (int k = 0; k < 2; k++) {
        require_ok(jobs[k].solver, jobs[k].status);
        expect_biomass(name, 1, jobs[k].y);
        decader_solver_destroy(jobs[k].solver);
    }
}
