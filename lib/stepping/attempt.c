#include "stepping/attempt.h"

#include "stepping/estimate.h"
#include <float.h>
#include <math.h>

const habits *habits_of(const plan_set *set) {
    /* The blocks contract stiff unknowns only by (s - 1) / s, however short the step. */
    static const habits table[] = {[DECADER_L1_EXPLICIT] = {20, 0.2, 0.6, {1, 1.3, 1.5}},
                                   [DECADER_L1_BLOCKS] = {100, 0.5, 2, {1, 2.5, 6}},
                                   [DECADER_L1_BLENDED] = {20, 0.2, 0.7, {1, 1.45, 1.8}},
                                   [DECADER_L1_COUPLED] = {12, 0.02, 0.15, {1, 1.45, 1.7}}};
    return &table[set->method.l1];
}

static void predict(sweeper *work, const finished_step *source) {
    const plan *scheme = work->scheme;
    if (source == NULL) {
        scheme->kernels->reset(&work->step);
    } else {
        scheme->kernels->predict(&work->step, scheme, source->scheme, source->increments,
                                 source->t == work->t ? 0 : 1, work->h / source->h);
    }
}

/* J at the predicted middle of the step is about half as far from that of any stage as J at y_n. */
static decader_status linearise_midway(sweeper *work) {
    const plan *scheme = work->scheme;
    const bool *nonnegative = work->nonnegative;
    const double *stage = work->step.states + scheme->middle;
    for (ptrdiff_t i = 0; i < work->step.unknowns; i++) {
        const double value = stage[i * scheme->lanes];
        const bool overshot = value < 0 && nonnegative != NULL && nonnegative[i];
        work->scratch[i] = overshot ? 0.3 * work->step.start[i] : value;
    }
    return sweeper_update_jacobian(work, work->times[scheme->middle], work->scratch);
}

static decader_status prepare_l1(sweeper *work, const attempt_terms *terms) {
    decader_status status = DECADER_OK;
    if (!terms->keep_jacobian && work->l1.jacobian != NULL) {
        status = terms->source != NULL ? linearise_midway(work)
                                       : sweeper_update_jacobian(work, work->t, work->step.start);
    }
    const bool current =
        work->l1.factored == work->scheme && fabs(work->l1.h - work->h) <= 1e-3 * work->h;
    return status == DECADER_OK && !current ? sweeper_factor(work) : status;
}

/* True if the sweeps diverge, or at their mean rate cannot get there in time. */
static bool is_hopeless(double ratio, double mean, double excess, int sweeps_left) {
    if (ratio > 2 || mean >= 1) {
        return true;
    }
    return mean > 0.1 && excess * powf((float)mean, (float)sweeps_left + 1) > 1 - mean;
}

/* Sweeps until the error that is left, rate / (1 - rate) times the last change, is small. That
 * error adds up from step to step, so its goal is far below rtol, but no lower than rounding. */
static decader_status converge(sweeper *work, const attempt_terms *terms, attempt *result) {
    const double rtol = work->step.rtol;
    const double goal = fmax(0.015 * terms->trust, rtol > 0 ? 10 * DBL_EPSILON / rtol : 0);
    const double least_rates[] = {0.5, habits_of(work->l1.set)->least_first_rate, 0};
    double before = INFINITY;
    double last_ratio = 0;
    result->verdict = NOT_CONVERGING;
    while (result->sweeps < terms->most_sweeps) {
        const double least_rate = least_rates[result->sweeps < 2 ? result->sweeps : 2];
        double change = 0;
        const decader_status status = sweep(work, result->sweeps++ == 0, &change);
        if (status != DECADER_OK || !(change < INFINITY)) {
            result->verdict = NOT_FINITE;
            return status;
        }
        const double ratio = change / before;
        const double mean = sqrt(ratio * last_ratio);
        result->rate = ratio > mean ? ratio : mean;
        const double rate = result->rate > least_rate ? result->rate : least_rate;
        if (change * rate <= goal * (1 - rate) || change < 0.1 * goal) {
            result->verdict = ACCEPTED;
            break;
        }
        if (is_hopeless(ratio, mean, change / goal, terms->most_sweeps - result->sweeps)) {
            break;
        }
        before = change;
        last_ratio = ratio;
    }
    return DECADER_OK;
}

static void judge(sweeper *work, const attempt_terms *terms, attempt *result) {
    result->error = estimate_step_error(work, terms->in_layer) / terms->looseness;
    if (!(result->error <= 1)) {
        result->verdict = isfinite(result->error) ? TOO_INACCURATE : NOT_FINITE;
        return;
    }
    result->culprit = clip_negatives(&work->step, work->nonnegative, work->end);
    result->verdict = result->culprit >= 0 ? NEGATIVE : ACCEPTED;
}

decader_status attempt_step(sweeper *work, const attempt_terms *terms, attempt *result) {
    *result = (attempt){.verdict = BAD_PIVOT, .culprit = -1};
    predict(work, terms->source);
    decader_status status = prepare_l1(work, terms);
    if (status == DECADER_OK) {
        status = converge(work, terms, result);
    }
    if (status == DECADER_OK && result->verdict == ACCEPTED) {
        status = sweeper_finish(work);
    }
    if (status == DECADER_OK && result->verdict == ACCEPTED) {
        judge(work, terms, result);
    }
    if (status == DECADER_RETRY) {
        result->verdict = REFUSED;
    }
    return status == DECADER_RETRY || status == DECADER_DIVERGED ? DECADER_OK : status;
}
