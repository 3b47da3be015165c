#include "stepping/attempt.h"

#include "stepping/estimate.h"
#include <float.h>
#include <math.h>

/* J at the predicted middle of the step is about half as far from that of any stage as J at y_n. */
static decader_status linearise_midway(sweeper *work, cell_mask live) {
    const plan *scheme = work->scheme;
    work->vectors->limit_predictor(
        &work->step, sweeper_stage(work, work->step.states, scheme->middle), work->scratch);
    return sweeper_update_jacobian(work, live, scheme->nodes[scheme->middle], work->scratch);
}

/* Takes the cells with a bad pivot out of *live. */
static decader_status prepare_l1(sweeper *work, const attempt_terms *terms, cell_mask *live) {
    decader_status status = DECADER_OK;
    if (!terms->keep_jacobian && work->l1.jacobian != NULL) {
        status = linearise_midway(work, *live);
    }
    const bool current = work->cells == 1 && work->l1.factored == work->scheme &&
                         fabs(work->l1.h - work->h[0]) <= same_step * work->h[0];
    cell_mask bad = 0;
    if (status == DECADER_OK && !current) {
        status = sweeper_factor(work, *live, &bad);
    }
    *live &= ~bad;
    return status;
}

/* True if the sweeps diverge, or at their mean rate cannot get there in time. */
static bool will_not_converge(double ratio, double mean, double excess, int sweeps_left) {
    if (ratio > divergent_ratio || mean >= 1) {
        return true;
    }
    return mean > safe_rate && excess * powf((float)mean, (float)sweeps_left + 1) > 1 - mean;
}

/* How one cell's sweeps have gone so far. */
typedef struct contraction {
    double goal;
    double change;
    double ratio;
} contraction;

/* True while the cell needs more sweeps, and may hope for success. It has converged when the error
 * that is left, rate / (1 - rate) times the last change, is below the goal. */
static bool judge_sweep(contraction *history, double change, double min_rate, int max_sweeps,
                        attempt *result) {
    result->sweeps++;
    if (!(change < INFINITY)) {
        result->verdict = NOT_FINITE;
        return false;
    }
    const double goal = history->goal;
    const double ratio = change / history->change;
    const double mean = sqrt(ratio * history->ratio);
    result->rate = ratio > mean ? ratio : mean;
    const double rate = result->rate > min_rate ? result->rate : min_rate;
    const bool converged = change * rate <= goal * (1 - rate) || change < negligible_change * goal;
    result->verdict = converged ? ACCEPTED : NOT_CONVERGING;
    history->change = change;
    history->ratio = ratio;
    const int sweeps_left = max_sweeps - result->sweeps;
    return !converged && sweeps_left > 0 &&
           !will_not_converge(ratio, mean, change / goal, sweeps_left);
}

/* True if sweeps that stall have met rounding: that of the large unknowns' fluxes may lie above a
 * goal that was tightened for a tiny one. */
static bool has_resolved_all(const sweeper *work, int cell, const contraction *history,
                             bool at_rest) {
    const iterate *step = &work->step;
    const bool is_noise =
        at_rest && (history->ratio < steady_ratios[0] || history->ratio > steady_ratios[1]);
    bool resolved = history->change < (is_noise ? noise_change : stalled_change);
    for (ptrdiff_t i = 0, at = cell; resolved && i < step->unknowns; i++, at += work->cells) {
        const double *changes = work->correction + i * work->scheme->lanes * work->cells + cell;
        const double bound =
            fmax(history->goal / step->weights[at], resolved_part * fabs(step->start[at]));
        for (ptrdiff_t m = 0; m < step->stages; m++) {
            resolved = resolved && fabs(changes[m * work->cells]) <= bound;
        }
    }
    return resolved;
}

/* Leaves the cells that converged in *live. */
static decader_status converge(sweeper *work, const attempt_terms *terms, cell_mask *live,
                               attempt *results) {
    const double rtol = work->step.rtol;
    const double rounding = rtol > 0 ? newton_roundings * DBL_EPSILON / rtol : 0;
    const double min_rates[] = {unknown_rate, iterations[work->l1.set->method.l1].min_first_rate,
                                0};
    contraction histories[MAX_CELLS];
    cell_mask sweeping = *live;
    EACH_CELL(c, sweeping) {
        const double goal = newton_tolerance * terms->newton_scale[c];
        histories[c] = (contraction){goal > rounding ? goal : rounding, INFINITY, 0};
    }
    for (int count = 0; sweeping != 0; count++) {
        double changes[MAX_CELLS];
        const decader_status status = sweep(work, sweeping, count == 0, changes);
        if (status != DECADER_OK) {
            return status;
        }
        EACH_CELL(c, sweeping) {
            if (!judge_sweep(&histories[c], changes[c], min_rates[count < 2 ? count : 2],
                             terms->max_sweeps, &results[c])) {
                sweeping &= ~cell_bit(c);
                if (results[c].verdict == NOT_CONVERGING &&
                    has_resolved_all(work, c, &histories[c], cell_is_in(terms->at_rest, c))) {
                    results[c].verdict = ACCEPTED;
                    results[c].rate = cell_is_in(terms->at_rest, c) ? 0 : results[c].rate;
                }
                *live &= results[c].verdict == ACCEPTED ? ~0U : ~cell_bit(c);
            }
        }
    }
    return DECADER_OK;
}

/* A step that is too long for a growing mode damps it, and lands near the unstable steady state,
 * often below zero. While the mode is under atol no estimate sees that, and an ignition would be
 * put out. Gives an unknown that shows this, or -1. */
static int find_hidden_growth(const sweeper *work, int cell) {
    const iterate *step = &work->step;
    const int unstable = l1_unstable_unknown(&work->l1, cell);
    for (ptrdiff_t i = 0, at = cell; i < step->unknowns; i++, at += work->cells) {
        const double value = work->end[at];
        const bool is_hidden = i == unstable && value != 0 && value * step->weights[at] < 1;
        if (step->nonnegative[i] && (value < 0 || is_hidden)) {
            return (int)i;
        }
    }
    return -1;
}

/* A stiff unknown may fall by any factor in one step. If no other step follows, its error must be
 * small beside y_(n+1). */
static void weigh_by_end(sweeper *work, int cell) {
    const iterate *step = &work->step;
    for (ptrdiff_t i = 0, at = cell; i < step->unknowns; i++, at += work->cells) {
        step->weights[at] = 1 / (step->atol[i] + step->rtol * fabs(work->end[at]));
    }
}

static decader_status judge(sweeper *work, const attempt_terms *terms, cell_mask live,
                            attempt *results) {
    const cell_mask in_layer = live & terms->in_layer;
    const cell_mask growing =
        (in_layer | (live & work->guarded)) != 0 ? l1_may_hide_growth(&work->l1) : 0;
    EACH_CELL(c, in_layer & terms->is_last) {
        weigh_by_end(work, c);
    }
    double errors[MAX_CELLS];
    estimate_step_errors(work, in_layer & ~growing, errors);
    /* A stiff unknown that follows slow ones is held by their errors, but not one that follows t.
     */
    cell_mask forced = 0;
    EACH_CELL(c, live & terms->is_last) {
        if (errors[c] <= terms->error_scale[c] &&
            !decader_context_is_autonomous(work->context, work->cells, c) &&
            estimate_is_stiff(work, c)) {
            weigh_by_end(work, c);
            forced |= cell_bit(c);
        }
    }
    const decader_status status = estimate_stiff_end_errors(work, forced, errors);
    if (status != DECADER_OK) {
        return status;
    }
    EACH_CELL(c, live) {
        attempt *result = &results[c];
        result->error = errors[c] / terms->error_scale[c];
        if (!(result->error <= 1)) {
            result->verdict = isfinite(result->error) ? TOO_INACCURATE : NOT_FINITE;
        } else if (cell_is_in(growing & work->guarded, c)) {
            result->culprit = find_hidden_growth(work, c);
            result->verdict = result->culprit >= 0 ? DAMPS_GROWTH : ACCEPTED;
        } else if (cell_is_in(work->negative, c)) {
            result->culprit = project_nonnegative(&work->projection, work->step.start + c,
                                                  work->end + c, work->cells);
            result->verdict = result->culprit >= 0 ? NEGATIVE : ACCEPTED;
        }
        if (result->verdict == ACCEPTED) {
            project_invariants(&work->projection, c, work->end + c, work->cells);
        }
    }
    return DECADER_OK;
}

decader_status attempt_step(sweeper *work, const attempt_terms *terms, attempt *results) {
    const finished_step *source = terms->source;
    cell_mask live = terms->live;
    EACH_CELL(c, live) {
        results[c] = (attempt){.verdict = BAD_PIVOT, .culprit = -1};
    }
    work->scheme->kernels->predict(&work->step, work->scheme, source->scheme, source->increments,
                                   terms->from, terms->span);
    decader_status status = prepare_l1(work, terms, &live);
    if (status == DECADER_OK) {
        status = converge(work, terms, &live, results);
    }
    if (status == DECADER_OK && live != 0) {
        status = sweeper_finish(work);
    }
    if (status == DECADER_OK && live != 0) {
        status = judge(work, terms, live, results);
    }
    if (status == DECADER_RETRY) {
        results[0].verdict = REFUSED;
    }
    return status == DECADER_RETRY ? DECADER_OK : status;
}
