/* How large each species gets during a run, and when it changes. */
#ifndef DECADER_CLI_PICTURES_SURVEY_H
#define DECADER_CLI_PICTURES_SURVEY_H

#include "job/walk.h"

enum { SURVEY_DECADES = 24 };

typedef struct extent {
    double low, high;
    double travel[SURVEY_DECADES]; /* the sum of |change| in each decade of time, from the last */
} extent;

typedef struct survey {
    const job *work;
    double end;
    long long steps;
    extent *species;
} survey;

/* Walks over the run. Free `species`. */
void survey_take(survey *self, job *work, decader_solver *solver, double end);

double survey_peak(const survey *self, int species);

/* How much each species changes; 0 for one that is out of the error norm. Free them. */
double *survey_changes(const survey *self);

/* 0 if a linear time axis shows these species well; else the elapsed time at which a logarithmic
 * one should start. */
double survey_first_time(const survey *self, const int *species, int count);

#endif
