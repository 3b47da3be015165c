/* A mechanism as the tables that the kernels walk.
 *
 * The layout depends on the mechanism alone. The temperature and the fixed species enter through
 * kinetics_set_constants, which changes numbers in place.
 */
#ifndef DECADER_CHEMISTRY_KINETICS_H
#define DECADER_CHEMISTRY_KINETICS_H

#include "chemistry/factors.h"
#include "core/isa.h"

/* Kinds 0 to 3 multiply k by that many concentrations. */
enum { KIND_GENERAL = 4, KIND_COUNT };

/* Lanes 1, 4, 8 and 16. */
enum { WIDTH_COUNT = 4 };

static inline int kinetics_width_index(int lanes) {
    return lanes == 1 ? 0 : 1 + lanes / 8;
}

/* y^exponent; zero for y <= 0 unless the exponent is 1. */
typedef struct rate_power {
    item_offset species;
    double exponent;
} rate_power;

typedef struct rate_entry {
    double k;
    union {
        item_offset reactant[3];
        struct {
            const rate_power *powers;
            int power_count;
        };
    };
} rate_entry;

typedef struct rate_group {
    const rate_entry *entries;
    item_offset first_rate;
    int first_partial;
} rate_group;

/* items[target] *= slots[factor] */
typedef struct rate_scaling {
    item_offset target;
    item_offset factor;
} rate_scaling;

/* rates[target] = rates[first] + sign x rates[second] */
typedef struct net_rate {
    double sign;
    item_offset target;
    item_offset first;
    item_offset second;
} net_rate;

/* The derivatives of a rate through its factor: partials[first + i] = rates[rate] x slopes[i]. */
typedef struct rate_chain {
    int rate;
    int first;
    const factor_gradient *gradient;
} rate_chain;

/* What one lane width writes to. */
typedef struct kinetics_workspace {
    double *rates; /* item 0 is zero, entry i has item i + 1, and the net rates come last */
    double *slots;
    bool has_times; /* the slots that follow the time are filled: for `times`, or frozen */
    double times[MOST_LANES];
} kinetics_workspace;

typedef struct kinetics {
    bool plain; /* no factors and no general kind */
    rate_entry *entries;
    rate_group kinds[KIND_COUNT + 1]; /* each ends where the next starts */
    gather_table production;
    rate_scaling *rate_scalings;
    int rate_scaling_count;
    net_rate *net_rates;
    int net_rate_count;

    double *partials; /* item 0 is zero; then one for each reactant of each entry; then chains */
    gather_table jacobian;
    rate_scaling *partial_scalings;
    int partial_scaling_count;
    rate_chain *chains;
    int chain_count;
    int *pattern_starts;
    int *pattern_indices;

    factor_program factors;
    double frozen_time; /* NAN while time runs */
    bool follows_sun;
    double period;         /* of the fastest cycle that is written with TIME, or INFINITY */
    double *speeds;        /* room to find it */
    int *rate_of_reaction; /* its item in `rates`; 0 if it can change nothing */
    decader_lanes_callback wide_kernels[WIDTH_COUNT - 1];
    kinetics_workspace workspaces[WIDTH_COUNT];
} kinetics;

/* `tables` arrives zeroed. False if memory ran out. */
bool kinetics_build(kinetics *tables, const decader_mechanism *mechanism, arena *memory);

/* The last part of kinetics_build. `species_rows` lists the changes of each species by rate. */
bool kinetics_build_jacobian(kinetics *tables, const decader_mechanism *mechanism,
                             const gather_rows *species_rows, arena *memory, arena *scratch);

/* `values` holds the value of every constant node of the mechanism. */
void kinetics_set_constants(kinetics *tables, const decader_mechanism *mechanism,
                            const double *values);
void kinetics_freeze_time(kinetics *tables, double t);

/* Points the problem at the tables, and at the kernels for one instruction set. */
void kinetics_describe(kinetics *tables, isa set, decader_problem *problem);

#endif
