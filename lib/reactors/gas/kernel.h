/* The right-hand side and the Jacobian of a gas, for one register of states. */
#ifndef DECADER_REACTORS_GAS_KERNEL_H
#define DECADER_REACTORS_GAS_KERNEL_H

#include "network/gather_kernel.h"
#include "rates/gas/coefficients_kernel.h"
#include "reactors/gas/slopes_kernel.h"

/* One register of a call. `conditions` are those of its lanes, with the workspace's stride. */
typedef struct gas_call {
    gas_workspace *work;
    const gas_type *type;
    const double *conditions;
    const double *y;
    double *out;
} gas_call;

KERNEL_INLINE real nan_unless(test_part test, real x) {
    return part_choose(test, x, part_fill(NAN));
}

/* Fills the concentrations and the coefficients. A lane that makes no sense gets a harmless
 * temperature, and a density of NaN. */
static gas_frame open_frame(const gas_call *call) {
    gas_values *values = &call->work->values;
    const gas_coefficients *table = &call->work->tables->coefficients;
    const int count = table->species_count;
    const real *y = (const real *)call->y;
    const real held = *(const real *)(call->conditions + ITEM_HELD * call->work->base.lanes);
    const real given = y[count + GAS_TEMPERATURE];
    const real moles = y[count + GAS_MOLES];
    const test_part sane = (given >= DBL_MIN) & (moles > 0) & (given * moles <= DBL_MAX);
    const real temperature = part_choose(sane, given, part_fill(1000));
    const real per_density = GAS_CONSTANT * temperature * moles;
    const bool rigid = call->type->holds_density;
    const real density = nan_unless(sane, rigid ? held : held / per_density);
    const gas_frame frame = {
        .table = table,
        .work = values,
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

    const gas_constituent *species = table->species;
    const real *factors = reals(values->values) + table->first_species;
    real *concentrations = reals(values->concentrations);
    real *weighted = reals(values->weighted);
    for (int i = 0; i < count; i++) {
        const real concentration = y[i] * species[i].inverse_mass * density;
        concentrations[i] = concentration;
        weighted[i] = concentration * factors[i];
    }
    fill_mixture_coefficients(&frame);
    return frame;
}

/* Sums over the species, with u and cv in place of h and cp if the type says so. */
typedef struct heat_balance {
    real moles;    /* production */
    real release;  /* -production x h/RT */
    real capacity; /* concentration x cp/R; NaN unless positive */
} heat_balance;

static heat_balance balance_heat(const gas_call *call) {
    const gas_values *work = &call->work->values;
    const real *production = reals(call->work->base.sums.production);
    const real *concentrations = reals(work->concentrations);
    const real *enthalpies = reals(work->enthalpies);
    const real *heat_capacities = reals(work->heat_capacities);
    const double shift = call->type->holds_energy;
    heat_balance sum = {0};
    for (int i = 0; i < call->work->tables->net.species_count; i++) {
        sum.moles += production[i];
        sum.release -= production[i] * (enthalpies[i] - shift);
        sum.capacity += concentrations[i] * (heat_capacities[i] - shift);
    }
    sum.capacity = nan_unless(sum.capacity > 0, sum.capacity);
    return sum;
}

/* Generated code takes the general rates as given, and knows no factor out of range. */
static void fill_production(gas_workspace *work) {
    network_work *sums = &work->base.sums;
    sums->calls[TASK_RHS]++;
    if (sums->generated[TASK_RHS] != NULL && !work->values.extreme) {
        fill_other_rates(work);
        sums->generated[TASK_RHS](work->values.values, work->values.concentrations,
                                  sums->production, sums->rates, work->tables->channels);
    } else {
        fill_common_rates(work);
        fill_other_rates(work);
        gather_product(&work->tables->net.sums[TASK_RHS].table, sums->rates, sums->production);
    }
}

/* This and the Jacobian are false if some lane has a temperature, a density or a heat capacity that
 * is not positive. */
static bool narrow_rhs(const gas_call *call) {
    const gas_frame frame = open_frame(call);
    const int count = frame.table->species_count;
    fill_production(call->work);
    const heat_balance heat = balance_heat(call);
    const gas_constituent *species = frame.table->species;
    const real *production = reals(call->work->base.sums.production);
    real *out = reals(call->out);
    for (int i = 0; i < count; i++) {
        out[i] = production[i] * species[i].molar_mass * frame.volume;
    }
    out[count + GAS_TEMPERATURE] = call->type->holds_temperature
                                       ? 0 * frame.volume
                                       : frame.state.temperature * heat.release / heat.capacity;
    out[count + GAS_MOLES] = heat.moles * frame.volume;
    return every_lane(is_number(out[count + GAS_TEMPERATURE]));
}

static gas_frame open_slopes(const gas_call *call) {
    const gas_frame frame = open_frame(call);
    differentiate_coefficients(&frame);
    differentiate_channels(call->work, &frame);
    return frame;
}

/* dT/dt is a sum of the species' dY/dt, with weights that follow T and the heat capacity. */
static bool fill_temperature_row(const gas_call *call, const gas_frame *frame) {
    const network *net = &call->work->tables->net;
    const gas_values *work = frame->work;
    const int count = net->species_count;
    const int *columns = net->indices;
    const double shift = call->type->holds_energy;
    const heat_balance heat = balance_heat(call);
    const real inverse_capacity = 1 / heat.capacity;
    const real warming = frame->state.temperature * heat.release * inverse_capacity;
    real *entries = reals(call->out);
    real *row = entries + net->starts[count + GAS_TEMPERATURE];
    real by_temperature = warming * heat_capacity_slope(frame);
    for (int i = 0; i < count; i++) {
        const real share =
            frame->table->species[i].inverse_mass * frame->density * inverse_capacity;
        const real capacity = reals(work->heat_capacities)[i] - shift;
        const real weight = share * frame->state.temperature * (shift - reals(work->enthalpies)[i]);
        row[i] -= warming * share * capacity;
        by_temperature += capacity * reals(call->work->base.sums.production)[i];
        const int end = net->starts[i + 1];
        for (int entry = net->starts[i]; entry < end; entry++) {
            row[columns[entry]] += weight * entries[entry];
        }
    }
    row[count + GAS_TEMPERATURE] -= by_temperature * inverse_capacity;
    return every_lane(is_number(warming));
}

static bool narrow_jacobian(const gas_call *call) {
    const gas_frame frame = open_slopes(call);
    const network *net = &call->work->tables->net;
    network_work *sums = &call->work->base.sums;
    gather_product(&net->sums[TASK_RHS].table, sums->rates, sums->production);
    if (has_scarce_root(net, frame.work->concentrations, frame.total)) {
        limit_root_slopes(net, sums, 0, frame.work->concentrations, frame.total);
    }
    sums->calls[TASK_JACOBIAN]++;
    if (sums->generated[TASK_JACOBIAN] != NULL) {
        sums->generated[TASK_JACOBIAN](frame.work->values, frame.work->concentrations, call->out,
                                       sums->slopes, NULL);
    } else {
        gather_product(&net->sums[TASK_JACOBIAN].table, sums->slopes, call->out);
    }
    return call->type->holds_temperature ? every_lane(is_number(frame.density))
                                         : fill_temperature_row(call, &frame);
}

/* A workspace that is wider than a register is taken one register at a time. */
KERNEL_INLINE int split_call(workspace *base, bool (*function)(const gas_call *), const double *y,
                             double *out, int results) {
    gas_workspace *work = (gas_workspace *)base;
    if (LANES == 1 || base->lanes == LANES) {
        return !function(&(gas_call){work, base->variant, base->conditions, y, out});
    }
    const int unknowns = work->tables->net.species_count + GAS_EXTRA_UNKNOWNS;
    const ptrdiff_t parts = base->lanes / LANES;
    real *state = reals(work->state);
    const real *result = reals(work->result);
    bool sane = true;
    for (ptrdiff_t part = 0; part < parts; part++) {
        for (int i = 0; i < unknowns; i++) {
            state[i] = ((const real *)y)[i * parts + part];
        }
        sane &= function(&(gas_call){work, base->variant, base->conditions + part * LANES,
                                     work->state, work->result});
        for (int i = 0; i < results; i++) {
            reals(out)[i * parts + part] = result[i];
        }
    }
    return !sane;
}

static int rhs(workspace *base, const double *t, const double *y, double *out) {
    const network *net = &((gas_workspace *)base)->tables->net;
    (void)t;
    return split_call(base, narrow_rhs, y, out, net->species_count + GAS_EXTRA_UNKNOWNS);
}

static int jacobian(workspace *base, const double *t, const double *y, double *out) {
    const network *net = &((gas_workspace *)base)->tables->net;
    (void)t;
    return split_call(base, narrow_jacobian, y, out,
                      net->starts[net->species_count + GAS_EXTRA_UNKNOWNS]);
}

#endif
