#include "plugins/conformance.h"

#include <decader/events.h>

static const double pi = 3.14159265358979323846;
static const double circle_start[2] = {0, 1};

/* y = (sin t, cos t) */
static int circle_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = y[1];
    out[1] = -y[0];
    return 0;
}

static const decader_problem circle = {.size = sizeof circle, .unknowns = 2, .rhs = circle_rhs};

/* sin t against two levels, and the time against a third. */
static int levels_reached(void *user, double t, const double *y, double *out) {
    const double *levels = user;
    out[0] = y[0] - levels[0];
    out[1] = y[0] - levels[1];
    out[2] = t - levels[2];
    return levels[0] > 5 && t > 1 ? -7 : 0;
}

static decader_solver *watching(const char *name, double *levels, const int *directions) {
    decader_solver *solver = tight_solver(name, &circle);
    const decader_events events = {sizeof events, 3, levels, levels_reached, directions};
    require_ok(solver, decader_solver_set_events(solver, &events));
    require_ok(solver, decader_solver_start(solver, 0, circle_start, INFINITY, 0));
    return solver;
}

static void expect_event(decader_solver *solver, double until, double time, int function, int sign,
                         double *y) {
    const char *name = decader_solver_name(solver);
    cr_assert_eq(decader_solver_advance(solver, until, y), DECADER_EVENT, "%s at %g", name, time);
    int crossings[3];
    cr_expect_float_eq(decader_solver_event(solver, crossings), time, 2e-4, "%s at %g", name, time);
    for (int i = 0; i < 3; i++) {
        cr_expect_eq(crossings[i], i == function ? sign : 0, "%s at %g", name, time);
    }
}

CONFORMANCE(finds_close_roots_in_order_and_to_rounding) {
    double levels[3] = {0.5001, 0.5, 99};
    decader_solver *solver = watching(name, levels, NULL);
    double y[2];
    expect_event(solver, 3, pi / 6, 1, 1, y);
    cr_expect(y[0] >= 0.5 && y[0] < 0.5 + 1e-14, "%s: %.17g", name, y[0]);
    expect_event(solver, 3, asin(0.5001), 0, 1, y);
    expect_event(solver, 3, pi - asin(0.5001), 0, -1, y);
    expect_event(solver, 3, 5 * pi / 6, 1, -1, y);
    cr_expect(y[0] <= 0.5 && y[0] > 0.5 - 1e-14, "%s: %.17g", name, y[0]);
    require_ok(solver, decader_solver_advance(solver, 3, y));

    const long long steps = decader_solver_stats(solver)->steps;
    require_ok(solver, decader_solver_set_events(solver, NULL));
    require_ok(solver, decader_solver_start(solver, 0, circle_start, INFINITY, 0));
    double undisturbed[2];
    require_ok(solver, decader_solver_advance(solver, 3, undisturbed));
    cr_expect_eq(decader_solver_stats(solver)->steps, 2 * steps, "%s", name);
    cr_expect_float_eq(y[0], undisturbed[0], 1e-13, "%s", name);
    decader_solver_destroy(solver);
}

CONFORMANCE(finds_a_crossing_and_its_return_within_one_step) {
    double levels[3] = {0.99, 2, 99};
    decader_solver *solver = watching(name, levels, NULL);
    double y[2];
    for (int turn = 0; turn < 3; turn++) {
        expect_event(solver, 20, 2 * pi * turn + asin(0.99), 0, 1, y);
        expect_event(solver, 20, 2 * pi * turn + pi - asin(0.99), 0, -1, y);
    }
    decader_solver_destroy(solver);
}

CONFORMANCE(heeds_directions_and_ignores_a_zero_at_the_start) {
    double levels[3] = {0, 0.5, 0};
    decader_solver *solver = watching(name, levels, (const int[]){0, -1, 0});
    double y[2];
    expect_event(solver, 7, 5 * pi / 6, 1, -1, y);
    expect_event(solver, 7, pi, 0, -1, y);
    require_ok(solver, decader_solver_start(solver, pi, y, 7, 0));
    expect_event(solver, 7, 2 * pi, 0, 1, y);
    require_ok(solver, decader_solver_advance(solver, 7, y));
    decader_solver_destroy(solver);
}

CONFORMANCE(reports_a_root_at_an_output_or_stop_time_once) {
    double levels[3] = {2, 2, 0.7};
    decader_solver *solver = watching(name, levels, NULL);
    for (int stops = 0; stops < 2; stops++) {
        double y[2];
        require_ok(solver, decader_solver_start(solver, 0.1, circle_start, stops ? 0.7 : 9, 0));
        require_ok(solver, decader_solver_advance(solver, nextafter(0.7, 0), y));
        expect_event(solver, 0.7, 0.7, 2, 1, y);
        cr_expect_eq(decader_solver_event(solver, NULL), 0.7, "%s", name);
        require_ok(solver, decader_solver_advance(solver, 0.7, y));
        require_ok(solver, decader_solver_advance(solver, stops ? 0.7 : 1, y));
    }
    decader_solver_destroy(solver);
}

CONFORMANCE(resolves_a_root_more_finely_than_a_late_clock) {
    double levels[3] = {0.5, 2, 0};
    decader_solver *solver = watching(name, levels, NULL);
    require_ok(solver, decader_solver_start(solver, 1e11, circle_start, INFINITY, 0));
    double y[2];
    expect_event(solver, 1e11 + 1, 1e11 + pi / 6, 0, 1, y);
    cr_expect_float_eq(y[0], 0.5, 1e-14, "%s", name);
    require_ok(solver, decader_solver_advance(solver, 1e11 + 1, y));
    decader_solver_destroy(solver);
}

CONFORMANCE(single_steps_pause_at_events_and_then_finish) {
    double levels[3] = {0.5001, 0.5, 1 - 1e-9};
    decader_solver *solver = watching(name, levels, NULL);
    int events = 0;
    int ends = 0;
    for (double t = 0; t < 1;) {
        const double before = t;
        double y[2];
        const decader_status status = decader_solver_step(solver, 1, &t, y);
        cr_assert(t > before && (status == DECADER_OK || status == DECADER_EVENT), "%s", name);
        cr_expect_float_eq(y[0], sin(t), 1e-5, "%s", name);
        events += status == DECADER_EVENT;
        ends += status == DECADER_OK;
    }
    cr_expect_eq(events, 3, "%s", name);
    cr_expect_eq(ends, decader_solver_stats(solver)->steps, "%s", name);
    decader_solver_destroy(solver);
}

Test(events, that_are_set_late_apply_from_the_last_output) {
    double levels[3] = {2, 2, 1 - 1e-6};
    decader_solver *solver = watching("imader", levels, (const int[]){0, 0, -1});
    double y[2];
    require_ok(solver, decader_solver_advance(solver, 1, y));
    levels[0] = sin(1 + 1e-4);
    const decader_events events = {sizeof events, 3, levels, levels_reached, NULL};
    require_ok(solver, decader_solver_set_events(solver, &events));
    expect_event(solver, 2, 1 + 1e-4, 0, 1, y);
    decader_solver_destroy(solver);
}

Test(events, fail_with_a_cause) {
    double levels[3] = {6, 2, 99};
    decader_solver *solver = watching("imader", levels, NULL);
    double y[2] = {0, 1};
    cr_expect_eq(decader_solver_advance(solver, 2, y), DECADER_CALLBACK_FAILED);
    cr_expect_not_null(strstr(decader_solver_message(solver), "returned -7"));
    cr_expect_float_eq(y[0], sin(decader_solver_time(solver)), 1e-6);
    levels[1] = NAN;
    cr_expect_eq(decader_solver_integrate(solver, 0, 1, y, NULL), DECADER_CALLBACK_FAILED);
    cr_expect_not_null(strstr(decader_solver_message(solver), "function 1 is not a number"));
    const decader_events askew = {sizeof askew, 1, levels, levels_reached, (const int[]){2}};
    cr_expect_eq(decader_solver_set_events(solver, &askew), DECADER_BAD_INPUT);
    cr_expect_eq(decader_solver_set_breakpoints(solver, 2, levels), DECADER_BAD_INPUT);
    decader_solver_destroy(solver);
}

/* y' = 1 for a millionth after t = 3 and after t = 5; the problem knows only of the first. */
static int pulses_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)y;
    out[0] = (t >= 3 && t < 3 + 1e-6) || (t >= 5 && t < 5 + 1e-6);
    return 0;
}

static double first_pulse(void *user, double t) {
    (void)user;
    return t < 3 ? 3 : t < 3 + 1e-6 ? 3 + 1e-6 : INFINITY;
}

static void count_start(void *starts) {
    ++*(int *)starts;
}

CONFORMANCE(merges_the_hosts_breakpoints_with_the_problems) {
    int starts = 0;
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 1,
                                     .user = &starts,
                                     .rhs = pulses_rhs,
                                     .next_breakpoint = first_pulse,
                                     .before_start = count_start};
    decader_solver *solver = tight_solver(name, &problem);
    const double times[] = {5 + 1e-6, 3, -1, 5, 5, nextafter(3, 4), 80};
    require_ok(solver, decader_solver_set_breakpoints(solver, 7, times));
    double y = 0;
    require_ok(solver, decader_solver_start(solver, 0, &y, 10, 0));
    require_ok(solver, decader_solver_set_breakpoints(solver, 0, NULL));
    require_ok(solver, decader_solver_advance(solver, 10, &y));
    cr_expect_float_eq(y, 2e-6, 1e-10, "%s: %g", name, y);
    require_ok(solver, decader_solver_integrate(solver, 0, 10, &y, NULL));
    cr_expect_float_eq(y, 3e-6, 1e-10, "%s: %g", name, y);
    cr_expect_eq(starts, 2, "%s", name);
    decader_solver_destroy(solver);
}
