#include "chemistry/kinetics.h"

#include "chemistry/net_rates.h"
#include "chemistry/period.h"
#include "core/list.h"

#include <math.h>

enum { MOST_MULTIPLICATIONS = 8 };

static const int lane_counts[WIDTH_COUNT] = {1, 4, 8, MOST_LANES};

/* -1 for a reaction that can change nothing. */
static int kind_of(const model_reaction *reaction) {
    if (reaction->change_count == 0 || reaction->constant == NODE_ZERO) {
        return -1;
    }
    double order = 0;
    for (int i = 0; i < reaction->reactant_count; i++) {
        const double amount = reaction->reactants[i].amount;
        order += amount == floor(amount) ? amount : KIND_GENERAL;
    }
    return order < KIND_GENERAL ? (int)order : KIND_GENERAL;
}

static void fill_reactants(rate_entry *entry, const model_reaction *reaction) {
    int count = 0;
    for (int i = 0; i < reaction->reactant_count; i++) {
        for (int copy = 0; copy < (int)reaction->reactants[i].amount; copy++) {
            entry->reactant[count++] = offset_of_item(reaction->reactants[i].variable);
        }
    }
}

/* y^2.5 becomes y y y^0.5. */
static void fill_powers(rate_entry *entry, const model_reaction *reaction, arena *memory) {
    rate_power *powers = NULL;
    for (int i = 0; i < reaction->reactant_count; i++) {
        double rest = reaction->reactants[i].amount;
        const bool by_parts = rest <= MOST_MULTIPLICATIONS && fmod(rest, 0.5) == 0;
        while (rest > 0) {
            const rate_power power = {offset_of_item(reaction->reactants[i].variable),
                                      by_parts ? fmin(rest, 1) : rest};
            list_append(memory, &powers, &entry->power_count, &power, sizeof power);
            rest -= power.exponent;
        }
    }
    entry->powers = powers;
}

static void add_entries(kinetics *tables, const decader_mechanism *mechanism, arena *memory) {
    int count = 0;
    for (int kind = 0; kind <= KIND_COUNT; kind++) {
        tables->kinds[kind].entries = tables->entries + count;
        tables->kinds[kind].first_rate = offset_of_item(count + 1);
        for (int i = 0; i < mechanism->reaction_count; i++) {
            const model_reaction *reaction = &mechanism->reactions[i];
            if (kind_of(reaction) != kind) {
                continue;
            }
            if (kind == KIND_GENERAL) {
                fill_powers(&tables->entries[count], reaction, memory);
            } else {
                fill_reactants(&tables->entries[count], reaction);
            }
            tables->rate_of_reaction[i] = ++count;
            if (reaction->factor != NODE_ONE) {
                const int slot = tables->factors.slot_of_node[reaction->factor];
                const rate_scaling scaling = {offset_of_item(count), offset_of_item(slot)};
                list_append(memory, &tables->rate_scalings, &tables->rate_scaling_count, &scaling,
                            sizeof scaling);
            }
        }
    }
    tables->plain = tables->rate_scaling_count == 0 &&
                    tables->kinds[KIND_GENERAL].entries == tables->kinds[KIND_COUNT].entries;
}

/* A species' terms stay in the file's order, so that an author can make large ones cancel. With
 * `groups`, they use the net rates. */
static bool list_changes(gather_rows *rows, const kinetics *tables, const reaction_groups *groups,
                         const decader_mechanism *mechanism, arena *scratch) {
    gather_term *terms = NULL;
    int count = 0;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        for (int j = 0; j < reaction->change_count; j++) {
            const model_term change = reaction->changes[j];
            const bool grouped = groups != NULL && groups->reacts[change.variable];
            const int rate = grouped ? groups->item_of[i] : tables->rate_of_reaction[i];
            const gather_term term = {change.variable, rate, change.amount};
            if (rate > 0) {
                list_append(scratch, &terms, &count, &term, sizeof term);
            }
        }
    }
    return gather_sort(rows, terms, count, mechanism->variable_count, scratch);
}

static bool build(kinetics *tables, const decader_mechanism *mechanism, arena *memory,
                  arena *scratch) {
    const int count = mechanism->reaction_count;
    tables->entries = arena_take(memory, count, sizeof *tables->entries);
    tables->rate_of_reaction = arena_take(memory, count, sizeof(int));
    tables->speeds = arena_take(memory, mechanism->graph.count, sizeof(double));
    if (memory->failed || !factors_build(&tables->factors, mechanism, memory, scratch)) {
        return false;
    }
    add_entries(tables, mechanism, memory);
    reaction_groups groups;
    if (!net_rates_build(tables, mechanism, &groups, memory, scratch)) {
        return false;
    }
    for (int i = 0; i < WIDTH_COUNT; i++) {
        const size_t item_size = lane_counts[i] * sizeof(double);
        tables->workspaces[i].rates =
            arena_take(memory, count + 1 + tables->net_rate_count, item_size);
        tables->workspaces[i].slots = arena_take(memory, tables->factors.slot_count, item_size);
    }
    gather_rows rows;
    return !memory->failed && list_changes(&rows, tables, &groups, mechanism, scratch) &&
           gather_build(&tables->production, &rows, memory, scratch) &&
           list_changes(&rows, tables, NULL, mechanism, scratch) &&
           kinetics_build_jacobian(tables, mechanism, &rows, memory, scratch);
}

bool kinetics_build(kinetics *tables, const decader_mechanism *mechanism, arena *memory) {
    arena scratch = {0};
    tables->frozen_time = NAN;
    const bool built = build(tables, mechanism, memory, &scratch);
    arena_free(&scratch);
    return built;
}

void kinetics_set_constants(kinetics *tables, const decader_mechanism *mechanism,
                            const double *values) {
    tables->period = period_shortest(&mechanism->graph, tables->factors.node_of_slot,
                                     tables->factors.slot_count, values, tables->speeds);
    tables->follows_sun = false;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        if (tables->rate_of_reaction[i] > 0) {
            const double k = values[reaction->constant];
            tables->entries[tables->rate_of_reaction[i] - 1].k = k;
            tables->follows_sun |=
                k != 0 && (mechanism->graph.nodes[reaction->factor].uses & USES_SUN);
        }
    }
    for (int i = 0; i < WIDTH_COUNT; i++) {
        double *slot = tables->workspaces[i].slots;
        for (int j = 0; j < tables->factors.slot_count; j++) {
            for (int lane = 0; lane < lane_counts[i]; lane++) {
                *slot++ = values[tables->factors.node_of_slot[j]];
            }
        }
        tables->workspaces[i].has_times = false;
    }
}

void kinetics_freeze_time(kinetics *tables, double t) {
    tables->frozen_time = t;
    for (int i = 0; i < WIDTH_COUNT; i++) {
        tables->workspaces[i].has_times = false;
    }
}
