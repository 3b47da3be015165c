/* Why one cell's steps cannot go on. */
#ifndef DECADER_STEPPING_DIAGNOSIS_H
#define DECADER_STEPPING_DIAGNOSIS_H

#include "stepping/attempt.h"

/* Records the cause and the unknowns at fault, and gives the status. `h` is the step that would
 * have been tried next. */
decader_status diagnose_collapse(sweeper *work, const attempt *last, double h);

/* The same for steps that go on, but get nowhere. */
decader_status diagnose_stall(sweeper *work, const attempt *last);

#endif
