/* Sensitivities by the discrete adjoint: forward once, keeping the steps, then back over them. */
#include "adjoint/retrace.h"

#include "core/sized.h"
#include "core/traps.h"
#include <float.h>
#include <math.h>

typedef struct study {
    decader_solver *solver;
    decader_parameter_jacobian parameters;
    decader_sensitivities wanted;
    double from;
    double event_time;
    int *crossings;
    const kept_step *last;
    const kept_step *event_step; /* it ends at the event */
    double *sizes;               /* of the outputs, by which their vectors are divided */
    double *vectors[3];
    adjoint_basis basis;
    retracer *back;
    arena memory;
} study;

static bool are_unknowns(const int *indices, int count, int unknowns) {
    for (int k = 0; k < count; k++) {
        if (indices[k] < 0 || indices[k] >= unknowns) {
            return false;
        }
    }
    return true;
}

static bool is_sparse_matrix(const decader_parameter_jacobian *matrix, int unknowns) {
    bool valid = matrix->count >= 0 && matrix->starts != NULL && matrix->starts[0] == 0 &&
                 matrix->rows != NULL && matrix->values != NULL;
    for (int j = 0; valid && j < matrix->count; j++) {
        valid = matrix->starts[j] <= matrix->starts[j + 1];
    }
    return valid && are_unknowns(matrix->rows, matrix->starts[matrix->count], unknowns);
}

static decader_status read_request(study *self, const decader_parameter_jacobian *parameters,
                                   const decader_sensitivities *given) {
    const decader_solver *solver = self->solver;
    const decader_sensitivities *wanted = &self->wanted;
    failure *record = &self->solver->context.failure;
    const int n = solver->context.problem.unknowns;
    const stepper *method = solver->instance;
    if (solver->plugin.descriptor.step != decader_stepper_step || method->fixed_sweeps > 0 ||
        method->family != NODES_RADAU || method->set.conservative_update ||
        solver->context.problem.nonstiff_rhs != NULL) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "sensitivities need imader or imdec on Radau nodes, error control, and "
                           "a problem that is not split");
    }
    if (parameters == NULL ||
        !sized_read(&self->parameters, sizeof *parameters, parameters,
                    SIZE_THROUGH(decader_parameter_jacobian, values)) ||
        !is_sparse_matrix(&self->parameters, n)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "df/dp is NULL, has the wrong size, or lacks a valid pattern or values");
    }
    if (given == NULL ||
        !sized_read(&self->wanted, sizeof *given, given,
                    SIZE_THROUGH(decader_sensitivities, event)) ||
        wanted->count < 0 || wanted->count > n || (wanted->count > 0 && wanted->state == NULL) ||
        (wanted->unknowns != NULL && !are_unknowns(wanted->unknowns, wanted->count, n)) ||
        (wanted->event == NULL) != (wanted->event_time == NULL)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the wanted sensitivities are NULL, have the wrong size, name no "
                           "unknown, or lack a place to go");
    }
    return DECADER_OK;
}

static bool allocate(study *self) {
    const int n = self->solver->context.problem.unknowns;
    const int events = self->solver->watch.events.count;
    self->crossings = arena_take(&self->memory, events, sizeof(int));
    self->sizes = arena_take(&self->memory, self->wanted.count + 1, sizeof(double));
    self->back = arena_take(&self->memory, 1, sizeof *self->back);
    for (int k = 0; k < 3; k++) {
        self->vectors[k] = arena_take(&self->memory, n + events, sizeof(double));
    }
    return basis_create(&self->basis, n, self->parameters.count, self->wanted.count + 1,
                        &self->memory);
}

/* The event is found first, so that a step can end on it. */
static decader_status go_forward(study *self, double to, double *y) {
    decader_solver *solver = self->solver;
    decader_status status = decader_solver_start(solver, self->from, y, to, 0);
    if (status == DECADER_OK && self->wanted.event != NULL && solver->watch.events.count > 0) {
        status = decader_solver_advance(solver, to, self->vectors[0]);
        if (status == DECADER_EVENT) {
            self->event_time = decader_solver_event(solver, self->crossings);
        } else if (status != DECADER_OK) {
            return status;
        }
        status = decader_solver_start(solver, self->from, y, to, 0);
    }
    if (status == DECADER_OK && !isnan(self->event_time)) {
        status = trajectory_extend(solver, self->event_time, y, &self->last, &self->memory);
        self->event_step = self->last;
    }
    return status == DECADER_OK ? trajectory_extend(solver, to, y, &self->last, &self->memory)
                                : status;
}

/* The derivative of the event's function g by *x, which is t or an item of y. */
static double event_slope(study *self, int *returned, const double *t, double *x, double size) {
    const decader_events *events = &self->solver->watch.events;
    double *values = self->vectors[2];
    int which = 0;
    while (self->crossings[which] == 0) {
        which++;
    }
    const double middle = *x;
    const double sides[] = {middle + cbrt(DBL_EPSILON) * size, middle - cbrt(DBL_EPSILON) * size};
    double difference = 0;
    for (int side = 0; side < 2; side++) {
        *x = sides[side];
        *returned |= events->functions(events->user, *t, self->vectors[0], values);
        difference += side == 0 ? values[which] : -values[which];
    }
    *x = middle;
    return difference / (sides[0] - sides[1]);
}

/* From g(t, y(t)) = 0: dt = -(dg/dy . dy) / (dg/dt + dg/dy . f). */
static decader_status add_event_output(study *self) {
    decader_context *context = &self->solver->context;
    const int n = context->problem.unknowns;
    double *y = self->vectors[0];
    double *f = self->vectors[1];
    double *lambda = basis_add_output(&self->basis);
    double t = self->event_time;
    const double delay = self->sizes[self->wanted.count] = t - self->from;
    trajectory_state(self->event_step, n, 1, y);
    context->time = self->event_step->time;
    int returned = decader_context_rhs(context, context->time.now.offset, y, f) != DECADER_OK;
    double speed = event_slope(self, &returned, &t, &t, fmax(delay, 1e-6 * fabs(t)));
    for (int i = 0; i < n; i++) {
        const double atol = isfinite(context->settings.atol[i]) ? context->settings.atol[i] : 1;
        lambda[i] = event_slope(self, &returned, &t, &y[i], fabs(y[i]) + atol);
        speed += lambda[i] * f[i];
    }
    for (int i = 0; i < n; i++) {
        lambda[i] /= -speed * delay;
    }
    return returned == 0 ? DECADER_OK
                         : failure_set(&context->failure, DECADER_CALLBACK_FAILED,
                                       "a callback failed beside the event at t = %.12g", t);
}

static decader_status go_back(study *self, const double *y) {
    const decader_sensitivities *wanted = &self->wanted;
    const double *atol = self->solver->context.settings.atol;
    for (int k = 0; k < wanted->count; k++) {
        const int i = wanted->unknowns != NULL ? wanted->unknowns[k] : k;
        self->sizes[k] = fabs(y[i]) + (isfinite(atol[i]) ? fmax(atol[i], 1e-100) : y[i] == 0);
        basis_add_output(&self->basis)[i] = 1 / self->sizes[k];
    }
    decader_status status =
        retracer_create(self->back, self->solver, &self->parameters, wanted->count + 1);
    int count = 0;
    for (const kept_step *step = self->last; step != NULL && status == DECADER_OK;
         step = step->before) {
        status = step == self->event_step ? add_event_output(self) : DECADER_OK;
        if (status == DECADER_OK && self->basis.rank > 0) {
            status = retrace(self->back, step, &self->basis);
        }
        count++;
        if (self->basis.rank > 2 && (count % 16 == 0 || (count & (count - 1)) == 0)) {
            basis_compress(&self->basis, self->back->scale, self->back->tolerance);
        }
    }
    basis_settle(&self->basis);
    return status;
}

static void give_results(const study *self) {
    const decader_sensitivities *wanted = &self->wanted;
    const ptrdiff_t count = self->parameters.count;
    for (ptrdiff_t k = 0; k < wanted->count + (wanted->event != NULL); k++) {
        double *out = k < wanted->count ? wanted->state + k * count : wanted->event;
        for (ptrdiff_t j = 0; j < count; j++) {
            out[j] =
                k < self->basis.outputs ? self->sizes[k] * self->basis.results[k * count + j] : NAN;
        }
    }
    if (wanted->event_time != NULL) {
        *wanted->event_time = self->event_time;
    }
}

decader_status decader_solver_sensitivities(decader_solver *solver, double from, double to,
                                            double *y, const decader_parameter_jacobian *parameters,
                                            const decader_sensitivities *wanted) {
    WITHOUT_TRAPS;
    study self = {.solver = solver, .from = from, .event_time = NAN};
    decader_status status = decader_solver_prepare(solver);
    if (status != DECADER_OK || (status = read_request(&self, parameters, wanted)) != DECADER_OK) {
        return status;
    }
    status =
        allocate(&self) ? go_forward(&self, to, y) : failure_no_memory(&solver->context.failure);
    if (status == DECADER_OK) {
        const time_state end = solver->context.time;
        status = go_back(&self, y);
        retracer_release(self.back);
        solver->context.time = end;
    }
    if (status == DECADER_OK) {
        give_results(&self);
    }
    solver->running = false;
    arena_free(&self.memory);
    return status;
}
