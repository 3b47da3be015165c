/* Conditions, as expressions that are 1 or 0. One that is literal is NODE_ONE or NODE_ZERO. */
#ifndef DECADER_RATES_LOGIC_H
#define DECADER_RATES_LOGIC_H

#include "rates/expression.h"

int logic_less(expression_graph *graph, int a, int b);
int logic_equal(expression_graph *graph, int a, int b);
int logic_is_true(expression_graph *graph, int value); /* not 0 */
int logic_not(expression_graph *graph, int condition);
int logic_and(expression_graph *graph, int a, int b);
int logic_or(expression_graph *graph, int a, int b);

/* The value that is not chosen may be NAN. */
int logic_choose(expression_graph *graph, int condition, int if_true, int if_false);

#endif
