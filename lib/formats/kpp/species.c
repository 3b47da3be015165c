/* #DEFVAR, #DEFFIX, #SETVAR, #SETFIX and #INITVALUES. */
#include "formats/kpp/parser.h"

#include "core/list.h"

#include <math.h>
#include <string.h>

static const char groups[] = "ALL_SPEC|VAR_SPEC|FIX_SPEC";

bool kpp_is_placeholder(word name) {
    return word_is_among(name, "hv|PROD");
}

kpp_fault kpp_unknown_species(kpp_reader *reader, word name, source_place place) {
    suggestion search = {.wanted = name};
    const char *advice = report_suggestion(reader->log, &search, &reader->mechanism->species_names);
    return (kpp_fault){.cause = format_text(reader->scratch, "the species '%.*s' is not declared%s",
                                            name.length, name.text, advice),
                       .topic =
                           format_text(reader->scratch, "species %.*s", name.length, name.text),
                       .place = place};
}

bool kpp_reacts(kpp_reader *reader, word name) {
    const bool is_known = reader->reacting.count > 0;
    for (int i = 0; !is_known && i < reader->statements.count; i++) {
        const kpp_statement *statement = &reader->statements.items[i];
        const char *at = statement->section == SECTION_EQUATIONS ? statement->text : "";
        const char *end = at + strcspn(at, ":");
        if (scan_peek(&at) == '<') {
            at += strcspn(at, ">");
        }
        for (word next = kpp_next_name(&at); next.length > 0 && next.text < end;
             next = kpp_next_name(&at)) {
            names_put(&reader->reacting, reader->scratch, next, 0);
        }
    }
    return names_find(&reader->reacting, name) >= 0;
}

static bool is_in_group(const model_species *species, word group) {
    return word_is(group, "ALL_SPEC") || word_is(group, species->fixed ? "FIX_SPEC" : "VAR_SPEC");
}

bool kpp_add_species(kpp_reader *reader, word name, const kpp_statement *statement) {
    decader_mechanism *mechanism = reader->mechanism;
    const kpp_composition unknown = {0};
    const model_species species = {
        .name = format_text(&mechanism->memory, "%.*s", name.length, name.text),
        .file = format_text(&mechanism->memory, "%s", statement->place.file),
        .line = statement->place.line,
        .fixed = statement->section == SECTION_DEFFIX,
        .variable = -1};
    if (list_append(reader->scratch, &reader->compositions, &reader->composition_count, &unknown,
                    sizeof unknown) &&
        list_append(&mechanism->memory, &mechanism->species, &mechanism->species_count, &species,
                    sizeof species)) {
        names_put(&mechanism->species_names, &mechanism->memory, word_of(species.name),
                  mechanism->species_count - 1);
    }
    return !kpp_out_of_memory(reader);
}

static void declare(kpp_reader *reader, const kpp_statement *statement) {
    const decader_mechanism *mechanism = reader->mechanism;
    const char *at = statement->text;
    const word name = scan_name(&at);
    if (name.length == 0) {
        /* Older exports of the MCM declare a species with no name. */
        if (!reader->is_mcm || !scan_symbol(&at, "=") || !word_is(scan_name(&at), "IGNORE") ||
            scan_peek(&at) != '\0') {
            kpp_reject(reader, statement, statement->text, "the name of a species");
        }
        return;
    }
    const kpp_composition composition = kpp_read_composition(reader, statement, at);
    const int earlier = names_find(&mechanism->species_names, name);
    if (kpp_is_placeholder(name)) {
        report_warning(reader->log, statement->place,
                       "'%.*s' is a placeholder with no concentration; its declaration is skipped",
                       name.length, name.text);
    } else if (earlier >= 0) {
        report_error(reader->log, statement->place, "the species '%.*s' is declared twice%s",
                     name.length, name.text,
                     strncmp(name.text, mechanism->species[earlier].name, name.length) != 0
                         ? " (case does not matter)"
                         : "");
    } else if (kpp_add_species(reader, name, statement)) {
        reader->compositions[mechanism->species_count - 1] = composition;
    }
}

static void change_kind(kpp_reader *reader, const kpp_statement *statement) {
    decader_mechanism *mechanism = reader->mechanism;
    const bool fixed = statement->section == SECTION_SETFIX;
    const char *at = statement->text;
    const word name = scan_name(&at);
    const int index = names_find(&mechanism->species_names, name);
    if (name.length == 0 || scan_peek(&at) != '\0') {
        kpp_reject(reader, statement, at, name.length == 0 ? "the name of a species" : "';'");
    } else if (word_is_among(name, groups)) {
        for (int i = 0; i < mechanism->species_count; i++) {
            if (is_in_group(&mechanism->species[i], name)) {
                mechanism->species[i].fixed = fixed;
            }
        }
    } else if (index >= 0) {
        mechanism->species[index].fixed = fixed;
    } else if (!reader->lost_a_file && !kpp_is_placeholder(name)) {
        kpp_report_fault(reader, kpp_unknown_species(reader, name, statement->place));
    }
}

void kpp_read_species(kpp_reader *reader) {
    for (int i = 0; i < reader->statements.count; i++) {
        const kpp_statement *statement = &reader->statements.items[i];
        if (statement->section == SECTION_DEFVAR || statement->section == SECTION_DEFFIX) {
            declare(reader, statement);
        } else if (statement->section == SECTION_SETVAR || statement->section == SECTION_SETFIX) {
            change_kind(reader, statement);
        } else if (statement->section == SECTION_CHECK) {
            kpp_read_check(reader, statement);
        }
    }
    for (int i = 0; i < reader->statements.count; i++) {
        if (reader->statements.items[i].section == SECTION_FAMILIES) {
            kpp_declare_counter(reader, &reader->statements.items[i]);
        }
    }
    model_number_variables(reader->mechanism);
}

/* A species' own value beats that of its group, whatever the order of the lines. */
static void read_start_value(kpp_reader *reader, const kpp_statement *statement, int *nodes) {
    bool *has_own = reader->has_own_value;
    const decader_mechanism *mechanism = reader->mechanism;
    kpp_parser parser = {.reader = reader, .statement = statement, .at = statement->text};
    const word name = scan_name(&parser.at);
    if (name.length == 0 || !scan_symbol(&parser.at, "=")) {
        kpp_reject(reader, statement, parser.at,
                   name.length == 0 ? "the name of a species" : "'='");
        return;
    }
    const int node = kpp_single(&parser, kpp_parse_to_end(&parser));
    const expression_node *value = &reader->graph->nodes[node];
    if (parser.fault.cause == NULL && !isfinite(value->value) && value->uses == 0) {
        kpp_fail(&parser, "the value of %.*s is not finite", name.length, name.text);
    }
    const int index = names_find(&mechanism->species_names, name);
    if (word_is(name, "CFACTOR")) {
        kpp_bind(&reader->globals, name, node);
    } else if (word_is_among(name, groups)) {
        for (int i = 0; i < mechanism->species_count; i++) {
            nodes[i] = !has_own[i] && is_in_group(&mechanism->species[i], name) ? node : nodes[i];
        }
    } else if (kpp_is_placeholder(name)) {
        report_warning(reader->log, statement->place,
                       "'%.*s' has no concentration; its value is skipped", name.length, name.text);
    } else if (index < 0) {
        kpp_report_fault(reader, kpp_unknown_species(reader, name, statement->place));
    } else {
        if (has_own[index] && nodes[index] != node) {
            report_warning(reader->log, statement->place,
                           "%.*s has a value already, which this one replaces", name.length,
                           name.text);
        }
        nodes[index] = node;
        has_own[index] = true;
    }
}

void kpp_read_start_values(kpp_reader *reader) {
    decader_mechanism *mechanism = reader->mechanism;
    int *nodes = arena_take(reader->scratch, mechanism->species_count, sizeof *nodes);
    if (kpp_out_of_memory(reader)) {
        return;
    }
    for (int i = 0; i < reader->statements.count; i++) {
        if (reader->statements.items[i].section == SECTION_INITVALUES) {
            read_start_value(reader, &reader->statements.items[i], nodes);
        }
    }
    const kpp_binding *scale = kpp_find(&reader->globals, word_of("CFACTOR"));
    kpp_report_fault(reader, scale->fault);
    for (int i = 0; i < mechanism->species_count; i++) {
        const int value = expression_apply(reader->graph, OP_MULTIPLY, nodes[i], scale->value.node);
        mechanism->species[i].value =
            expression_settable(reader->graph, GIVEN_FIRST_SPECIES + i, value);
    }
}
