#include "core/context.h"

#include <math.h>

decader_status context_allocate(decader_context *context) {
    context_workspace *work = &context->work;
    const int n = context->problem.unknowns;
    work->state = arena_take(&work->memory, n, sizeof(double));
    work->result = arena_take(&work->memory, n, sizeof(double));
    work->remainder = arena_take(&work->memory, n, sizeof(double));
    return work->memory.failed ? failure_no_memory(&context->failure) : DECADER_OK;
}

void context_release(decader_context *context) {
    arena_free(&context->work.memory);
    context->work = (context_workspace){0};
}

const decader_settings *decader_context_settings(const decader_context *context) {
    return &context->settings;
}

decader_stats *decader_context_stats(decader_context *context) {
    return &context->stats;
}

const char *decader_context_option(const decader_context *context, const char *key) {
    const option_value *value = options_find(&context->options, key);
    return value != NULL ? value->text : NULL;
}

double decader_context_number(const decader_context *context, const char *key) {
    const option_value *value = options_find(&context->options, key);
    return value != NULL ? value->number : NAN;
}

bool decader_context_is_autonomous(const decader_context *context, int lanes, int lane) {
    const decader_problem *problem = &context->problem;
    return problem->cells != NULL && problem->cells->is_autonomous != NULL &&
           problem->cells->is_autonomous(problem->user, lanes, lane);
}

void decader_context_suggest_first_step(decader_context *context, double step) {
    context->step_hint = step;
}

decader_status decader_context_fail(decader_context *context, decader_status status, int culprit,
                                    const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    failure_set_list(&context->failure, status, format, arguments);
    va_end(arguments);
    int *culprits = context->failure.culprits;
    culprits[0] = culprit >= 0 && culprit < context->problem.unknowns ? culprit : -1;
    culprits[1] = -1;
    return status;
}

void decader_context_blame(decader_context *context, const double *shares) {
    int *culprits = context->failure.culprits;
    int count = 0;
    for (int i = 0; i < context->problem.unknowns; i++) {
        if (!(shares[i] > 0)) {
            continue;
        }
        int rank = count;
        for (; rank > 0 && shares[culprits[rank - 1]] < shares[i]; rank--) {
            culprits[rank] = culprits[rank - 1];
        }
        culprits[rank] = i;
        count += count < MAX_CULPRITS;
    }
    while (count > 1 && shares[culprits[count - 1]] < 0.1 * shares[culprits[0]]) {
        count--;
    }
    culprits[count] = -1;
}

decader_status decader_context_rhs(decader_context *context, double t, const double *y, double *f) {
    const decader_problem *problem = &context->problem;
    const double time = context_host_time(context, t);
    context->stats.rhs_calls++;
    const decader_status status =
        context_outcome(context, problem->rhs(problem->user, time, y, f), "rhs");
    if (status != DECADER_OK || problem->nonstiff_rhs == NULL) {
        return status;
    }
    double *remainder = context->work.remainder;
    const int returned = problem->nonstiff_rhs(problem->user, time, y, remainder);
    for (int i = 0; i < problem->unknowns; i++) {
        f[i] += remainder[i];
    }
    return context_outcome(context, returned, "nonstiff_rhs");
}

typedef struct lane_call {
    int lanes;
    int used;
    const double *t;
    const double *y;
    double *out;
} lane_call;

static decader_status call_each_lane(decader_context *context, const lane_call *call,
                                     decader_callback callback, const char *name, bool add) {
    const int n = context->problem.unknowns;
    const int lanes = call->lanes;
    double *state = context->work.state;
    double *result = context->work.result;
    for (int lane = 0; lane < call->used; lane++) {
        for (int i = 0; i < n; i++) {
            state[i] = call->y[i * lanes + lane];
        }
        const int returned = callback(context->problem.user,
                                      context_host_time(context, call->t[lane]), state, result);
        if (returned != 0) {
            return context_outcome(context, returned, name);
        }
        double *out = call->out + lane;
        for (int i = 0; i < n; i++) {
            out[i * lanes] = add ? out[i * lanes] + result[i] : result[i];
        }
    }
    return DECADER_OK;
}

static decader_status call_all_lanes(decader_context *context, const lane_call *call) {
    const decader_problem *problem = &context->problem;
    _Alignas(64) double times[MAX_LANES];
    for (int first = 0; first < call->lanes; first += FEWEST_LANES) {
        for (int lane = 0; lane < FEWEST_LANES; lane++) {
            times[first + lane] = context_host_time(context, call->t[first + lane]);
        }
    }
    const int returned = problem->rhs_lanes(problem->user, call->lanes, times, call->y, call->out);
    return context_outcome(context, returned, "rhs_lanes");
}

decader_status decader_context_rhs_lanes(decader_context *context, int lanes, int used,
                                         const double *t, const double *y, double *f) {
    const decader_problem *problem = &context->problem;
    const lane_call call = {lanes, used, t, y, f};
    context->stats.rhs_calls += used;
    const decader_status status = problem->rhs_lanes != NULL
                                      ? call_all_lanes(context, &call)
                                      : call_each_lane(context, &call, problem->rhs, "rhs", false);
    if (status != DECADER_OK || problem->nonstiff_rhs == NULL) {
        return status;
    }
    return call_each_lane(context, &call, problem->nonstiff_rhs, "nonstiff_rhs", true);
}

decader_status decader_context_mass_lanes(decader_context *context, int lanes, int used,
                                          const double *t, const double *y, double *out) {
    const lane_call call = {lanes, used, t, y, out};
    return call_each_lane(context, &call, context->problem.mass_product, "mass_product", false);
}
