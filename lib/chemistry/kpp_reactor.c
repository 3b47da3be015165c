/* A mechanism at one temperature, with its start values: a decader_problem. */
#include "chemistry/kinetics.h"
#include "chemistry/reactor.h"
#include "chemistry/signs.h"

#include <math.h>
#include <stdlib.h>

typedef struct kpp_reactor {
    kinetics tables;
    const decader_mechanism *mechanism;
    isa set;
    decader_problem problem;
    double *given;
    double *values;       /* of the mechanism's constant nodes */
    int start_node_count; /* the nodes that start values can need */
    double *start;
    double *derivative;
    value_range *ranges;
    bool *nonnegative;
    failure *failure;
    double *multipliers;
} kpp_reactor;

static void update_start(kpp_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    expression_evaluate(&mechanism->graph, reactor->start_node_count, reactor->given,
                        reactor->values);
    for (int i = 0; i < mechanism->variable_count; i++) {
        reactor->start[i] = reactor->values[mechanism->species[mechanism->variables[i]].value];
    }
}

static void update_tables(kpp_reactor *reactor) {
    const expression_graph *graph = &reactor->mechanism->graph;
    expression_evaluate(graph, graph->count, reactor->given, reactor->values);
    kinetics_set_constants(&reactor->tables, reactor->mechanism, reactor->values);
    for (int i = 0; i < reactor->mechanism->reaction_count; i++) {
        if (reactor->tables.rate_of_reaction[i] > 0) {
            reactor->tables.entries[reactor->tables.rate_of_reaction[i] - 1].k *=
                reactor->multipliers[i];
        }
    }
    kinetics_describe(&reactor->tables, reactor->set, &reactor->problem);
}

static decader_status create(decader_reactor *handle) {
    const decader_mechanism *mechanism = handle->mechanism;
    arena *memory = &handle->memory;
    kpp_reactor *reactor = handle->self = arena_take(memory, 1, sizeof *reactor);
    if (reactor == NULL) {
        return failure_no_memory(&handle->failure);
    }
    handle->unknowns = mechanism->variable_count;
    reactor->failure = &handle->failure;
    reactor->set = handle->set;
    reactor->multipliers = arena_take(memory, mechanism->reaction_count, sizeof(double));
    const int given_count = GIVEN_FIRST_SPECIES + mechanism->species_count;
    reactor->mechanism = mechanism;
    reactor->given = arena_take(memory, given_count, sizeof(double));
    reactor->values = arena_take(memory, mechanism->graph.count, sizeof(double));
    reactor->ranges = arena_take(memory, mechanism->graph.count, sizeof(value_range));
    reactor->start = arena_take(memory, mechanism->variable_count, sizeof(double));
    reactor->derivative = arena_take(memory, mechanism->variable_count, sizeof(double));
    reactor->nonnegative = arena_take(memory, mechanism->variable_count, sizeof(bool));
    if (memory->failed || !kinetics_build(&reactor->tables, mechanism, memory)) {
        return failure_no_memory(reactor->failure);
    }
    for (int i = 0; i < given_count; i++) {
        reactor->given[i] = NAN;
    }
    for (int i = 0; i < mechanism->species_count; i++) {
        if (mechanism->species[i].value >= reactor->start_node_count) {
            reactor->start_node_count = mechanism->species[i].value + 1;
        }
    }
    for (int i = 0; i < mechanism->reaction_count; i++) {
        reactor->multipliers[i] = 1;
    }
    reactor->problem = (decader_problem){.size = sizeof(decader_problem),
                                         .unknowns = mechanism->variable_count,
                                         .nonnegative = reactor->nonnegative};
    update_start(reactor);
    update_tables(reactor);
    return DECADER_OK;
}

static bool lacks_temperature(const kpp_reactor *reactor, int node) {
    return (reactor->mechanism->graph.nodes[node].uses & USES_HOST_TEMPERATURE) &&
           isnan(reactor->given[GIVEN_TEMPERATURE]);
}

static decader_status check_start(kpp_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!isfinite(reactor->start[i])) {
            return failure_set(reactor->failure, DECADER_BAD_INPUT, "the start value of %s %s",
                               species->name,
                               lacks_temperature(reactor, species->value)
                                   ? "needs a temperature, and none was given"
                                   : "is not finite");
        }
    }
    return DECADER_OK;
}

/* A factor that follows the time cannot be judged here: the start time is the host's to choose. */
static const char *rate_fault(const kpp_reactor *reactor, const model_reaction *reaction) {
    const kinetics *tables = &reactor->tables;
    const double factor =
        tables->workspaces[0].slots[tables->factors.slot_of_node[reaction->factor]];
    const bool timed = reactor->mechanism->graph.nodes[reaction->factor].uses & USES_TIME;
    if (lacks_temperature(reactor, reaction->constant) ||
        lacks_temperature(reactor, reaction->factor)) {
        return "needs a temperature (TEMP), and none was given";
    }
    if (!isfinite(reactor->values[reaction->constant])) {
        return "is not finite";
    }
    return timed || isfinite(factor) ? NULL : "is not finite at the start values";
}

static decader_status check_rates(kpp_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    reactor->problem.rhs(&reactor->tables, 0, reactor->start, reactor->derivative);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        const char *fault =
            reactor->tables.rate_of_reaction[i] > 0 ? rate_fault(reactor, reaction) : NULL;
        if (fault != NULL) {
            return failure_set(reactor->failure, DECADER_BAD_INPUT,
                               "%s: the rate of reaction %s %s", reaction->place, reaction->label,
                               fault);
        }
    }
    return DECADER_OK;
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
    ((kpp_reactor *)handle->self)->multipliers[reaction] = multiplier;
    return DECADER_OK;
}

static const double *start_state(const decader_reactor *handle) {
    return ((const kpp_reactor *)handle->self)->start;
}

static double temperature(const decader_reactor *handle, const double *y) {
    const double given = ((const kpp_reactor *)handle->self)->given[GIVEN_TEMPERATURE];
    (void)y;
    return isnan(given) ? handle->mechanism->settings[SETTING_TEMP] : given;
}

static void freeze_time(decader_reactor *handle, double t) {
    kinetics_freeze_time(&((kpp_reactor *)handle->self)->tables, t);
}

static decader_status get_problem(decader_reactor *handle, const decader_problem **problem) {
    kpp_reactor *reactor = handle->self;
    decader_status status = check_start(reactor);
    if (status == DECADER_OK) {
        update_tables(reactor);
        status = check_rates(reactor);
    }
    if (status == DECADER_OK) {
        signs_find_nonnegative(reactor->mechanism, reactor->values, reactor->ranges,
                               reactor->nonnegative);
        *problem = &reactor->problem;
    }
    return status;
}

static decader_status production(decader_reactor *handle, double t, const double *y,
                                 double *rates) {
    kpp_reactor *reactor = handle->self;
    update_tables(reactor);
    reactor->problem.rhs(&reactor->tables, t, y, rates);
    return DECADER_OK;
}

static decader_status find_shares(decader_reactor *handle, double t, const double *y,
                                  const double *weights, double *shares) {
    kpp_reactor *reactor = handle->self;
    const kinetics *tables = &reactor->tables;
    production(handle, t, y, reactor->derivative);
    for (int i = 0; i < handle->mechanism->reaction_count; i++) {
        const model_reaction *reaction = &handle->mechanism->reactions[i];
        double weight = 0;
        for (int j = 0; j < reaction->change_count; j++) {
            weight += reaction->changes[j].amount * weights[reaction->changes[j].variable];
        }
        shares[i] =
            weight != 0 ? weight * tables->workspaces[0].rates[tables->rate_of_reaction[i]] : 0;
    }
    return DECADER_OK;
}

const reactor_kind kpp_reactor_kind = {
    .name = "a KPP mechanism",
    .create = create,
    .set_temperature = set_temperature,
    .set_species = set_species,
    .set_state = set_state,
    .set_multiplier = set_multiplier,
    .start_state = start_state,
    .temperature = temperature,
    .problem = get_problem,
    .production = production,
    .shares = find_shares,
    .freeze_time = freeze_time,
};
