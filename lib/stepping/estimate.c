#include "stepping/estimate.h"
#include "stepping/tune.h"

#include <float.h>
#include <math.h>

/* x <- E gamma (h f - u'), for the slope u' of the polynomial and the f at the same place. */
static void filtered_defect(sweeper *work, const double *slope_weights, const double *increments,
                            const double *f, ptrdiff_t stride, double *x) {
    const plan *scheme = work->scheme;
    const int n = work->step.unknowns;
    const double h = work->h;
    const double gamma = scheme->gamma;
    scheme->kernels->combine(n, slope_weights, increments, x);
    for (int i = 0; i < n; i++) {
        x[i] = gamma * (h * f[i * stride] - x[i]);
    }
    l1_filter(&work->l1, x);
}

static double loose_norm(const iterate *step, double looseness, const double *x) {
    double squares = 0;
    const double la = fmin(looseness, TUNE(LA, 1e9));
    for (int i = 0; i < step->unknowns; i++) {
        double w = step->weights[i];
        if (la < looseness && w > 0) w = 1 / (looseness / w - (looseness - la) * step->atol[i]) * looseness;
        const double scaled = w * x[i];
        squares += scaled * scaled;
    }
    return sqrt(squares) / looseness;
}

double estimate_step_error(sweeper *work, double looseness, bool cold, double *scratch) {
    const plan *scheme = work->scheme;
    filtered_defect(work, scheme->start_slope, work->step.increments,
                    work->slopes + scheme->stages, scheme->lanes, scratch);
    if (cold && !l1_may_hide_growth(&work->l1)) {
        l1_filter(&work->l1, scratch);
    }
    return loose_norm(&work->step, looseness, scratch);
}

decader_status estimate_dense_error(sweeper *work, double *scratch, double *error) {
    const finished_step *last = &work->last;
    const double t = last->t + last->scheme->probe * last->h;
    sweeper_interpolate(work, t, scratch);
    const decader_status status = decader_context_rhs(work->context, t, scratch, work->end);
    *error = INFINITY;
    if (status == DECADER_OK) {
        filtered_defect(work, last->scheme->probe_slope, last->increments, work->end, 1, scratch);
        *error = loose_norm(&work->step, 1, scratch);
    }
    return status == DECADER_RETRY ? DECADER_OK : status;
}

int clip_negatives(const iterate *step, const bool *nonnegative, double *y) {
    double largest = -1;
    for (int i = 0; nonnegative != NULL && i < step->unknowns; i++) {
        if (y[i] >= 0 || !nonnegative[i] || step->start[i] < 0) {
            continue;
        }
        for (int j = 0; j < step->unknowns && (j > 0 || largest < 0); j++) {
            largest = step->weights[j] > 0 && fabs(y[j]) > largest ? fabs(y[j]) : largest;
        }
        if (step->weights[i] > 0 && -y[i] > TUNE(NEG,16) * DBL_EPSILON * largest) {
            return i;
        }
        y[i] = 0;
    }
    return -1;
}

int fastest_unknown(sweeper *work, double *scratch) {
    const iterate *step = &work->step;
    if (decader_context_rhs(work->context, work->t, step->start, scratch) != DECADER_OK) {
        return -1;
    }
    int fastest = -1;
    double top_speed = 0;
    for (int i = 0; i < step->unknowns; i++) {
        if (!isfinite(scratch[i])) {
            return i;
        }
        const double speed = fabs(scratch[i]) / (step->atol[i] + step->rtol * fabs(step->start[i]));
        if (speed > top_speed) {
            top_speed = speed;
            fastest = i;
        }
    }
    return fastest;
}
