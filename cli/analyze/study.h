/* A finished run, and the parts of the report on it. */
#ifndef DECADER_CLI_ANALYZE_STUDY_H
#define DECADER_CLI_ANALYZE_STUDY_H

#include "pictures/page.h"
#include "pictures/survey.h"

#include <decader/analysis.h>
#include <decader/sensitivity.h>

enum { MAX_SAMPLES = 1000 };

typedef struct study {
    job work;
    decader_solver *solver;
    decader_status status; /* of the run; `work` holds its end state and its events */
    survey seen;
    decader_analysis *analysis;
    const decader_step_report *steps;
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

#endif
