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
    {.name = "stirred", .is_stirred = true},
    {.name = "stirred-isothermal", .holds_temperature = true, .is_stirred = true},
    {.name = "constant-density-enthalpy", .holds_density = true},
};
enum { TYPE_COUNT = sizeof types / sizeof *types };

/* A history takes the place of either of the first two types. */
static const gas_type pressure_history = {.has_history = true};
static const gas_type volume_history = {
    .holds_density = true, .holds_energy = true, .has_history = true};

typedef struct gas_reactor {
    gas_tables tables;
    const gas_type *type; /* as it was set */
    gas_history history;
    series_point *points; /* room for a history that the host sets */
    int point_capacity;
    const double *invariants; /* the elements, the moles, the temperature */
    int element_count;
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
    gas->type = &types[0];
    gas->history = mechanism->gas->history;
    gas->invariants = reactor->problem.invariants;
    gas->element_count = reactor->problem.invariant_count - 1;
    reactor->given[GIVEN_TEMPERATURE] = mechanism->settings[SETTING_TEMP];
    for (int i = 0; i < mechanism->variable_count; i++) {
        reactor->given[GIVEN_FIRST_SPECIES + i] = fractions != NULL ? fractions[i] : 0;
    }
    return true;
}

static bool follows_pressure(const gas_reactor *gas) {
    return gas->history.series.count > 0 && !gas->history.is_volume;
}

/* Where a register has more lanes than a workspace, that goes to the instruction set before. */
static void equip(evaluator *base) {
    static const kernel_set *const builds[][2] = {EACH_ISA(LIST_KERNELS)};
    gas_evaluator *self = (gas_evaluator *)base;
    const decader_reactor *reactor = base->reactor;
    const gas_reactor *gas = reactor->self;
    const gas_tables *tables = &gas->tables;
    const double pressure = follows_pressure(gas) ? gas->history.series.points[0].value
                                                  : reactor->mechanism->gas->start_pressure;
    const int unknowns = reactor->problem.unknowns;
    self->type = gas->type;
    self->residence_time = NAN;
    self->pressure = pressure > 0 ? pressure : GAS_ATMOSPHERE;
    for (int i = 0; i < WORKSPACE_COUNT; i++) {
        gas_workspace *work = &self->workspaces[i];
        const int lanes = workspace_lanes(i);
        const kernel_set *kernels = builds[reactor->set][lanes > 1];
        kernels = kernels->lanes > lanes ? builds[reactor->set - 1][1] : kernels;
        work->base = (workspace){.kernels = *kernels,
                                 .condition_count = ITEM_K + K_INFLOW + unknowns,
                                 .variant = self->type};
        work->tables = tables;
        work->history = &gas->history;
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

/* The elements of a stirred gas tend to the inflow's, whatever they start from. */
static void apply_type(decader_reactor *reactor) {
    const gas_reactor *gas = reactor->self;
    const bool has_history = gas->history.series.count > 0;
    const gas_type *type = !has_history             ? gas->type
                           : gas->history.is_volume ? &volume_history
                                                    : &pressure_history;
    const int skipped = type->is_stirred ? gas->element_count : 0;
    evaluator_of(reactor)->type = type;
    reactor->problem.invariants = gas->invariants + (ptrdiff_t)skipped * reactor->problem.unknowns;
    reactor->problem.invariant_count = gas->element_count - skipped + 1 + type->holds_temperature;
    reactor->has_breakpoints = has_history;
    evaluator_describe(reactor);
}

static decader_status settle(decader_reactor *reactor) {
    apply_type(reactor);
    gas_evaluator *self = evaluator_of(reactor);
    memcpy(reactor->start, reactor->given + GIVEN_FIRST_SPECIES,
           reactor->mechanism->variable_count * sizeof(double));
    return gas_settle(self, evaluator_change(&self->base), 0, -INFINITY,
                      reactor->given[GIVEN_TEMPERATURE], self->pressure, reactor->start);
}

/* The conditions may be incomplete until the problem is asked for. */
static void update(decader_reactor *reactor) {
    settle(reactor);
}

/* The multipliers and the history are shared. */
static void replicate(evaluator *copy, const evaluator *original) {
    gas_evaluator *self = (gas_evaluator *)copy;
    const gas_evaluator *from = (const gas_evaluator *)original;
    self->type = from->type;
    self->pressure = from->pressure;
    self->residence_time = from->residence_time;
    workspace_follow(evaluator_change(copy), original->workspaces[ONE_CELL]);
}

static bool follows_time(const workspace *work, int lane) {
    (void)lane;
    return ((const gas_type *)work->variant)->has_history;
}

static double next_breakpoint(evaluator *self, const workspace *work, int lane, double t) {
    (void)self;
    (void)lane;
    return series_next_corner(&((const gas_workspace *)work)->history->series, t);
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

static decader_status check_type(decader_reactor *reactor) {
    const gas_reactor *gas = reactor->self;
    const gas_evaluator *self = evaluator_of(reactor);
    if (gas->history.series.count > 0 && gas->type > &types[1]) {
        return reactor_reject(
            reactor, "a gas that follows a history is closed and adiabatic, so it cannot be %s",
            gas->type->name);
    }
    if (follows_pressure(gas) &&
        fabs(self->pressure / gas->history.series.points[0].value - 1) > 1e-9) {
        return reactor_reject(reactor,
                              "the pressure is set to %g Pa, but its history starts at %g Pa",
                              self->pressure, gas->history.series.points[0].value);
    }
    if (gas->type->is_stirred == (bool)isnan(self->residence_time)) {
        return reactor_reject(reactor, gas->type->is_stirred
                                           ? "a stirred reactor needs a residence time"
                                           : "a residence time applies only to a stirred reactor");
    }
    return DECADER_OK;
}

static decader_status check_problem(decader_reactor *reactor) {
    if (check_type(reactor) != DECADER_OK) {
        return DECADER_BAD_INPUT;
    }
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
                   gas_density(reactor->evaluator->workspaces[ONE_CELL], 0, 0, y) > 0
               ? DECADER_OK
               : reactor_reject(reactor,
                                "a gas needs a temperature and a density that are above 0");
}

static void transform(const decader_reactor *reactor, double t, const double *y, double *weights) {
    const gas_workspace *work = &evaluator_of(reactor)->workspaces[ONE_CELL];
    const gas_type *type = work->base.variant;
    const int count = reactor->mechanism->variable_count;
    const double volume = 1 / gas_density(&work->base, 0, t, y);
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
    .source_names = {[SOURCE_EMISSION] = "inflow", [SOURCE_DILUTION] = "outflow"},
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
    .follows_time = follows_time,
    .next_breakpoint = next_breakpoint,
};

decader_status decader_reactor_set_type(decader_reactor *reactor, const char *type) {
    REACTOR_ENTRY(reactor, &gas_kind, "a reactor type");
    if (type == NULL) {
        return reactor_reject(reactor, "the type must not be NULL");
    }
    for (int i = 0; i < TYPE_COUNT; i++) {
        if (strcmp(type, types[i].name) == 0) {
            ((gas_reactor *)reactor->self)->type = &types[i];
            evaluator_of(reactor)->residence_time =
                types[i].is_stirred ? evaluator_of(reactor)->residence_time : NAN;
            update(reactor);
            return DECADER_OK;
        }
    }
    reactor_reject(reactor, "the reactor must be");
    for (int i = 0; i < TYPE_COUNT; i++) {
        failure_append(&reactor->failure, "%s %s",
                       i == 0               ? ""
                       : i < TYPE_COUNT - 1 ? ","
                                            : " or",
                       types[i].name);
    }
    failure_append(&reactor->failure, ", not '%s'", type);
    return DECADER_BAD_INPUT;
}

decader_status decader_reactor_set_residence_time(decader_reactor *reactor, double seconds) {
    REACTOR_ENTRY(reactor, &gas_kind, "a residence time");
    if (!(seconds > 0 && isnormal(seconds))) {
        return reactor_reject(reactor, "the residence time must be above 0 s, not %g", seconds);
    }
    evaluator_of(reactor)->residence_time = seconds;
    update(reactor);
    return DECADER_OK;
}

static decader_status check_history(decader_reactor *reactor, const char *quantity, int count,
                                    const double *times, const double *values) {
    if (quantity == NULL ||
        (strcmp(quantity, "volume") != 0 && strcmp(quantity, "pressure") != 0)) {
        return reactor_reject(reactor, "a history is of the volume or the pressure, not '%s'",
                              quantity != NULL ? quantity : "");
    }
    if (count < 0 || (count > 0 && (times == NULL || values == NULL))) {
        return reactor_reject(reactor,
                              "a history needs a count of at least 0, and its times and values");
    }
    for (int i = 0; i < count; i++) {
        if (!isfinite(times[i]) || (i > 0 && times[i] <= times[i - 1])) {
            return reactor_reject(
                reactor,
                "the times of a history must be finite and rise, but item %d (from 0) is %g", i,
                times[i]);
        }
        if (!(values[i] > 0 && isfinite(values[i]))) {
            return reactor_reject(reactor,
                                  "the %s must be finite and above 0, but item %d (from 0) is %g",
                                  quantity, i, values[i]);
        }
    }
    return DECADER_OK;
}

decader_status decader_reactor_set_history(decader_reactor *reactor, const char *quantity,
                                           int count, const double *times, const double *values) {
    REACTOR_ENTRY(reactor, &gas_kind, "a history");
    gas_reactor *gas = reactor->self;
    if (check_history(reactor, quantity, count, times, values) != DECADER_OK) {
        return DECADER_BAD_INPUT;
    }
    if (count > gas->point_capacity) {
        series_point *points = arena_take(&reactor->memory, count, sizeof *points);
        if (points == NULL) {
            return failure_no_memory(&reactor->failure);
        }
        gas->points = points;
        gas->point_capacity = count;
    }
    for (int i = 0; i < count; i++) {
        gas->points[i] = (series_point){times[i], values[i]};
    }
    gas->history =
        (gas_history){{.points = gas->points, .count = count}, strcmp(quantity, "volume") == 0};
    if (follows_pressure(gas)) {
        evaluator_of(reactor)->pressure = gas->history.series.points[0].value;
    }
    update(reactor);
    return DECADER_OK;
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

double decader_reactor_pressure_at(const decader_reactor *reactor, double t, const double *y) {
    WITHOUT_TRAPS;
    if (reactor_admit(reactor, &gas_kind, NULL) != DECADER_OK || y == NULL ||
        (isnan(t) && evaluator_of(reactor)->type->has_history)) {
        return NAN;
    }
    return gas_pressure(reactor->evaluator->workspaces[ONE_CELL], 0, t, y);
}

double decader_reactor_pressure(const decader_reactor *reactor, const double *y) {
    return decader_reactor_pressure_at(reactor, NAN, y);
}
