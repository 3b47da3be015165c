/* The terms of a species' budget, integrated over a step by Gauss's rule. */
#include "core/solver.h"
#include "reactors/kind.h"

#include <decader/analysis.h>
#include <math.h>
#include <stdlib.h>

/* The rule has the order 14, above that of any step. A panel is halved where its terms do not add
 * up to the change, as in a layer that the step has leapt over. */
enum { NODES = 7, MAX_PANELS = 100 };

/* In tolerances of the species and of its turnover. */
static const double max_mismatch = 10;

typedef struct integral {
    decader_solver *solver;
    decader_reactor *reactor;
    int species;
    int count; /* of terms */
    int panels;
    double nodes[NODES], weights[NODES];
    double *y, *terms, *sums;
    double *amounts;
    double *mismatch;
} integral;

static decader_status apply_rule(const integral *self, double from, double to) {
    for (int j = 0; j < self->count; j++) {
        self->sums[j] = 0;
    }
    for (int m = 0; m < NODES; m++) {
        const double t = from + (to - from) * self->nodes[m];
        decader_status status = decader_solver_interpolate(self->solver, t, self->y);
        if (status != DECADER_OK) {
            return status;
        }
        status = decader_reactor_budget(self->reactor, t, self->y, self->species, self->terms);
        if (status != DECADER_OK) {
            return failure_set(&self->solver->context.failure, status, "%s",
                               decader_reactor_message(self->reactor));
        }
        for (int j = 0; j < self->count; j++) {
            self->sums[j] += (to - from) * self->weights[m] * self->terms[j];
        }
    }
    return DECADER_OK;
}

static decader_status value_at(const integral *self, double t, double *value) {
    const decader_status status = decader_solver_interpolate(self->solver, t, self->y);
    *value = self->y[self->species];
    return status;
}

/* An error within the tolerance in a short-lived species is a small part of its turnover, but may
 * be far more than its change. So the terms are scaled by that part, to add up to the change. */
static decader_status add_panel(integral *self, double from, double to, double start, double end) {
    decader_status status = apply_rule(self, from, to);
    double mismatch = end - start;
    double turnover = 0;
    for (int j = 0; j < self->count; j++) {
        mismatch -= self->sums[j];
        turnover += fabs(self->sums[j]);
    }
    const decader_settings *settings = &self->solver->context.settings;
    const double atol = settings->atol[self->species];
    const double tolerance = (isfinite(atol) ? atol : 0) + settings->rtol * (turnover + fabs(end));
    const bool closes = fabs(mismatch) <= max_mismatch * tolerance;
    const bool is_held = end == start;
    double middle = 0;
    if (status == DECADER_OK && !closes && !is_held && self->panels++ < MAX_PANELS) {
        const double t = from + (to - from) / 2;
        status = value_at(self, t, &middle);
        status = status == DECADER_OK ? add_panel(self, from, t, start, middle) : status;
        return status == DECADER_OK ? add_panel(self, t, to, middle, end) : status;
    }
    const double part = closes && fabs(mismatch) < turnover / 2 ? mismatch / turnover : 0;
    for (int j = 0; status == DECADER_OK && j < self->count; j++) {
        self->amounts[j] += self->sums[j] + part * fabs(self->sums[j]);
    }
    *self->mismatch += part * turnover;
    return status;
}

static int count_terms(const decader_reactor *reactor) {
    if (reactor_admit(reactor, NULL, NULL) != DECADER_OK) {
        return -1;
    }
    int sources = 0;
    while (decader_reactor_source_name(reactor, sources) != NULL) {
        sources++;
    }
    return reactor->mechanism->reaction_count + sources;
}

decader_status decader_solver_add_budget(decader_solver *solver, decader_reactor *reactor,
                                         int species, double from, double to, double *amounts,
                                         double *adjustment) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    const int n = solver->context.problem.unknowns;
    double ignored = 0;
    integral self = {.solver = solver,
                     .reactor = reactor,
                     .species = species,
                     .count = count_terms(reactor),
                     .amounts = amounts,
                     .mismatch = adjustment != NULL ? adjustment : &ignored};
    if (self.count < 0 || reactor->problem.unknowns != n || amounts == NULL || species < 0 ||
        species >= n || !(from <= to)) {
        return failure_set(&solver->context.failure, DECADER_BAD_INPUT,
                           "a budget needs a reactor, one of its species, a time interval and room "
                           "for its terms");
    }
    self.y = malloc(((size_t)n + 2 * (size_t)self.count) * sizeof(double));
    if (self.y == NULL) {
        return failure_no_memory(&solver->context.failure);
    }
    self.terms = self.y + n;
    self.sums = self.terms + self.count;
    decader_quadrature_fill("legendre", NODES, self.nodes, self.weights);
    double start = 0;
    double end = 0;
    decader_status status = value_at(&self, from, &start);
    status = status == DECADER_OK ? value_at(&self, to, &end) : status;
    status = status == DECADER_OK ? add_panel(&self, from, to, start, end) : status;
    free(self.y);
    return status;
}
