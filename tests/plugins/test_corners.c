/* A host's f is a black box: nobody announces its corners, pulses or roots. */
#include "plugins/conformance.h"

#include <decader/events.h>

typedef struct forcing {
    double (*source)(double t);
    double rate;
} forcing;

static int forced_decay(void *user, double t, const double *y, double *f) {
    const forcing *self = user;
    f[0] = self->source(t) - self->rate * y[0];
    return 0;
}

static decader_solver *forced_solver(const char *name, forcing *given, double rtol) {
    const decader_problem problem = {
        .size = sizeof problem, .unknowns = 1, .user = given, .rhs = forced_decay};
    decader_solver *solver = solver_from(name, &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, 1e-12));
    return solver;
}

/* y(end) from y(0) = 1, by way of equally spaced outputs. */
static double run_to(decader_solver *solver, double start, double end, int outputs) {
    double y = 1;
    require_ok(solver, decader_solver_start(solver, start, &y, end, 0));
    for (int k = 1; k <= outputs; k++) {
        require_ok(solver, decader_solver_advance(solver, start + (end - start) * k / outputs, &y));
    }
    return y;
}

static double none(double t) {
    (void)t;
    return 0;
}

static double sun(double t) {
    return fmax(0, sin(t));
}

CONFORMANCE(finds_every_sunrise) {
    for (int digits = 3; digits <= 7; digits += 2) {
        const double rtol = pow(10, -digits);
        decader_solver *solver = forced_solver(name, &(forcing){sun, 0}, rtol);
        for (int hour = 0; hour < 6; hour++) {
            const double y = run_to(solver, hour, hour + 20 * acos(-1), 240);
            cr_expect_float_eq(y, 21, 21 * (strcmp(name, "cvode") == 0 ? 100 : 20) * rtol,
                               "%s at %g: %.9g", name, rtol, y);
        }
        decader_solver_destroy(solver);
    }
}

static double dose(double t) {
    return fmod(t, 24) > 22.5 ? 2 : 0;
}

CONFORMANCE(finds_doses_as_long_as_the_time_between_outputs) {
    decader_solver *solver = forced_solver(name, &(forcing){dose, 0}, 1e-6);
    cr_expect_float_eq(run_to(solver, 0, 241, 241), 31, 1e-3, "%s", name);
    cr_expect_float_eq(run_to(solver, 24e7, 24e7 + 241, 241), 31, 1e-3, "%s", name);
    decader_solver_destroy(solver);
}

static double flash(double t) {
    return exp(-(t - 70) * (t - 70) / 0.01);
}

CONFORMANCE(finds_a_smooth_pulse_at_the_resolution_given) {
    decader_solver *solver = forced_solver(name, &(forcing){flash, 0}, 1e-8);
    require_ok(solver, decader_solver_set_option(solver, "resolution", "0.2"));
    cr_expect_float_eq(run_to(solver, 0, 100, 1), 1 + 0.1 * sqrt(acos(-1)), 1e-5, "%s", name);
    decader_solver_destroy(solver);
}

/* The steps of a search, and those without one. */
static void count_steps(const char *name, forcing given, double start, double end,
                        long long steps[2]) {
    for (int announced = 0; announced < 2; announced++) {
        decader_solver *solver = forced_solver(name, &given, 1e-6);
        require_ok(solver,
                   decader_solver_set_option(solver, "corners", announced ? "announced" : "auto"));
        run_to(solver, start, end, 1);
        steps[announced] =
            decader_solver_stats(solver)->steps + decader_solver_stats(solver)->rejected;
        decader_solver_destroy(solver);
    }
}

static double wave(double t) {
    return 2 + sin(1.1 * t);
}

CONFORMANCE(takes_the_same_steps_if_f_is_smooth) {
    long long steps[2];
    count_steps(name, (forcing){none, 1}, 0, 20, steps);
    cr_expect_eq(steps[0], steps[1], "%s", name);
    count_steps(name, (forcing){wave, 1}, 0, 20, steps);
    cr_expect_eq(steps[0], steps[1], "%s", name);
    count_steps(name, (forcing){wave, 1}, 1e9, 1e9 + 20, steps);
    cr_expect_eq(steps[0], steps[1], "%s", name);
}

static double coarse_wave(double t) {
    return 1e6 * (float)wave(t);
}

Test(corners, rounding_in_a_stiff_unknown_is_no_reason_for_short_steps) {
    long long steps[2];
    count_steps("imader", (forcing){coarse_wave, 1e6}, 0, 20, steps);
    cr_expect_lt(steps[0], 3 * steps[1] + 20, "%lld and %lld", steps[0], steps[1]);
}

static double never(void *user, double t) {
    (void)user, (void)t;
    return INFINITY;
}

Test(corners, a_problem_that_announces_them_pays_for_no_samples) {
    long long calls[3];
    const char *const settings[] = {"imader corners=announced", "imader", "imader corners=search"};
    decader_problem problem = robertson;
    problem.next_breakpoint = never;
    for (int k = 0; k < 3; k++) {
        decader_solver *solver = solver_from(settings[k], &problem);
        require_ok(solver, decader_solver_integrate(solver, 0, 1e5, (double[]){1, 0, 0}, NULL));
        calls[k] = decader_solver_stats(solver)->rhs_calls;
        cr_expect_eq(decader_solver_stats(solver)->search_calls, calls[k] - calls[0]);
        decader_solver_destroy(solver);
    }
    cr_expect_eq(calls[1], calls[0]);
    cr_expect(calls[2] > calls[0] && calls[2] < 2 * calls[0], "%lld, %lld", calls[2], calls[0]);
}

typedef struct watched {
    int which;
    double level;
} watched;

/* A switch in time or in the state, a sine, or a level that the host moves. */
static int pick_function(void *user, double t, const double *y, double *g) {
    const watched *self = user;
    const double values[] = {sin(0.2 * acos(-1) * t) > 0.9 ? 1 : -1,
                             fmod(-log(y[0]), 1) > 0.7 ? 1 : -1, sin(t), y[0] - self->level};
    g[0] = values[self->which];
    return 0;
}

CONFORMANCE(finds_the_roots_inside_long_steps) {
    const int expected[4] = {20, 19, 31, 14};
    for (int which = 0; which < 4; which++) {
        double y = 1;
        int found = 0;
        decader_solver *solver = forced_solver(name, &(forcing){none, 0.1}, 1e-6);
        watched function = {which, 0.5};
        const decader_events events = {sizeof events, 1, &function, pick_function, NULL};
        require_ok(solver, decader_solver_set_events(solver, &events));
        require_ok(solver, decader_solver_start(solver, 0, &y, 99.5, 0));
        for (; decader_solver_advance(solver, 99.5, &y) == DECADER_EVENT; found++) {
            function.level /= 2;
        }
        cr_expect_eq(found, expected[which], "%s: %d roots of function %d", name, found, which);
        decader_solver_destroy(solver);
    }
}

/* y = 1 / (1e6 - t) until it levels off at 1e12, within 1e-12 of that time. The logarithm of y is
 * the unknown. */
static int runaway(void *user, double t, const double *y, double *f) {
    (void)user, (void)t;
    f[0] = exp(y[0]) * (1 - exp(y[0]) / 1e12);
    return 0;
}

Test(origin, moves_for_a_runaway_under_the_spacing_of_the_time) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 1, .rhs = runaway};
    const char *const names[] = {"imader", "imdec"};
    for (int k = 0; k < 2; k++) {
        decader_solver *solver = tight_solver(names[k], &problem);
        double y = log(1e-6);
        require_ok(solver, decader_solver_start(solver, 0, &y, 2e6, 0));
        require_ok(solver, decader_solver_advance(solver, 0.999e6, &y));
        cr_expect_float_eq(y, log(1e-3), 1e-3);
        require_ok(solver, decader_solver_advance(solver, 1.001e6, &y));
        cr_expect_float_eq(y, log(1e12), 1e-6);
        decader_solver_destroy(solver);
    }
}
