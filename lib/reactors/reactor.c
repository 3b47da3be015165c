/* The public functions of a reactor: they check their arguments and pass them to its kind. */
#include "reactors/reactor.h"

#include "analysis/default_tolerances.h"
#include "core/traps.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

static decader_status reject_call(decader_reactor *reactor, const char *what) {
    return failure_set(&reactor->failure, DECADER_BAD_INPUT, "%s does not apply to %s", what,
                       reactor->kind->name);
}

decader_status reactor_reject_null(decader_reactor *reactor, const char *what) {
    return failure_set(&reactor->failure, DECADER_BAD_INPUT, "%s must not be NULL", what);
}

static decader_status set_up(decader_reactor *reactor, const decader_mechanism *mechanism) {
    if (mechanism == NULL || !mechanism->usable) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the mechanism was not read without errors");
    }
    const char *cause = NULL;
    decader_status status = isa_choose(&reactor->set, &cause);
    if (status != DECADER_OK) {
        return failure_set(&reactor->failure, status, "%s", cause);
    }
    reactor->mechanism = mechanism;
    reactor->kind = mechanism->gas != NULL ? &gas_reactor_kind : &kpp_reactor_kind;
    status = reactor->kind->create(reactor);
    if (status != DECADER_OK) {
        return status;
    }
    return reactor->memory.failed ? failure_no_memory(&reactor->failure) : DECADER_OK;
}

decader_status decader_reactor_create(decader_reactor **reactor,
                                      const decader_mechanism *mechanism) {
    WITHOUT_TRAPS;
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
    if (reactor == NULL) {
        return;
    }
    if (reactor->self != NULL && reactor->kind->destroy != NULL) {
        reactor->kind->destroy(reactor);
    }
    arena_free(&reactor->memory);
    free(reactor->entries);
    free(reactor);
}

const char *decader_reactor_message(const decader_reactor *reactor) {
    return reactor != NULL ? reactor->failure.message : "out of memory";
}

decader_status decader_reactor_set_temperature(decader_reactor *reactor, double kelvin) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (!(kelvin > 0 && isfinite(kelvin))) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the temperature must be above 0 K, not %g", kelvin);
    }
    return reactor->kind->set_temperature(reactor, kelvin);
}

static decader_status reject_value(decader_reactor *reactor, const char *name) {
    return failure_set(&reactor->failure, DECADER_BAD_INPUT, "the value of %s must be finite",
                       name);
}

decader_status decader_reactor_set_species(decader_reactor *reactor, const char *name,
                                           double value) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    name = name != NULL ? name : "";
    const int species = names_find(&reactor->mechanism->species_names, word_of(name));
    if (species < 0) {
        return model_reject_species(reactor->mechanism, word_of(name), &reactor->failure);
    }
    return isfinite(value) ? reactor->kind->set_species(reactor, species, value)
                           : reject_value(reactor, name);
}

decader_status decader_reactor_set_start_state(decader_reactor *reactor, const double *species) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (species == NULL) {
        return reactor_reject_null(reactor, "the state");
    }
    for (int i = 0; i < reactor->mechanism->variable_count; i++) {
        if (!isfinite(species[i])) {
            return reject_value(reactor, decader_mechanism_species_name(reactor->mechanism, i));
        }
    }
    return reactor->kind->set_state(reactor, species);
}

const double *decader_reactor_start_state(const decader_reactor *reactor) {
    return reactor_is_ready(reactor) ? reactor->kind->start_state(reactor) : NULL;
}

decader_status decader_reactor_set_type(decader_reactor *reactor, const char *type) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->set_type == NULL) {
        return reject_call(reactor, "a reactor type");
    }
    return type != NULL ? reactor->kind->set_type(reactor, type)
                        : reactor_reject_null(reactor, "the type");
}

decader_status decader_reactor_set_pressure(decader_reactor *reactor, double pascal) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->set_pressure == NULL) {
        return reject_call(reactor, "a pressure");
    }
    if (!(pascal > 0 && isfinite(pascal))) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the pressure must be above 0 Pa, not %g", pascal);
    }
    return reactor->kind->set_pressure(reactor, pascal);
}

decader_status decader_reactor_set_composition(decader_reactor *reactor, const char *moles) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->set_composition == NULL) {
        return reject_call(reactor, "a composition");
    }
    return moles != NULL ? reactor->kind->set_composition(reactor, moles)
                         : reactor_reject_null(reactor, "the composition");
}

double decader_reactor_temperature(const decader_reactor *reactor, const double *y) {
    WITHOUT_TRAPS;
    return reactor_is_ready(reactor) && y != NULL ? reactor->kind->temperature(reactor, y) : NAN;
}

double decader_reactor_pressure(const decader_reactor *reactor, const double *y) {
    WITHOUT_TRAPS;
    const bool has_one = reactor_is_ready(reactor) && y != NULL && reactor->kind->pressure != NULL;
    return has_one ? reactor->kind->pressure(reactor, y) : NAN;
}

decader_status decader_reactor_set_rate_constants(decader_reactor *reactor,
                                                  const double *constants) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->set_rate_constants == NULL) {
        return reject_call(reactor, "a list of rate constants");
    }
    for (int i = 0; constants != NULL && i < reactor->mechanism->reaction_count; i++) {
        if (!isfinite(constants[i])) {
            return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                               "the rate constant of reaction %s must be finite",
                               reactor->mechanism->reactions[i].label);
        }
    }
    return reactor->kind->set_rate_constants(reactor, constants);
}

decader_status decader_reactor_rate_constants(decader_reactor *reactor, double t, const double *y,
                                              double *constants) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->rate_constants == NULL) {
        return reject_call(reactor, "a list of rate constants");
    }
    return y != NULL && constants != NULL
               ? reactor->kind->rate_constants(reactor, t, y, constants)
               : reactor_reject_null(reactor, "the state and the constants");
}

decader_status decader_reactor_select_parameters(decader_reactor *reactor, int count,
                                                 const char *const *names) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reactor->kind->select_parameters == NULL) {
        return count == 0 ? DECADER_OK : reject_call(reactor, "a list of parameters");
    }
    if (count < 0) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "the number of parameters must not be negative");
    }
    for (int i = 0; i < count; i++) {
        if (names == NULL || names[i] == NULL) {
            return reactor_reject_null(reactor, "the name of a parameter");
        }
    }
    return reactor->kind->select_parameters(reactor, count, names);
}

void decader_reactor_freeze_time(decader_reactor *reactor, double t) {
    WITHOUT_TRAPS;
    if (reactor_is_ready(reactor) && reactor->kind->freeze_time != NULL) {
        reactor->kind->freeze_time(reactor, t);
    }
}

decader_status decader_reactor_set_multiplier(decader_reactor *reactor, int reaction,
                                              double multiplier) {
    WITHOUT_TRAPS;
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    if (reaction < 0 || reaction >= reactor->mechanism->reaction_count) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "there is no reaction %d: the mechanism has %d, counted from 0",
                           reaction, reactor->mechanism->reaction_count);
    }
    if (!(multiplier >= 0 && isfinite(multiplier))) {
        return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                           "a multiplier must be finite and not negative, not %g", multiplier);
    }
    return reactor->kind->set_multiplier(reactor, reaction, multiplier);
}

decader_status decader_reactor_set_evaluation(decader_reactor *reactor, const char *choice) {
    WITHOUT_TRAPS;
    static const char *const names[] = {
        [KERNELS_AUTO] = "auto", [KERNELS_TABLES] = "tables", [KERNELS_COMPILED] = "compiled"};
    if (!reactor_is_ready(reactor)) {
        return reactor_readiness(reactor);
    }
    for (kernel_choice i = KERNELS_AUTO; choice != NULL && i <= KERNELS_COMPILED; i++) {
        if (strcmp(choice, names[i]) != 0) {
            continue;
        }
        if (reactor->kind->set_kernels != NULL) {
            return reactor->kind->set_kernels(reactor, i);
        }
        return i != KERNELS_COMPILED
                   ? DECADER_OK
                   : failure_set(&reactor->failure, DECADER_UNSUPPORTED,
                                 "%s has no compiled kernels", reactor->kind->name);
    }
    return failure_set(&reactor->failure, DECADER_BAD_INPUT,
                       "the evaluation must be auto, tables or compiled, not '%s'",
                       choice != NULL ? choice : "");
}

const char *decader_reactor_evaluation(const decader_reactor *reactor) {
    const bool has_choice = reactor_is_ready(reactor) && reactor->kind->ran_compiled != NULL;
    return has_choice && reactor->kind->ran_compiled(reactor) ? "compiled" : "tables";
}

const decader_problem *reactor_offer(const decader_reactor *reactor, const decader_problem *problem,
                                     offered_problem *offered) {
    offered->tolerances = default_tolerances_of(reactor->mechanism);
    offered->cells = problem->cells != NULL ? *problem->cells : (decader_cell_callbacks){0};
    offered->cells.size = sizeof offered->cells;
    offered->cells.default_tolerances = &offered->tolerances;
    offered->problem = *problem;
    offered->problem.cells = &offered->cells;
    return &offered->problem;
}

decader_status decader_reactor_problem(decader_reactor *reactor, const decader_problem **problem) {
    WITHOUT_TRAPS;
    if (problem == NULL) {
        return DECADER_BAD_INPUT;
    }
    *problem = NULL;
    const decader_status status = reactor_is_ready(reactor)
                                      ? reactor->kind->problem(reactor, problem)
                                      : reactor_readiness(reactor);
    *problem = status == DECADER_OK ? reactor_offer(reactor, *problem, &reactor->plain) : NULL;
    return status;
}
