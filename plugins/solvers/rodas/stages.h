/* The stages of one step in every lane. */
#ifndef DECADER_RODAS_STAGES_H
#define DECADER_RODAS_STAGES_H

#include "lanes.h"

/* Each array has an item for every lane of a row. */
typedef struct rodas_step {
    unsigned live;
    double t[RODAS_MAX_LANES];
    double h[RODAS_MAX_LANES];
    double shifts[RODAS_MAX_LANES]; /* 1 / (gamma h) */
    double depths[RODAS_MAX_LANES]; /* of the result below zero, in tolerances */
} rodas_step;

decader_status rodas_rhs(const rodas_lanes *self, unsigned live, const double *t, const double *y,
                         double *f);

/* From start_f, finds the stages and the result. A lane that has none leaves `live`, and its cell
 * has the verdict. */
decader_status rodas_take_step(rodas_lanes *self, rodas_step *step);

/* Each cell's 2-norm of x, in tolerances at the result. */
void rodas_norms(const rodas_lanes *self, const void *x, double *norms);

#endif
