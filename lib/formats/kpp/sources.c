/* The source's held species, emissions, deposition and dilution. */
#include "formats/kpp/definitions.h"

#include "network/sources.h"

#include <string.h>

static source_place place_of_item(kpp_reader *reader, const char *what, const char *item) {
    const word start = excerpt_of(item);
    return (source_place){
        format_text(&reader->mechanism->memory, "%s '%.*s'", what, start.length, start.text), 0,
        ++reader->order};
}

/* -1 after an error. */
static int read_species(kpp_reader *reader, const char **at, source_place place) {
    const word name = scan_word(at, "=,"); /* MICM's may hold a hyphen */
    const int species = names_find(&reader->mechanism->species_names, name);
    if (name.length == 0) {
        report_error(reader->log, place, "expected the name of a species");
    } else if (species < 0) {
        report_error(reader->log, place, "%s", kpp_unknown_species(reader, name, place).cause);
    }
    return species;
}

/* NAME, NAME = FORMULA, or several with commas between them. */
void kpp_read_holds(kpp_reader *reader) {
    for (const char *const *item = reader->log->source->held; *item != NULL; item++) {
        const source_place place = place_of_item(reader, "held species", *item);
        const char *at = *item;
        do {
            const char *start = at;
            const char *end = find_outside_brackets(at, ",");
            const int species = read_species(reader, &at, place);
            if (species >= 0) {
                reader->is_held[species] = true;
            }
            if (species >= 0 && (scan_peek(&at) == '=' || at < end)) {
                kpp_define_formula(reader,
                                   &(kpp_statement){.text = format_text(reader->scratch, "%.*s",
                                                                        (int)(end - start), start),
                                                    .place = place});
            }
            at = end;
        } while (scan_symbol(&at, ","));
    }
}

/* A definition of C(ind_X) is only a start value, unless it is an input. */
static void hold(kpp_reader *reader, int species) {
    const model_species *held = &reader->mechanism->species[species];
    kpp_definition *definition = kpp_species_definition(reader, species);
    definition = definition != NULL ? definition : kpp_find_definition(reader, word_of(held->name));
    int node = -1;
    if (definition != NULL && definition->parameters == NULL &&
        kpp_namesake(reader, word_of(held->name)) == species &&
        (definition->origin == ORIGIN_INPUT || word_is(definition->name, held->name)) &&
        (definition->species == species || definition->origin == ORIGIN_INPUT)) {
        node = kpp_use_definition(&(kpp_parser){.reader = reader}, definition).node;
    }
    model_hold(reader->mechanism, held->variable,
               node >= 0 && expression_varies(reader->graph, node) ? node : -1);
}

/* `species` is -1 for the dilution. */
static void add_source(kpp_reader *reader, source_kind kind, int species, kpp_statement formula) {
    const bool emits = kind == SOURCE_EMISSION;
    kpp_expand_unit(reader, word_of("this rate"),
                    emits ? kpp_quantity_of(reader, word_of("M")) : QUANTITY_FREQUENCY, emits,
                    &formula);
    kpp_parser parser = {.reader = reader,
                         .statement = &formula,
                         .at = formula.text,
                         .language = LANGUAGE_MATLAB,
                         .in_definition = true};
    const int node = kpp_single(&parser, kpp_parse_to_end(&parser));
    const model_species *target = &reader->mechanism->species[species < 0 ? 0 : species];
    if (species >= 0 && (target->fixed || target->held || reader->is_held[species])) {
        report_error(reader->log, formula.place, "%s is %s, so nothing can change it", target->name,
                     target->fixed ? "a fixed species" : "held");
        return;
    }
    if (!expression_varies(reader->graph, node) && reader->graph->nodes[node].value < 0) {
        report_warning(reader->log, formula.place, "the rate is negative");
    }
    model_add_source(reader->mechanism, kind, target->variable, node, formula.place.file);
}

static void add_sources(kpp_reader *reader, source_kind kind, const char *what,
                        const char *const *items) {
    for (; *items != NULL; items++) {
        const source_place place = place_of_item(reader, what, *items);
        const char *at = *items;
        do {
            const char *end = find_outside_brackets(at, ",");
            const int species = read_species(reader, &at, place);
            if (species >= 0 && scan_symbol(&at, "=")) {
                end += *end != ',' ? strlen(end) : 0;
                add_source(reader, kind, species,
                           (kpp_statement){
                               .text = format_text(reader->scratch, "%.*s", (int)(end - at), at),
                               .place = place});
            } else if (species >= 0) {
                report_error(reader->log, place, "expected NAME=FORMULA");
            }
            at = end;
        } while (scan_symbol(&at, ","));
    }
}

void kpp_read_sources(kpp_reader *reader) {
    const decader_source *source = reader->log->source;
    add_sources(reader, SOURCE_EMISSION, "emission", source->emissions);
    add_sources(reader, SOURCE_DEPOSITION, "deposition", source->depositions);
    if (source->dilution != NULL) {
        add_source(reader, SOURCE_DILUTION, -1,
                   (kpp_statement){.text = source->dilution,
                                   .place = place_of_item(reader, "dilution", source->dilution)});
    }
    for (int i = 0; i < reader->mechanism->species_count && !kpp_out_of_memory(reader); i++) {
        if (reader->is_held[i] && !reader->mechanism->species[i].fixed) {
            hold(reader, i);
        }
    }
}
