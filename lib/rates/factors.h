/* The parts of rate coefficients that follow the time or the state, as one straight program.
 *
 * Each value has a slot. Steps that need the time alone come first, so that they can be skipped.
 */
#ifndef DECADER_RATES_FACTORS_H
#define DECADER_RATES_FACTORS_H

#include "rates/formulas.h"

/* The derivatives of one factor by the species in it. */
typedef struct factor_gradient {
    int *steps; /* last first */
    int step_count;
    int *columns; /* the species, in the order of their steps */
    int column_count;
    int first_slope;
} factor_gradient;

typedef struct factor_program {
    int widest_gradient; /* set before the build */
    bool omits_gradients;
    formula_step *steps;
    int time_step_count;
    int step_count;
    int *slot_of_node;
    int *node_of_slot;
    int slot_count;
    factor_gradient *gradients;
    int gradient_count;
    int *gradient_of_slot; /* counts from 1; not positive if there is none */
    int slope_count;
} factor_program;

/* The program for `count` nodes, and their gradients. False if memory ran out. */
bool factors_build(factor_program *program, const expression_graph *graph, const int *factors,
                   int count, arena *memory, arena *scratch);

/* NULL unless the factor follows the state, through no more than `widest_gradient` species. */
const factor_gradient *factors_gradient(const factor_program *program, int node);

/* Fills the slopes of every gradient for one lane of arrays that are `lanes` wide. `adjoints` has
 * an item for each slot. */
void factors_differentiate(const factor_program *program, int lanes, const double *slots,
                           double *slopes, double *adjoints);

#endif
