/* Each species' heat capacity, enthalpy and equilibrium factor B = exp(g / RT) RT / p0.
 *
 * 1 / Kc is the product of B^change, so a species costs one exponential and a reaction none.
 */
#ifndef DECADER_RATES_GAS_THERMO_KERNEL_H
#define DECADER_RATES_GAS_THERMO_KERNEL_H

#include "rates/gas/frame.h"

/* `first` is 0, or 2 if no fit has inverse terms; it is a constant at each call. */
KERNEL_INLINE void fill_thermo_from(const gas_frame *frame, int first) {
    const gas_constituent *species = frame->table->species;
    const int count = frame->table->species_count;
    real *heat_capacities = reals(frame->work->heat_capacities);
    real *enthalpies = reals(frame->work->enthalpies);
    real *logs = reals(frame->work->logs) + frame->table->first_species;
    const real t = frame->state.temperature;
    const real u = frame->state.inverse;
    const real ln = LN_2 * frame->state.log_temperature;
    const real t2 = t * t;
    const real of_enthalpy[] = {t / 2, t2 / 3, t2 * t / 4, t2 * t2 / 5};
    const real of_gibbs[] = {t / 2, t2 / 6, t2 * t / 12, t2 * t2 / 20};
    for (int i = 0; i < count; i++) {
        real a[GAS_FIT_SIZE];
        choose_piece(species[i].fits, t, first, GAS_FIT_SIZE, a);
        real heat_capacity = (((a[6] * t + a[5]) * t + a[4]) * t + a[3]) * t + a[2];
        real enthalpy = a[7] * u + a[2];
        real gibbs = (1 - a[2]) * ln + (enthalpy - a[8]);
#pragma GCC unroll 4
        for (int n = 0; n < 4; n++) {
            enthalpy += a[3 + n] * of_enthalpy[n];
            gibbs -= a[3 + n] * of_gibbs[n];
        }
        if (first == 0) {
            const real inverse = a[0] * u;
            heat_capacity += (inverse + a[1]) * u;
            enthalpy += (a[1] * ln - inverse) * u;
            gibbs += (a[1] * (ln + 1) - inverse / 2) * u;
        }
        heat_capacities[i] = heat_capacity;
        enthalpies[i] = enthalpy;
        logs[i] = LOG2_E * gibbs;
    }
}

static void fill_thermo(const gas_frame *frame) {
    if (frame->table->has_inverse_terms) {
        fill_thermo_from(frame, 0);
    } else {
        fill_thermo_from(frame, 2);
    }
}

/* A factor that is out of range becomes NaN, which sends its reactions the careful way. */
static void finish_factors(const gas_frame *frame) {
    const int first = frame->table->first_species;
    const int count = frame->table->species_count;
    const gas_constituent *species = frame->table->species;
    const real *logs = reals(frame->work->logs) + first;
    real *factors = reals(frame->work->values) + first;
    real *inverses = reals(frame->work->inverse_factors);
    test_part extreme = {0};
    for (int i = 0; i < count; i++) {
        const test_part beyond = lanes_abs((lanes){{logs[i]}}).part[0] > species[i].widest_log;
        const real factor = part_choose(beyond, part_fill(NAN), factors[i]);
        factors[i] = factor;
        inverses[i] = 1 / factor;
        extreme |= beyond;
    }
    frame->work->extreme = any_lane(extreme);
}

/* The sum of concentration x d(cp/R)/dT. */
static real heat_capacity_slope(const gas_frame *frame) {
    const real *concentrations = reals(frame->work->concentrations);
    const real t = frame->state.temperature;
    const real u = frame->state.inverse;
    real sum = part_fill(0);
    for (int i = 0; i < frame->table->species_count; i++) {
        real a[GAS_FIT_SIZE];
        choose_piece(frame->table->species[i].fits, t, 0, 7, a);
        const real slope = ((4 * t * a[6] + 3 * a[5]) * t + 2 * a[4]) * t + a[3];
        sum += concentrations[i] * (slope - (2 * u * a[0] + a[1]) * (u * u));
    }
    return sum;
}

#endif
