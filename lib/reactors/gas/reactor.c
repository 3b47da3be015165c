/* The gas as a kind of reactor, and the public functions that only it has. */
#include "reactors/gas/composition.h"
#include "reactors/gas/fit_faults.h"
#include "reactors/gas/gas.h"

#include <math.h>
#include <string.h>

#define DECLARE_KERNELS(set) extern const kernel_set gas_##set##_scalar, gas_##set##_vector;
#define LIST_KERNELS(set) {&gas_##set##_scalar, &gas_##set##_vector},
EACH_ISA(DECLARE_KERNELS)

static const gas_type types[] = {
    {.name = "constant-pressure"},
    {.name = "constant-volume", .holds_density = true, .holds_energy = true},
    {.name = "isothermal", .holds_temperature = true},
    {.name = "constant-density-enthalpy", .holds_density = true},
};

typedef struct gas_reactor {
    gas_tables tables;
    int adiabatic_invariants;
} gas_reactor;

static gas_evaluator *evaluator_of(const decader_reactor *reactor) {
    return (gas_evaluator *)reactor->evaluator;
}

static bool create(decader_reactor *reactor) {
    reactor->advice.explain = gas_explain_fit_faults;
    reactor->advice.subject = reactor->mechanism;
    const decader_mechanism *mechanism = reactor->mechanism;
    const double *fractions = mechanism->gas->start_fractions;
    gas_reactor *gas = reactor->self = arena_take(&reactor->memory, 1, sizeof *gas);
    if (gas == NULL || !gas_tables_build(&gas->tables, mechanism, &reactor->memory) ||
        !gas_find_invariants(&reactor->problem, mechanism, &gas->tables, &reactor->memory)) {
        return false;
    }
    reactor->net = &gas->tables.net;
    gas->adiabatic_invariants = reactor->problem.invariant_count;
    reactor->given[GIVEN_TEMPERATURE] = mechanism->settings[SETTING_TEMP];
    for (int i = 0; i < mechanism->variable_count; i++) {
        reactor->given[GIVEN_FIRST_SPECIES + i] = fractions != NULL ? fractions[i] : 0;
    }
    return true;
}

/* Where a register has more lanes than a workspace, that goes to the instruction set before. */
static void equip(evaluator *base) {
    static const kernel_set *const builds[][2] = {EACH_ISA(LIST_KERNELS)};
    gas_evaluator *self = (gas_evaluator *)base;
    const decader_reactor *reactor = base->reactor;
    const gas_tables *tables = &((const gas_reactor *)reactor->self)->tables;
    const double pressure = reactor->mechanism->gas->start_pressure;
    const int unknowns = reactor->problem.unknowns;
    self->type = &types[0];
    self->pressure = pressure > 0 ? pressure : GAS_ATMOSPHERE;
    for (int i = 0; i < WORKSPACE_COUNT; i++) {
        gas_workspace *work = &self->workspaces[i];
        const int lanes = workspace_lanes(i);
        const kernel_set *kernels = builds[reactor->set][lanes > 1];
        kernels = kernels->lanes > lanes ? builds[reactor->set - 1][1] : kernels;
        work->base = (workspace){
            .kernels = *kernels, .condition_count = GAS_CONDITION_COUNT, .variant = self->type};
        work->tables = tables;
        gas_values_create(&work->values, &tables->coefficients, kernels->lanes, &base->memory);
        if (kernels->lanes < lanes) {
            work->state = arena_take(&base->memory, unknowns, kernels->lanes * sizeof(double));
            work->result =
                arena_take(&base->memory, i < FIRST_CELLS ? unknowns : tables->net.starts[unknowns],
                           kernels->lanes * sizeof(double));
        }
        base->workspaces[i] = &work->base;
    }
}

static decader_status settle(decader_reactor *reactor) {
    gas_evaluator *self = evaluator_of(reactor);
    memcpy(reactor->start, reactor->given + GIVEN_FIRST_SPECIES,
           reactor->mechanism->variable_count * sizeof(double));
    return gas_settle(self, evaluator_change(&self->base), 0, reactor->given[GIVEN_TEMPERATURE],
                      self->pressure, reactor->start);
}

/* The conditions may be incomplete until the problem is asked for. */
static void update(decader_reactor *reactor) {
    settle(reactor);
}

/* The tables, and with them the multipliers, are shared. */
static void replicate(evaluator *copy, const evaluator *original) {
    ((gas_evaluator *)copy)->type = ((const gas_evaluator *)original)->type;
    ((gas_evaluator *)copy)->pressure = ((const gas_evaluator *)original)->pressure;
    workspace_follow(evaluator_change(copy), original->workspaces[ONE_CELL]);
}

static void set_multiplier(decader_reactor *reactor, int reaction, double multiplier) {
    gas_tables *tables = &((gas_reactor *)reactor->self)->tables;
    const int channel = tables->channel_of_reaction[reaction];
    const gas_detail *detail = &tables->details[channel];
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        if (detail->reaction[direction] == reaction) {
            tables->channels[channel].factor[direction] = multiplier * detail->factor[direction];
        }
    }
}

static double temperature(const decader_reactor *reactor, const double *y) {
    return y[reactor->mechanism->variable_count + GAS_TEMPERATURE];
}

static decader_status check_problem(decader_reactor *reactor) {
    bool has_composition = false;
    for (int i = 0; i < reactor->mechanism->variable_count; i++) {
        has_composition |= reactor->given[GIVEN_FIRST_SPECIES + i] != 0;
    }
    if (!(reactor->given[GIVEN_TEMPERATURE] > 0)) {
        return reactor_reject(reactor, "a gas needs a temperature");
    }
    if (!has_composition) {
        return reactor_reject(reactor, "a gas needs a composition");
    }
    return settle(reactor) == DECADER_OK
               ? DECADER_OK
               : reactor_reject(reactor, "%s", reactor->evaluator->refusal.message);
}

static decader_status check_state(decader_reactor *reactor, const double *y) {
    return temperature(reactor, y) > 0 &&
                   gas_density(reactor->evaluator->workspaces[ONE_CELL], 0, y) > 0
               ? DECADER_OK
               : reactor_reject(reactor,
                                "a gas needs a temperature and a density that are above 0");
}

static void transform(const decader_reactor *reactor, const double *y, double *weights) {
    const gas_workspace *work = &evaluator_of(reactor)->workspaces[ONE_CELL];
    const gas_type *type = work->base.variant;
    const int count = reactor->mechanism->variable_count;
    const double volume = 1 / gas_density(&work->base, 0, y);
    double capacity = 0;
    for (int i = 0; i < count; i++) {
        capacity +=
            work->values.concentrations[i] * (work->values.heat_capacities[i] - type->holds_energy);
    }
    const double warming = type->holds_temperature ? 0 : temperature(reactor, y) / capacity;
    for (int i = 0; i < count; i++) {
        weights[i] = volume * work->tables->coefficients.species[i].molar_mass;
        weights[(1 + GAS_TEMPERATURE) * count + i] =
            warming * (type->holds_energy - work->values.enthalpies[i]);
        weights[(1 + GAS_MOLES) * count + i] = volume;
    }
}

const reactor_kind gas_kind = {
    .name = "a gas",
    .amount = "mass fraction of",
    .extra_unknowns = GAS_EXTRA_UNKNOWNS,
    .evaluator_size = sizeof(gas_evaluator),
    .create = create,
    .equip = equip,
    .update = update,
    .replicate = replicate,
    .set_multiplier = set_multiplier,
    .temperature = temperature,
    .check_problem = check_problem,
    .check_state = check_state,
    .transform = transform,
    .load = gas_load,
    .store = gas_store,
};

decader_status decader_reactor_set_type(decader_reactor *reactor, const char *type) {
    REACTOR_ENTRY(reactor, &gas_kind, "a reactor type");
    if (type == NULL) {
        return reactor_reject(reactor, "the type must not be NULL");
    }
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (strcmp(type, types[i].name) == 0) {
            evaluator_of(reactor)->type = &types[i];
            reactor->problem.invariant_count =
                ((gas_reactor *)reactor->self)->adiabatic_invariants + types[i].holds_temperature;
            update(reactor);
            return DECADER_OK;
        }
    }
    return reactor_reject(reactor, "the reactor must be %s, %s or %s, not '%s'", types[0].name,
                          types[1].name, types[2].name, type);
}

decader_status decader_reactor_set_pressure(decader_reactor *reactor, double pascal) {
    REACTOR_ENTRY(reactor, &gas_kind, "a pressure");
    if (!(pascal > 0 && isfinite(pascal))) {
        return reactor_reject(reactor, "the pressure must be above 0 Pa, not %g", pascal);
    }
    evaluator_of(reactor)->pressure = pascal;
    update(reactor);
    return DECADER_OK;
}

decader_status decader_reactor_set_composition(decader_reactor *reactor, const char *moles) {
    REACTOR_ENTRY(reactor, &gas_kind, "a composition");
    const gas_data *gas = reactor->mechanism->gas;
    double *amounts = reactor->scratch;
    const decader_status status =
        moles != NULL ? gas_read_composition(reactor->mechanism, moles, amounts, &reactor->failure)
                      : reactor_reject(reactor, "the composition must not be NULL");
    if (status != DECADER_OK) {
        return status;
    }
    double mass = 0;
    for (int i = 0; i < gas->species_count; i++) {
        amounts[i] *= gas->species[i].molar_mass;
        mass += amounts[i];
    }
    for (int i = 0; i < gas->species_count; i++) {
        reactor->given[GIVEN_FIRST_SPECIES + i] = amounts[i] / mass;
    }
    update(reactor);
    return DECADER_OK;
}

double decader_reactor_pressure(const decader_reactor *reactor, const double *y) {
    WITHOUT_TRAPS;
    return reactor_admit(reactor, &gas_kind, NULL) == DECADER_OK && y != NULL
               ? gas_pressure(reactor->evaluator->workspaces[ONE_CELL], 0, y)
               : NAN;
}
