/* A tight solution that two different solvers agree on. */
#ifndef DECADER_CLI_COMPARE_REFERENCE_H
#define DECADER_CLI_COMPARE_REFERENCE_H

#include "compare/precision.h"
#include "job/solvers.h"

typedef struct reference {
    table solution;
    double scale;  /* the smallest value that counts */
    double digits; /* to which the check agrees */
    double rtol;
    const char *solver;
    const char *check;
    double check_rtol;
} reference;

/* Returns an exit status. Free self->solution.values even on failure. */
int reference_init(reference *self, job *work);

/* Solves at the solver's present tolerances, into room for the job's rows. */
decader_status solve_into(job *work, decader_solver *solver, double *values);

#endif
