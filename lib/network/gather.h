/* A sparse matrix laid out so that its product with a vector runs in registers.
 *
 * Rows are sorted by length and summed BUNDLE at a time, which hides the latency of the additions
 * and shares the loop. Short rows are padded with item 0 of the vector, which must be zero.
 */
#ifndef DECADER_NETWORK_GATHER_H
#define DECADER_NETWORK_GATHER_H

#include "core/arena.h"
#include "simd/offset.h"

enum { BUNDLE = 4 };

/* One term for each row of a bundle. */
typedef struct gather_layer {
    double weight[BUNDLE];
    item_offset source[BUNDLE];
} gather_layer;

typedef struct gather_bundle {
    item_offset target[BUNDLE];
    const gather_layer *end; /* it has at least one layer, and starts where the last one ended */
} gather_bundle;

typedef struct gather_table {
    const gather_layer *layers;
    const gather_bundle *bundles;
    const gather_bundle *end;
} gather_table;

/* out[target] += weight x in[source] */
typedef struct gather_term {
    int target;
    int source;
    double weight;
} gather_term;

/* Row i is terms[starts[i]] up to terms[starts[i + 1]]. */
typedef struct gather_rows {
    gather_term *terms;
    int *starts;
    int count;
} gather_rows;

/* Both keep the order of a target's terms, and return false if memory ran out. */
bool gather_sort(gather_rows *rows, const gather_term *terms, int term_count, int target_count,
                 arena *memory);
bool gather_build(gather_table *table, const gather_rows *rows, arena *memory, arena *scratch);

#endif
