/* One step under error control: attempts until one is accepted. */
#ifndef DECADER_STEPPING_ADAPTIVE_H
#define DECADER_STEPPING_ADAPTIVE_H

#include "stepping/control.h"

typedef struct integrator {
    sweeper sweeper;
    controller control;
    double *error;
    int most_sweeps;
    bool costly_matrix; /* a new Jacobian and its factors cost many sweeps */

    bool cold;          /* no step has been accepted since the start */
    bool keep_jacobian; /* for the next attempt */
    const finished_step *guide; /* a step that begins here and predicts the first one, or NULL */
} integrator;

void integrator_start(integrator *self, double t, const double *y, double first_step);
decader_status integrator_step(integrator *self, double limit);

#endif
