/* Explicit ADER: L2 is the weak form in time, and L1 is the identity. */
#include <decader/plugin.h>

static decader_status create(decader_context *context, void **state) {
    const decader_method method = {
        .size = sizeof method, .l2 = DECADER_L2_ADER, .l1 = DECADER_L1_EXPLICIT};
    return decader_stepper_create(context, &method, state);
}

static const decader_option *const options[] = {
    &decader_stepper_nodes_option, &decader_stepper_stages_option, &decader_stepper_sweeps_option,
    &decader_stepper_update_option, NULL};

const decader_plugin DECADER_PLUGIN(ader) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "ader",
    .summary = "explicit ADER, for problems that are not stiff",
    .options = options,
    .capabilities = DECADER_CAN_FIX_STEPS | DECADER_CAN_APPLY_MASS,
    .create = create,
    .destroy = decader_stepper_destroy,
    .start = decader_stepper_start,
    .step = decader_stepper_step,
    .interpolate = decader_stepper_interpolate,
};
