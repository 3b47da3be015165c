#include "core/time_state.h"

#include <float.h>
#include <math.h>

void time_state_start(time_state *self, double t, double stop, bool has_breakpoints) {
    *self = (time_state){.origin = t,
                         .earliest = -INFINITY,
                         .latest = INFINITY,
                         .previous = {t, 0},
                         .now = {t, 0},
                         .stop = stop,
                         .corner_end = -INFINITY,
                         .breakpoint = has_breakpoints ? t : INFINITY};
}

/* Moves a time by a few roundings. */
static double nudged(double time, double direction) {
    return time * (1 + direction * copysign(4 * DBL_EPSILON, time));
}

void time_state_move_origin(time_state *self) {
    self->carry = (self->origin - self->now.time) + self->now.offset + self->carry;
    self->origin = self->now.time;
    self->now.offset = 0;
    self->previous = self->now;
}

void time_state_bracket(time_state *self, const double window[2]) {
    self->corner_end = window[1];
    self->breakpoint = fmin(self->breakpoint, window[window[0] <= self->now.time]);
    self->latest = nudged(self->breakpoint, -1);
}

bool time_state_look_ahead(time_state *self, const breakpoint_source *source) {
    while (time_state_moment(self, self->breakpoint).offset <= self->now.offset) {
        const double passed = self->breakpoint;
        self->breakpoint = breakpoints_next(source, passed);
        if (!(self->breakpoint > passed)) {
            return false;
        }
        if (self->corner_end > passed) {
            self->breakpoint = fmin(self->breakpoint, self->corner_end);
        }
        self->earliest = passed > self->origin ? nudged(passed, 1) : -INFINITY;
        self->latest = nudged(self->breakpoint, -1);
    }
    return true;
}

moment time_state_limit(const time_state *self, double wanted, double max_step) {
    const moment limit =
        time_state_moment(self, wanted < self->breakpoint ? wanted : self->breakpoint);
    /* The slack keeps rounding from leaving a sliver before the limit. */
    if (limit.offset - self->now.offset <= max_step * (1 + 1e-9)) {
        return limit;
    }
    const double offset = self->now.offset + max_step;
    return (moment){time_state_time(self, offset), offset};
}

void time_state_advance(time_state *self, moment limit, double reached) {
    const moment end = {time_state_time(self, reached), reached};
    self->previous = self->now;
    self->now =
        reached == limit.offset || end.time > limit.time ? (moment){limit.time, reached} : end;
}
