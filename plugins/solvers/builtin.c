/* The solvers that a statically linked host gets without dlopen, as lib/core/builtins.h declares
 * them. */
#include <decader/plugin.h>

extern const decader_plugin DECADER_PLUGIN(ader), DECADER_PLUGIN(auto), DECADER_PLUGIN(dec),
    DECADER_PLUGIN(imader), DECADER_PLUGIN(imdec), DECADER_PLUGIN(rosenbrock);

const decader_plugin *const builtin_plugins[] = {&DECADER_PLUGIN(ader),
                                                 &DECADER_PLUGIN(auto),
                                                 &DECADER_PLUGIN(dec),
                                                 &DECADER_PLUGIN(imader),
                                                 &DECADER_PLUGIN(imdec),
                                                 &DECADER_PLUGIN(rosenbrock),
                                                 NULL};
