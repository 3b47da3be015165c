/* Looks for what a step may have missed in a host's f: a jump, a corner or a pulse in time.
 *
 * f(t, y) is sampled along the step with y held fixed. It is then constant unless f depends on t,
 * and its high differences are small unless that dependence is rough on the scale of the step.
 * Times here are offsets.
 */
#ifndef DECADER_CORE_CORNERS_H
#define DECADER_CORE_CORNERS_H

#include "core/context.h"

typedef struct corner_search {
    bool on;
    double *vectors; /* in the context's workspace */

    double resolution;      /* the option, or NAN */
    double output_interval; /* stands in for it */
    double last_output;     /* the host's time */
    double longest_step;
    double most_in_longest; /* samples */
    double last_corner;     /* the host's time */
    double feature;         /* a spacing that resolves the corners found so far */
    double found;           /* a weighted count */
    double streak;          /* of corners very close to the one before */
} corner_search;

/* Reads the options, and allocates if the problem does not announce its corners. */
decader_status corners_prepare(corner_search *self, decader_context *context);
void corners_start(corner_search *self, double t, double stop, double rtol);
void corners_note_output(corner_search *self, double t);

typedef struct corner_step {
    double from;
    double to;
    const double *start; /* the states there */
    const double *end;
    long long rhs_calls; /* that the step took */
} corner_step;

/* The distance between the samples of event functions in this step; INFINITY if there are none. */
double corners_event_spacing(const corner_search *self, const corner_step *step);

/* If the step must be taken again, `window` receives the host's times on either side of its first
 * rough place, so close that a step between them is safe. Else it receives INFINITY. */
decader_status corners_find(corner_search *self, decader_context *context, const corner_step *step,
                            double window[2]);

#endif
