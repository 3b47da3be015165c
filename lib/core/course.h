/* Where one integration stands in time, and where its next step must end.
 *
 * A plugin's clock is the offset from the start, so that tiny steps work at a late start.
 */
#ifndef DECADER_CORE_COURSE_H
#define DECADER_CORE_COURSE_H

#include "core/breakpoints.h"

/* One moment on both clocks. Far from the origin the host's is the coarser. */
typedef struct moment {
    double time;
    double offset;
} moment;

typedef struct course {
    double origin;   /* the host's time at the offset 0 */
    double earliest; /* the host is asked only for times between these, which lie just inside the */
    double latest;   /* last and the next breakpoint, so that a step sees one side of a jump in f */
    moment previous;
    moment now;
    double stop;
    double breakpoint;
} course;

static inline moment course_moment(const course *self, double time) {
    return (moment){time, time - self->origin};
}

static inline double course_host_time(const course *self, double offset) {
    const double time = self->origin + offset;
    return time < self->earliest ? self->earliest : time > self->latest ? self->latest : time;
}

void course_start(course *self, double t, double stop, bool has_breakpoints);

/* Finds the first breakpoint that lies ahead. False if the problem names one that is not later. */
bool course_look_ahead(course *self, const breakpoint_source *source);

/* The latest end of the next step. */
moment course_limit(const course *self, double wanted, double max_step);

/* Moves on by a step that had this limit. */
void course_advance(course *self, moment limit, double reached);

#endif
