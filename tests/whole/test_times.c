/* Forcing and late starts in batches, events and sensitivities, against closed forms. */
#include "whole/host.h"

#include <decader/events.h>
#include <decader/sensitivity.h>

TestSuite(times, .init = fixture_start, .fini = fixture_finish);

enum { CELLS = 9, DAY = 86400 };

/* Each cell starts `spacing` later than the last, and A falls to exp(-exponent). */
static void expect_batch(double from, double spacing, double length, double exponent) {
    decader_solver *solver = solver_at(1e-7);
    double y[CELLS][2], starts[CELLS], ends[CELLS], hints[CELLS];
    decader_cells cells = fresh_cells(y, CELLS);
    cells.from = (decader_array){starts, 1, 0};
    cells.to = (decader_array){ends, 1, 0};
    cells.step_hint = (decader_array){hints, 1, 0};
    for (int cell = 0; cell < CELLS; cell++) {
        starts[cell] = from + cell * spacing;
        ends[cell] = starts[cell] + length;
        hints[cell] = length;
    }
    require_batch(solver, 0, 0, &cells);
    for (int cell = 0; cell < CELLS; cell++) {
        expect_close(y[cell][0], exp(-exponent), 1e-5);
    }
    decader_solver_destroy(solver);
}

/* Steps of many days could put every stage at night. KPP's sun is (1 + cos(pi s^2)) / 2 for 15
 * hours, so a day has 27000 (1 + C(sqrt 2) / sqrt 2) seconds of it, with Fresnel's integral C. */
Test(times, no_cell_of_a_batch_sleeps_through_a_day) {
    const double sunshine = 27000 * (1 + 0.5288915951112465 / sqrt(2));
    load_text(TWO_SPECIES "#EQUATIONS A + hv = B : 1e-5 * SUN;");
    expect_batch(0, 9000, 3 * DAY, 3e-5 * sunshine);
    expect_batch(1e9, 9000, 3 * DAY, 3e-5 * sunshine);
}

/* A pulse with an area of 1, that begins with a jump and ends with a corner. */
static void load_pulse(void) {
    write_text("m.kpp", TWO_SPECIES "#EQUATIONS A = B : pulse;");
    write_text("pulse.csv", "time,pulse\n0,0\n1000000500,0\n1000000500,2\n1000000501,0\n2e9,0\n");
    const decader_source source = {
        .size = sizeof source, .file = "m.kpp", .inputs = (const char *[]){"pulse.csv", NULL}};
    cr_assert_eq(decader_mechanism_create_from(&fixture.mechanism, &source), DECADER_OK);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    renew_problem();
}

Test(times, no_cell_of_a_batch_misses_a_late_pulse_in_an_input) {
    load_pulse();
    expect_batch(1e9, 62.5, 1000, 1);
}

Test(times, a_late_batch_takes_steps_below_the_resolution_of_its_clock) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : 2097152;");
    expect_batch(1e9, 1, 0x1p-20, 2);
}

static int half_is_left(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    *out = y[0] - 0.5;
    return 0;
}

typedef struct study {
    double y[2];
    double of_state;
    double event_time;
    double of_event;
} study;

static study run_study(double from, double to) {
    study found = {.y = {1, 0}};
    const decader_parameter_jacobian *parameters = NULL;
    cr_assert_eq(decader_reactor_exact_problem(fixture.reactor, &fixture.problem, &parameters),
                 DECADER_OK);
    decader_solver *solver = solver_at(1e-8);
    const decader_events events = {.size = sizeof events, .count = 1, .functions = half_is_left};
    const decader_sensitivities wanted = {.size = sizeof wanted,
                                          .count = 1,
                                          .state = &found.of_state,
                                          .event_time = &found.event_time,
                                          .event = &found.of_event};
    cr_assert_eq(decader_solver_set_events(solver, &events), DECADER_OK);
    const decader_status status =
        decader_solver_sensitivities(solver, from, to, found.y, parameters, &wanted);
    cr_assert_eq(status, DECADER_OK, "%s", decader_solver_message(solver));
    decader_solver_destroy(solver);
    return found;
}

/* A = exp(-k t), and the clock has steps of 1.2e-7. */
Test(times, an_event_and_its_sensitivity_hold_at_a_late_start) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : 4;");
    const study found = run_study(1e9, 1e9 + 0.5);
    expect_close(found.of_state, -2 * exp(-2), 1e-6);
    expect_close(found.event_time - 1e9, log(2) / 4, 1e-6);
    expect_close(found.of_event, -log(2) / 4, 1e-5);
}

/* In the pulse A = exp(-k (1 - u^2)), where u is the time that is left of it. */
Test(times, sensitivities_go_back_through_a_late_pulse) {
    load_pulse();
    const study found = run_study(1e9, 1e9 + 1000);
    const double left = sqrt(1 - log(2));
    expect_close(found.of_state, -exp(-1), 1e-5);
    expect_close(found.event_time - 1000000500, 1 - left, 1e-5);
    expect_close(found.of_event, -log(2) / (2 * left), 1e-5);
}
