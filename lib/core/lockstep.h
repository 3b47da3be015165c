/* What the library keeps for a solver that takes cells side by side. */
#ifndef DECADER_CORE_LOCKSTEP_H
#define DECADER_CORE_LOCKSTEP_H

#include "simd/cell_mask.h"
#include <decader/plugin.h>

_Static_assert(MAX_CELLS == DECADER_MAX_CELLS, "plugins and kernels agree on the most lanes");

struct decader_lockstep {
    decader_batch_method method;
};

static inline const decader_batch_method *batch_method_of(const decader_plugin *plugin) {
    return plugin->lockstep != NULL ? &plugin->lockstep->method : NULL;
}

/* Has the solver choose its lanes, of which *chosen is then the number. */
decader_status context_open_cells(decader_context *context, const decader_batch_method *method,
                                  void *instance, int *chosen);

#endif
