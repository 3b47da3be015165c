#include "core/lockstep.h"

#include "core/context.h"
#include <string.h>

decader_status context_open_cells(decader_context *context, const decader_batch_method *method,
                                  void *instance, int *chosen) {
    context_workspace *work = &context->work;
    const int max_lanes = *chosen = context->problem.cells->takes_16_lanes ? MAX_CELLS : 8;
    failure_clear(&context->failure);
    const decader_status status = method->open(instance, chosen);
    const int lanes = *chosen;
    if (status != DECADER_OK) {
        return context->failure.message[0] != '\0'
                   ? status
                   : failure_set(&context->failure, status, "%s", decader_status_text(status));
    }
    if (lanes != 0 && lanes != 4 && lanes != 8 && lanes != max_lanes) {
        return failure_set(&context->failure, DECADER_BAD_INPUT,
                           "the solver asks for %d lanes, which the problem does not take", lanes);
    }
    if (lanes > work->jacobian_lanes && work->map.slot_of != NULL) {
        work->cell_jacobian =
            arena_take(&work->memory, work->map.host_entries, lanes * sizeof(double));
        work->jacobian_lanes = lanes;
    }
    work->cell_lanes = lanes;
    return work->memory.failed ? failure_no_memory(&context->failure) : DECADER_OK;
}

static decader_status call(decader_context *context, decader_lanes_callback callback,
                           const double *t, const double *y, double *out) {
    const int lanes = context->work.cell_lanes;
    _Alignas(64) double times[MAX_CELLS];
    for (int c = 0; c < lanes; c++) {
        times[c] = time_state_host_time(&context->cell_times[c], t[c]);
    }
    const int returned = callback(context->problem.user, lanes, times, y, out);
    return returned == 0 ? DECADER_OK
                         : failure_set(&context->failure, DECADER_CALLBACK_FAILED,
                                       "a callback for cells returned %d", returned);
}

decader_status decader_context_cell_rhs(decader_context *context, cell_mask live, const double *t,
                                        const double *y, double *f) {
    context->stats.rhs_calls += __builtin_popcount(live);
    return call(context, context->problem.cells->rhs, t, y, f);
}

decader_status decader_context_cell_jacobian(decader_context *context, cell_mask live,
                                             const double *t, const double *y, double *values) {
    const context_workspace *work = &context->work;
    const decader_lanes_callback jacobian = context->problem.cells->jacobian;
    context->stats.jacobians += __builtin_popcount(live);
    if (work->map.slot_of == NULL) {
        return call(context, jacobian, t, y, values);
    }
    const ptrdiff_t lanes = work->cell_lanes;
    const decader_status status = call(context, jacobian, t, y, work->cell_jacobian);
    memset(values, 0, sizeof(double) * work->map.pattern.entries * lanes);
    for (ptrdiff_t entry = 0; entry < work->map.host_entries; entry++) {
        for (ptrdiff_t c = 0; c < lanes; c++) {
            values[work->map.slot_of[entry] * lanes + c] += work->cell_jacobian[entry * lanes + c];
        }
    }
    return status;
}
