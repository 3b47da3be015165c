/* Nodes on [0, 1] and their Lagrange basis, in extended precision. */
#ifndef DECADER_SCHEME_NODES_H
#define DECADER_SCHEME_NODES_H

#include <stdbool.h>

enum { MAX_STAGES = 12 };

typedef long double wide;

typedef enum node_family {
    NODES_RADAU,
    NODES_LOBATTO,
    NODES_LEGENDRE,
    NODES_EQUISPACED,
    NODES_UNKNOWN
} node_family;

node_family nodes_family_named(const char *name);

static inline bool nodes_include_zero(node_family family) {
    return family == NODES_LOBATTO || family == NODES_EQUISPACED;
}

/* Ascending. A family that includes 0 needs two nodes or more. */
void nodes_fill(node_family family, int count, wide *nodes);

/* The Gauss-Legendre rule, exact to degree 2 count - 1. */
typedef struct gauss_rule {
    int count;
    wide nodes[MAX_STAGES];
    wide weights[MAX_STAGES];
} gauss_rule;

void gauss_rule_fill(gauss_rule *rule, int count);

/* Of the polynomial that is 1 at nodes[index] and 0 at the other nodes. */
wide lagrange_value(const wide *nodes, int count, int index, wide x);
wide lagrange_slope(const wide *nodes, int count, int index, wide x);

/* From 0 to x; there are as many nodes as the rule has. */
wide lagrange_integral(const wide *nodes, const gauss_rule *rule, int index, wide x);

#endif
