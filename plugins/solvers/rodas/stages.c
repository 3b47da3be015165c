#include "stages.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* df/dt is a difference over this part of the step, which lies clear of its breakpoints. */
static const double time_increment = 1e-5;

/* A Jacobian that is not known to be exact is tested at every so many steps. In between, the
 * estimate limits what a wrong one does to each step, but not how that adds up. */
enum { TEST_INTERVAL = 8, MAX_REFINEMENTS = 8 };

/* In tolerances: the most that the error of the Jacobian may add to all the steps so far. */
static const double max_jacobian_error = 0.1;

decader_status rodas_rhs(const rodas_lanes *self, unsigned live, const double *t, const double *y,
                         double *f) {
    return self->count == 1 ? decader_context_rhs(self->context, t[0], y, f)
                            : decader_context_cell_rhs(self->context, live, t, y, f);
}

static decader_status rhs_inside(const rodas_lanes *self, const rodas_step *step, double part,
                                 const double *y) {
    double t[RODAS_MAX_LANES];
    for (int c = 0; c < self->count; c++) {
        t[c] = step->t[c] + part * step->h[c];
    }
    return rodas_rhs(self, step->live, t, y, self->vectors.f);
}

static decader_status linearise(rodas_lanes *self, const rodas_step *step) {
    const rodas_vectors *v = &self->vectors;
    decader_status status =
        self->count == 1
            ? decader_context_jacobian(self->context, step->t[0], v->y, step->h[0], self->jacobian)
            : decader_context_cell_jacobian(self->context, step->live, step->t, v->y,
                                            self->jacobian);
    self->follows_time = false;
    EACH_LANE(c, step->live) {
        self->follows_time |= !decader_context_is_autonomous(self->context, self->count, c);
    }
    if (status == DECADER_OK && self->follows_time) {
        double delta[RODAS_MAX_LANES];
        for (int c = 0; c < self->kernels->lanes; c++) {
            delta[c] = time_increment * step->h[c];
        }
        status = rhs_inside(self, step, time_increment, v->y);
        self->kernels->differentiate(v, delta);
    }
    /* df/dt of a step that was far too long may be of no use to the next try. */
    self->is_linearised = status == DECADER_OK && self->count == 1 && !self->follows_time;
    return status;
}

static double tolerance_of(const rodas_lanes *self, int i, double u) {
    const double y = self->vectors.y[i];
    return self->settings->atol[i] + self->settings->rtol * fmax(fabs(y), fabs(y + u));
}

/* One cell's u is to solve (shift I - df/dy) u = b. Leaves in `work` the correction that follows
 * from a difference of f along u, and gives its size in tolerances. */
static decader_status find_correction(const rodas_lanes *self, const rodas_step *step,
                                      const double *b, const double *u, double *size) {
    const rodas_vectors *v = &self->vectors;
    const int n = self->settings->unknowns;
    double *moved = self->spare[1];
    double *correction = v->work;
    double reach = sqrt(DBL_EPSILON);
    for (int i = 0; i < n; i++) {
        reach = fmax(reach, fabs(u[i]) / (fabs(v->y[i]) + fabs(u[i]) + self->settings->atol[i]));
    }
    const double part = sqrt(DBL_EPSILON) / reach;
    for (int i = 0; i < n; i++) {
        moved[i] = v->y[i] + part * u[i];
    }
    const decader_status status = decader_context_rhs(self->context, step->t[0], moved, correction);
    for (int i = 0; i < n; i++) {
        correction[i] = b[i] - step->shifts[0] * u[i] + (correction[i] - v->start_f[i]) / part;
    }
    decader_lu_solve(self->lu, correction);
    double squares = 0;
    for (int i = 0; i < n; i++) {
        /* The difference itself is uncertain by the rounding of y, over `part`. */
        const double noise = 64 * DBL_EPSILON * (fabs(v->y[i]) + fabs(u[i])) / part;
        const double excess = fmax(fabs(correction[i]) - noise, 0) / tolerance_of(self, i, u[i]);
        squares += isnan(correction[i]) ? INFINITY : excess * excess;
    }
    *size = sqrt(squares);
    return status;
}

/* The order of the method rests on the true Jacobian. Where the host's proves to be another, it
 * serves only to iterate towards the solution for the true one. */
static decader_status solve_and_refine(rodas_lanes *self, rodas_step *step, double *u) {
    const int n = self->settings->unknowns;
    rodas_cell *cell = &self->cells[0];
    const double *b = memcpy(self->spare[0], u, n * sizeof *u);
    const double *correction = self->vectors.work;
    const double goal = max_jacobian_error / fmin((double)cell->control.steps + 1, 100);
    decader_lu_solve(self->lu, u);
    double size = INFINITY;
    for (int pass = 0; pass < MAX_REFINEMENTS && size > goal; pass++) {
        const double before = size;
        const decader_status status = find_correction(self, step, b, u, &size);
        if (status != DECADER_OK) {
            return status;
        }
        cell->refines |= size > goal;
        if (!(size < before)) {
            break;
        }
        for (int i = 0; i < n && cell->refines; i++) {
            u[i] += correction[i];
        }
    }
    if (size > max_jacobian_error) {
        cell->verdict = RODAS_WRONG_JACOBIAN;
        step->live = 0;
    }
    return DECADER_OK;
}

static decader_status solve_stage(rodas_lanes *self, rodas_step *step, int stage) {
    const rodas_cell *cell = &self->cells[0];
    const bool is_tested = stage == 0 && cell->control.steps % TEST_INTERVAL == TEST_INTERVAL - 1;
    if (!(self->settings->properties & DECADER_EXACT_JACOBIAN) && (is_tested || cell->refines)) {
        return solve_and_refine(self, step, self->vectors.stages[stage]);
    }
    decader_lu_solve(self->lu, self->vectors.stages[stage]);
    return DECADER_OK;
}

decader_status rodas_take_step(rodas_lanes *self, rodas_step *step) {
    const rodas_method *method = self->method;
    const rodas_vectors *v = &self->vectors;
    decader_status status = self->is_linearised ? DECADER_OK : linearise(self, step);
    if (status != DECADER_OK) {
        return status;
    }
    decader_context_stats(self->context)->factorizations += __builtin_popcount(step->live);
    const unsigned bad = decader_lu_factor(self->lu, self->jacobian, step->shifts) & step->live;
    EACH_LANE(c, bad) {
        self->cells[c].verdict = RODAS_BAD_PIVOT;
    }
    step->live &= ~bad;
    for (int stage = 0; stage < method->stages && step->live != 0; stage++) {
        const bool is_new = stage > (method->reuses_first_f ? 1 : 0);
        if (is_new) {
            self->kernels->set_state(v, method, stage);
            status = rhs_inside(self, step, method->alpha[stage], v->trial);
        }
        self->kernels->set_right_side(v, method, stage, is_new ? v->f : v->start_f, step->h,
                                      self->follows_time);
        if (status != DECADER_OK || (status = solve_stage(self, step, stage)) != DECADER_OK) {
            return status;
        }
    }
    decader_context_stats(self->context)->sweeps += method->stages * __builtin_popcount(step->live);
    self->kernels->finish(v, v->stages[method->stages - 1], step->depths);
    for (int c = 1; self->count == 1 && c < self->kernels->lanes; c++) {
        step->depths[0] = step->depths[c] > step->depths[0] ? step->depths[c] : step->depths[0];
    }
    return DECADER_OK;
}

void rodas_norms(const rodas_lanes *self, const void *x, double *norms) {
    self->kernels->sum_squares(&self->vectors, x, norms);
    for (int c = 1; self->count == 1 && c < self->kernels->lanes; c++) {
        norms[0] += norms[c];
    }
    for (int c = 0; c < self->count; c++) {
        norms[c] = sqrt(norms[c]);
    }
}
