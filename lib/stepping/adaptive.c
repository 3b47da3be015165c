#include "stepping/adaptive.h"
#include "stepping/estimate.h"
#include "stepping/tune.h"

#include <float.h>
#include <math.h>

void integrator_start(integrator *self, double t, const double *y, double first_step) {
    sweeper_start(&self->sweeper, t, y);
    control_start(&self->control, self->sweeper.l1.set, self->sweeper.settings->rtol, first_step);
    self->cold = true;
    self->keep_jacobian = false;
    self->guide = NULL;
}

/* The time in which the largest unknown could change by a hundredth. */
static decader_status guess_first_step(integrator *self, double remaining) {
    sweeper *work = &self->sweeper;
    const iterate *step = &work->step;
    const decader_status status =
        decader_context_rhs(work->context, work->t, step->start, self->error);
    double size = 0;
    double speed = 0;
    for (int i = 0; i < step->unknowns && status == DECADER_OK; i++) {
        if (isfinite(step->atol[i])) {
            size = fmax(size, fabs(step->start[i]) + step->atol[i]);
            speed = fmax(speed, fabs(self->error[i]));
        }
    }
    const double h = fmin(speed > 0 ? TUNE(H0,0.01) * size / speed : INFINITY, 0.01 * remaining);
    self->control.h = isfinite(h) && h > 0 ? h : 1e-6;
    return status == DECADER_RETRY ? DECADER_OK : status;
}

static bool predict(integrator *self) {
    sweeper *work = &self->sweeper;
    const plan *scheme = work->scheme;
    const bool guided = work->last.scheme == NULL;
    const finished_step *source = guided ? self->guide : &work->last;
    if (source == NULL || self->control.rejections > TUNE(PREJ,1) || work->h > TUNE(PMAX, 10) * source->h) {
        scheme->kernels->reset(&work->step);
        return false;
    }
    scheme->kernels->predict(&work->step, scheme, source->scheme, source->increments, guided ? 0 : 1,
                             work->h / source->h);
    return true;
}

static decader_status prepare_matrix(integrator *self, bool predicted) {
    sweeper *work = &self->sweeper;
    decader_status status = DECADER_OK;
    if (!self->keep_jacobian && predicted && TUNE(JMID, 0) > 0) {
        int m = 0;
        while (work->scheme->nodes[m] < TUNE(JMID,0)) m++;
        for (int i = 0; i < work->step.unknowns; i++) self->error[i] = work->step.states[i * work->scheme->lanes + m];
        status = sweeper_update_jacobian(work, work->times[m], self->error);
    } else if (!self->keep_jacobian) {
        status = sweeper_update_jacobian(work, work->t, work->step.start);
    }
    if (status == DECADER_OK && (work->l1.factored != work->scheme || fabs(work->l1.h - work->h) > 1e-3 * work->h)) {
        status = sweeper_factor(work);
    }
    return status;
}

/* Sweeps until the error that is left, rate / (1 - rate) times the last change, is small. */
static decader_status converge(integrator *self, attempt *result) {
    sweeper *work = &self->sweeper;
    const double rtol = work->step.rtol;
    const double goal = fmax(TUNE(KAPPA, 0.03), rtol > 0 ? 10 * DBL_EPSILON / rtol : 0);
    double before = 0;
    result->verdict = NOT_CONVERGING;
    for (int count = 1; count <= self->most_sweeps; count++) {
        double change = 0;
        const decader_status status = sweep(work, count == 1, &change);
        result->sweeps = count;
        if (status != DECADER_OK || !(change < INFINITY)) {
            result->verdict = NOT_FINITE;
            return status;
        }
        double rate = 0.5;
        if (count > 1) {
            rate = change / before;
            if (count > 2) rate = sqrt(rate * result->rate);
            result->rate = rate;
            rate = fmax(rate, count == 2 ? TUNE(RFLOOR, 0.01) : 0);
        } else result->first_change = change;
        if (TUNE(TRACE,0) > 1) fprintf(stderr, "      %g\n", change);
        if (change * rate <= goal * (1 - rate) || change < 0.1 * goal) {
            result->verdict = ACCEPTED;
            return DECADER_OK;
        }
        if (count > TUNE(GRACE,2) && (rate >= 1 || change * powf(rate, self->most_sweeps - count + 1) > goal * (1 - rate))) {
            break;
        }
        if (count > 1 && rate > TUNE(DIVERGE,2)) break;
        before = change;
    }
    return DECADER_OK;
}

static decader_status try_step(integrator *self, attempt *result) {
    sweeper *work = &self->sweeper;
    const bool predicted = predict(self);
    *result = (attempt){.verdict = BAD_PIVOT, .culprit = -1};
    decader_status status = prepare_matrix(self, predicted);
    if (status == DECADER_OK) {
        status = converge(self, result);
    }
    if (status == DECADER_OK && result->verdict == ACCEPTED) {
        status = sweeper_finish(work);
    }
    if (status == DECADER_RETRY) {
        result->verdict = REFUSED;
    }
    if (status != DECADER_OK || result->verdict != ACCEPTED) {
        return status == DECADER_RETRY || status == DECADER_DIVERGED ? DECADER_OK : status;
    }
    const double looseness = self->control.looseness[work->scheme - work->l1.set->plans];
    result->error = estimate_step_error(work, looseness, self->cold || (TUNE(DREJ,0) && self->control.rejections), self->error);
    if (!(result->error <= 1)) {
        result->verdict = isfinite(result->error) ? TOO_INACCURATE : NOT_FINITE;
    } else if ((result->culprit = clip_negatives(&work->step, work->settings->nonnegative, work->end)) >= 0) {
        result->verdict = NEGATIVE;
    }
    return DECADER_OK;
}

static decader_status give_up(integrator *self, const attempt *last) {
    static const char *const causes[] = {
        [ACCEPTED] = "the solution changes ever faster, and may be blowing up",
        [TOO_INACCURATE] = "the error stays too large, and the solution may be blowing up",
        [NOT_CONVERGING] = "the sweeps do not converge: the solution may be blowing up, or the Jacobian wrong",
        [NOT_FINITE] = "the right-hand side is not finite",
        [NEGATIVE] = "an unknown that was declared nonnegative turns negative",
        [BAD_PIVOT] = "the Jacobian is not finite, or the matrix singular",
        [REFUSED] = "a callback keeps asking for a shorter one"};
    sweeper *work = &self->sweeper;
    return decader_context_fail(work->context,
                                last->verdict == REFUSED ? DECADER_RETRY : DECADER_STEP_TOO_SMALL,
                                last->culprit >= 0 ? last->culprit : fastest_unknown(work, self->error),
                                "the step fell to %.3g: %s", self->control.h, causes[last->verdict]);
}

decader_status integrator_step(integrator *self, double limit) {
    sweeper *work = &self->sweeper;
    controller *control = &self->control;
    const double remaining = limit - work->t;
    decader_status status = control->h > 0 ? DECADER_OK : guess_first_step(self, remaining);
    attempt result = {.verdict = ACCEPTED, .culprit = -1};
    while (status == DECADER_OK) {
        if (control->h < 8 * DBL_EPSILON * work->t + 1e-300) {
            return give_up(self, &result);
        }
        const double fitted = control_fit(control, remaining);
        const double end_time = fitted == remaining ? limit : work->t + fitted;
        sweeper_aim(work, control->scheme, end_time - work->t);
        status = try_step(self, &result);
        if (TUNE(TRACE,0)) fprintf(stderr, "t %.4g h %.3g s %d v %d err %.2g sweeps %d rate %.2g first %.2g c %d\n", work->t, work->h, work->scheme->stages, result.verdict, result.error, result.sweeps, result.rate, result.first_change, result.culprit);
        if (status == DECADER_OK && result.verdict == ACCEPTED) {
            control_accept(control, work, &result, limit - end_time);
            if (self->cold) decader_context_suggest_first_step(work->context, TUNE(HINT,1) ? control->h : work->h);
            self->keep_jacobian = result.rate < TUNE(KEEPJ, 0.001);
            if (self->keep_jacobian && control->h > work->h && control->h < 1.2 * work->h) control->h = work->h;
            self->cold = false;
            sweeper_accept(work, end_time);
            return DECADER_OK;
        }
        work->stats->rejected++;
        control_reject(control, work, &result);
        self->keep_jacobian = false;
    }
    return status;
}
