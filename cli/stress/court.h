/* One thread of `decader stress`: it tries each solver on a state, and writes up what it finds. */
#ifndef DECADER_CLI_STRESS_COURT_H
#define DECADER_CLI_STRESS_COURT_H

#include "stress/jury.h"

typedef struct score {
    long long failed, negative, wrong, steps;
    double worst; /* error of a success, in units of its tolerance */
} score;

typedef struct verdict {
    long long index; /* of the state, from 1 */
    bool unsettled;  /* there is no reference */
    score *scores;   /* one for each solver */
    buffer findings;
} verdict;

typedef struct contender {
    decader_solver *solver;
    buffer options; /* for `run`: the solver, and the settings that it took */
    answer result;
} contender;

typedef struct court {
    job work;
    jury reference;
    trial task;
    contender *contenders;
    int count;
    bool *nonnegative; /* as the solvers know it */
} court;

/* The job has its mechanism. Says why if it fails. Release the court even then. */
bool court_init(court *self, const list *solvers);
void court_release(court *self);

void court_try(court *self, const pool *states, verdict *result);

#endif
