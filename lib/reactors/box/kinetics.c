#include "reactors/box/kinetics.h"

#include "core/list.h"
#include "reactors/box/net_rates.h"

#include <math.h>

enum { MAX_MULTIPLICATIONS = 8, POWER_LAW = -1 };

/* The number of concentrations, or POWER_LAW. */
static int order_of(const model_reaction *reaction) {
    double order = 0;
    for (int i = 0; i < reaction->reactant_count; i++) {
        const double amount = reaction->reactants[i].amount;
        order += amount == floor(amount) ? amount : KIND_COUNT;
    }
    return order < KIND_COUNT ? (int)order : POWER_LAW;
}

static void fill_reactants(rate_entry *entry, const model_reaction *reaction) {
    int count = 0;
    for (int i = 0; i < reaction->reactant_count; i++) {
        for (int copy = 0; copy < (int)reaction->reactants[i].amount; copy++) {
            entry->reactant[count++] = offset_of_item(reaction->reactants[i].index);
        }
    }
}

static void add_entries(kinetics *tables) {
    const decader_mechanism *mechanism = tables->mechanism;
    int rate = 1;
    for (int kind = 0; kind <= KIND_COUNT; kind++) {
        tables->kinds[kind].first_rate = rate;
        for (int i = 0; i < mechanism->reaction_count; i++) {
            const int order = order_of(&mechanism->reactions[i]);
            if (order == kind) {
                fill_reactants(&tables->entries[rate], &mechanism->reactions[i]);
            }
            if (order == kind || (order == POWER_LAW && kind == 0)) {
                tables->rate_of_reaction[i] = rate++;
            }
        }
    }
}

static void add_scalings(rate_source *source, const kinetics *tables, bool with_state) {
    const decader_mechanism *mechanism = tables->mechanism;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const int factor = source->factor_nodes[i];
        const bool follows_state = (mechanism->graph.nodes[factor].uses & USES_STATE) ||
                                   order_of(&mechanism->reactions[i]) == POWER_LAW;
        if (follows_state == with_state && (follows_state || factor != NODE_ONE)) {
            source->scalings[source->scaling_count++] =
                (rate_scaling){offset_of_item(tables->rate_of_reaction[i]),
                               offset_of_item(source->factors.slot_of_node[factor])};
        }
    }
}

static bool build_source(kinetics *tables, int origin, arena *memory, arena *scratch) {
    const decader_mechanism *mechanism = tables->mechanism;
    const int count = mechanism->reaction_count;
    rate_source *source = &tables->sources[origin];
    source->constant_nodes = arena_take(memory, count, sizeof(int));
    source->factor_nodes = arena_take(memory, count, sizeof(int));
    source->scalings = arena_take(memory, count, sizeof(rate_scaling));
    if (memory->failed) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        expression_split split = {reaction->constant, reaction->factor};
        if (origin == SOURCE_HOST) {
            split = expression_varies(&mechanism->graph, reaction->fixed)
                        ? (expression_split){NODE_ONE, reaction->fixed}
                        : (expression_split){reaction->fixed, NODE_ONE};
        }
        source->constant_nodes[i] = split.constant;
        source->factor_nodes[i] = split.factor;
    }
    if (!factors_build(&source->factors, &mechanism->graph, source->factor_nodes, count, memory,
                       scratch)) {
        return false;
    }
    add_scalings(source, tables, false);
    source->time_scaling_count = source->scaling_count;
    add_scalings(source, tables, true);
    return true;
}

/* y^2.5 becomes y y y^0.5. */
static special_rate special_of(const kinetics *tables, int index, arena *memory) {
    const model_reaction *reaction = &tables->mechanism->reactions[index];
    special_rate special = {.reaction = index};
    rate_power *powers = NULL;
    for (int i = 0; i < reaction->reactant_count; i++) {
        double rest = reaction->reactants[i].amount;
        const bool by_parts = rest <= MAX_MULTIPLICATIONS && fmod(rest, 0.5) == 0;
        while (rest > 0) {
            const rate_power power = {offset_of_item(reaction->reactants[i].index),
                                      by_parts ? fmin(rest, 1) : rest};
            list_append(memory, &powers, &special.power_count, &power, sizeof power);
            rest -= power.exponent;
        }
    }
    special.powers = powers;
    return special;
}

static bool add_special_rates(kinetics *tables, arena *memory) {
    for (int i = 0; i < tables->mechanism->reaction_count; i++) {
        const model_reaction *reaction = &tables->mechanism->reactions[i];
        const factor_gradient *gradient =
            factors_gradient(&tables->sources[SOURCE_FORMULAS].factors, reaction->factor);
        if (order_of(reaction) == POWER_LAW) {
            const special_rate law = special_of(tables, i, memory);
            list_append(memory, &tables->power_laws, &tables->power_law_count, &law, sizeof law);
        }
        if (gradient != NULL) {
            special_rate chain = special_of(tables, i, memory);
            chain.gradient = gradient;
            list_append(memory, &tables->chains, &tables->chain_count, &chain, sizeof chain);
        }
    }
    return !memory->failed;
}

/* A species' terms stay in the file's order, so that an author can make large ones cancel. With
 * `groups`, they use the net rates. */
static bool list_changes(gather_rows *rows, const kinetics *tables, const reaction_groups *groups,
                         arena *memory, arena *scratch) {
    const decader_mechanism *mechanism = tables->mechanism;
    gather_term *terms = NULL;
    int count = 0;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        for (int j = 0; j < reaction->change_count; j++) {
            const model_term change = reaction->changes[j];
            const bool grouped = groups != NULL && groups->reacts[change.index];
            const int rate = grouped ? groups->item_of[i] : tables->rate_of_reaction[i];
            const gather_term term = {change.index, rate, change.amount};
            if (rate > 0) {
                list_append(scratch, &terms, &count, &term, sizeof term);
            }
        }
    }
    return !scratch->failed && gather_sort(rows, terms, count, mechanism->variable_count, memory);
}

static bool build(kinetics *tables, arena *memory, arena *scratch) {
    const int count = tables->mechanism->reaction_count;
    tables->entries = arena_take(memory, count + 1, sizeof *tables->entries);
    tables->rate_of_reaction = arena_take(memory, count, sizeof(int));
    if (memory->failed) {
        return false;
    }
    add_entries(tables);
    reaction_groups groups;
    if (!build_source(tables, SOURCE_FORMULAS, memory, scratch) ||
        !build_source(tables, SOURCE_HOST, memory, scratch) || !add_special_rates(tables, memory) ||
        !net_rates_build(tables, tables->mechanism, &groups, memory, scratch)) {
        return false;
    }
    tables->rate_count = count + 1 + tables->net_rate_count;
    gather_rows changes;
    gather_rows partials;
    return list_changes(&tables->production_rows, tables, &groups, memory, scratch) &&
           gather_build(&tables->production, &tables->production_rows, memory, scratch) &&
           list_changes(&changes, tables, NULL, scratch, scratch) &&
           kinetics_list_partials(tables, &partials, scratch) &&
           jacobian_layout_build(&tables->jacobian, &changes, &partials, -1, memory, scratch);
}

bool kinetics_build(kinetics *tables, const decader_mechanism *mechanism, int widest_gradient,
                    arena *memory) {
    arena scratch = {0};
    tables->mechanism = mechanism;
    tables->sources[SOURCE_FORMULAS].factors.widest_gradient = widest_gradient;
    const bool built = build(tables, memory, &scratch);
    arena_free(&scratch);
    return built;
}
