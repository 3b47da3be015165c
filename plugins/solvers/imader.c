/* Implicit ADER: L1 is the whole linearisation of L2, so the sweep is Newton's method. */
#include "imader_setup.h"

static const decader_option *const options[] = {&decader_stepper_nodes_option,
                                                &decader_stepper_stages_option,
                                                &decader_stepper_sweeps_option,
                                                &decader_stepper_update_option,
                                                &imader_linear_option,
                                                &decader_precision_option,
                                                NULL};

const decader_plugin DECADER_PLUGIN(imader) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "imader",
    .summary = "implicit ADER; L-stable, and Radau IIA on Radau nodes",
    .options = options,
    .capabilities = DECADER_CAN_FIX_STEPS,
    .create = imader_create,
    .destroy = decader_stepper_destroy,
    .start = decader_stepper_start,
    .step = decader_stepper_step,
    .interpolate = decader_stepper_interpolate,
    .lockstep = &decader_stepper_lockstep,
};
