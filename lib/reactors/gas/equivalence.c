/* A gas's mixture in moles: by its equivalence ratio, and as mole fractions. */
#include "reactors/gas/composition.h"
#include "reactors/gas/gas.h"

#include <math.h>
#include <stdlib.h>

/* The O2 that burns a mole of the mixture to CO2, H2O and SO2, less the oxygen that it holds. */
static double oxygen_demand(const gas_data *gas, const double *moles) {
    static const struct {
        const char *element;
        double demand;
    } demands[] = {{"C", 1}, {"H", 0.25}, {"D", 0.25}, {"S", 1}, {"O", -0.5}};
    double sum = 0;
    for (int i = 0; i < gas->species_count; i++) {
        const model_terms atoms = gas->species[i].atoms;
        for (int k = 0; moles[i] > 0 && k < atoms.count; k++) {
            for (size_t e = 0; e < sizeof demands / sizeof *demands; e++) {
                const bool matches =
                    word_is(word_of(gas->elements[atoms.items[k].index]), demands[e].element);
                sum += matches ? moles[i] * atoms.items[k].amount * demands[e].demand : 0;
            }
        }
    }
    return sum;
}

static decader_status mix(decader_reactor *reactor, double phi, const char *const *texts,
                          double *moles) {
    const gas_data *gas = reactor->mechanism->gas;
    const ptrdiff_t count = gas->species_count;
    double demands[2];
    for (int part = 0; part < 2; part++) {
        const char *name = part == 0 ? "fuel" : "oxidizer";
        if (gas_read_composition(reactor->mechanism, texts[part], moles + part * count,
                                 &reactor->failure) != DECADER_OK) {
            failure_prefix(&reactor->failure, "the %s %s: ", name, texts[part]);
            return DECADER_BAD_INPUT;
        }
        demands[part] = (part == 0 ? 1 : -1) * oxygen_demand(gas, moles + part * count);
        if (!(demands[part] > 1e-14)) {
            return reactor_reject(reactor, "the %s %s %s", name, texts[part],
                                  part == 0 ? "needs no oxygen to burn" : "has no oxygen to spare");
        }
    }
    for (int i = 0; i < count; i++) {
        moles[i] = (phi * moles[i] / demands[0] + moles[count + i] / demands[1]) *
                   gas->species[i].molar_mass;
    }
    return decader_reactor_set_start_state(reactor, moles);
}

decader_status decader_reactor_set_equivalence_ratio(decader_reactor *reactor, double phi,
                                                     const char *fuel, const char *oxidizer) {
    REACTOR_ENTRY(reactor, &gas_kind, "an equivalence ratio");
    if (fuel == NULL || !(phi >= 0 && isfinite(phi))) {
        return reactor_reject(
            reactor, "an equivalence ratio needs a fuel, and a finite value of at least 0");
    }
    double *moles = calloc(2 * (size_t)reactor->mechanism->species_count, sizeof *moles);
    const char *const texts[] = {fuel, oxidizer != NULL ? oxidizer : "O2:1,N2:3.76"};
    const decader_status status =
        moles != NULL ? mix(reactor, phi, texts, moles) : failure_no_memory(&reactor->failure);
    free(moles);
    return status;
}

decader_status decader_reactor_mole_fractions(decader_reactor *reactor, const double *y,
                                              double *fractions) {
    REACTOR_ENTRY(reactor, &gas_kind, "a list of mole fractions");
    const gas_data *gas = reactor->mechanism->gas;
    if (y == NULL || fractions == NULL) {
        return reactor_reject(reactor, "mole fractions need a state, and room for the result");
    }
    double moles = 0;
    for (int i = 0; i < gas->species_count; i++) {
        moles += fractions[i] = y[i] / gas->species[i].molar_mass;
    }
    for (int i = 0; i < gas->species_count; i++) {
        fractions[i] /= moles;
    }
    return DECADER_OK;
}
