#include "stepping/estimate.h"

#include <float.h>
#include <math.h>

/* scratch <- E gamma (h f - u'), for the slope u' of the polynomial and the f at the same place. */
static void filter_defect(sweeper *work, const double *slope_weights, const double *increments,
                          const double *f, ptrdiff_t stride) {
    const plan *scheme = work->scheme;
    const int n = work->step.unknowns;
    const double h = work->h;
    const double gamma = scheme->gamma;
    double *x = work->scratch;
    scheme->kernels->combine(n, slope_weights, increments, x);
    for (int i = 0; i < n; i++) {
        x[i] = gamma * (h * f[i * stride] - x[i]);
    }
    l1_filter(&work->l1, x);
}

static double scratch_norm(const sweeper *work) {
    double squares = 0;
    for (int i = 0; i < work->step.unknowns; i++) {
        const double scaled = work->step.weights[i] * work->scratch[i];
        squares += scaled * scaled;
    }
    return sqrt(squares);
}

/* Hairer and Wanner, Solving ODEs II, IV.8. After one E, an unknown that starts off the slow
 * manifold shows its whole distance from it, though the step damps that. A second E damps the
 * estimate alike, but would also hide a growing mode. */
double estimate_step_error(sweeper *work, bool in_layer) {
    const plan *scheme = work->scheme;
    filter_defect(work, scheme->start_slope, work->step.increments, work->slopes + scheme->stages,
                  scheme->lanes);
    if (in_layer && !l1_may_hide_growth(&work->l1)) {
        l1_filter(&work->l1, work->scratch);
    }
    return scratch_norm(work);
}

decader_status estimate_dense_error(sweeper *work, double *error) {
    const finished_step *last = &work->last;
    const double t = last->t + last->scheme->probe * last->h;
    sweeper_interpolate(work, t, work->scratch);
    const decader_status status = decader_context_rhs(work->context, t, work->scratch, work->end);
    *error = INFINITY;
    if (status == DECADER_OK) {
        filter_defect(work, last->scheme->probe_slope, last->increments, work->end, 1);
        *error = scratch_norm(work);
    }
    return status == DECADER_RETRY ? DECADER_OK : status;
}

double rounding_of(const iterate *step, const double *y) {
    double largest = 0;
    for (int i = 0; i < step->unknowns; i++) {
        largest = isfinite(step->atol[i]) && fabs(y[i]) > largest ? fabs(y[i]) : largest;
    }
    return 16 * DBL_EPSILON * largest;
}

int clip_negatives(const iterate *step, const bool *nonnegative, double *y) {
    double rounding = -1;
    for (int i = 0; nonnegative != NULL && i < step->unknowns; i++) {
        if (y[i] >= 0 || !nonnegative[i]) {
            continue;
        }
        rounding = rounding < 0 ? rounding_of(step, y) : rounding;
        if (isfinite(step->atol[i]) && -y[i] > rounding) {
            return i;
        }
        y[i] = 0;
    }
    return -1;
}

int fastest_unknown(sweeper *work) {
    double *scratch = work->scratch;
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
