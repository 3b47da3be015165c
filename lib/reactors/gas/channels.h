/* The network of a gas. Its rates are channels: each is the net rate of a reversible reaction. */
#ifndef DECADER_REACTORS_GAS_CHANNELS_H
#define DECADER_REACTORS_GAS_CHANNELS_H

#include "network/network.h"
#include "rates/gas/coefficients.h"

/* The unknowns that follow the species. */
enum { GAS_TEMPERATURE, GAS_MOLES, GAS_EXTRA_UNKNOWNS };

/* The k of a flow: the outflow 1 / tau, then the inflow y_in / tau of each unknown. The
 * temperature's is the enthalpy that comes in, over R. */
enum { K_OUTFLOW, K_INFLOW };

enum { MAX_REACTANTS = 2, MAX_PRODUCTS = 3 };

/* One net rate: a reaction, or two irreversible ones that undo each other. */
typedef struct gas_channel {
    double factor[DIRECTIONS];
    item_offset coefficient[DIRECTIONS];
    item_offset reactants[MAX_REACTANTS];
    item_offset products[MAX_PRODUCTS];
} gas_channel;

/* What is known of a channel besides, which the loops over the common kinds do not need. */
typedef struct gas_detail {
    gas_reverse reverse;
    double log_shift;
    rate_powers powers[DIRECTIONS];
    model_terms changes;
    int reaction[DIRECTIONS];  /* -1 if the direction has no constant of its own */
    double factor[DIRECTIONS]; /* without the reactor's multiplier */
    int first_slope;
} gas_detail;

/* Channels are sorted by kind. A general one has other orders, or more powers, than the rest. */
enum { GAS_GENERAL_KIND = 3 * MAX_REACTANTS * MAX_PRODUCTS, GAS_KIND_COUNT };

static inline int channel_kind(gas_reverse reverse, int reactants, int products) {
    const int sides = (reactants - 1) * MAX_PRODUCTS + (products > 0 ? products - 1 : 0);
    return (int)reverse * MAX_REACTANTS * MAX_PRODUCTS + sides;
}

/* A channel's slopes: its rate over the density by T and by N, its rate by each coefficient of its
 * own, and then by the concentration in each power. */
enum { SLOPE_TEMPERATURE, SLOPE_MOLES, SLOPE_COEFFICIENTS };

static inline int gas_first_power_slope(gas_reverse reverse) {
    return SLOPE_COEFFICIENTS + 1 + (reverse == GAS_EXPLICIT);
}

/* A rate follows concentrations through its coefficient as well:
 * slopes[slope] = coefficients[through] x slopes[by_coefficient]. */
typedef struct gas_coupling {
    int slope;
    int through;
    int by_coefficient;
} gas_coupling;

typedef struct gas_tables {
    gas_coefficients coefficients;
    gas_channel *channels; /* channel i has item i + 1 of the rates */
    gas_detail *details;
    int channel_count;
    int kind_starts[GAS_KIND_COUNT + 1];
    int *channel_of_reaction;

    const parallel_reaction *parallel;
    gas_coupling *couplings;
    int coupling_count;
    network net; /* its sums clear the temperature's row of the Jacobian */
} gas_tables;

/* The tables arrive zeroed. False if memory ran out. */
bool gas_tables_build(gas_tables *tables, const decader_mechanism *mechanism, arena *memory);

#endif
