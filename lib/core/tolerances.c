#include "core/tolerances.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* Stands in for an atol of 0; its reciprocal leaves room below overflow. */
static const double least_atol = 1e-290;

static bool is_default(double tolerance) {
    return tolerance == DECADER_DEFAULT_TOLERANCE;
}

static bool is_passive(const tolerances *self, int unknown) {
    return self->context->problem.passive != NULL && self->context->problem.passive[unknown];
}

decader_status tolerances_set(tolerances *self, double rtol, double atol) {
    if (!(is_default(rtol) || rtol == 0 || (rtol >= 4 * DBL_EPSILON && rtol < 1))) {
        return failure_set(&self->context->failure, DECADER_BAD_INPUT,
                           "rtol must be 0, or at least 1e-15 and below 1, not %g", rtol);
    }
    if (!(is_default(atol) || (atol >= 0 && isfinite(atol))) || (rtol == 0 && atol == 0)) {
        return failure_set(&self->context->failure, DECADER_BAD_INPUT,
                           "atol must be finite and at least 0 (above 0 if rtol is 0), not %g",
                           atol);
    }
    self->rtol = rtol;
    self->scalar_atol = atol;
    for (int i = 0; i < self->context->problem.unknowns; i++) {
        self->atol[i] = is_passive(self, i) ? INFINITY : atol;
    }
    self->uses_default_atol = is_default(atol);
    self->default_in_force = NAN;
    return DECADER_OK;
}

void tolerances_reset(tolerances *self, double *vectors) {
    const int n = self->context->problem.unknowns;
    self->atol = vectors;
    self->context->settings.atol = self->active_atol = vectors + n;
    self->f = self->active_atol + n;
    tolerances_set(self, self->rtol, self->scalar_atol);
}

void tolerances_copy(tolerances *self, const tolerances *from) {
    self->rtol = from->rtol;
    memcpy(self->atol, from->atol, sizeof(double) * self->context->problem.unknowns);
    self->uses_default_atol = from->uses_default_atol;
    self->default_in_force = NAN;
}

decader_status tolerances_set_vector(tolerances *self, const double *atol) {
    failure *record = &self->context->failure;
    const int n = self->context->problem.unknowns;
    if (n == 0 || atol == NULL) {
        return failure_set(record, DECADER_BAD_INPUT, "an atol vector needs a problem and values");
    }
    int passive = 0;
    for (int i = 0; i < n; i++) {
        if (!(is_default(atol[i]) || atol[i] >= 0)) {
            return failure_set(record, DECADER_BAD_INPUT, "atol[%d] must be at least 0, not %g", i,
                               atol[i]);
        }
        passive += !isfinite(atol[i]) || is_passive(self, i);
    }
    if (passive == n) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "every unknown is passive, so nothing would control the error");
    }
    self->uses_default_atol = false;
    for (int i = 0; i < n; i++) {
        self->atol[i] = is_passive(self, i) ? INFINITY : atol[i];
        self->uses_default_atol |= is_default(self->atol[i]);
    }
    self->default_in_force = NAN;
    return DECADER_OK;
}

static const struct decader_advice *defaults_of(const tolerances *self) {
    static const struct decader_advice plain = {.rtol = 1e-6, .atol = 1e-12};
    const decader_cell_callbacks *cells = self->context->problem.cells;
    return cells != NULL && cells->advice != NULL ? cells->advice : &plain;
}

static double rtol_of(const tolerances *self) {
    return is_default(self->rtol) ? defaults_of(self)->rtol : self->rtol;
}

static double atol_of(const tolerances *self, int unknown, double default_atol) {
    const double given = self->atol[unknown];
    return fmax(is_default(given) ? default_atol : given, least_atol);
}

double tolerances_default_atol(tolerances *self, double t, const double *y, double stop,
                               bool may_evaluate) {
    const struct decader_advice *defaults = defaults_of(self);
    if (!self->uses_default_atol || defaults->rule == NULL) {
        return self->uses_default_atol ? defaults->atol : 0;
    }
    const decader_problem *problem = &self->context->problem;
    const double rtol = self->rtol > 0 ? self->rtol : defaults->rtol;
    atol_inputs start = {problem->unknowns, rtol, stop - t, y, NULL, self->atol};
    const double atol = defaults->rule(&start);
    if (!isnan(atol) || !may_evaluate) {
        return atol;
    }
    const bool failed = problem->rhs(problem->user, t, y, self->f) != 0;
    for (int i = 0; failed && i < problem->unknowns; i++) {
        self->f[i] = NAN;
    }
    start.f = self->f;
    return defaults->rule(&start);
}

void tolerances_apply(tolerances *self, double default_atol) {
    if (default_atol != self->default_in_force) {
        self->default_in_force = default_atol;
        self->context->settings.rtol = rtol_of(self);
        for (int i = 0; i < self->context->problem.unknowns; i++) {
            self->active_atol[i] = atol_of(self, i, default_atol);
        }
    }
}

decader_status tolerances_find(tolerances *self, double t, const double *y, double stop,
                               double *rtol, double *atol) {
    if (self->context->problem.unknowns == 0 || y == NULL || rtol == NULL || atol == NULL) {
        return failure_set(&self->context->failure, DECADER_BAD_INPUT,
                           "the tolerances need a problem, a state, and room for rtol and atol");
    }
    const double default_atol = tolerances_default_atol(self, t, y, stop, true);
    *rtol = rtol_of(self);
    for (int i = 0; i < self->context->problem.unknowns; i++) {
        atol[i] = atol_of(self, i, default_atol);
    }
    return DECADER_OK;
}
