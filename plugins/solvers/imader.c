/* Implicit ADER: L1 is the whole linearisation of L2, so the sweep is Newton's method. */
#include <decader/plugin.h>
#include <string.h>

static const decader_option linear = {
    .size = sizeof(decader_option),
    .key = "linear",
    .default_value = "auto",
    .help = "one system for each eigenvalue pair of A (auto), or the whole system through KLU",
    .choices = "auto|decoupled|coupled-klu"};

static decader_status create(decader_context *context, void **state) {
    const decader_method method = {
        .size = sizeof method,
        .l2 = DECADER_L2_ADER,
        .l1 = DECADER_L1_COUPLED,
        .use_klu = strcmp(decader_context_option(context, "linear"), "coupled-klu") == 0};
    return decader_stepper_create(context, &method, state);
}

static const decader_option *const options[] = {&decader_stepper_nodes_option,
                                                &decader_stepper_stages_option,
                                                &decader_stepper_sweeps_option,
                                                &decader_stepper_update_option,
                                                &linear,
                                                NULL};

const decader_plugin DECADER_PLUGIN(imader) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "imader",
    .summary = "implicit ADER; L-stable, and Radau IIA on Radau nodes",
    .options = options,
    .capabilities = DECADER_CAN_FIX_STEPS,
    .create = create,
    .destroy = decader_stepper_destroy,
    .start = decader_stepper_start,
    .step = decader_stepper_step,
    .interpolate = decader_stepper_interpolate,
    .lockstep = &decader_stepper_lockstep,
};
