/* The right-hand side for LANES states at once: factors, then rates, then production. */
#ifndef DECADER_CHEMISTRY_RATES_KERNEL_H
#define DECADER_CHEMISTRY_RATES_KERNEL_H

#include "chemistry/kinetics.h"
#include "core/lanes.h"

#include <math.h>

KERNEL_INLINE lanes times_item(lanes value, const double *items, item_offset offset) {
    return lanes_mul(value, lanes_load(item(items, offset)));
}

KERNEL_INLINE kinetics_workspace *own_workspace(kinetics *tables) {
    return &tables->workspaces[kinetics_width_index(LANES)];
}

static inline void run_steps(const factor_step *step, const factor_step *end, const double *t,
                             const double *y, double *slots) {
    for (; step < end; step++) {
        double *out = writable_item(slots, step->out);
        const double *a = item(step->op == OP_SPECIES ? y : slots, step->left);
        const double *b = item(slots, step->right);
        switch (step->op) {
        case OP_TIME:
            lanes_store(out, lanes_load(t));
            break;
        case OP_SPECIES:
            lanes_store(out, lanes_load(a));
            break;
        case OP_ADD:
            lanes_store(out, lanes_add(lanes_load(a), lanes_load(b)));
            break;
        case OP_MULTIPLY:
            lanes_store(out, lanes_mul(lanes_load(a), lanes_load(b)));
            break;
        case OP_DIVIDE:
            lanes_store(out, lanes_div(lanes_load(a), lanes_load(b)));
            break;
        default:
            for (int lane = 0; lane < LANES; lane++) {
                out[lane] = operation_apply(step->op, a[lane], b[lane]);
            }
        }
    }
}

KERNEL_INLINE bool same_times(const double *a, const double *b) {
    for (int lane = 0; lane < LANES; lane++) {
        if (a[lane] != b[lane]) {
            return false;
        }
    }
    return true;
}

/* The sweeps of one step repeat the same times, so the steps that need no state are cached. */
KERNEL_INLINE void update_factors(kinetics *tables, const double *t, const double *y) {
    const factor_program *program = &tables->factors;
    const factor_step *state_steps = program->steps + program->time_step_count;
    kinetics_workspace *work = own_workspace(tables);
    const bool frozen = !isnan(tables->frozen_time);
    if (program->time_step_count > 0 &&
        !(work->has_times && (frozen || same_times(work->times, t)))) {
        lanes_store(work->times, frozen ? lanes_fill(tables->frozen_time) : lanes_load(t));
        run_steps(program->steps, state_steps, work->times, y, work->slots);
        work->has_times = true;
    }
    if (program->step_count > program->time_step_count) {
        run_steps(state_steps, program->steps + program->step_count, work->times, y, work->slots);
    }
}

/* (y + |y|) / 2 is max(y, 0) without a branch, and it passes a NaN on. */
KERNEL_INLINE lanes power_of(const double *y, double exponent) {
    if (exponent == 1) {
        return lanes_load(y);
    }
    double result[LANES];
    if (exponent == 0.5) {
        for (int lane = 0; lane < LANES; lane++) {
            result[lane] = sqrt(0.5 * (y[lane] + fabs(y[lane])));
        }
    } else {
        for (int lane = 0; lane < LANES; lane++) {
            result[lane] = pow(0.5 * (y[lane] + fabs(y[lane])), exponent);
        }
    }
    return lanes_load(result);
}

/* `kind` is a constant at each call, so the loop has no branch. */
KERNEL_INLINE void fill_kind(const kinetics *tables, int kind, const double *y, double *rates) {
    const rate_entry *entry = tables->kinds[kind].entries;
    const rate_entry *end = tables->kinds[kind + 1].entries;
    if (entry == end) {
        return;
    }
    double *rate = writable_item(rates, tables->kinds[kind].first_rate);
    do {
        lanes value = lanes_fill(entry->k);
        value = kind > 0 ? times_item(value, y, entry->reactant[0]) : value;
        value = kind > 1 ? times_item(value, y, entry->reactant[1]) : value;
        value = kind > 2 ? times_item(value, y, entry->reactant[2]) : value;
        lanes_store(rate, value);
        rate += LANES;
    } while (++entry != end);
}

/* The rates without their factors. */
KERNEL_INLINE void fill_rates(const kinetics *tables, const double *y, double *rates, bool plain) {
    fill_kind(tables, 0, y, rates);
    fill_kind(tables, 1, y, rates);
    fill_kind(tables, 2, y, rates);
    fill_kind(tables, 3, y, rates);
    const rate_entry *entry = tables->kinds[KIND_GENERAL].entries;
    double *rate = writable_item(rates, tables->kinds[KIND_GENERAL].first_rate);
    for (; !plain && entry != tables->kinds[KIND_COUNT].entries; entry++, rate += LANES) {
        lanes value = lanes_fill(entry->k);
        for (int i = 0; i < entry->power_count; i++) {
            const rate_power *power = &entry->powers[i];
            value = lanes_mul(value, power_of(item(y, power->species), power->exponent));
        }
        lanes_store(rate, value);
    }
}

KERNEL_INLINE void apply_factors(const rate_scaling *scalings, int count, const double *slots,
                                 double *items) {
    for (int i = 0; i < count; i++) {
        double *target = writable_item(items, scalings[i].target);
        lanes_store(target, times_item(lanes_load(target), slots, scalings[i].factor));
    }
}

KERNEL_INLINE lanes weighted(const gather_layer *layer, int member, const double *in) {
    return times_item(lanes_fill(layer->weight[member]), in, layer->source[member]);
}

/* The four sums have names of their own: as an array, GCC keeps them in memory. */
KERNEL_INLINE void gather_product(const gather_table *table, const double *in, double *out) {
    const gather_layer *layer = table->layers;
    const gather_bundle *bundle = table->bundles;
    const gather_bundle *last = table->end;
    do {
        const gather_layer *end = bundle->end;
        lanes a = weighted(layer, 0, in);
        lanes b = weighted(layer, 1, in);
        lanes c = weighted(layer, 2, in);
        lanes d = weighted(layer, 3, in);
        while (++layer != end) {
            a = lanes_add(a, weighted(layer, 0, in));
            b = lanes_add(b, weighted(layer, 1, in));
            c = lanes_add(c, weighted(layer, 2, in));
            d = lanes_add(d, weighted(layer, 3, in));
        }
        layer = end;
        lanes_store(writable_item(out, bundle->target[0]), a);
        lanes_store(writable_item(out, bundle->target[1]), b);
        lanes_store(writable_item(out, bundle->target[2]), c);
        lanes_store(writable_item(out, bundle->target[3]), d);
    } while (++bundle != last);
}

KERNEL_INLINE void fill_production(const kinetics *tables, double *rates, double *out) {
    const net_rate *end = tables->net_rates + tables->net_rate_count;
    for (const net_rate *net = tables->net_rates; net != end; net++) {
        lanes_store(writable_item(rates, net->target),
                    lanes_add(lanes_load(item(rates, net->first)),
                              times_item(lanes_fill(net->sign), rates, net->second)));
    }
    gather_product(&tables->production, rates, out);
}

/* The plain case calls nothing, so it needs no stack frame as long as this one stays apart. */
static __attribute__((noinline)) int full_rhs(kinetics *tables, const double *t, const double *y,
                                              double *out) {
    const kinetics_workspace *work = own_workspace(tables);
    update_factors(tables, t, y);
    fill_rates(tables, y, work->rates, false);
    apply_factors(tables->rate_scalings, tables->rate_scaling_count, work->slots, work->rates);
    fill_production(tables, work->rates, out);
    return 0;
}

KERNEL_INLINE int plain_rhs(kinetics *tables, const double *y, double *out) {
    double *rates = own_workspace(tables)->rates;
    fill_rates(tables, y, rates, true);
    fill_production(tables, rates, out);
    return 0;
}

#if LANES > 1
int KERNEL_NAME(chemistry_rhs)(void *user, int count, const double *t, const double *y,
                               double *out);

int KERNEL_NAME(chemistry_rhs)(void *user, int count, const double *t, const double *y,
                               double *out) {
    kinetics *tables = user;
    (void)count;
    return tables->plain ? plain_rhs(tables, y, out) : full_rhs(tables, t, y, out);
}
#endif

#endif
