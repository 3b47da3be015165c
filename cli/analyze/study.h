/* A finished run, and the parts of the report on it. Each part goes over the run for itself. */
#ifndef DECADER_CLI_ANALYZE_STUDY_H
#define DECADER_CLI_ANALYZE_STUDY_H

#include "pictures/page.h"
#include "pictures/survey.h"

#include <decader/sensitivity.h>

enum { MAX_SAMPLES = 1000 };

typedef struct study {
    job work;
    decader_solver *solver;
    decader_status status; /* of the run; `work` holds its end state and its events */
    survey seen;
    const decader_problem *exact; /* with an exact Jacobian, by rows */
    const decader_parameter_jacobian *parameters;
    int top; /* the length of a ranking */
    page report;
} study;

void report_time_scales(study *self);
void report_limits(study *self);
void report_invariants(study *self);

/* Adds the options that give the suggested tolerances to `options`, a few on each line. */
void report_tolerances(study *self, buffer *options);

/* The label, the place and the equation, as three cells; dashes for -1. */
void study_add_reaction(study *self, int reaction);

/* An imader for this problem, with the run's tolerances times `factor`; or NULL after a message. */
decader_solver *study_create_solver(const study *self, const decader_problem *problem,
                                    double factor);

#endif
