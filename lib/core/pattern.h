/* One sparsity pattern for the solvers, whatever layout the host uses. */
#ifndef DECADER_CORE_PATTERN_H
#define DECADER_CORE_PATTERN_H

#include "core/problem.h"
#include <decader/plugin.h>

typedef struct pattern_map {
    decader_pattern pattern;
    int host_entries;
    int *slot_of; /* the pattern's entry for each of the host's; NULL if the two agree */
} pattern_map;

decader_status pattern_map_build(pattern_map *map, const decader_problem *problem, arena *memory,
                                 failure *record);

/* Groups the columns so that no two of one colour share a row. Returns the number of colours. */
int pattern_colour(const decader_pattern *pattern, int unknowns, int *colour_of, arena *memory);

#endif
