#include "rates/series.h"

#include <math.h>

static int first_after(const time_series *series, double t) {
    int low = 0;
    for (int high = series->count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (series->points[middle].time > t) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

double series_value(const time_series *series, double t) {
    const int next = first_after(series, t);
    if (next == 0 || next == series->count) {
        return series->points[next - (next > 0)].value;
    }
    const series_point a = series->points[next - 1];
    const series_point b = series->points[next];
    return a.value + (t - a.time) / (b.time - a.time) * (b.value - a.value);
}

double series_slope(const time_series *series, double t) {
    const int next = first_after(series, t);
    if (next == 0 || next == series->count) {
        return 0;
    }
    const series_point *after = &series->points[next];
    return (after->value - after[-1].value) / (after->time - after[-1].time);
}

double series_next_corner(const time_series *series, double t) {
    const int next = first_after(series, t);
    return next < series->count ? series->points[next].time : INFINITY;
}
