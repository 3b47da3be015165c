#include "scheme/nodes.h"

#include <decader/decader.h>
#include <float.h>
#include <math.h>
#include <string.h>

node_family nodes_family_named(const char *name) {
    static const char *const names[] = {"radau", "lobatto", "legendre", "equispaced"};
    int family = 0;
    while (family < NODES_UNKNOWN && strcmp(name, names[family]) != 0) {
        family++;
    }
    return (node_family)family;
}

/* P_k(x) and its slope for k = 0 to degree, by the three-term recurrence. */
static void legendre_series(int degree, wide x, wide *value, wide *slope) {
    value[0] = slope[1] = 1;
    value[1] = x;
    slope[0] = 0;
    for (int k = 1; k < degree; k++) {
        value[k + 1] = ((2 * k + 1) * x * value[k] - k * value[k - 1]) / (k + 1);
        slope[k + 1] = slope[k - 1] + (2 * k + 1) * value[k];
    }
}

/* The nodes on [-1, 1] are the roots of P_s (Legendre), P_s - P_(s-1) (Radau) or P_s - P_(s-2)
 * (Lobatto). Newton's method refines each from its Chebyshev counterpart. */
static wide refine_root(int count, int drop, wide x) {
    for (int iteration = 0; iteration < 50; iteration++) {
        wide value[MAX_STAGES + 1];
        wide slope[MAX_STAGES + 1];
        legendre_series(count, x, value, slope);
        const wide change =
            drop == 0 ? value[count] / slope[count]
                      : (value[count] - value[count - drop]) / (slope[count] - slope[count - drop]);
        x -= change;
        if (fabsl(change) <= 4 * LDBL_EPSILON) {
            break;
        }
    }
    return x;
}

void nodes_fill(node_family family, int count, wide *nodes) {
    const int drop = family == NODES_RADAU ? 1 : family == NODES_LOBATTO ? 2 : 0;
    const double left_gap = family == NODES_LOBATTO ? 0 : 0.5;
    for (int m = 0; m < count; m++) {
        if (family == NODES_EQUISPACED) {
            nodes[m] = (wide)m / (count - 1);
        } else {
            const double angle = acos(-1) * (m + left_gap) / (count - 0.5 * drop);
            nodes[m] = (1 + refine_root(count, drop, -cos(angle))) / 2;
        }
    }
}

void gauss_rule_fill(gauss_rule *rule, int count) {
    rule->count = count;
    nodes_fill(NODES_LEGENDRE, count, rule->nodes);
    for (int m = 0; m < count; m++) {
        wide value[MAX_STAGES + 1];
        wide slope[MAX_STAGES + 1];
        const wide x = 2 * rule->nodes[m] - 1;
        legendre_series(count, x, value, slope);
        rule->weights[m] = 1 / ((1 - x * x) * slope[count] * slope[count]);
    }
}

/* The basis polynomial without its factor for nodes[left_out]. */
static wide partial_product(const wide *nodes, int count, int index, int left_out, wide x) {
    wide numerator = 1;
    wide denominator = 1;
    for (int k = 0; k < count; k++) {
        if (k != index) {
            numerator *= k != left_out ? x - nodes[k] : 1;
            denominator *= nodes[index] - nodes[k];
        }
    }
    return numerator / denominator;
}

wide lagrange_value(const wide *nodes, int count, int index, wide x) {
    return partial_product(nodes, count, index, index, x);
}

wide lagrange_slope(const wide *nodes, int count, int index, wide x) {
    wide sum = 0;
    for (int k = 0; k < count; k++) {
        sum += k != index ? partial_product(nodes, count, index, k, x) : 0;
    }
    return sum;
}

wide lagrange_integral(const wide *nodes, const gauss_rule *rule, int index, wide x) {
    wide sum = 0;
    for (int q = 0; q < rule->count; q++) {
        sum += rule->weights[q] * lagrange_value(nodes, rule->count, index, x * rule->nodes[q]);
    }
    return x * sum;
}

decader_status decader_quadrature_fill(const char *family, int count, double *nodes,
                                       double *weights) {
    const node_family kind = family != NULL ? nodes_family_named(family) : NODES_UNKNOWN;
    if (kind == NODES_UNKNOWN || count < (nodes_include_zero(kind) ? 2 : 1) || count > MAX_STAGES ||
        nodes == NULL || weights == NULL) {
        return DECADER_BAD_INPUT;
    }
    wide exact[MAX_STAGES];
    gauss_rule rule;
    nodes_fill(kind, count, exact);
    gauss_rule_fill(&rule, count);
    for (int m = 0; m < count; m++) {
        nodes[m] = (double)exact[m];
        weights[m] = (double)lagrange_integral(exact, &rule, m, 1);
    }
    return DECADER_OK;
}
