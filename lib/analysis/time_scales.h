/* The time scales of a reactor at one state, from its Jacobian. */
#ifndef DECADER_ANALYSIS_TIME_SCALES_H
#define DECADER_ANALYSIS_TIME_SCALES_H

#include <decader/analysis.h>

/* The problem has an exact Jacobian, by rows. False if memory ran out. */
bool time_scales_find(const decader_problem *problem, bool is_gas, double t, const double *y,
                      double duration, double *loss_rates, decader_time_scales *found);

#endif
