/* Reactions that make the same change, or its reverse, act through one net rate.
 *
 * A fast equilibrium then cancels before it meets a species' slow terms. Summed one by one, its
 * rounding would swamp them: Robertson's problem would stop at 8 digits. Species that never react,
 * such as counters, do not keep reactions apart; they take the reactions' own rates.
 */
#ifndef DECADER_REACTORS_BOX_NET_RATES_H
#define DECADER_REACTORS_BOX_NET_RATES_H

#include "reactors/box/kinetics.h"

typedef struct reaction_groups {
    bool *reacts; /* for each variable */
    int *item_of; /* the group's rate for its first reaction, and 0 for the others */
} reaction_groups;

/* Fills the table of net rates; `groups` lives in `scratch`. False if memory ran out. */
bool net_rates_build(kinetics *tables, const decader_mechanism *mechanism, reaction_groups *groups,
                     arena *memory, arena *scratch);

#endif
