/* The temperature and pressure of an ideal gas, from any two of its properties. */
#ifndef DECADER_RATES_GAS_MIXTURE_H
#define DECADER_RATES_GAS_MIXTURE_H

#include "rates/gas/data.h"

/* NAN if not given. The last three are for a unit of mass. */
typedef struct gas_properties {
    double temperature;
    double pressure;
    double density;
    double enthalpy;
    double energy;
    double entropy;
} gas_properties;

/* Fills in the temperature and the pressure; false if they are not fixed. With no mass fractions
 * the gas is all its first species, as in Cantera. */
bool gas_complete_properties(const gas_species *species, int count, const double *fractions,
                             gas_properties *given);

#endif
