#include "reactors/box/sensitive.h"

#include <limits.h>
#include <stdlib.h>

typedef struct exact_jacobian {
    kinetics tables;
    workspace work;
    decader_problem problem;
    arena memory;
} exact_jacobian;

static int parameter_values(void *user, double t, const double *y, double *out) {
    kpp_system *system = user;
    const kinetics *tables = system->tables;
    workspace *work = &system->stages[0];
    workspace_prepare(work, TASK_RHS, &t, y);
    for (int i = 0; i < tables->mechanism->reaction_count; i++) {
        const model_reaction *reaction = &tables->mechanism->reactions[i];
        const int item = tables->rate_of_reaction[i];
        double rate = work->k[item];
        for (int j = 0; j < kinetics_kind_of(tables, item); j++) {
            rate *= *scalar_item(y, tables->entries[item].reactant[j]);
        }
        for (int j = 0; j < reaction->change_count; j++) {
            *out++ = reaction->changes[j].amount * rate;
        }
    }
    return 0;
}

bool sensitive_describe_parameters(decader_parameter_jacobian *parameters, kpp_system *system,
                                   arena *memory) {
    const decader_mechanism *mechanism = system->tables->mechanism;
    const int count = mechanism->reaction_count;
    int *starts = arena_take(memory, count + 1, sizeof *starts);
    for (int i = 0; starts != NULL && i < count; i++) {
        starts[i + 1] = starts[i] + mechanism->reactions[i].change_count;
    }
    int *rows = starts != NULL ? arena_take(memory, starts[count], sizeof *rows) : NULL;
    for (int i = 0; rows != NULL && i < count; i++) {
        for (int j = 0; j < mechanism->reactions[i].change_count; j++) {
            rows[starts[i] + j] = mechanism->reactions[i].changes[j].index;
        }
    }
    *parameters = (decader_parameter_jacobian){sizeof *parameters, count, starts, rows, system,
                                               parameter_values};
    return rows != NULL;
}

/* Both sets of tables number their rates and slots alike. */
static int jacobian(void *user, double t, const double *y, double *out) {
    kpp_system *system = user;
    workspace_follow(&system->exact->work, &system->stages[0]);
    workspace_run(&system->exact->work, TASK_JACOBIAN, &t, y, out);
    return 0;
}

void sensitive_destroy(exact_jacobian *exact) {
    if (exact != NULL) {
        arena_free(&exact->memory);
        free(exact);
    }
}

static exact_jacobian *create(const decader_problem *problem, const kpp_system *system) {
    exact_jacobian *exact = calloc(1, sizeof *exact);
    if (exact == NULL) {
        return NULL;
    }
    const bool built =
        kinetics_build(&exact->tables, system->tables->mechanism, INT_MAX, &exact->memory);
    if (built) {
        workspace_create(&exact->work, &exact->tables, system->set, 1, true, &exact->memory);
    }
    if (!built || exact->memory.failed) {
        sensitive_destroy(exact);
        return NULL;
    }
    exact->problem = *problem;
    exact->problem.jacobian = jacobian;
    exact->problem.pattern_starts = exact->tables.jacobian.starts;
    exact->problem.pattern_indices = exact->tables.jacobian.indices;
    exact->problem.cells = NULL;
    return exact;
}

const decader_problem *sensitive_problem(const decader_problem *problem, kpp_system *system) {
    if (!system->tables->sources[SOURCE_FORMULAS].factors.omits_gradients) {
        return problem;
    }
    if (system->exact == NULL) {
        system->exact = create(problem, system);
    }
    return system->exact != NULL ? &system->exact->problem : NULL;
}
