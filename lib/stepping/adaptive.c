#include "stepping/adaptive.h"

#include "core/context.h"
#include "stepping/diagnosis.h"
#include "stepping/estimate.h"
#include <float.h>
#include <math.h>

void integrator_start(integrator *self, int cell, double t, const double *y, double first_step) {
    sweeper *work = &self->sweeper;
    cell_run *run = &self->cells[cell];
    sweeper_start(work, cell, t, y);
    control_start(&run->control, work->l1.set, work->settings, first_step);
    run->last = (attempt){.verdict = ACCEPTED, .culprit = -1};
    run->steps = 0;
    run->hint = first_step;
    run->at_rest = false;
    run->time_error = run->late_speed = 0;
    progress_start(&run->progress);
    work->scheme = &work->l1.set->plans[run->control.choice];
    self->keep_jacobian = false;
    self->guide = NULL;
}

static double guess_first_step(const sweeper *work, int cell, const double *slope,
                               double remaining) {
    const iterate *step = &work->step;
    double size = 0;
    double speed = 0;
    for (ptrdiff_t i = 0, at = cell; slope != NULL && i < step->unknowns; i++, at += work->cells) {
        if (step->atol[i] < INFINITY) {
            const double own_size = fabs(step->start[at]) + step->atol[i];
            size = own_size > size ? own_size : size;
            speed = fabs(slope[at]) > speed ? fabs(slope[at]) : speed;
        }
    }
    const double h =
        fmin(speed > 0 ? first_step_change * size / speed : INFINITY, first_step_part * remaining);
    return isfinite(h) && h > min_step ? h : fallback_step;
}

static decader_status find_first_steps(integrator *self, cell_mask live, const double *limits) {
    sweeper *work = &self->sweeper;
    if (work->cells == 1 && self->cells[0].control.h > 0) {
        return DECADER_OK;
    }
    const double *slope = NULL;
    const decader_status status = sweeper_start_slope(work, live, &slope);
    EACH_CELL(c, live) {
        controller *control = &self->cells[c].control;
        if (control->h == 0) {
            control->h = guess_first_step(work, c, status == DECADER_OK ? slope : NULL,
                                          limits[c] - work->t[c]);
        }
    }
    return status == DECADER_RETRY ? DECADER_OK : status;
}

/* Of a batch only the end counts. An error that is made early, in the layer after a cold start, has
 * mostly decayed or been outgrown by then. A long hint may leap too far for that. */
static double early_error_weight(const integrator *self, int cell, double end, double limit) {
    const cell_run *run = &self->cells[cell];
    const bool only_end = self->sweeper.cells > 1 && !self->sweeper.context->path_counts;
    const bool leaps = run->steps == 0 && run->hint > first_step_part * limit;
    return !only_end || leaps ? 1 : fmin(limit / end, max_early_weight);
}

/* Checks that assumption. y' solves the variational equation, so an error e that is made where the
 * solution moves at y'(t) comes to about e |y'(T)| / |y'(t)| at the end. On an oscillator or in an
 * ignition that is no less than e. False if, at the limit, the sum is too large. An oscillator may
 * end at a slow moment, so y'(T) is the fastest of the late steps. */
static bool early_errors_decay(integrator *self, int cell, const attempt_terms *terms,
                               double change, double limit) {
    const sweeper *work = &self->sweeper;
    cell_run *run = &self->cells[cell];
    const double speed = (change + 1) / work->h[cell];
    if (work->t[cell] + work->h[cell] > late_part * limit) {
        run->late_speed = fmax(run->late_speed, speed);
    }
    if (cell_is_in(terms->is_last, cell)) {
        return work->context->path_counts ||
               run->time_error * run->late_speed <= max_persistent_error;
    }
    /* The relative error of the step is about that of the estimate to the power 3/2. */
    const double estimate = run->last.error * terms->error_scale[cell];
    run->time_error +=
        estimate * sqrt(estimate * (work->step.rtol > 0 ? work->step.rtol : rtol_if_none)) / speed;
    return true;
}

/* Sets the cell's step and its terms, and gives the step's end; NAN if the step has collapsed. */
static double set_up_cell(integrator *self, int cell, double limit, attempt_terms *terms) {
    sweeper *work = &self->sweeper;
    const cell_run *run = &self->cells[cell];
    const controller *control = &run->control;
    const double t = work->t[cell];
    const double remaining = limit - t;
    const double shortest = min_step_roundings * DBL_EPSILON * t + min_step;
    if (control->h < shortest) {
        return NAN;
    }
    const double fitted = remaining < 2 * shortest ? remaining : control_fit(control, remaining);
    const double end = fitted == remaining ? limit : t + fitted;
    const double h = work->h[cell] = end - t;
    const double source_h = terms->source->h[cell];
    const calibration *allowed = &control->calibrations[control->choice];
    /* At rest the polynomial is all rounding, which extrapolation would magnify. */
    terms->span[cell] =
        !run->at_rest && control->rejections < max_predicted_tries && h < max_span * source_h
            ? h / source_h
            : 0;
    terms->newton_scale[cell] = control->newton_scale * (end == limit ? last_newton_scale : 1);
    terms->error_scale[cell] =
        end == limit ? allowed->last_scale
                     : allowed->error_scale * early_error_weight(self, cell, end, limit);
    terms->in_layer |= run->steps < layer_steps ? cell_bit(cell) : 0;
    terms->is_last |= end == limit ? cell_bit(cell) : 0;
    terms->at_rest |= run->at_rest ? cell_bit(cell) : 0;
    return end;
}

static bool is_at_rest(const sweeper *work, int cell) {
    const iterate *step = &work->step;
    const double part = step->rtol < rest_part ? step->rtol : rest_part;
    for (ptrdiff_t i = 0, at = cell; i < step->unknowns; i++, at += work->cells) {
        if (fabs(work->end[at] - step->start[at]) >
            part * fabs(step->start[at]) + rest_part * step->atol[i]) {
            return false;
        }
    }
    return true;
}

static void accept(integrator *self, int cell, double remaining) {
    cell_run *run = &self->cells[cell];
    controller *control = &run->control;
    const double h = self->sweeper.h[cell];
    control_accept(control, h, &run->last, remaining);
    run->at_rest = is_at_rest(&self->sweeper, cell);
    if (run->steps++ == 0) {
        run->hint = control->h;
    }
    self->keep_jacobian = run->last.rate < self->keeping_rate;
    if (self->keep_jacobian && control->h > h && control->h < keeping_growth * h) {
        control->h = h;
    }
}

static void reject(integrator *self, int cell) {
    cell_run *run = &self->cells[cell];
    control_reject(&run->control, self->sweeper.h[cell], &run->last, run->steps == 0);
    run->progress.rejections++;
    self->sweeper.stats->rejected++;
    self->keep_jacobian = false;
}

decader_status integrator_attempt(integrator *self, cell_mask live, const double *limits,
                                  decader_outcomes *outcomes) {
    sweeper *work = &self->sweeper;
    const bool guided = self->guide != NULL && work->last.h[0] == 0;
    attempt_terms terms;
    terms.source = guided ? self->guide : &work->last;
    terms.from = guided ? 0 : 1;
    terms.keep_jacobian = self->keep_jacobian;
    terms.max_sweeps = self->max_sweeps;
    terms.in_layer = terms.is_last = terms.at_rest = outcomes->accepted = outcomes->stuck = 0;
    decader_status status = find_first_steps(self, live, limits);
    for (int c = 0; c < work->cells; c++) {
        terms.span[c] = 0;
        if (cell_is_in(live, c) &&
            isnan(outcomes->t[c] = set_up_cell(self, c, limits[c], &terms))) {
            outcomes->stuck |= cell_bit(c);
        }
    }
    terms.live = live & ~outcomes->stuck;
    if (status != DECADER_OK || terms.live == 0) {
        return status;
    }
    /* Cells side by side have one plan to choose from. */
    sweeper_set_up_step(work, &work->l1.set->plans[self->cells[0].control.choice]);
    attempt results[MAX_CELLS];
    status = attempt_step(work, &terms, results);
    double changes[MAX_CELLS];
    if (work->cells > 1) {
        estimate_changes(work, changes);
    }
    EACH_CELL(c, terms.live) {
        self->cells[c].last = results[c];
        if (status != DECADER_OK || results[c].verdict != ACCEPTED) {
            reject(self, c);
        } else if (work->cells > 1 &&
                   (!early_errors_decay(self, c, &terms, changes[c], limits[c]) ||
                    progress_is_stalled(&self->cells[c].progress, work, c, limits[c],
                                        self->max_steps))) {
            outcomes->stuck |= cell_bit(c);
        } else {
            accept(self, c, limits[c] - outcomes->t[c]);
            outcomes->accepted |= cell_bit(c);
        }
    }
    if (outcomes->accepted != 0) {
        sweeper_accept(work, outcomes->accepted, outcomes->t);
    }
    return status;
}

decader_status integrator_step(integrator *self, double limit) {
    sweeper *work = &self->sweeper;
    decader_outcomes outcome;
    do {
        const decader_status status = integrator_attempt(self, 1, &limit, &outcome);
        if (status != DECADER_OK) {
            return status;
        }
        if (outcome.stuck != 0) {
            return diagnose_collapse(work, &self->cells[0].last, self->cells[0].control.h);
        }
    } while (outcome.accepted == 0);
    cell_run *run = &self->cells[0];
    if (work->l1.set->method.l1 != DECADER_L1_EXPLICIT) {
        return progress_is_stalled(&run->progress, work, 0, limit, self->max_steps)
                   ? diagnose_stall(work, &run->last)
                   : DECADER_OK;
    }
    const double steps_ahead = isfinite(limit) ? (limit - work->t[0]) / run->control.h : 0;
    if (!progress_is_stiff(&run->progress, run->last.rate, steps_ahead, self->max_steps)) {
        return DECADER_OK;
    }
    return decader_context_fail(work->context, DECADER_TOO_STIFF, -1,
                                "the problem is stiff, and holds an explicit method to steps of "
                                "%.3g: use imader or imdec, or raise max_steps",
                                run->control.h);
}
