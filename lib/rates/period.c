#include "rates/period.h"

#include <math.h>

/* `values` holds a constant node's value, and a varying node's speed. */
static double speed_at(const expression_graph *graph, const double *values, int node) {
    return expression_varies(graph, node) ? values[node] : 0;
}

/* A bound on |d/dt| between the jumps of a node that is piecewise linear in time; else NAN. */
static double speed_of(const expression_graph *graph, const expression_node *node,
                       const double *values) {
    const double left = speed_at(graph, values, node->left);
    const double right = speed_at(graph, values, node->right);
    const bool constant_right = !expression_varies(graph, node->right);
    switch (node->op) {
    case OP_TIME:
        return 1;
    case OP_OVERRIDE:
        return isnan(values[node->left]) ? right : 0;
    case OP_ADD:
    case OP_SUBTRACT:
        return left + right;
    case OP_MIN:
    case OP_MAX:
    case OP_ABS:
    case OP_MOD:
        return isnan(left + right) ? NAN : fmax(left, right);
    case OP_MULTIPLY:
        if (!expression_varies(graph, node->left)) {
            return fabs(values[node->left]) * right;
        }
        return constant_right ? left * fabs(values[node->right]) : NAN;
    case OP_DIVIDE:
        return constant_right ? left / fabs(values[node->right]) : NAN;
    default:
        return operation_rounds(node->op) ? 0 : NAN;
    }
}

/* How far the first operand moves in one cycle, or NAN. */
static double cycle_of(const expression_graph *graph, const expression_node *node,
                       const double *values) {
    if (node->op == OP_SIN || node->op == OP_COS) {
        return 2 * acos(-1);
    }
    if (node->op == OP_MOD && !expression_varies(graph, node->right)) {
        return fabs(values[node->right]);
    }
    return operation_rounds(node->op) ? 1 : NAN;
}

double period_shortest_cycle(const expression_graph *graph, double *values) {
    double shortest = INFINITY;
    for (int i = 0; graph->time_runs && i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        const double period = cycle_of(graph, node, values) / speed_at(graph, values, node->left);
        shortest = period > 0 && period < shortest ? period : shortest;
        values[graph->timed[i]] = speed_of(graph, node, values);
    }
    return shortest;
}

double period_next_mark(double period, double t) {
    if (isinf(period)) {
        return INFINITY;
    }
    const double gap = period / 12;
    const double mark = gap * (floor(t / gap) + 1);
    return mark > t ? mark : mark + gap;
}
