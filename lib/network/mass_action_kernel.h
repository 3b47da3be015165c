/* Mass action for LANES states at once: the rates or their slopes, then their sums. */
#ifndef DECADER_NETWORK_MASS_ACTION_KERNEL_H
#define DECADER_NETWORK_MASS_ACTION_KERNEL_H

#include "network/gather_kernel.h"
#include "network/mass_action.h"
#include "network/orders_kernel.h"
#include "network/sources_kernel.h"

/* k times the reactants, but for number `spared`. Both it and `kind` are constants at each call. */
KERNEL_INLINE lanes product_of(const double *k, const rate_entry *entry, int kind, int spared,
                               const double *y) {
    lanes value = lanes_load(k);
#pragma GCC unroll 3
    for (int i = 0; i < kind; i++) {
        value = i != spared ? lanes_mul(value, lanes_load(item(y, entry->reactant[i]))) : value;
    }
    return value;
}

KERNEL_INLINE void fill_rates(const mass_action *tables, int kind, const double *k, const double *y,
                              double *rates) {
    const rate_entry *entries = tables->entries;
    const ptrdiff_t end = tables->kinds[kind + 1].first_rate;
    for (ptrdiff_t i = tables->kinds[kind].first_rate; i < end; i++) {
        lanes_store(rates + i * LANES, product_of(k + i * LANES, &entries[i], kind, -1, y));
    }
}

/* Generated code takes these as given. */
static void fill_general_rates(const mass_action *tables, const double *k, const double *y,
                               double *rates) {
    for (int i = 0; i < tables->general_count * PARTS; i++) {
        const special_rate *general = &tables->generals[i / PARTS];
        const int at = general->rate * PARTS + i % PARTS;
        reals(rates)[at] =
            ((const real *)k)[at] * product_of_powers(general->powers, y + i % PARTS * PART_WIDTH);
    }
}

KERNEL_INLINE void fill_common_rates(const mass_action *tables, const double *k, const double *y,
                                     double *rates) {
    fill_rates(tables, 0, k, y, rates);
    fill_rates(tables, 1, k, y, rates);
    fill_rates(tables, 2, k, y, rates);
    fill_rates(tables, 3, k, y, rates);
}

static __attribute__((noinline)) void production_by_tables(const mass_action *tables,
                                                           const double *k, const double *y,
                                                           double *rates, double *out) {
    fill_common_rates(tables, k, y, rates);
    const net_rate *end = tables->net_rates + tables->net_rate_count;
    for (const net_rate *net = tables->net_rates; net != end; net++) {
        lanes_store(writable_item(rates, net->target),
                    lanes_fused(lanes_fill(net->sign), lanes_load(item(rates, net->second)),
                                lanes_load(item(rates, net->first))));
    }
    gather_product(&tables->net.sums[TASK_RHS].table, rates, out);
}

KERNEL_INLINE void fill_slopes(const mass_action *tables, int kind, const double *k,
                               const double *y, double *slopes) {
    const rate_entry *entries = tables->entries;
    const ptrdiff_t end = tables->kinds[kind + 1].first_rate;
    slopes += (ptrdiff_t)tables->kinds[kind].first_slope * LANES;
    for (ptrdiff_t i = tables->kinds[kind].first_rate; i < end; i++) {
#pragma GCC unroll 3
        for (int spared = 0; spared < kind; spared++, slopes += LANES) {
            lanes_store(slopes, product_of(k + i * LANES, &entries[i], kind, spared, y));
        }
    }
}

/* Generated code takes these as given too. A root is scarce beside the largest species. */
static void fill_general_slopes(const mass_action *tables, const network_work *work,
                                const double *k, const double *y) {
    bool has_production = false;
    for (int part = 0; part < PARTS; part++) {
        const double *state = y + part * PART_WIDTH;
        real largest = part_fill(0);
        for (int i = 0; i < tables->general_count; i++) {
            const special_rate *general = &tables->generals[i];
            differentiate_powers(general->powers, state,
                                 ((const real *)k)[general->rate * PARTS + part],
                                 reals(work->slopes) + general->first_slope * PARTS + part,
                                 reals(work->cofactors) + part);
        }
        for (int i = 0; i < tables->net.species_count; i++) {
            largest = part_max(largest, real_at(state, offset_of_item(i)));
        }
        if (!has_scarce_root(&tables->net, state, largest)) {
            continue;
        }
        if (!has_production) {
            fill_general_rates(tables, k, y, work->rates);
            production_by_tables(tables, k, y, work->rates, work->production);
            add_sources(&tables->net, PARTS, k, y, work->production);
            has_production = true;
        }
        limit_root_slopes(&tables->net, work, part, state, largest);
    }
}

static __attribute__((noinline)) void jacobian_by_tables(const mass_action *tables, const double *k,
                                                         const double *y, double *slopes,
                                                         double *out) {
    fill_slopes(tables, 1, k, y, slopes);
    fill_slopes(tables, 2, k, y, slopes);
    fill_slopes(tables, 3, k, y, slopes);
    gather_product(&tables->net.sums[TASK_JACOBIAN].table, slopes, out);
}

#endif
