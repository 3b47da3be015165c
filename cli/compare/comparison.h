/* Each solver's work against precision on one job. */
#ifndef DECADER_CLI_COMPARE_COMPARISON_H
#define DECADER_CLI_COMPARE_COMPARISON_H

#include "compare/reference.h"

typedef struct solver_results {
    const char *name;
    decader_solver *solver;
    point points[MAX_POINTS]; /* no digits are above the reference's */
    decader_status outcomes[MAX_POINTS];
    decader_stats stats[MAX_POINTS];

    /* Of the end state as a cell of a batch: with no step hint, and with the one that it gave. */
    double batch_digits[MAX_POINTS][2];
} solver_results;

typedef struct comparison {
    job work;
    reference truth;
    solver_set set;
    solver_results *solvers;
    int solver_count;
    const solver_results *peer; /* CVODE, or NULL */
    int point_count;
    double *values;
} comparison;

/* Returns an exit status. Release the comparison even on failure. */
int comparison_run(comparison *self, const request *asked);
void comparison_release(comparison *self);

/* The atol of the species that have none of their own. */
double comparison_atol(const comparison *self, double rtol);

/* Unknown for digits that the reference cannot vouch for. */
cost comparison_cost(const comparison *self, const solver_results *each, int digits);

#endif
