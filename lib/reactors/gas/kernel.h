/* The right-hand side and the Jacobian of a gas, for one register of states. */
#ifndef DECADER_REACTORS_GAS_KERNEL_H
#define DECADER_REACTORS_GAS_KERNEL_H

#include "network/gather_kernel.h"
#include "reactors/gas/coefficients_kernel.h"
#include "reactors/gas/slopes_kernel.h"

KERNEL_INLINE real nan_unless(test_part test, real x) {
    return part_choose(test, x, part_fill(NAN));
}

/* Fills the concentrations and the coefficients. A lane that makes no sense gets a harmless
 * temperature, and a density of NaN. */
static gas_frame open_frame(const gas_call *call) {
    const gas_tables *tables = call->tables;
    const int count = tables->species_count;
    const real *y = (const real *)call->y;
    const real held = lanes_load(call->held).part[0];
    const real given = y[count + GAS_TEMPERATURE];
    const real moles = y[count + GAS_MOLES];
    const test_part sane = (given >= DBL_MIN) & (moles > 0) & (given * moles <= DBL_MAX);
    const real temperature = part_choose(sane, given, part_fill(1000));
    const real per_density = GAS_CONSTANT * temperature * moles;
    const bool rigid = call->type == GAS_CONSTANT_VOLUME;
    const real density = nan_unless(sane, rigid ? held : held / per_density);
    const gas_frame frame = {
        .tables = tables,
        .work = call->work,
        .state = {.temperature = temperature,
                  .inverse = 1 / temperature,
                  .log_temperature = part_log2(temperature),
                  .log_pressure = floored_log2(rigid ? held * per_density : held)},
        .density = density,
        .volume = 1 / density,
        .total = density * moles,
        .thinning = !rigid,
        .squeezing = rigid};
    update_thermal(&frame);

    const gas_constituent *species = tables->species;
    const real *factors = reals(call->work->values) + tables->coefficients.first_species;
    real *concentrations = reals(call->work->concentrations);
    real *weighted = reals(call->work->weighted);
    for (int i = 0; i < count; i++) {
        const real concentration = y[i] * species[i].inverse_mass * density;
        concentrations[i] = concentration;
        weighted[i] = concentration * factors[i];
    }
    fill_mixture_coefficients(&frame);
    return frame;
}

/* Sums over the species, with u and cv in place of h and cp if the volume is held. */
typedef struct heat_balance {
    real moles;    /* production */
    real release;  /* -production x h/RT */
    real capacity; /* concentration x cp/R; NaN unless positive */
} heat_balance;

static heat_balance balance_heat(const gas_frame *frame) {
    const gas_workspace *work = frame->work;
    const real *production = reals(work->production);
    const real *concentrations = reals(work->concentrations);
    const real *enthalpies = reals(work->enthalpies);
    const real *heat_capacities = reals(work->heat_capacities);
    const double shift = frame->squeezing;
    heat_balance sum = {0};
    for (int i = 0; i < frame->tables->species_count; i++) {
        sum.moles += production[i];
        sum.release -= production[i] * (enthalpies[i] - shift);
        sum.capacity += concentrations[i] * (heat_capacities[i] - shift);
    }
    sum.capacity = nan_unless(sum.capacity > 0, sum.capacity);
    return sum;
}

/* The written-out kernel takes the general rates as given, and knows no factor out of range. */
static void fill_production(const gas_frame *frame) {
    gas_workspace *work = frame->work;
    work->calls[GAS_RHS]++;
    if (work->written[GAS_RHS] != NULL && !work->extreme) {
        fill_other_rates(frame);
        work->written[GAS_RHS](work->values, work->concentrations, work->production, work->rates,
                               frame->tables->channels);
    } else {
        fill_common_rates(frame);
        fill_other_rates(frame);
        gather_product(&frame->tables->production, work->rates, work->production);
    }
}

static bool narrow_rhs(const gas_call *call) {
    const gas_frame frame = open_frame(call);
    const gas_tables *tables = call->tables;
    const int count = tables->species_count;
    fill_production(&frame);

    const heat_balance heat = balance_heat(&frame);
    const gas_constituent *species = tables->species;
    const real *production = reals(call->work->production);
    real *out = reals(call->out);
    for (int i = 0; i < count; i++) {
        out[i] = production[i] * species[i].molar_mass * frame.volume;
    }
    out[count + GAS_TEMPERATURE] = call->type == GAS_ISOTHERMAL
                                       ? 0 * frame.volume
                                       : frame.state.temperature * heat.release / heat.capacity;
    out[count + GAS_MOLES] = heat.moles * frame.volume;
    return every_lane(is_number(out[count + GAS_TEMPERATURE]));
}

static gas_frame open_slopes(const gas_call *call) {
    const gas_frame frame = open_frame(call);
    differentiate_coefficients(&frame);
    differentiate_channels(&frame);
    return frame;
}

static bool narrow_slopes(const gas_call *call) {
    return every_lane(is_number(open_slopes(call).density));
}

/* dT/dt is a sum of the species' dY/dt, with weights that follow T and the heat capacity. */
static bool fill_temperature_row(const gas_frame *frame, real *entries) {
    const gas_tables *tables = frame->tables;
    const gas_workspace *work = frame->work;
    const int count = tables->species_count;
    const int *columns = tables->jacobian.indices;
    const heat_balance heat = balance_heat(frame);
    const real inverse_capacity = 1 / heat.capacity;
    const real warming = frame->state.temperature * heat.release * inverse_capacity;
    real *row = entries + tables->jacobian.starts[count + GAS_TEMPERATURE];
    real by_temperature = warming * heat_capacity_slope(frame);
    for (int i = 0; i < count; i++) {
        const real share = tables->species[i].inverse_mass * frame->density * inverse_capacity;
        const real capacity = reals(work->heat_capacities)[i] - frame->squeezing;
        const real weight =
            share * frame->state.temperature * (frame->squeezing - reals(work->enthalpies)[i]);
        row[i] -= warming * share * capacity;
        by_temperature += capacity * reals(work->production)[i];
        const int end = tables->jacobian.starts[i + 1];
        for (int entry = tables->jacobian.starts[i]; entry < end; entry++) {
            row[columns[entry]] += weight * entries[entry];
        }
    }
    row[count + GAS_TEMPERATURE] -= by_temperature * inverse_capacity;
    return every_lane(is_number(warming));
}

static bool narrow_jacobian(const gas_call *call) {
    const gas_frame frame = open_slopes(call);
    gas_workspace *work = call->work;
    gather_product(&call->tables->production, work->rates, work->production);
    temper_roots(&frame);
    work->calls[GAS_JACOBIAN]++;
    if (work->written[GAS_JACOBIAN] != NULL) {
        work->written[GAS_JACOBIAN](work->values, work->concentrations, call->out, work->slopes,
                                    NULL);
    } else {
        gather_product(&call->tables->jacobian.table, work->slopes, call->out);
    }
    if (call->type == GAS_ISOTHERMAL) {
        return every_lane(is_number(frame.density));
    }
    return fill_temperature_row(&frame, reals(call->out));
}

#endif
