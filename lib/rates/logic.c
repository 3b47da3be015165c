#include "rates/logic.h"

static int apply(expression_graph *graph, operation op, int a, int b) {
    const int node = expression_apply(graph, op, a, b);
    if (graph->nodes[node].is_literal) {
        return graph->nodes[node].value != 0 ? NODE_ONE : NODE_ZERO;
    }
    return node;
}

int logic_less(expression_graph *graph, int a, int b) {
    return apply(graph, OP_LESS, a, b);
}

int logic_equal(expression_graph *graph, int a, int b) {
    const int below = logic_less(graph, a, b);
    return logic_not(graph, logic_or(graph, below, logic_less(graph, b, a)));
}

int logic_is_true(expression_graph *graph, int value) {
    return graph->nodes[value].op == OP_LESS
               ? value
               : logic_less(graph, NODE_ZERO, expression_apply(graph, OP_ABS, value, NODE_ZERO));
}

int logic_not(expression_graph *graph, int condition) {
    return apply(graph, OP_SUBTRACT, NODE_ONE, condition);
}

int logic_and(expression_graph *graph, int a, int b) {
    return a == NODE_ZERO || b == NODE_ZERO ? NODE_ZERO : apply(graph, OP_MULTIPLY, a, b);
}

int logic_or(expression_graph *graph, int a, int b) {
    return a == NODE_ONE || b == NODE_ONE ? NODE_ONE : apply(graph, OP_MAX, a, b);
}

int logic_choose(expression_graph *graph, int condition, int if_true, int if_false) {
    if (condition == NODE_ONE || condition == NODE_ZERO) {
        return condition == NODE_ONE ? if_true : if_false;
    }
    const int first = expression_apply(graph, OP_WHEN, condition, if_true);
    const int second = expression_apply(graph, OP_WHEN, logic_not(graph, condition), if_false);
    return expression_apply(graph, OP_ADD, first, second);
}
