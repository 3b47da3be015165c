/* The gas part of a mechanism, as a reader leaves it. Units are m, kg, s, K, Pa, J and kmol.
 * Species and reactions are in the order of the mechanism's variables and reactions. */
#ifndef DECADER_RATES_GAS_DATA_H
#define DECADER_RATES_GAS_DATA_H

#include "rates/series.h"
#include "rates/terms.h"

#define GAS_CONSTANT 8314.46261815324 /* J/kmol/K */
#define GAS_ATMOSPHERE 101325.0       /* Pa */

enum { GAS_FIT_SIZE = 9 };

/* NASA9: cp/R = a0/T^2 + a1/T + a2 + a3 T + ... + a6 T^4, and a7, a8 are the constants of h/R and
 * s/R. NASA7 is a2 to a8; a constant cp is a2, a7 = (h0 - cp T0)/R and a8 = (s0 - cp ln T0)/R. */
typedef struct gas_fit {
    double low;
    double high;
    bool owns_low; /* T = low is this fit's (NASA9), not the one's before it (NASA7) */
    double a[GAS_FIT_SIZE];
} gas_fit;

typedef struct gas_species {
    double molar_mass;
    model_terms atoms;   /* by element; an electron is one of element E, and a cation has -1 */
    const gas_fit *fits; /* ascending; the first and the last also serve beyond their ends */
    int fit_count;
    double reference_pressure;
} gas_species;

/* k = factor T^exponent exp(-activation / T): `activation` is Ea/R. The factor has any sign. */
typedef struct gas_arrhenius {
    double factor;
    double exponent;
    double activation;
} gas_arrhenius;

typedef enum gas_law {
    GAS_ARRHENIUS,
    GAS_FALLOFF,   /* k = high F Pr / (1 + Pr), with Pr = low [M] / high */
    GAS_ACTIVATED, /* k = low F / (1 + Pr) */
    GAS_PLOG,
    GAS_CHEBYSHEV,
    GAS_BLOWERS_MASEL,
    GAS_LINEAR_BURKE,
    GAS_LANDAU_TELLER
} gas_law;

typedef enum gas_blend {
    GAS_LINDEMANN,
    GAS_TROE, /* A, T3, T1, T2; a T2 of 0 leaves its term out */
    GAS_SRI,  /* a, b, c, d, e; d = 1 and e = 0 unless given */
    GAS_TSANG /* A, B */
} gas_blend;

typedef struct gas_falloff {
    gas_arrhenius low;
    gas_arrhenius high;
    gas_blend blend;
    double parameters[5];
} gas_falloff;

/* In ascending order of pressure. Entries at one pressure are summed. */
typedef struct gas_plog_entry {
    double pressure;
    gas_arrhenius rate;
} gas_plog_entry;

typedef struct gas_plog {
    const gas_plog_entry *entries;
    int count;
    bool negative; /* k is minus what the entries give */
} gas_plog;

/* log10 k = sum of coefficients[t * pressure_count + p] T_t(reduced 1/T) T_p(reduced log p). */
typedef struct gas_chebyshev {
    double temperature_range[2];
    double pressure_range[2];
    int temperature_count;
    int pressure_count;
    const double *coefficients;
} gas_chebyshev;

/* `rate.activation` is the intrinsic Ea0/R, and `bond` is w/R. */
typedef struct gas_blowers_masel {
    gas_arrhenius rate;
    double bond;
} gas_blowers_masel;

/* k = rate x exp(b / T^(1/3) + c / T^(2/3)) */
typedef struct gas_landau_teller {
    gas_arrhenius rate;
    double b;
    double c;
} gas_landau_teller;

typedef struct gas_rate gas_rate;

/* The first collider is M, whose species is -1, whose efficiency is 1 and which has a rate. The
 * others have NULL to share it. A rate is PLOG, Chebyshev or falloff, whose [M] is p / RT. */
typedef struct gas_collider {
    int species;
    gas_arrhenius efficiency;
    const gas_rate *rate;
} gas_collider;

typedef struct gas_burke {
    const gas_collider *colliders;
    int count;
} gas_burke;

struct gas_rate {
    gas_law law;
    union {
        gas_arrhenius arrhenius;
        gas_falloff falloff; /* and GAS_ACTIVATED */
        gas_plog plog;
        gas_chebyshev chebyshev;
        gas_blowers_masel blowers_masel;
        gas_burke burke;
        gas_landau_teller landau_teller;
    };
};

static inline bool gas_falls_off(const gas_rate *rate) {
    return rate->law == GAS_FALLOFF || rate->law == GAS_ACTIVATED;
}

/* [M] = the sum over all species of efficiency x concentration. A named collider, as in (+AR), is
 * a default of 0 and one efficiency of 1. It enters Pr in falloff and activated laws, which must
 * have it, and multiplies both directions under any other law. */
typedef struct gas_third_body {
    bool present;
    double default_efficiency;
    model_terms efficiencies;
} gas_third_body;

typedef enum gas_reverse {
    GAS_IRREVERSIBLE,
    GAS_EQUILIBRIUM, /* the reverse constant is the forward one over Kc */
    GAS_EXPLICIT     /* it is `reverse_rate` */
} gas_reverse;

/* A species may be on both sides. M is on neither. */
typedef struct gas_reaction {
    model_terms reactants;
    model_terms products;
    model_terms orders;         /* only those that replace a coefficient or name a non-reactant */
    model_terms reverse_orders; /* the same, for the products */
    gas_third_body third_body;
    gas_rate rate;
    gas_reverse reverse;
    const gas_rate *reverse_rate;
    double multiplier;    /* of both directions */
    double reverse_shift; /* with GAS_EQUILIBRIUM, the reverse constant is times exp of this */
} gas_reaction;

/* What an adiabatic gas follows, unless there are no points. Times rise, and values are positive.
 */
typedef struct gas_history {
    time_series series;
    bool is_volume; /* in any unit; or else the pressure */
} gas_history;

typedef struct gas_data {
    const char *const *elements;
    int element_count;
    const gas_species *species;
    int species_count;
    const gas_reaction *reactions;
    int reaction_count;
    double start_pressure;         /* NAN if the file gives none */
    const double *start_fractions; /* by mass, or NULL */
    gas_history history;
} gas_data;

#endif
