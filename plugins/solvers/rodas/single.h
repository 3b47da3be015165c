/* The integration of a single cell, with output between its steps. */
#ifndef DECADER_RODAS_SINGLE_H
#define DECADER_RODAS_SINGLE_H

#include "lanes.h"

typedef enum dense_state { DENSE_UNKNOWN, DENSE_ACCURATE, DENSE_INACCURATE } dense_state;

typedef struct rodas_single {
    rodas_lanes lanes;
    double last_t; /* the start of the last step */
    dense_state dense;
    double *polynomial; /* the last step's start and end, and two vectors of coefficients */
} rodas_single;

/* `self` arrives zeroed, and is to be destroyed in any case. */
decader_status rodas_single_create(rodas_single *self, decader_context *context);
void rodas_single_destroy(rodas_single *self);

decader_status rodas_single_step(rodas_single *self, double limit);
decader_status rodas_single_interpolate(rodas_single *self, double t, double *y);

#endif
