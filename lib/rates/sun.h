/* KPP's idealised daylight. Time is in seconds, and t = 0 is midnight. */
#ifndef DECADER_RATES_SUN_H
#define DECADER_RATES_SUN_H

double sun_intensity(double t);

/* The first sunrise, noon or sunset strictly after t. */
double sun_next_event(double t);

#endif
