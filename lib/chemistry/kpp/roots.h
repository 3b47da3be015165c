/* The Jacobian where a reactant of an order below 1 has run out.
 *
 * The true slope is 0 below zero and unbounded above. With 0, each sweep would make a whole step's
 * worth of a species that the reactions remove at once, and only tiny steps would converge. So
 * while the species is being made, the slope is taken where its reactions would use up what is
 * made.
 */
#ifndef DECADER_CHEMISTRY_KPP_ROOTS_H
#define DECADER_CHEMISTRY_KPP_ROOTS_H

#include "chemistry/kpp/workspace.h"

/* Stands in for the kernels' preparation of the Jacobian, if there are power laws. */
void roots_prepare_jacobian(workspace *work, const double *t, const double *y);

#endif
