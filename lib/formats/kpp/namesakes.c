/* A name in a rate that is spelt like a species is that species, however its value is given. */
#include "formats/kpp/definitions.h"

int kpp_namesake(const kpp_reader *reader, word name) {
    const int species = names_find(&reader->mechanism->species_names, name);
    if (species < 0 || word_is_among(name, "TEMP|TIME|SUN|CFACTOR|PI") ||
        word_is_among(name, reader->conditions)) {
        return -1;
    }
    /* The k of a formula is not potassium. */
    const model_species *found = &reader->mechanism->species[species];
    return name.length > 1 || found->fixed || *name.text == *found->name ? species : -1;
}

void kpp_give_namesakes_values(kpp_reader *reader) {
    for (int i = 0; i < reader->mechanism->species_count; i++) {
        model_species *species = &reader->mechanism->species[i];
        const word name = word_of(species->name);
        kpp_binding *binding = kpp_find(&reader->globals, name);
        kpp_definition *assumed = kpp_find_definition(reader, name);
        if (reader->has_own_value[i] || kpp_species_definition(reader, i) != NULL ||
            kpp_namesake(reader, name) < 0) {
            continue;
        }
        if (binding != NULL && binding->has_value) {
            if (binding->fault.cause == NULL && !binding->value.is_integer &&
                !binding->value.is_pair && name.length + species->fixed > 1 &&
                (species->fixed || !kpp_reacts(reader, name))) {
                species->value = expression_settable(reader->graph, GIVEN_FIRST_SPECIES + i,
                                                     binding->value.node);
                species->passive = !species->fixed;
                reader->has_own_value[i] = true;
                binding->has_value = false;
            }
        } else if (assumed != NULL && assumed->origin == ORIGIN_BUILT_IN &&
                   kpp_is_mcm_condition(name)) {
            assumed->species = i;
            assumed->read_at = 0;
            reader->definition_of_species[i] = (int)(assumed - reader->definitions) + 1;
            species->passive = !species->fixed; /* the air must not set the scale of the errors */
        }
    }
}

/* The file's code has its own variable of that name, as KPP allows. */
static kpp_value separate_value(kpp_parser *parser, int species, word name, kpp_value value) {
    kpp_reader *reader = parser->reader;
    const model_species *namesake = &reader->mechanism->species[species];
    const bool differs =
        reader->graph->nodes[value.node].value != reader->graph->nodes[namesake->value].value;
    if ((differs || !namesake->fixed) && reader->running &&
        report_is_new(reader->log, format_text(reader->scratch, "namesake %s", namesake->name))) {
        report_warning(reader->log, kpp_place(parser),
                       "'%.*s' here is what the inline code assigns, and not the species of that "
                       "name, which is C(ind_%s)",
                       name.length, name.text, namesake->name);
    }
    if (namesake->fixed && !value.is_pair) {
        value.node = expression_settable(reader->graph, GIVEN_FIRST_SPECIES + species, value.node);
    }
    return value;
}

/* A definition that varies holds the species; one that does not is a start value. */
static kpp_value defined_value(kpp_parser *parser, int species, kpp_definition *definition) {
    kpp_reader *reader = parser->reader;
    const model_species *namesake = &reader->mechanism->species[species];
    const kpp_value value = kpp_use_definition(parser, definition);
    if (namesake->fixed || !reader->running) {
        return value;
    }
    if (!expression_varies(reader->graph, value.node)) {
        const int state = kpp_concentration(parser, species).node;
        return (kpp_value){.node = expression_settable(
                               reader->graph, kpp_parameter(reader, definition->name), state)};
    }
    if (!reader->is_held[species] && kpp_reacts(reader, word_of(namesake->name))) {
        report_warning(reader->log, definition->formula.place,
                       "the species %s is held at these values, since a rate reads its name",
                       namesake->name);
    }
    reader->is_held[species] = true;
    return value;
}

kpp_value kpp_namesake_value(kpp_parser *parser, int species, word name,
                             const kpp_value *assigned) {
    kpp_reader *reader = parser->reader;
    const model_species *namesake = &reader->mechanism->species[species];
    kpp_definition *definition = kpp_find_definition(reader, name);
    definition = definition != NULL && definition->parameters == NULL ? definition : NULL;
    const kpp_definition *own = kpp_species_definition(reader, species);
    const bool is_assumed = definition != NULL && definition->origin == ORIGIN_BUILT_IN;
    if (assigned != NULL && (definition == NULL || is_assumed) &&
        (own == NULL || own == definition || !namesake->fixed)) {
        return separate_value(parser, species, name, *assigned);
    }
    const bool has_value = own != NULL || reader->has_own_value[species];
    if (definition != NULL && word_equals(definition->name, name) &&
        (!is_assumed || own == definition || !has_value)) {
        return defined_value(parser, species, definition);
    }
    if (!has_value && reader->graph->nodes[namesake->value].value == 0 &&
        (namesake->fixed || !kpp_reacts(reader, name)) &&
        report_is_new(reader->log, format_text(reader->scratch, "namesake %s", namesake->name))) {
        report_warning(reader->log, kpp_place(parser),
                       "'%.*s' is the species of that name, which is 0 unless it is given a value",
                       name.length, name.text);
    }
    return kpp_concentration(parser, species);
}
