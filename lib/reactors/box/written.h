/* Mass action written out as C. Each source exports `kernels`, a pointer to a mass_action_kernel
 * that gives the same bits as the tables. */
#ifndef DECADER_REACTORS_BOX_WRITTEN_H
#define DECADER_REACTORS_BOX_WRITTEN_H

#include "codegen/code.h"
#include "reactors/box/kinetics.h"

void written_rhs(code *source, const void *kinetics_tables, int lanes, isa set);
void written_jacobian(code *source, const void *kinetics_tables, int lanes, isa set);

#endif
