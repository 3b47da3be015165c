/* Some breakpoints are known beforehand: those of SUN and of series, and twelve marks in each
 * cycle. Between them, bisection finds where a MAX, ABS, FLOOR or the like changes its branch.
 */
#include "rates/forcing.h"

#include "core/list.h"
#include "rates/period.h"
#include "rates/sun.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { REACHED = 1, REACHED_UNROUNDED = 2 };

static bool has_branches(operation op) {
    return op == OP_MIN || op == OP_MAX || op == OP_MOD || op == OP_SIGN || op == OP_ABS ||
           op == OP_LESS || operation_rounds(op);
}

static bool can_break(operation op) {
    return has_branches(op) || op == OP_SUN || op == OP_SERIES || op == OP_SIN || op == OP_COS;
}

static bool follows_time_alone(const expression_node *node) {
    return (node->uses & USES_VARYING) == USES_TIME;
}

void forcing_find(expression_graph *graph, const int *factors, int count, arena *scratch) {
    unsigned char *reached = arena_take(scratch, graph->count, 1);
    bool *needed = arena_take(scratch, graph->count, sizeof *needed);
    if (reached == NULL || needed == NULL) {
        return;
    }
    for (int i = 0; i < count; i++) {
        reached[factors[i]] = REACHED | REACHED_UNROUNDED;
    }
    for (int i = graph->count - 1; i > 0; i--) {
        const expression_node *node = &graph->nodes[i];
        const unsigned char passed = operation_rounds(node->op) ? reached[i] & REACHED : reached[i];
        needed[i] |= reached[i] && can_break(node->op) && follows_time_alone(node);
        graph->time_runs |= node->op == OP_TIME && (reached[i] & REACHED_UNROUNDED);
        reached[node->left] |= passed;
        reached[node->right] |= passed;
        needed[node->left] |= needed[i];
        needed[node->right] |= needed[i];
    }
    for (int i = 0; i < graph->count; i++) {
        if (needed[i] && expression_varies(graph, i)) {
            list_append(graph->memory, &graph->timed, &graph->timed_count, &i, sizeof i);
        }
    }
}

static double branch_of(operation op, double a, double b, double value) {
    switch (op) {
    case OP_MIN:
        return a <= b;
    case OP_MAX:
        return a >= b;
    case OP_MOD:
        return round((a - value) / b) + 0.0;
    case OP_SIGN:
        return copysign(1, b);
    case OP_ABS:
        return a < 0;
    default:
        return value + 0.0;
    }
}

/* A hash of the branches that all nodes take at time t. */
static uint64_t branches_at(const expression_graph *graph, double *values, double t) {
    uint64_t hash = 0;
    for (int i = 0; i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        const double value = expression_value_at(graph, graph->timed[i], values, t, NULL);
        values[graph->timed[i]] = value;
        if (has_branches(node->op)) {
            const double branch =
                branch_of(node->op, values[node->left], values[node->right], value);
            uint64_t bits = 0;
            memcpy(&bits, &branch, sizeof bits);
            hash = (hash ^ bits ^ bits >> 31) * 0x9E3779B97F4A7C15U;
            hash ^= hash >> 32;
        }
    }
    return hash;
}

/* The first time in (from, to] with other branches than at `from`, or INFINITY. While the operands
 * are linear, the times with the same branches are one interval, so none is missed. */
static double next_switch(const expression_graph *graph, double *values, double from, double to) {
    const double farthest = 1e30;
    const uint64_t first = branches_at(graph, values, from);
    double same = from;
    double other = fmin(from + fmax(1e-3, 1e-6 * fabs(from)), to);
    while (branches_at(graph, values, other) == first) {
        if (other >= fmin(to, farthest)) {
            return INFINITY;
        }
        same = other;
        other = fmin(from + 4 * (other - from), to);
    }
    for (;;) {
        const double middle = same + (other - same) / 2;
        if (!(middle > same && middle < other)) {
            return other;
        }
        *(branches_at(graph, values, middle) == first ? &same : &other) = middle;
    }
}

/* Breakpoints that differ by rounding alone are one. */
static double just_after(double t) {
    return t + fmax(1e-13 * fabs(t), 1e-100);
}

double forcing_next_breakpoint(const expression_graph *graph, double *values, double t) {
    const double from = just_after(t);
    double mark = period_next_mark(period_shortest_cycle(graph, values), from);
    double corner = INFINITY;
    bool switches = false;
    for (int i = 0; i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        switches |= has_branches(node->op);
        if (node->op == OP_SUN) {
            mark = fmin(mark, sun_next_event(from));
        } else if (node->op == OP_SERIES) {
            corner = fmin(corner, series_next_corner(&graph->series[node->index], t));
        }
    }
    const double limit = just_after(fmin(mark, corner));
    const double change =
        switches && corner > from ? next_switch(graph, values, from, limit) : INFINITY;
    const double next = isfinite(change) ? change : mark;
    return corner <= just_after(next) ? corner : next;
}
