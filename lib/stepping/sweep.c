#include "stepping/sweep.h"

#include "core/lockstep.h"
#include <math.h>

static void fill_times(const sweeper *self, double node, double *times) {
    for (int c = 0; c < self->cells; c++) {
        times[c] = self->t[c] + node * self->h[c];
    }
}

decader_status sweeper_evaluate(sweeper *self, cell_mask live, double node, const double *y,
                                double *f) {
    double times[MAX_CELLS];
    fill_times(self, node, times);
    return self->cells == 1 ? decader_context_rhs(self->context, times[0], y, f)
                            : decader_context_cell_rhs(self->context, live, times, y, f);
}

static decader_status evaluate_stages(sweeper *self, cell_mask live, bool start_slope) {
    const plan *scheme = self->scheme;
    if (self->cells == 1) {
        return decader_context_rhs_lanes(self->context, scheme->lanes, scheme->stages + start_slope,
                                         self->times, self->step.states, self->slopes);
    }
    const ptrdiff_t items = self->step.unknowns * self->cells;
    decader_status status = DECADER_OK;
    for (int m = 0; m < scheme->stages && status == DECADER_OK; m++) {
        status = sweeper_evaluate(self, live, scheme->nodes[m], self->step.states + m * items,
                                  self->slopes + m * items);
    }
    return status;
}

decader_status sweep(sweeper *self, cell_mask live, bool start_slope, double *changes) {
    const plan *scheme = self->scheme;
    const double *z = self->step.increments;
    double *r = self->correction;
    decader_status status = evaluate_stages(self, live, start_slope);
    if (self->settings->has_mass && status == DECADER_OK) {
        status = decader_context_mass_lanes(self->context, scheme->lanes, scheme->stages,
                                            self->times, z, r);
        z = r;
    }
    if (status != DECADER_OK) {
        return status;
    }
    scheme->kernels->residual(self->step.unknowns, &scheme->a, self->h, self->slopes, z, r);
    l1_solve(&self->l1, &self->step, r);
    scheme->kernels->correct(&self->step, r, live, changes);
    EACH_CELL(c, live) {
        changes[c] = sqrt(changes[c] / scheme->stages);
        self->stats->sweeps++;
        if (!(changes[c] < INFINITY)) {
            l1_use_double(&self->l1, cell_bit(c));
        }
    }
    return DECADER_OK;
}

bool sweeper_create(sweeper *self, decader_context *context, const plan_set *set, arena *memory) {
    const plan *widest = &set->plans[set->count - 1];
    const size_t items = (size_t)set->unknowns * widest->cells;
    const size_t stage_items = items * (widest->lanes + (widest->cells > 1));
    self->context = context;
    self->settings = decader_context_settings(context);
    self->stats = decader_context_stats(context);
    self->cells = widest->cells;
    self->vectors = vector_kernels_for(set->instructions, self->cells);
    self->step.unknowns = set->unknowns;
    self->step.atol = self->settings->atol;
    self->step.nonnegative = self->settings->nonnegative;
    double **stage_arrays[] = {&self->step.increments, &self->step.states, &self->slopes,
                               &self->correction, &self->last.increments};
    for (size_t k = 0; k < sizeof stage_arrays / sizeof *stage_arrays; k++) {
        *stage_arrays[k] = arena_take(memory, stage_items, sizeof(double));
    }
    double **vectors[] = {&self->step.start, &self->step.weights, &self->end,
                          &self->scratch,    &self->last.start,   &self->step.kahan_carry,
                          &self->end_carry};
    for (size_t k = 0; k < sizeof vectors / sizeof *vectors; k++) {
        *vectors[k] = arena_take(memory, items, sizeof(double));
    }
    return l1_create(&self->l1, set, context, memory) &&
           projection_create(&self->projection, self->settings, self->cells, memory);
}

void sweeper_start(sweeper *self, int cell, double t, const double *y) {
    const bool *nonnegative = self->step.nonnegative;
    bool guarded = nonnegative != NULL;
    for (ptrdiff_t i = 0; i < self->step.unknowns; i++) {
        self->step.start[i * self->cells + cell] = y[i];
        self->step.kahan_carry[i * self->cells + cell] = 0;
        guarded = guarded && !(y[i] < 0 && nonnegative[i]);
    }
    self->guarded = (self->guarded & ~cell_bit(cell)) | (guarded ? cell_bit(cell) : 0);
    projection_start(&self->projection, cell, y);
    self->t[cell] = t;
    self->last.h[cell] = 0;
    self->step.rtol = self->settings->rtol;
    l1_start(&self->l1, cell, self->step.atol);
}

void sweeper_read(const sweeper *self, int cell, double *y) {
    for (ptrdiff_t i = 0; i < self->step.unknowns; i++) {
        y[i] = self->step.start[i * self->cells + cell];
    }
}

void sweeper_set_up_step(sweeper *self, const plan *scheme) {
    self->scheme = scheme;
    self->step.stages = scheme->stages;
    for (int lane = 0; lane < MAX_LANES; lane++) {
        self->times[lane] = self->t[0] + scheme->nodes[lane] * self->h[0];
    }
}

decader_status sweeper_start_slope(sweeper *self, cell_mask live, const double **slope) {
    if (self->cells == 1) {
        *slope = self->scratch;
        return decader_context_rhs(self->context, self->t[0], self->step.start, self->scratch);
    }
    double *f = self->slopes + self->scheme->stages * self->step.unknowns * self->cells;
    *slope = f;
    return decader_context_cell_rhs(self->context, live, self->t, self->step.start, f);
}

decader_status sweeper_update_jacobian(sweeper *self, cell_mask live, double node,
                                       const double *y) {
    double *jacobian = self->l1.jacobian;
    if (jacobian == NULL) {
        return DECADER_OK;
    }
    double times[MAX_CELLS];
    fill_times(self, node, times);
    self->l1.factored = NULL;
    return self->cells == 1
               ? decader_context_jacobian(self->context, times[0], y, self->h[0], jacobian)
               : decader_context_cell_jacobian(self->context, live, times, y, jacobian);
}

decader_status sweeper_factor(sweeper *self, cell_mask live, cell_mask *bad) {
    self->stats->factorizations += self->l1.jacobian != NULL ? __builtin_popcount(live) : 0;
    cell_mask factored = live;
    const decader_status status = l1_factor(&self->l1, self->scheme, self->h, &factored);
    *bad = live & ~factored;
    return status;
}

/* y_(n+1) - y_n of one cell, where that is not simply the last stage. */
static decader_status total_increment(sweeper *self, double *total) {
    const plan *scheme = self->scheme;
    if (!self->l1.set->conservative_update) {
        scheme->kernels->combine(&self->step, scheme->update, self->step.increments, total);
        return DECADER_OK;
    }
    const decader_status status = evaluate_stages(self, 1, false);
    scheme->kernels->combine(&self->step, scheme->quadrature, self->slopes, total);
    for (int i = 0; i < self->step.unknowns; i++) {
        total[i] *= self->h[0];
    }
    return status;
}

decader_status sweeper_finish(sweeper *self) {
    const plan *scheme = self->scheme;
    const ptrdiff_t stride = scheme->lanes * self->cells;
    double *totals = self->step.increments + scheme->dense.last * self->cells;
    decader_status status = DECADER_OK;
    if (scheme->dense.last == scheme->stages || self->l1.set->conservative_update) {
        status = total_increment(self, self->end);
        for (int i = 0; i < self->step.unknowns; i++) {
            totals[i * stride] = self->end[i];
        }
    }
    self->negative =
        self->guarded & self->vectors->add_increment(&self->step, (stage_view){totals, stride},
                                                     self->end, self->end_carry);
    return status;
}

static void rotate_arrays(sweeper *self) {
    double *spare_start = self->last.start;
    double *spare_increments = self->last.increments;
    self->last.start = self->step.start;
    self->last.increments = self->step.increments;
    self->step.start = self->end;
    self->step.increments = spare_increments;
    self->end = spare_start;
    double *spare_carry = self->step.kahan_carry;
    self->step.kahan_carry = self->end_carry;
    self->end_carry = spare_carry;
}

void sweeper_accept(sweeper *self, cell_mask chosen, const double *t) {
    const ptrdiff_t n = self->step.unknowns;
    if (chosen == cell_bit(self->cells) - 1) {
        rotate_arrays(self);
    } else {
        self->vectors->copy(n, chosen, self->end, self->step.start);
        self->vectors->copy(n, chosen, self->end_carry, self->step.kahan_carry);
        self->vectors->copy(n * self->scheme->lanes, chosen, self->step.increments,
                            self->last.increments);
    }
    self->last.scheme = self->scheme;
    EACH_CELL(c, chosen) {
        self->last.t[c] = self->t[c];
        self->last.h[c] = self->h[c];
        self->t[c] = t[c];
    }
}

void sweeper_interpolate(const sweeper *self, double t, double *y) {
    const finished_step *last = &self->last;
    double weights[MAX_LANES];
    plan_dense_weights(last->scheme, (t - last->t[0]) / last->h[0], false, weights);
    last->scheme->kernels->combine(&self->step, weights, last->increments, y);
    for (int i = 0; i < self->step.unknowns; i++) {
        y[i] += last->start[i];
    }
}
