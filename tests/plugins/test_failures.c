#include "plugins/conformance.h"

/* y' = -y, with trouble after t = 0.5. */
typedef struct trouble {
    int returned;
    int times_left;
    double value;
} trouble;

static int troubled_decay(void *user, double t, const double *y, double *f) {
    trouble *plan = user;
    f[0] = -y[0];
    if (t > 0.5 && plan->times_left > 0) {
        plan->times_left--;
        f[0] = plan->value;
        return plan->returned;
    }
    return 0;
}

static int decay_jacobian(void *user, double t, const double *y, double *jacobian) {
    (void)user;
    (void)t;
    (void)y;
    jacobian[0] = -1;
    return 0;
}

/* Whatever happens, the state must be good at the solver's time, and the solver usable again. */
static decader_status run_into(const char *name, trouble plan) {
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 1,
                                     .user = &plan,
                                     .rhs = troubled_decay,
                                     .jacobian = decay_jacobian};
    decader_solver *solver = tight_solver(name, &problem);
    double y = 1;
    const decader_status status = decader_solver_integrate(solver, 0, 1, &y, NULL);
    cr_expect_float_eq(y, exp(-decader_solver_time(solver)), 1e-5, "%s", name);
    if (status != DECADER_OK) {
        cr_expect_not_null(strstr(decader_solver_message(solver), "at t = "), "%s", name);
        cr_expect_lt(decader_solver_time(solver), 0.51, "%s", name);
        cr_expect_eq(decader_solver_advance(solver, 1, &y), DECADER_BAD_INPUT);
    }
    plan.times_left = 0;
    y = 1;
    require_ok(solver, decader_solver_integrate(solver, 0, 1, &y, NULL));
    cr_expect_float_eq(y, exp(-1), 1e-5, "%s", name);
    decader_solver_destroy(solver);
    return status;
}

CONFORMANCE(recovers_when_a_callback_asks_for_a_shorter_step) {
    cr_expect_eq(run_into(name, (trouble){1, 2, NAN}), DECADER_OK, "%s", name);
}

CONFORMANCE(gives_up_when_a_callback_keeps_asking) {
    cr_expect_neq(run_into(name, (trouble){1, 1 << 30, NAN}), DECADER_OK, "%s", name);
}

CONFORMANCE(stops_when_a_callback_fails) {
    cr_expect_eq(run_into(name, (trouble){-1, 1, 0}), DECADER_CALLBACK_FAILED, "%s", name);
}

CONFORMANCE(never_calls_a_nan_a_success) {
    cr_expect_neq(run_into(name, (trouble){0, 1 << 30, NAN}), DECADER_OK, "%s", name);
}

static int runaway(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    f[0] = -0.1 * y[0];
    f[1] = y[1] * y[1];
    return 0;
}

CONFORMANCE(reports_a_blow_up_with_its_time) {
    const decader_problem problem = {.size = sizeof problem, .unknowns = 2, .rhs = runaway};
    decader_solver *solver = solver_from(name, &problem);
    double y[2] = {1, 1};
    cr_expect_neq(decader_solver_integrate(solver, 0, 2, y, NULL), DECADER_OK, "%s", name);
    cr_expect_float_eq(decader_solver_time(solver), 1, 1e-3, "%s", name);
    int culprit = -1;
    decader_solver_culprits(solver, 1, &culprit);
    cr_expect_neq(culprit, 0, "%s", name);
    decader_solver_destroy(solver);
}

CONFORMANCE(stops_at_max_steps) {
    decader_solver *solver = tight_solver(name, &lotka_volterra);
    require_ok(solver, decader_solver_set_option(solver, "max_steps", "5"));
    double y[2] = {1, 2};
    cr_expect_eq(decader_solver_integrate(solver, 0, 100, y, NULL), DECADER_TOO_MANY_STEPS);
    cr_expect_eq(decader_solver_stats(solver)->steps, 5, "%s", name);
    decader_solver_destroy(solver);
}
