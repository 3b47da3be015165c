/* Every rate law and its derivatives, straight from the mechanism's data. The common laws also have
 * a faster route, in coefficients_kernel.h. */
#ifndef DECADER_RATES_GAS_LAWS_KERNEL_H
#define DECADER_RATES_GAS_LAWS_KERNEL_H

#include "rates/gas/data.h"
#include "rates/real.h"

typedef struct law_state {
    real temperature;
    real inverse; /* of the temperature */
    real log_temperature;
    real log_pressure;
    real body;          /* [M] */
    real enthalpy;      /* the reaction's change of h/RT */
    real heat_capacity; /* and of cp/R */
} law_state;

typedef struct law_value {
    real k;
    real by_temperature; /* dk / d ln T */
    real by_pressure;    /* dk / d ln p */
    real by_body;        /* dk / d[M] */
} law_value;

/* log F, and its derivatives by log Pr and by the logarithm of the centre. */
typedef struct law_blend {
    real log;
    real by_reduced;
    real by_centre;
} law_blend;

/* d ln k / d ln T */
KERNEL_INLINE real arrhenius_slope(const gas_arrhenius *rate, const law_state *state) {
    return rate->activation * state->inverse + rate->exponent;
}

static inline real arrhenius_value(const gas_arrhenius *rate, const law_state *state) {
    return rate->factor * part_exp2(rate->exponent * state->log_temperature -
                                    LOG2_E * rate->activation * state->inverse);
}

static inline law_value arrhenius_law(const gas_arrhenius *rate, const law_state *state) {
    const real k = arrhenius_value(rate, state);
    return (law_value){.k = k, .by_temperature = k * arrhenius_slope(rate, state)};
}

/* log F = log Fc / (1 + (x / d)^2), with x = log Pr - 0.4 - 0.67 log Fc and
 * d = 0.75 - 1.27 log Fc - 0.14 x, if the logarithms are decimal. */
KERNEL_INLINE law_blend troe_blend(real log_centre, real log_reduced) {
    const real x = log_reduced - (0.67 * log_centre + 0.4 * LOG2_10);
    const real n = 0.75 * LOG2_10 - 1.27 * log_centre;
    const real d = n - 0.14 * x;
    const real inverse = 1 / (d * d + x * x);
    const real weight = d * d * inverse;
    const real common = 2 * log_centre * x * d * inverse * inverse;
    return (law_blend){log_centre * weight, -common * n, weight + common * (0.67 * n - 1.27 * x)};
}

/* The inverse of a temperature of decay, where 0 stands for a term that is left out. */
static inline double decay_rate(double temperature) {
    return fabs(temperature) > 1e-100 ? 1 / temperature : 1e100;
}

/* Adds weight x exp(-x) to a centre, where x is proportional to T^power. */
static inline void add_decay(law_value *centre, double weight, real x, double power) {
    const real term = weight * part_exp2(-LOG2_E * x);
    centre->k += term;
    centre->by_temperature -= power * x * term;
}

static inline law_value falloff_centre(const gas_falloff *rate, const law_state *state) {
    const double *p = rate->parameters;
    law_value centre = {.k = part_fill(rate->blend == GAS_LINDEMANN)};
    if (rate->blend == GAS_TROE) {
        add_decay(&centre, 1 - p[0], state->temperature * decay_rate(p[1]), 1);
        add_decay(&centre, p[0], state->temperature * decay_rate(p[2]), 1);
        add_decay(&centre, p[3] != 0, p[3] * state->inverse, -1);
    } else if (rate->blend == GAS_SRI) {
        add_decay(&centre, p[0], p[1] * state->inverse, -1);
        add_decay(&centre, 1, state->temperature * decay_rate(p[2]), 1);
    } else if (rate->blend == GAS_TSANG) {
        centre.by_temperature = p[1] * state->temperature;
        centre.k = p[0] + centre.by_temperature;
    }
    return centre;
}

/* log F = log centre / (1 + log10(Pr)^2) */
static inline law_blend sri_blend(real log_centre, real log_reduced) {
    const real x = log_reduced / LOG2_10;
    const real weight = 1 / (1 + x * x);
    return (law_blend){log_centre * weight, -2 / LOG2_10 * log_centre * x * weight * weight,
                       weight};
}

static inline law_value falloff_law(const gas_rate *law, const law_state *state) {
    const gas_falloff *rate = &law->falloff;
    const bool sri = rate->blend == GAS_SRI;
    const real low = arrhenius_value(&rate->low, state);
    const real high = arrhenius_value(&rate->high, state);
    const real ratio = part_min(low / (high + SMALLEST), part_fill(1 / SMALLEST));
    const real reduced = ratio * state->body;
    const law_value centre = falloff_centre(rate, state);
    const real log_centre = floored_log2(centre.k);
    const real log_reduced = floored_log2(reduced);
    const law_blend blend =
        sri ? sri_blend(log_centre, log_reduced) : troe_blend(log_centre, log_reduced);
    const gas_arrhenius scale = {sri ? rate->parameters[3] : 1, sri ? rate->parameters[4] : 0, 0};

    const real base = low * arrhenius_value(&scale, state) * part_exp2(blend.log) / (1 + reduced);
    const real by_reduced = where(reduced > SMALLEST, blend.by_reduced) - reduced / (1 + reduced);
    const real low_slope = arrhenius_slope(&rate->low, state);
    const real slope =
        low_slope + by_reduced * (low_slope - arrhenius_slope(&rate->high, state)) +
        where(centre.k > SMALLEST, blend.by_centre * centre.by_temperature / centre.k) +
        scale.exponent;
    if (law->law == GAS_ACTIVATED) {
        const real by_body =
            part_choose(reduced > SMALLEST, by_reduced / state->body, -ratio / (1 + reduced));
        return (law_value){.k = base, .by_temperature = base * slope, .by_body = base * by_body};
    }
    const real k = base * state->body;
    return (law_value){.k = k, .by_temperature = k * slope, .by_body = base * (1 + by_reduced)};
}

/* The sum of the entries at one pressure. */
typedef struct plog_level {
    const gas_plog_entry *end;
    double log_pressure;
    real log;
    real slope;
} plog_level;

static inline plog_level plog_level_from(const gas_plog_entry *first, const gas_plog_entry *end,
                                         const law_state *state) {
    real k = part_fill(SMALLEST);
    real by_temperature = part_fill(0);
    const gas_plog_entry *entry = first;
    for (; entry < end && entry->pressure == first->pressure; entry++) {
        const law_value term = arrhenius_law(&entry->rate, state);
        k += term.k;
        by_temperature += term.by_temperature;
    }
    return (plog_level){entry, log2(first->pressure), floored_log2(k),
                        where(k > 0, by_temperature / k)};
}

/* log k is linear in log p between the levels, and constant beyond them. */
static inline law_value plog_law(const gas_rate *law, const law_state *state) {
    const gas_plog *rate = &law->plog;
    const gas_plog_entry *end = rate->entries + rate->count;
    const gas_plog_entry *first = rate->entries;
    const real pressure = part_exp2(state->log_pressure);
    for (const gas_plog_entry *entry = first; entry < end; entry++) {
        if (entry->pressure > first->pressure && every_lane(pressure > entry->pressure)) {
            first = entry;
        }
    }
    plog_level lower = plog_level_from(first, end, state);
    real log = lower.log;
    real slope = lower.slope;
    real by_pressure = part_fill(0);
    while (lower.end < end && any_lane(pressure > lower.end[-1].pressure)) {
        const plog_level upper = plog_level_from(lower.end, end, state);
        const test_part reached = pressure > lower.end[-1].pressure;
        const test_part within = pressure <= lower.end->pressure;
        const double span = upper.log_pressure - lower.log_pressure;
        const real rest = where(within, (upper.log_pressure - state->log_pressure) / span);
        log = part_choose(reached, upper.log + rest * (lower.log - upper.log), log);
        slope = part_choose(reached, upper.slope + rest * (lower.slope - upper.slope), slope);
        by_pressure =
            part_choose(reached, where(within, (upper.log - lower.log) / span), by_pressure);
        lower = upper;
    }
    const real k = (rate->negative ? -1.0 : 1.0) * part_exp2(log);
    return (law_value){.k = k, .by_temperature = k * slope, .by_pressure = k * by_pressure};
}

/* T_n(x) and its derivative, and the same for n - 1. */
typedef struct chebyshev_walk {
    real x;
    real value[2];
    real slope[2];
} chebyshev_walk;

KERNEL_INLINE chebyshev_walk chebyshev_start(real x) {
    return (chebyshev_walk){x, {part_fill(1), x}, {part_fill(0), part_fill(1)}};
}

KERNEL_INLINE chebyshev_walk chebyshev_next(chebyshev_walk w) {
    return (chebyshev_walk){w.x,
                            {2 * w.x * w.value[0] - w.value[1], w.value[0]},
                            {2 * (w.x * w.slope[0] + w.value[0]) - w.slope[1], w.slope[0]}};
}

static inline law_value chebyshev_law(const gas_rate *law, const law_state *state) {
    const gas_chebyshev *rate = &law->chebyshev;
    const double cold = 1 / rate->temperature_range[0];
    const double hot = 1 / rate->temperature_range[1];
    const double low = log2(rate->pressure_range[0]);
    const double high = log2(rate->pressure_range[1]);
    const real reduced_pressure = (2 * state->log_pressure - (low + high)) / (high - low);
    const double *coefficient = rate->coefficients;
    real sum = part_fill(0);
    real by_t = sum;
    real by_p = sum;
    chebyshev_walk t = chebyshev_start((2 * state->inverse - (cold + hot)) / (hot - cold));
    for (int i = 0; i < rate->temperature_count; i++, t = chebyshev_next(t)) {
        real row = part_fill(0);
        real row_slope = row;
        chebyshev_walk p = chebyshev_start(reduced_pressure);
        for (int j = 0; j < rate->pressure_count; j++, coefficient++, p = chebyshev_next(p)) {
            row += *coefficient * p.value[0];
            row_slope += *coefficient * p.slope[0];
        }
        sum += row * t.value[0];
        by_t += row * t.slope[0];
        by_p += row_slope * t.value[0];
    }
    const real k = part_exp2(LOG2_10 * sum);
    const real by_inverse = k * by_t * (2 * LOG2_10 * LN_2 / (hot - cold));
    return (law_value){.k = k,
                       .by_temperature = -by_inverse * state->inverse,
                       .by_pressure = k * by_p * (2 * LOG2_10 / (high - low))};
}

/* Ea = (w + H/2) (v - 2w + H)^2 / (v^2 - 4w^2 + H^2), with v = 2w (w + Ea0) / (w - Ea0), between
 * Ea = 0 for H <= -4 Ea0 and Ea = H for H > 4 Ea0. */
static inline law_value blowers_masel_law(const gas_rate *law, const law_state *state) {
    const gas_blowers_masel *rate = &law->blowers_masel;
    const double w = rate->bond;
    const double intrinsic = rate->rate.activation;
    const double v = 2 * w * (w + intrinsic) / (w - intrinsic);
    const real h = state->enthalpy * state->temperature;
    const real root = h + (v - 2 * w);
    const real inverse = 1 / (h * h + (v * v - 4 * w * w));
    const real middle = (w + h / 2) * root * root * inverse;
    const real middle_slope = (root * (root / 2 + h + 2 * w) - 2 * h * middle) * inverse;
    const test_part barrier = h > -4 * intrinsic;
    const test_part uphill = h > 4 * intrinsic;
    const real reduced = where(barrier, part_choose(uphill, h, middle)) * state->inverse;
    const real by_h = where(barrier, part_choose(uphill, part_fill(1), middle_slope));
    const real k = rate->rate.factor *
                   part_exp2(rate->rate.exponent * state->log_temperature - LOG2_E * reduced);
    const real slope = rate->rate.exponent + reduced - by_h * state->heat_capacity;
    return (law_value){.k = k, .by_temperature = k * slope};
}

static inline law_value landau_teller_law(const gas_rate *law, const law_state *state) {
    const gas_landau_teller *rate = &law->landau_teller;
    const real x = part_exp2(state->log_temperature / -3);
    const real k =
        arrhenius_value(&rate->rate, state) * part_exp2(LOG2_E * x * (rate->c * x + rate->b));
    const real slope = arrhenius_slope(&rate->rate, state) - x * (2 * rate->c * x + rate->b) / 3;
    return (law_value){.k = k, .by_temperature = k * slope};
}

static inline law_value elementary_law(const gas_rate *law, const law_state *state) {
    return arrhenius_law(&law->arrhenius, state);
}

/* The table of laws. Linear Burke, which mixes them, is below. */
static inline law_value plain_law(const gas_rate *rate, const law_state *state) {
    static law_value (*const laws[])(const gas_rate *, const law_state *) = {
        [GAS_ARRHENIUS] = elementary_law,        [GAS_FALLOFF] = falloff_law,
        [GAS_ACTIVATED] = falloff_law,           [GAS_PLOG] = plog_law,
        [GAS_CHEBYSHEV] = chebyshev_law,         [GAS_BLOWERS_MASEL] = blowers_masel_law,
        [GAS_LANDAU_TELLER] = landau_teller_law,
    };
    return laws[rate->law](rate, state);
}

/* A collider's rate at `scale` times the pressure, with [M] = p / RT. */
static inline law_value collider_law(const gas_rate *rate, law_state state, real scale) {
    state.log_pressure += floored_log2(scale);
    state.body = part_exp2(state.log_pressure) * state.inverse / GAS_CONSTANT;
    const law_value value = plain_law(rate, &state);
    const real through_body = value.by_body * state.body;
    return (law_value){.k = value.k,
                       .by_temperature = value.by_temperature - through_body,
                       .by_pressure = value.by_pressure + through_body};
}

/* k = sum of x_i e_i k_i(p e / e_i) / e, over colliders of mole fraction x_i and efficiency e_i,
 * where e = sum of x_i e_i. Those without a rate of their own take k_M(p e). Writes dk/dx_i for
 * each collider but M, which makes up the rest. */
static inline law_value burke_law(const gas_burke *rate, const law_state *state,
                                  const real *concentrations, real total, real *by_fraction) {
    const gas_collider *colliders = rate->colliders + 1;
    const int count = rate->count - 1;
    real rest = part_fill(1);
    real mixed = part_fill(0);
    real mixed_slope = mixed;
    for (int i = 0; i < count; i++) {
        const real fraction = concentrations[colliders[i].species] / total;
        const law_value efficiency = arrhenius_law(&colliders[i].efficiency, state);
        by_fraction[i] = efficiency.k;
        rest -= fraction;
        mixed += fraction * efficiency.k;
        mixed_slope += fraction * efficiency.by_temperature;
    }
    mixed += rest;
    const law_value bath = collider_law(rate->colliders[0].rate, *state, mixed);
    law_value sum = {rest * bath.k, rest * bath.by_temperature, rest * bath.by_pressure,
                     part_fill(0)};
    for (int i = 0; i < count; i++) {
        const real efficiency = by_fraction[i];
        const real weight = efficiency * concentrations[colliders[i].species] / total;
        const bool own = colliders[i].rate != NULL;
        const law_value value =
            own ? collider_law(colliders[i].rate, *state, mixed / (efficiency + SMALLEST)) : bath;
        const real by_efficiency = own ? value.k - value.by_pressure : value.k;
        sum.k += weight * value.k;
        sum.by_temperature +=
            weight * (value.by_temperature +
                      by_efficiency * arrhenius_slope(&colliders[i].efficiency, state));
        sum.by_pressure += weight * value.by_pressure;
        by_fraction[i] = efficiency * value.k - bath.k;
    }
    const real by_mixed = (sum.by_pressure - sum.k) / (mixed * mixed);
    for (int i = 0; i < count; i++) {
        by_fraction[i] = by_fraction[i] / mixed +
                         by_mixed * (arrhenius_value(&colliders[i].efficiency, state) - 1);
    }
    return (law_value){.k = sum.k / mixed,
                       .by_temperature = sum.by_temperature / mixed + by_mixed * mixed_slope,
                       .by_pressure = sum.by_pressure / mixed};
}

#endif
