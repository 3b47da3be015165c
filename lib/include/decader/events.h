/* The interface for moments that matter: roots of functions of the state, and jumps in f. */
#ifndef DECADER_EVENTS_H
#define DECADER_EVENTS_H

#include <decader/decader.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct decader_events {
    size_t size;
    int count;
    void *user;
    decader_callback functions; /* writes `count` values; an event is a change of sign in one */
    const int *directions;      /* 1: rising only, -1: falling only, 0: both. NULL: all both */
} decader_events;

/* From now on an advance or a step that meets an event gives DECADER_EVENT and the state there.
 * The next call goes on from the event; the solver's steps are not disturbed. The solver copies the
 * struct and its array; NULL removes the events. To reach zero is an event, and to leave it, as at
 * a start, is not. The state is on the far side of the root, so a new start from it does not meet
 * the same event. Batches ignore events. */
decader_status decader_solver_set_events(decader_solver *solver, const decader_events *events);

/* The time of the last event, or NAN. `crossings` may be NULL; else it receives 1 (rose), -1 (fell)
 * or 0 for each function. */
double decader_solver_event(const decader_solver *solver, int *crossings);

/* Times at which f jumps or has a corner, in any order, besides the problem's own. No step passes
 * one. They apply from the next start, unless steps are fixed. */
decader_status decader_solver_set_breakpoints(decader_solver *solver, size_t count,
                                              const double *times);

#ifdef __cplusplus
}
#endif
#endif
