/* How far a run is from the exact solution. */
#ifndef PDE_MEASURE_H
#define PDE_MEASURE_H

#include "run.h"

#include <stdio.h>

typedef struct pde_outcome {
    decader_status status;
    char message[MESSAGE_SIZE];
    int cells;
    long long steps;
    double error; /* in L2; of a reacting flow, over the three species with y2 scaled by 1e4 */
    double mass_change;
} pde_outcome;

/* Solves and measures. */
pde_outcome measure(const pde_setup *setup);

/* The order of convergence between two grids. */
double measured_order(const pde_outcome *coarse, const pde_outcome *fine);

/* The end of a CSV row: cells,steps,mass_change,error,measured_order. The order is left empty if
 * `coarse` has no cells. */
void print_outcome(FILE *out, const pde_outcome *coarse, const pde_outcome *fine);

/* CSV with the header x,species,value,exact, at order + 2 Gauss points of each cell. */
decader_status print_samples(FILE *out, pde_run *run);

#endif
