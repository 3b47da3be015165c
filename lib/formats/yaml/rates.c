/* The rate constant of a reaction, by its `type`. */
#include "formats/yaml/cantera.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* From {A: , b: , Ea: } or [A, b, Ea]. `energy` is the name of the third. */
static gas_arrhenius read_triple(const cantera_rate_context *context, const tree_node *node,
                                 dimension wanted, const char *energy, int longest) {
    report *log = context->reader->log;
    const tree_node *parts[3] = {NULL, NULL, NULL};
    if (node != NULL && node->kind == TREE_LIST) {
        if (field_has_length(log, node, 2, longest)) {
            parts[0] = node->first;
            parts[1] = parts[0]->next;
            parts[2] = parts[1]->next;
        }
    } else {
        parts[0] = field_need(log, node, "A");
        parts[1] = field_need(log, node, "b");
        parts[2] = tree_find(node, energy);
    }
    return (gas_arrhenius){field_quantity(log, parts[0], &context->units, wanted),
                           field_number(log, parts[1]),
                           parts[2] != NULL ? field_activation(log, parts[2], &context->units) : 0};
}

static gas_arrhenius check_sign(report *log, const tree_node *reaction, const tree_node *node,
                                gas_arrhenius rate) {
    if (!field_flag(log, tree_find(reaction, "negative-A")) && node != NULL && rate.factor < 0) {
        report_error(log, node->place, "a negative A needs 'negative-A: true'");
    }
    return rate;
}

gas_arrhenius cantera_read_arrhenius(const cantera_rate_context *context, const tree_node *node,
                                     dimension wanted) {
    field_check_keys(context->reader->log, node, "A|b|Ea");
    return read_triple(context, node, wanted, "Ea", 3);
}

static gas_arrhenius read_constant(const cantera_rate_context *context, const tree_node *reaction,
                                   const char *key, double order) {
    report *log = context->reader->log;
    const tree_node *node = field_need(log, reaction, key);
    return check_sign(log, reaction, node,
                      cantera_read_arrhenius(context, node, dimension_of_rate(order)));
}

static gas_rate read_elementary(const cantera_rate_context *context, const tree_node *reaction) {
    return (gas_rate){.law = GAS_ARRHENIUS,
                      .arrhenius =
                          read_constant(context, reaction, "rate-constant", context->order)};
}

static gas_rate read_blowers_masel(const cantera_rate_context *context, const tree_node *reaction) {
    report *log = context->reader->log;
    const tree_node *node = field_need(log, reaction, "rate-constant");
    const tree_node *bond = NULL;
    field_check_keys(log, node, "A|b|Ea0|w");
    if (node == NULL || node->kind != TREE_LIST) {
        bond = field_need(log, node, "w");
    } else if (field_has_length(log, node, 4, 4)) {
        bond = node->first->next->next->next;
    }
    const gas_arrhenius rate =
        read_triple(context, node, dimension_of_rate(context->order), "Ea0", 4);
    return (gas_rate){.law = GAS_BLOWERS_MASEL,
                      .blowers_masel = {check_sign(log, reaction, node, rate),
                                        field_activation(log, bond, &context->units)}};
}

static const struct {
    const char *name;
    const char *keys;
    int required;
    double defaults[5];
} blends[] = {[GAS_TROE] = {"Troe", "A|T3|T1|T2", 3, {0}},
              [GAS_SRI] = {"SRI", "A|B|C|D|E", 3, {[3] = 1}},
              [GAS_TSANG] = {"Tsang", "A|B", 1, {0}}};

static void read_blend(report *log, const tree_node *node, gas_blend blend, gas_falloff *falloff) {
    if (falloff->blend != GAS_LINDEMANN) {
        report_error(log, node->place, "only one of 'Troe', 'SRI' and 'Tsang' may be given");
    }
    falloff->blend = blend;
    memcpy(falloff->parameters, blends[blend].defaults, sizeof falloff->parameters);
    field_check_keys(log, node, blends[blend].keys);
    unsigned given = 0;
    for (const tree_node *item = field_items(log, node, TREE_MAP); item != NULL;
         item = item->next) {
        const int index = choice_index(item->key, blends[blend].keys);
        if (index >= 0) {
            falloff->parameters[index] = field_number(log, item);
            given |= 1U << index;
        }
    }
    if ((~given & ((1U << blends[blend].required) - 1)) != 0) {
        report_error(log, node->place, "'%s' needs the first %d of %s", node->key,
                     blends[blend].required, blends[blend].keys);
    }
}

/* A `type` that names a blend must have it. */
static gas_falloff read_limits(const cantera_rate_context *context, const tree_node *reaction,
                               double low_order) {
    report *log = context->reader->log;
    gas_falloff falloff = {0};
    falloff.low = read_constant(context, reaction, "low-P-rate-constant", low_order);
    falloff.high = read_constant(context, reaction, "high-P-rate-constant", low_order - 1);
    for (int blend = GAS_TROE; blend <= GAS_TSANG; blend++) {
        const char *name = blends[blend].name;
        const tree_node *node = strcmp(tree_text(reaction, "type"), name) == 0
                                    ? field_need(log, reaction, name)
                                    : tree_find(reaction, name);
        if (node != NULL) {
            read_blend(log, node, (gas_blend)blend, &falloff);
        }
    }
    return falloff;
}

static gas_rate read_falloff(const cantera_rate_context *context, const tree_node *reaction) {
    return (gas_rate){.law = GAS_FALLOFF,
                      .falloff = read_limits(context, reaction, context->order + 1)};
}

static gas_rate read_activated(const cantera_rate_context *context, const tree_node *reaction) {
    return (gas_rate){.law = GAS_ACTIVATED,
                      .falloff = read_limits(context, reaction, context->order)};
}

static gas_rate read_plog(const cantera_rate_context *context, const tree_node *reaction) {
    report *log = context->reader->log;
    const tree_node *list = field_need(log, reaction, "rate-constants");
    gas_plog_entry *entries =
        field_has_length(log, list, 1, INT_MAX)
            ? arena_take(context->reader->builder.memory, list->count, sizeof *entries)
            : NULL;
    int count = 0;
    for (const tree_node *item = entries != NULL ? list->first : NULL; item != NULL;
         item = item->next) {
        field_check_keys(log, item, "P|A|b|Ea");
        gas_plog_entry entry = {
            field_quantity(log, field_need(log, item, "P"), &context->units,
                           dimension_of(UNIT_PRESSURE)),
            read_triple(context, item, dimension_of_rate(context->order), "Ea", 3)};
        entries[count++] = entry;
    }
    return plog_rate(entries, count);
}

static void read_range(const cantera_rate_context *context, const tree_node *reaction,
                       const char *key, unit_kind kind, double *ends) {
    report *log = context->reader->log;
    const tree_node *node = field_need(log, reaction, key);
    if (field_has_length(log, node, 2, 2)) {
        ends[0] = field_quantity(log, node->first, &context->units, dimension_of(kind));
        ends[1] = field_quantity(log, node->first->next, &context->units, dimension_of(kind));
    }
}

static gas_chebyshev read_series(const cantera_rate_context *context, const tree_node *reaction) {
    report *log = context->reader->log;
    gas_chebyshev fit = {0};
    read_range(context, reaction, "temperature-range", UNIT_TEMPERATURE, fit.temperature_range);
    read_range(context, reaction, "pressure-range", UNIT_PRESSURE, fit.pressure_range);
    const tree_node *data = field_need(log, reaction, "data");
    if (!field_has_length(log, data, 1, INT_MAX) ||
        !field_has_length(log, data->first, 1, INT_MAX)) {
        return fit;
    }
    const int width = data->first->count;
    for (const tree_node *row = data->first; row != NULL; row = row->next) {
        if (!field_has_length(log, row, width, width)) {
            return fit;
        }
    }
    double *values =
        arena_take(context->reader->builder.memory, data->count, width * sizeof *values);
    if (values == NULL) {
        return fit;
    }
    for (const tree_node *row = data->first; row != NULL; row = row->next) {
        field_numbers(log, row, values + fit.temperature_count++ * width, width);
    }
    values[0] += log10(units_size(&context->units, dimension_of_rate(context->order)));
    fit.pressure_count = width;
    fit.coefficients = values;
    return fit;
}

static gas_rate read_chebyshev(const cantera_rate_context *context, const tree_node *reaction) {
    return (gas_rate){.law = GAS_CHEBYSHEV, .chebyshev = read_series(context, reaction)};
}

#define LIMITS "low-P-rate-constant|high-P-rate-constant"

static const cantera_rate_type types[] = {
    {"elementary|Arrhenius|three-body", "rate-constant", BODY_MULTIPLIES, read_elementary},
    {"falloff", LIMITS "|Troe|SRI|Tsang", BODY_IN_BRACKETS, read_falloff},
    {"Lindemann", LIMITS, BODY_IN_BRACKETS, read_falloff},
    {"Troe|SRI|Tsang", LIMITS "|Troe|SRI|Tsang", BODY_IN_BRACKETS, read_falloff},
    {"chemically-activated", LIMITS "|Troe|SRI|Tsang", BODY_IN_BRACKETS, read_activated},
    {"pressure-dependent-Arrhenius", "rate-constants", BODY_IDLE, read_plog},
    {"Chebyshev", "temperature-range|pressure-range|data", BODY_IDLE, read_chebyshev},
    {"Blowers-Masel", "rate-constant", BODY_MULTIPLIES, read_blowers_masel},
    {"linear-Burke", "colliders", BODY_IDLE, cantera_read_burke},
};

enum { TYPE_COUNT = sizeof types / sizeof *types };

const cantera_rate_type *cantera_rate_type_of(report *log, const tree_node *reaction) {
    static const char prefix[] = "three-body-";
    const tree_node *given = tree_find(reaction, "type");
    if (given == NULL) {
        return types;
    }
    tree_node type = *given;
    type.text += strncmp(type.text, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0;
    for (int i = 0; i < TYPE_COUNT; i++) {
        if (choice_index(type.text, types[i].names) >= 0) {
            return &types[i];
        }
    }
    const char *names = types->names;
    for (int i = 1; i < TYPE_COUNT; i++) {
        names = format_text(&log->scratch, "%s|%s", names, types[i].names);
    }
    field_choice(log, &type, names); /* which refuses it */
    return NULL;
}

const char *cantera_rate_keys(report *log) {
    const char *keys = "sticking-coefficient|coverage-dependencies";
    for (int i = 0; i < TYPE_COUNT; i++) {
        keys = format_text(&log->scratch, "%s|%s", keys, types[i].keys);
    }
    return keys;
}
