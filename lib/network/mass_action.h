/* The network of a mechanism whose rates are k times a product of concentrations.
 *
 * The arrays of k and of the rates have the same items: 0 is zero, then come the reactions, sorted
 * by kind, and last the net rates of parallel reactions. In their place k has the sources. */
#ifndef DECADER_NETWORK_MASS_ACTION_H
#define DECADER_NETWORK_MASS_ACTION_H

#include "network/network.h"
#include "rates/factors.h"

/* A kind is the number of concentrations that multiply k, unless there are more or other powers. */
enum { MAX_FACTORS = 3, GENERAL_KIND, KIND_COUNT };

typedef struct rate_entry {
    item_offset reactant[MAX_FACTORS];
} rate_entry;

typedef struct rate_kind {
    int first_rate;
    int first_slope;
} rate_kind;

/* rates[target] = rates[first] + sign x rates[second] */
typedef struct net_rate {
    double sign;
    item_offset target;
    item_offset first;
    item_offset second;
} net_rate;

/* A rate with slopes that are not products of k and concentrations: one for each of its powers, or
 * one for each column of the gradient of its k. */
typedef struct special_rate {
    int rate;
    rate_powers powers;
    int first_slope;
    const factor_gradient *gradient;
} special_rate;

typedef struct mass_action {
    int *rate_of_reaction;           /* and of each source */
    int *reaction_of_rate;           /* for a net rate, the leader */
    rate_entry *entries;             /* by rate */
    rate_kind kinds[KIND_COUNT + 1]; /* each ends where the next starts */
    net_rate *net_rates;
    int net_rate_count;
    special_rate *generals;
    int general_count;
    special_rate *chains; /* those whose k follows the state */
    int chain_count;
    network net;
} mass_action;

/* `tables` arrives zeroed. `factors` has the gradients of the reactions' factors. False if memory
 * ran out. */
bool mass_action_build(mass_action *tables, const decader_mechanism *mechanism,
                       const factor_program *factors, arena *memory, arena *scratch);

#endif
