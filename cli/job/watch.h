/* The moments that a job looks out for: a gas's ignition, and the condition of --stop-when. */
#ifndef DECADER_CLI_JOB_WATCH_H
#define DECADER_CLI_JOB_WATCH_H

#include "request.h"

#include <decader/decader.h>

struct job;

/* A zeroed watch looks out for nothing. */
typedef struct watch {
    const struct job *work;
    bool for_ignition;
    const list_item *condition; /* or NULL */
    int column;                 /* of the condition */
    const char *criterion;
    double rise; /* of that criterion, or NAN */
    double ignition_temperature;
    double first_stage_delay;
    double ignition_delay; /* NAN until it happens, as are its neighbours */
    double stop_time;
} watch;

/* Says why if it fails. The job must stay where it is. */
bool watch_init(watch *self, const struct job *work, bool for_ignition);
decader_status watch_attach(watch *self, decader_solver *solver);

/* Forgets the events of the last solve. True if the condition holds already. */
bool watch_begin(watch *self, decader_solver *solver, double t, const double *y);

/* Takes the events from the solve that has just returned `status`, and gives its final status. */
decader_status watch_end(watch *self, decader_solver *solver, decader_status status);

#endif
