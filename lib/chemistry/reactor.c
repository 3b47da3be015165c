/* A mechanism at one temperature, with its start values: a decader_problem. */
#include "chemistry/kinetics.h"
#include "chemistry/signs.h"
#include "core/failure.h"

#include <math.h>
#include <stdlib.h>

struct decader_reactor {
    kinetics tables;
    arena memory;
    const decader_mechanism *mechanism;
    decader_status creation;
    isa set;
    decader_problem problem;
    double *given;
    double *values;       /* of the mechanism's constant nodes */
    int start_node_count; /* the nodes that start values can need */
    double *start;
    double *derivative;
    value_range *ranges;
    bool *nonnegative;
    failure failure;
};

static decader_status readiness(const decader_reactor *reactor) {
    return reactor != NULL ? reactor->creation : DECADER_BAD_INPUT;
}

static void update_start(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    expression_evaluate(&mechanism->graph, reactor->start_node_count, reactor->given,
                        reactor->values);
    for (int i = 0; i < mechanism->variable_count; i++) {
        reactor->start[i] = reactor->values[mechanism->species[mechanism->variables[i]].value];
    }
}

static void update_tables(decader_reactor *reactor) {
    const expression_graph *graph = &reactor->mechanism->graph;
    expression_evaluate(graph, graph->count, reactor->given, reactor->values);
    kinetics_set_constants(&reactor->tables, reactor->mechanism, reactor->values);
    kinetics_describe(&reactor->tables, reactor->set, &reactor->problem);
}

static decader_status set_up(decader_reactor *reactor, const decader_mechanism *mechanism) {
    if (mechanism == NULL || !mechanism->usable) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the mechanism was not read without errors");
    }
    const char *cause = NULL;
    const decader_status status = isa_choose(&reactor->set, &cause);
    if (status != DECADER_OK) {
        return failure_set(&reactor->failure, status, "%s", cause);
    }
    arena *memory = &reactor->memory;
    const int given_count = GIVEN_FIRST_SPECIES + mechanism->species_count;
    reactor->mechanism = mechanism;
    reactor->given = arena_take(memory, given_count, sizeof(double));
    reactor->values = arena_take(memory, mechanism->graph.count, sizeof(double));
    reactor->ranges = arena_take(memory, mechanism->graph.count, sizeof(value_range));
    reactor->start = arena_take(memory, mechanism->variable_count, sizeof(double));
    reactor->derivative = arena_take(memory, mechanism->variable_count, sizeof(double));
    reactor->nonnegative = arena_take(memory, mechanism->variable_count, sizeof(bool));
    if (memory->failed || !kinetics_build(&reactor->tables, mechanism, memory)) {
        return failure_no_memory(&reactor->failure);
    }
    for (int i = 0; i < given_count; i++) {
        reactor->given[i] = NAN;
    }
    for (int i = 0; i < mechanism->species_count; i++) {
        if (mechanism->species[i].value >= reactor->start_node_count) {
            reactor->start_node_count = mechanism->species[i].value + 1;
        }
    }
    reactor->problem = (decader_problem){.size = sizeof(decader_problem),
                                         .unknowns = mechanism->variable_count,
                                         .nonnegative = reactor->nonnegative};
    update_start(reactor);
    update_tables(reactor);
    return DECADER_OK;
}

decader_status decader_reactor_create(decader_reactor **reactor,
                                      const decader_mechanism *mechanism) {
    if (reactor == NULL) {
        return DECADER_BAD_INPUT;
    }
    *reactor = calloc(1, sizeof **reactor);
    if (*reactor == NULL) {
        return DECADER_NO_MEMORY;
    }
    const decader_status status = set_up(*reactor, mechanism);
    (*reactor)->creation = status;
    if (status == DECADER_NO_MEMORY) {
        decader_reactor_destroy(*reactor);
        *reactor = NULL;
    }
    return status;
}

void decader_reactor_destroy(decader_reactor *reactor) {
    if (reactor != NULL) {
        arena_free(&reactor->memory);
        free(reactor);
    }
}

const char *decader_reactor_message(const decader_reactor *reactor) {
    return reactor != NULL ? reactor->failure.message : "out of memory";
}

decader_status decader_reactor_set_temperature(decader_reactor *reactor, double kelvin) {
    if (readiness(reactor) != DECADER_OK) {
        return readiness(reactor);
    }
    if (!(kelvin > 0 && isfinite(kelvin))) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the temperature must be above 0 K, not %g", kelvin);
    }
    reactor->given[GIVEN_TEMPERATURE] = kelvin;
    update_start(reactor);
    return DECADER_OK;
}

static decader_status reject_species(decader_reactor *reactor, const char *name) {
    suggestion search = {.wanted = word_of(name)};
    suggestion_consider_table(&search, &reactor->mechanism->species_names);
    if (search.best.length == 0) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the mechanism has no species '%s'", name);
    }
    return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                       "the mechanism has no species '%s'; did you mean '%.*s'?", name,
                       search.best.length, search.best.text);
}

decader_status decader_reactor_set_species(decader_reactor *reactor, const char *name,
                                           double value) {
    if (readiness(reactor) != DECADER_OK) {
        return readiness(reactor);
    }
    name = name != NULL ? name : "";
    const int species = names_find(&reactor->mechanism->species_names, word_of(name));
    if (species < 0) {
        return reject_species(reactor, name);
    }
    if (!isfinite(value)) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT, "the value of %s must be finite",
                           name);
    }
    reactor->given[GIVEN_FIRST_SPECIES + species] = value;
    update_start(reactor);
    return DECADER_OK;
}

const double *decader_reactor_start_state(const decader_reactor *reactor) {
    return readiness(reactor) == DECADER_OK ? reactor->start : NULL;
}

void decader_reactor_freeze_time(decader_reactor *reactor, double t) {
    if (readiness(reactor) == DECADER_OK) {
        kinetics_freeze_time(&reactor->tables, t);
    }
}

static bool lacks_temperature(const decader_reactor *reactor, int node) {
    return (reactor->mechanism->graph.nodes[node].uses & USES_HOST_TEMPERATURE) &&
           isnan(reactor->given[GIVEN_TEMPERATURE]);
}

static decader_status check_start(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!isfinite(reactor->start[i])) {
            return failure_set(&reactor->failure, DECADER_BAD_INPUT, "the start value of %s %s",
                               species->name,
                               lacks_temperature(reactor, species->value)
                                   ? "needs a temperature, and none was given"
                                   : "is not finite");
        }
    }
    return DECADER_OK;
}

/* A factor that follows the time cannot be judged here: the start time is the host's to choose. */
static const char *rate_fault(const decader_reactor *reactor, const model_reaction *reaction) {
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

static decader_status check_rates(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    reactor->problem.rhs(&reactor->tables, 0, reactor->start, reactor->derivative);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        const char *fault =
            reactor->tables.rate_of_reaction[i] > 0 ? rate_fault(reactor, reaction) : NULL;
        if (fault != NULL) {
            return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                               "%s: the rate of reaction %s %s", reaction->place, reaction->label,
                               fault);
        }
    }
    return DECADER_OK;
}

decader_status decader_reactor_problem(decader_reactor *reactor, const decader_problem **problem) {
    if (problem == NULL) {
        return DECADER_BAD_INPUT;
    }
    *problem = NULL;
    decader_status status = readiness(reactor);
    if (status == DECADER_OK) {
        status = check_start(reactor);
    }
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

int decader_reactor_dominant_reaction(decader_reactor *reactor, double t, const double *y,
                                      int species) {
    if (readiness(reactor) != DECADER_OK || y == NULL) {
        return -1;
    }
    kinetics *tables = &reactor->tables;
    reactor->problem.rhs(tables, t, y, reactor->derivative);
    int dominant = -1;
    double fastest = 0;
    for (int i = 0; i < reactor->mechanism->reaction_count; i++) {
        const double change = model_change_of(&reactor->mechanism->reactions[i], species);
        const double rate = tables->workspaces[0].rates[tables->rate_of_reaction[i]];
        const double speed = isnan(rate) ? INFINITY : fabs(change * rate);
        if (change != 0 && speed > fastest) {
            dominant = i;
            fastest = speed;
        }
    }
    return dominant;
}
