/* The arithmetic of work against precision. */
#ifndef DECADER_CLI_COMPARE_PRECISION_H
#define DECADER_CLI_COMPARE_PRECISION_H

#include <stdbool.h>
#include <stddef.h>

/* The rows of a solution after the start. */
typedef struct table {
    size_t rows;
    size_t columns;
    double *values;
} table;

/* A value counts if it is above `floor`; with a floor of NAN, above 1e-10 of its row's largest. */

/* The smallest value that counts, or INFINITY. */
double smallest_counted(const table *reference, double floor);

/* -log10 of the largest relative error among the values that count; at most 16. */
double digits_against(const table *reference, const double *values, double floor);

/* Rounded down, so that no digit is claimed that was not measured. */
double floor_tenths(double digits);

enum { MAX_POINTS = 21 }; /* half-decades from 1e-2 to 1e-12 */

/* One solver at one tolerance. */
typedef struct point {
    double rtol;
    double digits; /* NAN if the solver failed */
    double seconds;
} point;

typedef struct cost {
    double seconds; /* NAN if the digits were not reached */
    bool at_most;   /* even the loosest tolerance gave more digits, and this is its time */
} cost;

/* The time to reach `digits`, from points in the order of falling rtol. */
cost cost_at(const point *points, int count, double digits);

typedef struct ratio {
    double value;     /* NAN if unknown */
    const char *sign; /* "", or ">" or "<" for a bound */
} ratio;

ratio speed_up(cost peer, cost own);

#endif
