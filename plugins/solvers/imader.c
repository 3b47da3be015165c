/* Implicit ADER: L1 is the whole linearisation of L2, so the sweep is Newton's method. */
#include <decader/plugin.h>
#include <string.h>

static const decader_option linear = {
    .size = sizeof(decader_option),
    .key = "linear",
    .default_value = "auto",
    .help = "a system for each eigenvalue pair of A, one real system, or all of it through KLU; "
            "auto is the first, or for a large problem the second",
    .choices = "auto|decoupled|blended|coupled-klu"};

static decader_status create(decader_context *context, void **state) {
    const char *route = decader_context_option(context, "linear");
    const decader_method method = {.size = sizeof method,
                                   .l2 = DECADER_L2_ADER,
                                   .l1 = strcmp(route, "blended") == 0 ? DECADER_L1_BLENDED
                                                                       : DECADER_L1_COUPLED,
                                   .use_klu = strcmp(route, "coupled-klu") == 0,
                                   .may_blend = strcmp(route, "auto") == 0};
    return decader_stepper_create(context, &method, state);
}

static const decader_option *const options[] = {&decader_stepper_nodes_option,
                                                &decader_stepper_stages_option,
                                                &decader_stepper_sweeps_option,
                                                &decader_stepper_update_option,
                                                &linear,
                                                &decader_precision_option,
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
