/* The parts of the reader of OpenFOAM's reaction and thermo files, whose units are decader's. */
#ifndef DECADER_FORMATS_OPENFOAM_PARTS_H
#define DECADER_FORMATS_OPENFOAM_PARTS_H

#include "formats/openfoam/dictionary.h"

/* `data` is the species' dictionary in the thermo file. */
void foam_read_thermo(gas_builder *builder, int species, const foam_entry *data);

void foam_read_reaction(gas_builder *builder, const foam_entry *data);

/* Fills the two sides and their orders. */
void foam_read_equation(gas_builder *builder, const char *equation, source_place place,
                        gas_reaction *reaction);

#endif
