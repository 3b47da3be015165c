/* What the library keeps for a solver that takes cells side by side. */
#ifndef DECADER_CORE_LOCKSTEP_H
#define DECADER_CORE_LOCKSTEP_H

#include "simd/cell_mask.h"
#include <decader/plugin.h>

_Static_assert(MAX_CELLS == DECADER_MAX_CELLS, "plugins and kernels agree on the most lanes");

/* Has the solver choose its lanes, of which *chosen is then the number. */
decader_status context_open_cells(decader_context *context, const decader_lockstep *lockstep,
                                  void *instance, int *chosen);

#endif
