/* The right-hand side and the Jacobian of a gas, for one register of states. */
#ifndef DECADER_REACTORS_GAS_KERNEL_H
#define DECADER_REACTORS_GAS_KERNEL_H

#include "network/gather_kernel.h"
#include "network/sources_kernel.h"
#include "rates/gas/coefficients_kernel.h"
#include "reactors/gas/slopes_kernel.h"

/* One register of a call. `conditions` are those of its lanes, with the workspace's stride. */
typedef struct gas_call {
    gas_workspace *work;
    const gas_type *type;
    const double *conditions;
    const double *t;
    const double *y;
    double *out;
} gas_call;

KERNEL_INLINE real condition_of(const gas_call *call, int item) {
    return *(const real *)(call->conditions + (ptrdiff_t)item * call->work->base.lanes);
}

/* What the history multiplies the pressure or the density by, or else its logarithmic slope. */
static real follow_history(const gas_call *call, bool slope) {
    const gas_history *history = call->work->history;
    double result[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        const double t = call->t[lane];
        result[lane] = !slope ? gas_history_scale(history, t)
                              : (history->is_volume ? -1 : 1) * series_slope(&history->series, t) /
                                    series_value(&history->series, t);
    }
    return lanes_load(result).part[0];
}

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
    const real held = condition_of(call, ITEM_HELD) *
                      (call->type->has_history ? follow_history(call, false) : part_fill(1));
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
    real release;  /* -production x h/RT, and what comes from outside */
    real capacity; /* concentration x cp/R; NaN unless positive */
} heat_balance;

/* The sum over the species of the inflow's moles, in a volume, times a property. */
static real sum_inflow(const gas_call *call, const gas_frame *frame, const double *property) {
    real sum = part_fill(0);
    for (int i = 0; i < frame->table->species_count; i++) {
        sum += condition_of(call, ITEM_K + K_INFLOW + i) * frame->table->species[i].inverse_mass *
               ((const real *)property)[i];
    }
    return sum * frame->density;
}

/* The work of compression, over RT. */
KERNEL_INLINE real compression_of(const gas_call *call, const gas_frame *frame) {
    return call->type->has_history ? follow_history(call, true) * frame->total : part_fill(0);
}

/* The inflow releases its enthalpy, less what it has at the reactor's temperature. */
static heat_balance balance_heat(const gas_call *call, const gas_frame *frame) {
    const gas_values *work = &call->work->values;
    const real *production = reals(call->work->base.sums.production);
    const real *concentrations = reals(work->concentrations);
    const real *enthalpies = reals(work->enthalpies);
    const real *heat_capacities = reals(work->heat_capacities);
    const double shift = call->type->holds_energy;
    heat_balance sum = {.release = compression_of(call, frame)};
    if (call->type->is_stirred) {
        const real enthalpy =
            condition_of(call, ITEM_K + K_INFLOW + frame->table->species_count + GAS_TEMPERATURE);
        sum.release += enthalpy * frame->density * frame->state.inverse -
                       sum_inflow(call, frame, work->enthalpies);
    }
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
    const heat_balance heat = balance_heat(call, &frame);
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
    const heat_balance heat = balance_heat(call, frame);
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
    if (call->type->is_stirred) {
        by_temperature += sum_inflow(call, frame, work->heat_capacities);
    }
    const real compression = compression_of(call, frame) * inverse_capacity;
    row[count + GAS_TEMPERATURE] += compression - by_temperature * inverse_capacity;
    row[count + GAS_MOLES] +=
        compression * frame->state.temperature * frame->density / frame->total;
    return every_lane(is_number(warming));
}

/* A scarce species may be made by the inflow too. */
static void add_molar_inflow(const gas_call *call, const gas_frame *frame, double sign) {
    for (int i = 0; call->type->is_stirred && i < frame->table->species_count; i++) {
        reals(call->work->base.sums.production)[i] += sign * frame->table->species[i].inverse_mass *
                                                      frame->density *
                                                      condition_of(call, ITEM_K + K_INFLOW + i);
    }
}

static bool narrow_jacobian(const gas_call *call) {
    const gas_frame frame = open_slopes(call);
    const network *net = &call->work->tables->net;
    network_work *sums = &call->work->base.sums;
    gather_product(&net->sums[TASK_RHS].table, sums->rates, sums->production);
    if (has_scarce_root(net, frame.work->concentrations, frame.total)) {
        add_molar_inflow(call, &frame, 1);
        limit_root_slopes(net, sums, 0, frame.work->concentrations, frame.total);
        add_molar_inflow(call, &frame, -1);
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
KERNEL_INLINE int split_call(workspace *base, bool (*function)(const gas_call *), const double *t,
                             const double *y, double *out, int results) {
    gas_workspace *work = (gas_workspace *)base;
    if (LANES == 1 || base->lanes == LANES) {
        return !function(&(gas_call){work, base->variant, base->conditions, t, y, out});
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
                                     t + part * LANES, work->state, work->result});
        for (int i = 0; i < results; i++) {
            reals(out)[i * parts + part] = result[i];
        }
    }
    return !sane;
}

static int rhs(workspace *base, const double *t, const double *y, double *out) {
    const network *net = &((gas_workspace *)base)->tables->net;
    const int status =
        split_call(base, narrow_rhs, t, y, out, net->species_count + GAS_EXTRA_UNKNOWNS);
    if (((const gas_type *)base->variant)->is_stirred) {
        add_sources(net, base->lanes / LANES, base->conditions + ITEM_K * base->lanes, y, out);
    }
    return status;
}

static int jacobian(workspace *base, const double *t, const double *y, double *out) {
    const network *net = &((gas_workspace *)base)->tables->net;
    const int status = split_call(base, narrow_jacobian, t, y, out,
                                  net->starts[net->species_count + GAS_EXTRA_UNKNOWNS]);
    if (((const gas_type *)base->variant)->is_stirred) {
        add_source_slopes(net, base->lanes / LANES, base->conditions + ITEM_K * base->lanes, out);
    }
    return status;
}

#endif
