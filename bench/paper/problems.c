#include "problems.h"

#include "pde/robertson.h"

#include <math.h>
#include <string.h>

/* y' = 10 y */

static int linear_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = 10 * y[0];
    return 0;
}

static int linear_jacobian(void *user, double t, const double *y, double *out) {
    (void)user, (void)t, (void)y;
    out[0] = 10;
    return 0;
}

static decader_status linear_reference(int count, const double *times, ode_state *states) {
    for (int n = 0; n <= count; n++) {
        states[n].y[0] = exp(10 * times[n]);
    }
    return DECADER_OK;
}

const ode_problem scalar_linear = {1, linear_rhs, linear_jacobian, {{1}}, 0.1, linear_reference};

/* y' = -10 |y| y */

static int nonlinear_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = -10 * fabs(y[0]) * y[0];
    return 0;
}

static int nonlinear_jacobian(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = -20 * fabs(y[0]);
    return 0;
}

static decader_status nonlinear_reference(int count, const double *times, ode_state *states) {
    for (int n = 0; n <= count; n++) {
        states[n].y[0] = 1 / (1 + 10 * times[n]);
    }
    return DECADER_OK;
}

const ode_problem scalar_nonlinear = {1,     nonlinear_rhs, nonlinear_jacobian,
                                      {{1}}, 0.1,           nonlinear_reference};

/* A linear chain of biomass transfer. */

static const double transfer[3][3] = {{-1, 3, 0}, {0, -3, 5}, {0, 0, -5}};

static int biomass_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    for (int i = 0; i < 3; i++) {
        out[i] = transfer[i][0] * y[0] + transfer[i][1] * y[1] + transfer[i][2] * y[2];
    }
    return 0;
}

static int biomass_jacobian(void *user, double t, const double *y, double *out) {
    (void)user, (void)t, (void)y;
    memcpy(out, transfer, sizeof transfer);
    return 0;
}

static decader_status biomass_reference(int count, const double *times, ode_state *states) {
    for (int n = 0; n <= count; n++) {
        double slow = exp(-times[n]), middle = exp(-3 * times[n]), fast = exp(-5 * times[n]);
        states[n] =
            (ode_state){{18.75 * (fast - 2 * middle + slow), 25 * (middle - fast), 10 * fast}};
    }
    return DECADER_OK;
}

const ode_problem biomass = {3, biomass_rhs, biomass_jacobian, {{0, 0, 10}}, 1, biomass_reference};

/* Prey y1 and predator y2. */

static const double growth = 1, predation = 0.2, conversion = 0.5, mortality = 0.2;

static int predator_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = (growth - predation * y[1]) * y[0];
    out[1] = (conversion * y[0] - mortality) * y[1];
    return 0;
}

static int predator_jacobian(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = growth - predation * y[1];
    out[1] = -predation * y[0];
    out[2] = conversion * y[1];
    out[3] = conversion * y[0] - mortality;
    return 0;
}

/* One step of the solution's Taylor series; its terms include the powers of h. */
static void predator_taylor_step(long double h, long double *y) {
    enum { TERMS = 20 };
    long double prey[TERMS] = {y[0]}, predator[TERMS] = {y[1]};
    for (int k = 1; k < TERMS; k++) {
        long double meetings = 0;
        for (int j = 0; j < k; j++) {
            meetings += prey[j] * predator[k - 1 - j];
        }
        prey[k] = h * (growth * prey[k - 1] - predation * meetings) / k;
        predator[k] = h * (conversion * meetings - mortality * predator[k - 1]) / k;
        y[0] += prey[k];
        y[1] += predator[k];
    }
}

static decader_status predator_reference(int count, const double *times, ode_state *states) {
    states[0] = lotka_volterra.start;
    long double y[] = {states[0].y[0], states[0].y[1]};
    for (int n = 1; n <= count; n++) {
        long double span = (long double)times[n] - times[n - 1];
        int pieces = 1 + (int)(20 * span);
        for (int piece = 0; piece < pieces; piece++) {
            predator_taylor_step(span / pieces, y);
        }
        states[n] = (ode_state){{(double)y[0], (double)y[1]}};
    }
    return DECADER_OK;
}

const ode_problem lotka_volterra = {2, predator_rhs,      predator_jacobian, {{1, 2}},
                                    5, predator_reference};

static decader_status robertson_reference(int count, const double *times, ode_state *states) {
    states[0] = robertson.start;
    decader_solver *solver;
    decader_status status = robertson_reference_create(&solver);
    if (status == DECADER_OK) {
        status = decader_solver_start(solver, 0, states[0].y, times[count], 0);
    }
    for (int n = 1; n <= count && status == DECADER_OK; n++) {
        status = decader_solver_advance(solver, times[n], states[n].y);
    }
    decader_solver_destroy(solver);
    return status;
}

const ode_problem robertson = {ROBERTSON_SPECIES, robertson_rhs, robertson_jacobian,
                               {{1, 0, 0}},       1e11,          robertson_reference};
