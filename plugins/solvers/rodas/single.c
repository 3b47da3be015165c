#include "single.h"

#include "attempt.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The polynomial is held against an extra step to this part of the step. At the middle, that of
 * Rodas3 would hide its error in stiff unknowns. */
static const double tested_part = 0.3;

/* In tolerances. */
static const double max_dense_error = 1;

enum { START, END, QUADRATIC, CUBIC, VECTORS };

decader_status rodas_single_create(rodas_single *self, decader_context *context) {
    const size_t n = decader_context_settings(context)->unknowns;
    self->polynomial = malloc(VECTORS * n * sizeof(double));
    return self->polynomial != NULL ? rodas_lanes_create(&self->lanes, context, 1)
                                    : DECADER_NO_MEMORY;
}

void rodas_single_destroy(rodas_single *self) {
    rodas_lanes_destroy(&self->lanes);
    free(self->polynomial);
}

/* Blames the unknown that the verdict names, any that is not finite, and then the fastest. */
static decader_status explain_collapse(const rodas_lanes *lanes) {
    static const char *const causes[] = {
        [RODAS_ACCEPTED] = "the solution changes ever faster, and may be blowing up",
        [RODAS_INACCURATE] = "the error stays too large, and the solution may be blowing up",
        [RODAS_NOT_FINITE] = "the right-hand side is not finite",
        [RODAS_NEGATIVE] = "an unknown that must stay nonnegative turns negative",
        [RODAS_OUTGROWN] = "a mode grows faster than any step can follow",
        [RODAS_BAD_PIVOT] = "the Jacobian is not finite, or the matrix is singular",
        [RODAS_REFUSED] = "a callback keeps asking for a shorter one",
        [RODAS_WRONG_JACOBIAN] = "the Jacobian does not fit the right-hand side; use imader"};
    const rodas_cell *cell = &lanes->cells[0];
    const decader_settings *settings = lanes->settings;
    const bool has_culprit = cell->verdict == RODAS_NEGATIVE || cell->verdict == RODAS_OUTGROWN;
    double *shares = lanes->spare[0];
    for (int i = 0; i < settings->unknowns; i++) {
        const double f = lanes->vectors.start_f[i];
        const double tolerance = settings->atol[i] + settings->rtol * fabs(lanes->vectors.y[i]);
        const bool is_named = (has_culprit && i == cell->culprit) || !isfinite(f);
        shares[i] = is_named ? INFINITY : fabs(f) / tolerance;
    }
    const decader_status status = decader_context_fail(
        lanes->context, cell->verdict == RODAS_REFUSED ? DECADER_RETRY : DECADER_STEP_TOO_SMALL, -1,
        "the step fell to %.3g: %s", cell->control.h, causes[cell->verdict]);
    decader_context_blame(lanes->context, shares);
    return status;
}

static decader_status take_step(rodas_lanes *lanes, double limit) {
    decader_outcomes outcome = {0};
    decader_status status = DECADER_OK;
    while (status == DECADER_OK && outcome.accepted == 0) {
        status = rodas_attempt(lanes, 1, &limit, &outcome);
        status = status == DECADER_OK && outcome.stuck != 0 ? explain_collapse(lanes) : status;
    }
    return status;
}

decader_status rodas_single_step(rodas_single *self, double limit) {
    self->last_t = self->lanes.cells[0].t;
    self->dense = DENSE_UNKNOWN;
    return take_step(&self->lanes, limit);
}

static double *vector_of(const rodas_single *self, int index) {
    return self->polynomial + (ptrdiff_t)index * self->lanes.settings->unknowns;
}

static void keep_polynomial(const rodas_single *self) {
    const rodas_vectors *v = &self->lanes.vectors;
    const rodas_method *method = self->lanes.method;
    for (int i = 0; i < self->lanes.settings->unknowns; i++) {
        vector_of(self, START)[i] = v->trial[i];
        vector_of(self, END)[i] = v->y[i];
        for (int power = 0; power < 2; power++) {
            double sum = 0;
            for (int j = 0; j < method->stages - 1; j++) {
                sum += method->dense[power][j] * ((const double *)v->stages[j])[i];
            }
            vector_of(self, QUADRATIC + power)[i] = sum;
        }
    }
}

static double polynomial_at(const rodas_single *self, double x, int i) {
    const double start = vector_of(self, START)[i];
    const double bend = vector_of(self, QUADRATIC)[i] + x * vector_of(self, CUBIC)[i];
    return start + x * (vector_of(self, END)[i] - start + (1 - x) * bend);
}

/* Integrates from the last step's start to t, and leaves the integration as it was. */
static decader_status step_aside(rodas_single *self, double t, double *y) {
    rodas_lanes *lanes = &self->lanes;
    rodas_cell *cell = &lanes->cells[0];
    decader_stats *stats = decader_context_stats(lanes->context);
    const size_t bytes = lanes->settings->unknowns * sizeof *y;
    const rodas_cell kept = *cell;
    const long long rejected = stats->rejected;
    cell->control.h = kept.t - self->last_t;
    cell->t = cell->shown_t = self->last_t;
    memcpy(lanes->vectors.y, vector_of(self, START), bytes);
    decader_status status = DECADER_OK;
    while (status == DECADER_OK && cell->t < t) {
        status = take_step(lanes, t);
    }
    memcpy(y, lanes->vectors.y, bytes);
    memcpy(lanes->vectors.y, vector_of(self, END), bytes);
    lanes->is_linearised = false;
    *cell = kept;
    stats->rejected = rejected;
    return status;
}

/* The polynomial of a Rosenbrock step has no estimate, and may be poor in stiff unknowns. */
static decader_status test_polynomial(rodas_single *self, double h, double *y) {
    const decader_settings *settings = self->lanes.settings;
    keep_polynomial(self);
    const double t = self->last_t + tested_part * h;
    const decader_status status = step_aside(self, t, y);
    self->dense = status == DECADER_OK ? DENSE_ACCURATE : DENSE_INACCURATE;
    for (int i = 0; i < settings->unknowns; i++) {
        const double error = fabs(polynomial_at(self, (t - self->last_t) / h, i) - y[i]);
        if (error > max_dense_error * (settings->atol[i] + settings->rtol * fabs(y[i]))) {
            self->dense = DENSE_INACCURATE;
        }
    }
    return status;
}

decader_status rodas_single_interpolate(rodas_single *self, double t, double *y) {
    const double h = self->lanes.cells[0].t - self->last_t;
    const decader_status status =
        self->dense == DENSE_UNKNOWN ? test_polynomial(self, h, y) : DECADER_OK;
    if (status != DECADER_OK) {
        return status;
    }
    for (int i = 0; i < self->lanes.settings->unknowns; i++) {
        y[i] = polynomial_at(self, (t - self->last_t) / h, i);
    }
    const bool serves =
        self->dense == DENSE_ACCURATE &&
        decader_projection_apply(self->lanes.projection, 0, vector_of(self, START), y) < 0;
    return serves ? DECADER_OK : step_aside(self, t, y);
}
