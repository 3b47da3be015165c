/* A request made ready to solve: the mechanism, its start state, the schedule, the tolerances. */
#ifndef DECADER_CLI_JOB_H
#define DECADER_CLI_JOB_H

#include "schedule.h"

typedef struct job {
    const request *asked;
    decader_mechanism *mechanism;
    decader_reactor *reactor;
    const decader_problem *problem;
    int species_count;
    const double *start;
    schedule times;
    double *own_atol; /* what the request says of each species: a value, INFINITY, or else NAN */
    double *atol;     /* as last given to a solver */
    double *y;        /* after a solve: the end state, or the last good one */
} job;

/* Functions that return false or NULL have said why. Release the job even then. */

/* Reads the mechanism, and prints its errors and warnings. The job is new after this. */
decader_status job_read(job *self, const request *asked, FILE *diagnostics);

/* Sets the temperature and the start values. The reactor has the message if the rates are bad. */
bool job_set_conditions(job *self);

/* Both of those, and the problem. */
bool job_load(job *self, const request *asked);

/* All of the above, the schedule and each species' tolerance. */
bool job_init(job *self, const request *asked);
void job_release(job *self);

const char *job_species_name(const job *self, int species);

/* f at the start state and time `t`, into self->y. */
bool job_start_rates(job *self, double t);

/* The size of the largest start value, for tolerances that the user did not give. */
double job_scale(job *self);

decader_solver *job_create_solver(const job *self, const char *name);

/* `atol` is for the species that have none of their own. The solver has the message. */
decader_status job_set_tolerances(job *self, decader_solver *solver, double rtol, double atol);

#endif
