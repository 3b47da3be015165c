#include "stepping/fixed.h"

#include <math.h>

static decader_status attempt(sweeper *self, int sweeps) {
    decader_status status = sweeper_update_jacobian(self, self->t, self->step.start);
    if (status == DECADER_OK) {
        status = sweeper_factor(self);
    }
    self->scheme->kernels->reset(&self->step);
    for (int count = 0; count < sweeps && status == DECADER_OK; count++) {
        double change = 0;
        status = sweep(self, false, &change);
    }
    return status == DECADER_OK ? sweeper_finish(self) : status;
}

static decader_status check_finite(sweeper *self) {
    for (int i = 0; i < self->step.unknowns; i++) {
        if (!isfinite(self->end[i])) {
            return decader_context_fail(
                self->context, DECADER_DIVERGED, i, "the fixed step of %g overflowed: %s", self->h,
                self->l1.set->method.l1 == DECADER_L1_EXPLICIT
                    ? "an explicit method is unstable on a stiff problem; use imader or imdec"
                    : "take shorter steps, or use error control");
        }
    }
    return DECADER_OK;
}

decader_status fixed_step(sweeper *self, int sweeps, double end_time) {
    sweeper_aim(self, &self->l1.set->plans[0], end_time - self->t);
    decader_status status = attempt(self, sweeps);
    if (status == DECADER_DIVERGED) {
        return decader_context_fail(self->context, status, -1,
                                    "the matrix of the fixed step of %g is singular or not finite: "
                                    "take other steps, or use error control",
                                    self->h);
    }
    if (status == DECADER_RETRY) {
        return decader_context_fail(self->context, status, -1,
                                    "a callback asked for a shorter step, but the steps are fixed");
    }
    if (status == DECADER_OK) {
        status = check_finite(self);
    }
    if (status == DECADER_OK) {
        sweeper_accept(self, end_time);
    }
    return status;
}
