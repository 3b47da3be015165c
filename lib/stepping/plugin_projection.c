/* The projection that plugins may use. */
#include "simd/cell_mask.h"
#include "stepping/projection.h"

struct decader_projection {
    arena memory;
    projection inner;
    int lanes;
    bool keeps_signs[MAX_CELLS];
};

decader_status decader_projection_create(decader_projection **made, decader_context *context,
                                         int lanes) {
    *made = NULL;
    if (lanes < 1 || lanes > MAX_CELLS) {
        return decader_context_fail(context, DECADER_BAD_INPUT, -1,
                                    "a projection has 1 to 16 lanes");
    }
    decader_projection self = {.lanes = lanes};
    decader_projection *place = arena_take(&self.memory, 1, sizeof self);
    if (!projection_create(&self.inner, decader_context_settings(context), lanes, &self.memory)) {
        arena_free(&self.memory);
        return DECADER_NO_MEMORY;
    }
    *place = self;
    *made = place;
    return DECADER_OK;
}

void decader_projection_destroy(decader_projection *self) {
    arena memory = self != NULL ? self->memory : (arena){0};
    arena_free(&memory);
}

bool decader_projection_start(decader_projection *self, int lane, const double *y) {
    const decader_settings *settings = self->inner.settings;
    bool keeps = settings->nonnegative != NULL;
    for (int i = 0; keeps && i < settings->unknowns; i++) {
        keeps = !(y[i] < 0 && settings->nonnegative[i]);
    }
    projection_start(&self->inner, lane, y);
    return self->keeps_signs[lane] = keeps;
}

int decader_projection_apply(decader_projection *self, int lane, const double *start, double *y) {
    const int culprit = self->keeps_signs[lane]
                            ? project_nonnegative(&self->inner, start + lane, y + lane, self->lanes)
                            : -1;
    if (culprit < 0) {
        project_invariants(&self->inner, lane, y + lane, self->lanes);
    }
    return culprit;
}
