#include "network/model.h"

#include "rates/gas/data.h"

#include <math.h>
#include <stdlib.h>

decader_mechanism *model_create(void) {
    decader_mechanism *mechanism = calloc(1, sizeof *mechanism);
    if (mechanism == NULL || !expression_start(&mechanism->graph, &mechanism->memory)) {
        decader_mechanism_destroy(mechanism);
        return NULL;
    }
    for (int i = 0; i < SETTING_COUNT; i++) {
        mechanism->settings[i] = NAN;
    }
    return mechanism;
}

void decader_mechanism_destroy(decader_mechanism *mechanism) {
    if (mechanism != NULL) {
        arena_free(&mechanism->memory);
        free(mechanism);
    }
}

void model_number_variables(decader_mechanism *mechanism) {
    mechanism->variables = arena_take(&mechanism->memory, mechanism->species_count, sizeof(int));
    for (int i = 0; mechanism->variables != NULL && i < mechanism->species_count; i++) {
        model_species *species = &mechanism->species[i];
        species->variable = species->fixed ? -1 : mechanism->variable_count++;
        if (!species->fixed) {
            mechanism->variables[species->variable] = i;
        }
    }
}

model_setting model_setting_named(word name) {
    static const char *const names[] = {"TSTART", "TEND",        "DT",        "TEMP",       "RTOL",
                                        "ATOL",   "INPUT_START", "INPUT_END", "OUTPUT_STEP"};
    int setting = 0;
    while (setting < SETTING_COUNT && !word_is(name, names[setting])) {
        setting++;
    }
    return (model_setting)setting;
}

double decader_mechanism_setting(const decader_mechanism *mechanism, const char *name) {
    const model_setting setting = name != NULL ? model_setting_named(word_of(name)) : SETTING_COUNT;
    return mechanism != NULL && setting < SETTING_COUNT ? mechanism->settings[setting] : NAN;
}

const char *decader_mechanism_diagnostic(const decader_mechanism *mechanism, int index,
                                         bool *is_error) {
    if (mechanism == NULL || index < 0 || index >= mechanism->diagnostic_count) {
        return NULL;
    }
    if (is_error != NULL) {
        *is_error = mechanism->diagnostics[index].is_error;
    }
    return mechanism->diagnostics[index].text;
}

int decader_mechanism_species_count(const decader_mechanism *mechanism) {
    return mechanism != NULL ? mechanism->variable_count : 0;
}

const char *decader_mechanism_species_name(const decader_mechanism *mechanism, int species) {
    if (species < 0 || species >= decader_mechanism_species_count(mechanism)) {
        return NULL;
    }
    return mechanism->species[mechanism->variables[species]].name;
}

int decader_mechanism_species_index(const decader_mechanism *mechanism, const char *name) {
    if (decader_mechanism_species_count(mechanism) == 0 || name == NULL) {
        return -1;
    }
    const int declared = names_find(&mechanism->species_names, word_of(name));
    return declared >= 0 ? mechanism->species[declared].variable : -1;
}

decader_status model_reject_species(const decader_mechanism *mechanism, word name,
                                    failure *record) {
    suggestion search = {.wanted = name};
    suggestion_consider_table(&search, &mechanism->species_names);
    failure_set(record, DECADER_BAD_INPUT, "the mechanism has no species '%.*s'", name.length,
                name.text);
    if (search.best.length > 0) {
        failure_append(record, "; did you mean '%.*s'?", search.best.length, search.best.text);
    }
    return DECADER_BAD_INPUT;
}

bool decader_mechanism_is_gas(const decader_mechanism *mechanism) {
    return mechanism != NULL && mechanism->gas != NULL;
}

const char *decader_mechanism_unit(const decader_mechanism *mechanism) {
    return mechanism != NULL ? mechanism->unit : NULL;
}

double decader_mechanism_molar_mass(const decader_mechanism *mechanism, int species) {
    if (!decader_mechanism_is_gas(mechanism) || species < 0 ||
        species >= mechanism->variable_count) {
        return NAN;
    }
    return mechanism->gas->species[species].molar_mass;
}

const char *decader_mechanism_fixed_name(const decader_mechanism *mechanism, int index) {
    for (int i = 0; mechanism != NULL && index >= 0 && i < mechanism->species_count; i++) {
        if (mechanism->species[i].fixed && index-- == 0) {
            return mechanism->species[i].name;
        }
    }
    return NULL;
}

int decader_mechanism_reaction_count(const decader_mechanism *mechanism) {
    return mechanism != NULL ? mechanism->reaction_count : 0;
}

static bool has_reaction(const decader_mechanism *mechanism, int reaction) {
    return reaction >= 0 && reaction < decader_mechanism_reaction_count(mechanism);
}

const char *decader_mechanism_reaction_label(const decader_mechanism *mechanism, int reaction) {
    return has_reaction(mechanism, reaction) ? mechanism->reactions[reaction].label : NULL;
}

const char *decader_mechanism_reaction_equation(const decader_mechanism *mechanism, int reaction) {
    return has_reaction(mechanism, reaction) ? mechanism->reactions[reaction].equation : NULL;
}

const char *decader_mechanism_reaction_place(const decader_mechanism *mechanism, int reaction) {
    return has_reaction(mechanism, reaction) ? mechanism->reactions[reaction].place : NULL;
}

double model_change_of(const model_reaction *reaction, int variable) {
    return model_amount_of(model_changes(reaction), variable, 0);
}

double decader_mechanism_stoichiometry(const decader_mechanism *mechanism, int reaction,
                                       int species) {
    if (!has_reaction(mechanism, reaction) || species < 0 || species >= mechanism->variable_count) {
        return NAN;
    }
    const model_reaction *found = &mechanism->reactions[reaction];
    return model_amount_of(
        (model_terms){found->changes, found->change_count + found->held_change_count}, species, 0);
}
