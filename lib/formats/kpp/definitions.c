#include "formats/kpp/definitions.h"

#include "core/list.h"

#include <math.h>
#include <string.h>

enum { MAX_UNUSED = 5 };

kpp_definition *kpp_find_definition(const kpp_reader *reader, word name) {
    const int index = names_find(&reader->definition_names, name);
    return index >= 0 ? &reader->definitions[index] : NULL;
}

kpp_definition *kpp_species_definition(const kpp_reader *reader, int species) {
    const int number = reader->definition_of_species[species];
    return number > 0 ? &reader->definitions[number - 1] : NULL;
}

/* X or C(ind_X). An input rules a variable species only if that is held. */
static int species_named(kpp_reader *reader, const kpp_definition *definition) {
    const decader_mechanism *mechanism = reader->mechanism;
    const word name = definition->name;
    word inner = kpp_after_prefix(name, "C(ind_");
    if (inner.length == 0) {
        const int species = kpp_namesake(reader, name);
        const bool counts = definition->origin >= ORIGIN_FORMULA && definition->parameters == NULL;
        return counts && species >= 0 &&
                       (mechanism->species[species].fixed || reader->is_held[species] ||
                        definition->origin != ORIGIN_INPUT)
                   ? species
                   : -1;
    }
    inner.length--; /* the closing bracket */
    const int species = names_find(&mechanism->species_names, inner);
    if (species < 0) {
        kpp_report_fault(reader, kpp_unknown_species(reader, inner, definition->formula.place));
    } else if (definition->origin == ORIGIN_INPUT && !mechanism->species[species].fixed &&
               !reader->is_held[species]) {
        report_error(reader->log, definition->formula.place,
                     "%.*s is a variable species: to hold it at these values, give --hold %.*s",
                     inner.length, inner.text, inner.length, inner.text);
    }
    return species;
}

/* It is usual for a formula to correct a file that came before it. */
static void report_replaced(kpp_reader *reader, const kpp_definition *earlier,
                            const kpp_definition *later) {
    const source_place first = earlier->formula.place;
    const source_place place = later->formula.place;
    if (earlier->origin == ORIGIN_INPUT) {
        report_error(reader->log, place, "'%.*s' is a column of %s already", later->name.length,
                     later->name.text, first.file);
    } else if (earlier->origin == ORIGIN_FORMULA &&
               (later->origin == ORIGIN_INPUT || first.file == place.file)) {
        report_warning(reader->log, place, "'%.*s' has a definition already, which this replaces",
                       later->name.length, later->name.text);
    }
}

void kpp_define(kpp_reader *reader, kpp_definition definition) {
    if (word_is_among(definition.name, "TIME|CFACTOR")) {
        report_error(reader->log, definition.formula.place, "%.*s cannot be defined",
                     definition.name.length, definition.name.text);
        return;
    }
    definition.species = species_named(reader, &definition);
    kpp_definition *earlier = kpp_find_definition(reader, definition.name);
    if (earlier == NULL && definition.species >= 0) {
        earlier = kpp_species_definition(reader, definition.species);
    }
    if (earlier != NULL) {
        report_replaced(reader, earlier, &definition);
        *earlier = definition;
    } else if (!list_append(reader->scratch, &reader->definitions, &reader->definition_count,
                            &definition, sizeof definition)) {
        return;
    }
    const int index =
        earlier != NULL ? (int)(earlier - reader->definitions) : reader->definition_count - 1;
    names_put(&reader->definition_names, reader->scratch, definition.name, index);
    if (definition.species >= 0) {
        reader->definition_of_species[definition.species] = index + 1;
    }
}

int kpp_parameter(kpp_reader *reader, word name) {
    expression_graph *graph = reader->graph;
    const int first = GIVEN_FIRST_SPECIES + reader->mechanism->species_count;
    const int known = names_find(&graph->parameter_names, name);
    if (known >= 0) {
        return first + known;
    }
    const expression_parameter parameter = {
        format_text(graph->memory, "%.*s", name.length, name.text), first + graph->parameter_count};
    if (list_append(graph->memory, &graph->parameters, &graph->parameter_count, &parameter,
                    sizeof parameter)) {
        names_put(&graph->parameter_names, graph->memory, word_of(parameter.name),
                  graph->parameter_count - 1);
    }
    return parameter.given;
}

/* A host may replace a species, the temperature, and any name that does not follow the state. */
static int make_settable(kpp_reader *reader, const kpp_definition *definition, int node) {
    const model_setting setting = model_setting_named(definition->name);
    int given = GIVEN_TEMPERATURE;
    if (definition->species >= 0) {
        given = GIVEN_FIRST_SPECIES + definition->species;
    } else if (setting == SETTING_COUNT && !(reader->graph->nodes[node].uses & USES_STATE) &&
               (definition->origin != ORIGIN_BUILT_IN || kpp_is_mcm_condition(definition->name))) {
        given = kpp_parameter(reader, definition->name);
    } else if (setting != SETTING_TEMP) {
        return node;
    }
    return expression_settable(reader->graph, given, node);
}

double kpp_start_time(kpp_parser *parser) {
    kpp_reader *reader = parser->reader;
    kpp_definition *definition = kpp_find_definition(reader, word_of("TSTART"));
    double start = reader->mechanism->settings[SETTING_TSTART];
    if (definition != NULL) {
        const int node = kpp_use_definition(parser, definition).node;
        start = reader->graph->nodes[node].value;
    }
    return isnan(start) ? 0 : start;
}

/* As in MATLAB, 1/2 is a half. */
static void read_definition(kpp_reader *reader, kpp_definition *definition) {
    kpp_parser parser = {.reader = reader,
                         .statement = &definition->formula,
                         .at = definition->formula.text,
                         .language = LANGUAGE_MATLAB,
                         .in_rate_law = definition->origin == ORIGIN_BUILT_IN,
                         .in_definition = true,
                         .holds_faults = true,
                         .fault = definition->defect};
    int node = definition->node;
    definition->being_read = true;
    if (parser.at != NULL) {
        node = kpp_single(&parser, kpp_parse_to_end(&parser));
    } else if (reader->graph->nodes[node].op == OP_SERIES && !reader->running &&
               parser.fault.cause == NULL) {
        const time_series *series = &reader->graph->series[reader->graph->nodes[node].index];
        node = expression_number(reader->graph, series_value(series, kpp_start_time(&parser)));
    }
    if (definition->is_mixing_ratio) {
        const kpp_statement air = {.text = "M", .place = definition->formula.place};
        parser.statement = &air;
        parser.at = air.text;
        node = expression_apply(reader->graph, OP_MULTIPLY, node, kpp_parse_to_end(&parser).node);
    }
    definition->being_read = false;
    definition->value = (kpp_value){.node = make_settable(reader, definition, node)};
    definition->fault = parser.fault;
    definition->read_at = reader->assignments + 1;
}

kpp_value kpp_use_definition(kpp_parser *parser, kpp_definition *definition) {
    kpp_reader *reader = parser->reader;
    const word name = definition->name;
    definition->used = true;
    if (definition->being_read) {
        return kpp_raise(parser, kpp_cycle(reader, name, definition->formula.place));
    }
    if (definition->read_at != reader->assignments + 1) {
        read_definition(reader, definition);
    }
    return definition->fault.cause != NULL ? kpp_raise(parser, definition->fault)
                                           : definition->value;
}

/* Its faults are reported. */
static int value_now(kpp_reader *reader, kpp_definition *definition) {
    kpp_parser parser = {.reader = reader};
    return kpp_use_definition(&parser, definition).node;
}

void kpp_define_species(kpp_reader *reader, bool fixed) {
    for (int i = 0; i < reader->mechanism->species_count; i++) {
        model_species *species = &reader->mechanism->species[i];
        kpp_definition *definition = kpp_species_definition(reader, i);
        if (definition != NULL && species->fixed == fixed) {
            species->value = value_now(reader, definition);
        }
    }
}

static void define_setting(kpp_reader *reader, kpp_definition *definition, model_setting setting) {
    const int node = value_now(reader, definition);
    const bool varies = expression_varies(reader->graph, node);
    const double value = varies ? NAN : reader->graph->nodes[node].value;
    const bool is_temperature = setting == SETTING_TEMP;
    const bool sound = is_temperature ? varies || value > 0 : isfinite(value);
    if (!sound && definition->fault.cause == NULL) {
        report_error(reader->log, definition->formula.place, "%.*s must be %s",
                     definition->name.length, definition->name.text,
                     is_temperature ? "above 0 K" : "a finite number that does not vary");
    }
    reader->mechanism->settings[setting] = value;
}

static const char *why_unused(kpp_reader *reader, word name) {
    if (reader->state.constants.count > 0) {
        return ", since the state's rate constants replace all formulas";
    }
    if (names_find(&reader->mechanism->species_names, name) >= 0) {
        return format_text(
            reader->scratch,
            ": it is a variable species; to hold it at these values, give --hold %.*s", name.length,
            name.text);
    }
    suggestion search = {.wanted = name};
    suggestion_consider_table(&search, &reader->globals.names);
    for (int i = 0; i < reader->definition_count; i++) {
        if (reader->definitions[i].used && reader->definitions[i].origin == ORIGIN_BUILT_IN) {
            suggestion_consider(&search, reader->definitions[i].name);
        }
    }
    return report_suggestion(reader->log, &search, NULL);
}

bool kpp_is_chemical(const kpp_reader *reader, word name) {
    return names_find(&reader->mechanism->species_names, name) >= 0 ||
           ascii_upper(*name.text) == 'J' || kpp_after_prefix(name, "PHOT").length > 0;
}

/* A measured species or photolysis rate is never lost among the columns for wind and rain. */
static void report_unused(kpp_reader *reader) {
    int unused = 0;
    source_place place = {0};
    for (int i = 0; i < reader->definition_count; i++) {
        const kpp_definition *definition = &reader->definitions[i];
        const word name = definition->name;
        if (definition->used || definition->origin < ORIGIN_FORMULA) {
            continue;
        }
        if (!kpp_is_chemical(reader, name) && unused++ >= MAX_UNUSED) {
            place = unused == MAX_UNUSED + 1 ? definition->formula.place : place;
        } else {
            report_warning(reader->log, definition->formula.place, "nothing uses '%.*s'%s",
                           name.length, name.text, why_unused(reader, name));
        }
    }
    if (unused > MAX_UNUSED) {
        report_warning(reader->log, place, "nothing uses %d more of the names from here on",
                       unused - MAX_UNUSED);
    }
}

void kpp_finish_definitions(kpp_reader *reader) {
    for (int i = 0; i < reader->definition_count; i++) {
        kpp_definition *definition = &reader->definitions[i];
        const model_setting setting = model_setting_named(definition->name);
        if (setting <= SETTING_ATOL && definition->parameters == NULL) {
            define_setting(reader, definition, setting);
        }
    }
    kpp_report_mcm_conditions(reader);
    kpp_check_air(reader);
    /* A rate that could not be read may have hidden a use. */
    if (reader->log->error_count == 0 || reader->undefined_count > 0) {
        report_unused(reader);
    }
    for (int i = 0; i < reader->definition_count; i++) {
        kpp_definition *definition = &reader->definitions[i];
        if (definition->origin == ORIGIN_FORMULA && definition->parameters == NULL &&
            !definition->is_derived) {
            value_now(reader, definition);
        }
    }
}
