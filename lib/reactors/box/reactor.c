/* The kind of reactor for KPP mechanisms: rate formulas at one temperature, and start values. */
#include "reactors/box/reactor.h"

#include "network/invariants.h"
#include "reactors/reactor.h"

#include <math.h>
#include <string.h>

static void update_start(kpp_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->tables.mechanism;
    expression_evaluate(&mechanism->graph, reactor->start_node_count, reactor->given,
                        reactor->values);
    for (int i = 0; i < mechanism->variable_count; i++) {
        reactor->start[i] = reactor->values[mechanism->species[mechanism->variables[i]].value];
    }
    reactor->given_changed = true;
}

static double given_temperature(const kpp_reactor *reactor) {
    const double given = reactor->given[GIVEN_TEMPERATURE];
    return isnan(given) ? reactor->tables.mechanism->settings[SETTING_TEMP] : given;
}

/* To be called after any change to the conditions. */
static void apply_conditions(kpp_reactor *reactor) {
    const expression_graph *graph = &reactor->tables.mechanism->graph;
    kpp_conditions *conditions = &reactor->system->conditions;
    if (reactor->given_changed) {
        expression_evaluate(graph, graph->count, reactor->given, conditions->values);
        conditions->temperature = given_temperature(reactor);
        reactor->given_changed = false;
    }
    conditions->version++;
    system_apply_conditions(reactor->system);
}

/* A cell that was loaded stays, unless the host has set something since. */
void system_catch_up(kpp_system *system) {
    if (system->owner != NULL && system->owner->given_changed) {
        apply_conditions(system->owner);
    }
}

static kpp_system *current_system(decader_reactor *handle) {
    kpp_system *system = ((kpp_reactor *)handle->self)->system;
    system_catch_up(system);
    return system;
}

static bool describe_species(decader_problem *problem, const decader_mechanism *mechanism,
                             arena *memory) {
    bool *passive = arena_take(memory, mechanism->variable_count, sizeof *passive);
    invariants found;
    if (passive == NULL || !invariants_find(&found, mechanism, memory)) {
        return false;
    }
    for (int i = 0; i < mechanism->variable_count; i++) {
        passive[i] = mechanism->species[mechanism->variables[i]].passive;
        problem->passive = passive[i] ? passive : problem->passive;
    }
    problem->invariants = found.rows;
    problem->invariant_count = found.count;
    return true;
}

static bool allocate(kpp_reactor *reactor, const decader_mechanism *mechanism, isa set,
                     arena *memory) {
    reactor->given = arena_take(memory, kpp_given_count(mechanism), sizeof(double));
    reactor->cell_given = arena_take(memory, kpp_given_count(mechanism), sizeof(double));
    reactor->values = arena_take(memory, mechanism->graph.count, sizeof(double));
    reactor->ranges = arena_take(memory, mechanism->graph.count, sizeof(value_range));
    reactor->start = arena_take(memory, mechanism->variable_count, sizeof(double));
    if (memory->failed ||
        !kinetics_build(&reactor->tables, mechanism, USUAL_WIDEST_GRADIENT, memory) ||
        !describe_species(&reactor->problem, mechanism, memory)) {
        return false;
    }
    compiled_start(&reactor->compiled, &reactor->tables, set);
    reactor->system = system_create(&reactor->tables, &reactor->compiled, set);
    return reactor->system != NULL &&
           sensitive_describe_parameters(&reactor->parameters, reactor->system, memory);
}

static decader_status create(decader_reactor *handle) {
    const decader_mechanism *mechanism = handle->mechanism;
    kpp_reactor *reactor = handle->self = arena_take(&handle->memory, 1, sizeof *reactor);
    if (reactor == NULL || !allocate(reactor, mechanism, handle->set, &handle->memory)) {
        return failure_no_memory(&handle->failure);
    }
    reactor->system->owner = reactor;
    handle->unknowns = mechanism->variable_count;
    for (int i = 0; i < kpp_given_count(mechanism); i++) {
        reactor->given[i] = NAN;
    }
    for (int i = 0; i < mechanism->species_count; i++) {
        if (mechanism->species[i].value >= reactor->start_node_count) {
            reactor->start_node_count = mechanism->species[i].value + 1;
        }
    }
    reactor->problem.size = sizeof(decader_problem);
    system_describe(reactor->system, &reactor->problem);
    update_start(reactor);
    return DECADER_OK;
}

static void destroy(decader_reactor *handle) {
    kpp_reactor *reactor = handle->self;
    sensitive_destroy(reactor->system != NULL ? reactor->system->exact : NULL);
    system_destroy(reactor->system);
    compiled_finish(&reactor->compiled);
}

static decader_status set_given(decader_reactor *handle, int given, double value) {
    kpp_reactor *reactor = handle->self;
    reactor->given[given] = value;
    update_start(reactor);
    return DECADER_OK;
}

static decader_status set_temperature(decader_reactor *handle, double kelvin) {
    return set_given(handle, GIVEN_TEMPERATURE, kelvin);
}

static decader_status set_species(decader_reactor *handle, int declared, double value) {
    return set_given(handle, GIVEN_FIRST_SPECIES + declared, value);
}

static decader_status set_state(decader_reactor *handle, const double *species) {
    kpp_reactor *reactor = handle->self;
    for (int i = 0; i < handle->unknowns; i++) {
        reactor->given[GIVEN_FIRST_SPECIES + handle->mechanism->variables[i]] = species[i];
    }
    update_start(reactor);
    return DECADER_OK;
}

static decader_status set_multiplier(decader_reactor *handle, int reaction, double multiplier) {
    kpp_reactor *reactor = handle->self;
    reactor->system->conditions.multipliers[reaction] = multiplier;
    apply_conditions(reactor);
    return DECADER_OK;
}

static decader_status set_rate_constants(decader_reactor *handle, const double *constants) {
    kpp_reactor *reactor = handle->self;
    kpp_conditions *conditions = &reactor->system->conditions;
    conditions->has_host_constants = constants != NULL;
    if (constants != NULL) {
        memcpy(conditions->host_constants, constants,
               handle->mechanism->reaction_count * sizeof *constants);
    }
    apply_conditions(reactor);
    return DECADER_OK;
}

static decader_status select_parameters(decader_reactor *handle, int count,
                                        const char *const *names) {
    kpp_conditions *conditions = &((kpp_reactor *)handle->self)->system->conditions;
    const decader_status status = kpp_find_parameters(handle->mechanism, count, names,
                                                      conditions->parameters, &handle->failure);
    if (status == DECADER_OK) {
        conditions->parameter_count = count;
        conditions->version++;
    }
    return status;
}

static void freeze_time(decader_reactor *handle, double t) {
    kpp_system *system = ((kpp_reactor *)handle->self)->system;
    system->conditions.frozen_time = t;
    system_freeze_time(system, t);
}

static decader_status set_kernels(decader_reactor *handle, kernel_choice choice) {
    kpp_reactor *reactor = handle->self;
    const decader_status status = compiled_choose(&reactor->compiled, choice, &handle->failure);
    compiled_update(&reactor->compiled, reactor->system->stages, WIDTH_COUNT);
    return status;
}

static bool ran_compiled(const decader_reactor *handle) {
    return atomic_load(&((kpp_reactor *)handle->self)->compiled.in_use);
}

static const double *start_state(const decader_reactor *handle) {
    return ((const kpp_reactor *)handle->self)->start;
}

static double temperature(const decader_reactor *handle, const double *y) {
    const kpp_reactor *reactor = handle->self;
    (void)y;
    return reactor->given_changed ? given_temperature(reactor) : reactor->system->temperature;
}

static decader_status get_problem(decader_reactor *handle, const decader_problem **problem) {
    kpp_reactor *reactor = handle->self;
    kpp_conditions *conditions = &reactor->system->conditions;
    apply_conditions(reactor);
    const decader_status status = kpp_check(reactor, &handle->failure);
    if (status == DECADER_OK) {
        signs_find_nonnegative(handle->mechanism, conditions->values,
                               conditions->has_host_constants ? conditions->host_constants : NULL,
                               reactor->ranges, conditions->nonnegative);
        compiled_update(&reactor->compiled, reactor->system->stages, WIDTH_COUNT);
        *problem = &reactor->problem;
    }
    return status;
}

static decader_status rate_constants(decader_reactor *handle, double t, const double *y,
                                     double *constants) {
    const decader_mechanism *mechanism = handle->mechanism;
    const kpp_conditions *conditions = &current_system(handle)->conditions;
    double *values = ((kpp_reactor *)handle->self)->values;
    t = isnan(conditions->frozen_time) ? t : conditions->frozen_time;
    for (int i = 0; i < mechanism->graph.count; i++) {
        values[i] = expression_varies(&mechanism->graph, i)
                        ? expression_value_at(&mechanism->graph, i, values, t, y)
                        : conditions->values[i];
    }
    for (int i = 0; i < mechanism->reaction_count; i++) {
        constants[i] = conditions->has_host_constants ? conditions->host_constants[i]
                                                      : values[mechanism->reactions[i].coefficient];
    }
    return kpp_check_sources(handle->self, &handle->failure);
}

static decader_status production(decader_reactor *handle, double t, const double *y,
                                 double *rates) {
    workspace_run(&current_system(handle)->stages[0], TASK_RHS, &t, y, rates);
    return kpp_check_sources(handle->self, &handle->failure);
}

static decader_status get_parameters(decader_reactor *handle,
                                     const decader_parameter_jacobian **parameters) {
    kpp_reactor *reactor = handle->self;
    current_system(handle);
    *parameters = &reactor->parameters;
    return kpp_check_sources(reactor, &handle->failure);
}

static decader_status make_exact(decader_reactor *handle, const decader_problem **problem) {
    *problem = sensitive_problem(*problem, current_system(handle));
    return *problem != NULL ? DECADER_OK : failure_no_memory(&handle->failure);
}

const reactor_kind kpp_reactor_kind = {
    .name = "a KPP mechanism",
    .create = create,
    .destroy = destroy,
    .set_temperature = set_temperature,
    .set_species = set_species,
    .set_state = set_state,
    .set_multiplier = set_multiplier,
    .set_rate_constants = set_rate_constants,
    .select_parameters = select_parameters,
    .freeze_time = freeze_time,
    .set_kernels = set_kernels,
    .ran_compiled = ran_compiled,
    .start_state = start_state,
    .temperature = temperature,
    .problem = get_problem,
    .rate_constants = rate_constants,
    .production = production,
    .parameters = get_parameters,
    .make_exact = make_exact,
};
