/* The state that a system settles in, found by integrating until nothing changes. Unlike Newton's
 * method, this ends on the branch that the system really reaches, and never on an unstable one. */
#include "core/solver.h"
#include "core/traps.h"

#include <decader/analysis.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In time scales. Each comparison spans the same share of the time so far, and no period of an
 * oscillation fits two spans in a row. */
static const double first_time = 5;
static const double last_time = 2000;
static const double growth = 1.6180339887;

static decader_status settle(decader_solver *solver, double time_scale, double *y, double *before,
                             double *atol) {
    const int count = solver->context.problem.unknowns;
    const double stop = growth * last_time * time_scale;
    double rtol = 0;
    decader_status status = decader_solver_tolerances(solver, 0, y, stop, &rtol, atol);
    status = status == DECADER_OK ? decader_solver_start(solver, 0, y, stop, 0) : status;
    int calm_spans = 0;
    for (double t = first_time; status == DECADER_OK && calm_spans < 2;) {
        if (t > last_time) {
            return failure_set(&solver->context.failure, DECADER_TOO_MANY_STEPS,
                               "the state still changes at t = %g; it may oscillate",
                               decader_solver_time(solver));
        }
        memcpy(before, y, count * sizeof *y);
        status = decader_solver_advance(solver, t * time_scale, y);
        bool calm = true;
        for (int i = 0; i < count; i++) {
            const bool *passive = solver->context.problem.passive;
            calm &= fabs(y[i] - before[i]) <= atol[i] + rtol * fabs(y[i]) ||
                    (passive != NULL && passive[i]);
        }
        calm_spans = calm ? calm_spans + 1 : 0;
        t *= growth;
    }
    return status;
}

decader_status decader_solver_steady_state(decader_solver *solver, double time_scale, double *y) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    failure *record = &solver->context.failure;
    if (y == NULL || !(time_scale > 0 && isfinite(time_scale))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "a steady state needs a state to start from, and a time scale above 0");
    }
    const size_t count = solver->context.problem.unknowns;
    double *room = calloc(2 * count + 1, sizeof *room);
    const decader_status status = room != NULL ? settle(solver, time_scale, y, room, room + count)
                                               : failure_no_memory(record);
    free(room);
    return status;
}
