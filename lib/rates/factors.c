#include "rates/factors.h"

#include "core/list.h"

#include <math.h>

/* Slot 0 is NODE_ZERO's, so for other nodes 0 means none. */
static void assign_slots(factor_program *program, const expression_graph *graph, const int *factors,
                         int count) {
    int *slots = program->slot_of_node;
    for (int i = 0; i < count; i++) {
        slots[factors[i]] = 1;
    }
    for (int i = graph->count - 1; i > 0; i--) {
        if (slots[i] && expression_varies(graph, i)) {
            slots[graph->nodes[i].left] = slots[graph->nodes[i].right] = 1;
        }
    }
    slots[NODE_ZERO] = slots[NODE_ONE] = 1;
    for (int i = 0; i < graph->count; i++) {
        if (slots[i]) {
            slots[i] = program->slot_count++;
            program->node_of_slot[slots[i]] = i;
        }
    }
}

static void add_steps(factor_program *program, const expression_graph *graph, unsigned state) {
    for (int slot = 0; slot < program->slot_count; slot++) {
        const int node = program->node_of_slot[slot];
        if (expression_varies(graph, node) && (graph->nodes[node].uses & USES_STATE) == state) {
            program->steps[program->step_count++] =
                formula_step_of(graph, node, program->slot_of_node);
        }
    }
}

/* A slot is part of the gradient of slot s while reached[slot] == s. */
static void add_gradient(factor_program *program, int slot, int *reached, arena *memory) {
    factor_gradient gradient = {.first_slope = program->slope_count};
    reached[slot] = slot;
    for (int i = program->step_count - 1; i >= program->time_step_count; i--) {
        const formula_step *step = &program->steps[i];
        const int left = item_at_offset(step->left);
        if (reached[item_at_offset(step->out)] != slot) {
            continue;
        }
        list_append(memory, &gradient.steps, &gradient.step_count, &i, sizeof i);
        if (step->op != OP_SPECIES) {
            reached[left] = reached[item_at_offset(step->right)] = slot;
        } else if (gradient.column_count < program->widest_gradient) {
            list_append(memory, &gradient.columns, &gradient.column_count, &left, sizeof left);
        } else {
            program->gradient_of_slot[slot] = -1;
            program->omits_gradients = true;
            return;
        }
    }
    program->slope_count += gradient.column_count;
    list_append(memory, &program->gradients, &program->gradient_count, &gradient, sizeof gradient);
    program->gradient_of_slot[slot] = program->gradient_count;
}

bool factors_build(factor_program *program, const expression_graph *graph, const int *factors,
                   int count, arena *memory, arena *scratch) {
    program->slot_of_node = arena_take(memory, graph->count, sizeof(int));
    program->node_of_slot = arena_take(memory, graph->count, sizeof(int));

    if (memory->failed) {
        return false;
    }
    assign_slots(program, graph, factors, count);
    program->steps = arena_take(memory, program->slot_count, sizeof *program->steps);
    program->gradient_of_slot = arena_take(memory, program->slot_count, sizeof(int));
    int *reached = arena_take(scratch, program->slot_count, sizeof(int));
    if (memory->failed || reached == NULL) {
        return false;
    }
    add_steps(program, graph, 0);
    program->time_step_count = program->step_count;
    add_steps(program, graph, USES_STATE);
    for (int i = 0; i < count; i++) {
        const int slot = program->slot_of_node[factors[i]];
        if ((graph->nodes[factors[i]].uses & USES_STATE) && program->gradient_of_slot[slot] == 0) {
            add_gradient(program, slot, reached, memory);
        }
    }
    return !memory->failed;
}

const factor_gradient *factors_gradient(const factor_program *program, int node) {
    const int number = program->gradient_of_slot[program->slot_of_node[node]];
    return number > 0 ? &program->gradients[number - 1] : NULL;
}

/* Reverse mode. Each adjoint that is read is cleared, ready for the next gradient. */
static void differentiate(const factor_program *program, const factor_gradient *gradient, int lanes,
                          const double *slots, double *result, double *adjoints) {
    adjoints[item_at_offset(program->steps[gradient->steps[0]].out)] = 1;
    for (int i = 0; i < gradient->step_count; i++) {
        const formula_step *step = &program->steps[gradient->steps[i]];
        const int out = item_at_offset(step->out);
        const double adjoint = adjoints[out];
        adjoints[out] = 0;
        if (step->op == OP_SPECIES) {
            *result = isfinite(adjoint) ? adjoint : 0;
            result += lanes;
            continue;
        }
        const int left = item_at_offset(step->left);
        const int right = item_at_offset(step->right);
        double slopes[2];
        operation_slopes(step->op, slots[left * lanes], slots[right * lanes], slots[out * lanes],
                         slopes);
        adjoints[left] += adjoint * slopes[0];
        adjoints[right] += adjoint * slopes[1];
    }
}

void factors_differentiate(const factor_program *program, int lanes, const double *slots,
                           double *slopes, double *adjoints) {
    for (int i = 0; i < program->gradient_count; i++) {
        const factor_gradient *gradient = &program->gradients[i];
        differentiate(program, gradient, lanes, slots, slopes + gradient->first_slope * lanes,
                      adjoints);
    }
}
