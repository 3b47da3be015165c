/* CVODE's Newton matrix I - gamma J and its solver: SUNDIALS's dense LU, or KLU. */
#ifndef DECADER_PLUGINS_CVODE_LINEAR_H
#define DECADER_PLUGINS_CVODE_LINEAR_H

#include <decader/plugin.h>
#include <klu.h>
#include <sundials/sundials_linearsolver.h>

typedef struct cvode_linear {
    int unknowns;
    const decader_pattern *pattern;
    bool sparse;
    double *jacobian; /* in the order of the pattern */
    double *values;   /* the data of the matrix */
    int *diagonal;    /* where each diagonal entry is in `values` */
    SUNMatrix matrix;
    SUNLinearSolver solver;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
} cvode_linear;

/* `linear` arrives zeroed, must not move, and must be released even on failure. */
decader_status cvode_linear_init(cvode_linear *linear, decader_context *context, N_Vector y);
void cvode_linear_release(cvode_linear *linear);

/* Fills the matrix with I - gamma J. */
void cvode_linear_assemble(cvode_linear *linear, double gamma);

#endif
