#include "stepping/dense.h"

#include "stepping/estimate.h"
#include <string.h>

/* The estimate is about twice the polynomial's largest error. */
static const double most_dense_error = 4;

static decader_status step_aside(integrator *side, const finished_step *last, double t, double *y) {
    sweeper *work = &side->sweeper;
    const long long rejected = work->stats->rejected;
    integrator_start(side, last->t, last->start, last->h);
    side->control.scheme = last->scheme;
    side->guide = last;
    side->cold = last->t == 0;
    decader_status status = DECADER_OK;
    while (status == DECADER_OK && work->t < t) {
        status = integrator_step(side, t);
    }
    work->stats->rejected = rejected;
    memcpy(y, work->step.start, sizeof *y * work->step.unknowns);
    return status;
}

decader_status dense_evaluate(dense_output *dense, integrator *main_path, double t, double *y) {
    sweeper *work = &main_path->sweeper;
    if (!dense->checked) {
        const decader_status status = estimate_dense_error(work, main_path->error, &dense->error);
        if (status != DECADER_OK) {
            return status;
        }
        dense->checked = true;
    }
    if (dense->error <= most_dense_error) {
        sweeper_interpolate(work, t, y);
        if (clip_negatives(&work->step, work->settings->nonnegative, y) < 0) {
            return DECADER_OK;
        }
    }
    return step_aside(&dense->side, &work->last, t, y);
}
