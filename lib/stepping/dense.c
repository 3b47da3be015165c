#include "stepping/dense.h"

#include "stepping/estimate.h"

static decader_status step_aside(integrator *side, const integrator *primary, double t, double *y) {
    const finished_step *last = &primary->sweeper.last;
    sweeper *work = &side->sweeper;
    const long long rejected = work->stats->rejected;
    integrator_start(side, 0, last->t[0], last->start, 2 * last->h[0]);
    side->cells[0].control.choice = (int)(last->scheme - work->l1.set->plans);
    side->cells[0].steps = primary->cells[0].steps - 1;
    side->guide = last;
    decader_status status = DECADER_OK;
    while (status == DECADER_OK && work->t[0] < t) {
        status = integrator_step(side, t);
    }
    work->stats->rejected = rejected;
    sweeper_read(work, 0, y);
    return status;
}

decader_status dense_evaluate(dense_output *dense, integrator *primary, double t, double *y) {
    sweeper *work = &primary->sweeper;
    const finished_step *last = &work->last;
    decader_status status = DECADER_OK;
    if (!dense->checked) {
        status = estimate_dense_error(work, last->t[0] + last->scheme->probe * last->h[0],
                                      &dense->error);
    }
    dense->checked = true;
    double error = dense->error;
    if (status == DECADER_OK && error <= max_dense_error) {
        status = estimate_dense_error(work, t, &error);
    }
    if (status != DECADER_OK) {
        return status;
    }
    if (error <= max_dense_error) {
        sweeper_interpolate(work, t, y);
        if (work->guarded == 0 ||
            project_nonnegative(&work->projection, work->last.start, y, 1) < 0) {
            project_invariants(&work->projection, 0, y, 1);
            return DECADER_OK;
        }
    }
    return step_aside(&dense->side, primary, t, y);
}
