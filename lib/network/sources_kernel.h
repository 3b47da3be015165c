/* Emissions, deposition, dilution and flows, for a box and for a gas: y' gains q - lambda y.
 * Every item has `parts` registers. */
#ifndef DECADER_NETWORK_SOURCES_KERNEL_H
#define DECADER_NETWORK_SOURCES_KERNEL_H

#include "network/network.h"
#include "rates/real.h"

static inline void add_sources(const network *net, ptrdiff_t parts, const double *k,
                               const double *y, double *out) {
    for (const source_term *term = net->sources; term != net->sources + net->source_count; term++) {
        const real *coefficient = (const real *)k + term->item * parts;
        const real *value = (const real *)y + term->unknown * parts;
        real *slope = reals(out) + term->unknown * parts;
        for (int part = 0; part < parts; part++) {
            slope[part] += term->kind == SOURCE_EMISSION ? coefficient[part]
                                                         : -coefficient[part] * value[part];
        }
    }
}

static inline void add_source_slopes(const network *net, ptrdiff_t parts, const double *k,
                                     double *entries) {
    for (const source_term *term = net->sources; term != net->sources + net->source_count; term++) {
        for (int part = 0; term->kind != SOURCE_EMISSION && part < parts; part++) {
            reals(entries)[term->diagonal * parts + part] -=
                ((const real *)k)[term->item * parts + part];
        }
    }
}

#endif
