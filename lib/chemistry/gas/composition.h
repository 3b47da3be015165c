#ifndef DECADER_CHEMISTRY_GAS_COMPOSITION_H
#define DECADER_CHEMISTRY_GAS_COMPOSITION_H

#include "chemistry/reactor.h"

/* Reads "CH4:1, O2:2" into the mole fraction of every species. A name alone is that species, pure.
 */
decader_status gas_read_composition(decader_reactor *reactor, const char *text, double *moles);

#endif
