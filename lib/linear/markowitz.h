/* Symbolic elimination, each time on the diagonal entry that can cause the least fill-in. */
#ifndef DECADER_LINEAR_MARKOWITZ_H
#define DECADER_LINEAR_MARKOWITZ_H

#include "core/arena.h"
#include <decader/plugin.h>

typedef struct index_list {
    int count;
    int *items;
} index_list;

/* Fills `order` with the pivots, and returns each row's columns with fill-in, unsorted, in
 * `scratch`. NULL if memory ran out. */
index_list *markowitz_eliminate(const decader_pattern *pattern, int size, int *order,
                                arena *scratch);

#endif
