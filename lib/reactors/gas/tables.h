/* A gas mechanism as the tables that the kernels walk, and the values that they work on.
 *
 * Every rate constant is a plain factor times a `coefficient`: a value that follows the state, and
 * that many reactions may share. Each kind of coefficient has its own run of items, so that the
 * exponentials and logarithms of a whole run are taken in one loop.
 */
#ifndef DECADER_REACTORS_GAS_TABLES_H
#define DECADER_REACTORS_GAS_TABLES_H

#include "network/jacobian_layout.h"
#include "network/written_sums.h"
#include "reactors/gas/data.h"

/* The unknowns that follow the species. */
enum { GAS_TEMPERATURE, GAS_MOLES, GAS_EXTRA_UNKNOWNS };

/* The numbers that hold up to `ceiling`, which is INFINITY for the last piece. */
typedef struct gas_piece {
    double ceiling;
    double a[GAS_FIT_SIZE];
} gas_piece;

typedef struct gas_constituent {
    double molar_mass;
    double inverse_mass;
    double widest_log;     /* of its equilibrium factor, beyond which a product could overflow */
    const gas_piece *fits; /* with the entropy at a concentration of 1 and a temperature of 1 */
} gas_constituent;

/* log2 of a coefficient = exponent x log2 T - activation / T */
typedef struct gas_exponent {
    double exponent;
    double activation;
} gas_exponent;

/* [M] = default x total + the sum of excess x concentration */
typedef struct gas_body {
    double default_efficiency;
    model_terms excesses;
} gas_body;

/* Troe's and Lindemann's falloff. Each has these exponentials. */
enum { TROE_THIRD, TROE_FIRST, TROE_SECOND, TROE_RATIO, TROE_TERMS };

typedef struct gas_troe {
    gas_exponent low;
    gas_exponent ratio; /* of low to high */
    double log_ratio;   /* of their factors */
    double weights[3];  /* of the terms of the centre */
    double decays[3];   /* their log2, over T, T and 1/T */
    int body;           /* items */
    int by_body;
} gas_troe;

/* A PLOG piece: the log2 of the factor, the exponent and the activation, each linear in log2 p. */
enum { PLOG_BASE = 0, PLOG_SLOPE = 3, PLOG_SIZE = 6 };

/* Any other law. `slopes` is the item of dk/d[M], or the first of dk/dc for Burke's colliders. */
typedef struct gas_special {
    const gas_rate *rate;
    model_terms changes;
    int body;
    int value;
    int slopes;
} gas_special;

/* A coefficient times a third body. */
typedef struct gas_product {
    int value;
    int left;
    int right;
} gas_product;

/* Item 0 is the constant 1. The `first_` fields are the first items of the runs. */
typedef struct gas_coefficients {
    gas_body *bodies;
    gas_troe *troes;
    const gas_piece **plogs;
    gas_special *specials;
    gas_product *products;
    gas_exponent *exponents;
    int body_count, troe_count, plog_count, special_count, product_count, exponent_count;
    int first_body, first_centre, first_troe, first_plog;
    int first_term, first_species, first_exponent;
    int item_count;
} gas_coefficients;

/* The runs start at multiples of this, so that scalar items can be taken a register at a time. */
enum { GAS_RUN_ALIGNMENT = 8 };

enum { FORWARD, BACKWARD, DIRECTIONS };
enum { MAX_REACTANTS = 2, MAX_PRODUCTS = 3 };

/* The product of the equilibrium factors of one side stays within 2 to the power of +-this. */
#define GAS_WIDEST_LOG 900.0

/* One net rate: a reaction, or two irreversible ones that undo each other. */
typedef struct gas_channel {
    double factor[DIRECTIONS];
    item_offset coefficient[DIRECTIONS];
    item_offset reactants[MAX_REACTANTS];
    item_offset products[MAX_PRODUCTS];
} gas_channel;

/* concentration^order; an order of 2 or 3 is that many powers of order 1. */
typedef struct gas_power {
    int species;
    bool consumed;
    double order;
} gas_power;

/* What is known of a channel besides, which the loops over the common kinds do not need. */
typedef struct gas_detail {
    gas_reverse reverse;
    double log_shift;
    const gas_power *powers[DIRECTIONS];
    int power_count[DIRECTIONS];
    model_terms changes;
    int reaction[DIRECTIONS];  /* -1 if the direction has no constant of its own */
    double factor[DIRECTIONS]; /* without the reactor's multiplier */
    int first_slope;
} gas_detail;

/* Channels are sorted by kind. A general one has other orders, or more powers, than the rest. */
enum { GAS_GENERAL_KIND = 3 * MAX_REACTANTS * MAX_PRODUCTS, GAS_KIND_COUNT };

static inline int gas_kind(gas_reverse reverse, int reactants, int products) {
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
 * d rate / dc = amount x coefficients[through] x slopes[by_coefficient], for each of `species`. */
typedef struct gas_coupling {
    int channel;
    int by_coefficient;
    int through;
    model_terms species;
} gas_coupling;

typedef struct gas_tables {
    int species_count;
    gas_constituent *species;
    bool has_inverse_terms; /* some fit has 1/T or 1/T^2 in cp */
    gas_coefficients coefficients;

    gas_channel *channels;
    gas_detail *details;
    int channel_count;
    int kind_starts[GAS_KIND_COUNT + 1];
    int *channel_of_reaction;
    int *twin_of_reaction; /* shared by reactions with the same changes, or the opposite ones */
    gather_rows production_rows;
    gather_table production; /* channel i has item i + 1 of the rates */

    gas_coupling *couplings;
    int coupling_count;
    int first_coupling_slope;
    int slope_count;
    jacobian_layout jacobian; /* its table clears the temperature's row */
} gas_tables;

enum { GAS_RHS, GAS_JACOBIAN, GAS_TASKS };

/* What one kernel writes to. Every item has as many lanes as the kernel. */
typedef struct gas_workspace {
    double *temperature; /* that the coefficients stand at */
    bool extreme;        /* some species' equilibrium factor is out of range, and NaN */

    double *values; /* of the coefficients */
    double *logs;
    double *by_temperature; /* d value / d ln T, with the other unknowns held */
    double *by_moles;

    double *concentrations; /* and straight after them the next two */
    double *weighted;       /* times the equilibrium factor */
    double *inverse_factors;
    double *enthalpies;      /* h/RT */
    double *heat_capacities; /* cp/R */
    double *production;

    double *rates;
    double *slopes;
    double *state; /* one register's share of a wider call */
    double *result;

    written_function *written[GAS_TASKS]; /* NULL while the tables run */
    long long calls[GAS_TASKS];           /* since they were last reported */
} gas_workspace;

/* The tables arrive zeroed. False if memory ran out. */
bool gas_tables_build(gas_tables *tables, const decader_mechanism *mechanism, arena *memory);
bool gas_workspace_build(gas_workspace *work, const gas_tables *tables, int lanes, arena *memory);

void gas_tables_set_multiplier(gas_tables *tables, int reaction, double multiplier);

#endif
