/* The sums of a network as generated code, and when a workspace changes over to it. */
#ifndef DECADER_NETWORK_GENERATED_H
#define DECADER_NETWORK_GENERATED_H

#include "network/network.h"

/* Appends text with one letter that takes an index, or with none if `index` is negative. */
void item_code_add(item_code *out, const char *text, int index);

/* For a network that is finished. */
void generated_start(network *net, isa set);
void generated_finish(network *net);

/* Compiles the kernels that a workspace would take under "compiled", unless the cache has them. */
decader_status generated_require(network *net, const network_work *work, failure *record);

/* Reports the calls that a workspace has made, and gives it the best kernels there are. True if any
 * of them is generated. */
bool generated_update(network *net, network_work *work);

#endif
