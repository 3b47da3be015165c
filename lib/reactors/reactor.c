/* The public functions that every kind of reactor has. */
#include "analysis/default_tolerances.h"
#include "network/generated.h"
#include "reactors/box/box.h"
#include "reactors/gas/gas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool build(decader_reactor *reactor) {
    const int given_count = reactor_given_count(reactor->mechanism);
    const int unknowns = reactor->mechanism->variable_count + reactor->kind->extra_unknowns;
    reactor->problem.unknowns = unknowns;
    reactor->advice = default_tolerances_of(reactor->mechanism);
    reactor->given = arena_take(&reactor->memory, given_count, sizeof(double));
    reactor->start = arena_take(&reactor->memory, unknowns, sizeof(double));
    reactor->scratch = arena_take(&reactor->memory, unknowns, sizeof(double));
    for (int i = 0; reactor->given != NULL && i < given_count; i++) {
        reactor->given[i] = NAN;
    }
    if (reactor->memory.failed || !reactor->kind->create(reactor) || !rates_describe(reactor)) {
        return false;
    }
    generated_start(reactor->net, reactor->set);
    reactor->evaluator = evaluator_create(reactor);
    if (reactor->evaluator != NULL) {
        evaluator_describe(reactor);
        reactor->kind->update(reactor);
    }
    return reactor->evaluator != NULL;
}

static decader_status set_up(decader_reactor *reactor, const decader_mechanism *mechanism) {
    if (mechanism == NULL || !mechanism->usable) {
        return reactor_reject(reactor, "the mechanism was not read without errors");
    }
    const char *cause = NULL;
    const decader_status status = isa_choose(&reactor->set, &cause);
    if (status != DECADER_OK) {
        return failure_set(&reactor->failure, status, "%s", cause);
    }
    reactor->mechanism = mechanism;
    reactor->kind = mechanism->gas != NULL ? &gas_kind : &box_kind;
    return build(reactor) ? DECADER_OK : DECADER_NO_MEMORY;
}

decader_status decader_reactor_create(decader_reactor **reactor,
                                      const decader_mechanism *mechanism) {
    WITHOUT_TRAPS;
    if (reactor == NULL) {
        return DECADER_BAD_INPUT;
    }
    *reactor = calloc(1, sizeof **reactor);
    const decader_status status =
        *reactor != NULL ? set_up(*reactor, mechanism) : DECADER_NO_MEMORY;
    if (status == DECADER_NO_MEMORY) {
        decader_reactor_destroy(*reactor);
        *reactor = NULL;
    } else {
        (*reactor)->creation = status;
    }
    return status;
}

void decader_reactor_destroy(decader_reactor *reactor) {
    if (reactor == NULL) {
        return;
    }
    if (reactor->net != NULL) {
        generated_finish(reactor->net);
    }
    evaluator_destroy(reactor->evaluator);
    arena_free(&reactor->memory);
    free(reactor);
}

const char *decader_reactor_message(const decader_reactor *reactor) {
    return reactor != NULL ? reactor->failure.message : "out of memory";
}

static bool is_ready(const decader_reactor *reactor) {
    return reactor_admit(reactor, NULL, NULL) == DECADER_OK;
}

decader_status decader_reactor_set_temperature(decader_reactor *reactor, double kelvin) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (!(kelvin > 0 && isfinite(kelvin))) {
        return reactor_reject(reactor, "the temperature must be above 0 K, not %g", kelvin);
    }
    reactor->given[GIVEN_TEMPERATURE] = kelvin;
    reactor->kind->update(reactor);
    return DECADER_OK;
}

/* `declared` has the place of each value among the declared species. */
static decader_status give_species(decader_reactor *reactor, int count, const int *declared,
                                   const double *values) {
    for (int i = 0; i < count; i++) {
        if (!isfinite(values[i])) {
            return reactor_reject(reactor, "the value of %s must be finite",
                                  reactor->mechanism->species[declared[i]].name);
        }
    }
    for (int i = 0; i < count; i++) {
        reactor->given[GIVEN_FIRST_SPECIES + declared[i]] = values[i];
    }
    reactor->kind->update(reactor);
    return DECADER_OK;
}

decader_status decader_reactor_set_species(decader_reactor *reactor, const char *name,
                                           double value) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    const word wanted = word_of(name != NULL ? name : "");
    const int declared = names_find(&reactor->mechanism->species_names, wanted);
    return declared >= 0 ? give_species(reactor, 1, &declared, &value)
                         : model_reject_species(reactor->mechanism, wanted, &reactor->failure);
}

decader_status decader_reactor_set_start_state(decader_reactor *reactor, const double *species) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    const decader_mechanism *mechanism = reactor->mechanism;
    return species != NULL
               ? give_species(reactor, mechanism->variable_count, mechanism->variables, species)
               : reactor_reject(reactor, "the state must not be NULL");
}

const double *decader_reactor_start_state(const decader_reactor *reactor) {
    return is_ready(reactor) ? reactor->start : NULL;
}

double decader_reactor_temperature(const decader_reactor *reactor, const double *y) {
    WITHOUT_TRAPS;
    return is_ready(reactor) && y != NULL ? reactor->kind->temperature(reactor, y) : NAN;
}

decader_status decader_reactor_set_multiplier(decader_reactor *reactor, int reaction,
                                              double multiplier) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (reaction < 0 || reaction >= reactor->mechanism->reaction_count) {
        return reactor_reject(reactor,
                              "there is no reaction %d: the mechanism has %d, counted from 0",
                              reaction, reactor->mechanism->reaction_count);
    }
    if (!(multiplier >= 0 && isfinite(multiplier))) {
        return reactor_reject(reactor, "a multiplier must be finite and not negative, not %g",
                              multiplier);
    }
    reactor->kind->set_multiplier(reactor, reaction, multiplier);
    return DECADER_OK;
}

/* A batch fills one register with cells, or two where its factors are in single precision. */
static decader_status compile_kernels(decader_reactor *reactor) {
    const int unusual = FIRST_CELLS + (reactor->set == ISA_AVX512 ? 0 : 2);
    decader_status status = DECADER_OK;
    for (int i = 0; i < WORKSPACE_COUNT && status == DECADER_OK; i++) {
        if (i != unusual) {
            status = generated_require(reactor->net, &reactor->evaluator->workspaces[i]->sums,
                                       &reactor->failure);
        }
    }
    return status;
}

decader_status decader_reactor_set_evaluation(decader_reactor *reactor, const char *choice) {
    static const char *const names[] = {
        [KERNELS_AUTO] = "auto", [KERNELS_TABLES] = "tables", [KERNELS_COMPILED] = "compiled"};
    REACTOR_ENTRY(reactor, NULL, NULL);
    for (kernel_choice i = KERNELS_AUTO; choice != NULL && i <= KERNELS_COMPILED; i++) {
        if (strcmp(choice, names[i]) == 0) {
            const decader_status status =
                i == KERNELS_COMPILED ? compile_kernels(reactor) : DECADER_OK;
            reactor->net->choice = status == DECADER_OK ? i : reactor->net->choice;
            evaluator_refresh(reactor->evaluator);
            return status;
        }
    }
    return reactor_reject(reactor, "the evaluation must be auto, tables or compiled, not '%s'",
                          choice != NULL ? choice : "");
}

const char *decader_reactor_evaluation(const decader_reactor *reactor) {
    return is_ready(reactor) && atomic_load(&reactor->ran_generated) ? "compiled" : "tables";
}

decader_status decader_reactor_problem(decader_reactor *reactor, const decader_problem **problem) {
    if (problem == NULL) {
        return DECADER_BAD_INPUT;
    }
    *problem = NULL;
    REACTOR_ENTRY(reactor, NULL, NULL);
    const decader_status status = reactor->kind->check_problem(reactor);
    if (status == DECADER_OK) {
        evaluator_refresh(reactor->evaluator);
        *problem = &reactor->problem;
    }
    return status;
}

decader_status decader_reactor_exact_problem(decader_reactor *reactor,
                                             const decader_problem **problem,
                                             const decader_parameter_jacobian **parameters) {
    REACTOR_ENTRY(reactor, NULL, NULL);
    if (problem == NULL || parameters == NULL) {
        return reactor_reject(reactor, "the problem and the parameters must not be NULL");
    }
    decader_status status = decader_reactor_problem(reactor, problem);
    if (status == DECADER_OK && reactor->kind->make_exact != NULL) {
        *problem = reactor->kind->make_exact(reactor);
        status = *problem != NULL ? DECADER_OK : failure_no_memory(&reactor->failure);
    }
    *parameters = status == DECADER_OK ? &reactor->parameters : NULL;
    return status;
}
