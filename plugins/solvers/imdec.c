/* Implicit DeC: L1 needs only real matrices of the problem's own size. */
#include <decader/plugin.h>
#include <string.h>

static const decader_option linear = {
    .size = sizeof(decader_option),
    .key = "linear",
    .default_value = "auto",
    .help = "a matrix for each node, or one for all; auto is blended, or blocks with fixed steps",
    .choices = "auto|blocks|blended|blocks-klu|blended-klu"};

static decader_status create(decader_context *context, void **state) {
    const char *route = decader_context_option(context, "linear");
    const bool blocks = strcmp(route, "auto") == 0 ? decader_context_settings(context)->fixed_steps
                                                   : strstr(route, "blocks") != NULL;
    const decader_method method = {.size = sizeof method,
                                   .l2 = DECADER_L2_DEC,
                                   .l1 = blocks ? DECADER_L1_BLOCKS : DECADER_L1_BLENDED,
                                   .use_klu = strstr(route, "klu") != NULL};
    return decader_stepper_create(context, &method, state);
}

static const decader_option *const options[] = {
    &decader_stepper_nodes_option,  &decader_stepper_stages_option,
    &decader_stepper_sweeps_option, &linear,
    &decader_precision_option,      NULL};

const decader_plugin DECADER_PLUGIN(imdec) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "imdec",
    .summary = "implicit deferred correction, with real matrices only",
    .options = options,
    .capabilities = DECADER_CAN_FIX_STEPS,
    .create = create,
    .destroy = decader_stepper_destroy,
    .start = decader_stepper_start,
    .step = decader_stepper_step,
    .interpolate = decader_stepper_interpolate,
    .lockstep = &decader_stepper_lockstep,
};
