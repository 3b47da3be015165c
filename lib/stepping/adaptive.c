#include "stepping/adaptive.h"

#include "stepping/estimate.h"
#include <float.h>
#include <math.h>

void integrator_start(integrator *self, double t, const double *y, double first_step) {
    sweeper *work = &self->sweeper;
    sweeper_start(work, t, y);
    control_start(&self->control, work->l1.set, work->settings, first_step);
    self->steps = self->steps_held_back = 0;
    self->keep_jacobian = false;
    self->guide = NULL;
}

static bool is_explicit(const integrator *self) {
    return self->sweeper.l1.set->method.l1 == DECADER_L1_EXPLICIT;
}

/* The time in which the largest unknown could change by a fiftieth. */
static decader_status guess_first_step(integrator *self, double remaining) {
    sweeper *work = &self->sweeper;
    const iterate *step = &work->step;
    const decader_status status =
        decader_context_rhs(work->context, work->t, step->start, work->scratch);
    double size = 0;
    double speed = 0;
    for (int i = 0; i < step->unknowns && status == DECADER_OK; i++) {
        if (isfinite(step->atol[i])) {
            size = fmax(size, fabs(step->start[i]) + step->atol[i]);
            speed = fmax(speed, fabs(work->scratch[i]));
        }
    }
    const double h = fmin(speed > 0 ? 0.02 * size / speed : INFINITY, 0.01 * remaining);
    self->control.h = isfinite(h) && h > 1e-200 ? h : 1e-6;
    return status == DECADER_RETRY ? DECADER_OK : status;
}

static attempt_terms terms_for(const integrator *self, bool ends_on_limit) {
    const sweeper *work = &self->sweeper;
    const controller *control = &self->control;
    const calibration *allowed = &control->calibrations[control->choice];
    const finished_step *source = work->last.scheme != NULL ? &work->last : self->guide;
    const bool predictable = source != NULL && control->rejections < 2 && work->h < 12 * source->h;
    return (attempt_terms){.source = predictable ? source : NULL,
                           .keep_jacobian = self->keep_jacobian,
                           /* The second step still sees what the first left of the layer. */
                           .in_layer = self->steps < 2,
                           .most_sweeps = self->most_sweeps,
                           .trust = control->trust,
                           .looseness =
                               ends_on_limit ? allowed->last_looseness : allowed->looseness};
}

static decader_status give_up(integrator *self, const attempt *last) {
    static const char *const causes[] = {
        [ACCEPTED] = "the solution changes ever faster, and may be blowing up",
        [TOO_INACCURATE] = "the error stays too large, and the solution may be blowing up",
        [NOT_CONVERGING] = "the sweeps do not converge, and the solution may be blowing up",
        [NOT_FINITE] = "the right-hand side is not finite",
        [NEGATIVE] = "an unknown that was declared nonnegative turns negative",
        [BAD_PIVOT] = "the Jacobian is not finite, or the matrix is singular",
        [REFUSED] = "a callback keeps asking for a shorter one"};
    sweeper *work = &self->sweeper;
    const int culprit = last->culprit >= 0 ? last->culprit : fastest_unknown(work);
    const bool chasing_zero =
        last->verdict <= NOT_CONVERGING && culprit >= 0 &&
        fabs(work->step.start[culprit]) < rounding_of(&work->step, work->step.start);
    return decader_context_fail(
        work->context, last->verdict == REFUSED ? DECADER_RETRY : DECADER_STEP_TOO_SMALL, culprit,
        "the step fell to %.3g: %s%s", self->control.h,
        chasing_zero ? "an unknown near zero cannot meet its tolerance; raise atol"
                     : causes[last->verdict],
        is_explicit(self) ? "; if the problem is stiff, use imader or imdec" : "");
}

/* Explicit sweeps contract by about h |lambda| / s. If that has been above 0.1 for long, and the
 * way ahead is long too, say so now and not after max_steps steps. */
static decader_status watch_stiffness(integrator *self, const attempt *result, double remaining) {
    self->steps_held_back += result->rate > 0.1;
    const double ahead = isfinite(remaining) ? remaining / self->control.h : 0;
    const double held = (double)self->steps_held_back;
    if (held < 2000 || held + ahead < 0.5 * self->max_steps ||
        4 * self->steps_held_back < self->steps) {
        return DECADER_OK;
    }
    return decader_context_fail(self->sweeper.context, DECADER_TOO_STIFF, -1,
                                "the problem is stiff, and holds an explicit method to steps of "
                                "%.3g: use imader or imdec, or raise max_steps",
                                self->control.h);
}

static decader_status accept(integrator *self, const attempt *result, double end, double limit) {
    sweeper *work = &self->sweeper;
    controller *control = &self->control;
    control_accept(control, work->h, result, limit - end);
    if (self->steps++ == 0 && self->guide == NULL) {
        decader_context_suggest_first_step(work->context, control->h);
    }
    /* The factors serve again if the step stays as it is, which is worth a little length. */
    self->keep_jacobian = result->rate < self->keeping_rate;
    if (self->keep_jacobian && control->h > work->h && control->h < 1.2 * work->h) {
        control->h = work->h;
    }
    sweeper_accept(work, end);
    return is_explicit(self) ? watch_stiffness(self, result, limit - end) : DECADER_OK;
}

decader_status integrator_step(integrator *self, double limit) {
    sweeper *work = &self->sweeper;
    controller *control = &self->control;
    const double remaining = limit - work->t;
    decader_status status = control->h > 0 ? DECADER_OK : guess_first_step(self, remaining);
    attempt result = {.verdict = ACCEPTED, .culprit = -1};
    while (status == DECADER_OK) {
        const double shortest = 8 * DBL_EPSILON * work->t + 1e-300;
        if (control->h < shortest) {
            return give_up(self, &result);
        }
        const double fitted =
            remaining < 2 * shortest ? remaining : control_fit(control, remaining);
        const double end = fitted == remaining ? limit : work->t + fitted;
        sweeper_aim(work, &control->set->plans[control->choice], end - work->t);
        const attempt_terms terms = terms_for(self, end == limit);
        status = attempt_step(work, &terms, &result);
        if (status == DECADER_OK && result.verdict == ACCEPTED) {
            return accept(self, &result, end, limit);
        }
        work->stats->rejected++;
        control_reject(control, work->h, &result, self->steps == 0);
        self->keep_jacobian = false;
    }
    return status;
}
