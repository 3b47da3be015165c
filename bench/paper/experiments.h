/* Each experiment prints one CSV table. On failure it says why and returns false. */
#ifndef PAPER_EXPERIMENTS_H
#define PAPER_EXPERIMENTS_H

#include <stdbool.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

/* Prints the message to standard error, and returns false. */
bool complain(const char *message);

bool stability_explicit(void);
bool stability_implicit(void);
bool stability_axes(void);

bool convergence_linear(void);
bool convergence_nonlinear(void);
bool convergence_biomass(void);
bool convergence_lotka_volterra(void);
bool lotka_volterra_long(void);
bool biomass_stiff(void);
bool robertson_paths(void);
bool robertson_errors(void);

bool sd_advection(void);
bool sd_burgers(void);
bool pde_schemes(void);
bool rd_sweeps(void);
bool imex_convergence(void);
bool imex_solution(void);

#endif
