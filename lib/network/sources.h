/* What makes a box open: held species, emissions, deposition and dilution.
 *
 * A reader calls these once the variables are numbered, and before model_split_rates. */
#ifndef DECADER_NETWORK_SOURCES_H
#define DECADER_NETWORK_SOURCES_H

#include "network/model.h"

/* The variable keeps its place in the state, but nothing changes it there. Rates see the expression
 * `node` in its place, or with -1 its start value. */
void model_hold(decader_mechanism *mechanism, int variable, int node);

/* An emission adds `node` to the variable's slope, and the others take away `node` times its value.
 * Dilution ignores `variable`, and spares only counters. Sources of one kind add up. `place` is for
 * messages, and is not copied. */
void model_add_source(decader_mechanism *mechanism, source_kind kind, int variable, int node,
                      const char *place);

#endif
