#include "support/problems.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define CALLBACK(name)                                                                             \
    static int name(void *user __attribute__((unused)), double t __attribute__((unused)),          \
                    const double *y __attribute__((unused)), double *out)

CALLBACK(scalar_rhs) {
    out[0] = -10 * y[0] * y[0];
    return 0;
}

CALLBACK(scalar_jacobian) {
    out[0] = -20 * y[0];
    return 0;
}

CALLBACK(biomass_rhs) {
    out[0] = -y[0] + 3 * y[1];
    out[1] = -3 * y[1] + 5 * y[2];
    out[2] = -5 * y[2];
    return 0;
}

CALLBACK(biomass_jacobian) {
    const double rows[] = {-1, 3, 0, 0, -3, 5, 0, 0, -5};
    memcpy(out, rows, sizeof rows);
    return 0;
}

void biomass_exact(double t, double *y) {
    y[0] = 150.0 / 8 * (exp(-5 * t) - 2 * exp(-3 * t) + exp(-t));
    y[1] = 25 * (exp(-3 * t) - exp(-5 * t));
    y[2] = 10 * exp(-5 * t);
}

CALLBACK(predation) {
    out[0] = -0.2 * y[0] * y[1];
    out[1] = 0.5 * y[0] * y[1];
    return 0;
}

CALLBACK(predation_jacobian) {
    const double rows[] = {-0.2 * y[1], -0.2 * y[0], 0.5 * y[1], 0.5 * y[0]};
    memcpy(out, rows, sizeof rows);
    return 0;
}

CALLBACK(birth_and_death) {
    out[0] = y[0];
    out[1] = -0.2 * y[1];
    return 0;
}

CALLBACK(lotka_volterra_rhs) {
    predation(user, t, y, out);
    out[0] += y[0];
    out[1] -= 0.2 * y[1];
    return 0;
}

CALLBACK(lotka_volterra_jacobian) {
    predation_jacobian(user, t, y, out);
    out[0] += 1;
    out[3] -= 0.2;
    return 0;
}

CALLBACK(robertson_rhs) {
    out[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
    out[2] = 3e7 * y[1] * y[1];
    out[1] = -out[0] - out[2];
    return 0;
}

CALLBACK(robertson_jacobian) {
    out[0] = -0.04;
    out[1] = 1e4 * y[2];
    out[2] = 1e4 * y[1];
    out[7] = 6e7 * y[1];
    for (int j = 0; j < 3; j++) {
        out[3 + j] = -out[j] - out[6 + j];
    }
    return 0;
}

CALLBACK(prothero_rhs) {
    out[0] = -*(const double *)user * (y[0] - sin(t)) + cos(t);
    return 0;
}

CALLBACK(prothero_jacobian) {
    out[0] = -*(const double *)user;
    return 0;
}

#define DENSE(count, f, df)                                                                        \
    .size = sizeof(decader_problem), .unknowns = (count), .rhs = (f), .jacobian = (df)
const decader_problem scalar_nonlinear = {DENSE(1, scalar_rhs, scalar_jacobian)};
const decader_problem biomass = {DENSE(3, biomass_rhs, biomass_jacobian)};
const decader_problem lotka_volterra = {DENSE(2, lotka_volterra_rhs, lotka_volterra_jacobian)};
const decader_problem lotka_volterra_split = {DENSE(2, predation, predation_jacobian),
                                              .nonstiff_rhs = birth_and_death};
const decader_problem robertson = {DENSE(3, robertson_rhs, robertson_jacobian)};
const decader_problem prothero_robinson = {DENSE(1, prothero_rhs, prothero_jacobian)};
const double robertson_end[3] = {0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050};

void require_ok(const decader_solver *solver, decader_status status) {
    if (status != DECADER_OK) {
        cr_assert_fail("%s: %s", decader_solver_name(solver), decader_solver_message(solver));
    }
}

decader_solver *solver_from(const char *settings, const decader_problem *problem) {
    char words[256];
    char *rest = NULL;
    snprintf(words, sizeof words, "%s", settings);
    decader_solver *solver = NULL;
    const decader_status status =
        decader_solver_create(&solver, strtok_r(words, " ", &rest), problem);
    require_ok(solver, status);
    for (char *key = strtok_r(NULL, "=", &rest); key != NULL; key = strtok_r(NULL, "=", &rest)) {
        require_ok(solver, decader_solver_set_option(solver, key, strtok_r(NULL, " ", &rest)));
    }
    return solver;
}

decader_solver *fixed_solver_from(const char *settings, const decader_problem *problem) {
    decader_solver *solver = solver_from(settings, problem);
    require_ok(solver, decader_solver_set_fixed_steps(solver, true));
    return solver;
}

void take_steps(decader_solver *solver, int count, double end, double *y) {
    require_ok(solver, decader_solver_start(solver, 0, y, INFINITY, 0));
    for (int step = 1; step <= count; step++) {
        require_ok(solver, decader_solver_advance(solver, end * step / count, y));
    }
}

double largest_relative_error(int count, const double *found, const double *expected) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
        const double error = fabs(found[i] - expected[i]) / fabs(expected[i]);
        largest = isnan(error) ? INFINITY : fmax(largest, error);
    }
    return largest;
}
