#include "adjoint/trajectory.h"

static const kept_step *keep(const decader_solver *solver, const kept_step *before, arena *memory) {
    const finished_step *last = &((const stepper *)solver->instance)->primary.sweeper.last;
    const size_t n = solver->context.problem.unknowns;
    const kept_step step = {.before = before,
                            .scheme = last->scheme,
                            .time = solver->context.time,
                            .h = last->h[0],
                            .start = arena_copy(memory, last->start, n, sizeof(double)),
                            .increments = arena_copy(memory, last->increments,
                                                     n * last->scheme->lanes, sizeof(double))};
    return arena_copy(memory, &step, 1, sizeof step);
}

decader_status trajectory_extend(decader_solver *solver, double to, double *y,
                                 const kept_step **last, arena *memory) {
    const time_state *path = &solver->context.time;
    decader_status status = DECADER_OK;
    const int watched = solver->watch.events.count;
    solver->watch.events.count = 0;
    for (long long steps = 0;
         status == DECADER_OK && path->now.offset < time_state_moment(path, to).offset; steps++) {
        double t = 0;
        status = (double)steps < solver->max_steps ? decader_solver_step(solver, to, &t, y)
                                                   : solver_refuse_more_steps(solver, steps, to);
        if (status == DECADER_OK) {
            *last = keep(solver, *last, memory);
            status = memory->failed ? failure_no_memory(&solver->context.failure) : DECADER_OK;
        }
    }
    solver->watch.events.count = watched;
    return status;
}

void trajectory_state(const kept_step *step, int unknowns, double x, double *y) {
    double weights[MAX_LANES];
    plan_dense_weights(step->scheme, x, false, weights);
    step->scheme->kernels->combine(&(iterate){.unknowns = unknowns}, weights, step->increments, y);
    for (int i = 0; i < unknowns; i++) {
        y[i] += step->start[i];
    }
}
