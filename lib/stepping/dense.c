#include "stepping/dense.h"

#include "stepping/estimate.h"
#include <math.h>

/* One step from the start of the main one usually gets there, predicted by its polynomial. Where it
 * took more, as inside a layer, a later output goes on from this one. */
static decader_status step_aside(dense_output *dense, const integrator *primary, double t,
                                 double *y) {
    const finished_step *last = &primary->sweeper.last;
    integrator *side = &dense->side;
    sweeper *work = &side->sweeper;
    const long long rejected = work->stats->rejected;
    if (!(dense->has_side_step && side->cells[0].steps > primary->cells[0].steps &&
          t > work->t[0])) {
        integrator_start(side, 0, last->t[0], last->start, 2 * last->h[0]);
        side->cells[0].control.choice = (int)(last->scheme - work->l1.set->plans);
        side->cells[0].steps = primary->cells[0].steps - 1;
        side->guide = last;
    }
    decader_status status = DECADER_OK;
    while (status == DECADER_OK && work->t[0] < t) {
        status = integrator_step(side, t);
    }
    work->stats->rejected = rejected;
    sweeper_read(work, 0, y);
    dense->has_side_step = status == DECADER_OK && work->last.h[0] > 0;
    dense->side_error = NAN;
    return status;
}

/* Writes the polynomial at t to y, and sets *is_good, if its error allows. At t that is at most
 * `part` of the error in the widest gap. */
static decader_status try_polynomial(sweeper *work, double *gap_error, double part, double t,
                                     double *y, bool *is_good) {
    const finished_step *last = &work->last;
    decader_status status = DECADER_OK;
    if (isnan(*gap_error)) {
        status =
            estimate_dense_error(work, last->t[0] + last->scheme->probe * last->h[0], gap_error);
    }
    double error = part * *gap_error;
    /* In a stiff unknown the error of the step's start adds to it, and may cancel it there. */
    if (status == DECADER_OK && error <= max_dense_error && estimate_is_stiff(work, 0)) {
        status = estimate_dense_error(work, t, &error);
    }
    *is_good = status == DECADER_OK && error <= max_dense_error;
    if (*is_good) {
        sweeper_interpolate(work, t, y);
        *is_good =
            work->guarded == 0 || project_nonnegative(&work->projection, last->start, y, 1) < 0;
        project_invariants(&work->projection, 0, y, 1);
    }
    return status;
}

decader_status dense_evaluate(dense_output *dense, integrator *primary, double t, double *y) {
    bool is_good = false;
    decader_status status = try_polynomial(&primary->sweeper, &dense->error, 1, t, y, &is_good);
    sweeper *side = &dense->side.sweeper;
    if (status == DECADER_OK && !is_good && dense->has_side_step) {
        /* By Markov's inequality, an error of degree s + 1 changes no faster than this. */
        const double degree = side->last.scheme->stages + 1;
        const double part = 2 * degree * degree * fabs(t - side->t[0]) / side->last.h[0];
        status = part < 1 ? try_polynomial(side, &dense->side_error, part, t, y, &is_good) : status;
    }
    return status != DECADER_OK || is_good ? status : step_aside(dense, primary, t, y);
}
