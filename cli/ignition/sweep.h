/* The ignition delays of one mechanism, for every combination of the request's conditions. */
#ifndef DECADER_CLI_IGNITION_SWEEP_H
#define DECADER_CLI_IGNITION_SWEEP_H

#include "job/job.h"

typedef struct sweep_point {
    double temperature, pressure, phi; /* at the start; phi is NAN without a fuel */
    double delay, first_stage;         /* NAN if there is none */
    bool failed;
} sweep_point;

typedef struct sweep {
    request asked; /* a view of the program's, with this mechanism */
    job work;
    decader_solver *solver;
    int count;
    int curve_length; /* the temperature runs fastest, then the pressure */
    sweep_point *points;
} sweep;

/* `asked` is set already. Says why if it fails. Release the sweep even then. */
bool sweep_prepare(sweep *self);
void sweep_release(sweep *self);

/* The part of that which lists the points, once the job has its start state. */
bool sweep_set_points(sweep *self);

/* Gives the number of points that failed, after a message about the first few. */
int sweep_run(sweep *self);

#endif
