/* A quantity tabulated against time. */
#ifndef DECADER_RATES_SERIES_H
#define DECADER_RATES_SERIES_H

typedef struct series_point {
    double time;
    double value;
} series_point;

/* There is at least one point, and times never fall. Two points at one time are a jump. */
typedef struct time_series {
    const series_point *points;
    int count;
    double low; /* of all values */
    double high;
} time_series;

/* Linear between points, and constant beyond the ends. At a jump it has the later value. */
double series_value(const time_series *series, double t);

/* Its derivative, which at a point is that of the later side. */
double series_slope(const time_series *series, double t);

/* The time of the first point strictly after t, or INFINITY. */
double series_next_corner(const time_series *series, double t);

#endif
