#include "reactors/box/lookahead.h"

#include <math.h>
#include <string.h>

enum { NOT_GIVEN = -2 };

void lookahead_create(lookahead *ahead, const decader_mechanism *mechanism, isa set,
                      arena *memory) {
    const int count = mechanism->graph.count;
    ahead->kernels = kernel_set_of(set, LOOKAHEAD);
    ahead->slot_of_node = arena_take(memory, count, sizeof(int));
    ahead->item_of_given = arena_take(memory, kpp_given_count(mechanism), sizeof(int));
    ahead->follows = arena_take(memory, count, sizeof(bool));
    ahead->inputs = arena_take(memory, kpp_given_count(mechanism), sizeof(cell_input));
    ahead->steps = arena_take(memory, count, sizeof(formula_step));
    ahead->slots = arena_take(memory, count, LOOKAHEAD * sizeof(double));
}

static void mark_followers(lookahead *ahead, const decader_mechanism *mechanism,
                           const kpp_conditions *conditions, const decader_cells *cells) {
    for (int i = 0; i < kpp_given_count(mechanism); i++) {
        ahead->item_of_given[i] = NOT_GIVEN;
    }
    if (cells->temperature.data != NULL) {
        ahead->item_of_given[GIVEN_TEMPERATURE] = TEMPERATURE_ITEM;
    }
    for (int i = 0; cells->parameters.data != NULL && i < conditions->parameter_count; i++) {
        ahead->item_of_given[conditions->parameters[i]] = i;
    }
    for (int i = 0; i < mechanism->graph.count; i++) {
        const expression_node *node = &mechanism->graph.nodes[i];
        ahead->follows[i] = node->op == OP_GIVEN
                                ? ahead->item_of_given[node->index] != NOT_GIVEN
                                : ahead->follows[node->left] || ahead->follows[node->right];
    }
}

/* Leaves 1 in `slot_of_node` for each node that is needed. */
static void mark_needed(lookahead *ahead, const decader_mechanism *mechanism,
                        const rate_source *source) {
    const factor_program *factors = &source->factors;
    int *needed = ahead->slot_of_node;
    memset(needed, 0, mechanism->graph.count * sizeof *needed);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        needed[source->constant_nodes[i]] = 1;
    }
    for (int i = 0; i < factors->constant_count; i++) {
        needed[factors->node_of_slot[factors->constant_slots[i]]] = 1;
    }
    for (int i = mechanism->graph.count - 1; i > 0; i--) {
        const expression_node *node = &mechanism->graph.nodes[i];
        if (needed[i] && ahead->follows[i]) {
            needed[node->left] = needed[node->right] = 1;
        }
    }
}

void lookahead_plan(lookahead *ahead, const decader_mechanism *mechanism, const rate_source *source,
                    const kpp_conditions *conditions, const decader_cells *cells) {
    const expression_graph *graph = &mechanism->graph;
    mark_followers(ahead, mechanism, conditions, cells);
    mark_needed(ahead, mechanism, source);
    ahead->input_count = ahead->step_count = 0;
    ahead->first_cell = -1;
    for (int i = 0, slot = 0; i < graph->count; i++) {
        if (!ahead->slot_of_node[i]) {
            continue;
        }
        ahead->slot_of_node[i] = slot;
        if (!ahead->follows[i]) {
            for (int lane = 0; lane < LOOKAHEAD; lane++) {
                ahead->slots[slot * LOOKAHEAD + lane] = conditions->values[i];
            }
        } else if (graph->nodes[i].op == OP_GIVEN) {
            ahead->inputs[ahead->input_count++] =
                (cell_input){ahead->item_of_given[graph->nodes[i].index], slot};
        } else {
            ahead->steps[ahead->step_count++] = formula_step_of(graph, i, ahead->slot_of_node);
        }
        slot++;
    }
}

static double input_of(const decader_cells *cells, ptrdiff_t cell, int item) {
    return item == TEMPERATURE_ITEM ? *decader_array_item(&cells->temperature, cell, 0)
                                    : *decader_array_item(&cells->parameters, cell, item);
}

static bool lane_holds(const lookahead *ahead, ptrdiff_t lane, const decader_cells *cells,
                       ptrdiff_t cell) {
    bool same = ahead->first_cell >= 0 && lane >= 0 && lane < LOOKAHEAD;
    for (int i = 0; same && i < ahead->input_count; i++) {
        const double wanted = input_of(cells, cell, ahead->inputs[i].item);
        const double held = ahead->slots[ahead->inputs[i].slot * LOOKAHEAD + lane];
        same = wanted == held && signbit(wanted) == signbit(held);
    }
    return same;
}

const double *lookahead_values(lookahead *ahead, const decader_cells *cells, ptrdiff_t cell) {
    if (lane_holds(ahead, cell - ahead->first_cell, cells, cell)) {
        return ahead->slots + (cell - ahead->first_cell);
    }
    for (int i = 0; i < ahead->input_count; i++) {
        double *slot = ahead->slots + ahead->inputs[i].slot * LOOKAHEAD;
        for (int lane = 0; lane < LOOKAHEAD; lane++) {
            slot[lane] = input_of(cells, cell + lane < cells->count ? cell + lane : cell,
                                  ahead->inputs[i].item);
        }
    }
    ahead->kernels->run_steps(ahead->steps, ahead->step_count,
                              &(formula_frame){.slots = ahead->slots});
    ahead->first_cell = cell;
    return ahead->slots;
}
