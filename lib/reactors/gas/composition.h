/* Compositions as text, such as "CH4:1, O2:2". A name alone is that species, pure. */
#ifndef DECADER_REACTORS_GAS_COMPOSITION_H
#define DECADER_REACTORS_GAS_COMPOSITION_H

#include "network/model.h"

/* The amount of every species as it is written, or 0. */
decader_status gas_read_amounts(const decader_mechanism *mechanism, const char *text,
                                double *amounts, failure *record);

/* The same, but none may be negative, and they are scaled to a sum of 1. */
decader_status gas_read_composition(const decader_mechanism *mechanism, const char *text,
                                    double *fractions, failure *record);

#endif
