/* Start values, and the species that are constant or follow measurements. */
#include "formats/atchem2/atchem2.h"

#include "network/sources.h"

#include <math.h>

/* AtChem2 goes on without a start value that it cannot place, but not without a constraint. */
static int next_species(const atchem2_model *model, atchem2_line *line, bool is_needed) {
    kpp_reader *reader = model->reader;
    const word name = atchem2_next_field(line);
    const int species = names_find(&reader->mechanism->species_names, name);
    if (species < 0) {
        suggestion search = {.wanted = name};
        (is_needed ? report_error : report_warning)(
            reader->log, line->place, "the mechanism has no species '%.*s'%s%s", name.length,
            name.text, is_needed ? "" : ", so its value is skipped",
            report_suggestion(reader->log, &search, &reader->mechanism->species_names));
    }
    return species;
}

static void define(const atchem2_model *model, int species, int node, source_place place) {
    translation_define_node(model->reader, translation_species_name(model->reader, species), node,
                            place);
}

static void read_constrained(const atchem2_model *model) {
    const atchem2_file file = atchem2_read_file(model, "speciesConstrained.config", true);
    for (int i = 0; i < file.count; i++) {
        atchem2_line *line = &file.lines[i];
        const word name = atchem2_next_field(&(atchem2_line){line->at, line->place});
        const int species = next_species(model, line, true);
        atchem2_expect_end(model, line);
        if (species >= 0 && model->holds[species] == ATCHEM2_FREE) {
            model->holds[species] = ATCHEM2_CONSTRAINED;
            define(model, species, atchem2_read_constraint(model, "species", name, 1, line->place),
                   line->place);
        }
    }
}

/* Of a species' start values the last counts, and of its constraints the first. */
static void read_values(const atchem2_model *model, const char *name, atchem2_hold hold) {
    kpp_reader *reader = model->reader;
    const atchem2_file file = atchem2_read_file(model, name, true);
    bool *seen = arena_take(reader->scratch, reader->mechanism->species_count, sizeof *seen);
    for (int i = 0; seen != NULL && i < file.count; i++) {
        atchem2_line *line = &file.lines[hold == ATCHEM2_FREE ? file.count - 1 - i : i];
        const int species = next_species(model, line, hold != ATCHEM2_FREE);
        const double value = atchem2_next_number(model, line, "the concentration");
        atchem2_expect_end(model, line);
        if (species < 0 || isnan(value)) {
            continue;
        }
        const char *own = reader->mechanism->species[species].name;
        if (value < 0) {
            report_error(reader->log, line->place, "the concentration of %s is negative", own);
        } else if (seen[species] ||
                   (hold != ATCHEM2_FREE && model->holds[species] != ATCHEM2_FREE)) {
            report_warning(reader->log, line->place, "this value is skipped: %s %s", own,
                           seen[species] ? "has another in this file" : "is constrained");
        } else if (model->holds[species] == ATCHEM2_FREE) {
            model->holds[species] = hold;
            define(model, species, expression_number(reader->graph, value), line->place);
        }
        seen[species] = true;
    }
}

/* As in AtChem2, O2 in an equation is a species of its own, and not the air's. */
static void warn_of_air(kpp_reader *reader) {
    for (int i = 0; i < reader->equation_count; i++) {
        const kpp_equation *equation = &reader->equations[i];
        for (int j = 0; j < equation->term_count; j++) {
            const kpp_participant term = equation->terms[j];
            const char *name = reader->mechanism->species[term.species].name;
            if (term.left > 0 && word_is_among(word_of(name), "M|O2|N2|H2O") &&
                kpp_species_definition(reader, term.species) == NULL) {
                report_habit(reader->log, equation->place,
                             "the reactant %s is a species that starts at 0; for the air's, write "
                             "%s into the rate",
                             name, name);
            }
        }
    }
}

void atchem2_define_species(atchem2_model *model) {
    kpp_reader *reader = model->reader;
    model->holds =
        arena_take(reader->scratch, reader->mechanism->species_count, sizeof *model->holds);
    if (model->holds != NULL) {
        read_constrained(model);
        read_values(model, "speciesConstant.config", ATCHEM2_CONSTANT);
        read_values(model, "initialConcentrations.config", ATCHEM2_FREE);
        warn_of_air(reader);
    }
}

void atchem2_hold_species(const atchem2_model *model) {
    kpp_reader *reader = model->reader;
    kpp_parser parser = {.reader = reader};
    for (int i = 0; model->holds != NULL && i < reader->mechanism->species_count; i++) {
        const int variable = reader->mechanism->species[i].variable;
        kpp_definition *definition = kpp_species_definition(reader, i);
        if (model->holds[i] != ATCHEM2_FREE && variable >= 0 && definition != NULL) {
            const int node = kpp_use_definition(&parser, definition).node;
            model_hold(reader->mechanism, variable,
                       expression_varies(reader->graph, node) ? node : -1);
        }
    }
}
