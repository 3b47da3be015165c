/* Finds the roots of the host's event functions on the dense output of the last step. All times
 * here are offsets. */
#ifndef DECADER_CORE_EVENTS_H
#define DECADER_CORE_EVENTS_H

#include "core/arena.h"
#include "core/failure.h"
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

typedef struct event_step {
    double shown; /* a new search begins here */
    double end;
    double spacing; /* the signs are looked at this often, on a sketch of the solution */
    decader_status (*evaluate)(decader_solver *solver, double offset, bool sketch, double *values);
    decader_solver *solver;
} event_step;

/* NULL removes the events. A failure leaves the watch as it was. */
decader_status events_set(event_watch *watch, const decader_events *events, failure *record);

/* Searches the rest of the last step until an event is pending. */
decader_status events_search(event_watch *watch, const event_step *step);

/* Makes the pending event the last one. */
void events_deliver(event_watch *watch, double time);

#endif
