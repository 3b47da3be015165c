#include "rates/lookahead.h"

#include <math.h>

#define LIST_RUNNER(set) run_formulas_##set##_8,

void lookahead_create(lookahead *ahead, const expression_graph *graph, isa set, arena *memory) {
    static formula_runner *const runners[] = {EACH_ISA(LIST_RUNNER)};
    *ahead = (lookahead){.graph = graph, .run = runners[set]};
    ahead->needed = arena_take(memory, graph->count, sizeof(bool));
    ahead->follows = arena_take(memory, graph->count, sizeof(bool));
    ahead->inputs = arena_take(memory, graph->count, sizeof(cell_input));
    ahead->steps = arena_take(memory, graph->count, sizeof(formula_step));
    ahead->values = arena_take(memory, graph->count, LOOKAHEAD * sizeof(double));
}

void lookahead_plan(lookahead *ahead, const int *wanted, int count, const int *item_of_given,
                    const double *values) {
    const expression_node *nodes = ahead->graph->nodes;
    for (int i = 0; i < ahead->graph->count; i++) {
        ahead->needed[i] = false;
        ahead->follows[i] = nodes[i].op == OP_GIVEN
                                ? item_of_given[nodes[i].index] != NOT_GIVEN
                                : ahead->follows[nodes[i].left] || ahead->follows[nodes[i].right];
    }
    for (int i = 0; i < count; i++) {
        ahead->needed[wanted[i]] = true;
    }
    for (int i = ahead->graph->count - 1; i > 0; i--) {
        if (ahead->needed[i] && ahead->follows[i]) {
            ahead->needed[nodes[i].left] = ahead->needed[nodes[i].right] = true;
        }
    }
    ahead->input_count = ahead->step_count = 0;
    ahead->first_cell = -1;
    for (int i = 0; i < ahead->graph->count; i++) {
        if (ahead->needed[i] && !ahead->follows[i]) {
            for (int lane = 0; lane < LOOKAHEAD; lane++) {
                ahead->values[i * LOOKAHEAD + lane] = values[i];
            }
        } else if (ahead->needed[i] && nodes[i].op == OP_GIVEN) {
            ahead->inputs[ahead->input_count++] = (cell_input){item_of_given[nodes[i].index], i};
        } else if (ahead->needed[i]) {
            ahead->steps[ahead->step_count++] = formula_step_of(ahead->graph, i, NULL);
        }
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
        const double held = ahead->values[ahead->inputs[i].node * LOOKAHEAD + lane];
        same = wanted == held && signbit(wanted) == signbit(held);
    }
    return same;
}

const double *lookahead_values(lookahead *ahead, const decader_cells *cells, ptrdiff_t cell) {
    if (lane_holds(ahead, cell - ahead->first_cell, cells, cell)) {
        return ahead->values + (cell - ahead->first_cell);
    }
    for (int i = 0; i < ahead->input_count; i++) {
        double *slot = ahead->values + ahead->inputs[i].node * LOOKAHEAD;
        for (int lane = 0; lane < LOOKAHEAD; lane++) {
            slot[lane] = input_of(cells, cell + lane < cells->count ? cell + lane : cell,
                                  ahead->inputs[i].item);
        }
    }
    ahead->run(ahead->steps, ahead->step_count, &(formula_frame){.slots = ahead->values});
    ahead->first_cell = cell;
    return ahead->values;
}
