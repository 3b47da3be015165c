/* The cells of a batch: each lane takes on one cell's temperature, parameters or rate constants. */
#include "reactors/box/reactor.h"

#include <float.h>
#include <math.h>
#include <string.h>

static bool is_cell_width(int lanes) {
    return lanes == 4 || lanes == 8;
}

static workspace *workspace_of(kpp_system *system, int lanes) {
    return lanes == 1 ? &system->stages[0] : &system->cells[lanes / 8];
}

static bool changes_nonnegative(const model_reaction *reaction, const bool *nonnegative) {
    for (int i = 0; i < reaction->change_count; i++) {
        if (nonnegative[reaction->changes[i].index]) {
            return true;
        }
    }
    return false;
}

/* The solver was promised that some species stay at or above zero. That holds for a cell whose
 * constants have the reactor's signs. */
static void plan_loads(kpp_system *system, const rate_source *source, const decader_cells *cells) {
    const decader_mechanism *mechanism = system->tables->mechanism;
    const kpp_conditions *conditions = &system->conditions;
    load_plan *plan = &system->plan;
    *plan = (load_plan){conditions->version, cells->temperature.data != NULL,
                        cells->parameters.data != NULL, source, plan->recipes};
    lookahead_plan(&system->ahead, mechanism, source, conditions, cells);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const int node = source->constant_nodes[i];
        constant_recipe *recipe = &plan->recipes[i];
        *recipe = (constant_recipe){system->ahead.slot_of_node[node] * LOOKAHEAD,
                                    system->tables->rate_of_reaction[i], conditions->multipliers[i],
                                    -DBL_MAX, DBL_MAX};
        if (changes_nonnegative(&mechanism->reactions[i], conditions->nonnegative)) {
            const bool negative =
                source == system_source(system, false) && conditions->values[node] < 0;
            *(negative ? &recipe->most : &recipe->least) = 0;
        }
    }
}

static bool is_planned(const kpp_system *system, const rate_source *source,
                       const decader_cells *cells) {
    const load_plan *plan = &system->plan;
    return plan->version == system->conditions.version && plan->source == source &&
           plan->has_temperature == (cells->temperature.data != NULL) &&
           plan->has_parameters == (cells->parameters.data != NULL);
}

/* This and the checks below are false for a cell that is refused. */
static bool refuse(kpp_system *system, const char *what, const char *name, double value) {
    failure_set(&system->refusal, DECADER_BAD_INPUT, "the %s%s is %s (%g)", what, name,
                !isfinite(value) ? "not finite"
                : value < 0      ? "negative"
                                 : "out of range",
                value);
    return false;
}

static bool check_parameters(kpp_system *system, const decader_cells *cells, ptrdiff_t cell) {
    const decader_mechanism *mechanism = system->tables->mechanism;
    const kpp_conditions *conditions = &system->conditions;
    if (conditions->parameter_count == 0) {
        failure_set(&system->refusal, DECADER_BAD_INPUT,
                    "the batch gives parameters, but none were selected in the reactor");
        return false;
    }
    for (int i = 0; i < conditions->parameter_count; i++) {
        const double value = *decader_array_item(&cells->parameters, cell, i);
        const int species = conditions->parameters[i] - GIVEN_FIRST_SPECIES;
        const int defined = species - mechanism->species_count;
        if (!isfinite(value) || (defined < 0 && value < 0)) {
            return refuse(system, "value of ",
                          defined < 0 ? mechanism->species[species].name
                                      : mechanism->graph.parameters[defined].name,
                          value);
        }
    }
    return true;
}

static double given_or(const decader_array *array, ptrdiff_t cell, double otherwise) {
    return array->data != NULL ? *decader_array_item(array, cell, 0) : otherwise;
}

static bool check_conditions(kpp_system *system, const decader_cells *cells, ptrdiff_t cell) {
    const double temperature = given_or(&cells->temperature, cell, 1);
    const double frozen_time = given_or(&cells->frozen_time, cell, 0);
    if (cells->pressure.data != NULL) {
        failure_set(&system->refusal, DECADER_BAD_INPUT,
                    "a pressure does not apply to a KPP mechanism");
        return false;
    }
    if (!(temperature > 0 && isfinite(temperature))) {
        return refuse(system, "temperature", "", temperature);
    }
    if (!isfinite(frozen_time)) {
        return refuse(system, "frozen time", "", frozen_time);
    }
    return cells->parameters.data == NULL || check_parameters(system, cells, cell);
}

static bool load_state(kpp_system *system, const decader_cells *cells, ptrdiff_t cell, double *y) {
    const decader_mechanism *mechanism = system->tables->mechanism;
    const double *from = decader_array_item(&cells->state, cell, 0);
    const ptrdiff_t stride = cells->state.item_stride;
    for (int i = 0; i < mechanism->variable_count; i++) {
        y[i] = from[i * stride];
        if (!isfinite(y[i])) {
            return refuse(system, "value of ", decader_mechanism_species_name(mechanism, i), y[i]);
        }
    }
    return true;
}

/* `host` is the host's rate constants; where the formulas hold, it is one number 1. */
static bool load_constants(kpp_system *system, workspace *work, int lane, const double *values,
                           const double *host, ptrdiff_t stride) {
    const decader_mechanism *mechanism = system->tables->mechanism;
    const constant_recipe *recipes = system->plan.recipes;
    const int count = mechanism->reaction_count;
    const ptrdiff_t lanes = work->lanes;
    double *k = work->k + lane;
    for (int i = 0; i < count; i++, host += stride) {
        const double value = values[recipes[i].slot] * recipes[i].scale * *host;
        if (!(value >= recipes[i].least && value <= recipes[i].most)) {
            return refuse(system, "rate constant of reaction ", mechanism->reactions[i].label,
                          value);
        }
        k[recipes[i].rate * lanes] = value;
    }
    return true;
}

static bool load_rates(kpp_system *system, workspace *work, int lane, const decader_cells *cells,
                       ptrdiff_t cell) {
    static const double one = 1;
    const kpp_conditions *conditions = &system->conditions;
    const double *host = conditions->has_host_constants ? conditions->host_constants : &one;
    ptrdiff_t stride = conditions->has_host_constants;
    if (cells->rate_constants.data != NULL) {
        host = decader_array_item(&cells->rate_constants, cell, 0);
        stride = cells->rate_constants.item_stride;
    }
    const rate_source *source = system_source(system, host != &one);
    if (!is_planned(system, source, cells)) {
        plan_loads(system, source, cells);
    }
    const double *values = lookahead_values(&system->ahead, cells, cell);
    const factor_program *factors = &source->factors;
    for (int i = 0; i < factors->constant_count; i++) {
        const int slot = factors->constant_slots[i];
        work->slots[slot * work->lanes + lane] =
            values[system->ahead.slot_of_node[factors->node_of_slot[slot]] * LOOKAHEAD];
    }
    const bool loaded = load_constants(system, work, lane, values, host, stride);
    workspace_finish_lane(work, lane, source);
    return loaded;
}

/* The start values, which may follow the cell's temperature and parameters. */
static void find_start(const kpp_reactor *reactor, const decader_cells *cells, ptrdiff_t cell,
                       double *y) {
    const decader_mechanism *mechanism = reactor->tables.mechanism;
    const kpp_conditions *conditions = &reactor->system->conditions;
    double *given =
        memcpy(reactor->cell_given, reactor->given, kpp_given_count(mechanism) * sizeof *given);
    given[GIVEN_TEMPERATURE] = given_or(&cells->temperature, cell, given[GIVEN_TEMPERATURE]);
    for (int i = 0; cells->parameters.data != NULL && i < conditions->parameter_count; i++) {
        given[conditions->parameters[i]] = *decader_array_item(&cells->parameters, cell, i);
    }
    expression_evaluate(&mechanism->graph, reactor->start_node_count, given, reactor->values);
    for (int i = 0; i < mechanism->variable_count; i++) {
        y[i] = reactor->values[mechanism->species[mechanism->variables[i]].value];
    }
}

static const char *load(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                        double *y) {
    kpp_system *system = user;
    if ((lanes != 1 && !is_cell_width(lanes)) || lane < 0 || lane >= lanes) {
        return "cells are loaded into 1, 4 or 8 lanes";
    }
    system_catch_up(system);
    if (cells->state.data == NULL && system->owner != NULL) {
        find_start(system->owner, cells, cell, y);
        return NULL;
    }
    if (!check_conditions(system, cells, cell) || !load_state(system, cells, cell, y)) {
        return system->refusal.message;
    }
    workspace *work = workspace_of(system, lanes);
    const double frozen_time = given_or(&cells->frozen_time, cell, system->conditions.frozen_time);
    const bool loaded = load_rates(system, work, lane, cells, cell);
    if (lanes == 1) {
        system_freeze_time(system, frozen_time);
        system->temperature = given_or(&cells->temperature, cell, system->conditions.temperature);
    } else {
        workspace_freeze_lane(work, lane, frozen_time);
        compiled_update(system->compiled, work, 1);
    }
    return loaded ? NULL : system->refusal.message;
}

static void store(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                  const double *y) {
    const kpp_system *system = user;
    double *to = decader_array_item(&cells->state, cell, 0);
    (void)lanes;
    (void)lane;
    for (int i = 0; i < system->tables->mechanism->variable_count; i++) {
        to[i * cells->state.item_stride] = y[i];
    }
}

static int run_lanes(void *user, int task, int lanes, const double *t, const double *y,
                     double *out) {
    if (!is_cell_width(lanes)) {
        return -1;
    }
    workspace_run(workspace_of(user, lanes), task, t, y, out);
    return 0;
}

static int rhs(void *user, int lanes, const double *t, const double *y, double *out) {
    return run_lanes(user, TASK_RHS, lanes, t, y, out);
}

static int jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    return run_lanes(user, TASK_JACOBIAN, lanes, t, y, out);
}

static double next_breakpoint(void *user, int lanes, int lane, double t) {
    return system_next_breakpoint(user, workspace_of(user, lanes), lane, t);
}

static void *replicate(void *user, void *earlier) {
    kpp_system *original = user;
    system_catch_up(original);
    kpp_system *replica = earlier != NULL
                              ? earlier
                              : system_create(original->tables, original->compiled, original->set);
    if (replica != NULL) {
        conditions_copy(&replica->conditions, &original->conditions, original->tables->mechanism);
        system_apply_conditions(replica);
    }
    return replica;
}

static void release(void *replica) {
    system_destroy(replica);
}

const decader_cell_callbacks kpp_cell_callbacks = {
    .size = sizeof(decader_cell_callbacks),
    .load = load,
    .store = store,
    .rhs = rhs,
    .jacobian = jacobian,
    .replicate = replicate,
    .release = release,
    .next_breakpoint = next_breakpoint,
};
