/* The Rosenbrock solver, as the functions of a plugin. `rosenbrock` and `auto` are made of it. */
#ifndef DECADER_RODAS_RODAS_H
#define DECADER_RODAS_RODAS_H

#include <decader/plugin.h>

extern const decader_option rodas_method_option;

/* The plugin declares that option and decader_precision_option. */
decader_status rodas_create(decader_context *context, void **state);
void rodas_destroy(void *state);
decader_status rodas_start(void *state, const double *y, double first_step);
decader_status rodas_step_to(void *state, double limit, double *t, double *y);
decader_status rodas_interpolate(void *state, double t, double *y);
extern const decader_batch_method rodas_batch;

/* The steps that the single cell has taken, and a part of those that are to come. */
double rodas_expected_steps(const void *state);

/* The lanes of the batch in which that number is above `steps`. */
unsigned rodas_long_lanes(const void *state, double steps);

/* For another method to go on with: the state after the last good step, and a step to try, or 0. */
double rodas_hand_over(const void *state, double *t, double *y);

#endif
