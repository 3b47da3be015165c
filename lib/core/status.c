#include <decader/decader.h>

const char *decader_status_text(decader_status status) {
    static const char *const texts[] = {
        [DECADER_OK] = "ok",
        [DECADER_BAD_INPUT] = "bad input",
        [DECADER_NOT_FOUND] = "not found",
        [DECADER_UNSUPPORTED] = "not supported",
        [DECADER_NO_MEMORY] = "out of memory",
        [DECADER_CALLBACK_FAILED] = "a callback failed",
        [DECADER_RETRY] = "a callback kept asking for a smaller step",
        [DECADER_STEP_TOO_SMALL] = "the step became too small",
        [DECADER_TOO_MANY_STEPS] = "too many steps",
        [DECADER_DIVERGED] = "the solution diverged",
        [DECADER_TOO_STIFF] = "the problem is too stiff for an explicit solver",
        [DECADER_EVENT] = "an event occurred",
        [DECADER_CELLS_FAILED] = "some cells failed"};
    return (size_t)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}

const char *decader_version(void) {
    return PACKAGE_VERSION;
}
