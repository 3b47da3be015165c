#include "network/sources.h"

#include "core/list.h"
#include "rates/forcing.h"
#include "text/format.h"

static model_species *species_of(const decader_mechanism *mechanism, int variable) {
    return &mechanism->species[mechanism->variables[variable]];
}

void model_hold(decader_mechanism *mechanism, int variable, int node) {
    species_of(mechanism, variable)->held = true;
    species_of(mechanism, variable)->follows = node;
    mechanism->has_followers |= node >= 0;
}

void model_add_source(decader_mechanism *mechanism, source_kind kind, int variable, int node,
                      const char *place) {
    arena *memory = &mechanism->memory;
    const bool dilutes = kind == SOURCE_DILUTION;
    const int count = dilutes ? mechanism->variable_count : 1;
    model_term *changes = arena_take(memory, count, sizeof *changes);
    model_reaction source = {.label = "the dilution",
                             .place = place != NULL ? place : "the sources",
                             .changes = changes,
                             .source = kind,
                             .coefficient = node,
                             .fixed = NODE_ONE,
                             .constant = node};
    for (int i = 0; changes != NULL && i < count; i++) {
        changes[source.change_count] =
            (model_term){dilutes ? i : variable, kind == SOURCE_EMISSION ? 1 : -1};
        source.change_count += !dilutes || !species_of(mechanism, i)->passive;
    }
    if (!dilutes) {
        source.label =
            format_text(memory, "the %s of %s", kind == SOURCE_EMISSION ? "emission" : "deposition",
                        species_of(mechanism, variable)->name);
    }
    list_append(memory, &mechanism->sources, &mechanism->source_count, &source, sizeof source);
}

static bool is_follower(const model_species *species) {
    return species->held && species->follows >= 0;
}

/* Moves the changes of held species out of sight, and makes reactants that follow an expression a
 * part of the constant, as fixed ones are. */
static void apply_holds(decader_mechanism *mechanism, model_reaction *process) {
    expression_graph *graph = &mechanism->graph;
    const model_reaction old = *process;
    bool is_touched = false;
    for (int i = 0; i < old.change_count + old.reactant_count; i++) {
        const model_term term =
            i < old.change_count ? old.changes[i] : old.reactants[i - old.change_count];
        is_touched |= species_of(mechanism, term.index)->held;
    }
    model_term *changes =
        is_touched
            ? arena_take(graph->memory, old.change_count + old.reactant_count, sizeof *changes)
            : NULL;
    if (changes == NULL) {
        return;
    }
    model_term *reactants = changes + old.change_count;
    process->changes = changes;
    process->reactants = reactants;
    process->change_count = process->reactant_count = 0;
    for (int i = 0; i < old.change_count; i++) {
        const bool held = species_of(mechanism, old.changes[i].index)->held;
        changes[held ? old.change_count - ++process->held_change_count : process->change_count++] =
            old.changes[i];
    }
    for (int i = 0; i < old.reactant_count; i++) {
        const model_term reactant = old.reactants[i];
        if (!is_follower(species_of(mechanism, reactant.index))) {
            reactants[process->reactant_count++] = reactant;
            continue;
        }
        const int power =
            expression_apply(graph, OP_POWER, expression_leaf(graph, OP_SPECIES, reactant.index),
                             expression_number(graph, reactant.amount));
        process->fixed = expression_apply(graph, OP_MULTIPLY, process->fixed, power);
        process->constant = expression_apply(graph, OP_MULTIPLY, process->constant, power);
    }
}

/* Puts each follower's expression in the place of its concentration, once. */
static void substitute(decader_mechanism *mechanism, arena *scratch) {
    expression_graph *graph = &mechanism->graph;
    const int count = graph->count;
    int *map = arena_take(scratch, count, sizeof *map);
    if (map == NULL) {
        return;
    }
    for (int i = 0; i < count; i++) {
        const expression_node node = graph->nodes[i];
        map[i] = i;
        if (node.op == OP_SPECIES && is_follower(species_of(mechanism, node.index))) {
            map[i] = species_of(mechanism, node.index)->follows;
        } else if (map[node.left] != node.left || map[node.right] != node.right) {
            map[i] = expression_apply(graph, node.op, map[node.left], map[node.right]);
        }
    }
    for (int i = 0; i < model_process_count(mechanism); i++) {
        model_reaction *process = &mechanism->reactions[i];
        process->coefficient = map[process->coefficient];
        process->fixed = map[process->fixed];
        process->constant = map[process->constant];
    }
    for (int i = 0; i < mechanism->variable_count; i++) {
        model_species *species = species_of(mechanism, i);
        species->follows = is_follower(species) ? map[species->follows] : -1;
    }
}

/* One follower may follow another, and each pass halves the length of such a chain. */
static void open_box(decader_mechanism *mechanism, arena *scratch) {
    int passes = mechanism->has_followers;
    for (int i = 0, chain = 0; i < mechanism->variable_count; i++) {
        const model_species *species = species_of(mechanism, i);
        chain +=
            is_follower(species) && (mechanism->graph.nodes[species->follows].uses & USES_STATE);
        passes += chain > 0 && chain >= 1 << (passes - 1);
    }
    for (int i = 0; i < model_process_count(mechanism); i++) {
        apply_holds(mechanism, &mechanism->reactions[i]);
    }
    for (int pass = 0; pass < passes; pass++) {
        substitute(mechanism, scratch);
    }
}

static bool append_sources(decader_mechanism *mechanism) {
    model_reaction *all =
        arena_take(&mechanism->memory, model_process_count(mechanism), sizeof *all);
    for (int i = 0; all != NULL && i < model_process_count(mechanism); i++) {
        all[i] = i < mechanism->reaction_count ? mechanism->reactions[i]
                                               : mechanism->sources[i - mechanism->reaction_count];
    }
    if (all != NULL) {
        mechanism->reactions = all;
        mechanism->sources = all + mechanism->reaction_count;
    }
    return all != NULL;
}

void model_split_rates(decader_mechanism *mechanism, arena *scratch) {
    const int count = model_process_count(mechanism);
    if (mechanism->memory.failed || (mechanism->source_count > 0 && !append_sources(mechanism))) {
        return;
    }
    open_box(mechanism, scratch);
    const expression_split *splits = expression_split_all(&mechanism->graph, scratch);
    int *factors = arena_take(scratch, count, sizeof *factors);
    if (splits == NULL || factors == NULL) {
        return;
    }
    for (int i = 0; i < count; i++) {
        model_reaction *process = &mechanism->reactions[i];
        process->factor = factors[i] = splits[process->constant].factor;
        process->constant = splits[process->constant].constant;
    }
    forcing_find(&mechanism->graph, factors, count, scratch);
}
