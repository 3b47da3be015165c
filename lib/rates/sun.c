#include "rates/sun.h"

#include <math.h>

enum { DAY = 86400, NOON = 43200, HALF_DAYLIGHT = 27000 };

/* (1 + cos(pi s^2)) / 2, as a square, which keeps its digits at dawn and dusk. */
double sun_intensity(double t) {
    const double half_pi = 1.57079632679489661923;
    const double s = (t - DAY * floor(t / DAY) - NOON) / HALF_DAYLIGHT;
    if (fabs(s) >= 1) {
        return 0;
    }
    const double root = cos(half_pi * s * s);
    return root * root;
}

double sun_next_event(double t) {
    static const double events[] = {NOON - HALF_DAYLIGHT, NOON, NOON + HALF_DAYLIGHT,
                                    DAY + NOON - HALF_DAYLIGHT};
    const double midnight = DAY * floor(t / DAY);
    for (int i = 0; i < 4; i++) {
        if (midnight + events[i] > t) {
            return midnight + events[i];
        }
    }
    return INFINITY;
}
