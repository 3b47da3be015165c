/* Reactions that make the same change, or its reverse, act through one net rate.
 *
 * A fast equilibrium then cancels before it meets a species' slow terms. Summed one by one, its
 * rounding would swamp them: Robertson's problem would stop at 8 digits.
 */
#ifndef DECADER_CHEMISTRY_NET_RATES_H
#define DECADER_CHEMISTRY_NET_RATES_H

#include "chemistry/kinetics.h"

/* Fills the table of net rates. Returns, for the first reaction of each group, the item that holds
 * the group's rate, and 0 for every other reaction; NULL if memory ran out. */
int *net_rates_build(kinetics *tables, const decader_mechanism *mechanism, arena *memory,
                     arena *scratch);

#endif
