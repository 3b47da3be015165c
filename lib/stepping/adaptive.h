/* Steps under error control, for one cell or for several side by side. */
#ifndef DECADER_STEPPING_ADAPTIVE_H
#define DECADER_STEPPING_ADAPTIVE_H

#include "core/lockstep.h"
#include "stepping/control.h"
#include "stepping/progress.h"

/* What an integrator knows of one cell. */
typedef struct cell_run {
    controller control;
    attempt last;
    long long steps; /* since the cold start */
    bool at_rest;
    double time_error; /* the shift in time that would explain a batch's errors so far */
    double late_speed;
    progress progress;
    double hint; /* the host's, and after the first step that for the next cold start */
} cell_run;

typedef struct integrator {
    sweeper sweeper;
    cell_run cells[MAX_CELLS];
    int max_sweeps;
    double max_steps;

    /* The rest is for one cell only. */
    double keeping_rate;        /* J is kept while the sweeps contract faster than this */
    bool keep_jacobian;         /* for the next attempt */
    const finished_step *guide; /* a step that begins at the start and predicts the first */
} integrator;

void integrator_start(integrator *self, int cell, double t, const double *y, double first_step);

/* One attempt in each live cell, at a step that ends no later than its limit. */
decader_status integrator_attempt(integrator *self, cell_mask live, const double *limits,
                                  decader_outcomes *outcomes);

/* For one cell: attempts until one is accepted, or none can be. */
decader_status integrator_step(integrator *self, double limit);

#endif
