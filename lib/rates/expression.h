/* All expressions of a mechanism, as one graph.
 *
 * An expression is the index of its node. Equal expressions are one node, and operands come before
 * their users, so every pass over the graph is a plain loop.
 */
#ifndef DECADER_RATES_EXPRESSION_H
#define DECADER_RATES_EXPRESSION_H

#include "core/arena.h"
#include "rates/operations.h"
#include "rates/series.h"
#include "text/names.h"

enum { NODE_ZERO, NODE_ONE };

/* The host's values: the temperature, one for each declared species, then the parameters. */
enum { GIVEN_TEMPERATURE, GIVEN_FIRST_SPECIES };

enum {
    USES_TIME = 1,
    USES_SUN = 2,
    USES_STATE = 4,
    USES_HOST_TEMPERATURE = 8, /* with no value from the file to fall back on */
    USES_HOST_RATE = 16,       /* a rate constant whose formula is not known */
    USES_SCALED_LIGHT = 32,    /* a photolysis rate that has been scaled */
    USES_MEASURED_LIGHT = 64,
    USES_VARYING = USES_TIME | USES_STATE
};

typedef struct expression_node {
    operation op;
    int left; /* an operand that is not there is NODE_ZERO */
    int right;
    int index; /* of the variable species, the given value or the series */
    unsigned uses;
    bool is_amount;  /* made of concentrations and positive constants without subtraction */
    bool is_literal; /* made of numbers alone, so that no host can change it */
    double value;    /* as the file stands; meaningless if the node varies */
} expression_node;

/* A defined name that the host may give another value. */
typedef struct expression_parameter {
    const char *name;
    int given;
} expression_parameter;

typedef struct expression_graph {
    arena *memory;
    expression_node *nodes;
    int count;
    int *buckets; /* node + 1, or 0 */
    int bucket_count;

    expression_parameter *parameters;
    int parameter_count;
    name_table parameter_names;

    time_series *series;
    int series_count;
    int *timed; /* the varying nodes that breakpoints depend on, in order */
    int timed_count;
    bool time_runs; /* a rate follows TIME other than through a rounding */
} expression_graph;

/* False if memory ran out. When it runs out later, every new expression is NODE_ZERO. */
bool expression_start(expression_graph *graph, arena *memory);

int expression_number(expression_graph *graph, double value);
int expression_leaf(expression_graph *graph, operation op, int index);
int expression_apply(expression_graph *graph, operation op, int left, int right);

/* NAN, in place of a rate constant that the host must hand in. */
int expression_host_rate(expression_graph *graph);

/* The host's value number `given` if it sets one, else `fallback`. */
int expression_settable(expression_graph *graph, int given, int fallback);

static inline bool expression_varies(const expression_graph *graph, int node) {
    return (graph->nodes[node].uses & USES_VARYING) != 0;
}

/* The values of the constant nodes among the first `count`. */
void expression_evaluate(const expression_graph *graph, int count, const double *given,
                         double *values);

/* The value of a varying node, from those of its operands. */
double expression_value_at(const expression_graph *graph, int index, const double *values, double t,
                           const double *y);

/* node = constant x factor. The factor is NODE_ONE if the node does not vary. */
typedef struct expression_split {
    int constant;
    int factor;
} expression_split;

/* Splits every node that is there now. NULL if memory ran out. */
const expression_split *expression_split_all(expression_graph *graph, arena *scratch);

#endif
