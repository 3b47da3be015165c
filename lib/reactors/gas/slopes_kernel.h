/* The derivatives of each channel's rate. */
#ifndef DECADER_REACTORS_GAS_SLOPES_KERNEL_H
#define DECADER_REACTORS_GAS_SLOPES_KERNEL_H

#include "reactors/gas/channels_kernel.h"

/* A product of powers, and k x how much faster than the density it grows: the sum of c d/dc,
 * less 1. */
typedef struct side_value {
    real product;
    real excess;
} side_value;

/* Writes k x the derivative of the product by each of its factors. */
KERNEL_INLINE side_value common_side(const double *concentrations, const item_offset *species,
                                     int count, real k, real *slopes) {
    const real a = real_at(concentrations, species[0]);
    const real b = count > 1 ? real_at(concentrations, species[1]) : part_fill(1);
    const real c = count > 2 ? real_at(concentrations, species[2]) : part_fill(1);
    slopes[0] = k * (b * c);
    if (count > 1) {
        slopes[1] = k * (a * c);
    }
    if (count > 2) {
        slopes[2] = k * (a * b);
    }
    return (side_value){a * b * c,
                        count > 1 ? (double)(count - 1) * k * (a * b * c) : part_fill(0)};
}

static side_value general_side(const gas_workspace *work, rate_powers powers, real k,
                               real *slopes) {
    const double *concentrations = work->values.concentrations;
    const real product =
        differentiate_powers(powers, concentrations, k, slopes, reals(work->base.sums.cofactors));
    real excess = -k * product;
    for (int i = 0; i < powers.count; i++) {
        excess += slopes[i] * real_at(concentrations, powers.items[i].species);
    }
    return (side_value){product, excess};
}

/* What the slopes by T and N need beyond the channel. */
typedef struct slope_inputs {
    const double *by_temperature;
    const double *by_moles;
    double thinning;
    real per_temperature; /* 1 / (density T) */
    real per_moles;
} slope_inputs;

/* A channel's constants; the backward one is negative. `ratio` is 1 / Kc, with d ln / d ln T. */
typedef struct channel_state {
    real k[DIRECTIONS];
    side_value side[DIRECTIONS];
    real ratio;
    real ratio_slope;
} channel_state;

/* Writes the slopes that come before those of the powers, and gives the rate. */
KERNEL_INLINE real finish_slopes(const gas_channel *channel, gas_reverse reverse,
                                 const channel_state *state, const slope_inputs *in, real *slopes) {
    const side_value *side = state->side;
    real rate = state->k[FORWARD] * side[FORWARD].product;
    real growth = side[FORWARD].excess;
    real drive = side[FORWARD].product;
    if (reverse != GAS_IRREVERSIBLE) {
        rate += state->k[BACKWARD] * side[BACKWARD].product;
        growth += side[BACKWARD].excess;
    }
    real by_moles = -in->thinning * growth;
    real by_temperature = by_moles;
    if (reverse == GAS_EQUILIBRIUM) {
        drive -= state->ratio * side[BACKWARD].product;
        by_temperature += state->k[BACKWARD] * side[BACKWARD].product * state->ratio_slope;
    }
#pragma GCC unroll 2
    for (int d = 0; d <= (reverse == GAS_EXPLICIT); d++) {
        const real by_coefficient =
            channel->factor[d] * (d == FORWARD ? drive : -side[BACKWARD].product);
        slopes[SLOPE_COEFFICIENTS + d] = by_coefficient;
        by_temperature += by_coefficient * real_at(in->by_temperature, channel->coefficient[d]);
        by_moles += by_coefficient * real_at(in->by_moles, channel->coefficient[d]);
    }
    slopes[SLOPE_TEMPERATURE] = by_temperature * in->per_temperature;
    slopes[SLOPE_MOLES] = by_moles * in->per_moles;
    return rate;
}

KERNEL_INLINE real sum_of(const double *items, const item_offset *species, int count) {
    real sum = real_at(items, species[0]);
    sum = count > 1 ? sum + real_at(items, species[1]) : sum;
    return count > 2 ? sum + real_at(items, species[2]) : sum;
}

/* d ln B / d ln T = 1 - h/RT */
KERNEL_INLINE void differentiate_kind(const gas_workspace *work, slope_inputs outer,
                                      gas_reverse reverse, int r, int p) {
    const gas_tables *tables = work->tables;
    const int *range = &tables->kind_starts[channel_kind(reverse, r, p)];
    const channel_inputs in = inputs_of(&work->values);
    const double *factors = in.values + tables->coefficients.first_species * LANES;
    const double *enthalpies = work->values.enthalpies;
    const int end = range[1];
    real *rates = reals(work->base.sums.rates) + 1;
    real *slopes = reals(work->base.sums.slopes);
    slopes += range[0] < end ? tables->details[range[0]].first_slope : 0;
    for (int i = range[0]; i < end; i++, slopes += gas_first_power_slope(reverse) + r + p) {
        const gas_channel *channel = &tables->channels[i];
        channel_state state = {.k = {constant_of(channel, FORWARD, in.values)}};
        real *by_power = slopes + gas_first_power_slope(reverse);
        if (reverse == GAS_EXPLICIT) {
            state.k[BACKWARD] = -constant_of(channel, BACKWARD, in.values);
        } else if (reverse == GAS_EQUILIBRIUM) {
            state.ratio = product_of(in.inverse_factors, channel->reactants, r) *
                          product_of(factors, channel->products, p);
            if (in.extreme && !every_lane(is_number(state.ratio))) {
                state.ratio = part_choose(is_number(state.ratio), state.ratio,
                                          careful_ratio(work, &tables->details[i]));
            }
            state.ratio_slope = sum_of(enthalpies, channel->reactants, r) -
                                sum_of(enthalpies, channel->products, p) + (double)(p - r);
            state.k[BACKWARD] = -state.k[FORWARD] * state.ratio;
        }
        state.side[FORWARD] =
            common_side(in.concentrations, channel->reactants, r, state.k[FORWARD], by_power);
        if (reverse != GAS_IRREVERSIBLE) {
            state.side[BACKWARD] = common_side(in.concentrations, channel->products, p,
                                               state.k[BACKWARD], by_power + r);
        }
        rates[i] = finish_slopes(channel, reverse, &state, &outer, slopes);
    }
}

static void differentiate_general(const gas_workspace *work, const slope_inputs *outer, int index) {
    const gas_channel *channel = &work->tables->channels[index];
    const gas_detail *detail = &work->tables->details[index];

    channel_state state = {.k = {constant_of(channel, FORWARD, work->values.values),
                                 -constant_of(channel, BACKWARD, work->values.values)}};
    if (detail->reverse == GAS_EQUILIBRIUM) {
        state.ratio = careful_ratio(work, detail);
        state.ratio_slope =
            model_sum_of(detail->changes) - change_in(detail->changes, work->values.enthalpies);
        state.k[BACKWARD] = -state.k[FORWARD] * state.ratio;
    }
    real *slopes = reals(work->base.sums.slopes) + detail->first_slope;
    real *by_power = slopes + gas_first_power_slope(detail->reverse);
    for (int d = 0; d < DIRECTIONS; by_power += detail->powers[d++].count) {
        state.side[d] = general_side(work, detail->powers[d], state.k[d], by_power);
    }
    reals(work->base.sums.rates)[index + 1] =
        finish_slopes(channel, detail->reverse, &state, outer, slopes);
}

/* Fills the slopes, and the rates too. */
static void differentiate_channels(const gas_workspace *work, const gas_frame *frame) {
    const gas_tables *tables = work->tables;
    const slope_inputs outer = {work->values.by_temperature, work->values.by_moles, frame->thinning,
                                frame->volume * frame->state.inverse, 1 / frame->total};
#pragma GCC unroll 2
    for (int r = 1; r <= MAX_REACTANTS; r++) {
        differentiate_kind(work, outer, GAS_IRREVERSIBLE, r, 0);
#pragma GCC unroll 3
        for (int p = 1; p <= MAX_PRODUCTS; p++) {
            differentiate_kind(work, outer, GAS_EQUILIBRIUM, r, p);
            differentiate_kind(work, outer, GAS_EXPLICIT, r, p);
        }
    }
    for (int i = tables->kind_starts[GAS_GENERAL_KIND]; i < tables->channel_count; i++) {
        differentiate_general(work, &outer, i);
    }
    real *slopes = reals(work->base.sums.slopes);
    for (int i = 0; i < tables->coupling_count; i++) {
        const gas_coupling *coupling = &tables->couplings[i];
        slopes[coupling->slope] =
            reals(work->values.values)[coupling->through] * slopes[coupling->by_coefficient];
    }
}

#endif
