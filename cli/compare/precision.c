#include "compare/precision.h"

#include <math.h>
#include <stdlib.h>

enum { WINDOW = 5 };

static double row_floor(const table *reference, size_t row, double floor) {
    if (!isnan(floor)) {
        return floor;
    }
    double largest = 0;
    for (size_t i = row * reference->columns; i < (row + 1) * reference->columns; i++) {
        largest = fmax(largest, fabs(reference->values[i]));
    }
    return 1e-10 * largest;
}

/* Over the values that count: the smallest, and the largest relative error of `values`. */
static void scan(const table *reference, const double *values, double floor, double *smallest,
                 double *worst) {
    *smallest = INFINITY;
    *worst = 1e-16;
    for (size_t row = 0; row < reference->rows; row++) {
        const double threshold = row_floor(reference, row, floor);
        for (size_t i = row * reference->columns; i < (row + 1) * reference->columns; i++) {
            const double size = fabs(reference->values[i]);
            if (size > threshold) {
                const double error = fabs(values[i] - reference->values[i]) / size;
                *worst = isnan(error) ? INFINITY : fmax(*worst, error);
                *smallest = fmin(*smallest, size);
            }
        }
    }
}

double smallest_counted(const table *reference, double floor) {
    double smallest = 0;
    double worst = 0;
    scan(reference, reference->values, floor, &smallest, &worst);
    return smallest;
}

double digits_against(const table *reference, const double *values, double floor) {
    double smallest = 0;
    double worst = 0;
    scan(reference, values, floor, &smallest, &worst);
    return -log10(worst);
}

double floor_tenths(double digits) {
    return floor(10 * digits) / 10;
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values, int count) {
    qsort(values, (size_t)count, sizeof *values, by_value);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

/* y[at] as the Theil-Sen line through its neighbours has it, which one outlier does not move. */
static double smoothed(const double *x, const double *y, int count, int at) {
    const int width = count < WINDOW ? count : WINDOW;
    const int centred = at < width / 2 ? 0 : at - width / 2;
    const int first = centred + width > count ? count - width : centred;
    double samples[WINDOW * WINDOW] = {0};
    int pairs = 0;
    for (int i = first; i < first + width; i++) {
        for (int j = first; j < i; j++) {
            samples[pairs++] = (y[i] - y[j]) / (x[i] - x[j]);
        }
    }
    const double slope = pairs > 0 ? median(samples, pairs) : 0;
    for (int i = 0; i < width; i++) {
        samples[i] = y[first + i] + slope * (x[at] - x[first + i]);
    }
    return median(samples, width);
}

/* Digits and log time are each smoothed against log rtol. Log time is then interpolated where the
 * digits first reach the goal, which some run must really have reached. */
cost cost_at(const point *points, int count, double digits) {
    double log_rtol[MAX_POINTS] = {0};
    double measured[MAX_POINTS] = {0};
    double log_time[MAX_POINTS] = {0};
    int used = 0;
    bool reached = false;
    for (int i = 0; i < count; i++) {
        if (isfinite(points[i].digits)) {
            reached = reached || points[i].digits >= digits;
            log_rtol[used] = log(points[i].rtol);
            measured[used] = points[i].digits;
            log_time[used++] = log(points[i].seconds);
        }
    }
    for (int i = 0; reached && i < used; i++) {
        const double above = smoothed(log_rtol, measured, used, i);
        if (above < digits) {
            continue;
        }
        const double slower = smoothed(log_rtol, log_time, used, i);
        if (i == 0) {
            return (cost){exp(slower), above > digits};
        }
        const double below = smoothed(log_rtol, measured, used, i - 1);
        const double faster = smoothed(log_rtol, log_time, used, i - 1);
        return (cost){exp(faster + (slower - faster) * (digits - below) / (above - below)), false};
    }
    return (cost){NAN, false};
}

ratio speed_up(cost peer, cost own) {
    if (peer.at_most && own.at_most) {
        return (ratio){NAN, ""};
    }
    const char *upper = peer.at_most ? "<" : "";
    return (ratio){peer.seconds / own.seconds, own.at_most ? ">" : upper};
}
