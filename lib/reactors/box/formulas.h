/* Nodes of the expression graph as a straight program over slots, each as wide as the lanes. */
#ifndef DECADER_REACTORS_BOX_FORMULAS_H
#define DECADER_REACTORS_BOX_FORMULAS_H

#include "rates/expression.h"
#include "simd/offset.h"

/* For OP_SPECIES `left` is an item of the state, and for OP_SERIES one of the graph's series. */
typedef struct formula_step {
    operation op;
    item_offset out;
    item_offset left;
    item_offset right;
} formula_step;

/* What the steps read and write. */
typedef struct formula_frame {
    double *slots;
    const time_series *series;
    const double *t;
    const double *y;
} formula_frame;

static inline formula_step formula_step_of(const expression_graph *graph, int index,
                                           const int *slot_of_node) {
    const expression_node *node = &graph->nodes[index];
    const bool indexed = node->op == OP_SPECIES || node->op == OP_SERIES;
    return (formula_step){node->op, offset_of_item(slot_of_node[index]),
                          offset_of_item(indexed ? node->index : slot_of_node[node->left]),
                          offset_of_item(slot_of_node[node->right])};
}

#endif
