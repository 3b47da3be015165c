/* The colliders of a linear-Burke rate. */
#include "core/list.h"
#include "formats/yaml/cantera.h"

#include <limits.h>
#include <string.h>

#define ANY_COLLIDER "name|efficiency|eig0|units"

static const gas_rate *read_collider_rate(const cantera_rate_context *context,
                                          const tree_node *node) {
    report *log = context->reader->log;
    const int choice = field_choice(log, field_need(log, node, "type"),
                                    "falloff|pressure-dependent-Arrhenius|Chebyshev");
    if (choice < 0 || (choice == 0 && field_need(log, node, "Troe") == NULL)) {
        return NULL;
    }
    const cantera_rate_type *type = cantera_rate_type_of(log, node);
    field_check_keys(log, node, format_text(&log->scratch, ANY_COLLIDER "|type|%s", type->keys));
    const gas_rate rate = type->read(context, node);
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
    return cantera_read_arrhenius(context, node, (dimension){{0}});
}

static gas_collider read_collider(const cantera_rate_context *outer, const tree_node *node,
                                  const tree_node *generic) {
    report *log = outer->reader->log;
    cantera_rate_context context = *outer;
    context.units = units_within(log, node, outer->units);
    gas_collider collider = {.species = -1, .efficiency = {.factor = 1}};
    if (node == generic || tree_find(node, "type") != NULL) {
        collider.rate = read_collider_rate(&context, node);
    } else {
        field_check_keys(log, node, ANY_COLLIDER);
    }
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

gas_rate cantera_read_burke(const cantera_rate_context *context, const tree_node *reaction) {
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
    return (gas_rate){.law = GAS_LINEAR_BURKE, .burke = {colliders, count}};
}
