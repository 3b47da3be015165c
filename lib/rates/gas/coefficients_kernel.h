/* The values of the coefficients, and their derivatives by ln T and ln N. */
#ifndef DECADER_RATES_GAS_COEFFICIENTS_KERNEL_H
#define DECADER_RATES_GAS_COEFFICIENTS_KERNEL_H

#include "rates/gas/thermo_kernel.h"

KERNEL_INLINE real exponent_log(gas_exponent x, real log_temperature, real inverse) {
    return x.exponent * log_temperature - x.activation * inverse;
}

/* d ln value / d ln T */
KERNEL_INLINE real exponent_slope(gas_exponent x, real inverse) {
    return x.activation * (LN_2 * inverse) + x.exponent;
}

static void fill_thermal_logs(const gas_frame *frame) {
    const gas_coefficients table = *frame->table;
    const law_state state = frame->state;
    real *logs = reals(frame->work->logs) + table.first_exponent;
    for (int i = 0; i < table.exponent_count; i++) {
        logs[i] = exponent_log(table.exponents[i], state.log_temperature, state.inverse);
    }
    logs = reals(frame->work->logs) + table.first_term;
    for (int i = 0; i < table.troe_count; i++, logs += TROE_TERMS) {
        const gas_troe *troe = &table.troes[i];
        logs[TROE_THIRD] = troe->decays[TROE_THIRD] * state.temperature;
        logs[TROE_FIRST] = troe->decays[TROE_FIRST] * state.temperature;
        logs[TROE_SECOND] = troe->decays[TROE_SECOND] * state.inverse;
        logs[TROE_RATIO] =
            exponent_log(troe->ratio, state.log_temperature, state.inverse) + troe->log_ratio;
    }
}

/* All that follows the temperature alone, unless it stands at that temperature already. */
static void update_thermal(const gas_frame *frame) {
    const gas_coefficients *table = frame->table;
    const gas_values *work = frame->work;
    if (every_lane(*reals(work->temperature) == frame->state.temperature)) {
        return;
    }
    *reals(work->temperature) = frame->state.temperature;
    fill_thermo(frame);
    fill_thermal_logs(frame);
    take_exp2(work, table->first_term,
              table->first_exponent + table->exponent_count - table->first_term);
    const real *terms = reals(work->values) + table->first_term;
    for (int i = 0; i < table->troe_count; i++, terms += TROE_TERMS) {
        const double *weights = table->troes[i].weights;
        reals(work->values)[table->first_centre + i] =
            weights[0] * terms[0] + weights[1] * terms[1] + weights[2] * terms[2];
    }
    take_log2(work, table->first_centre, table->troe_count);
    finish_factors(frame);
}

static void fill_bodies(const gas_frame *frame) {
    const gas_coefficients *table = frame->table;
    real *values = reals(frame->work->values) + table->first_body;
    for (int i = 0; i < table->body_count; i++) {
        const gas_body *body = &table->bodies[i];
        values[i] = body->default_efficiency * frame->total +
                    change_in(body->excesses, frame->work->concentrations);
    }
    take_log2(frame->work, table->first_body, table->body_count);
}

KERNEL_INLINE law_blend blend_of(const gas_coefficients *table, const real *logs, int i) {
    return troe_blend(logs[table->first_centre + i],
                      logs[table->first_term + TROE_TERMS * i + TROE_RATIO] +
                          logs[table->troes[i].body]);
}

KERNEL_INLINE real reduced_pressure_of(const gas_coefficients *table, const real *values, int i) {
    return values[table->first_term + TROE_TERMS * i + TROE_RATIO] * values[table->troes[i].body];
}

/* Troe's coefficient is [M] x low x F / (1 + Pr). Without [M] it is left in the item `by_body`. */
static void fill_pressure_laws(const gas_frame *frame) {
    const gas_coefficients table = *frame->table;
    const law_state state = frame->state;
    real *logs = reals(frame->work->logs);
    real *values = reals(frame->work->values);
    for (int i = 0; i < table.troe_count; i++) {
        logs[table.first_troe + i] =
            blend_of(&table, logs, i).log +
            exponent_log(table.troes[i].low, state.log_temperature, state.inverse);
    }
    for (int i = 0; i < table.plog_count; i++) {
        real a[PLOG_SIZE];
        choose_piece(table.plogs[i], state.log_pressure, 0, PLOG_SIZE, a);
        const real base = a[1] * state.log_temperature + (a[0] - a[2] * state.inverse);
        const real slope = a[4] * state.log_temperature + (a[3] - a[5] * state.inverse);
        logs[table.first_plog + i] = slope * state.log_pressure + base;
    }
    take_exp2(frame->work, table.first_troe, table.troe_count + table.plog_count);
    for (int i = 0; i < table.troe_count; i++) {
        const real base =
            values[table.first_troe + i] / (1 + reduced_pressure_of(&table, values, i));
        values[table.troes[i].by_body] = base;
        values[table.first_troe + i] = base * values[table.troes[i].body];
    }
}

/* Burke's law follows the mole fractions Y / (W N), which the density does not change. */
static law_value evaluate_burke(const gas_frame *frame, const gas_special *special,
                                real *by_moles) {
    const gas_burke *burke = &special->rate->burke;
    const real *concentrations = reals(frame->work->concentrations);
    real *slopes = reals(frame->work->values) + special->slopes;
    const law_value value = burke_law(burke, &frame->state, concentrations, frame->total, slopes);
    for (int i = 0; i < burke->count - 1; i++) {
        slopes[i] /= frame->total;
        *by_moles -= slopes[i] * concentrations[burke->colliders[i + 1].species];
    }
    return value;
}

/* The derivatives through [M] are left to differentiate_specials. */
static void fill_specials(const gas_frame *frame) {
    const gas_coefficients *table = frame->table;
    const gas_values *work = frame->work;
    real *values = reals(work->values);
    for (int i = 0; i < table->special_count; i++) {
        const gas_special *special = &table->specials[i];
        real by_moles = part_fill(0);
        law_value value;
        if (special->rate->law == GAS_LINEAR_BURKE) {
            value = evaluate_burke(frame, special, &by_moles);
        } else {
            law_state state = frame->state;
            state.body = values[special->body];
            const model_terms made = special->reaction->products;
            const model_terms used = special->reaction->reactants;
            state.enthalpy = change_in(made, work->enthalpies) - change_in(used, work->enthalpies);
            state.heat_capacity =
                change_in(made, work->heat_capacities) - change_in(used, work->heat_capacities);
            value = plain_law(special->rate, &state);
            values[special->slopes] = value.by_body;
        }
        const real through_pressure = frame->squeezing * value.by_pressure;
        values[special->value] = value.k;
        reals(work->by_temperature)[special->value] = value.by_temperature + through_pressure;
        reals(work->by_moles)[special->value] = by_moles + through_pressure;
    }
}

/* The concentrations must be there. */
static void fill_mixture_coefficients(const gas_frame *frame) {
    const gas_coefficients *table = frame->table;
    real *values = reals(frame->work->values);
    fill_bodies(frame);
    fill_pressure_laws(frame);
    fill_specials(frame);
    for (int i = 0; i < table->product_count; i++) {
        const gas_product product = table->products[i];
        values[product.value] = values[product.left] * values[product.right];
    }
}

/* The three arrays of the coefficients. */
typedef struct planes {
    real *values;
    real *by_temperature;
    real *by_moles;
} planes;

static void differentiate_troes(const gas_frame *frame, planes items) {
    const gas_coefficients *table = frame->table;
    const real *logs = reals(frame->work->logs);
    for (int i = 0; i < table->troe_count; i++) {
        const gas_troe *troe = &table->troes[i];
        const real *terms = items.values + table->first_term + TROE_TERMS * i;
        const real *term_logs = logs + table->first_term + TROE_TERMS * i;
        const real centre = items.values[table->first_centre + i];
        const real centre_slope = troe->weights[0] * terms[0] * term_logs[0] +
                                  troe->weights[1] * terms[1] * term_logs[1] -
                                  troe->weights[2] * terms[2] * term_logs[2];
        const law_blend blend = blend_of(table, logs, i);
        const real reduced = reduced_pressure_of(table, items.values, i);
        const real by_reduced =
            where(items.values[troe->body] > SMALLEST, blend.by_reduced) - reduced / (1 + reduced);
        const real slope = exponent_slope(troe->low, frame->state.inverse) +
                           by_reduced * exponent_slope(troe->ratio, frame->state.inverse) +
                           where(centre > SMALLEST, LN_2 * blend.by_centre * centre_slope / centre);
        const real by_body = items.values[troe->by_body] * (1 + by_reduced);
        const int item = table->first_troe + i;
        items.values[troe->by_body] = by_body;
        items.by_temperature[item] =
            items.values[item] * slope + by_body * items.by_temperature[troe->body];
        items.by_moles[item] = by_body * items.by_moles[troe->body];
    }
}

static void differentiate_plogs(const gas_frame *frame, planes items) {
    const gas_coefficients *table = frame->table;
    const law_state state = frame->state;
    for (int i = 0; i < table->plog_count; i++) {
        real a[PLOG_SIZE];
        choose_piece(table->plogs[i], state.log_pressure, 0, PLOG_SIZE, a);
        const real exponent = a[4] * state.log_pressure + a[1];
        const real activation = a[5] * state.log_pressure + a[2];
        const real through_pressure =
            frame->squeezing * (a[4] * state.log_temperature + (a[3] - a[5] * state.inverse));
        const int item = table->first_plog + i;
        items.by_temperature[item] = items.values[item] * (activation * (LN_2 * state.inverse) +
                                                           exponent + through_pressure);
        items.by_moles[item] = items.values[item] * through_pressure;
    }
}

static void differentiate_specials(const gas_coefficients *table, planes items) {
    for (int i = 0; i < table->special_count; i++) {
        const gas_special *special = &table->specials[i];
        if (special->body > 0) {
            const real by_body = items.values[special->slopes];
            items.by_temperature[special->value] += by_body * items.by_temperature[special->body];
            items.by_moles[special->value] += by_body * items.by_moles[special->body];
        }
    }
}

/* Once after each fill_mixture_coefficients. */
static void differentiate_coefficients(const gas_frame *frame) {
    const gas_coefficients *table = frame->table;
    const planes items = {reals(frame->work->values), reals(frame->work->by_temperature),
                          reals(frame->work->by_moles)};
    const real inverse = frame->state.inverse;
    for (int i = 0; i < table->exponent_count; i++) {
        const int item = table->first_exponent + i;
        items.by_temperature[item] =
            items.values[item] * exponent_slope(table->exponents[i], inverse);
    }
    for (int i = 0; i < table->body_count; i++) {
        const int item = table->first_body + i;
        items.by_temperature[item] = -frame->thinning * items.values[item];
        items.by_moles[item] =
            table->bodies[i].default_efficiency * frame->total + items.by_temperature[item];
    }
    differentiate_troes(frame, items);
    differentiate_plogs(frame, items);
    differentiate_specials(table, items);
    for (int i = 0; i < table->product_count; i++) {
        const gas_product p = table->products[i];
        const real left = items.values[p.left];
        const real right = items.values[p.right];
        items.by_temperature[p.value] =
            items.by_temperature[p.left] * right + left * items.by_temperature[p.right];
        items.by_moles[p.value] = items.by_moles[p.left] * right + left * items.by_moles[p.right];
    }
}

#endif
