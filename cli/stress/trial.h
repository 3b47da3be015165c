/* One random state with its interval and tolerances, in the terms of `decader run`. */
#ifndef DECADER_CLI_STRESS_TRIAL_H
#define DECADER_CLI_STRESS_TRIAL_H

#include "job/job.h"
#include "stress/random.h"

typedef struct trial {
    const char *kind;
    double temperature, pressure; /* NAN leaves them as they are */
    double *amounts;              /* of each species: moles for a gas, or else the start values */
    double from, to;
    double rtol, atol;
} trial;

/* What the states are drawn from. It does not change, so threads share it. */
typedef struct pool {
    double *start; /* of the mechanism, with its temperature and the size of its values */
    double temperature, scale;
    bool follows_time;

    /* Of a gas. The stable species keep in cold oxygen, as fuels do and radicals do not. */
    int oxygen, diluent; /* or -1 */
    bool *stable;
    int *fuels; /* the other stable species */
    int fuel_count;
} pool;

/* The job's start state is changed. */
void pool_init(pool *self, job *work);
void pool_sort_gas(pool *self, job *work);
void pool_release(pool *self);

/* Draws the state with that number, and applies it. `pilot` finds out when a gas ignites. */
bool trial_draw(trial *self, const pool *from, job *work, decader_solver *pilot, long long index);
void trial_draw_gas(trial *self, const pool *from, job *work, decader_solver *pilot, dice *random);

/* Gives the job the state and the interval, as the options of `run` would. Says why if it fails. */
bool trial_apply(const trial *self, job *work);

/* Adds the command that repeats it, up to the choice of solver. */
void trial_add_command(const trial *self, const job *work, buffer *line);

/* Few digits keep a command readable. */
double rounded(double value, int digits);

#endif
