/* Mass action by tables: the rates or their partial derivatives, then their sums.
 *
 * written.c does the same operations in the same order, and the two must change together.
 */
#ifndef DECADER_REACTORS_BOX_RATES_KERNEL_H
#define DECADER_REACTORS_BOX_RATES_KERNEL_H

#include "reactors/box/workspace.h"

#include "network/gather_kernel.h"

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

KERNEL_INLINE void fill_rates(const kinetics *tables, int kind, const double *k, const double *y,
                              double *rates) {
    const rate_entry *entries = tables->entries;
    const ptrdiff_t end = tables->kinds[kind + 1].first_rate;
    for (ptrdiff_t i = tables->kinds[kind].first_rate; i < end; i++) {
        lanes_store(rates + i * LANES, product_of(k + i * LANES, &entries[i], kind, -1, y));
    }
}

static void rhs_by_tables(const double *k, const double *y, double *out, const double *partials,
                          const workspace *work) {
    const kinetics *tables = work->tables;
    double *rates = work->rates;
    (void)partials;
    fill_rates(tables, 0, k, y, rates);
    fill_rates(tables, 1, k, y, rates);
    fill_rates(tables, 2, k, y, rates);
    fill_rates(tables, 3, k, y, rates);
    const net_rate *end = tables->net_rates + tables->net_rate_count;
    for (const net_rate *net = tables->net_rates; net != end; net++) {
        lanes_store(writable_item(rates, net->target),
                    lanes_fused(lanes_fill(net->sign), lanes_load(item(rates, net->second)),
                                lanes_load(item(rates, net->first))));
    }
    gather_product(&tables->production, rates, out);
}

KERNEL_INLINE void fill_partials(const kinetics *tables, int kind, const double *k, const double *y,
                                 double *partials) {
    const rate_entry *entries = tables->entries;
    const ptrdiff_t end = tables->kinds[kind + 1].first_rate;
    partials += (ptrdiff_t)tables->kinds[kind].first_partial * LANES;
    for (ptrdiff_t i = tables->kinds[kind].first_rate; i < end; i++) {
#pragma GCC unroll 3
        for (int spared = 0; spared < kind; spared++, partials += LANES) {
            lanes_store(partials, product_of(k + i * LANES, &entries[i], kind, spared, y));
        }
    }
}

static void jacobian_by_tables(const double *k, const double *y, double *out,
                               const double *partials, const workspace *work) {
    const kinetics *tables = work->tables;
    fill_partials(tables, 1, k, y, work->partials);
    fill_partials(tables, 2, k, y, work->partials);
    fill_partials(tables, 3, k, y, work->partials);
    gather_product(&tables->jacobian.table, partials, out);
}

#endif
