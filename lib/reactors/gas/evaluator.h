/* What one thread needs to evaluate a gas: the `user` of the reactor's problem. */
#ifndef DECADER_REACTORS_GAS_EVALUATOR_H
#define DECADER_REACTORS_GAS_EVALUATOR_H

#include "reactors/gas/compiled.h"

#include <decader/batch.h>
#include <decader/mechanism.h>

typedef struct gas_conditions {
    gas_type type;
    double pressure;        /* of a cell that gives none */
    double held[MAX_LANES]; /* as in gas_call, and the same in every lane */
} gas_conditions;

typedef struct gas_evaluator {
    const decader_mechanism *mechanism;
    const gas_tables *tables;
    gas_compiled *compiled;
    isa set;
    gas_conditions conditions;
    double held_by_cells[MAX_LANES];
    const gas_kernel *kernels[GAS_WIDTHS];
    gas_workspace workspaces[GAS_WIDTHS];
    char refusal[200];
    arena memory; /* of a replica */
} gas_evaluator;

/* Fills in all but the first four fields and the conditions. False if memory ran out. */
bool gas_evaluator_prepare(gas_evaluator *self, arena *memory);

/* Points the problem at the evaluator and its callbacks. */
void gas_evaluator_describe(gas_evaluator *self, decader_problem *problem);

/* Gives the workspaces the best kernels that there are. */
void gas_evaluator_update(void *user);

gas_call gas_evaluator_call(gas_evaluator *self, int lanes, const double *y, double *out);

/* Completes y from mass fractions that it holds already: raises negative ones to zero, and scales
 * them to a sum of 1. Gives NULL, or why that cannot be done, until the next call. */
const char *gas_evaluator_settle(gas_evaluator *self, double temperature, double *y);

/* Between the pressure of a state and what the reactor holds constant. */
double gas_evaluator_held(const gas_evaluator *self, double pressure, const double *y);
double gas_evaluator_pressure(const gas_evaluator *self, double held, const double *y);

/* For the problem's own callbacks. */
void gas_evaluator_hold(gas_evaluator *self, double held);
double gas_evaluator_density(const gas_evaluator *self, const double *y);

int gas_cells_rhs(void *user, int lanes, const double *t, const double *y, double *out);
int gas_cells_jacobian(void *user, int lanes, const double *t, const double *y, double *out);
extern const decader_cell_callbacks gas_cell_callbacks;

#endif
