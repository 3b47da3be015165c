#include "adjoint/retrace.h"

#include <math.h>
#include <string.h>

enum { MAX_SWEEPS = 30, MAX_HALVINGS = 16 };

static int adjoint_slopes(void *user, int lanes, const double *t, const double *w, double *out) {
    const retracer *self = user;
    (void)t;
    self->multiply(&self->transposes, lanes, w, out);
    double *last_stage = out + self->work.scheme->stages - 1;
    for (ptrdiff_t i = 0; i < self->set.unknowns; i++) {
        last_stage[i * lanes] += self->lambda[i];
    }
    return 0;
}

/* Read by columns, the pattern of J is that of its transpose. The sweep calls only for lanes. */
static bool create_linear_problem(retracer *self, const decader_solver *solver) {
    decader_problem problem = solver->context.problem;
    problem = (decader_problem){.size = sizeof problem,
                                .unknowns = problem.unknowns,
                                .user = self,
                                .rhs = problem.rhs,
                                .rhs_lanes = adjoint_slopes,
                                .layout = DECADER_CSC,
                                .pattern_starts = self->pattern->row_starts,
                                .pattern_indices = self->pattern->columns};
    return solver_create_twin(&self->linear, solver) == DECADER_OK &&
           decader_solver_set_problem(self->linear, &problem) == DECADER_OK &&
           decader_context_pattern(&self->linear->context, &self->set.pattern) == DECADER_OK;
}

static bool create_sweeper(retracer *self, const plan_set *forward) {
#define DECLARE(set) stage_product stage_product_##set##_4;
#define LIST(set) stage_product_##set##_4,
    EACH_ISA(DECLARE)
    static stage_product *const products[] = {EACH_ISA(LIST)};
    plan_set *set = &self->set;
    self->multiply = products[forward->instructions];
    self->forward_plans = forward->plans;
    set->count = forward->count;
    set->method = (decader_method){.l2 = DECADER_L2_ADER, .l1 = DECADER_L1_COUPLED};
    set->unknowns = forward->unknowns;
    set->structure = &self->structure;
    set->instructions = forward->instructions;
    for (int index = 0; index < set->count; index++) {
        plan_fill_adjoint(&set->plans[index], forward->plans[index].stages, set->instructions,
                          self->back_weights[index]);
    }
    return lu_structure_build(&self->structure, set->pattern, set->unknowns, &self->memory) &&
           sweeper_create(&self->work, &self->linear->context, set, &self->memory);
}

static bool create_arrays(retracer *self, int max_vectors) {
    const decader_parameter_jacobian *parameters = self->parameters;
    const decader_pattern *pattern = self->set.pattern;
    const size_t n = self->set.unknowns;
    const size_t lanes = self->set.plans[self->set.count - 1].lanes * sizeof(double);
    const int influences = parameters->starts[parameters->count];
    arena *memory = &self->memory;
    self->transposes = (stage_matrices){(int)n, pattern->row_starts, pattern->columns,
                                        arena_take(memory, pattern->entries, lanes)};
    self->influences = (stage_matrices){parameters->count, parameters->starts, parameters->rows,
                                        arena_take(memory, influences, lanes)};
    self->y = arena_take(memory, n, sizeof(double));
    self->scale = arena_take(memory, n, sizeof(double));
    self->work.step.atol = self->atol = arena_take(memory, n, sizeof(double));
    self->entries = arena_take(memory, pattern->entries + influences, sizeof(double));
    self->gathered = arena_take(memory, parameters->count, lanes + sizeof(double));
    self->stages = arena_take(memory, n * max_vectors, lanes);
    return !memory->failed;
}

decader_status retracer_create(retracer *self, decader_solver *solver,
                               const decader_parameter_jacobian *parameters, int max_vectors) {
    self->forward = &solver->context;
    self->parameters = parameters;
    /* What the sweeps leave has one sign from step to step, and an ignition magnifies it. */
    self->tolerance = fmin(fmax(3e-3 * solver->context.settings.rtol, 1e-13), 1e-6);
    const bool created = decader_context_pattern(self->forward, &self->pattern) == DECADER_OK &&
                         create_linear_problem(self, solver) &&
                         create_sweeper(self, &((const stepper *)solver->instance)->set) &&
                         create_arrays(self, max_vectors);
    return created ? DECADER_OK : failure_no_memory(&solver->context.failure);
}

void retracer_release(retracer *self) {
    l1_destroy(&self->work.l1);
    decader_solver_destroy(self->linear);
    arena_free(&self->memory);
}

/* Fills lane m of J' and G', and adds what flows through each unknown there to `atol`. */
static decader_status linearise_stage(retracer *self, const kept_step *step, double x, int m) {
    const decader_parameter_jacobian *parameters = self->parameters;
    const ptrdiff_t lanes = step->scheme->lanes;
    const int *slot_of = self->linear->context.work.map.slot_of;
    const double offset = step->time.previous.offset + x * step->h;
    trajectory_state(step, self->set.unknowns, x, self->y);
    const decader_status status =
        decader_context_jacobian(self->forward, offset, self->y, step->h, self->entries);
    for (ptrdiff_t entry = 0; entry < self->pattern->entries; entry++) {
        const ptrdiff_t slot = slot_of != NULL ? slot_of[entry] : entry;
        self->transposes.values[slot * lanes + m] = self->entries[entry];
        if (m == step->scheme->middle) {
            self->work.l1.jacobian[slot] = self->entries[entry];
        }
    }
    const int returned = parameters->values(
        parameters->user, context_host_time(self->forward, offset), self->y, self->entries);
    for (ptrdiff_t entry = 0; entry < parameters->starts[parameters->count]; entry++) {
        self->influences.values[entry * lanes + m] = self->entries[entry];
        self->atol[parameters->rows[entry]] += fabs(self->entries[entry]) / step->scheme->stages;
    }
    return status != DECADER_OK ? status : context_outcome(self->forward, returned, "values");
}

/* An error in W_i matters as far as it meets y_i / h, or the flow through unknown i. */
static decader_status linearise(retracer *self, const kept_step *step, double from, double to) {
    const decader_settings *settings = &self->forward->settings;
    const plan *scheme = step->scheme;
    const size_t lanes = scheme->lanes * sizeof(double);
    decader_status status = DECADER_OK;
    if (self->work.scheme == NULL || self->work.scheme->stages != scheme->stages) {
        memset(self->transposes.values, 0, lanes * self->pattern->entries);
        memset(self->influences.values, 0, lanes * self->influences.starts[self->influences.rows]);
    }
    memset(self->atol, 0, sizeof(double) * self->set.unknowns);
    self->forward->time = step->time;
    self->work.h[0] = (to - from) * step->h;
    sweeper_set_up_step(&self->work, &self->set.plans[scheme - self->forward_plans]);
    for (int m = 0; m < scheme->stages && status == DECADER_OK; m++) {
        status = linearise_stage(self, step, from + (to - from) * scheme->nodes[m], m);
    }
    for (int i = 0; i < self->set.unknowns; i++) {
        const double floor = isfinite(settings->atol[i]) ? settings->atol[i] : 1e-100;
        self->scale[i] = fmax(fabs(step->start[i]), fabs(self->y[i])) + fmax(floor, 1e-100);
        self->atol[i] = 1 / (self->atol[i] + self->scale[i] / self->work.h[0]);
    }
    return status;
}

/* Leaves W in the sweeper. False if the sweeps do not converge. */
static bool solve_stages(retracer *self, const double *lambda) {
    sweeper *work = &self->work;
    double squares = 0;
    for (int i = 0; i < self->set.unknowns; i++) {
        squares += (lambda[i] * self->scale[i]) * (lambda[i] * self->scale[i]);
    }
    const double size = fmax(sqrt(squares), 0.01);
    const double goal = self->tolerance * size;
    const double no_span = 0;
    self->lambda = lambda;
    work->scheme->kernels->predict(&work->step, work->scheme, NULL, NULL, 0, &no_span);
    double first = 0;
    double before = INFINITY;
    for (int count = 0; count < MAX_SWEEPS; count++) {
        double change = 0;
        sweep(work, 1, false, &change);
        const double rate = count < 2 ? 0.5 : change / before;
        first = count == 0 ? change : first;
        /* Rounding grows with h |J|, and can stop the sweeps short of the goal. */
        const bool at_rounding =
            (rate > 0.7 && change <= 1e-10 * size) || (rate >= 1 && change <= 1e-6 * first);
        if (change <= goal || change * rate <= goal * (1 - rate) || at_rounding) {
            return true;
        }
        if (!(rate < 1.5)) {
            break;
        }
        before = change;
    }
    return false;
}

static void pass_back(retracer *self, const double *w, double *lambda, double *gradient) {
    static const double ones[MAX_LANES] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    const plan *scheme = self->work.scheme;
    const int count = self->influences.rows;
    double *sums = self->gathered + (ptrdiff_t)count * scheme->lanes;
    self->multiply(&self->influences, scheme->lanes, w, self->gathered);
    scheme->kernels->combine(&(iterate){.unknowns = count}, ones, self->gathered, sums);
    for (int j = 0; j < count; j++) {
        gradient[j] += sums[j];
    }
    scheme->kernels->combine(&self->work.step, self->back_weights[scheme - self->set.plans], w,
                             lambda);
    for (int i = 0; i < self->set.unknowns; i++) {
        lambda[i] /= self->work.h[0];
    }
}

/* The part of the step between two fractions. Where J varies too much for the sweeps, it is taken
 * in halves, along the step's polynomial. */
static decader_status retrace_part(retracer *self, const kept_step *step, adjoint_basis *basis,
                                   double from, double to) {
    const ptrdiff_t n = self->set.unknowns;
    const ptrdiff_t items = n * step->scheme->lanes;
    cell_mask bad = 0;
    decader_status status = linearise(self, step, from, to);
    if (status != DECADER_OK || (status = sweeper_factor(&self->work, 1, &bad)) != DECADER_OK) {
        return status;
    }
    bool solved = bad == 0;
    for (int k = 0; k < basis->rank && solved; k++) {
        solved = solve_stages(self, basis->vectors + k * n);
        memcpy(self->stages + k * items, self->work.step.increments, sizeof(double) * items);
    }
    for (ptrdiff_t k = 0; k < basis->rank && solved; k++) {
        pass_back(self, self->stages + k * items, basis->vectors + k * n,
                  basis->gradients + k * basis->parameters);
    }
    if (solved) {
        return DECADER_OK;
    }
    if (to - from <= ldexp(1, -MAX_HALVINGS)) {
        return failure_set(&self->forward->failure, DECADER_DIVERGED,
                           "at t = %.12g: the adjoint equations have no finite solution",
                           step->time.now.time);
    }
    status = retrace_part(self, step, basis, (from + to) / 2, to);
    return status == DECADER_OK ? retrace_part(self, step, basis, from, (from + to) / 2) : status;
}

decader_status retrace(retracer *self, const kept_step *step, adjoint_basis *basis) {
    return retrace_part(self, step, basis, 0, 1);
}
