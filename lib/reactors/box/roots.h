/* The Jacobian where a reactant of an order below 1 has run out, or nearly.
 *
 * The true slope is 0 below zero and unbounded above. With 0, each sweep would make a whole step's
 * worth of a species that the reactions remove at once, and only tiny steps would converge. With
 * the tangent just above zero, the sweeps would hold it there and seem to have converged. So while
 * the species is far below the value at which its reactions would use up what is made, the slope is
 * taken at that value.
 */
#ifndef DECADER_REACTORS_BOX_ROOTS_H
#define DECADER_REACTORS_BOX_ROOTS_H

#include "reactors/box/workspace.h"

/* Stands in for the kernels' preparation of the Jacobian, if there are power laws. */
void roots_prepare_jacobian(workspace *work, const double *t, const double *y);

#endif
