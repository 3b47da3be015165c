/* Mass action: the net rate of each channel. */
#ifndef DECADER_REACTORS_GAS_CHANNELS_KERNEL_H
#define DECADER_REACTORS_GAS_CHANNELS_KERNEL_H

#include "codegen/fused.h"
#include "network/orders_kernel.h"
#include "rates/gas/frame.h"
#include "reactors/gas/gas.h"

/* 1 / Kc from the logarithms of the factors, which no temperature can overflow. */
static __attribute__((noinline)) real careful_ratio(const gas_workspace *work,
                                                    const gas_detail *detail) {
    const double *logs = work->values.logs + work->tables->coefficients.first_species * LANES;
    return part_min(part_exp2(change_in(detail->changes, logs) + detail->log_shift),
                    part_fill(1 / SMALLEST));
}

/* The arrays of the workspace, held in registers while a loop runs. */
typedef struct channel_inputs {
    const double *values;
    const double *concentrations;
    const double *inverse_factors;
    bool extreme;
} channel_inputs;

KERNEL_INLINE channel_inputs inputs_of(const gas_values *work) {
    return (channel_inputs){work->values, work->concentrations, work->inverse_factors,
                            work->extreme};
}

KERNEL_INLINE real constant_of(const gas_channel *channel, int direction, const double *values) {
    return channel->factor[direction] * real_at(values, channel->coefficient[direction]);
}

KERNEL_INLINE real product_of(const double *items, const item_offset *species, int count) {
    real product = real_at(items, species[0]);
    product = count > 1 ? product * real_at(items, species[1]) : product;
    return count > 2 ? product * real_at(items, species[2]) : product;
}

/* c - a b, rounded as the written-out kernels do. */
KERNEL_INLINE real less_product(real c, real a, real b) {
    return lanes_fused((lanes){{-a}}, (lanes){{b}}, (lanes){{c}}).part[0];
}

/* `reverse`, `r` and `p` are constants at each call, so the loop does not branch on them. */
KERNEL_INLINE void fill_kind(const gas_workspace *work, gas_reverse reverse, int r, int p) {
    const gas_tables *tables = work->tables;
    const int *range = &tables->kind_starts[channel_kind(reverse, r, p)];
    const channel_inputs in = inputs_of(&work->values);
    const double *weighted = work->values.weighted;
    const gas_channel *end = tables->channels + range[1];
    real *rate = reals(work->base.sums.rates) + range[0] + 1;
    for (const gas_channel *channel = tables->channels + range[0]; channel != end; channel++) {
        const real k = constant_of(channel, FORWARD, in.values);
        const real forward = product_of(in.concentrations, channel->reactants, r);
        if (reverse == GAS_IRREVERSIBLE) {
            *rate++ = k * forward;
        } else if (reverse == GAS_EXPLICIT) {
            *rate++ = less_product(k * forward, constant_of(channel, BACKWARD, in.values),
                                   product_of(in.concentrations, channel->products, p));
        } else {
            *rate++ =
                k * less_product(forward, product_of(in.inverse_factors, channel->reactants, r),
                                 product_of(weighted, channel->products, p));
        }
    }
}

static __attribute__((noinline)) real general_rate(const gas_workspace *work, int index) {
    const gas_channel *channel = &work->tables->channels[index];
    const gas_detail *detail = &work->tables->details[index];
    const double *concentrations = work->values.concentrations;
    const real k = constant_of(channel, FORWARD, work->values.values);
    const real forward = k * product_of_powers(detail->powers[FORWARD], concentrations);
    if (detail->reverse == GAS_IRREVERSIBLE) {
        return forward;
    }
    const real back = detail->reverse == GAS_EXPLICIT
                          ? constant_of(channel, BACKWARD, work->values.values)
                          : k * careful_ratio(work, detail);
    return forward - back * product_of_powers(detail->powers[BACKWARD], concentrations);
}

static void fill_common_rates(const gas_workspace *work) {
#pragma GCC unroll 2
    for (int r = 1; r <= MAX_REACTANTS; r++) {
        fill_kind(work, GAS_IRREVERSIBLE, r, 0);
#pragma GCC unroll 3
        for (int p = 1; p <= MAX_PRODUCTS; p++) {
            fill_kind(work, GAS_EQUILIBRIUM, r, p);
            fill_kind(work, GAS_EXPLICIT, r, p);
        }
    }
}

/* The general channels, and those lanes of the others that met a factor out of range. */
static void fill_other_rates(const gas_workspace *work) {
    const int *starts = work->tables->kind_starts;
    real *rates = reals(work->base.sums.rates) + 1;
    for (int i = starts[GAS_GENERAL_KIND]; i < starts[GAS_KIND_COUNT]; i++) {
        rates[i] = general_rate(work, i);
    }
    const int end = work->values.extreme ? starts[channel_kind(GAS_EXPLICIT, 1, 1)] : 0;
    for (int i = starts[channel_kind(GAS_EQUILIBRIUM, 1, 1)]; i < end; i++) {
        if (!every_lane(is_number(rates[i]))) {
            rates[i] = part_choose(is_number(rates[i]), rates[i], general_rate(work, i));
        }
    }
}

#endif
