/* What a KPP reactor refuses, and why. */
#include "reactors/box/reactor.h"

#include <math.h>

static unsigned uses_of(const kpp_reactor *reactor, int node) {
    return reactor->tables.mechanism->graph.nodes[node].uses;
}

static bool lacks_temperature(const kpp_reactor *reactor, unsigned uses) {
    return (uses & USES_HOST_TEMPERATURE) && isnan(reactor->given[GIVEN_TEMPERATURE]);
}

static decader_status check_start(const kpp_reactor *reactor, failure *record) {
    const decader_mechanism *mechanism = reactor->tables.mechanism;
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!isfinite(reactor->start[i])) {
            return failure_set(record, DECADER_BAD_INPUT, "the start value of %s %s", species->name,
                               lacks_temperature(reactor, uses_of(reactor, species->value))
                                   ? "needs a temperature, and none was given"
                                   : "is not finite");
        }
    }
    return DECADER_OK;
}

static const char *source_fault(const kpp_reactor *reactor, int reaction) {
    const rate_source *source = reactor->system->stages[0].source;
    const unsigned uses = uses_of(reactor, source->constant_nodes[reaction]) |
                          uses_of(reactor, source->factor_nodes[reaction]);
    if (uses & USES_HOST_RATE) {
        return "has no known formula, so the host must hand in the rate constants";
    }
    return lacks_temperature(reactor, uses) ? "needs a temperature (TEMP), and none was given"
                                            : NULL;
}

/* A factor that follows the time cannot be judged here: the start time is the host's to choose. */
static const char *value_fault(const kpp_reactor *reactor, int reaction) {
    const workspace *work = &reactor->system->stages[0];
    const int factor = work->source->factor_nodes[reaction];
    if (!isfinite(reactor->system->conditions.values[work->source->constant_nodes[reaction]])) {
        return "is not finite";
    }
    return (uses_of(reactor, factor) & USES_TIME) ||
                   isfinite(work->slots[work->source->factors.slot_of_node[factor]])
               ? NULL
               : "is not finite at the start values";
}

static decader_status check_rates(const kpp_reactor *reactor,
                                  const char *(*fault_of)(const kpp_reactor *, int),
                                  failure *record) {
    const decader_mechanism *mechanism = reactor->tables.mechanism;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        const model_reaction *reaction = &mechanism->reactions[i];
        const char *fault = fault_of(reactor, i);
        if (fault != NULL) {
            return failure_set(record, DECADER_BAD_INPUT, "%s: the rate of reaction %s %s",
                               reaction->place, reaction->label, fault);
        }
    }
    return DECADER_OK;
}

decader_status kpp_check_sources(const kpp_reactor *reactor, failure *record) {
    return check_rates(reactor, source_fault, record);
}

decader_status kpp_check(kpp_reactor *reactor, failure *record) {
    decader_status status = check_start(reactor, record);
    status = status == DECADER_OK ? kpp_check_sources(reactor, record) : status;
    if (status != DECADER_OK) {
        return status;
    }
    workspace_prepare(&reactor->system->stages[0], TASK_RHS, &(double){0}, reactor->start);
    return check_rates(reactor, value_fault, record);
}

/* -1 if there is none. */
static int given_of(const decader_mechanism *mechanism, word name) {
    const int species = names_find(&mechanism->species_names, name);
    const int defined = names_find(&mechanism->graph.parameter_names, name);
    if (species >= 0 && mechanism->species[species].fixed) {
        return GIVEN_FIRST_SPECIES + species;
    }
    return defined >= 0 ? mechanism->graph.parameters[defined].given : -1;
}

static decader_status reject_parameter(const decader_mechanism *mechanism, const char *name,
                                       failure *record) {
    suggestion search = {.wanted = word_of(name)};
    suggestion_consider_table(&search, &mechanism->graph.parameter_names);
    for (int i = 0; i < mechanism->species_count; i++) {
        if (mechanism->species[i].fixed) {
            suggestion_consider(&search, word_of(mechanism->species[i].name));
        }
    }
    failure_set(record, DECADER_BAD_INPUT,
                "'%s' is neither a fixed species nor a name that is defined as a number", name);
    if (search.best.length > 0) {
        failure_append(record, "; did you mean '%.*s'?", search.best.length, search.best.text);
    }
    return DECADER_BAD_INPUT;
}

decader_status kpp_find_parameters(const decader_mechanism *mechanism, int count,
                                   const char *const *names, int *given, failure *record) {
    for (int i = 0; i < count; i++) {
        const int found = given_of(mechanism, word_of(names[i]));
        if (found < 0) {
            return reject_parameter(mechanism, names[i], record);
        }
        for (int j = 0; j < i; j++) {
            if (word_equals(word_of(names[i]), word_of(names[j]))) {
                return failure_set(record, DECADER_BAD_INPUT, "the parameter '%s' is named twice",
                                   names[i]);
            }
        }
    }
    for (int i = 0; i < count; i++) {
        given[i] = given_of(mechanism, word_of(names[i]));
    }
    return DECADER_OK;
}
