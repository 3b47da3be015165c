/* Between a host's temperature, pressure and mass fractions and the problem's unknowns. */
#include "reactors/gas/evaluator.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Of the sum. A transport scheme undershoots by far less, so beyond this the input is wrong. */
static const double deepest_undershoot = 1e-3;

static const char *refuse_fraction(gas_evaluator *self, int species, const char *fault) {
    (void)snprintf(self->refusal, sizeof self->refusal, "the mass fraction of %.100s is %s",
                   decader_mechanism_species_name(self->mechanism, species), fault);
    return self->refusal;
}

const char *gas_evaluator_settle(gas_evaluator *self, double temperature, double *y) {
    const int count = self->tables->species_count;
    double sum = 0;
    int least = 0;
    for (int i = 0; i < count; i++) {
        if (!isfinite(y[i])) {
            return refuse_fraction(self, i, "not finite");
        }
        sum += y[i] > 0 ? y[i] : 0;
        least = y[i] < y[least] ? i : least;
    }
    if (y[least] < -deepest_undershoot * sum) {
        return refuse_fraction(self, least, "negative");
    }
    if (!isnormal(sum)) {
        return "the mass fractions must have a positive and finite sum";
    }
    double moles = 0;
    for (int i = 0; i < count; i++) {
        y[i] = y[i] > 0 ? y[i] / sum : 0;
        moles += y[i] * self->tables->species[i].inverse_mass;
    }
    y[count + GAS_TEMPERATURE] = temperature;
    y[count + GAS_MOLES] = moles;
    return NULL;
}

static double pressure_over_density(const gas_evaluator *self, const double *y) {
    const double *rest = y + self->tables->species_count;
    return GAS_CONSTANT * rest[GAS_TEMPERATURE] * rest[GAS_MOLES];
}

/* The pressure over what is held. */
static double pressure_scale(const gas_evaluator *self, const double *y) {
    return self->conditions.type == GAS_CONSTANT_VOLUME ? pressure_over_density(self, y) : 1;
}

double gas_evaluator_held(const gas_evaluator *self, double pressure, const double *y) {
    return pressure / pressure_scale(self, y);
}

double gas_evaluator_pressure(const gas_evaluator *self, double held, const double *y) {
    return held * pressure_scale(self, y);
}

void gas_evaluator_hold(gas_evaluator *self, double held) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
        self->conditions.held[lane] = held;
    }
}

double gas_evaluator_density(const gas_evaluator *self, const double *y) {
    return gas_evaluator_pressure(self, self->conditions.held[0], y) /
           pressure_over_density(self, y);
}

static bool writes_temperature(const gas_evaluator *self) {
    return self->conditions.type != GAS_ISOTHERMAL;
}

static bool writes_pressure(const gas_evaluator *self, const decader_cells *cells) {
    return self->conditions.type == GAS_CONSTANT_VOLUME && cells->pressure.data != NULL;
}

static const char *load(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                        double *y) {
    gas_evaluator *self = user;
    if (cells->rate_constants.data != NULL || cells->parameters.data != NULL) {
        return "a gas takes neither rate constants nor parameters";
    }
    if (cells->temperature.data == NULL) {
        return "a gas needs the temperature of each cell";
    }
    if (cells->count > 1 && ((writes_temperature(self) && cells->temperature.cell_stride == 0) ||
                             (writes_pressure(self, cells) && cells->pressure.cell_stride == 0))) {
        return "a temperature or pressure that changes must not have a cell_stride of 0";
    }
    const double temperature = *decader_array_item(&cells->temperature, cell, 0);
    const double pressure = cells->pressure.data != NULL
                                ? *decader_array_item(&cells->pressure, cell, 0)
                                : self->conditions.pressure;
    if (!(temperature > 0 && isfinite(temperature))) {
        return "the temperature must be finite and above 0 K";
    }
    if (!(pressure > 0 && isfinite(pressure))) {
        return "the pressure must be finite and above 0 Pa";
    }
    for (int i = 0; i < self->tables->species_count; i++) {
        y[i] = *decader_array_item(&cells->state, cell, i);
    }
    const char *refusal = gas_evaluator_settle(self, temperature, y);
    if (refusal == NULL && lanes == 1) {
        gas_evaluator_hold(self, gas_evaluator_held(self, pressure, y));
    } else if (refusal == NULL) {
        self->held_by_cells[lane] = gas_evaluator_held(self, pressure, y);
    }
    return refusal;
}

static void store(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                  const double *y) {
    const gas_evaluator *self = user;
    const int count = self->tables->species_count;
    for (int i = 0; i < count; i++) {
        *decader_array_item(&cells->state, cell, i) = y[i];
    }
    if (writes_temperature(self)) {
        *decader_array_item(&cells->temperature, cell, 0) = y[count + GAS_TEMPERATURE];
    }
    if (writes_pressure(self, cells)) {
        const double held = lanes == 1 ? self->conditions.held[0] : self->held_by_cells[lane];
        *decader_array_item(&cells->pressure, cell, 0) = gas_evaluator_pressure(self, held, y);
    }
}

static void release(void *replica) {
    gas_evaluator *self = replica;
    arena_free(&self->memory);
    free(self);
}

/* The tables, and with them the multipliers, are shared. */
static void *replicate(void *user, void *replica) {
    const gas_evaluator *original = user;
    gas_evaluator *self = replica;
    if (self == NULL) {
        self = calloc(1, sizeof *self);
        if (self == NULL) {
            return NULL;
        }
        self->mechanism = original->mechanism;
        self->tables = original->tables;
        self->compiled = original->compiled;
        self->set = original->set;
        if (!gas_evaluator_prepare(self, &self->memory)) {
            release(self);
            return NULL;
        }
    }
    self->conditions = original->conditions;
    gas_evaluator_update(self);
    return self;
}

const decader_cell_callbacks gas_cell_callbacks = {.size = sizeof gas_cell_callbacks,
                                                   .load = load,
                                                   .store = store,
                                                   .rhs = gas_cells_rhs,
                                                   .jacobian = gas_cells_jacobian,
                                                   .replicate = replicate,
                                                   .release = release};
