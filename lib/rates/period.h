/* Finds cycles in rates that are written with TIME, so that no step leaps over a day of theirs. */
#ifndef DECADER_RATES_PERIOD_H
#define DECADER_RATES_PERIOD_H

#include "rates/expression.h"

/* The shortest period among the graph's timed nodes, or INFINITY. A cycle is a sine, cosine,
 * remainder or rounding of something that is piecewise linear in time. `values` holds the constant
 * nodes' values; those of the timed nodes are overwritten. */
double period_shortest_cycle(const expression_graph *graph, double *values);

/* The first multiple of a twelfth of the period strictly after t. */
double period_next_mark(double period, double t);

#endif
