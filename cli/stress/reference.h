/* The reference for a trial: a tight solution that a second method bears out. */
#ifndef DECADER_CLI_STRESS_REFERENCE_H
#define DECADER_CLI_STRESS_REFERENCE_H

#include "stress/answer.h"

enum { METHOD_IMADER, METHOD_CVODE, METHOD_IMDEC, METHOD_COUNT };
enum { TIGHT_RUN_COUNT = 5 };

typedef struct reference {
    decader_solver *solvers[METHOD_COUNT]; /* cvode may be NULL */
    answer *solutions;                     /* one for each tight run */
} reference;

/* Says why if it fails. Release the reference even then. */
bool reference_init(reference *self, job *work);
void reference_release(reference *self);

/* The first solution, by which alone no solver is called wrong. NULL if its solver failed. */
const answer *reference_first(reference *self, const trial *task, job *work);

/* After that: an answer on which two methods agree, or NULL if there is none. */
const answer *reference_confirm(reference *self, const trial *task, job *work);

#endif
