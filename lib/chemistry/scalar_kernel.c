/* The right-hand side and the Jacobian of one state. */
#define LANES 1
#include "chemistry/rates_kernel.h"

int KERNEL_NAME(chemistry_rhs)(void *user, double t, const double *y, double *out);
int KERNEL_NAME(chemistry_jacobian)(void *user, double t, const double *y, double *out);

static __attribute__((noinline)) int full_rhs_at(kinetics *tables, double t, const double *y,
                                                 double *out) {
    return full_rhs(tables, &t, y, out);
}

int KERNEL_NAME(chemistry_rhs)(void *user, double t, const double *y, double *out) {
    kinetics *tables = user;
    return tables->plain ? plain_rhs(tables, y, out) : full_rhs_at(tables, t, y, out);
}

/* `kind` is a constant at each call, so the loop has no branch. */
KERNEL_INLINE void fill_kind_partials(const kinetics *tables, int kind, const double *y) {
    const rate_entry *end = tables->kinds[kind + 1].entries;
    double *partials = tables->partials + tables->kinds[kind].first_partial;
    for (const rate_entry *entry = tables->kinds[kind].entries; entry != end; entry++) {
        const double k = entry->k;
        const double a = *item(y, entry->reactant[0]);
        const double b = kind > 1 ? *item(y, entry->reactant[1]) : 1;
        const double c = kind > 2 ? *item(y, entry->reactant[2]) : 1;
        const double products[] = {k * b * c, k * a * c, k * a * b};
        *partials++ = products[0];
        if (kind > 1) {
            *partials++ = products[1];
        }
        if (kind > 2) {
            *partials++ = products[2];
        }
    }
}

KERNEL_INLINE void fill_simple_partials(const kinetics *tables, const double *y) {
    fill_kind_partials(tables, 1, y);
    fill_kind_partials(tables, 2, y);
    fill_kind_partials(tables, 3, y);
}

/* The slope of a root is unbounded at zero: it is 0 from there down, and capped just above. */
KERNEL_INLINE double power_slope(double y, double exponent, double power) {
    const double smallest = 1e-100;
    if (exponent == 1) {
        return 1;
    }
    return y > 0 ? exponent * power / (y > smallest ? y : smallest) : 0;
}

/* Each partial is the product of the powers before it, its own slope, and the powers after it. */
KERNEL_INLINE void fill_general_partials(const rate_entry *entry, const double *y,
                                         double *partials) {
    double before = entry->k;
    for (int i = 0; i < entry->power_count; i++) {
        const double *base = item(y, entry->powers[i].species);
        const double exponent = entry->powers[i].exponent;
        const double power = power_of(base, exponent).part[0];
        for (int j = 0; j < i; j++) {
            partials[j] *= power;
        }
        partials[i] = before * power_slope(*base, exponent, power);
        before *= power;
    }
}

static void fill_chain_partials(kinetics *tables, const double *y) {
    const kinetics_workspace *work = own_workspace(tables);
    fill_rates(tables, y, work->rates, false);
    factors_differentiate(&tables->factors, work->slots);
    for (int i = 0; i < tables->chain_count; i++) {
        const rate_chain *chain = &tables->chains[i];
        const double rate = work->rates[chain->rate];
        for (int j = 0; j < chain->gradient->column_count; j++) {
            tables->partials[chain->first + j] = rate * chain->gradient->slopes[j];
        }
    }
}

static __attribute__((noinline)) int full_jacobian(kinetics *tables, double t, const double *y,
                                                   double *out) {
    update_factors(tables, &t, y);
    fill_simple_partials(tables, y);
    double *partials = tables->partials + tables->kinds[KIND_GENERAL].first_partial;
    const rate_entry *entry = tables->kinds[KIND_GENERAL].entries;
    for (; entry != tables->kinds[KIND_COUNT].entries; entry++) {
        fill_general_partials(entry, y, partials);
        partials += entry->power_count;
    }
    apply_factors(tables->partial_scalings, tables->partial_scaling_count,
                  own_workspace(tables)->slots, tables->partials);
    if (tables->chain_count > 0) {
        fill_chain_partials(tables, y);
    }
    gather_product(&tables->jacobian, tables->partials, out);
    return 0;
}

int KERNEL_NAME(chemistry_jacobian)(void *user, double t, const double *y, double *out) {
    kinetics *tables = user;
    if (!tables->plain) {
        return full_jacobian(tables, t, y, out);
    }
    fill_simple_partials(tables, y);
    gather_product(&tables->jacobian, tables->partials, out);
    return 0;
}
