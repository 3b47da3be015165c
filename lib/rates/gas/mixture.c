#include "rates/gas/mixture.h"

#include "rates/gas/constants.h"

#include <math.h>

typedef struct mixture {
    const gas_species *species;
    int count;
    const double *fractions;
    double constant; /* R / W */
} mixture;

/* R Y / W */
static double share_of(const mixture *gas, int index) {
    const double fraction = gas->fractions != NULL ? gas->fractions[index] : index == 0;
    return GAS_CONSTANT * fraction / gas->species[index].molar_mass;
}

static gas_properties properties_at(const mixture *gas, double temperature, double pressure) {
    gas_properties sum = {.temperature = temperature, .pressure = pressure};
    for (int i = 0; i < gas->count; i++) {
        const gas_species *species = &gas->species[i];
        const double share = share_of(gas, i);
        if (share > 0) {
            const gas_thermo thermo = gas_species_thermo(species, temperature);
            const double partial = pressure * share / gas->constant;
            sum.enthalpy += share * temperature * thermo.enthalpy;
            sum.entropy += share * (thermo.entropy - log(partial / species->reference_pressure));
        }
    }
    sum.energy = sum.enthalpy - gas->constant * temperature;
    return sum;
}

static double pressure_at(const mixture *gas, const gas_properties *given, double temperature) {
    return !isnan(given->pressure) ? given->pressure : given->density * gas->constant * temperature;
}

/* Of the enthalpy, the energy or the entropy, whichever is given first. Each rises with T. */
static double excess_at(const mixture *gas, const gas_properties *given, double temperature) {
    const gas_properties found =
        properties_at(gas, temperature, pressure_at(gas, given, temperature));
    if (!isnan(given->enthalpy)) {
        return found.enthalpy - given->enthalpy;
    }
    return !isnan(given->energy) ? found.energy - given->energy : found.entropy - given->entropy;
}

/* Far from their ranges the fits bend back, so the search walks out from room temperature to the
 * first change of sign, and then bisects. NAN if there is none. */
static double find_temperature(const mixture *gas, const gas_properties *given) {
    enum { STRIDES = 60, HALVINGS = 55 };
    double near = 298.15;
    const double sign = excess_at(gas, given, near) < 0 ? 1 : -1;
    const double stride = pow(1.1, sign);
    for (int i = 0; !(sign * excess_at(gas, given, near * stride) >= 0); i++) {
        if (i == STRIDES) {
            return NAN;
        }
        near *= stride;
    }
    double far = near * stride;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (near + far) / 2;
        *(sign * excess_at(gas, given, middle) >= 0 ? &far : &near) = middle;
    }
    return far;
}

bool gas_complete_properties(const gas_species *species, int count, const double *fractions,
                             gas_properties *given) {
    mixture gas = {species, count, fractions, 0};
    for (int i = 0; i < count; i++) {
        gas.constant += share_of(&gas, i);
    }
    if (isnan(given->temperature)) {
        const double direct = given->pressure / (given->density * gas.constant);
        given->temperature = !isnan(direct) ? direct : find_temperature(&gas, given);
    }
    given->pressure = pressure_at(&gas, given, given->temperature);
    if (isnan(given->pressure)) {
        const double at_one = properties_at(&gas, given->temperature, 1).entropy;
        given->pressure = exp((at_one - given->entropy) / gas.constant);
    }
    return isnormal(given->temperature) && isnormal(given->pressure);
}
