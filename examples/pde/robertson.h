/* Robertson's reaction among three species, as decader callbacks. */
#ifndef PDE_ROBERTSON_H
#define PDE_ROBERTSON_H

#include <decader/decader.h>

enum { ROBERTSON_SPECIES = 3 };

int robertson_rhs(void *user, double t, const double *y, double *out);

/* Dense, by rows. */
int robertson_jacobian(void *user, double t, const double *y, double *out);

/* A solver of the reaction alone, good to about 12 digits. Destroy it whatever the status. */
decader_status robertson_reference_create(decader_solver **solver);

/* The factor that brings a species to the size of the others: 1e4 for y2. */
double robertson_scale(int species);

#endif
