#include "network/signs.h"

#include <math.h>

static const value_range anything = {-INFINITY, INFINITY};
static const value_range not_negative = {0, INFINITY};

/* An infinite bound is never reached, so zero times it is zero. */
static double bound_product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
}

static value_range product_range(value_range a, value_range b) {
    const double corners[] = {bound_product(a.low, b.low), bound_product(a.low, b.high),
                              bound_product(a.high, b.low), bound_product(a.high, b.high)};
    return (value_range){fmin(fmin(corners[0], corners[1]), fmin(corners[2], corners[3])),
                         fmax(fmax(corners[0], corners[1]), fmax(corners[2], corners[3]))};
}

static value_range inverse_range(value_range a) {
    if (a.low >= 0 || a.high < 0) {
        return (value_range){1 / a.high, a.low == 0 ? INFINITY : 1 / a.low};
    }
    return anything;
}

static value_range operation_range(const expression_node *node, value_range a, value_range b) {
    switch (node->op) {
    case OP_OVERRIDE:
        return isnan(a.low) ? b : a;
    case OP_SUBTRACT:
        return (value_range){a.low - b.high, a.high - b.low};
    case OP_MULTIPLY:
        return node->left == node->right && a.low < 0 ? not_negative : product_range(a, b);
    case OP_DIVIDE:
        return product_range(a, inverse_range(b));
    case OP_POWER: /* only an odd power can be negative */
        return a.low >= 0 || (b.low == b.high && fabs(fmod(b.low, 2)) != 1) ? not_negative
                                                                            : anything;
    case OP_WHEN:
        return (value_range){fmin(b.low, 0), fmax(b.high, 0)};
    case OP_LESS:
    case OP_SUN:
        return (value_range){0, 1};
    case OP_SIN:
    case OP_COS:
        return (value_range){-1, 1};
    case OP_SQRT:
    case OP_ABS:
    case OP_COSH:
        return not_negative;
    case OP_ADD: /* these never fall as an operand rises */
    case OP_MIN:
    case OP_MAX:
    case OP_EXP:
    case OP_LOG:
    case OP_LOG10:
    case OP_ATAN:
    case OP_TANH:
    case OP_ERF:
        return (value_range){operation_apply(node->op, a.low, b.low),
                             operation_apply(node->op, a.high, b.high)};
    default:
        return anything;
    }
}

static void fill_ranges(const expression_graph *graph, const double *values,
                        const bool *nonnegative, value_range *ranges) {
    for (int i = 0; i < graph->count; i++) {
        const expression_node *node = &graph->nodes[i];
        if (!expression_varies(graph, i)) {
            ranges[i] = (value_range){values[i], values[i]};
        } else if (node->op == OP_SERIES) {
            const time_series *series = &graph->series[node->index];
            ranges[i] = (value_range){series->low, series->high};
        } else if (node->op == OP_SPECIES) {
            ranges[i] = nonnegative[node->index] ? not_negative : anything;
        } else {
            const value_range range =
                operation_range(node, ranges[node->left], ranges[node->right]);
            ranges[i] = range.low <= range.high ? range : anything;
        }
    }
}

/* A loss must stop when the species runs out, and a gain must not turn into a loss. */
static bool keeps_sign(const model_reaction *reaction, model_term change, const bool *nonnegative) {
    bool is_reactant = false;
    bool reactants_nonnegative = true;
    for (int i = 0; i < reaction->reactant_count; i++) {
        is_reactant |= reaction->reactants[i].index == change.index;
        reactants_nonnegative &= nonnegative[reaction->reactants[i].index];
    }
    return change.amount < 0 ? is_reactant : reactants_nonnegative;
}

static bool is_under_a_root(const decader_mechanism *mechanism, int species) {
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        for (int j = 0; j < reaction->reactant_count; j++) {
            if (reaction->reactants[j].index == species && reaction->reactants[j].amount < 1) {
                return true;
            }
        }
    }
    return false;
}

/* A constant that is zero here may be positive in another cell of a batch. */
static value_range sign_range(double constant) {
    return constant < 0 ? (value_range){-1, -1} : (value_range){1, 1};
}

static value_range rate_range(const model_reaction *reaction, const double *host_constant,
                              const value_range *ranges) {
    if (host_constant != NULL) {
        return product_range(sign_range(*host_constant), ranges[reaction->fixed]);
    }
    return product_range(sign_range(ranges[reaction->constant].low), ranges[reaction->factor]);
}

static bool strike_out(const decader_mechanism *mechanism, const double *host_constants,
                       const value_range *ranges, bool *nonnegative) {
    bool changed = false;
    for (int i = 0; i < model_process_count(mechanism); i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        const bool is_source = i >= mechanism->reaction_count;
        const value_range k = rate_range(
            reaction, host_constants != NULL && !is_source ? &host_constants[i] : NULL, ranges);
        if (is_source && reaction->source != SOURCE_EMISSION) {
            continue; /* a loss of the first order never crosses zero */
        }
        for (int j = 0; j < reaction->change_count; j++) {
            const model_term change = reaction->changes[j];
            if (nonnegative[change.index] &&
                !(k.low >= 0 && keeps_sign(reaction, change, nonnegative)) &&
                !is_under_a_root(mechanism, change.index)) {
                nonnegative[change.index] = false;
                changed = true;
            }
        }
    }
    return changed;
}

void signs_find_nonnegative(const decader_mechanism *mechanism, const double *values,
                            const double *host_constants, value_range *ranges, bool *nonnegative) {
    for (int i = 0; i < mechanism->variable_count; i++) {
        nonnegative[i] = values[mechanism->species[mechanism->variables[i]].value] >= 0;
    }
    do {
        fill_ranges(&mechanism->graph, values, nonnegative, ranges);
    } while (strike_out(mechanism, host_constants, ranges, nonnegative));
}
