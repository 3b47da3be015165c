#include "core/course.h"

#include <float.h>
#include <math.h>

void course_start(course *self, double t, double stop, bool has_breakpoints) {
    *self = (course){.origin = t,
                     .earliest = -INFINITY,
                     .latest = INFINITY,
                     .previous = {t, 0},
                     .now = {t, 0},
                     .stop = stop,
                     .breakpoint = has_breakpoints ? t : INFINITY};
}

/* Moves a time by a few roundings. */
static double nudged(double time, double direction) {
    return time * (1 + direction * copysign(4 * DBL_EPSILON, time));
}

bool course_look_ahead(course *self, const breakpoint_source *source) {
    while (course_moment(self, self->breakpoint).offset <= self->now.offset) {
        const double passed = self->breakpoint;
        self->breakpoint = breakpoints_next(source, passed);
        if (!(self->breakpoint > passed)) {
            return false;
        }
        self->earliest = passed > self->origin ? nudged(passed, 1) : -INFINITY;
        self->latest = nudged(self->breakpoint, -1);
    }
    return true;
}

moment course_limit(const course *self, double wanted, double max_step) {
    const moment limit = course_moment(self, wanted < self->breakpoint ? wanted : self->breakpoint);
    /* The slack keeps rounding from leaving a sliver before the limit. */
    if (limit.offset - self->now.offset <= max_step * (1 + 1e-9)) {
        return limit;
    }
    const double offset = self->now.offset + max_step;
    return (moment){self->origin + offset, offset};
}

void course_advance(course *self, moment limit, double reached) {
    const moment end = {self->origin + reached, reached};
    self->previous = self->now;
    self->now =
        reached == limit.offset || end.time > limit.time ? (moment){limit.time, reached} : end;
}
