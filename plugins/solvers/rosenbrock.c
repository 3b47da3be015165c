/* The Rosenbrock methods Rodas3 and Rodas4. */
#include "rodas/rodas.h"

static const decader_option *const options[] = {&rodas_method_option, &decader_precision_option,
                                                NULL};

const decader_plugin DECADER_PLUGIN(rosenbrock) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "rosenbrock",
    .summary = "Rodas3 and Rodas4; one real matrix and no iteration, for up to about 4 digits",
    .options = options,
    .create = rodas_create,
    .destroy = rodas_destroy,
    .start = rodas_start,
    .step = rodas_step_to,
    .interpolate = rodas_interpolate,
    .lockstep = DECADER_LOCKSTEP(&rodas_batch),
};
