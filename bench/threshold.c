/* The event of an ignition, in C so that no solver waits for Python. */
#include <decader/events.h>

typedef struct threshold {
    int unknown;
    double value;
} threshold;

static int excess(void *user, double t, const double *y, double *out) {
    (void)t;
    const threshold *limit = user;
    *out = y[limit->unknown] - limit->value;
    return 0;
}

decader_status bench_reach(decader_solver *solver, double *y, double stop, int unknown,
                           double value);

/* Integrates from 0 until y[unknown] reaches the value, which gives DECADER_EVENT. */
decader_status bench_reach(decader_solver *solver, double *y, double stop, int unknown,
                           double value) {
    threshold limit = {unknown, value};
    const decader_events events = {
        .size = sizeof events, .count = 1, .user = &limit, .functions = excess};
    decader_status status = decader_solver_set_events(solver, &events);
    status = status != DECADER_OK ? status : decader_solver_start(solver, 0, y, stop, 0);
    return status != DECADER_OK ? status : decader_solver_advance(solver, stop, y);
}
