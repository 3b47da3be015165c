/* Notices early that a cell will not reach its limit within max_steps. */
#ifndef DECADER_STEPPING_PROGRESS_H
#define DECADER_STEPPING_PROGRESS_H

#include "stepping/sweep.h"

typedef struct progress {
    long long steps;
    long long stiff_steps; /* that the stability of an explicit method held back */
    double *anchor;        /* a state near which the cell has stayed, */
    double anchor_time;    /* since this time, */
    int steps_nearby;      /* for so many steps and rejections */
    int rejections;
} progress;

static inline void progress_start(progress *self) {
    *self = (progress){.anchor = self->anchor};
}

/* Call one of these after each step: the first for an explicit method, whose sweeps contracted by
 * `rate`. The second is true if steps keep failing while the state stands still. */
bool progress_is_stiff(progress *self, double rate, double steps_ahead, double max_steps);
bool progress_is_stalled(progress *self, const sweeper *work, int cell, double limit,
                         double max_steps);

#endif
