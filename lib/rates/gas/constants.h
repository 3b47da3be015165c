/* Thermodynamics and rate constants of one species or reaction at a time, as the formulas stand. */
#ifndef DECADER_RATES_GAS_CONSTANTS_H
#define DECADER_RATES_GAS_CONSTANTS_H

#include "rates/gas/data.h"

typedef struct gas_thermo {
    double heat_capacity; /* cp/R */
    double enthalpy;      /* h/RT */
    double entropy;       /* s/R, at the species' reference pressure */
} gas_thermo;

gas_thermo gas_species_thermo(const gas_species *species, double temperature);
gas_thermo gas_fit_thermo(const gas_fit *fit, double temperature);

typedef struct gas_constants {
    double forward;
    double reverse; /* 0 if there is none */
} gas_constants;

/* In a bath of efficiency 1, so that [M] = p / RT. Neither the multiplier nor a third body that
 * only multiplies the rate is part of the constants. */
gas_constants gas_rate_constants(const gas_data *gas, int reaction, double temperature,
                                 double pressure);

bool gas_rate_is_negative(const gas_rate *rate);

#endif
