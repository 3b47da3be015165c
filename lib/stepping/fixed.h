/* One step of the paper's schemes: J at y_n, a set number of sweeps from y_n, no error control. */
#ifndef DECADER_STEPPING_FIXED_H
#define DECADER_STEPPING_FIXED_H

#include "stepping/sweep.h"

decader_status fixed_step(sweeper *self, int sweeps, double end_time);

#endif
