#include "stepping/dense.h"

#include "stepping/estimate.h"
#include <string.h>

/* The estimate is about twice the polynomial's largest error. */
static const double most_dense_error = 4;

static decader_status step_aside(integrator *side, const integrator *main_path, double t,
                                 double *y) {
    const finished_step *last = &main_path->sweeper.last;
    sweeper *work = &side->sweeper;
    const long long rejected = work->stats->rejected;
    integrator_start(side, last->t, last->start, 2 * last->h);
    side->control.choice = (int)(last->scheme - side->control.set->plans);
    side->steps = main_path->steps - 1;
    side->guide = last;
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
        const decader_status status = estimate_dense_error(work, &dense->error);
        if (status != DECADER_OK) {
            return status;
        }
        dense->checked = true;
    }
    if (dense->error <= most_dense_error) {
        sweeper_interpolate(work, t, y);
        if (clip_negatives(&work->step, work->nonnegative, y) < 0) {
            return DECADER_OK;
        }
    }
    return step_aside(&dense->side, main_path, t, y);
}
