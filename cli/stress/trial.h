/* One random state with its interval and tolerances, in the terms of `decader run`. */
#ifndef DECADER_CLI_STRESS_TRIAL_H
#define DECADER_CLI_STRESS_TRIAL_H

#include "job/job.h"

typedef struct trial {
    const char *kind;
    double temperature, pressure; /* NAN leaves them as they are */
    double *amounts;              /* of each species: moles for a gas, or else the start values */
    double from, to;
    double rtol, atol;
    double stale_hint; /* a first step that has nothing to do with the state */
} trial;

/* Gives the job the state and the interval, as the options of `run` would. Says why if it fails. */
bool trial_apply(const trial *self, job *work);

/* Adds the command that repeats it, up to the choice of solver: a batch with that step hint, or
 * with NAN a run. */
void trial_add_command(const trial *self, const job *work, double hint, buffer *line);

/* Few digits keep a command readable. */
double rounded(double value, int digits);

#endif
