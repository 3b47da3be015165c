/* One attempt at a step under error control: predict, factor, sweep to convergence, estimate. */
#ifndef DECADER_STEPPING_ATTEMPT_H
#define DECADER_STEPPING_ATTEMPT_H

#include "stepping/constants.h"
#include "stepping/sweep.h"

typedef enum verdict {
    ACCEPTED,
    TOO_INACCURATE,
    NOT_CONVERGING,
    NOT_FINITE,
    NEGATIVE,
    DAMPS_GROWTH, /* of a mode under atol */
    BAD_PIVOT,
    REFUSED /* by a callback */
} verdict;

typedef struct attempt_terms {
    cell_mask live;
    cell_mask in_layer; /* y_n may be off the slow manifold */
    cell_mask is_last;  /* the step ends on its limit */
    cell_mask at_rest;  /* the last step changed y by little more than rounding */
    bool keep_jacobian;
    int max_sweeps;
    const finished_step *source;    /* its polynomial is the first iterate */
    double from;                    /* where that step has y_n: at its start (0) or its end (1) */
    double span[MAX_CELLS];         /* h over that step's length; 0 to start from y_n */
    double newton_scale[MAX_CELLS]; /* of newton_tolerance */
    double error_scale[MAX_CELLS];  /* the largest estimate that passes */
} attempt_terms;

typedef struct attempt {
    verdict verdict;
    double error; /* the estimate, of which 1 is the most that passes */
    double rate;  /* by which the sweeps contracted; 0 after a single one */
    int sweeps;
    int culprit;
} attempt;

/* Tries the step that `work` is aimed at, with a result for each live cell. Only a failure that no
 * shorter step can avoid is a status. */
decader_status attempt_step(sweeper *work, const attempt_terms *terms, attempt *results);

#endif
