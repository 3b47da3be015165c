#include "formats/unused.h"

#include "rates/gas/data.h"

#include <limits.h>
#include <string.h>

/* A KPP species file may list hundreds that the equations at hand leave out. */
enum { NAMED_SINGLY = 5 };

static void mark_terms(bool *used, model_terms terms) {
    for (int i = 0; i < terms.count; i++) {
        used[terms.items[i].index] = true;
    }
}

static void mark_kpp(bool *used, const decader_mechanism *mechanism) {
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        mark_terms(used, (model_terms){reaction->reactants, reaction->reactant_count});
        mark_terms(used, model_changes(reaction));
    }
    for (int i = 0; i < mechanism->graph.count; i++) {
        if (mechanism->graph.nodes[i].op == OP_SPECIES) {
            used[mechanism->graph.nodes[i].index] = true;
        }
    }
}

/* A named collider has a use, and so has a diluent of the start state. */
static void mark_gas(bool *used, const gas_data *gas) {
    for (int i = 0; i < gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i];
        mark_terms(used, reaction->reactants);
        mark_terms(used, reaction->products);
        mark_terms(used, reaction->orders);
        mark_terms(used, reaction->reverse_orders);
        mark_terms(used, reaction->third_body.efficiencies);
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

/* One warning for all, at the place of the first. */
static void warn_of(report *log, const int *unused, int count) {
    const model_species *all = log->mechanism->species;
    size_t size = 1;
    for (int i = 0; i < count; i++) {
        size += strlen(all[unused[i]].name) + strlen(", ");
    }
    char *names = arena_take(&log->scratch, size, 1);
    if (names == NULL) {
        return;
    }
    char *end = names;
    for (int i = 0; i < count; i++) {
        end = stpcpy(stpcpy(end, i > 0 ? ", " : ""), all[unused[i]].name);
    }
    const model_species *first = &all[*unused];
    const source_place place = {first->file != NULL ? first->file : log->source->file, first->line,
                                INT_MAX};
    report_warning(log, place, "nothing makes or uses %s%s", names,
                   log->error_count > 0 ? ", unless a line with an error does" : "");
}

void warn_of_unused_species(report *log) {
    const decader_mechanism *mechanism = log->mechanism;
    bool *used = arena_take(&log->scratch, mechanism->variable_count, sizeof *used);
    int *unused = arena_take(&log->scratch, mechanism->variable_count, sizeof *unused);
    if (report_out_of_memory(log) || mechanism->reaction_count == 0) {
        return;
    }
    if (mechanism->gas != NULL) {
        mark_gas(used, mechanism->gas);
    } else {
        mark_kpp(used, mechanism);
    }
    int count = 0;
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!used[i] && !species->passive && !species->held) {
            unused[count++] = mechanism->variables[i];
        }
    }
    for (int i = 0; i < count && i <= NAMED_SINGLY; i++) {
        warn_of(log, unused + i, i < NAMED_SINGLY ? 1 : count - i);
    }
}
