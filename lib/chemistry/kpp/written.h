/* Mass action written out as C. Each source exports `kernels`, a pointer to a mass_action_kernel
 * that gives the same bits as the tables. */
#ifndef DECADER_CHEMISTRY_KPP_WRITTEN_H
#define DECADER_CHEMISTRY_KPP_WRITTEN_H

#include "chemistry/kpp/kinetics.h"
#include "codegen/code.h"

void written_rhs(code *source, const void *kinetics_tables, int lanes, isa set);
void written_jacobian(code *source, const void *kinetics_tables, int lanes, isa set);

#endif
