/* The reference for a trial: a tight solution that a second method bears out. */
#ifndef DECADER_CLI_STRESS_REFERENCE_H
#define DECADER_CLI_STRESS_REFERENCE_H

#include "stress/answer.h"

enum { METHOD_IMADER, METHOD_CVODE, METHOD_IMDEC, METHOD_COUNT };
enum { TIGHT_RUN_COUNT = 5 };

typedef struct trial_reference {
    decader_solver *solvers[METHOD_COUNT]; /* cvode may be NULL */
    answer *solutions;                     /* one for each tight run */
} trial_reference;

/* Says why if it fails. Release the reference even then. */
bool trial_reference_init(trial_reference *self, job *work);
void trial_reference_release(trial_reference *self);

/* The first solution, by which alone no solver is called wrong. NULL if its solver failed. */
const answer *trial_reference_first(trial_reference *self, const trial *task, job *work);

/* After that: an answer on which two methods agree, or NULL if there is none. */
const answer *trial_reference_confirm(trial_reference *self, const trial *task, job *work);

#endif
