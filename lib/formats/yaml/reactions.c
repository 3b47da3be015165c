/* The reactions of a phase, but for their equations and rate constants. */
#include "formats/yaml/cantera.h"

#include <math.h>
#include <string.h>

static void check_keys(cantera_reader *reader, const tree_node *node,
                       const cantera_rate_type *type) {
    const char *known =
        format_text(&reader->log->scratch,
                    "equation|type|duplicate|orders|negative-orders|nonreactant-orders|"
                    "negative-A|id|units|efficiencies|default-efficiency|%s",
                    type->keys);
    field_check_open_keys(reader->log, node, known, reader->rate_keys);
}

/* A map from species to numbers. False if `skips_unknown` made it leave one out. */
static bool read_amounts(cantera_reader *reader, const tree_node *map, bool skips_unknown,
                         term_list *terms) {
    gas_builder *builder = &reader->builder;
    bool is_whole = true;
    for (const tree_node *item = field_items(reader->log, map, TREE_MAP); item != NULL;
         item = item->next) {
        const word name = word_of(item->key);
        const int species = skips_unknown ? builder_find_species(builder, name)
                                          : builder_need_species(builder, name, item->place);
        const double amount = field_number(reader->log, item);
        if (species >= 0 && !terms_set(builder, terms, species, amount)) {
            report_warning(reader->log, item->place, "'%s' is given again; the last counts",
                           item->key);
        }
        is_whole &= species >= 0 || !skips_unknown;
    }
    return is_whole;
}

static void check_orders(cantera_reader *reader, const tree_node *node,
                         const gas_reaction *reaction) {
    report *log = reader->log;
    const bool may_be_negative = field_flag(log, tree_find(node, "negative-orders"));
    const bool may_be_foreign = field_flag(log, tree_find(node, "nonreactant-orders"));
    for (int i = 0; i < reaction->orders.count; i++) {
        const source_place place = tree_find(node, "orders")->place;
        const model_term order = reaction->orders.items[i];
        const char *name = builder_species_name(&reader->builder, order.index);
        if (reaction->reverse != GAS_IRREVERSIBLE) {
            report_error(log, place, "only an irreversible reaction may have orders");
        }
        if (order.amount < 0 && !may_be_negative) {
            report_error(log, place, "the order of %s needs 'negative-orders: true'", name);
        }
        if (model_amount_of(reaction->reactants, order.index, 0) == 0 && !may_be_foreign) {
            report_error(log, place, "the order of %s needs 'nonreactant-orders: true'", name);
        }
    }
}

static void match_third_body(report *log, source_place place, cantera_body_rule rule,
                             cantera_equation *equation) {
    const bool is_generic = equation->has_third_body && equation->collider < 0;
    if (rule == BODY_IN_BRACKETS) {
        if (!equation->in_brackets) {
            report_error(log, place,
                         "a falloff reaction needs '(+M)' or '(+SPECIES)' on both sides");
        }
    } else if (rule == BODY_IDLE && is_generic && equation->in_brackets) {
        equation->has_third_body = false;
    } else if (equation->in_brackets) {
        report_error(
            log, place,
            "a third body in brackets needs 'type: falloff' or 'type: chemically-activated'");
    } else if (rule == BODY_IDLE && is_generic) {
        report_error(log, place, "a rate of this type cannot have '+ M'");
    }
}

static gas_third_body read_third_body(cantera_reader *reader, const tree_node *node,
                                      const cantera_equation *equation) {
    report *log = reader->log;
    const tree_node *listed = tree_find(node, "efficiencies");
    const tree_node *fallback = tree_find(node, "default-efficiency");
    const source_place place = (listed != NULL     ? listed
                                : fallback != NULL ? fallback
                                                   : node)
                                   ->place;
    if (!equation->has_third_body) {
        if (listed != NULL || fallback != NULL) {
            report_error(log, place, "efficiencies are given, but no third body takes them");
        }
        return (gas_third_body){0};
    }
    term_list terms = {0};
    read_amounts(reader, listed, reader->skips_third_bodies, &terms);
    const gas_third_body body = {
        true, fallback != NULL ? field_number(log, fallback) : equation->collider < 0,
        terms_of(terms)};
    if (equation->collider < 0) {
        return body;
    }
    if (body.default_efficiency != 0 ||
        (listed != NULL && (terms.count != 1 || terms.items[0].index != equation->collider))) {
        report_error(log, place, "with the collider %s, no other species may have an efficiency",
                     builder_species_name(&reader->builder, equation->collider));
    }
    return listed != NULL ? body : builder_named_collider(&reader->builder, equation->collider);
}

static void read_reaction(cantera_reader *reader, const tree_node *node, unit_system units,
                          bool skips_unknown) {
    report *log = reader->log;
    const int errors = log->error_count;
    cantera_equation equation = {0};
    term_list orders = {0};
    const bool has_equation = cantera_read_equation(reader, node, skips_unknown, &equation);
    if ((!has_equation && log->error_count == errors) ||
        !read_amounts(reader, tree_find(node, "orders"), skips_unknown, &orders)) {
        return;
    }
    const cantera_rate_type *type = cantera_rate_type_of(log, node);
    if (type == NULL) {
        return;
    }
    check_keys(reader, node, type);
    if (!has_equation) {
        return;
    }
    const tree_node *text = tree_find(node, "equation");
    match_third_body(log, text->place, type->body, &equation);
    gas_reaction reaction = {.reactants = terms_of(equation.reactants),
                             .products = terms_of(equation.products),
                             .orders = terms_of(orders),
                             .multiplier = 1,
                             .third_body = read_third_body(reader, node, &equation),
                             .reverse =
                                 equation.is_reversible ? GAS_EQUILIBRIUM : GAS_IRREVERSIBLE};
    check_orders(reader, node, &reaction);
    const cantera_rate_context context = {reader, units_within(log, node, units),
                                          terms_order(reaction.reactants, reaction.orders) +
                                              (equation.has_third_body && !equation.in_brackets)};
    reaction.rate = type->read(&context, node);
    const char *id = tree_text(node, "id");
    const reaction_note note = {text->place, text->text, *id != '\0' ? id : NULL,
                                field_flag(log, tree_find(node, "duplicate")),
                                equation.collider >= 0};
    if (log->error_count == errors && !report_out_of_memory(log)) {
        builder_add_reaction(&reader->builder, &reaction, note);
    }
}

enum { TAKE_ALL, TAKE_DECLARED, TAKE_NONE };

/* No rule is all. */
static void take_reactions(cantera_reader *reader, const char *name, const tree_node *rule,
                           source_place place) {
    const int choice =
        rule != NULL ? field_choice(reader->log, rule, "all|declared-species|none") : TAKE_ALL;
    if (choice < 0 || choice == TAKE_NONE) {
        return;
    }
    const cantera_section section = cantera_find_section(reader, name, place);
    for (const tree_node *node = section.first; node != NULL && !report_out_of_memory(reader->log);
         node = node->next) {
        read_reaction(reader, node, section.units, choice == TAKE_DECLARED);
    }
}

static bool has_kinetics(cantera_reader *reader, const tree_node *selection) {
    report *log = reader->log;
    const tree_node *model = tree_find(reader->phase, "kinetics");
    if (model != NULL && !word_is(word_of(model->text), "none")) {
        return word_is_among(word_of(model->text), "gas|bulk|gaskinetics") ||
               field_choice(log, model, "gas|bulk|none") >= 0;
    }
    if (selection != NULL && strcmp(selection->text, "none") != 0) {
        report_error(log, selection->place, "a phase with reactions needs 'kinetics: gas'");
    } else if (selection == NULL && model == NULL &&
               tree_find(reader->main.root, "reactions") != NULL) {
        report_warning(log, reader->phase->place,
                       "the phase has no 'kinetics: gas', so it has none of the file's reactions");
    }
    return false;
}

static void take_selection(cantera_reader *reader, const tree_node *selection) {
    report *log = reader->log;
    if (selection == NULL || selection->kind == TREE_SCALAR) {
        take_reactions(reader, "reactions", selection,
                       (selection != NULL ? selection : reader->phase)->place);
    } else if (field_items(log, selection, TREE_LIST) != NULL &&
               selection->first->kind == TREE_MAP) {
        cantera_take_sections(reader, selection, take_reactions);
    } else {
        for (const tree_node *item = selection->first; item != NULL; item = item->next) {
            if (field_text(log, item) != NULL) {
                take_reactions(reader, item->text, NULL, item->place);
            }
        }
    }
}

static double read_multiplier(report *log, const tree_node *node) {
    const double multiplier = field_number(log, node);
    if (multiplier < 0) {
        report_error(log, node->place, "a rate multiplier must not be negative");
    }
    return multiplier;
}

static void read_multipliers(cantera_reader *reader) {
    report *log = reader->log;
    const tree_node *map = tree_find(reader->phase, "rate-multipliers");
    const tree_node *fallback = tree_find(map, "default");
    const double usual = fallback != NULL ? read_multiplier(log, fallback) : 1;
    const int count = reader->builder.gas.reaction_count;
    for (int i = 0; i < count; i++) {
        reader->builder.reactions[i].multiplier = usual;
    }
    for (const tree_node *item = field_items(log, map, TREE_MAP); item != NULL; item = item->next) {
        double index = 0;
        if (strcmp(item->key, "default") == 0) {
            continue;
        }
        if (!word_to_number(word_of(item->key), &index) || index < 0 || index != floor(index)) {
            report_error(log, item->place,
                         "expected 'default' or the index of a reaction, from 0, not '%s'",
                         item->key);
        } else if (index < count) {
            reader->builder.reactions[(int)index].multiplier = read_multiplier(log, item);
        } else if (log->error_count == 0) {
            report_warning(
                log, item->place,
                "the multiplier of reaction %s has no effect: there are %d, counted from 0",
                item->key, count);
        }
    }
}

void cantera_read_reactions(cantera_reader *reader) {
    report *log = reader->log;
    const tree_node *phase = reader->phase;
    const tree_node *selection = tree_find(phase, "reactions");
    const int overlaps = field_choice(log, tree_find(phase, "explicit-third-body-duplicates"),
                                      "warn|error|mark-duplicate|modify-efficiency");
    reader->builder.overlaps = overlaps >= 0 ? (overlap_rule)overlaps : OVERLAP_WARN;
    reader->skips_third_bodies = field_flag(log, tree_find(phase, "skip-undeclared-third-bodies"));
    if (!has_kinetics(reader, selection)) {
        return;
    }
    reader->rate_keys = cantera_rate_keys(log);
    take_selection(reader, selection);
    read_multipliers(reader);
}
