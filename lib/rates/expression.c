#include "rates/expression.h"

#include "core/list.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* What tells a node from others of its operation. */
static uint64_t key_of(const expression_node *node) {
    uint64_t key = (uint64_t)node->left << 32 | (uint64_t)(node->right + node->index);
    if (node->op == OP_NUMBER) {
        memcpy(&key, &node->value, sizeof key);
    }
    return key;
}

static int *bucket_of(const expression_graph *graph, const expression_node *node) {
    const uint64_t key = key_of(node);
    uint64_t hash = ((key ^ key >> 29) + node->op) * 0x9E3779B97F4A7C15U >> 36;
    for (;; hash++) {
        int *bucket = &graph->buckets[hash & (uint64_t)(graph->bucket_count - 1)];
        if (*bucket == 0 || (graph->nodes[*bucket - 1].op == node->op &&
                             key_of(&graph->nodes[*bucket - 1]) == key)) {
            return bucket;
        }
    }
}

static bool add_buckets(expression_graph *graph) {
    const int count = graph->bucket_count > 0 ? 4 * graph->bucket_count : 128;
    int *buckets = arena_take(graph->memory, count, sizeof *buckets);
    if (buckets == NULL) {
        return false;
    }
    graph->buckets = buckets;
    graph->bucket_count = count;
    for (int i = 0; i < graph->count; i++) {
        *bucket_of(graph, &graph->nodes[i]) = i + 1;
    }
    return true;
}

static int intern(expression_graph *graph, expression_node node) {
    if (2 * graph->count >= graph->bucket_count && !add_buckets(graph)) {
        return NODE_ZERO;
    }
    int *bucket = bucket_of(graph, &node);
    if (*bucket == 0) {
        if (!list_append(graph->memory, &graph->nodes, &graph->count, &node, sizeof node)) {
            return NODE_ZERO;
        }
        *bucket = graph->count;
    }
    return *bucket - 1;
}

bool expression_start(expression_graph *graph, arena *memory) {
    *graph = (expression_graph){.memory = memory};
    expression_number(graph, 0);
    expression_number(graph, 1);
    return !memory->failed;
}

int expression_number(expression_graph *graph, double value) {
    return intern(graph, (expression_node){.op = OP_NUMBER, .is_literal = true, .value = value});
}

int expression_leaf(expression_graph *graph, operation op, int index) {
    expression_node node = {.op = op, .index = index, .is_amount = op == OP_SPECIES, .value = NAN};
    if (op == OP_GIVEN) {
        node.uses = index == GIVEN_TEMPERATURE ? USES_HOST_TEMPERATURE : 0;
    } else {
        node.uses = op == OP_SPECIES ? USES_STATE : USES_TIME;
    }
    return intern(graph, node);
}

int expression_host_rate(expression_graph *graph) {
    return intern(graph, (expression_node){.op = OP_NUMBER, .uses = USES_HOST_RATE, .value = NAN});
}

static bool keeps_amount(const expression_node *node) {
    return node->is_amount || ((node->uses & USES_VARYING) == 0 && !(node->value < 0));
}

static int combine(expression_graph *graph, operation op, int left, int right) {
    const expression_node *a = &graph->nodes[left];
    const expression_node *b = &graph->nodes[right];
    expression_node node = {.op = op, .left = left, .right = right};
    node.uses = (op == OP_OVERRIDE ? 0 : a->uses) | b->uses | (op == OP_SUN ? USES_SUN : 0);
    node.is_amount = (op == OP_ADD || op == OP_MULTIPLY || op == OP_DIVIDE) &&
                     (node.uses & USES_STATE) && keeps_amount(a) && keeps_amount(b);
    node.is_literal = a->is_literal && b->is_literal;
    node.value = operation_apply(op, a->value, b->value);
    return intern(graph, node);
}

int expression_apply(expression_graph *graph, operation op, int left, int right) {
    const expression_node exponent = graph->nodes[right];
    if (right == NODE_ONE && (op == OP_MULTIPLY || op == OP_DIVIDE || op == OP_POWER)) {
        return left;
    }
    if (left == NODE_ONE && op == OP_MULTIPLY) {
        return right;
    }
    if (op == OP_POWER && exponent.op == OP_NUMBER && exponent.value == 2) {
        return combine(graph, OP_MULTIPLY, left, left);
    }
    /* A solver's trial concentrations dip below zero, where a root must not be NaN. */
    const bool is_root = op == OP_SQRT || (op == OP_POWER && fmod(exponent.value, 1) != 0);
    if (is_root && graph->nodes[left].is_amount) {
        left = combine(graph, OP_MAX, left, NODE_ZERO);
    }
    return combine(graph, op, left, right);
}

int expression_settable(expression_graph *graph, int given, int fallback) {
    return combine(graph, OP_OVERRIDE, expression_leaf(graph, OP_GIVEN, given), fallback);
}

void expression_evaluate(const expression_graph *graph, int count, const double *given,
                         double *values) {
    for (int i = 0; i < count; i++) {
        const expression_node *node = &graph->nodes[i];
        if (node->op == OP_NUMBER || (node->uses & USES_VARYING)) {
            values[i] = node->value;
        } else if (node->op == OP_GIVEN) {
            values[i] = given[node->index];
        } else {
            values[i] = operation_apply(node->op, values[node->left], values[node->right]);
        }
    }
}

double expression_value_at(const expression_graph *graph, int index, const double *values, double t,
                           const double *y) {
    const expression_node *node = &graph->nodes[index];
    switch (node->op) {
    case OP_TIME:
        return t;
    case OP_SPECIES:
        return y[node->index];
    case OP_SERIES:
        return series_value(&graph->series[node->index], t);
    default:
        return operation_apply(node->op, values[node->left], values[node->right]);
    }
}

const expression_split *expression_split_all(expression_graph *graph, arena *scratch) {
    const int count = graph->count;
    expression_split *splits = arena_take(scratch, count, sizeof *splits);
    for (int i = 0; splits != NULL && i < count; i++) {
        const expression_node node = graph->nodes[i];
        if (!expression_varies(graph, i)) {
            splits[i] = (expression_split){i, NODE_ONE};
        } else if (node.op == OP_MULTIPLY || node.op == OP_DIVIDE) {
            const expression_split a = splits[node.left];
            const expression_split b = splits[node.right];
            splits[i].constant = expression_apply(graph, node.op, a.constant, b.constant);
            splits[i].factor = expression_apply(graph, node.op, a.factor, b.factor);
        } else {
            splits[i] = (expression_split){NODE_ONE, i};
        }
    }
    return splits;
}
