/* One attempt at a step under error control. */
#ifndef DECADER_RODAS_ATTEMPT_H
#define DECADER_RODAS_ATTEMPT_H

#include "lanes.h"

/* As decader_batch_method's `attempt`. The state before an accepted step is left in `trial`. */
decader_status rodas_attempt(rodas_lanes *self, unsigned live, const double *limits,
                             decader_outcomes *outcomes);

#endif
