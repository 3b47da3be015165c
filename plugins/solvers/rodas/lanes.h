/* Cells that are integrated side by side, of which there may be just one, and their memory. */
#ifndef DECADER_RODAS_LANES_H
#define DECADER_RODAS_LANES_H

#include "control.h"
#include "vectors.h"
#include <decader/plugin.h>

typedef struct rodas_cell {
    double t;
    double shown_t;     /* the latest time that the library was told of */
    double first_limit; /* a later limit means that a breakpoint has been passed */
    rodas_control control;
    bool keeps_signs;
    bool refines;    /* the Jacobian was found to be inexact */
    double min_atol; /* scaled */
    double total_rounding;
    rodas_verdict verdict;
    int culprit;
} rodas_cell;

typedef struct rodas_lanes {
    decader_context *context;
    const decader_settings *settings;
    const decader_pattern *pattern;
    const rodas_method *method;
    const rodas_kernels *kernels;
    int count;
    bool is_mixed;
    decader_lu *lu;
    decader_projection *projection;
    void *memory;
    rodas_vectors vectors;
    double *jacobian;
    double *starts; /* each lane's start state in turn */
    int *diagonal;  /* the Jacobian's entry for each unknown */
    rodas_cell cells[RODAS_MAX_LANES];

    /* For a single cell. */
    bool is_linearised; /* start_f, the Jacobian and df/dt are those of y */
    bool follows_time;
    double *spare[3];
} rodas_lanes;

/* `count` is 1, 4, or 8 for mixed precision. `self` arrives zeroed, and is so again on failure. */
decader_status rodas_lanes_create(rodas_lanes *self, decader_context *context, int count);
void rodas_lanes_destroy(rodas_lanes *self);

void rodas_lanes_start(rodas_lanes *self, int lane, const double *y, double first_step);
void rodas_lanes_read(const rodas_lanes *self, int lane, double *y);

#define EACH_LANE(c, lanes)                                                                        \
    for (int c##_rest = (int)(lanes), (c); c##_rest != 0 && ((c) = __builtin_ctz(c##_rest), 1);    \
         c##_rest &= c##_rest - 1)

#endif
