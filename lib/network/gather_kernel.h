/* The product of a gather table with LANES vectors at once. */
#ifndef DECADER_NETWORK_GATHER_KERNEL_H
#define DECADER_NETWORK_GATHER_KERNEL_H

#include "codegen/fused.h"
#include "network/gather.h"

KERNEL_INLINE lanes first_term(const gather_layer *layer, int member, const double *in) {
    return lanes_mul(lanes_fill(layer->weight[member]),
                     lanes_load(item(in, layer->source[member])));
}

KERNEL_INLINE lanes next_term(lanes sum, const gather_layer *layer, int member, const double *in) {
    return lanes_fused(lanes_fill(layer->weight[member]),
                       lanes_load(item(in, layer->source[member])), sum);
}

/* The four sums have names of their own: as an array, GCC keeps them in memory. */
KERNEL_INLINE void gather_product(const gather_table *table, const double *in, double *out) {
    const gather_layer *layer = table->layers;
    const gather_bundle *bundle = table->bundles;
    const gather_bundle *last = table->end;
    do {
        const gather_layer *end = bundle->end;
        lanes a = first_term(layer, 0, in);
        lanes b = first_term(layer, 1, in);
        lanes c = first_term(layer, 2, in);
        lanes d = first_term(layer, 3, in);
        while (++layer != end) {
            a = next_term(a, layer, 0, in);
            b = next_term(b, layer, 1, in);
            c = next_term(c, layer, 2, in);
            d = next_term(d, layer, 3, in);
        }
        layer = end;
        lanes_store(writable_item(out, bundle->target[0]), a);
        lanes_store(writable_item(out, bundle->target[1]), b);
        lanes_store(writable_item(out, bundle->target[2]), c);
        lanes_store(writable_item(out, bundle->target[3]), d);
    } while (++bundle != last);
}

#endif
