/* Where one integration stands in time, and where its next step must end.
 *
 * A plugin's clock is the offset from its last start, so that tiny steps work at a late time.
 */
#ifndef DECADER_CORE_TIME_STATE_H
#define DECADER_CORE_TIME_STATE_H

#include "core/breakpoints.h"

/* One moment on both clocks. Far from the origin the host's is the coarser. */
typedef struct moment {
    double time;
    double offset;
} moment;

typedef struct time_state {
    double origin;   /* the host's time at the offset 0 */
    double carry;    /* what the rounding of that time leaves out */
    double earliest; /* the host is asked only for times between these, which lie just inside the */
    double latest;   /* last and the next breakpoint, so that a step sees one side of a jump in f */
    moment previous;
    moment now;
    double stop;
    double breakpoint;
    double corner_end; /* a breakpoint that the library has found; it may have been passed */
} time_state;

static inline moment time_state_moment(const time_state *self, double time) {
    return (moment){time, (time - self->origin) - self->carry};
}

static inline double time_state_time(const time_state *self, double offset) {
    return self->origin + (self->carry + offset);
}

static inline double time_state_host_time(const time_state *self, double offset) {
    const double time = time_state_time(self, offset);
    return time < self->earliest ? self->earliest : time > self->latest ? self->latest : time;
}

void time_state_start(time_state *self, double t, double stop, bool has_breakpoints);

/* Makes `now` the offset 0. */
void time_state_move_origin(time_state *self);

/* Makes breakpoints of two times in the next step, as far as they are later than `now`. */
void time_state_bracket(time_state *self, const double window[2]);

/* Finds the first breakpoint that lies ahead. False if the problem names one that is not later. */
bool time_state_look_ahead(time_state *self, const breakpoint_source *source);

/* The latest end of the next step. */
moment time_state_limit(const time_state *self, double wanted, double max_step);

/* Moves on by a step that had this limit. */
void time_state_advance(time_state *self, moment limit, double reached);

#endif
