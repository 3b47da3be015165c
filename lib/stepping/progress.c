#include "stepping/progress.h"

#include "stepping/constants.h"
#include <math.h>

bool progress_is_stiff(progress *self, double rate, double steps_ahead, double max_steps) {
    self->steps++;
    self->stiff_steps += rate > stiff_rate;
    return self->stiff_steps >= patience &&
           (double)self->stiff_steps >= stiff_part * (double)self->steps &&
           (double)self->stiff_steps + steps_ahead >= max_steps / 2;
}

static bool is_near_anchor(const progress *self, const sweeper *work, int cell) {
    const iterate *step = &work->step;
    for (ptrdiff_t i = 0; i < step->unknowns; i++) {
        const double size = fabs(self->anchor[i]);
        const double radius =
            resolved_part * size + stall_tolerances * (step->atol[i] + step->rtol * size);
        if (fabs(step->start[i * work->cells + cell] - self->anchor[i]) > radius) {
            return false;
        }
    }
    return true;
}

bool progress_is_stalled(progress *self, const sweeper *work, int cell, double limit,
                         double max_steps) {
    if (self->steps++ < patience || !isfinite(limit)) {
        return false;
    }
    if (self->steps_nearby > 0 && is_near_anchor(self, work, cell)) {
        if (++self->steps_nearby < patience) {
            return false;
        }
        const double mean_step = (work->t[cell] - self->anchor_time) / self->steps_nearby;
        if (self->rejections > stall_rejections * self->steps_nearby &&
            limit - work->t[cell] > stall_budgets * max_steps * mean_step) {
            return true;
        }
    }
    sweeper_read(work, cell, self->anchor);
    self->anchor_time = work->t[cell];
    self->steps_nearby = 1;
    self->rejections = 0;
    return false;
}
