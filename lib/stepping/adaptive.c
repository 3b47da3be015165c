#include "stepping/adaptive.h"

#include "stepping/diagnosis.h"
#include <float.h>
#include <math.h>

void integrator_start(integrator *self, int cell, double t, const double *y, double first_step) {
    sweeper *work = &self->sweeper;
    cell_run *run = &self->cells[cell];
    sweeper_start(work, cell, t, y);
    control_start(&run->control, work->l1.set, work->settings, first_step);
    run->last = (attempt){.verdict = ACCEPTED, .culprit = -1};
    run->steps = self->steps_held_back = 0;
    work->scheme = &work->l1.set->plans[run->control.choice];
    self->keep_jacobian = false;
    self->guide = NULL;
}

/* The time in which the largest unknown could change by 0.4 %. */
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
    const double h = fmin(speed > 0 ? 0.004 * size / speed : INFINITY, 0.01 * remaining);
    return isfinite(h) && h > 1e-200 ? h : 1e-6;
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
 * mostly decayed or been outgrown by then. If all persist, they add up to a few times more. */
static double leniency(const sweeper *work, double end, double limit) {
    return work->cells == 1 ? 1 : limit < 100 * end ? limit / end : 100;
}

/* Sets the cell's step and its terms, and gives the step's end; NAN if the step has collapsed. */
static double aim_cell(integrator *self, int cell, double limit, attempt_terms *terms) {
    sweeper *work = &self->sweeper;
    const cell_run *run = &self->cells[cell];
    const controller *control = &run->control;
    const double t = work->t[cell];
    const double remaining = limit - t;
    const double shortest = 8 * DBL_EPSILON * t + 1e-300;
    if (control->h < shortest) {
        return NAN;
    }
    const double fitted = remaining < 2 * shortest ? remaining : control_fit(control, remaining);
    const double end = fitted == remaining ? limit : t + fitted;
    const double h = work->h[cell] = end - t;
    const double source_h = terms->source->h[cell];
    const calibration *allowed = &control->calibrations[control->choice];
    terms->span[cell] = control->rejections < 2 && h < 5 * source_h ? h / source_h : 0;
    /* What the sweeps leave in stiff unknowns is damped by the next step, if there is one. */
    terms->trust[cell] = control->trust * (end == limit ? 0.16 : 1);
    terms->looseness[cell] =
        end == limit ? allowed->last_looseness : allowed->looseness * leniency(work, end, limit);
    /* The second step still sees what the first left of the layer. */
    terms->in_layer |= run->steps < 2 ? cell_bit(cell) : 0;
    return end;
}

static void accept(integrator *self, int cell, double remaining) {
    cell_run *run = &self->cells[cell];
    controller *control = &run->control;
    const double h = self->sweeper.h[cell];
    control_accept(control, h, &run->last, remaining);
    if (run->steps++ == 0) {
        run->hint = control->h;
    }
    /* The factors serve again if the step stays as it is, which is worth a little length. */
    self->keep_jacobian = run->last.rate < self->keeping_rate;
    if (self->keep_jacobian && control->h > h && control->h < 1.2 * h) {
        control->h = h;
    }
}

static void reject(integrator *self, int cell) {
    cell_run *run = &self->cells[cell];
    control_reject(&run->control, self->sweeper.h[cell], &run->last, run->steps == 0);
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
    terms.in_layer = outcomes->accepted = outcomes->stuck = 0;
    decader_status status = find_first_steps(self, live, limits);
    for (int c = 0; c < work->cells; c++) {
        terms.span[c] = 0;
        if (cell_is_in(live, c) && isnan(outcomes->t[c] = aim_cell(self, c, limits[c], &terms))) {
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
    EACH_CELL(c, terms.live) {
        self->cells[c].last = results[c];
        if (status == DECADER_OK && results[c].verdict == ACCEPTED) {
            accept(self, c, limits[c] - outcomes->t[c]);
            outcomes->accepted |= cell_bit(c);
        } else {
            reject(self, c);
        }
    }
    if (outcomes->accepted != 0) {
        sweeper_accept(work, outcomes->accepted, outcomes->t);
    }
    return status;
}

/* Explicit sweeps contract by about h |lambda| / s. If that has been above 0.1 for long, and the
 * way ahead is long too, say so now and not after max_steps steps. */
static decader_status watch_stiffness(integrator *self, double remaining) {
    const cell_run *run = &self->cells[0];
    self->steps_held_back += run->last.rate > 0.1;
    const double ahead = isfinite(remaining) ? remaining / run->control.h : 0;
    const double held = (double)self->steps_held_back;
    if (held < 2000 || held + ahead < 0.5 * self->max_steps ||
        4 * self->steps_held_back < run->steps) {
        return DECADER_OK;
    }
    return decader_context_fail(self->sweeper.context, DECADER_TOO_STIFF, -1,
                                "the problem is stiff, and holds an explicit method to steps of "
                                "%.3g: use imader or imdec, or raise max_steps",
                                run->control.h);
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
    return work->l1.set->method.l1 == DECADER_L1_EXPLICIT
               ? watch_stiffness(self, limit - work->t[0])
               : DECADER_OK;
}
