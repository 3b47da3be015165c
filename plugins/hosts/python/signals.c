#include "signals.h"

#include <math.h>
#include <time.h>

/* In seconds. A visit may have to wait for the GIL. */
static const double between_visits = 0.1;

int watch_signals(void *user, double t, const double *y, double *out) {
    (void)t, (void)y;
    signal_watch *watch = user;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const double now = (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
    out[0] = INFINITY; /* so far from a root that none is looked for */
    if (now - watch->last_visit < between_visits) {
        return 0;
    }
    watch->last_visit = now;
    return watch->visit_python();
}
