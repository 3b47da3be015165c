/* What a box refuses, and why. */
#include "reactors/box/box.h"

#include <math.h>

static bool lacks_temperature(const decader_reactor *reactor, unsigned uses) {
    return (uses & USES_HOST_TEMPERATURE) && isnan(reactor->given[GIVEN_TEMPERATURE]);
}

/* A factor that follows the time cannot be judged: the start time is the host's to choose. */
static const char *fault_of(const decader_reactor *reactor, int reaction, bool at_start) {
    const box_evaluator *self = (const box_evaluator *)reactor->evaluator;
    const workspace *work = self->base.workspaces[ONE_CELL];
    const rate_origin *origin = work->variant;
    const expression_node *nodes = reactor->mechanism->graph.nodes;
    const int factor = origin->factor_nodes[reaction];
    const unsigned uses = nodes[origin->nodes[reaction]].uses | nodes[factor].uses;
    if (uses & USES_HOST_RATE) {
        return "has no known formula, so the host must hand in the rate constants";
    }
    if (lacks_temperature(reactor, uses)) {
        return "needs a temperature (TEMP), and none was given";
    }
    if (at_start && !isfinite(self->values[origin->nodes[reaction]])) {
        return "is not finite";
    }
    const double value =
        work->conditions[self->tables->first_slot + origin->factors.slot_of_node[factor]];
    return at_start && !(uses & USES_TIME) && !isfinite(value) ? "is not finite at the start values"
                                                               : NULL;
}

static decader_status check_rates(decader_reactor *reactor, bool at_start) {
    for (int i = 0; i < model_process_count(reactor->mechanism); i++) {
        const model_reaction *reaction = &reactor->mechanism->reactions[i];
        const char *fault = fault_of(reactor, i, at_start);
        if (fault != NULL) {
            return reactor_reject(reactor, "%s: the rate of %s%s %s", reaction->place,
                                  i < reactor->mechanism->reaction_count ? "reaction " : "",
                                  reaction->label, fault);
        }
    }
    return DECADER_OK;
}

decader_status box_check_rates(decader_reactor *reactor) {
    return check_rates(reactor, false);
}

decader_status box_check_start(decader_reactor *reactor) {
    const decader_mechanism *mechanism = reactor->mechanism;
    for (int i = 0; i < mechanism->variable_count; i++) {
        const model_species *species = &mechanism->species[mechanism->variables[i]];
        if (!isfinite(reactor->start[i])) {
            return reactor_reject(
                reactor, "the start value of %s %s", species->name,
                lacks_temperature(reactor, mechanism->graph.nodes[species->value].uses)
                    ? "needs a temperature, and none was given"
                    : "is not finite");
        }
    }
    reactor->problem.rhs(reactor->evaluator, 0, reactor->start, reactor->scratch);
    return check_rates(reactor, false) == DECADER_OK ? check_rates(reactor, true)
                                                     : DECADER_BAD_INPUT;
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

decader_status box_find_parameters(const decader_mechanism *mechanism, int count,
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
