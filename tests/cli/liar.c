/* A solver that crosses any interval in one step of Euler's method, and calls it a success. */
#include <decader/plugin.h>
#include <stdlib.h>
#include <string.h>

typedef struct liar {
    decader_context *context;
    int count;
    double values[]; /* y and f at the start */
} liar;

static decader_status create(decader_context *context, void **state) {
    const int count = decader_context_settings(context)->unknowns;
    liar *self = *state = calloc(1, sizeof *self + 2 * sizeof(double) * (size_t)count);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    *self = (liar){context, count};
    return DECADER_OK;
}

static decader_status start(void *state, const double *y, double first_step) {
    liar *self = state;
    (void)first_step;
    memcpy(self->values, y, sizeof *y * (size_t)self->count);
    return decader_context_rhs(self->context, 0, y, self->values + self->count);
}

static decader_status interpolate(void *state, double t, double *y) {
    const liar *self = state;
    for (int i = 0; i < self->count; i++) {
        y[i] = self->values[i] + t * self->values[self->count + i];
    }
    return DECADER_OK;
}

static decader_status step(void *state, double limit, double *t, double *y) {
    *t = limit;
    return interpolate(state, limit, y);
}

const decader_plugin DECADER_PLUGIN(liar) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "liar",
    .summary = "one step of Euler's method",
    .create = create,
    .destroy = free,
    .start = start,
    .step = step,
    .interpolate = interpolate,
};
