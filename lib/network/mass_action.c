#include "network/mass_action.h"

#include "core/list.h"
#include "network/generated.h"

#include <math.h>

/* Concentrations have no natural scale here, so only the slope at zero is capped. */
static const double trace = 1e-100;

static int kind_of_reaction(const model_reaction *reaction) {
    double order = 0;
    for (int i = 0; i < reaction->reactant_count; i++) {
        const double amount = reaction->reactants[i].amount;
        order += amount == floor(amount) ? amount : GENERAL_KIND;
    }
    return (int)fmin(order, GENERAL_KIND);
}

static void add_product(item_code *out, const mass_action *tables, int rate, int kind, int spared) {
    item_code_add(out, "k", rate);
    for (int i = 0; i < kind; i++) {
        if (i != spared) {
            item_code_add(out, "*y", item_at_offset(tables->entries[rate].reactant[i]));
        }
    }
}

/* These two do the operations of mass_action_kernel.h, in the same order. */
static void describe_rate(const void *owner, int rate, item_code *out) {
    const mass_action *tables = owner;
    out->turn = tables->reaction_of_rate[rate];
    for (int kind = 0; kind < GENERAL_KIND && out->index_count == 0; kind++) {
        if (rate < tables->kinds[kind + 1].first_rate) {
            add_product(out, tables, rate, kind, -1);
        }
    }
    if (rate >= tables->kinds[KIND_COUNT].first_rate) {
        const net_rate *net = &tables->net_rates[rate - tables->kinds[KIND_COUNT].first_rate];
        item_code_add(out, "r", item_at_offset(net->first));
        item_code_add(out, net->sign < 0 ? "-r" : "+r", item_at_offset(net->second));
    }
}

static void describe_slope(const void *owner, int slope, item_code *out) {
    const rate_kind *kinds = ((const mass_action *)owner)->kinds;
    for (int kind = 1; kind < GENERAL_KIND; kind++) {
        const int place = slope - kinds[kind].first_slope;
        if (place >= 0 && slope < kinds[kind + 1].first_slope) {
            add_product(out, owner, kinds[kind].first_rate + place / kind, kind, place % kind);
        }
    }
}

static void sort_by_kind(mass_action *tables, const decader_mechanism *mechanism) {
    rate_kind next = {1, 1};
    for (int kind = 0; kind <= KIND_COUNT; kind++) {
        tables->kinds[kind] = next;
        for (int i = 0; i < mechanism->reaction_count; i++) {
            if (kind_of_reaction(&mechanism->reactions[i]) == kind) {
                tables->reaction_of_rate[next.first_rate] = i;
                tables->rate_of_reaction[i] = next.first_rate++;
                next.first_slope += kind < GENERAL_KIND ? kind : 0;
            }
        }
    }
    tables->net.sums[TASK_RHS] =
        (network_sums){.owner = tables, .describe = describe_rate, .item_count = next.first_rate};
    tables->net.sums[TASK_JACOBIAN] =
        (network_sums){.owner = tables, .describe = describe_slope, .item_count = next.first_slope};
}

/* Gives, by reaction, the net rate of its group if it leads one, and 0 if it follows. */
static int *join_parallel(mass_action *tables, const decader_mechanism *mechanism,
                          const bool *reacts, arena *scratch) {
    const parallel_reaction *parallel = network_find_parallel(mechanism, reacts, scratch, scratch);
    int *item_of =
        arena_copy(scratch, tables->rate_of_reaction, mechanism->reaction_count, sizeof(int));
    for (int i = 0; !scratch->failed && i < mechanism->reaction_count; i++) {
        const int leader = parallel[i].leader;
        if (leader != i) {
            const int net = tables->net.sums[TASK_RHS].item_count++;
            tables->net_rates[tables->net_rate_count++] =
                (net_rate){parallel[i].opposed ? -1 : 1, offset_of_item(net),
                           offset_of_item(item_of[leader]), offset_of_item(item_of[i])};
            tables->reaction_of_rate[net] = leader;
            item_of[leader] = net;
            item_of[i] = 0;
        }
    }
    return item_of;
}

static rate_powers powers_of(const model_reaction *reaction, rate_power *room) {
    rate_powers powers = {room, 0};
    for (int i = 0; room != NULL && i < reaction->reactant_count; i++) {
        const model_term reactant = reaction->reactants[i];
        const double change = model_change_of(reaction, reactant.index);
        powers_append(&powers, (rate_power){.species = offset_of_item(reactant.index),
                                            .order = reactant.amount,
                                            .change = change,
                                            .trace = trace,
                                            .consumed = change < 0});
    }
    return powers;
}

static void add_chain(mass_action *tables, network_builder *builder, special_rate chain) {
    int *next = &tables->net.sums[TASK_JACOBIAN].item_count;
    chain.first_slope = *next;
    list_append(builder->memory, &tables->chains, &tables->chain_count, &chain, sizeof chain);
    for (int i = 0; i < chain.gradient->column_count; i++) {
        network_add_slope(builder, chain.gradient->columns[i], (*next)++, 1);
    }
}

static void add_slopes(mass_action *tables, network_builder *builder,
                       const model_reaction *reaction, int rate, const factor_gradient *gradient) {
    const int kind = kind_of_reaction(reaction);
    int *next = &tables->net.sums[TASK_JACOBIAN].item_count;
    rate_power few[MAX_FACTORS];
    rate_power *room =
        kind < GENERAL_KIND && gradient == NULL
            ? few
            : arena_take(builder->memory, reaction->reactant_count, MAX_REPEATS * sizeof *room);
    special_rate special = {rate, powers_of(reaction, room), *next, gradient};
    if (kind == GENERAL_KIND) {
        *next = network_add_power_slopes(builder, special.powers, *next);
        list_append(builder->memory, &tables->generals, &tables->general_count, &special,
                    sizeof special);
    } else {
        const rate_kind first = tables->kinds[kind];
        network_add_power_slopes(builder, special.powers,
                                 first.first_slope + (rate - first.first_rate) * kind);
        for (int i = 0; i < special.powers.count; i++) {
            tables->entries[rate].reactant[i] = special.powers.items[i].species;
        }
    }
    if (gradient != NULL) {
        add_chain(tables, builder, special);
    }
}

/* If a source follows the state, the Jacobian has that as it has a reaction's. */
static void add_source(mass_action *tables, network_builder *builder, const model_reaction *source,
                       int item, const factor_gradient *gradient) {
    const bool is_loss = source->source != SOURCE_EMISSION;
    rate_power *powers =
        gradient != NULL ? arena_take(builder->memory, source->change_count, sizeof *powers) : NULL;
    for (int i = 0; i < source->change_count; i++) {
        const model_term change = source->changes[i];
        network_add_source(builder, source->source, change.index, item);
        if (powers != NULL) {
            powers[i] =
                (rate_power){.species = offset_of_item(change.index), .root = -1, .order = 1};
            add_chain(tables, builder,
                      (special_rate){
                          .rate = item, .powers = {&powers[i], is_loss}, .gradient = gradient});
            network_add_change(builder, change.index, change.amount, 0);
            network_end_reaction(builder);
        }
    }
}

/* Species that never react, such as counters, do not keep reactions from being parallel. They take
 * the reactions' own rates. */
bool mass_action_build(mass_action *tables, const decader_mechanism *mechanism,
                       const factor_program *factors, arena *memory, arena *scratch) {
    const int count = mechanism->reaction_count;
    bool *reacts = arena_take(scratch, mechanism->variable_count, sizeof *reacts);
    tables->entries = arena_take(memory, count + 1, sizeof(rate_entry));
    tables->rate_of_reaction = arena_take(memory, model_process_count(mechanism), sizeof(int));
    tables->reaction_of_rate = arena_take(memory, 2 * (size_t)count + 1, sizeof(int));
    tables->net_rates = arena_take(memory, count, sizeof(net_rate));
    tables->net.species_count = mechanism->variable_count;
    if (memory->failed || scratch->failed) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < mechanism->reactions[i].reactant_count; j++) {
            reacts[mechanism->reactions[i].reactants[j].index] = true;
        }
    }
    sort_by_kind(tables, mechanism);
    const int *item_of = join_parallel(tables, mechanism, reacts, scratch);
    network_builder builder = {.net = &tables->net, .memory = memory, .scratch = scratch};
    for (int i = 0; !scratch->failed && i < count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        const int rate = tables->rate_of_reaction[i];
        add_slopes(tables, &builder, reaction, rate, factors_gradient(factors, reaction->factor));
        for (int j = 0; j < reaction->change_count; j++) {
            const model_term change = reaction->changes[j];
            network_add_change(&builder, change.index, change.amount,
                               reacts[change.index] ? item_of[i] : rate);
        }
        network_end_reaction(&builder);
    }
    for (int i = count; i < model_process_count(mechanism); i++) {
        const model_reaction *source = &mechanism->reactions[i];
        tables->rate_of_reaction[i] = 1 + i;
        add_source(tables, &builder, source, 1 + i, factors_gradient(factors, source->factor));
    }
    return network_finish(&builder, mechanism->variable_count, -1);
}
