#include "support/problems.h"

#include <criterion/criterion.h>
#include <decader/events.h>
#include <decader/sensitivity.h>
#include <math.h>

/* Robertson's reactions, with the logarithms of their three constants as parameters. */
static int influences(void *user, double t, const double *y, double *out) {
    const double *k = user;
    const double rates[] = {k[0] * y[0], k[1] * y[1] * y[1], k[2] * y[1] * y[2]};
    (void)t;
    for (int j = 0; j < 3; j++) {
        out[2 * j] = -rates[j];
        out[2 * j + 1] = rates[j];
    }
    return 0;
}

static const int starts[] = {0, 2, 4, 6};
static const int rows[] = {0, 1, 1, 2, 1, 0};

static int rhs(void *user, double t, const double *y, double *f) {
    double terms[6];
    influences(user, t, y, terms);
    f[0] = f[1] = f[2] = 0;
    for (int entry = 0; entry < 6; entry++) {
        f[rows[entry]] += terms[entry];
    }
    return 0;
}

static int half_gone(void *user, double t, const double *y, double *out) {
    (void)user;
    (void)t;
    *out = y[0] - 0.5;
    return 0;
}

typedef struct reactions {
    double k[3];
    decader_parameter_jacobian parameters;
    decader_solver *solver;
} reactions;

static void set_up(reactions *self, const char *settings, double rtol) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 3, self->k, rhs};
    const decader_events events = {.size = sizeof events, .count = 1, .functions = half_gone};
    self->parameters =
        (decader_parameter_jacobian){sizeof self->parameters, 3, starts, rows, self->k, influences};
    self->solver = solver_from(settings, &problem);
    require_ok(self->solver, decader_solver_set_tolerances(self->solver, rtol, 1e-20));
    require_ok(self->solver, decader_solver_set_events(self->solver, &events));
}

/* The end state, then the time of the event. */
static void outputs_with(int j, double factor, double *out) {
    reactions plain = {.k = {0.04, 3e7, 1e4}};
    plain.k[j] *= factor;
    set_up(&plain, "imader", 1e-12);
    out[0] = 1;
    out[1] = out[2] = 0;
    cr_assert_eq(decader_solver_integrate(plain.solver, 0, 1e5, out, NULL), DECADER_EVENT);
    out[3] = decader_solver_event(plain.solver, NULL);
    require_ok(plain.solver, decader_solver_advance(plain.solver, 1e5, out));
    decader_solver_destroy(plain.solver);
}

Test(sensitivity, of_the_end_state_and_of_an_event_match_central_differences) {
    const char *settings[] = {"imader", "imdec", "imader stages=3", "imader stages=9"};
    for (size_t index = 0; index < sizeof settings / sizeof *settings; index++) {
        reactions self = {.k = {0.04, 3e7, 1e4}};
        set_up(&self, settings[index], 1e-7);
        double y[4] = {1, 0, 0};
        double found[4][3];
        const decader_sensitivities wanted = {sizeof wanted, 3, NULL, found[0], &y[3], found[3]};
        require_ok(self.solver,
                   decader_solver_sensitivities(self.solver, 0, 1e5, y, &self.parameters, &wanted));
        for (int j = 0; j < 3; j++) {
            double above[4];
            double below[4];
            outputs_with(j, exp(1e-4), above);
            outputs_with(j, exp(-1e-4), below);
            for (int k = 0; k < 4; k++) {
                const double expected = (above[k] - below[k]) / 2e-4;
                cr_expect_float_eq(y[k], above[k], 1e-3 * y[k]);
                cr_expect_float_eq(found[k][j], expected, 2e-5 * fabs(expected),
                                   "%s, output %d, parameter %d: %.9g for %.9g", settings[index], k,
                                   j, found[k][j], expected);
            }
        }
        decader_solver_destroy(self.solver);
    }
}

Test(sensitivity, of_a_plain_decay_is_the_closed_form_and_a_missing_event_is_nan) {
    reactions self = {.k = {0.1, 0, 0}};
    set_up(&self, "imader", 1e-9);
    double y[3] = {1, 0, 0};
    double state[3];
    double event[3];
    double time = 0;
    const decader_sensitivities wanted = {sizeof wanted, 1, (const int[]){1}, state, &time, event};
    require_ok(self.solver, decader_solver_sensitivities(self.solver, 1e6, 1e6 + 3, y,
                                                         &self.parameters, &wanted));
    cr_expect_float_eq(state[0], 0.3 * exp(-0.3), 1e-9);
    cr_expect(state[1] == 0 && isnan(time) && isnan(event[0]));
    decader_solver_destroy(self.solver);
}

Test(sensitivity, is_refused_on_other_nodes_or_for_an_unknown_that_is_not_there) {
    reactions self = {.k = {1, 1, 1}};
    double y[3] = {1, 0, 0};
    double state[3];
    const decader_sensitivities wanted = {sizeof wanted, 1, (const int[]){3}, state, NULL, NULL};
    set_up(&self, "imader", 1e-6);
    cr_expect_eq(decader_solver_sensitivities(self.solver, 0, 1, y, &self.parameters, &wanted),
                 DECADER_BAD_INPUT);
    require_ok(self.solver, decader_solver_set_option(self.solver, "nodes", "lobatto"));
    cr_expect_eq(decader_solver_sensitivities(self.solver, 0, 1, y, &self.parameters, &wanted),
                 DECADER_UNSUPPORTED);
    decader_solver_destroy(self.solver);
}
