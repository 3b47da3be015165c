/* Nodes of the expression graph as a straight program over slots, each as wide as the lanes. */
#ifndef DECADER_RATES_FORMULAS_H
#define DECADER_RATES_FORMULAS_H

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

/* Without `slot_of_node`, each node has the slot of its own index. */
static inline formula_step formula_step_of(const expression_graph *graph, int index,
                                           const int *slot_of_node) {
    const expression_node *node = &graph->nodes[index];
    int slots[] = {index, node->left, node->right};
    for (int i = 0; slot_of_node != NULL && i < 3; i++) {
        slots[i] = slot_of_node[slots[i]];
    }
    const int left = node->op == OP_SPECIES || node->op == OP_SERIES ? node->index : slots[1];
    return (formula_step){node->op, offset_of_item(slots[0]), offset_of_item(left),
                          offset_of_item(slots[2])};
}

#endif
