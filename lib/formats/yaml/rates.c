/* The rate constant of a reaction, by its `type`. */
#include "core/list.h"
#include "formats/yaml/cantera.h"

#include <limits.h>
#include <math.h>
#include <string.h>

bool cantera_law_of(report *log, const tree_node *reaction, gas_law *law) {
    static const gas_law laws[] = {GAS_ARRHENIUS, GAS_ARRHENIUS,     GAS_ARRHENIUS,
                                   GAS_FALLOFF,   GAS_ACTIVATED,     GAS_PLOG,
                                   GAS_CHEBYSHEV, GAS_BLOWERS_MASEL, GAS_LINEAR_BURKE};
    static const char prefix[] = "three-body-";
    const tree_node *given = tree_find(reaction, "type");
    *law = GAS_ARRHENIUS;
    if (given == NULL) {
        return true;
    }
    tree_node type = *given;
    type.text += strncmp(type.text, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0;
    const int blend = choice_index(type.text, "Lindemann|Troe|SRI|Tsang");
    if (blend >= 0) {
        *law = GAS_FALLOFF;
        return blend == 0 || field_need(log, reaction, type.text) != NULL;
    }
    const int index =
        field_choice(log, &type,
                     "elementary|Arrhenius|three-body|falloff|chemically-activated|"
                     "pressure-dependent-Arrhenius|Chebyshev|Blowers-Masel|linear-Burke");
    *law = index >= 0 ? laws[index] : *law;
    return index >= 0;
}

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

static gas_arrhenius scaled(const cantera_rate_context *context, gas_arrhenius rate) {
    rate.factor *= context->multiplier;
    return rate;
}

static gas_arrhenius check_sign(report *log, const tree_node *reaction, const tree_node *node,
                                gas_arrhenius rate) {
    if (!field_flag(log, tree_find(reaction, "negative-A")) && node != NULL && rate.factor < 0) {
        report_error(log, node->place, "a negative A needs 'negative-A: true'");
    }
    return rate;
}

static gas_arrhenius read_arrhenius(const cantera_rate_context *context, const tree_node *reaction,
                                    const char *key, double order) {
    report *log = context->reader->log;
    const tree_node *node = field_need(log, reaction, key);
    field_check_keys(log, node, "A|b|Ea");
    const gas_arrhenius rate = read_triple(context, node, dimension_of_rate(order), "Ea", 3);
    return check_sign(log, reaction, node, scaled(context, rate));
}

static gas_blowers_masel read_blowers_masel(const cantera_rate_context *context,
                                            const tree_node *reaction) {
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
    return (gas_blowers_masel){check_sign(log, reaction, node, scaled(context, rate)),
                               field_activation(log, bond, &context->units)};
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

static gas_falloff read_falloff(const cantera_rate_context *context, const tree_node *reaction,
                                gas_law law) {
    const double low_order = context->order + (law == GAS_FALLOFF);
    gas_falloff falloff = {0};
    falloff.low = read_arrhenius(context, reaction, "low-P-rate-constant", low_order);
    falloff.high = read_arrhenius(context, reaction, "high-P-rate-constant", low_order - 1);
    for (int blend = GAS_TROE; blend <= GAS_TSANG; blend++) {
        const tree_node *node = tree_find(reaction, blends[blend].name);
        if (node != NULL) {
            read_blend(context->reader->log, node, (gas_blend)blend, &falloff);
        }
    }
    return falloff;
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
            scaled(context,
                   read_triple(context, item, dimension_of_rate(context->order), "Ea", 3))};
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

static gas_chebyshev read_chebyshev(const cantera_rate_context *context,
                                    const tree_node *reaction) {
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
    values[0] +=
        log10(context->multiplier * units_size(&context->units, dimension_of_rate(context->order)));
    fit.pressure_count = width;
    fit.coefficients = values;
    return fit;
}

static const gas_rate *read_collider_rate(const cantera_rate_context *context,
                                          const tree_node *node) {
    static const gas_law laws[] = {GAS_PLOG, GAS_FALLOFF, GAS_CHEBYSHEV};
    report *log = context->reader->log;
    const int type = field_choice(log, field_need(log, node, "type"),
                                  "pressure-dependent-Arrhenius|falloff|Chebyshev");
    if (type < 0 || (laws[type] == GAS_FALLOFF && field_need(log, node, "Troe") == NULL)) {
        return NULL;
    }
    const gas_rate rate = cantera_read_rate(context, node, laws[type]);
    return arena_copy(context->reader->builder.memory, &rate, 1, sizeof rate);
}

/* An `efficiency` is relative to M already; an `eig0` is divided by that of M. */
static gas_arrhenius read_strength(const cantera_rate_context *context, const tree_node *collider,
                                   const char *key) {
    report *log = context->reader->log;
    const tree_node *node = field_need(log, collider, key);
    if (tree_find(collider, "eig0") != NULL && tree_find(collider, "efficiency") != NULL) {
        report_error(log, collider->place, "a collider has 'efficiency' or 'eig0', not both");
    }
    field_check_keys(log, node, "A|b|Ea");
    return read_triple(context, node, (dimension){{0}}, "Ea", 3);
}

static gas_collider read_collider(const cantera_rate_context *outer, const tree_node *node,
                                  const tree_node *generic) {
    report *log = outer->reader->log;
    cantera_rate_context context = *outer;
    context.units = units_within(log, node, outer->units);
    const bool has_rate = node == generic || tree_find(node, "type") != NULL;
    field_check_keys(log, node,
                     has_rate
                         ? "name|efficiency|eig0|units|type|rate-constants|low-P-rate-constant|"
                           "high-P-rate-constant|Troe|temperature-range|pressure-range|data"
                         : "name|efficiency|eig0|units");
    gas_collider collider = {-1, {1, 0, 0}, has_rate ? read_collider_rate(&context, node) : NULL};
    if (tree_find(generic, "eig0") != NULL) {
        const gas_arrhenius own = read_strength(&context, node, "eig0");
        const gas_arrhenius base = read_strength(&context, generic, "eig0");
        collider.efficiency =
            (gas_arrhenius){own.factor / base.factor, own.exponent - base.exponent,
                            own.activation - base.activation};
    } else if (node != generic || tree_find(node, "efficiency") != NULL) {
        collider.efficiency = read_strength(&context, node, "efficiency");
    }
    const gas_arrhenius found = collider.efficiency;
    if (node == generic && (found.factor != 1 || found.exponent != 0 || found.activation != 0)) {
        report_error(log, node->place, "the efficiency of M must be {A: 1, b: 0, Ea: 0}");
    }
    return collider;
}

static gas_burke read_burke(const cantera_rate_context *context, const tree_node *reaction) {
    cantera_reader *reader = context->reader;
    report *log = reader->log;
    const tree_node *list = field_need(log, reaction, "colliders");
    gas_collider *colliders = NULL;
    int count = 0;
    term_list seen = {0};
    for (const tree_node *node = field_has_length(log, list, 1, INT_MAX) ? list->first : NULL;
         node != NULL; node = node->next) {
        const char *name = field_text(log, field_need(log, node, "name"));
        if (name == NULL || (strcmp(name, "M") == 0) != (node == list->first)) {
            report_error(log, node->place, "the first collider, and no other, must be named M");
            break;
        }
        gas_collider collider = read_collider(context, node, list->first);
        if (node != list->first) {
            collider.species =
                reader->skips_third_bodies
                    ? builder_find_species(&reader->builder, word_of(name))
                    : builder_need_species(&reader->builder, word_of(name), node->place);
            if (collider.species < 0) {
                continue;
            }
        }
        if (!terms_set(&reader->builder, &seen, collider.species, 1)) {
            report_error(log, node->place, "the collider %s is given again", name);
        }
        list_append(reader->builder.memory, &colliders, &count, &collider, sizeof collider);
    }
    return (gas_burke){colliders, count};
}

gas_rate cantera_read_rate(const cantera_rate_context *context, const tree_node *node,
                           gas_law law) {
    switch (law) {
    case GAS_FALLOFF:
    case GAS_ACTIVATED:
        return (gas_rate){.law = law, .falloff = read_falloff(context, node, law)};
    case GAS_PLOG:
        return read_plog(context, node);
    case GAS_CHEBYSHEV:
        return (gas_rate){.law = law, .chebyshev = read_chebyshev(context, node)};
    case GAS_BLOWERS_MASEL:
        return (gas_rate){.law = law, .blowers_masel = read_blowers_masel(context, node)};
    case GAS_LINEAR_BURKE:
        return (gas_rate){.law = law, .burke = read_burke(context, node)};
    default:
        return (gas_rate){.law = GAS_ARRHENIUS,
                          .arrhenius =
                              read_arrhenius(context, node, "rate-constant", context->order)};
    }
}
