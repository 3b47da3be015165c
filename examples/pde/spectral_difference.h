/* The spectral difference operator, for hosts that add a source to it. */
#ifndef PDE_SPECTRAL_DIFFERENCE_H
#define PDE_SPECTRAL_DIFFERENCE_H

#include "nodal.h"

/* All of a scheme's `create` but the solver. */
decader_status spectral_difference_prepare(pde_run *run);

/* out = -f(u)_x for each species; `user` is the run. */
int spectral_difference_rhs(void *user, double t, const double *u, double *out);

#endif
