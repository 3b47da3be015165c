/* Discontinuous elements that hold their values at `order` Gauss points. The state is ordered by
 * species, then cell, then point. */
#ifndef PDE_NODAL_H
#define PDE_NODAL_H

#include "run.h"

/* The first member of such a scheme's tables. */
typedef struct nodal_element {
    point_set points;
    double at_left[MAX_ORDER]; /* the basis at 0 */
    double at_right[MAX_ORDER];
} nodal_element;

/* Allocates, sets the element, and interpolates the initial data. */
decader_status nodal_create(pde_run *run, size_t work_items, size_t table_bytes);

double nodal_value(const pde_run *run, int species, int cell, double xi);

/* Godunov's flux of one species through an edge (0 to cells). */
double nodal_edge_flux(const pde_run *run, const double *u, int edge);

#endif
