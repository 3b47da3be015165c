#include "rodas.h"

#include "attempt.h"
#include "single.h"
#include <stdlib.h>
#include <string.h>

/* Below this rtol Rodas4 takes less work than Rodas3. */
static const double min_rtol_of_rodas3 = 2e-2;

/* Below this rtol the rounding of the stages to floats would show in the result. */
static const double min_rtol_of_mixed = 1e-5;

/* Beyond this many entries of the Jacobian, the factors of several cells leave the caches. */
enum { MAX_ENTRIES_IN_LANES = 40000 };

typedef struct rodas {
    decader_context *context;
    const decader_settings *settings;
    const rodas_method *method; /* NULL if it follows rtol */
    rodas_single single;
    rodas_lanes batch;
    bool in_batch;
    bool lacks_mixed; /* it was asked for, but the lanes are in double precision */
} rodas;

const decader_option rodas_method_option = {
    .size = sizeof(decader_option),
    .key = "method",
    .default_value = "auto",
    .help = "the Rosenbrock method, of order 3 or 4; auto takes the one that suits rtol",
    .choices = "auto|rodas3|rodas4"};

static const rodas_method *choose_method(const rodas *self) {
    const bool is_loose = self->settings->rtol >= min_rtol_of_rodas3;
    return self->method != NULL ? self->method : is_loose ? &rodas3 : &rodas4;
}

static void describe(const rodas *self, const rodas_lanes *lanes) {
    static const char *const details[2][2] = {{"rodas3", "rodas3, mixed"},
                                              {"rodas4", "rodas4, mixed"}};
    decader_context_stats(self->context)->details =
        details[lanes->method == &rodas4][lanes->is_mixed];
}

decader_status rodas_create(decader_context *context, void **state) {
    rodas *self = *state = calloc(1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    const char *name = decader_context_option(context, rodas_method_option.key);
    self->context = context;
    self->settings = decader_context_settings(context);
    self->method = strcmp(name, rodas3.name) == 0   ? &rodas3
                   : strcmp(name, rodas4.name) == 0 ? &rodas4
                                                    : NULL;
    return rodas_single_create(&self->single, context);
}

void rodas_destroy(void *state) {
    rodas *self = state;
    rodas_single_destroy(&self->single);
    rodas_lanes_destroy(&self->batch);
    free(self);
}

decader_status rodas_start(void *state, const double *y, double first_step) {
    rodas *self = state;
    self->single.lanes.method = choose_method(self);
    rodas_lanes_start(&self->single.lanes, 0, y, first_step);
    if (!self->in_batch) {
        describe(self, &self->single.lanes);
    }
    return DECADER_OK;
}

decader_status rodas_step_to(void *state, double limit, double *t, double *y) {
    rodas *self = state;
    const rodas_cell *cell = &self->single.lanes.cells[0];
    const decader_status status = rodas_single_step(&self->single, limit);
    if (cell->control.steps == 1) {
        decader_context_suggest_first_step(self->context, cell->control.hint);
    }
    *t = cell->t;
    rodas_lanes_read(&self->single.lanes, 0, y);
    return status;
}

decader_status rodas_interpolate(void *state, double t, double *y) {
    return rodas_single_interpolate(&((rodas *)state)->single, t, y);
}

double rodas_expected_steps(const void *state) {
    return ((const rodas *)state)->single.lanes.cells[0].control.expected_steps;
}

unsigned rodas_long_lanes(const void *state, double steps) {
    const rodas_lanes *batch = &((const rodas *)state)->batch;
    unsigned lanes = 0;
    for (int c = 0; c < batch->count; c++) {
        lanes |= (unsigned)(batch->cells[c].control.expected_steps > steps) << c;
    }
    return lanes;
}

double rodas_hand_over(const void *state, double *t, double *y) {
    const rodas_lanes *lanes = &((const rodas *)state)->single.lanes;
    const rodas_cell *cell = &lanes->cells[0];
    *t = cell->t;
    rodas_lanes_read(lanes, 0, y);
    return cell->control.rejections == 0 ? cell->control.h : 0;
}

static bool has_precision(const rodas *self, const char *precision) {
    return strcmp(decader_context_option(self->context, decader_precision_option.key), precision) ==
           0;
}

/* Only a single cell can refine its solves, as an inexact Jacobian needs. */
static int choose_lanes(const rodas *self) {
    if (!(self->settings->properties & DECADER_EXACT_JACOBIAN) ||
        self->single.lanes.pattern->entries > MAX_ENTRIES_IN_LANES) {
        return 0;
    }
    const bool is_mixed =
        !has_precision(self, "double") && self->settings->rtol >= min_rtol_of_mixed;
    return is_mixed ? RODAS_MAX_LANES : RODAS_MAX_LANES / 2;
}

static decader_status open_batch(void *state, int *lanes) {
    rodas *self = state;
    *lanes = choose_lanes(self);
    self->in_batch = *lanes > 0;
    self->lacks_mixed = *lanes != RODAS_MAX_LANES && has_precision(self, "mixed");
    decader_status status = DECADER_OK;
    if (*lanes > 0 && *lanes != self->batch.count) {
        rodas_lanes_destroy(&self->batch);
        status = rodas_lanes_create(&self->batch, self->context, *lanes);
    }
    self->batch.method = choose_method(self);
    describe(self, &self->batch);
    return status;
}

static void start_cell(void *state, int lane, const double *y, double first_step) {
    rodas_lanes_start(&((rodas *)state)->batch, lane, y, first_step);
}

static decader_status attempt_cells(void *state, unsigned live, const double *limits,
                                    decader_outcomes *outcomes) {
    rodas *self = state;
    const decader_status status = rodas_attempt(&self->batch, live, limits, outcomes);
    EACH_LANE(c, self->lacks_mixed ? outcomes->accepted : 0) {
        decader_context_stats(self->context)->double_fallbacks +=
            self->batch.cells[c].control.steps == 1;
    }
    return status;
}

static double finish_cell(void *state, int lane, double *y) {
    const rodas *self = state;
    rodas_lanes_read(&self->batch, lane, y);
    return self->batch.cells[lane].control.hint;
}

const decader_batch_method rodas_batch = {open_batch, start_cell, attempt_cells, finish_cell};
