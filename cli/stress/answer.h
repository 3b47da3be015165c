/* What a solver makes of a trial, and how far that is from the truth. */
#ifndef DECADER_CLI_STRESS_ANSWER_H
#define DECADER_CLI_STRESS_ANSWER_H

#include "stress/trial.h"

/* Beyond so many times its tolerance a success is wrong. */
enum { WRONG = 100 };

typedef struct answer {
    decader_status status;
    char message[256]; /* if it failed */
    double *y;
    double delay; /* of ignition, or NAN */
    double hint;  /* that a cell of a batch began with; NAN for a run */
    long long steps;
} answer;

enum { IGNITION_DELAY = -1 };

typedef struct deviation {
    double size; /* in units of the tolerance */
    int unknown; /* where it is largest, or IGNITION_DELAY */
} deviation;

/* So many, with room for their states. Free the array. */
answer *answers_create(int count, const job *work);

/* Solves the trial, which is applied, with its tolerances times these factors. */
void answer_find(answer *self, job *work, decader_solver *solver, double rtol_factor,
                 double atol_factor);

/* After that, with the same solver: the trial as the cells of one batch, with no step hint, that
 * of the run, a stale one, and the whole interval. The first has the steps of an average cell. */
enum { HINT_COUNT = 4 };
void answers_find_in_batch(answer *cells, const trial *task, job *work, decader_solver *solver);

/* The tolerance is atol + rtol |y|; across an ignition it is rtol times the delay. A batch
 * gives no delay, so there it grows by what y changes in that time. */
deviation answer_deviation(const answer *self, const answer *truth, const trial *task, job *work);

/* The lowest of the species that the mechanism cannot drive negative, if it is; else -1. */
int answer_negative(const answer *self, const job *work);

#endif
