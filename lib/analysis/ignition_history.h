/* Follows one gas from step to step, and keeps the few steps around each moment of an ignition. */
#ifndef DECADER_ANALYSIS_IGNITION_HISTORY_H
#define DECADER_ANALYSIS_IGNITION_HISTORY_H

#include "core/arena.h"

typedef enum ignition_kind { IGNITION_RISE, IGNITION_STEEPEST, IGNITION_PEAK } ignition_kind;

typedef struct ignition_criterion {
    ignition_kind kind;
    double rise;     /* in K */
    int species;     /* whose mass fraction peaks */
    int temperature; /* its index among the unknowns, of which it is the last but one */
} ignition_criterion;

typedef struct curve_point {
    double t, value;
} curve_point;

/* Some steps with a moment in them. `time` is NAN until they are all known. */
typedef struct bracket {
    double from, to;
    double *y;             /* at `from` */
    curve_point points[3]; /* of a maximum: the largest value, between its neighbours */
    double time;           /* as well as the steps alone tell it */
} bracket;

typedef struct ignition_history {
    const ignition_criterion *criterion;
    double start_time, start_temperature, lowest, highest;
    double times[2], *states[2]; /* the ends of the last step, and of the one before */
    curve_point slope;           /* the mean dT/dt of the last step */
    bracket crossing, steepest, peak;
    bracket first_stage;
    double valley;       /* the least slope after the first stage */
    double second_stage; /* when the slope rose again, or NAN */
} ignition_history;

void ignition_history_create(ignition_history *self, const ignition_criterion *criterion,
                             arena *memory);
void ignition_history_start(ignition_history *self, double t, const double *y);
void ignition_history_add(ignition_history *self, double t, const double *y);

/* The ignition by the criterion, and a first stage before it; NULL if there is none so far. */
bracket *ignition_history_main(ignition_history *self);
bracket *ignition_history_first_stage(ignition_history *self);

/* Whether later steps could change neither. */
bool ignition_history_is_over(ignition_history *self);

/* The time of the maximum of the parabola through three points, kept between the outer two. */
double parabola_peak(const curve_point *points);

#endif
