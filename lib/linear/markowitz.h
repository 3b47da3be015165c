/* Symbolic elimination, each time on the diagonal entry that can cause the least fill-in, until
 * what is left is better treated as dense. */
#ifndef DECADER_LINEAR_MARKOWITZ_H
#define DECADER_LINEAR_MARKOWITZ_H

#include "core/arena.h"
#include <decader/plugin.h>

typedef struct index_list {
    int count;
    int *items;
} index_list;

typedef struct ordering {
    int head;         /* the number of sparse pivots */
    int *order;       /* those pivots, then the other unknowns */
    index_list *rows; /* each unknown's columns with fill-in, unsorted; the tail's may be missing */
} ordering;

/* The tail's length is a multiple of `tile`, and with 0 there is none. False if memory ran out. */
bool markowitz_order(ordering *result, const decader_pattern *pattern, int size, int tile,
                     arena *scratch);

#endif
