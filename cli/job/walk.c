#include "job/walk.h"

#include "common.h"

#include <decader/events.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

double walk_end(const job *work, const decader_solver *solver, decader_status status) {
    return status == DECADER_OK ? first_given(work->events.stop_time, work->times.to)
                                : decader_solver_time(solver);
}

/* Leaves the end of the step in y. */
static bool take_step(taken_step *step, double limit, double end, double *y) {
    step->from = step->to;
    if (decader_solver_step(step->solver, limit, &step->to, y) != DECADER_OK) {
        return false;
    }
    const bool beyond = step->to > end;
    step->to = fmin(step->to, end);
    return !beyond || decader_solver_interpolate(step->solver, end, y) == DECADER_OK;
}

void walk(job *work, decader_solver *solver, double end, step_sink *sink, void *user) {
    const schedule *times = &work->times;
    double *start = copy_numbers(work->start, (size_t)work->unknowns);
    double *y = allocate((size_t)work->unknowns, sizeof *y);
    taken_step step = {solver, times->from, times->from, start, y, NAN};
    bool fine = decader_solver_set_events(solver, NULL) == DECADER_OK;
    for (long long i = 0; fine && i < times->stretches.count && step.to < end; i++) {
        const double limit = series_time(&times->stretches, i);
        const bool split = times->mode == STEPPING_SPLIT;
        if (split) {
            step.frozen_time = step.to + (limit - step.to) / 2;
            decader_reactor_freeze_time(work->reactor, step.frozen_time);
        }
        if (split || i == 0) {
            const double hint = i == 0 ? work->first_step : decader_solver_step_hint(solver);
            fine = decader_solver_start(solver, step.to, start, split ? limit : times->to, hint) ==
                   DECADER_OK;
        }
        while (fine && step.to < fmin(limit, end) && (fine = take_step(&step, limit, end, y))) {
            sink(user, &step);
            memcpy(start, y, (size_t)work->unknowns * sizeof *y);
        }
    }
    free(start);
    free(y);
}
