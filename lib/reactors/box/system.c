#include "reactors/box/system.h"

#include "rates/forcing.h"

#include <math.h>
#include <stdlib.h>

kpp_system *system_create(const kinetics *tables, compiled_kernels *compiled, isa set) {
    const decader_mechanism *mechanism = tables->mechanism;
    kpp_system *system = calloc(1, sizeof *system);
    if (system == NULL) {
        return NULL;
    }
    arena *memory = &system->memory;
    system->tables = tables;
    system->compiled = compiled;
    system->set = set;
    for (int i = 0; i < WIDTH_COUNT; i++) {
        workspace_create(&system->stages[i], tables, set, lanes_of_width(i), i == 0, memory);
    }
    for (int i = 0; i < CELL_WIDTH_COUNT; i++) {
        workspace_create(&system->cells[i], tables, set, lanes_of_width(i + 1), true, memory);
    }
    conditions_create(&system->conditions, mechanism, memory);
    lookahead_create(&system->ahead, mechanism, set, memory);
    system->node_values = arena_take(memory, mechanism->graph.count, sizeof(double));
    system->plan.recipes = arena_take(memory, mechanism->reaction_count, sizeof(constant_recipe));
    if (memory->failed) {
        system_destroy(system);
        return NULL;
    }
    return system;
}

void system_destroy(kpp_system *system) {
    if (system != NULL) {
        arena_free(&system->memory);
        free(system);
    }
}

void system_freeze_time(kpp_system *system, double t) {
    workspace_freeze_lane(&system->stages[0], 0, t);
    for (int i = 1; i < WIDTH_COUNT; i++) {
        workspace_follow(&system->stages[i], &system->stages[0]);
    }
}

void system_apply_conditions(kpp_system *system) {
    const kpp_conditions *conditions = &system->conditions;
    const rate_source *source = system_source(system, conditions->has_host_constants);
    workspace *work = &system->stages[0];
    for (int i = 0; i < system->tables->mechanism->reaction_count; i++) {
        const double k = conditions->values[source->constant_nodes[i]] * conditions->multipliers[i];
        work->k[system->tables->rate_of_reaction[i]] =
            conditions->has_host_constants ? k * conditions->host_constants[i] : k;
    }
    for (int i = 0; i < source->factors.slot_count; i++) {
        work->slots[i] = conditions->values[source->factors.node_of_slot[i]];
    }
    workspace_finish_lane(work, 0, source);
    system_freeze_time(system, conditions->frozen_time);
    system->temperature = conditions->temperature;
}

static int rhs(void *user, double t, const double *y, double *out) {
    workspace_run(&((kpp_system *)user)->stages[0], TASK_RHS, &t, y, out);
    return 0;
}

static int jacobian(void *user, double t, const double *y, double *out) {
    workspace_run(&((kpp_system *)user)->stages[0], TASK_JACOBIAN, &t, y, out);
    return 0;
}

static int rhs_lanes(void *user, int lanes, const double *t, const double *y, double *out) {
    if (lanes != 4 && lanes != 8 && lanes != MAX_LANES) {
        return -1;
    }
    workspace_run(&((kpp_system *)user)->stages[width_index(lanes)], TASK_RHS, t, y, out);
    return 0;
}

/* The constants that breakpoints depend on are among the slots, where a load may have changed them.
 */
double system_next_breakpoint(kpp_system *system, const workspace *work, int lane, double t) {
    const factor_program *factors = &work->source->factors;
    const expression_graph *graph = &system->tables->mechanism->graph;
    if (work->frozen || factors->time_step_count == 0 || !forcing_has_breakpoints(graph)) {
        return INFINITY;
    }
    for (int i = 0; i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        const int operands[] = {node->left, node->right};
        for (int j = 0; j < 2; j++) {
            const int slot = factors->slot_of_node[operands[j]];
            system->node_values[operands[j]] = slot > 0 ? work->slots[slot * work->lanes + lane]
                                                        : system->conditions.values[operands[j]];
        }
    }
    return forcing_next_breakpoint(graph, system->node_values, t);
}

static double next_breakpoint(void *user, double t) {
    kpp_system *system = user;
    return system_next_breakpoint(system, &system->stages[0], 0, t);
}

static void before_start(void *user) {
    kpp_system *system = user;
    system_catch_up(system);
    compiled_update(system->compiled, system->stages, WIDTH_COUNT);
}

void system_describe(kpp_system *system, decader_problem *problem) {
    const kinetics *tables = system->tables;
    problem->unknowns = tables->mechanism->variable_count;
    problem->user = system;
    problem->rhs = rhs;
    problem->rhs_lanes = rhs_lanes;
    problem->jacobian = jacobian;
    problem->layout = DECADER_CSR;
    problem->pattern_starts = tables->jacobian.starts;
    problem->pattern_indices = tables->jacobian.indices;
    problem->next_breakpoint =
        forcing_has_breakpoints(&tables->mechanism->graph) ? next_breakpoint : NULL;
    problem->nonnegative = system->conditions.nonnegative;
    problem->before_start = before_start;
    problem->cells = &kpp_cell_callbacks;
}
