/* The rate constants and the thermodynamics of a gas, as the tables that the kernels walk.
 *
 * Every rate constant is a plain factor times a `coefficient`: a value that follows the state, and
 * that many reactions may share. Each kind of coefficient has its own run of items, so that the
 * exponentials and logarithms of a whole run are taken in one loop. */
#ifndef DECADER_RATES_GAS_COEFFICIENTS_H
#define DECADER_RATES_GAS_COEFFICIENTS_H

#include "rates/gas/data.h"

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
    const gas_reaction *reaction;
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
    gas_constituent *species;
    int species_count;
    bool has_inverse_terms; /* some fit has 1/T or 1/T^2 in cp */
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

/* The product of the equilibrium factors of one side stays within 2 to the power of +-this. */
#define GAS_WIDEST_LOG 900.0

/* The constant of one direction of a reaction is factor x the coefficient in `item`. */
typedef struct gas_constant {
    const gas_rate *rate;
    double factor;
    int item;
    int body;    /* its index, or -1 */
    int through; /* the item of d coefficient / d[M], or the first for Burke's colliders */
} gas_constant;

/* What one kernel writes to. Every item has as many lanes as the kernel. */
typedef struct gas_values {
    double *temperature; /* that the coefficients stand at */
    bool extreme;        /* some species' equilibrium factor is out of range, and NaN */
    double *values;      /* of the coefficients */
    double *logs;
    double *by_temperature; /* d value / d ln T, with the other unknowns held */
    double *by_moles;
    double *concentrations; /* and straight after them the next two */
    double *weighted;       /* times the equilibrium factor */
    double *inverse_factors;
    double *enthalpies;      /* h/RT */
    double *heat_capacities; /* cp/R */
} gas_values;

/* Gives the constants of each reaction, by direction, in `scratch`. NULL if memory ran out. */
const gas_constant *gas_coefficients_build(gas_coefficients *table, const gas_data *gas,
                                           arena *memory, arena *scratch);

/* Failure shows in the arena. */
void gas_values_create(gas_values *work, const gas_coefficients *table, int width, arena *memory);

#endif
