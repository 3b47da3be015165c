#include <decader/decader.h>

const char *decader_status_text(decader_status status) {
    switch (status) {
    case DECADER_OK:
        return "ok";
    case DECADER_BAD_INPUT:
        return "bad input";
    case DECADER_NOT_FOUND:
        return "not found";
    case DECADER_UNSUPPORTED:
        return "not supported";
    case DECADER_NO_MEMORY:
        return "out of memory";
    case DECADER_CALLBACK_FAILED:
        return "a callback failed";
    case DECADER_RETRY:
        return "a callback kept asking for a smaller step";
    case DECADER_STEP_TOO_SMALL:
        return "the step became too small";
    case DECADER_TOO_MANY_STEPS:
        return "too many steps";
    case DECADER_DIVERGED:
        return "the solution diverged";
    case DECADER_TOO_STIFF:
        return "the problem is too stiff for an explicit solver";
    case DECADER_EVENT:
        return "an event occurred";
    case DECADER_CELLS_FAILED:
        return "some cells failed";
    }
    return "unknown status";
}

const char *decader_version(void) {
    return PACKAGE_VERSION;
}
