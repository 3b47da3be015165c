/* Between a host's temperature, pressure and mass fractions and the problem's unknowns. */
#include "rates/gas/constants.h"
#include "reactors/gas/gas.h"

#include <math.h>

/* Of the sum. A transport scheme undershoots by far less, so beyond this the input is wrong. */
static const double deepest_undershoot = 1e-3;

static decader_status refuse(gas_evaluator *self, const char *cause) {
    return failure_set(&self->base.refusal, DECADER_BAD_INPUT, "%s", cause);
}

static const double *extras_of(const workspace *work, const double *y) {
    return y + ((const gas_workspace *)work)->tables->net.species_count;
}

static double pressure_over_density(const workspace *work, const double *y) {
    return GAS_CONSTANT * extras_of(work, y)[GAS_TEMPERATURE] * extras_of(work, y)[GAS_MOLES];
}

/* The pressure over what is held. */
static double pressure_scale(const workspace *work, double t, const double *y) {
    const gas_type *type = work->variant;
    return (type->holds_density ? pressure_over_density(work, y) : 1) *
           (type->has_history ? gas_history_scale(((const gas_workspace *)work)->history, t) : 1);
}

double gas_pressure(const workspace *work, int lane, double t, const double *y) {
    return work->conditions[ITEM_HELD * work->lanes + lane] * pressure_scale(work, t, y);
}

double gas_density(const workspace *work, int lane, double t, const double *y) {
    return gas_pressure(work, lane, t, y) / pressure_over_density(work, y);
}

static decader_status normalise(gas_evaluator *self, double *y) {
    const decader_mechanism *mechanism = self->base.reactor->mechanism;
    const gas_constituent *species = self->workspaces[ONE_CELL].tables->coefficients.species;
    const int count = mechanism->variable_count;
    double sum = 0;
    int least = 0;
    for (int i = 0; i < count; i++) {
        sum += y[i] > 0 ? y[i] : 0;
        least = y[i] < y[least] ? i : least;
    }
    if (y[least] < -deepest_undershoot * sum) {
        return evaluator_refuse(&self->base, "mass fraction of",
                                decader_mechanism_species_name(mechanism, least), y[least]);
    }
    if (!isnormal(sum)) {
        return refuse(self, "the mass fractions must have a positive and finite sum");
    }
    double moles = 0;
    for (int i = 0; i < count; i++) {
        y[i] = y[i] > 0 ? y[i] / sum : 0;
        moles += y[i] * species[i].inverse_mass;
    }
    y[count + GAS_MOLES] = moles;
    return DECADER_OK;
}

static void set_inflow(const gas_evaluator *self, workspace *work, int lane, const double *y) {
    const gas_data *gas = self->base.reactor->mechanism->gas;
    const double temperature = extras_of(work, y)[GAS_TEMPERATURE];
    double *k = work->conditions + ITEM_K * work->lanes + lane;
    double enthalpy = 0;
    for (int i = 0; i < gas->species_count; i++) {
        const gas_species *species = &gas->species[i];
        enthalpy += y[i] > 0 ? y[i] / species->molar_mass * temperature *
                                   gas_species_thermo(species, temperature).enthalpy
                             : 0;
    }
    k[K_OUTFLOW * work->lanes] = 1 / self->residence_time;
    for (int i = 0; i < gas->species_count + GAS_EXTRA_UNKNOWNS; i++) {
        k[(K_INFLOW + i) * work->lanes] =
            (i == gas->species_count + GAS_TEMPERATURE ? enthalpy : y[i]) / self->residence_time;
    }
}

decader_status gas_settle(gas_evaluator *self, workspace *work, int lane, double t,
                          double temperature, double pressure, double *y) {
    const int count = self->base.reactor->mechanism->variable_count;
    y[count + GAS_TEMPERATURE] = temperature;
    y[count + GAS_MOLES] = NAN;
    const decader_status status = normalise(self, y);
    work->variant = self->type;
    work->conditions[ITEM_HELD * work->lanes + lane] = pressure / pressure_scale(work, t, y);
    work->condition_count =
        self->type->is_stirred ? ITEM_K + K_INFLOW + count + GAS_EXTRA_UNKNOWNS : ITEM_HELD + 1;
    if (self->type->is_stirred) {
        set_inflow(self, work, lane, y);
    }
    return status;
}

static bool writes_pressure(const gas_type *type, const decader_cells *cells) {
    return (type->holds_density || type->has_history) && cells->pressure.data != NULL;
}

decader_status gas_load(evaluator *base, workspace *work, int lane, const decader_cells *cells,
                        ptrdiff_t cell, double *y) {
    gas_evaluator *self = (gas_evaluator *)base;
    const double pressure = cell_value_or(&cells->pressure, cell, self->pressure);
    if (cells->rate_constants.data != NULL || cells->parameters.data != NULL) {
        return refuse(self, "a gas takes neither rate constants nor parameters");
    }
    if (cells->temperature.data == NULL || cells->state.data == NULL) {
        return refuse(self, "a gas needs the temperature and the state of each cell");
    }
    if (cells->count > 1 &&
        ((!self->type->holds_temperature && cells->temperature.cell_stride == 0) ||
         (writes_pressure(self->type, cells) && cells->pressure.cell_stride == 0))) {
        return refuse(self,
                      "a temperature or pressure that changes must not have a cell_stride of 0");
    }
    if (!(pressure > 0 && isfinite(pressure))) {
        return evaluator_refuse(base, "pressure", "", pressure);
    }
    /* A cell's own pressure is that at its own start. */
    const double t =
        cells->pressure.data != NULL ? cell_value_or(&cells->from, cell, -INFINITY) : -INFINITY;
    const gas_history *history = self->workspaces[ONE_CELL].history;
    if (self->type->has_history && !history->is_volume &&
        fabs(pressure / series_value(&history->series, t) - 1) > 1e-9) {
        return failure_set(&base->refusal, DECADER_BAD_INPUT,
                           "the pressure is %g Pa, but its history has %g Pa at the cell's start",
                           pressure, series_value(&history->series, t));
    }
    return gas_settle(self, work, lane, t, *decader_array_item(&cells->temperature, cell, 0),
                      pressure, y);
}

void gas_store(evaluator *base, const workspace *work, int lane, const decader_cells *cells,
               ptrdiff_t cell, const double *y) {
    const gas_type *type = work->variant;
    (void)base;
    if (!type->holds_temperature) {
        *decader_array_item(&cells->temperature, cell, 0) = extras_of(work, y)[GAS_TEMPERATURE];
    }
    if (writes_pressure(type, cells)) {
        *decader_array_item(&cells->pressure, cell, 0) =
            gas_pressure(work, lane, cell_value_or(&cells->to, cell, -INFINITY), y);
    }
}
