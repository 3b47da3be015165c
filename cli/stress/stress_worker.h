/* One thread of `decader stress`: it tries each solver on a state, and writes up what it finds. */
#ifndef DECADER_CLI_STRESS_STRESS_WORKER_H
#define DECADER_CLI_STRESS_STRESS_WORKER_H

#include "job/solvers.h"
#include "stress/draw.h"
#include "stress/reference.h"

typedef struct score {
    long long failed, negative, wrong, steps;
    double worst; /* error of a success, in units of its tolerance */
} score;

typedef struct trial_result {
    long long index;   /* of the state, from 1 */
    bool no_reference; /* there is no reference */
    score *scores;     /* for each solver: of its run, and of its batch */
    buffer findings;
} trial_result;

typedef struct stress_worker {
    job work;
    trial_reference reference;
    trial task;
    solver_set set;
    answer *answers;   /* for each solver: its run, then the cells of its batch */
    bool *nonnegative; /* as the solvers know it */
} stress_worker;

/* The job has its mechanism. Says why if it fails. Release the stress_worker even then. */
bool stress_worker_init(stress_worker *self);
void stress_worker_release(stress_worker *self);

void stress_worker_try(stress_worker *self, const state_space *states, trial_result *result);

#endif
