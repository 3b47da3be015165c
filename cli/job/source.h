/* From a request to the mechanism that it names. */
#ifndef DECADER_CLI_JOB_SOURCE_H
#define DECADER_CLI_JOB_SOURCE_H

#include "request.h"

#include <decader/mechanism.h>

/* Of `manner`, host_rates and thorough are used, and definitions, which come before the request's
 * and are left out for a gas. */
decader_status source_read(decader_mechanism **mechanism, const request *asked,
                           decader_source manner);

/* Whether an item of --init has a unit such as ppb, so that it is read as a definition. */
bool is_mixing_ratio(const list_item *start_value);

#endif
