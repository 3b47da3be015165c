/* When a job starts and ends, where it restarts or takes fixed steps, and when it gives a row. */
#ifndef DECADER_CLI_JOB_SCHEDULE_H
#define DECADER_CLI_JOB_SCHEDULE_H

#include "request.h"

#include <decader/reactor.h>

/* Rising times after `from`, of which the last is `to`: listed, or from + k length / parts. */
typedef struct series {
    long long count;
    double from, to;
    double length, parts;
    const list_item *listed;
} series;

/* `index` runs from 0 to count - 1. */
double series_time(const series *self, long long index);

typedef enum stepping { STEPPING_CONTROLLED, STEPPING_SPLIT, STEPPING_FIXED } stepping;

typedef struct schedule {
    double from, to;
    stepping mode;
    series stretches; /* the ends of the fixed steps, of the split intervals, or of the whole */
    series rows;
} schedule;

double schedule_start_time(const request *asked, const decader_mechanism *mechanism);

/* NAN if neither the request nor the mechanism gives one. */
double schedule_end_time(const request *asked, const decader_mechanism *mechanism, double from);

/* The request must outlive the schedule. */
bool schedule_init(schedule *self, const request *asked, const decader_mechanism *mechanism,
                   double from);

/* The same steps or intervals for another start, with one row at the end. The start must not be
 * after the end. False if they do not fit there. */
bool schedule_move(schedule *self, const request *asked, double from);

/* Whether two times differ by rounding only. */
bool times_coincide(double a, double b);

#endif
