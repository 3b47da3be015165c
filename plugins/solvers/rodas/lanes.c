#include "lanes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 64, ROW_BYTES = 32 };

/* In mixed precision a lane's largest value becomes about 2^50. That leaves a factor of 1e23 above
 * it for rates, and of 1e53 below it for traces. */
enum { LARGEST_EXPONENT = 50, MAX_SCALE_EXPONENT = 900 };

static const rodas_kernels *kernels_for(const char *instructions, bool is_mixed) {
#if defined(__x86_64__) && !defined(ONLY_PORTABLE)
    if (strcmp(instructions, "portable") != 0) {
        return is_mixed ? &rodas_mixed_avx2 : &rodas_double_avx2;
    }
#endif
    (void)instructions;
    return is_mixed ? &rodas_mixed_portable : &rodas_double_portable;
}

/* While there is no memory, this only adds up the size. */
static void *take(const rodas_lanes *self, size_t *used, size_t bytes) {
    void *start = self->memory != NULL ? (char *)self->memory + *used : NULL;
    *used += (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    return start;
}

static size_t lay_out(rodas_lanes *self) {
    rodas_vectors *v = &self->vectors;
    const size_t numbers = (size_t)v->rows * ROW_BYTES;
    const size_t doubles = self->is_mixed ? 2 * numbers : numbers;
    size_t used = 0;
    v->y = take(self, &used, doubles);
    v->trial = take(self, &used, doubles);
    v->start_f = take(self, &used, doubles);
    v->f = take(self, &used, doubles);
    for (int stage = 0; stage < RODAS_MAX_STAGES; stage++) {
        v->stages[stage] = take(self, &used, numbers);
    }
    v->time_derivative = take(self, &used, numbers);
    v->atol = take(self, &used, numbers);
    v->weights = take(self, &used, numbers);
    v->work = take(self, &used, numbers);
    v->signs = take(self, &used, numbers);
    for (int index = 0; index < 3 && self->count == 1; index++) {
        self->spare[index] = take(self, &used, doubles);
    }
    self->jacobian = take(self, &used, sizeof(double) * self->pattern->entries * self->count);
    self->starts = take(self, &used, doubles);
    self->diagonal = take(self, &used, sizeof(int) * self->settings->unknowns);
    return used;
}

static bool allocate(rodas_lanes *self) {
    const int n = self->settings->unknowns;
    self->vectors.rows = self->count == 1 ? (n + 3) / 4 : n;
    const size_t bytes = lay_out(self);
    self->memory = aligned_alloc(ALIGNMENT, bytes);
    if (self->memory == NULL) {
        return false;
    }
    memset(self->memory, 0, bytes);
    lay_out(self);
    for (int i = 0; i < n; i++) {
        int entry = self->pattern->row_starts[i];
        while (self->pattern->columns[entry] != i) {
            entry++;
        }
        self->diagonal[i] = entry;
    }
    for (int i = n; self->count == 1 && i < 4 * self->vectors.rows; i++) {
        ((double *)self->vectors.atol)[i] = INFINITY;
    }
    for (int c = 0; c < RODAS_MAX_LANES; c++) {
        self->vectors.scale[c] = 1;
    }
    return true;
}

decader_status rodas_lanes_create(rodas_lanes *self, decader_context *context, int count) {
    self->context = context;
    self->settings = decader_context_settings(context);
    self->count = count;
    self->is_mixed = count == RODAS_MAX_LANES;
    decader_status status = decader_context_pattern(context, &self->pattern);
    if (status == DECADER_OK) {
        status = decader_lu_create(&self->lu, context, count,
                                   self->is_mixed ? DECADER_SINGLE : DECADER_DOUBLE);
    }
    if (status == DECADER_OK) {
        status = decader_projection_create(&self->projection, context, count);
    }
    if (status == DECADER_OK && allocate(self)) {
        self->kernels = kernels_for(decader_context_stats(context)->kernel, self->is_mixed);
        return DECADER_OK;
    }
    rodas_lanes_destroy(self);
    return status == DECADER_OK ? DECADER_NO_MEMORY : status;
}

void rodas_lanes_destroy(rodas_lanes *self) {
    decader_lu_destroy(self->lu);
    decader_projection_destroy(self->projection);
    free(self->memory);
    *self = (rodas_lanes){0};
}

static void start_mixed(rodas_lanes *self, int lane, const double *y) {
    const ptrdiff_t n = self->settings->unknowns;
    const double *atol = self->settings->atol;
    double largest = 0;
    double min_atol = INFINITY;
    for (ptrdiff_t i = 0; i < n; i++) {
        largest = fabs(y[i]) > largest ? fabs(y[i]) : largest;
        min_atol = atol[i] < min_atol ? atol[i] : min_atol;
    }
    const int exponent = LARGEST_EXPONENT - ilogb(fmax(largest, min_atol));
    const double scale = ldexp(1, exponent < MAX_SCALE_EXPONENT ? exponent : MAX_SCALE_EXPONENT);
    const bool *nonnegative = self->cells[lane].keeps_signs ? self->settings->nonnegative : NULL;
    float *scaled_atol = (float *)self->vectors.atol + lane;
    float *signs = (float *)self->vectors.signs + lane;
    double *state = self->vectors.y + lane;
    for (ptrdiff_t i = 0; i < n; i++) {
        state[i * RODAS_MAX_LANES] = y[i];
        scaled_atol[i * RODAS_MAX_LANES] = (float)(atol[i] * scale);
        signs[i * RODAS_MAX_LANES] = nonnegative != NULL && nonnegative[i] ? -1 : 0;
    }
    self->vectors.scale[lane] = scale;
    self->cells[lane].min_atol = min_atol * scale;
}

void rodas_lanes_start(rodas_lanes *self, int lane, const double *y, double first_step) {
    const decader_settings *settings = self->settings;
    rodas_vectors *v = &self->vectors;
    const bool keeps_signs = decader_projection_start(self->projection, lane, y);
    self->cells[lane] =
        (rodas_cell){.control = {.h = first_step}, .keeps_signs = keeps_signs, .culprit = -1};
    self->is_linearised = false;
    v->rtol = settings->rtol;
    memmove(self->starts + (ptrdiff_t)lane * settings->unknowns, y, settings->unknowns * sizeof *y);
    if (self->is_mixed) {
        start_mixed(self, lane, y);
        return;
    }
    for (ptrdiff_t i = 0, at = lane; i < settings->unknowns; i++, at += self->count) {
        v->y[at] = y[i];
        ((double *)v->atol)[at] = settings->atol[i];
        ((double *)v->signs)[at] = keeps_signs && settings->nonnegative[i] ? -1 : 0;
    }
}

void rodas_lanes_read(const rodas_lanes *self, int lane, double *y) {
    const double *state = self->vectors.y + lane;
    for (ptrdiff_t i = 0, n = self->settings->unknowns, stride = self->count; i < n; i++) {
        y[i] = state[i * stride];
    }
}
