/* One attempt at a step under error control: predict, factor, sweep to convergence, estimate. */
#ifndef DECADER_STEPPING_ATTEMPT_H
#define DECADER_STEPPING_ATTEMPT_H

#include "stepping/sweep.h"

/* How the sweeps of one kind of L1 behave. */
typedef struct habits {
    int most_sweeps;
    double least_first_rate; /* the first ratio flatters: it is taken to be at least this */
    double easy_rate;        /* a step grows only while its sweeps contract faster than this */
    double cost[MOST_PLANS]; /* of a step with each plan of variable order */
} habits;

const habits *habits_of(const plan_set *set);

typedef enum verdict {
    ACCEPTED,
    TOO_INACCURATE,
    NOT_CONVERGING,
    NOT_FINITE,
    NEGATIVE,
    BAD_PIVOT,
    REFUSED /* by a callback */
} verdict;

typedef struct attempt_terms {
    const finished_step *source; /* its polynomial is the first iterate; NULL to start from y_n */
    bool keep_jacobian;
    bool in_layer; /* y_n may be off the slow manifold */
    int most_sweeps;
    double trust;
    double looseness;
} attempt_terms;

typedef struct attempt {
    verdict verdict;
    double error; /* the estimate, of which 1 is the most that passes */
    double rate;  /* by which the sweeps contracted; 0 after a single one */
    int sweeps;
    int culprit;
} attempt;

/* Tries the step that `work` is aimed at. Only a failure that no shorter step can mend is a status.
 */
decader_status attempt_step(sweeper *work, const attempt_terms *terms, attempt *result);

#endif
