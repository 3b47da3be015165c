#include "core/solver.h"

#include "core/traps.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

void solver_dismiss_workers(decader_solver *solver) {
    for (int index = 0; index < solver->worker_count; index++) {
        batch_worker *worker = &solver->workers[index];
        decader_solver_destroy(worker->solver);
        if (worker->replica != NULL) {
            solver->context.problem.cells->release(worker->replica);
        }
    }
    free(solver->workers);
    solver->workers = NULL;
    solver->worker_count = 0;
}

static void unprepare(decader_solver *solver) {
    solver_dismiss_workers(solver);
    if (solver->instance != NULL) {
        solver->plugin.descriptor.destroy(solver->instance);
    }
    context_release(&solver->context);
    solver->instance = NULL;
    solver->prepared = solver->running = false;
}

static decader_solver *allocate(void) {
    decader_solver *solver = calloc(1, sizeof *solver);
    if (solver != NULL) {
        decader_context *context = &solver->context;
        failure_clear(&context->failure);
        context->settings.size = sizeof context->settings;
        context->stats = (decader_stats){
            .size = sizeof(decader_stats), .kernel = "scalar", .details = "", .choice = ""};
        solver->tolerances = (tolerances){.context = context,
                                          .rtol = DECADER_DEFAULT_TOLERANCE,
                                          .scalar_atol = DECADER_DEFAULT_TOLERANCE};
    }
    return solver;
}

static decader_status create_options(decader_solver *solver) {
    decader_context *context = &solver->context;
    return options_create(&context->options, &solver->plugin.descriptor, &context->failure);
}

decader_status decader_solver_create(decader_solver **solver, const char *name,
                                     const decader_problem *problem) {
    if (solver == NULL) {
        return DECADER_BAD_INPUT;
    }
    decader_solver *made = *solver = allocate();
    if (made == NULL) {
        return DECADER_NO_MEMORY;
    }
    made->creation = loader_open(&made->plugin, name, &made->context.failure);
    if (made->creation == DECADER_OK) {
        made->creation = create_options(made);
    }
    return problem != NULL ? decader_solver_set_problem(made, problem) : made->creation;
}

decader_status solver_create_twin(decader_solver **twin, const decader_solver *solver) {
    decader_solver *made = *twin = allocate();
    if (made == NULL) {
        return DECADER_NO_MEMORY;
    }
    made->plugin.descriptor = solver->plugin.descriptor;
    made->creation = create_options(made);
    for (int i = 0; i < made->context.options.count; i++) {
        made->context.options.values[i] = solver->context.options.values[i];
    }
    return made->creation;
}

void decader_solver_destroy(decader_solver *solver) {
    if (solver == NULL) {
        return;
    }
    if (solver->observer != NULL) {
        solver->observer->destroy(solver->observer);
    }
    unprepare(solver);
    options_destroy(&solver->context.options);
    arena_free(&solver->problem_memory);
    arena_free(&solver->watch.memory);
    breakpoints_free(&solver->breakpoints);
    loader_close(&solver->plugin);
    free(solver);
}

decader_status decader_solver_set_problem(decader_solver *solver, const decader_problem *problem) {
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    decader_context *context = &solver->context;
    arena memory = {0};
    decader_problem copy;
    decader_status status = problem_copy(&copy, problem, &memory, &context->failure);
    double *vectors = NULL;
    if (status == DECADER_OK) {
        vectors = arena_take(&memory, copy.unknowns, 6 * sizeof *vectors);
        status = vectors != NULL ? DECADER_OK : failure_no_memory(&context->failure);
    }
    if (vectors == NULL) {
        arena_free(&memory);
        return status;
    }
    unprepare(solver);
    arena_free(&solver->problem_memory);
    solver->problem_memory = memory;
    solver->y = vectors;
    solver->trial = solver->y + copy.unknowns;
    solver->cell_state = solver->trial + copy.unknowns;
    context->problem = copy;
    context->settings.unknowns = copy.unknowns;
    context->settings.nonnegative = copy.nonnegative;
    context->settings.invariants = copy.invariants;
    context->settings.invariant_count = copy.invariant_count;
    context->settings.has_rhs_lanes = copy.rhs_lanes != NULL && copy.nonstiff_rhs == NULL;
    context->settings.has_jacobian = copy.jacobian != NULL;
    const decader_cell_callbacks cells =
        copy.cells != NULL ? *copy.cells : (decader_cell_callbacks){0};
    const bool is_exact =
        cells.exact_jacobian && copy.jacobian != NULL && copy.nonstiff_rhs == NULL;
    context->settings.properties =
        (is_exact ? DECADER_EXACT_JACOBIAN : 0) | (cells.costly_rhs ? DECADER_COSTLY_RHS : 0);
    context->settings.has_mass = copy.mass_product != NULL;
    tolerances_reset(&solver->tolerances, solver->cell_state + copy.unknowns);
    return DECADER_OK;
}

decader_status decader_solver_set_option(decader_solver *solver, const char *key,
                                         const char *value) {
    WITHOUT_TRAPS;
    decader_status status = solver_health(solver);
    if (status == DECADER_OK) {
        status = options_set(&solver->context.options, key, value, &solver->context.failure);
    }
    if (status == DECADER_OK && solver->corners.on && strcmp(key, "resolution") == 0) {
        solver->corners.resolution = decader_context_number(&solver->context, key);
        solver_dismiss_workers(solver);
    } else if (status == DECADER_OK) {
        unprepare(solver);
    }
    return status;
}

decader_status decader_solver_set_fixed_steps(decader_solver *solver, bool fixed) {
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    const decader_plugin *plugin = &solver->plugin.descriptor;
    if (fixed && (plugin->capabilities & DECADER_CAN_FIX_STEPS) == 0) {
        return failure_set(&solver->context.failure, DECADER_UNSUPPORTED,
                           "%s cannot take fixed steps: use imader, imdec, ader or dec",
                           plugin->name);
    }
    unprepare(solver);
    solver->context.settings.fixed_steps = fixed;
    return DECADER_OK;
}

decader_status decader_solver_set_tolerances(decader_solver *solver, double rtol, double atol) {
    WITHOUT_TRAPS;
    const decader_status status = solver_health(solver);
    return status != DECADER_OK ? status : tolerances_set(&solver->tolerances, rtol, atol);
}

decader_status decader_solver_set_atol_vector(decader_solver *solver, const double *atol) {
    WITHOUT_TRAPS;
    const decader_status status = solver_health(solver);
    return status != DECADER_OK ? status : tolerances_set_vector(&solver->tolerances, atol);
}

decader_status decader_solver_tolerances(decader_solver *solver, double t, const double *y,
                                         double stop, double *rtol, double *atol) {
    WITHOUT_TRAPS;
    const decader_status status = solver_health(solver);
    return status != DECADER_OK ? status
                                : tolerances_find(&solver->tolerances, t, y, stop, rtol, atol);
}

decader_status decader_solver_set_breakpoints(decader_solver *solver, size_t count,
                                              const double *times) {
    const decader_status status = solver_health(solver);
    return status != DECADER_OK
               ? status
               : breakpoints_set(&solver->breakpoints, count, times, &solver->context.failure);
}

decader_status decader_solver_set_events(decader_solver *solver, const decader_events *events) {
    const decader_status status = solver_health(solver);
    return status != DECADER_OK ? status
                                : events_set(&solver->watch, events, &solver->context.failure);
}

static decader_status create_instance(decader_solver *solver) {
    decader_context *context = &solver->context;
    const decader_plugin *plugin = &solver->plugin.descriptor;
    if (context->problem.unknowns == 0) {
        return failure_set(&context->failure, DECADER_BAD_INPUT, "the solver has no problem yet");
    }
    if (context->settings.has_mass && (plugin->capabilities & DECADER_CAN_APPLY_MASS) == 0) {
        return failure_set(&context->failure, DECADER_UNSUPPORTED,
                           "%s cannot apply a mass matrix: use dec or ader with fixed steps",
                           plugin->name);
    }
    tolerances_apply(&solver->tolerances, 1);
    failure_clear(&context->failure);
    decader_status status = context_allocate(context);
    if (status == DECADER_OK) {
        status = corners_prepare(&solver->corners, context);
    }
    if (status == DECADER_OK) {
        status = plugin->create(context, &solver->instance);
    }
    if (status != DECADER_OK && context->failure.message[0] == '\0') {
        failure_set(&context->failure, status, "%s: %s", plugin->name, decader_status_text(status));
    }
    return status;
}

decader_status decader_solver_prepare(decader_solver *solver) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK || solver->prepared) {
        return solver_health(solver);
    }
    const decader_status status = create_instance(solver);
    if (status != DECADER_OK) {
        unprepare(solver);
        return status;
    }
    const double max_step = decader_context_number(&solver->context, "max_step");
    solver->max_step = isnan(max_step) ? INFINITY : max_step;
    solver->max_steps = decader_context_number(&solver->context, "max_steps");
    solver->prepared = true;
    return DECADER_OK;
}
