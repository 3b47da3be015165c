/* Says which species and reactions are behind a failure or a negative value. */
#ifndef DECADER_CLI_JOB_EXPLAIN_H
#define DECADER_CLI_JOB_EXPLAIN_H

#include "job/job.h"

/* Says when and why the last solve failed, and names the species and the reactions. */
void explain_failure(job *work, const decader_solver *solver);

/* Adds a line for the unknown, and one for each of the reactions that drive it most at (t, y). */
void explain_culprit(job *work, int unknown, double t, const double *y, buffer *text);

/* Each reaction's share of the rate of one unknown, times `sign`; all 0 if unknown. Free them. */
double *find_shares(job *work, int unknown, double sign, double t, const double *y);

/* Whether the mechanism itself can drive the species below zero. */
bool may_go_negative(const job *work, int species);

/* Adds "NAME goes negative ..." with the reaction that uses it up even when there is none. */
void explain_negative(job *work, int species, double t, const double *y, buffer *text);

#endif
