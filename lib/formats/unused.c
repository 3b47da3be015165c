#include "formats/unused.h"

#include "chemistry/gas/data.h"

#include <limits.h>

static void mark_terms(bool *used, const model_term *terms, int count) {
    for (int i = 0; i < count; i++) {
        used[terms[i].index] = true;
    }
}

static void mark_kpp(bool *used, const decader_mechanism *mechanism) {
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        mark_terms(used, reaction->reactants, reaction->reactant_count);
        mark_terms(used, reaction->changes, reaction->change_count);
    }
    for (int i = 0; i < mechanism->graph.count; i++) {
        if (mechanism->graph.nodes[i].op == OP_SPECIES) {
            used[mechanism->graph.nodes[i].index] = true;
        }
    }
}

static void mark_gas_terms(bool *used, gas_terms terms) {
    for (int i = 0; i < terms.count; i++) {
        used[terms.items[i].index] = true;
    }
}

/* A named collider has a use, and so has a diluent of the start state. */
static void mark_gas(bool *used, const gas_data *gas) {
    for (int i = 0; i < gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i];
        mark_gas_terms(used, reaction->reactants);
        mark_gas_terms(used, reaction->products);
        mark_gas_terms(used, reaction->orders);
        mark_gas_terms(used, reaction->reverse_orders);
        mark_gas_terms(used, reaction->third_body.efficiencies);
        const int colliders =
            reaction->rate.law == GAS_LINEAR_BURKE ? reaction->rate.burke.count : 0;
        for (int j = 1; j < colliders; j++) {
            used[reaction->rate.burke.colliders[j].species] = true;
        }
    }
    for (int i = 0; gas->start_fractions != NULL && i < gas->species_count; i++) {
        used[i] |= gas->start_fractions[i] > 0;
    }
}

void warn_of_unused_species(report *log) {
    const decader_mechanism *mechanism = log->mechanism;
    bool *used = arena_take(&log->scratch, mechanism->variable_count, sizeof *used);
    if (report_out_of_memory(log) || mechanism->reaction_count == 0) {
        return;
    }
    if (mechanism->gas != NULL) {
        mark_gas(used, mechanism->gas);
    } else {
        mark_kpp(used, mechanism);
    }
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!used[i] && !species->passive) {
            const source_place place = {species->file != NULL ? species->file : log->source->file,
                                        species->line, INT_MAX};
            report_warning(log, place, "nothing makes or uses %s%s", species->name,
                           log->error_count > 0 ? ", unless a line with an error does" : "");
        }
    }
}
