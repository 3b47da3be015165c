#include "core/breakpoints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int compare_times(const void *first, const void *second) {
    const double a = *(const double *)first;
    const double b = *(const double *)second;
    return (a > b) - (a < b);
}

static void replace(breakpoint_list *list, breakpoint_list by, const breakpoint_list *kept) {
    if (list->times != kept->times) {
        free(list->times);
    }
    *list = by;
}

decader_status breakpoints_set(breakpoint_lists *lists, size_t count, const double *times,
                               failure *record) {
    for (size_t i = 0; i < count; i++) {
        if (times == NULL || isnan(times[i])) {
            return failure_set(record, DECADER_BAD_INPUT, "breakpoint %zu is not a time", i);
        }
    }
    breakpoint_list list = {NULL, count};
    if (count > 0) {
        list.times = calloc(count, sizeof *times);
        if (list.times == NULL) {
            return failure_no_memory(record);
        }
        memcpy(list.times, times, count * sizeof *times);
        qsort(list.times, count, sizeof *times, compare_times);
    }
    replace(&lists->given, list, &lists->active);
    return DECADER_OK;
}

void breakpoints_activate(breakpoint_lists *lists) {
    replace(&lists->active, lists->given, &lists->given);
}

void breakpoints_free(breakpoint_lists *lists) {
    breakpoints_activate(lists);
    free(lists->given.times);
}

static double next_of_problem(const breakpoint_source *source, double t) {
    const decader_problem *problem = source->problem;
    if (source->lanes > 1 && problem->cells->next_breakpoint != NULL) {
        return problem->cells->next_breakpoint(problem->user, source->lanes, source->lane, t);
    }
    return problem->next_breakpoint != NULL ? problem->next_breakpoint(problem->user, t) : INFINITY;
}

double breakpoints_next(const breakpoint_source *source, double t) {
    const breakpoint_list *list = source->list;
    size_t low = 0;
    size_t high = list->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (list->times[middle] > t) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    const double own = next_of_problem(source, t);
    return low < list->count && list->times[low] < own ? list->times[low] : own;
}
