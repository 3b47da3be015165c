/* The reactor for an ideal gas. */
#include "core/traps.h"
#include "reactors/gas/composition.h"
#include "reactors/gas/evaluator.h"
#include "reactors/gas/guarantees.h"
#include "reactors/gas/parameters.h"
#include "reactors/reactor.h"

#include <math.h>
#include <string.h>

typedef struct gas_reactor {
    gas_tables tables;
    gas_compiled compiled;
    gas_evaluator evaluator;
    decader_problem problem;
    decader_parameter_jacobian parameters;
    int adiabatic_invariants;
    double temperature;
    double *fractions; /* as they were given */
    double *start;
    double *scratch; /* one item for each unknown */
} gas_reactor;

/* Brings the start state, and what the problem holds constant, up to date. Gives NULL, or what is
 * wrong with the mass fractions. */
static const char *settle(gas_reactor *reactor) {
    WITHOUT_TRAPS;
    gas_evaluator *evaluator = &reactor->evaluator;
    const int count = reactor->tables.species_count;
    memcpy(reactor->start, reactor->fractions, count * sizeof(double));
    reactor->start[count + GAS_TEMPERATURE] = reactor->temperature;
    reactor->start[count + GAS_MOLES] = NAN;
    const char *fault = gas_evaluator_settle(evaluator, reactor->temperature, reactor->start);
    gas_evaluator_hold(
        evaluator, gas_evaluator_held(evaluator, evaluator->conditions.pressure, reactor->start));
    return fault;
}

/* The conditions may be incomplete until the problem is asked for. */
static decader_status accept_change(gas_reactor *reactor) {
    settle(reactor);
    return DECADER_OK;
}

static bool build(gas_reactor *reactor, decader_reactor *handle) {
    const gas_data *gas = handle->mechanism->gas;
    arena *memory = &handle->memory;
    reactor->evaluator = (gas_evaluator){.mechanism = handle->mechanism,
                                         .tables = &reactor->tables,
                                         .compiled = &reactor->compiled,
                                         .set = handle->set};
    reactor->fractions = arena_take(memory, gas->species_count, sizeof(double));
    reactor->start = arena_take(memory, handle->unknowns, sizeof(double));
    reactor->scratch = arena_take(memory, handle->unknowns, sizeof(double));
    if (!gas_tables_build(&reactor->tables, handle->mechanism, memory) ||
        !gas_evaluator_prepare(&reactor->evaluator, memory)) {
        return false;
    }
    gas_compiled_start(&reactor->compiled, &reactor->tables, reactor->evaluator.kernels,
                       handle->set);
    gas_evaluator_describe(&reactor->evaluator, &reactor->problem);
    return gas_find_guarantees(&reactor->problem, gas, &reactor->tables, memory) &&
           gas_parameters_build(&reactor->parameters, &reactor->evaluator, memory);
}

static decader_status create(decader_reactor *handle) {
    WITHOUT_TRAPS;
    const gas_data *gas = handle->mechanism->gas;
    gas_reactor *reactor = arena_take(&handle->memory, 1, sizeof *reactor);
    handle->self = reactor;
    handle->unknowns = gas->species_count + GAS_EXTRA_UNKNOWNS;
    if (reactor == NULL || !build(reactor, handle)) {
        return failure_no_memory(&handle->failure);
    }
    reactor->adiabatic_invariants = reactor->problem.invariant_count;
    reactor->temperature = handle->mechanism->settings[SETTING_TEMP];
    reactor->evaluator.conditions.pressure =
        gas->start_pressure > 0 ? gas->start_pressure : GAS_ATMOSPHERE;
    if (gas->start_fractions != NULL) {
        memcpy(reactor->fractions, gas->start_fractions, gas->species_count * sizeof(double));
    }
    return accept_change(reactor);
}

static decader_status set_temperature(decader_reactor *handle, double kelvin) {
    gas_reactor *reactor = handle->self;
    reactor->temperature = kelvin;
    return accept_change(reactor);
}

static decader_status set_pressure(decader_reactor *handle, double pascal) {
    gas_reactor *reactor = handle->self;
    reactor->evaluator.conditions.pressure = pascal;
    return accept_change(reactor);
}

static decader_status set_species(decader_reactor *handle, int declared, double value) {
    gas_reactor *reactor = handle->self;
    reactor->fractions[declared] = value;
    return accept_change(reactor);
}

static decader_status set_state(decader_reactor *handle, const double *species) {
    gas_reactor *reactor = handle->self;
    memcpy(reactor->fractions, species, reactor->tables.species_count * sizeof *species);
    return accept_change(reactor);
}

static decader_status set_composition(decader_reactor *handle, const char *moles) {
    WITHOUT_TRAPS;
    gas_reactor *reactor = handle->self;
    const int count = reactor->tables.species_count;
    const decader_status status =
        gas_read_composition(handle->mechanism, moles, reactor->scratch, &handle->failure);
    if (status != DECADER_OK) {
        return status;
    }
    double mass = 0;
    for (int i = 0; i < count; i++) {
        reactor->scratch[i] *= reactor->tables.species[i].molar_mass;
        mass += reactor->scratch[i];
    }
    for (int i = 0; i < count; i++) {
        reactor->fractions[i] = reactor->scratch[i] / mass;
    }
    return accept_change(reactor);
}

static decader_status set_type(decader_reactor *handle, const char *type) {
    static const char *const names[] = {[GAS_CONSTANT_PRESSURE] = "constant-pressure",
                                        [GAS_CONSTANT_VOLUME] = "constant-volume",
                                        [GAS_ISOTHERMAL] = "isothermal"};
    gas_reactor *reactor = handle->self;
    for (gas_type i = GAS_CONSTANT_PRESSURE; i <= GAS_ISOTHERMAL; i++) {
        if (strcmp(type, names[i]) == 0) {
            reactor->evaluator.conditions.type = i;
            reactor->problem.invariant_count =
                reactor->adiabatic_invariants + (i == GAS_ISOTHERMAL);
            return accept_change(reactor);
        }
    }
    return failure_set(&handle->failure, DECADER_BAD_INPUT,
                       "the reactor must be %s, %s or %s, not '%s'", names[0], names[1], names[2],
                       type);
}

static decader_status set_multiplier(decader_reactor *handle, int reaction, double multiplier) {
    gas_tables_set_multiplier(&((gas_reactor *)handle->self)->tables, reaction, multiplier);
    return DECADER_OK;
}

static const double *start_state(const decader_reactor *handle) {
    return ((const gas_reactor *)handle->self)->start;
}

static double temperature_of(const decader_reactor *handle, const double *y) {
    return y[handle->unknowns - GAS_EXTRA_UNKNOWNS + GAS_TEMPERATURE];
}

static double pressure_of(const decader_reactor *handle, const double *y) {
    const gas_evaluator *evaluator = &((const gas_reactor *)handle->self)->evaluator;
    return gas_evaluator_pressure(evaluator, evaluator->conditions.held[0], y);
}

static bool has_composition(const gas_reactor *reactor) {
    for (int i = 0; i < reactor->tables.species_count; i++) {
        if (reactor->fractions[i] != 0) {
            return true;
        }
    }
    return false;
}

static decader_status get_problem(decader_reactor *handle, const decader_problem **problem) {
    WITHOUT_TRAPS;
    gas_reactor *reactor = handle->self;
    const char *fault = settle(reactor);
    if (!(reactor->temperature > 0)) {
        fault = "a gas needs a temperature";
    } else if (!has_composition(reactor)) {
        fault = "a gas needs a composition";
    }
    if (fault != NULL) {
        return failure_set(&handle->failure, DECADER_BAD_INPUT, "%s", fault);
    }
    *problem = &reactor->problem;
    return DECADER_OK;
}

static decader_status production(decader_reactor *handle, double t, const double *y,
                                 double *rates) {
    WITHOUT_TRAPS;
    gas_reactor *reactor = handle->self;
    if (!(temperature_of(handle, y) > 0 && gas_evaluator_density(&reactor->evaluator, y) > 0)) {
        return failure_set(&handle->failure, DECADER_BAD_INPUT,
                           "a gas needs a temperature and a density that are above 0");
    }
    reactor->problem.rhs(&reactor->evaluator, t, y, reactor->scratch);
    memcpy(rates, reactor->evaluator.workspaces[GAS_SCALAR].production,
           reactor->tables.species_count * sizeof *rates);
    return DECADER_OK;
}

static decader_status get_parameters(decader_reactor *handle,
                                     const decader_parameter_jacobian **parameters) {
    *parameters = &((gas_reactor *)handle->self)->parameters;
    return DECADER_OK;
}

static decader_status set_kernels(decader_reactor *handle, kernel_choice choice) {
    gas_reactor *reactor = handle->self;
    const decader_status status = gas_compiled_choose(&reactor->compiled, choice, &handle->failure);
    gas_evaluator_update(&reactor->evaluator);
    return status;
}

static bool ran_compiled(const decader_reactor *handle) {
    return atomic_load(&((gas_reactor *)handle->self)->compiled.in_use);
}

static void destroy(decader_reactor *handle) {
    gas_compiled_finish(&((gas_reactor *)handle->self)->compiled);
}

const reactor_kind gas_reactor_kind = {
    .name = "a gas",
    .create = create,
    .set_temperature = set_temperature,
    .set_species = set_species,
    .set_state = set_state,
    .set_multiplier = set_multiplier,
    .start_state = start_state,
    .temperature = temperature_of,
    .problem = get_problem,
    .production = production,
    .parameters = get_parameters,
    .destroy = destroy,
    .set_kernels = set_kernels,
    .ran_compiled = ran_compiled,
    .set_type = set_type,
    .set_pressure = set_pressure,
    .set_composition = set_composition,
    .pressure = pressure_of,
};
