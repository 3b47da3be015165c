#include "attempt.h"

#include "stages.h"
#include <float.h>
#include <math.h>
#include <string.h>

/* A single cell shows every step to its host, so it damps the estimate only after a cold start. */
enum { STEPS_IN_LAYER = 2 };

/* However much a mode is damped, its error counts by a part, since f is not linear: about 0.5% of
 * it stays in the slow species. A loose tolerance allows large errors, of which more stays. */
static const double min_damping = 0.005, min_loose_damping = 0.02;
static const double damping_per_rtol = 2;

/* The most relative error that rounding may cause in a solve. A pivot that has lost all its digits
 * shows as about 0.5 or more. */
static const double max_rounding = 0.2;

/* The last stage takes the rounding for an error, and corrects it but for a part of about
 * max_rounding times the estimate of rounding. In tolerances, the most that this may leave in all.
 */
static const double max_total_rounding = 0.3;

/* Rates of at least this size, after scaling, keep the digits of a float. */
static const double min_scaled_rate = 1e-32;

/* A cell leaves single precision if that would cost it more steps than this. */
static const double max_extra_steps = 8;

/* The time in which the largest unknown could change by its own size. */
static double change_time(const rodas_lanes *self, int lane) {
    const double *atol = self->settings->atol;
    const double *y = self->vectors.y + lane;
    const double *f = self->vectors.start_f + lane;
    double size = 0;
    double speed = 0;
    for (ptrdiff_t i = 0, n = self->settings->unknowns, stride = self->count; i < n; i++) {
        const double own_size = fabs(y[i * stride]) + atol[i];
        if (own_size < INFINITY) {
            size = own_size > size ? own_size : size;
            speed = fabs(f[i * stride]) > speed ? fabs(f[i * stride]) : speed;
        }
    }
    return size / speed;
}

/* The first steps were allowed the errors of a short integration, and errors that seemed to decay.
 * A cell of a batch that proves otherwise takes them again, unseen. It cannot go back over a
 * breakpoint. */
static void restart_if_too_loose(rodas_lanes *self, int c, double limit) {
    rodas_cell *cell = &self->cells[c];
    cell->first_limit = cell->control.steps == 0 ? limit : cell->first_limit;
    const rodas_cell before = *cell;
    if (self->count > 1 && limit == before.first_limit &&
        rodas_began_too_loosely(&before.control)) {
        rodas_lanes_start(self, c, self->starts + (ptrdiff_t)c * self->settings->unknowns, 0);
        cell->control.expected_steps = before.control.expected_steps;
        cell->control.is_second_try = true;
        cell->shown_t = before.shown_t;
    }
}

static void set_up_lane(rodas_lanes *self, rodas_step *step, int c, double limit,
                        decader_outcomes *outcomes) {
    rodas_cell *cell = &self->cells[c];
    const double remaining = limit - cell->t;
    const double shortest = 8 * DBL_EPSILON * cell->t + 1e-290;
    rodas_control *control = &cell->control;
    if (control->steps == 0 && control->rejections == 0) {
        control->h =
            rodas_first_step(control->h, change_time(self, c), remaining, self->settings->rtol);
    }
    const double fitted =
        remaining < 2 * shortest ? remaining : rodas_fit_step(&cell->control, remaining);
    outcomes->t[c] = fitted == remaining ? limit : cell->t + fitted;
    const bool underflows = self->is_mixed && cell->min_atol < min_scaled_rate * fmax(fitted, 1);
    if (cell->control.h < shortest || underflows) {
        outcomes->stuck |= 1U << c;
        step->live &= ~(1U << c);
    } else {
        step->h[c] = outcomes->t[c] - cell->t;
    }
}

static decader_status set_up(rodas_lanes *self, rodas_step *step, const double *limits,
                             decader_outcomes *outcomes) {
    EACH_LANE(c, step->live) {
        restart_if_too_loose(self, c, limits[c]);
    }
    for (int c = 0; c < self->count; c++) {
        step->t[c] = self->cells[c].t;
        step->h[c] = 1;
    }
    const rodas_vectors *v = &self->vectors;
    const decader_status status =
        self->is_linearised ? DECADER_OK : rodas_rhs(self, step->live, step->t, v->y, v->start_f);
    EACH_LANE(c, step->live) {
        set_up_lane(self, step, c, limits[c], outcomes);
    }
    for (int c = 0; c < self->kernels->lanes; c++) {
        step->h[c] = step->h[c < self->count ? c : 0];
        step->shifts[c] = 1 / (self->method->gamma * step->h[c]);
    }
    return status;
}

/* The estimate of each lane over the largest that passes. Of a batch only the end counts, so
 * the estimate is first taken through (I - gamma h J)^-1 if at least another gamma h remains, which
 * damps the modes that will have decayed by then, and no others. */
static void estimate_errors(const rodas_lanes *self, const rodas_step *step, const double *limits,
                            double *errors) {
    const rodas_vectors *v = &self->vectors;
    void *estimate = v->stages[self->method->stages - 1];
    rodas_norms(self, estimate, errors);
    unsigned damped = 0;
    EACH_LANE(c, step->live) {
        const rodas_control *control = &self->cells[c].control;
        const bool may_damp =
            self->count > 1 ? !control->is_second_try : control->steps < STEPS_IN_LAYER;
        const double left = limits[c] - (step->t[c] + step->h[c]);
        damped |= (unsigned)(may_damp && left * step->shifts[c] >= 1) << c;
    }
    if (damped != 0) {
        double norms[RODAS_MAX_LANES];
        decader_lu_solve(self->lu, estimate);
        rodas_norms(self, estimate, norms);
        const double part =
            fmax(min_damping, fmin(damping_per_rtol * self->settings->rtol, min_loose_damping));
        EACH_LANE(c, damped) {
            errors[c] = fmax(norms[c] * step->shifts[c], part * errors[c]);
        }
    }
    EACH_LANE(c, step->live) {
        const bool is_last = !(limits[c] - step->t[c] > step->h[c]);
        errors[c] /= rodas_allowed_error(&self->cells[c].control, self->method,
                                         self->settings->rtol, is_last);
    }
}

/* Rounding an entry of shift I - J changes the solution x by about eps (shift I - J)^-1 |D| |x|,
 * with D the diagonal. Gives that for each lane over the largest that passes. */
static void estimate_rounding(const rodas_lanes *self, const rodas_step *step, double *roundings) {
    const rodas_vectors *v = &self->vectors;
    self->kernels->weigh_rounding(v, self->jacobian, self->diagonal, step->shifts);
    decader_lu_solve(self->lu, v->work);
    rodas_norms(self, v->work, roundings);
    EACH_LANE(c, step->live) {
        roundings[c] *= FLT_EPSILON / 2 / max_rounding;
    }
}

/* A step that is too long for a growing mode damps it, and no estimate sees that while the mode is
 * under atol. Gives an unknown that shows this, or -1. */
static int find_hidden_growth(const rodas_lanes *self, int c) {
    const decader_settings *settings = self->settings;
    const int unstable = decader_lu_unstable_unknown(self->lu, c);
    for (ptrdiff_t i = 0; unstable >= 0 && i < settings->unknowns; i++) {
        const double value = self->vectors.trial[i * self->count + c];
        const bool is_hidden = i == unstable && value != 0 && value < settings->atol[i];
        if (settings->nonnegative[i] && (value < 0 || is_hidden)) {
            return (int)i;
        }
    }
    return -1;
}

static rodas_verdict judge_signs(rodas_lanes *self, const rodas_step *step, int c, bool is_last) {
    rodas_cell *cell = &self->cells[c];
    const rodas_vectors *v = &self->vectors;
    cell->culprit = cell->keeps_signs ? find_hidden_growth(self, c) : -1;
    if (cell->culprit >= 0) {
        return RODAS_OUTGROWN;
    }
    /* One projection moves too little for all the drift that single precision may leave. */
    const int passes =
        is_last && self->is_mixed ? 2 : step->depths[c] > 0 || is_last || self->count == 1;
    for (int pass = 0; pass < passes && cell->culprit < 0; pass++) {
        cell->culprit = decader_projection_apply(self->projection, c, v->y, v->trial);
    }
    return cell->culprit >= 0 ? RODAS_NEGATIVE : RODAS_ACCEPTED;
}

/* Leaves a verdict in each live cell, and in `errors` how far it was from passing. */
static void judge(rodas_lanes *self, const rodas_step *step, const double *limits,
                  const double *ends, double *errors) {
    double roundings[RODAS_MAX_LANES] = {0};
    estimate_errors(self, step, limits, errors);
    if (self->is_mixed) {
        estimate_rounding(self, step, roundings);
    }
    EACH_LANE(c, step->live) {
        rodas_cell *cell = &self->cells[c];
        const bool is_last = ends[c] == limits[c];
        const double left =
            max_rounding * roundings[c] * errors[c] *
            rodas_allowed_error(&cell->control, self->method, self->settings->rtol, is_last);
        if (!isfinite(errors[c] + roundings[c])) {
            cell->verdict = RODAS_NOT_FINITE;
        } else if (errors[c] > 1) {
            cell->verdict = RODAS_INACCURATE;
        } else if (cell->total_rounding + left > max_total_rounding) {
            cell->verdict = RODAS_ROUNDED;
            errors[c] = INFINITY;
        } else if (roundings[c] > 1) {
            cell->verdict = RODAS_ROUNDED;
            errors[c] = roundings[c];
        } else {
            cell->total_rounding += left;
            cell->verdict = judge_signs(self, step, c, is_last);
        }
    }
}

static bool needs_double(const rodas_cell *cell, double limit) {
    if (cell->verdict == RODAS_ROUNDED) {
        return limit - cell->t > max_extra_steps * cell->control.h;
    }
    return (cell->verdict == RODAS_NOT_FINITE || cell->verdict == RODAS_BAD_PIVOT) &&
           cell->control.rejections > 2;
}

/* Most steps are accepted, so the vectors change places, and the other lanes are copied back. */
static void keep_results(rodas_lanes *self, unsigned accepted) {
    rodas_vectors *v = &self->vectors;
    double *old = v->y;
    double *results = v->trial;
    const ptrdiff_t stride = self->count;
    const ptrdiff_t items = self->settings->unknowns * stride;
    EACH_LANE(c, ~accepted & ((1U << self->count) - 1)) {
        for (ptrdiff_t at = c; at < items; at += stride) {
            results[at] = old[at];
        }
    }
    v->y = results;
    v->trial = old;
    self->is_linearised = false;
}

decader_status rodas_attempt(rodas_lanes *self, unsigned live, const double *limits,
                             decader_outcomes *outcomes) {
    outcomes->accepted = outcomes->stuck = 0;
    rodas_step step = {.live = live};
    double errors[RODAS_MAX_LANES] = {0};
    decader_status status = set_up(self, &step, limits, outcomes);
    const unsigned tried = step.live;
    if (status == DECADER_OK && tried != 0) {
        status = rodas_take_step(self, &step);
    }
    if (status == DECADER_OK && step.live != 0) {
        judge(self, &step, limits, outcomes->t, errors);
    }
    if (status != DECADER_OK && status != DECADER_RETRY) {
        return status;
    }
    unsigned accepted = 0;
    EACH_LANE(c, tried) {
        rodas_cell *cell = &self->cells[c];
        cell->verdict = status == DECADER_RETRY ? RODAS_REFUSED : cell->verdict;
        if (cell->verdict == RODAS_ACCEPTED) {
            rodas_accept(&cell->control, self->method, step.h[c], errors[c],
                         limits[c] - outcomes->t[c]);
            cell->t = outcomes->t[c];
            accepted |= 1U << c;
            outcomes->accepted |= (unsigned)(cell->t > cell->shown_t) << c;
            cell->shown_t = cell->t > cell->shown_t ? cell->t : cell->shown_t;
        } else {
            rodas_reject(&cell->control, self->method, step.h[c], cell->verdict, errors[c]);
            decader_context_stats(self->context)->rejected++;
            outcomes->stuck |= (unsigned)(self->is_mixed && needs_double(cell, limits[c])) << c;
        }
    }
    decader_context_stats(self->context)->double_fallbacks +=
        self->is_mixed ? __builtin_popcount(outcomes->stuck) : 0;
    if (accepted != 0) {
        keep_results(self, accepted);
    }
    return DECADER_OK;
}
