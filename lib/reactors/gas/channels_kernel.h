/* Mass action: the net rate of each channel. */
#ifndef DECADER_REACTORS_GAS_CHANNELS_KERNEL_H
#define DECADER_REACTORS_GAS_CHANNELS_KERNEL_H

#include "codegen/fused.h"
#include "reactors/gas/frame.h"

/* In kmol/m^3. Below this an order under 1 gives way to a parabola through zero. */
#define TRACE 1e-13

typedef struct power_value {
    real value;
    real slope;
} power_value;

/* The parabola x (2 - a + (a - 1) x) meets x^a at x = 1, with the same slope. Below zero a species
 * that is consumed follows its tangent, which draws it back, and any other gives 0. */
static inline power_value power_of(const gas_power *power, real concentration) {
    const double a = power->order;
    if (a == 1) {
        return (power_value){concentration, part_fill(1)};
    }
    const real base = part_max(concentration, part_fill(a < 1 ? TRACE : SMALLEST));
    const real value = part_exp2(a * part_log2(base));
    if (a > 1) {
        const test_part present = concentration > SMALLEST;
        return (power_value){where(present, value), where(present, a * value / base)};
    }
    const real x = part_min(concentration / TRACE, part_fill(1));
    const real bend = (a - 1) * part_max(x, part_fill(0));
    const test_part acts = x >= (power->consumed ? -INFINITY : 0);
    return (power_value){where(acts, value * x * (2 - a + bend)),
                         where(acts, value / base * (2 - a + 2 * bend))};
}

/* 1 / Kc from the logarithms of the factors, which no temperature can overflow. */
static __attribute__((noinline)) real careful_ratio(const gas_frame *frame,
                                                    const gas_detail *detail) {
    const double *logs = frame->work->logs + frame->tables->coefficients.first_species * LANES;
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

KERNEL_INLINE channel_inputs inputs_of(const gas_workspace *work) {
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
KERNEL_INLINE void fill_kind(const gas_frame *frame, gas_reverse reverse, int r, int p) {
    const gas_tables *tables = frame->tables;
    const int *range = &tables->kind_starts[gas_kind(reverse, r, p)];
    const channel_inputs in = inputs_of(frame->work);
    const double *weighted = frame->work->weighted;
    const gas_channel *end = tables->channels + range[1];
    real *rate = reals(frame->work->rates) + range[0] + 1;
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

static real general_product(const gas_detail *detail, int direction, const real *concentrations) {
    real product = part_fill(1);
    for (int i = 0; i < detail->power_count[direction]; i++) {
        const gas_power *power = &detail->powers[direction][i];
        product *= power_of(power, concentrations[power->species]).value;
    }
    return product;
}

static __attribute__((noinline)) real general_rate(const gas_frame *frame, int index) {
    const gas_channel *channel = &frame->tables->channels[index];
    const gas_detail *detail = &frame->tables->details[index];
    const real *concentrations = reals(frame->work->concentrations);
    const real k = constant_of(channel, FORWARD, frame->work->values);
    const real forward = k * general_product(detail, FORWARD, concentrations);
    if (detail->reverse == GAS_IRREVERSIBLE) {
        return forward;
    }
    const real back = detail->reverse == GAS_EXPLICIT
                          ? constant_of(channel, BACKWARD, frame->work->values)
                          : k * careful_ratio(frame, detail);
    return forward - back * general_product(detail, BACKWARD, concentrations);
}

static void fill_common_rates(const gas_frame *frame) {
#pragma GCC unroll 2
    for (int r = 1; r <= MAX_REACTANTS; r++) {
        fill_kind(frame, GAS_IRREVERSIBLE, r, 0);
#pragma GCC unroll 3
        for (int p = 1; p <= MAX_PRODUCTS; p++) {
            fill_kind(frame, GAS_EQUILIBRIUM, r, p);
            fill_kind(frame, GAS_EXPLICIT, r, p);
        }
    }
}

/* The general channels, and those lanes of the others that met a factor out of range. */
static void fill_other_rates(const gas_frame *frame) {
    const int *starts = frame->tables->kind_starts;
    real *rates = reals(frame->work->rates) + 1;
    for (int i = starts[GAS_GENERAL_KIND]; i < starts[GAS_KIND_COUNT]; i++) {
        rates[i] = general_rate(frame, i);
    }
    const int end = frame->work->extreme ? starts[gas_kind(GAS_EXPLICIT, 1, 1)] : 0;
    for (int i = starts[gas_kind(GAS_EQUILIBRIUM, 1, 1)]; i < end; i++) {
        if (!every_lane(is_number(rates[i]))) {
            rates[i] = part_choose(is_number(rates[i]), rates[i], general_rate(frame, i));
        }
    }
}

#endif
