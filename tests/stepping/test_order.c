#include "support/problems.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>

/* A limit cycle with a closed form: r' = r (1 - r^2), and the angle grows at the rate 1 + t. */
static int cycle_rhs(void *user, double t, const double *y, double *f) {
    (void)user;
    const double growth = 1 - y[0] * y[0] - y[1] * y[1];
    f[0] = growth * y[0] - (1 + t) * y[1];
    f[1] = growth * y[1] + (1 + t) * y[0];
    return 0;
}

static int cycle_jacobian(void *user, double t, const double *y, double *rows) {
    (void)user;
    const double growth = 1 - y[0] * y[0] - y[1] * y[1];
    rows[0] = growth - 2 * y[0] * y[0];
    rows[1] = -2 * y[0] * y[1] - (1 + t);
    rows[2] = -2 * y[0] * y[1] + (1 + t);
    rows[3] = growth - 2 * y[1] * y[1];
    return 0;
}

static const decader_problem cycle = {
    .size = sizeof cycle, .unknowns = 2, .rhs = cycle_rhs, .jacobian = cycle_jacobian};

/* The paper's L2 error, over all steps. */
static double cycle_error(decader_solver *solver, int steps) {
    double y[2] = {0.5, 0};
    double squares = 0;
    require_ok(solver, decader_solver_start(solver, 0, y, INFINITY, 0));
    for (int step = 1; step <= steps; step++) {
        const double t = 4.0 * step / steps;
        const double radius = 1 / sqrt(1 + 3 * exp(-2 * t));
        const double angle = t + t * t / 2;
        require_ok(solver, decader_solver_advance(solver, t, y));
        squares += pow(y[0] - radius * cos(angle), 2) + pow(y[1] - radius * sin(angle), 2);
    }
    return sqrt(squares / (2 * steps));
}

/* Refines the grid until the error nears rounding. The order is the slope between the finest two
 * grids (IMDeC needs small steps), or over all grids where that is steeper, since two terms of the
 * error can cancel on one of them. */
static double measured_order(const char *settings) {
    enum { COARSEST = 12 };
    decader_solver *solver = fixed_solver_from(settings, &cycle);
    const double first = cycle_error(solver, COARSEST);
    double coarse = first;
    double order = NAN;
    for (int steps = COARSEST; steps < 2000; steps += steps / 2) {
        const int finer = steps + steps / 2;
        const double fine = cycle_error(solver, finer);
        if (fine < 1e-13 && !isnan(order)) {
            break;
        }
        order = fmax(log(coarse / fine) / log((double)finer / steps),
                     log(first / fine) / log((double)finer / COARSEST));
        coarse = fine;
    }
    decader_solver_destroy(solver);
    return order;
}

static void expect_orders(const char *method) {
    const char *const families[] = {"radau", "lobatto", "legendre", "equispaced"};
    for (int family = 0; family < 4; family++) {
        for (int order = 2; order <= 8; order++) {
            const int stages_and_sweeps[][2] = {
                {order, order}, {order + 1, order}, {order, order + 2}};
            for (int k = 0; k < 3; k++) {
                char settings[128];
                snprintf(settings, sizeof settings, "%s nodes=%s stages=%d sweeps=%d", method,
                         families[family], stages_and_sweeps[k][0], stages_and_sweeps[k][1]);
                const double found = measured_order(settings);
                cr_expect_geq(found, order - 0.25, "%s: %g", settings, found);
            }
        }
    }
}

Test(order, of_dec_is_at_least_the_lesser_of_nodes_and_sweeps) {
    expect_orders("dec");
}

Test(order, of_ader_is_at_least_the_lesser_of_nodes_and_sweeps) {
    expect_orders("ader");
}

Test(order, of_imdec_is_at_least_the_lesser_of_nodes_and_sweeps) {
    expect_orders("imdec");
}

Test(order, of_imader_is_at_least_the_lesser_of_nodes_and_sweeps) {
    expect_orders("imader");
}

Test(order, is_held_down_by_too_few_sweeps_or_nodes) {
    cr_expect_float_eq(measured_order("ader stages=6 sweeps=2"), 2, 0.1);
    cr_expect_float_eq(measured_order("dec stages=2 sweeps=6"), 2, 0.1);
}

Test(order, of_converged_imader_on_radau_nodes_is_that_of_radau_iia) {
    cr_expect_float_eq(measured_order("imader nodes=radau stages=3 sweeps=10"), 5, 0.1);
}
