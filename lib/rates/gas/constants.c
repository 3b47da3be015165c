#include "rates/gas/constants.h"

#include "rates/gas/laws_kernel.h"

gas_thermo gas_fit_thermo(const gas_fit *fit, double temperature) {
    const double *a = fit->a;
    const double u = 1 / temperature;
    const double ln = log(temperature);
    gas_thermo thermo = {(a[0] * u + a[1]) * u + a[2], (a[1] * ln + a[7] - a[0] * u) * u + a[2],
                         a[2] * ln + a[8] - (a[0] * u / 2 + a[1]) * u};
    double power = 1;
    for (int n = 1; n <= 4; n++) {
        power *= temperature;
        thermo.heat_capacity += a[2 + n] * power;
        thermo.enthalpy += a[2 + n] * power / (n + 1);
        thermo.entropy += a[2 + n] * power / n;
    }
    return thermo;
}

gas_thermo gas_species_thermo(const gas_species *species, double temperature) {
    const gas_fit *fit = species->fits;
    const gas_fit *last = fit + species->fit_count - 1;
    while (fit < last &&
           (temperature > fit[1].low || (temperature == fit[1].low && fit[1].owns_low))) {
        fit++;
    }
    return gas_fit_thermo(fit, temperature);
}

/* The entropy is taken at a concentration of 1, so that ln Kc is the change of s/R - h/RT. */
static void add_side(gas_thermo *change, const gas_data *gas, model_terms side, double sign,
                     double temperature) {
    for (int i = 0; i < side.count; i++) {
        const gas_species *species = &gas->species[side.items[i].index];
        const gas_thermo thermo = gas_species_thermo(species, temperature);
        const double amount = sign * side.items[i].amount;
        change->enthalpy += amount * thermo.enthalpy;
        change->entropy += amount * (thermo.entropy -
                                     log(GAS_CONSTANT * temperature / species->reference_pressure));
    }
}

static double constant_of(const gas_rate *rate, const law_state *state) {
    return plain_law(rate->law == GAS_LINEAR_BURKE ? rate->burke.colliders[0].rate : rate, state).k;
}

static law_state bath_at(double temperature, double pressure, double enthalpy) {
    return (law_state){.temperature = temperature,
                       .inverse = 1 / temperature,
                       .log_temperature = log2(temperature),
                       .log_pressure = log2(pressure),
                       .body = pressure / (GAS_CONSTANT * temperature),
                       .enthalpy = enthalpy};
}

/* No law changes its sign, so any state will do in which it does not underflow. */
bool gas_rate_is_negative(const gas_rate *rate) {
    const law_state state = bath_at(3000, GAS_ATMOSPHERE, 0);
    return constant_of(rate, &state) < 0;
}

gas_constants gas_rate_constants(const gas_data *gas, int reaction, double temperature,
                                 double pressure) {
    const gas_reaction *data = &gas->reactions[reaction];
    gas_thermo change = {.entropy = -data->reverse_shift};
    add_side(&change, gas, data->reactants, -1, temperature);
    add_side(&change, gas, data->products, 1, temperature);
    const law_state state = bath_at(temperature, pressure, change.enthalpy);
    gas_constants constants = {.forward = constant_of(&data->rate, &state)};
    if (data->reverse == GAS_EXPLICIT) {
        constants.reverse = constant_of(data->reverse_rate, &state);
    } else if (data->reverse == GAS_EQUILIBRIUM) {
        constants.reverse =
            constants.forward * fmin(exp(change.enthalpy - change.entropy), 1 / SMALLEST);
    }
    return constants;
}
