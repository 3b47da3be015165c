#ifndef DECADER_PLUGINS_CVODE_ORDER_H
#define DECADER_PLUGINS_CVODE_ORDER_H

#include <decader/plugin.h>

/* The diagonal pivots in Markowitz's order, as KPP sorts its species. Needs unknowns^2 bytes while
 * it runs. The caller frees the result, which is NULL if memory ran out. */
int *cvode_order_pivots(const decader_pattern *pattern, int unknowns);

#endif
