/* The sweep as a solver: stepper.c drives one cell, and cells.c several side by side. */
#ifndef DECADER_STEPPING_STEPPER_H
#define DECADER_STEPPING_STEPPER_H

#include "stepping/dense.h"

/* Made when a batch first wants it. */
typedef struct cell_stepper {
    plan_set set;
    integrator path;
    arena memory;
} cell_stepper;

typedef struct stepper {
    decader_context *context;
    lu_structure structure;
    node_family family;
    plan_set set;
    integrator primary;
    dense_output dense;
    int fixed_sweeps; /* 0 under error control */
    bool may_mix;     /* the precision of a batch is left to us */
    cell_stepper *cells;
    arena memory;
} stepper;

/* False if memory ran out. */
bool stepper_create_integrator(const stepper *owner, integrator *self, const plan_set *set,
                               arena *memory);
void stepper_close_cells(stepper *self);
void stepper_use_mixed_precision(const stepper *self, plan_set *set);

#endif
