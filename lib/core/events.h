/* Finds the roots of the host's event functions on the dense output of the last step. The search
 * does not depend on the times for which the host asks. All times here are offsets. */
#ifndef DECADER_CORE_EVENTS_H
#define DECADER_CORE_EVENTS_H

#include "core/arena.h"
#include <decader/events.h>

typedef struct event_sample {
    double offset;
    double *values;
} event_sample;

typedef struct event_watch {
    decader_events events; /* a count of 0: nothing is watched */
    arena memory;

    bool begun;
    event_sample left; /* all before this has been searched */
    event_sample right;
    event_sample probe;
    event_sample end; /* of the last step */
    double *slopes;   /* in size, over the last piece that was searched */
    double piece;     /* the step is searched in pieces of this length */

    bool pending; /* there is an event at `left` that the host has not seen */
    int *pending_crossings;
    double time; /* of the last event that it has seen */
    int *crossings;
} event_watch;

/* Searches the rest of the last step until an event is pending. A failure ends the integration. */
decader_status events_search(decader_solver *solver);

/* Makes the pending event the last one. */
void events_deliver(event_watch *watch, double time);

#endif
