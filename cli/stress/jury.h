/* The reference for a trial: a tight solution that a second method bears out. */
#ifndef DECADER_CLI_STRESS_JURY_H
#define DECADER_CLI_STRESS_JURY_H

#include "stress/answer.h"

enum { JUROR_IMADER, JUROR_CVODE, JUROR_IMDEC, JUROR_COUNT };
enum { OPINION_COUNT = 5 };

typedef struct jury {
    decader_solver *solvers[JUROR_COUNT]; /* cvode may be NULL */
    answer opinions[OPINION_COUNT];
} jury;

/* Says why if it fails. Release the jury even then. */
bool jury_init(jury *self, job *work);
void jury_release(jury *self);

/* The first opinion, on which nothing may be condemned. NULL if its solver failed. */
const answer *jury_propose(jury *self, const trial *task, job *work);

/* After that: an answer on which two methods agree, or NULL if there is none. */
const answer *jury_settle(jury *self, const trial *task, job *work);

#endif
