/* The parts of rate coefficients that follow the time or the state, as one straight program.
 *
 * Each value has a slot. Steps that need the time alone come first, so that they can be skipped.
 */
#ifndef DECADER_CHEMISTRY_FACTORS_H
#define DECADER_CHEMISTRY_FACTORS_H

#include "chemistry/gather.h"
#include "chemistry/model.h"

/* For OP_SPECIES, `left` is an offset into the state. */
typedef struct factor_step {
    operation op;
    item_offset out;
    item_offset left;
    item_offset right;
} factor_step;

/* The derivatives of one factor by the species in it. */
typedef struct factor_gradient {
    int *steps; /* last first */
    int step_count;
    int *columns; /* the species, in the order of their steps */
    int column_count;
    double *slopes;
} factor_gradient;

typedef struct factor_program {
    factor_step *steps;
    int time_step_count;
    int step_count;
    int *slot_of_node;
    int *node_of_slot;
    int slot_count;
    factor_gradient *gradients;
    int gradient_count;
    int *gradient_of_slot; /* counts from 1; 0 if there is none */
    double *adjoints;
} factor_program;

/* False if memory ran out. */
bool factors_build(factor_program *program, const decader_mechanism *mechanism, arena *memory,
                   arena *scratch);

/* NULL unless the node is a reaction's factor and follows the state. */
const factor_gradient *factors_gradient(const factor_program *program, int node);

/* Fills the slopes of every gradient from the slots of one evaluation. */
void factors_differentiate(const factor_program *program, const double *slots);

#endif
