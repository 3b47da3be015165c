#include "reactors/box/box.h"

#define DECLARE_KERNELS(set)                                                                       \
    extern const kernel_set box_##set##_1, box_##set##_4, box_##set##_8, box_##set##_16;
#define LIST_KERNELS(set) {&box_##set##_1, &box_##set##_4, &box_##set##_8, &box_##set##_16},
EACH_ISA(DECLARE_KERNELS)

/* A host's constant is multiplied by the fixed reactants alone. */
static bool find_factors(rate_origin *origin, const decader_mechanism *mechanism, bool from_host,
                         arena *memory, arena *scratch) {
    const int count = model_process_count(mechanism);
    origin->nodes = arena_take(memory, (size_t)count + mechanism->graph.count, sizeof(int));
    origin->items = arena_take(memory, (size_t)count + mechanism->graph.count, sizeof(int));
    origin->factor_nodes = arena_take(memory, count, sizeof(int));
    origin->scalings = arena_take(memory, count, sizeof(rate_scaling));
    for (int i = 0; !memory->failed && i < count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        expression_split split = {reaction->constant, reaction->factor};
        if (from_host && i < mechanism->reaction_count) {
            split = expression_varies(&mechanism->graph, reaction->fixed)
                        ? (expression_split){NODE_ONE, reaction->fixed}
                        : (expression_split){reaction->fixed, NODE_ONE};
        }
        origin->nodes[i] = split.constant;
        origin->factor_nodes[i] = split.factor;
    }
    return !memory->failed && factors_build(&origin->factors, &mechanism->graph,
                                            origin->factor_nodes, count, memory, scratch);
}

static void add_scalings(rate_origin *origin, const box_tables *tables, unsigned state) {
    const decader_mechanism *mechanism = tables->mechanism;
    for (int i = 0; i < model_process_count(mechanism); i++) {
        const int factor = origin->factor_nodes[i];
        const int rate = tables->rates.rate_of_reaction[i];
        origin->items[i] = rate + (factor != NODE_ONE ? tables->first_constant : ITEM_K);
        if (factor != NODE_ONE && (mechanism->graph.nodes[factor].uses & USES_STATE) == state) {
            origin->scalings[origin->scaling_count++] = (rate_scaling){
                offset_of_item(rate), offset_of_item(origin->factors.slot_of_node[factor])};
        }
    }
}

static void place_items(rate_origin *origin, box_tables *tables) {
    const factor_program *factors = &origin->factors;
    add_scalings(origin, tables, 0);
    origin->time_scaling_count = origin->scaling_count;
    add_scalings(origin, tables, USES_STATE);
    origin->is_plain = origin->scaling_count == 0;
    origin->node_count = model_process_count(tables->mechanism);
    for (int slot = 0; slot < factors->slot_count; slot++) {
        if (!expression_varies(&tables->mechanism->graph, factors->node_of_slot[slot])) {
            origin->nodes[origin->node_count] = factors->node_of_slot[slot];
            origin->items[origin->node_count++] = tables->first_slot + slot;
        }
    }
    tables->slot_count =
        factors->slot_count > tables->slot_count ? factors->slot_count : tables->slot_count;
}

bool box_tables_build(box_tables *tables, const decader_mechanism *mechanism, int widest_gradient,
                      arena *memory) {
    arena scratch = {0};
    rate_origin *formulas = &tables->origins[FROM_FORMULAS];
    tables->mechanism = mechanism;
    tables->first_constant = ITEM_K + 1 + model_process_count(mechanism);
    tables->first_slot = tables->first_constant + 1 + model_process_count(mechanism);
    formulas->factors.widest_gradient = widest_gradient;
    const bool built =
        find_factors(formulas, mechanism, false, memory, &scratch) &&
        find_factors(&tables->origins[FROM_HOST], mechanism, true, memory, &scratch) &&
        mass_action_build(&tables->rates, mechanism, &formulas->factors, memory, &scratch);
    for (int i = 0; built && i < ORIGIN_COUNT; i++) {
        place_items(&tables->origins[i], tables);
    }
    arena_free(&scratch);
    return built;
}

void box_workspace_start(box_workspace *work, const box_tables *tables, isa set, int lanes,
                         arena *memory) {
    static const kernel_set *const builds[][4] = {EACH_ISA(LIST_KERNELS)};
    work->base = (workspace){.kernels = *builds[set][lanes == 1 ? 0 : 1 + lanes / 8],
                             .condition_count = tables->first_slot + tables->slot_count,
                             .variant = &tables->origins[FROM_FORMULAS]};
    work->tables = tables;
    if (tables->rates.chain_count > 0) {
        work->gradients = arena_take(memory, tables->origins[FROM_FORMULAS].factors.slope_count,
                                     lanes * sizeof(double));
        work->adjoints = arena_take(memory, tables->slot_count, sizeof(double));
    }
}
