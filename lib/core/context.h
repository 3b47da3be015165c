/* What stands between a plugin and the host's callbacks. */
#ifndef DECADER_CORE_CONTEXT_H
#define DECADER_CORE_CONTEXT_H

#include "core/options.h"
#include "core/pattern.h"
#include "core/time_state.h"
#include "simd/cell_mask.h"
#include "simd/isa.h"

/* Freed whenever the plugin's instance is. */
typedef struct context_workspace {
    arena memory;
    double *state;     /* one lane, gathered for a scalar callback */
    double *result;    /* and that callback's output */
    double *remainder; /* the non-stiff part of f */
    pattern_map map;   /* the rest exists once a plugin has asked for the pattern */
    double *host_jacobian;
    int *colour_of;
    int colours;
    int cell_lanes;     /* 0 until cells go side by side */
    int jacobian_lanes; /* that the next has room for */
    double *cell_jacobian;
} context_workspace;

struct decader_context {
    decader_problem problem;
    decader_settings settings;
    option_set options;
    decader_stats stats;
    failure failure;
    time_state time;
    double step_hint;
    bool wants_sketch; /* the interpolation at hand need not meet the tolerances */
    bool path_counts;  /* a batch is asked for more than its end states */
    context_workspace work;
    time_state cell_times[MAX_CELLS];
};

decader_status context_allocate(decader_context *context);
void context_release(decader_context *context);

static inline double context_host_time(const decader_context *context, double t) {
    return time_state_host_time(&context->time, t);
}

/* The status for a callback's return value. */
static inline decader_status context_outcome(decader_context *context, int returned,
                                             const char *callback) {
    if (returned >= 0) {
        return returned == 0 ? DECADER_OK : DECADER_RETRY;
    }
    return failure_set(&context->failure, DECADER_CALLBACK_FAILED, "the callback %s returned %d",
                       callback, returned);
}

#endif
