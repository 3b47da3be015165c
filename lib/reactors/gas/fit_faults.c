#include "reactors/gas/fit_faults.h"

#include "network/model.h"
#include "rates/gas/constants.h"

#include <math.h>

/* cp / R is at least 5/2 in any gas. Below this the fits are plainly wrong, and cv is nearly 0. */
static const double min_heat_capacity = 1.5;

/* How near, as a part of the temperature, a run comes to a joint at which it is held. */
static const double joint_distance = 1e-3;

static bool explain_heat_capacity(const gas_data *gas, const double *y, failure *record) {
    const double temperature = y[gas->species_count];
    double moles = 0;
    double capacity = 0;
    double highest = INFINITY;
    for (int i = 0; i < gas->species_count; i++) {
        const gas_species *species = &gas->species[i];
        if (y[i] > 0) {
            const double share = y[i] / species->molar_mass;
            const double own = gas_species_thermo(species, temperature).heat_capacity;
            const double end =
                own < min_heat_capacity ? species->fits[species->fit_count - 1].high : INFINITY;
            moles += share;
            capacity += share * own;
            highest = fmin(highest, end);
        }
    }
    if (!(capacity < min_heat_capacity * moles)) {
        return false;
    }
    failure_append(record, ". At %.6g K the heat capacity %s", temperature,
                   capacity < 0 ? "is negative" : "is about to turn negative");
    if (temperature > highest) {
        failure_append(record,
                       ": that is beyond the range of the thermodynamic fits, which ends at %g K",
                       highest);
    }
    return true;
}

/* Names the species whose g / RT jumps most. */
static void explain_joint(const decader_mechanism *mechanism, const double *y, failure *record) {
    const gas_data *gas = mechanism->gas;
    const double temperature = y[gas->species_count];
    double largest = 0;
    double joint = 0;
    int culprit = -1;
    for (int i = 0; i < gas->species_count; i++) {
        const gas_fit *fits = gas->species[i].fits;
        for (int k = 1; y[i] > 0 && k < gas->species[i].fit_count; k++) {
            const gas_thermo below = gas_fit_thermo(&fits[k - 1], fits[k].low);
            const gas_thermo above = gas_fit_thermo(&fits[k], fits[k].low);
            const double jump =
                fabs(above.enthalpy - above.entropy - (below.enthalpy - below.entropy));
            if (fabs(temperature - fits[k].low) <= joint_distance * temperature && jump > largest) {
                largest = jump;
                joint = fits[k].low;
                culprit = i;
            }
        }
    }
    if (culprit >= 0) {
        failure_append(record,
                       ". The temperature is at %g K, the joint of two thermodynamic fits of %s, "
                       "where g/RT jumps by %.2g",
                       joint, mechanism->species[mechanism->variables[culprit]].name, largest);
    }
}

void gas_explain_fit_faults(const void *mechanism, const double *y, failure *record) {
    if (!explain_heat_capacity(((const decader_mechanism *)mechanism)->gas, y, record)) {
        explain_joint(mechanism, y, record);
    }
}
