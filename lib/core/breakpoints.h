/* The times that no step may pass: the host's list, merged with the problem's own. */
#ifndef DECADER_CORE_BREAKPOINTS_H
#define DECADER_CORE_BREAKPOINTS_H

#include "core/failure.h"
#include <decader/batch.h>

typedef struct breakpoint_list {
    double *times; /* ascending */
    size_t count;
} breakpoint_list;

/* The two share their memory unless the host has given a new list since the last start. */
typedef struct breakpoint_lists {
    breakpoint_list given;
    breakpoint_list active;
} breakpoint_lists;

decader_status breakpoints_set(breakpoint_lists *lists, size_t count, const double *times,
                               failure *record);
void breakpoints_activate(breakpoint_lists *lists);
void breakpoints_free(breakpoint_lists *lists);

/* Whose breakpoints: those of the cell in a lane, or with `lanes` 1 those of the problem itself. */
typedef struct breakpoint_source {
    const breakpoint_list *list;
    const decader_problem *problem;
    int lanes;
    int lane;
} breakpoint_source;

/* The first breakpoint after t, or INFINITY. It is not after t only if the problem's callback is at
 * fault. */
double breakpoints_next(const breakpoint_source *source, double t);

#endif
