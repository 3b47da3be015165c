/* A mechanism as the tables that the kernels walk. They never change, so threads share them.
 *
 * Every rate is k times up to three concentrations. All else (sunlight, sums of species, fractional
 * orders) is folded into k beforehand. The arrays of k and of the rates have the same items: 0 is
 * zero, then come the reactions, sorted by kind, and last the net rates.
 */
#ifndef DECADER_REACTORS_BOX_KINETICS_H
#define DECADER_REACTORS_BOX_KINETICS_H

#include "network/jacobian_layout.h"
#include "network/model.h"
#include "reactors/box/factors.h"

/* A kind is the number of concentrations that multiply k. */
enum { MAX_REACTANTS = 3, KIND_COUNT };

typedef struct rate_entry {
    item_offset reactant[MAX_REACTANTS];
} rate_entry;

typedef struct rate_kind {
    int first_rate;
    int first_partial;
} rate_kind;

/* rates[target] = rates[first] + sign x rates[second] */
typedef struct net_rate {
    double sign;
    item_offset target;
    item_offset first;
    item_offset second;
} net_rate;

/* k[rate] = constants[rate] x slots[factor] */
typedef struct rate_scaling {
    item_offset rate;
    item_offset factor;
} rate_scaling;

/* Where the rate constants come from: the mechanism's formulas, or the host. */
enum { SOURCE_FORMULAS, SOURCE_HOST, SOURCE_COUNT };

typedef struct rate_source {
    int *constant_nodes; /* by reaction; the host's constants are multiplied by these */
    int *factor_nodes;
    factor_program factors;
    rate_scaling *scalings; /* first those that need the time alone */
    int time_scaling_count;
    int scaling_count;
} rate_source;

/* y^exponent; zero for y <= 0 unless the exponent is 1. */
typedef struct rate_power {
    item_offset species;
    double exponent;
} rate_power;

/* A reaction whose partial derivatives are not products of k and concentrations: one for each of
 * its powers, or one for each column of its factor's gradient. */
typedef struct special_rate {
    int reaction;
    const rate_power *powers;
    int power_count;
    int first_partial;
    const factor_gradient *gradient;
} special_rate;

typedef struct kinetics {
    const decader_mechanism *mechanism;
    int *rate_of_reaction;
    int rate_count;
    rate_entry *entries;             /* by rate */
    rate_kind kinds[KIND_COUNT + 1]; /* each ends where the next starts */
    net_rate *net_rates;
    int net_rate_count;
    gather_rows production_rows;
    gather_table production;

    rate_source sources[SOURCE_COUNT];
    special_rate *power_laws; /* of kind 0: their powers are folded into k */
    int power_law_count;
    special_rate *chains;
    int chain_count;

    /* Partial 0 is zero; then one for each reactant of each rate; then the special ones. */
    int partial_count;
    jacobian_layout jacobian;
} kinetics;

/* A factor that follows more species than this, such as a sum of peroxy radicals, is coupled weakly
 * to each and would fill the matrix. As in KPP, its derivatives are usually left out. */
enum { USUAL_WIDEST_GRADIENT = 16 };

static inline int kinetics_kind_of(const kinetics *tables, int rate) {
    int kind = 0;
    while (rate >= tables->kinds[kind + 1].first_rate) {
        kind++;
    }
    return kind;
}

/* `tables` arrives zeroed. False if memory ran out. */
bool kinetics_build(kinetics *tables, const decader_mechanism *mechanism, int widest_gradient,
                    arena *memory);

/* A part of kinetics_build: the slopes that jacobian_layout_build takes. */
bool kinetics_list_partials(kinetics *tables, gather_rows *by_rate, arena *scratch);

#endif
