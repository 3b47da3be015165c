#include "stepping/sweep.h"

#include <math.h>
#include <string.h>

static decader_status evaluate_stages(sweeper *self, bool start_slope) {
    const plan *scheme = self->scheme;
    return decader_context_rhs_lanes(self->context, scheme->lanes, scheme->stages + start_slope,
                                     self->times, self->step.states, self->slopes);
}

decader_status sweep(sweeper *self, bool start_slope, double *change) {
    const plan *scheme = self->scheme;
    const double *z = self->step.increments;
    double *r = self->correction;
    decader_status status = evaluate_stages(self, start_slope);
    if (self->settings->has_mass && status == DECADER_OK) {
        status = decader_context_mass_lanes(self->context, scheme->lanes, scheme->stages,
                                            self->times, z, r);
        z = r;
    }
    if (status != DECADER_OK) {
        return status;
    }
    scheme->kernels->residual(self->step.unknowns, &scheme->a, self->h, self->slopes, z, r);
    l1_solve(&self->l1, r);
    *change = sqrt(scheme->kernels->correct(&self->step, scheme->stages - 1, r) / scheme->stages);
    self->stats->sweeps++;
    return DECADER_OK;
}

bool sweeper_create(sweeper *self, decader_context *context, const plan_set *set, arena *memory) {
    const size_t n = set->unknowns;
    const size_t stage_items = n * set->plans[set->count - 1].lanes;
    self->context = context;
    self->settings = decader_context_settings(context);
    self->stats = decader_context_stats(context);
    self->step.unknowns = set->unknowns;
    double **stage_arrays[] = {&self->step.increments, &self->step.states, &self->slopes,
                               &self->correction, &self->last.increments};
    for (size_t k = 0; k < sizeof stage_arrays / sizeof *stage_arrays; k++) {
        *stage_arrays[k] = arena_take(memory, stage_items, sizeof(double));
    }
    double **vectors[] = {&self->step.start, &self->step.weights, &self->end, &self->scratch,
                          &self->last.start};
    for (size_t k = 0; k < sizeof vectors / sizeof *vectors; k++) {
        *vectors[k] = arena_take(memory, n, sizeof(double));
    }
    return l1_create(&self->l1, set, memory) && !memory->failed;
}

void sweeper_start(sweeper *self, double t, const double *y) {
    self->t = t;
    self->step.rtol = self->settings->rtol;
    self->step.atol = self->settings->atol;
    self->last.scheme = NULL;
    self->l1.factored = NULL;
    self->nonnegative = self->settings->nonnegative;
    for (int i = 0; self->nonnegative != NULL && i < self->step.unknowns; i++) {
        if (y[i] < 0 && self->nonnegative[i]) {
            self->nonnegative = NULL;
        }
    }
    memcpy(self->step.start, y, sizeof *y * self->step.unknowns);
}

void sweeper_aim(sweeper *self, const plan *scheme, double h) {
    self->scheme = scheme;
    self->h = h;
    for (int lane = 0; lane < MOST_LANES; lane++) {
        self->times[lane] = self->t + scheme->nodes[lane] * h;
    }
}

decader_status sweeper_update_jacobian(sweeper *self, double t, const double *y) {
    if (self->l1.jacobian == NULL) {
        return DECADER_OK;
    }
    self->l1.factored = NULL;
    return decader_context_jacobian(self->context, t, y, self->h, self->l1.jacobian);
}

decader_status sweeper_factor(sweeper *self) {
    self->stats->factorizations += self->l1.jacobian != NULL;
    return l1_factor(&self->l1, self->scheme, self->h, self->settings->fixed_steps);
}

/* y_(n+1) - y_n, where that is not simply the last stage. */
static decader_status total_increment(sweeper *self, double *total) {
    const plan *scheme = self->scheme;
    const int n = self->step.unknowns;
    if (!self->l1.set->conservative_update) {
        scheme->kernels->combine(n, scheme->update, self->step.increments, total);
        return DECADER_OK;
    }
    const decader_status status = evaluate_stages(self, false);
    scheme->kernels->combine(n, scheme->quadrature, self->slopes, total);
    for (int i = 0; i < n; i++) {
        total[i] *= self->h;
    }
    return status;
}

decader_status sweeper_finish(sweeper *self) {
    const plan *scheme = self->scheme;
    const int n = self->step.unknowns;
    const ptrdiff_t lanes = scheme->lanes;
    double *totals = self->step.increments + scheme->dense.last;
    decader_status status = DECADER_OK;
    if (scheme->dense.last == scheme->stages || self->l1.set->conservative_update) {
        status = total_increment(self, self->end);
        for (int i = 0; i < n; i++) {
            totals[i * lanes] = self->end[i];
        }
    }
    for (int i = 0; i < n; i++) {
        self->end[i] = self->step.start[i] + totals[i * lanes];
    }
    return status;
}

void sweeper_accept(sweeper *self, double t) {
    const finished_step spare = self->last;
    self->last =
        (finished_step){self->scheme, self->t, self->h, self->step.start, self->step.increments};
    self->step.start = self->end;
    self->step.increments = spare.increments;
    self->end = spare.start;
    self->t = t;
}

void sweeper_interpolate(const sweeper *self, double t, double *y) {
    const finished_step *last = &self->last;
    double weights[MOST_LANES];
    plan_dense_weights(last->scheme, (t - last->t) / last->h, weights);
    last->scheme->kernels->combine(self->step.unknowns, weights, last->increments, y);
    for (int i = 0; i < self->step.unknowns; i++) {
        y[i] += last->start[i];
    }
}
