/* The times at which rates jump, turn a corner or wake up, which no step may cross. */
#ifndef DECADER_RATES_FORCING_H
#define DECADER_RATES_FORCING_H

#include "rates/expression.h"

/* Fills the graph's `timed`, for the nodes that multiply the rates. */
void forcing_find(expression_graph *graph, const int *factors, int count, arena *scratch);

static inline bool forcing_has_breakpoints(const expression_graph *graph) {
    return graph->timed_count > 0;
}

/* The first breakpoint strictly after t, or INFINITY. `values` holds the value of every constant
 * node; the items of the other nodes are overwritten. */
double forcing_next_breakpoint(const expression_graph *graph, double *values, double t);

#endif
