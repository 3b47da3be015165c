/* The Jacobian in the solvers' pattern: from the host's callback, or by finite differences. */
#include "core/context.h"

#include <float.h>
#include <math.h>
#include <string.h>

static void allocate_source(decader_context *context) {
    const decader_problem *problem = &context->problem;
    context_workspace *work = &context->work;
    const size_t n = problem->unknowns;
    if (problem->jacobian != NULL) {
        work->host_jacobian = arena_take(&work->memory, work->map.host_entries, sizeof(double));
    } else {
        work->colour_of = arena_take(&work->memory, n, sizeof(int));
        work->colours = pattern_colour(&work->map.pattern, (int)n, work->colour_of, &work->memory);
    }
}

decader_status decader_context_pattern(decader_context *context, const decader_pattern **pattern) {
    context_workspace *work = &context->work;
    *pattern = &work->map.pattern;
    if (work->map.pattern.size == 0) {
        const decader_status status =
            pattern_map_build(&work->map, &context->problem, &work->memory, &context->failure);
        if (status != DECADER_OK) {
            return status;
        }
        allocate_source(context);
    }
    return work->memory.failed ? failure_no_memory(&context->failure) : DECADER_OK;
}

static int from_callback(decader_context *context, double time, const double *y, double *values) {
    const decader_problem *problem = &context->problem;
    context_workspace *work = &context->work;
    if (work->map.slot_of == NULL) {
        return problem->jacobian(problem->user, time, y, values);
    }
    memset(work->host_jacobian, 0, sizeof(double) * work->map.host_entries);
    const int returned = problem->jacobian(problem->user, time, y, work->host_jacobian);
    for (int entry = 0; entry < work->map.host_entries; entry++) {
        values[work->map.slot_of[entry]] += work->host_jacobian[entry];
    }
    return returned;
}

static double tolerance_of(const decader_settings *settings, const double *y, int i) {
    const double atol = isfinite(settings->atol[i]) ? settings->atol[i] : 1.0;
    return atol + settings->rtol * fabs(y[i]);
}

/* The least increment, in tolerances, that keeps the rounding of f out of h J. */
static double least_increment(const decader_settings *settings, const double *y, const double *f,
                              double step) {
    double speed = 0;
    for (int i = 0; i < settings->unknowns; i++) {
        speed = fmax(speed, fabs(f[i]) / tolerance_of(settings, y, i));
    }
    return fmax(1000 * DBL_EPSILON * fabs(step) * speed, sqrt(DBL_EPSILON));
}

static void divide_differences(const context_workspace *work, int n, int colour, const double *y,
                               double *values) {
    const decader_pattern *pattern = &work->map.pattern;
    const bool full = work->colours == n && pattern->entries == (long long)n * n;
    for (int i = 0; i < n; i++) {
        const int first = pattern->row_starts[i] + (full ? colour : 0);
        const int end = full ? first + 1 : pattern->row_starts[i + 1];
        for (int entry = first; entry < end; entry++) {
            const int j = pattern->columns[entry];
            if (work->colour_of[j] == colour) {
                values[entry] = (work->result[i] - work->remainder[i]) / (work->state[j] - y[j]);
            }
        }
    }
}

static int call_for_difference(decader_context *context, double time, const double *y, double *f) {
    context->stats.rhs_calls++;
    context->stats.difference_calls++;
    return context->problem.rhs(context->problem.user, time, y, f);
}

static int from_differences(decader_context *context, double time, const double *y, double step,
                            double *values) {
    context_workspace *work = &context->work;
    const int n = context->problem.unknowns;
    int returned = call_for_difference(context, time, y, work->remainder);
    const double least = least_increment(&context->settings, y, work->remainder, step);
    for (int colour = 0; colour < work->colours && returned == 0; colour++) {
        for (int j = 0; j < n; j++) {
            work->state[j] = y[j];
            if (work->colour_of[j] == colour) {
                work->state[j] += fmax(sqrt(DBL_EPSILON) * fabs(y[j]),
                                       fmin(least, 1) * tolerance_of(&context->settings, y, j));
            }
        }
        returned = call_for_difference(context, time, work->state, work->result);
        divide_differences(work, n, colour, y, values);
    }
    return returned;
}

decader_status decader_context_jacobian(decader_context *context, double t, const double *y,
                                        double step, double *values) {
    if (context->work.map.pattern.size == 0) {
        return failure_set(&context->failure, DECADER_BAD_INPUT,
                           "the solver wants a Jacobian but never asked for its pattern");
    }
    const double time = context_host_time(context, t);
    context->stats.jacobians++;
    memset(values, 0, sizeof(double) * context->work.map.pattern.entries);
    if (context->problem.jacobian != NULL) {
        return context_outcome(context, from_callback(context, time, y, values), "jacobian");
    }
    return context_outcome(context, from_differences(context, time, y, step, values), "rhs");
}
