#include "chemistry/factors.h"

#include "core/list.h"

#include <math.h>

/* Slot 0 is NODE_ZERO's, so for other nodes 0 means none. */
static void assign_slots(factor_program *program, const decader_mechanism *mechanism) {
    const expression_graph *graph = &mechanism->graph;
    int *slots = program->slot_of_node;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        slots[mechanism->reactions[i].factor] = 1;
    }
    for (int i = graph->count - 1; i > 0; i--) {
        if (slots[i] && expression_varies(graph, i)) {
            slots[graph->nodes[i].left] = slots[graph->nodes[i].right] = 1;
        }
    }
    slots[NODE_ZERO] = 1;
    for (int i = 0; i < graph->count; i++) {
        if (slots[i]) {
            slots[i] = program->slot_count++;
            program->node_of_slot[slots[i]] = i;
        }
    }
}

static void add_steps(factor_program *program, const expression_graph *graph, unsigned state) {
    for (int slot = 0; slot < program->slot_count; slot++) {
        const expression_node *node = &graph->nodes[program->node_of_slot[slot]];
        if ((node->uses & USES_VARYING) && (node->uses & USES_STATE) == state) {
            const int left =
                node->op == OP_SPECIES ? node->index : program->slot_of_node[node->left];
            program->steps[program->step_count++] =
                (factor_step){node->op, offset_of_item(slot), offset_of_item(left),
                              offset_of_item(program->slot_of_node[node->right])};
        }
    }
}

/* A slot is part of gradient g while reached[slot] == g + 1. */
static void add_gradient(factor_program *program, int slot, int *reached, arena *memory) {
    factor_gradient gradient = {0};
    const int mark = program->gradient_count + 1;
    reached[slot] = mark;
    for (int i = program->step_count - 1; i >= program->time_step_count; i--) {
        const factor_step *step = &program->steps[i];
        const int left = item_at_offset(step->left);
        if (reached[item_at_offset(step->out)] != mark) {
            continue;
        }
        list_append(memory, &gradient.steps, &gradient.step_count, &i, sizeof i);
        if (step->op == OP_SPECIES) {
            list_append(memory, &gradient.columns, &gradient.column_count, &left, sizeof left);
        } else {
            reached[left] = reached[item_at_offset(step->right)] = mark;
        }
    }
    gradient.slopes = arena_take(memory, gradient.column_count, sizeof(double));
    program->gradient_of_slot[slot] = mark;
    list_append(memory, &program->gradients, &program->gradient_count, &gradient, sizeof gradient);
}

bool factors_build(factor_program *program, const decader_mechanism *mechanism, arena *memory,
                   arena *scratch) {
    const expression_graph *graph = &mechanism->graph;
    program->slot_of_node = arena_take(memory, graph->count, sizeof(int));
    program->node_of_slot = arena_take(memory, graph->count, sizeof(int));
    if (memory->failed) {
        return false;
    }
    assign_slots(program, mechanism);
    program->steps = arena_take(memory, program->slot_count, sizeof *program->steps);
    program->gradient_of_slot = arena_take(memory, program->slot_count, sizeof(int));
    program->adjoints = arena_take(memory, program->slot_count, sizeof(double));
    int *reached = arena_take(scratch, program->slot_count, sizeof(int));
    if (memory->failed || reached == NULL) {
        return false;
    }
    add_steps(program, graph, 0);
    program->time_step_count = program->step_count;
    add_steps(program, graph, USES_STATE);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const int factor = mechanism->reactions[i].factor;
        const int slot = program->slot_of_node[factor];
        if ((graph->nodes[factor].uses & USES_STATE) && program->gradient_of_slot[slot] == 0) {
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
static void differentiate(const factor_program *program, const factor_gradient *gradient,
                          const double *slots) {
    double *adjoints = program->adjoints;
    double *result = gradient->slopes;
    adjoints[item_at_offset(program->steps[gradient->steps[0]].out)] = 1;
    for (int i = 0; i < gradient->step_count; i++) {
        const factor_step *step = &program->steps[gradient->steps[i]];
        const int out = item_at_offset(step->out);
        const double adjoint = adjoints[out];
        adjoints[out] = 0;
        if (step->op == OP_SPECIES) {
            *result++ = isfinite(adjoint) ? adjoint : 0;
            continue;
        }
        const int left = item_at_offset(step->left);
        const int right = item_at_offset(step->right);
        double slopes[2];
        operation_slopes(step->op, slots[left], slots[right], slots[out], slopes);
        adjoints[left] += adjoint * slopes[0];
        adjoints[right] += adjoint * slopes[1];
    }
}

void factors_differentiate(const factor_program *program, const double *slots) {
    for (int i = 0; i < program->gradient_count; i++) {
        differentiate(program, &program->gradients[i], slots);
    }
}
