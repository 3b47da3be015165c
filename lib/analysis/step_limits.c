#include "analysis/step_limits.h"

#include <math.h>
#include <string.h>

static const double tightening = 1e-3;

static double part_end(double from, double to, int part) {
    return part == STEP_PARTS ? to : from + (to - from) * part / STEP_PARTS;
}

/* The largest error of each unknown within the step, in tolerances. */
static bool measure_errors(step_limits *self, double from, double to, const double *start,
                           const double *end) {
    const decader_settings *given = &self->solver->context.settings;
    const ptrdiff_t n = given->unknowns;
    for (int i = 0; i < n; i++) {
        self->states[i] = start[i];
        self->errors[i] = 0;
        self->y[i] = tightening * given->atol[i];
    }
    const double rtol = fmax(tightening * given->rtol, fmin(given->rtol, 1e-13));
    bool fine =
        decader_solver_set_tolerances(self->tight, rtol, 1) == DECADER_OK &&
        decader_solver_set_atol_vector(self->tight, self->y) == DECADER_OK &&
        decader_solver_start(self->tight, from, start, to, (to - from) / STEP_PARTS) == DECADER_OK;
    for (int part = 1; fine && part <= STEP_PARTS; part++) {
        double *exact = self->states + part * n;
        const double t = part_end(from, to, part);
        fine = decader_solver_advance(self->tight, t, exact) == DECADER_OK &&
               decader_solver_interpolate(self->solver, t, self->y) == DECADER_OK;
        for (int i = 0; fine && i < n; i++) {
            const double tolerance =
                given->atol[i] + given->rtol * fmax(fabs(start[i]), fabs(end[i]));
            self->errors[i] = fmax(self->errors[i], fabs(self->y[i] - exact[i]) / tolerance);
        }
    }
    return fine;
}

/* A step follows a smooth rate with ease. So an unknown's share goes to its reactions by how far
 * each one's rate is from a cubic over the step: by the fourth difference. */
static void pass_to_reactions(step_limits *self, double from, double to, int unknown,
                              double share) {
    static const double stencil[STEP_PARTS + 1] = {1, -4, 6, -4, 1};
    const ptrdiff_t n = self->solver->context.settings.unknowns;
    bool fine = true;
    double total = 0;
    memset(self->differences, 0, (size_t)self->reactions * sizeof(double));
    self->weights[unknown] = 1;
    for (int part = 0; fine && part <= STEP_PARTS; part++) {
        fine =
            decader_reactor_shares(self->reactor, part_end(from, to, part), self->states + part * n,
                                   self->weights, self->shares) == DECADER_OK;
        for (int j = 0; j < self->reactions; j++) {
            self->differences[j] += stencil[part] * self->shares[j];
            total += part == STEP_PARTS ? fabs(self->differences[j]) : 0;
        }
    }
    self->weights[unknown] = 0;
    for (int j = 0; fine && total > 0 && isfinite(total) && j < self->reactions; j++) {
        self->reaction_sums[j] += share * fabs(self->differences[j]) / total;
    }
}

bool step_limits_add(step_limits *self, double from, double to, const double *start,
                     const double *end, double weight) {
    const int n = self->solver->context.settings.unknowns;
    if (!(to > from) || !measure_errors(self, from, to, start, end)) {
        return false;
    }
    double squares = 1e-4; /* a step with next to no error was cut short by something else */
    for (int i = 0; i < n; i++) {
        squares += self->errors[i] * self->errors[i];
    }
    for (int i = 0; isfinite(squares) && i < n; i++) {
        const double share = self->errors[i] * self->errors[i] / squares;
        self->unknown_sums[i] += weight * share;
        self->largest_errors[i] = fmax(self->largest_errors[i], self->errors[i]);
        if (share > 0.01) {
            pass_to_reactions(self, from, to, i, weight * share);
        }
    }
    return true;
}
