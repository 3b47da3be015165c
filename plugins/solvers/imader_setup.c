#include "imader_setup.h"

#include <string.h>

const decader_option imader_linear_option = {
    .size = sizeof(decader_option),
    .key = "linear",
    .default_value = "auto",
    .help = "a system for each eigenvalue pair of A, one real system, or all of it through KLU; "
            "auto is the first, or for a large problem the second",
    .choices = "auto|decoupled|blended|coupled-klu"};

decader_status imader_create(decader_context *context, void **state) {
    const char *route = decader_context_option(context, "linear");
    const decader_method method = {.size = sizeof method,
                                   .l2 = DECADER_L2_ADER,
                                   .l1 = strcmp(route, "blended") == 0 ? DECADER_L1_BLENDED
                                                                       : DECADER_L1_COUPLED,
                                   .use_klu = strcmp(route, "coupled-klu") == 0,
                                   .may_blend = strcmp(route, "auto") == 0};
    return decader_stepper_create(context, &method, state);
}
