#include "stepping/fixed.h"

#include <math.h>

static decader_status take_sweeps(sweeper *self, int sweeps) {
    decader_status status = sweeper_update_jacobian(self, 1, 0, self->step.start);
    cell_mask bad = 0;
    if (status == DECADER_OK) {
        status = sweeper_factor(self, 1, &bad);
    }
    if (bad != 0) {
        return DECADER_DIVERGED;
    }
    const double no_span = 0;
    self->scheme->kernels->predict(&self->step, self->scheme, NULL, NULL, 0, &no_span);
    for (int count = 0; count < sweeps && status == DECADER_OK; count++) {
        double change = 0;
        status = sweep(self, 1, false, &change);
    }
    return status == DECADER_OK ? sweeper_finish(self) : status;
}

/* The largest of |y_n| + h |f(t_n, y_n)|. */
static double step_scale(sweeper *self) {
    if (decader_context_rhs(self->context, self->t[0], self->step.start, self->scratch) !=
        DECADER_OK) {
        return INFINITY;
    }
    double scale = 0;
    for (int i = 0; i < self->step.unknowns; i++) {
        scale = fmax(scale, fabs(self->step.start[i]) + self->h[0] * fabs(self->scratch[i]));
    }
    return scale > 0 ? scale : INFINITY;
}

/* An unknown that overflowed, or that cannot be negative and is so beyond all measure; or -1. */
static int find_diverged_unknown(sweeper *self) {
    int lowest = -1;
    double depth = 0;
    for (int i = 0; i < self->step.unknowns; i++) {
        if (!isfinite(self->end[i])) {
            return i;
        }
        if (self->negative != 0 && self->step.nonnegative[i] && -self->end[i] > depth) {
            lowest = i;
            depth = -self->end[i];
        }
    }
    return lowest >= 0 && depth > 1e6 * step_scale(self) ? lowest : -1;
}

static decader_status check_end(sweeper *self) {
    const int culprit = find_diverged_unknown(self);
    if (culprit < 0) {
        return DECADER_OK;
    }
    return decader_context_fail(
        self->context, DECADER_DIVERGED, culprit, "the fixed step of %g diverged to %g: %s",
        self->h[0], self->end[culprit],
        self->l1.set->method.l1 == DECADER_L1_EXPLICIT
            ? "an explicit method is unstable on a stiff problem; use imader or imdec"
            : "take shorter steps, or use error control");
}

decader_status fixed_step(sweeper *self, int sweeps, double end_time) {
    self->h[0] = end_time - self->t[0];
    sweeper_set_up_step(self, &self->l1.set->plans[0]);
    decader_status status = take_sweeps(self, sweeps);
    if (status == DECADER_DIVERGED) {
        return decader_context_fail(self->context, status, -1,
                                    "the matrix of the fixed step of %g is singular or not finite: "
                                    "take other steps, or use error control",
                                    self->h[0]);
    }
    if (status == DECADER_RETRY) {
        return decader_context_fail(self->context, status, -1,
                                    "a callback asked for a shorter step, but the steps are fixed");
    }
    if (status == DECADER_OK) {
        status = check_end(self);
    }
    if (status == DECADER_OK) {
        sweeper_accept(self, 1, &end_time);
    }
    return status;
}
