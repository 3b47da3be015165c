/* One step under error control: attempts until one is accepted, or none can be. */
#ifndef DECADER_STEPPING_ADAPTIVE_H
#define DECADER_STEPPING_ADAPTIVE_H

#include "stepping/control.h"

typedef struct integrator {
    sweeper sweeper;
    controller control;
    int most_sweeps;
    double keeping_rate; /* J is kept while the sweeps contract faster than this */
    double max_steps;

    long long steps;           /* since the cold start */
    long long steps_held_back; /* by the stability of an explicit method */
    bool keep_jacobian;        /* for the next attempt */
    const finished_step
        *guide; /* a step that begins at the start and predicts the first, or NULL */
} integrator;

void integrator_start(integrator *self, double t, const double *y, double first_step);
decader_status integrator_step(integrator *self, double limit);

#endif
