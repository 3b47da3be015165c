/* Chooses between the Rosenbrock methods and IMADER, by rules that read no clock.
 *
 * A Rosenbrock step costs a fraction of an IMADER step. At a loose tolerance a short interval takes
 * about as many steps with either, so Rosenbrock wins; otherwise IMADER's higher order does.
 */
#include "imader_setup.h"
#include "rodas/rodas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* From these values of rtol up, Rosenbrock is the faster on a short interval: as a rule, and in a
 * batch whose linear algebra counts for little. A single cell of that kind gains nothing. */
static const double usual_min_rtol = 5e-4;
static const double min_rtol_if_rhs_is_costly = 5e-3;

/* A single cell that will take more steps is not on a short interval, and goes on with IMADER. */
static const double max_rosenbrock_steps = 20;

/* The same for a cell in a lane, which then has to start again alone. */
static const double max_steps_in_lanes = 32;

/* A larger Jacobian is too dear to factor at every step. */
enum { MAX_ROSENBROCK_ENTRIES = 10000 };

typedef struct chooser {
    decader_context *context;
    const decader_settings *settings;
    void *imader;
    const char *imader_details;
    void *rosenbrock; /* NULL if the problem or an option rules it out */
    bool only_rosenbrock;
    bool uses_rosenbrock;
    const decader_batch_method *batch; /* that the batch has opened, and its state */
    void *cells;
} chooser;

static const decader_option *const options[] = {
    &decader_stepper_nodes_option,  &decader_stepper_stages_option,
    &decader_stepper_sweeps_option, &decader_stepper_update_option,
    &imader_linear_option,          &rodas_method_option,
    &decader_precision_option,      NULL};
enum { IMADER_OPTIONS = 5 };

static bool is_set(const decader_context *context, const decader_option *option) {
    return strcmp(decader_context_option(context, option->key), option->default_value) != 0;
}

static bool needs_imader(const chooser *self) {
    bool needs = self->settings->fixed_steps;
    for (int index = 0; index < IMADER_OPTIONS; index++) {
        needs |= is_set(self->context, options[index]);
    }
    return needs;
}

static decader_status create(decader_context *context, void **state) {
    chooser *self = *state = calloc(1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    self->context = context;
    self->settings = decader_context_settings(context);
    self->only_rosenbrock = is_set(context, &rodas_method_option);
    if (self->only_rosenbrock && needs_imader(self)) {
        return decader_context_fail(context, DECADER_BAD_INPUT, -1,
                                    "the option method is for rosenbrock, and does not go with "
                                    "fixed steps or the options of imader");
    }
    decader_status status = imader_create(context, &self->imader);
    self->imader_details = decader_context_stats(context)->details;
    const decader_pattern *pattern = NULL;
    if (status != DECADER_OK || needs_imader(self) ||
        (status = decader_context_pattern(context, &pattern)) != DECADER_OK) {
        return status;
    }
    const bool suits = self->settings->has_jacobian && pattern->entries <= MAX_ROSENBROCK_ENTRIES;
    return suits || self->only_rosenbrock ? rodas_create(context, &self->rosenbrock) : DECADER_OK;
}

static void destroy(void *state) {
    chooser *self = state;
    if (self->imader != NULL) {
        decader_stepper_destroy(self->imader);
    }
    if (self->rosenbrock != NULL) {
        rodas_destroy(self->rosenbrock);
    }
    free(self);
}

static bool prefers_rosenbrock(const chooser *self, double rtol_if_costly) {
    const bool is_costly = self->settings->properties & DECADER_COSTLY_RHS;
    const double min_rtol = is_costly ? rtol_if_costly : usual_min_rtol;
    return self->only_rosenbrock || (self->rosenbrock != NULL && self->settings->rtol >= min_rtol);
}

/* What a batch has chosen stands, whatever becomes of the few cells that go alone. */
static void name_choice(const chooser *self, bool is_rosenbrock) {
    decader_stats *stats = decader_context_stats(self->context);
    if (self->batch == NULL) {
        stats->choice = is_rosenbrock ? "rosenbrock" : "imader";
        stats->details = is_rosenbrock ? stats->details : self->imader_details;
    }
}

static decader_status start(void *state, const double *y, double first_step) {
    chooser *self = state;
    self->uses_rosenbrock = prefers_rosenbrock(self, INFINITY);
    name_choice(self, self->uses_rosenbrock);
    return self->uses_rosenbrock ? rodas_start(self->rosenbrock, y, first_step)
                                 : decader_stepper_start(self->imader, y, first_step);
}

static decader_status step(void *state, double limit, double *t, double *y) {
    chooser *self = state;
    if (self->uses_rosenbrock &&
        (self->only_rosenbrock || rodas_expected_steps(self->rosenbrock) < max_rosenbrock_steps)) {
        const decader_status status = rodas_step_to(self->rosenbrock, limit, t, y);
        if (status != DECADER_STEP_TOO_SMALL || self->only_rosenbrock) {
            return status;
        }
    }
    if (self->uses_rosenbrock) {
        self->uses_rosenbrock = false;
        name_choice(self, false);
        const double h = rodas_hand_over(self->rosenbrock, t, y);
        decader_stepper_resume(self->imader, *t, y, h);
    }
    return decader_stepper_step(self->imader, limit, t, y);
}

static decader_status interpolate(void *state, double t, double *y) {
    const chooser *self = state;
    return self->uses_rosenbrock ? rodas_interpolate(self->rosenbrock, t, y)
                                 : decader_stepper_interpolate(self->imader, t, y);
}

static decader_status open_batch(void *state, int *lanes) {
    chooser *self = state;
    const bool is_rosenbrock =
        prefers_rosenbrock(self, min_rtol_if_rhs_is_costly) &&
        ((self->settings->properties & DECADER_EXACT_JACOBIAN) || self->only_rosenbrock);
    const decader_batch_method *batch = is_rosenbrock ? &rodas_batch : decader_stepper_batch();
    self->batch = NULL;
    name_choice(self, is_rosenbrock);
    self->cells = is_rosenbrock ? self->rosenbrock : self->imader;
    const decader_status status = batch->open(self->cells, lanes);
    self->batch = *lanes > 0 ? batch : NULL;
    return status;
}

static void start_cell(void *state, int lane, const double *y, double first_step) {
    const chooser *self = state;
    self->batch->start(self->cells, lane, y, first_step);
}

static decader_status attempt_cells(void *state, unsigned live, const double *limits,
                                    decader_outcomes *outcomes) {
    const chooser *self = state;
    const decader_status status = self->batch->attempt(self->cells, live, limits, outcomes);
    if (status == DECADER_OK && self->batch == &rodas_batch && !self->only_rosenbrock) {
        outcomes->stuck |= outcomes->accepted & rodas_long_lanes(self->cells, max_steps_in_lanes);
    }
    return status;
}

static double finish_cell(void *state, int lane, double *y) {
    const chooser *self = state;
    return self->batch->finish(self->cells, lane, y);
}

static const decader_batch_method batch = {open_batch, start_cell, attempt_cells, finish_cell};

const decader_plugin DECADER_PLUGIN(auto) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "auto",
    .summary = "rosenbrock or imader, whichever is faster for the problem and the tolerance",
    .options = options,
    .capabilities = DECADER_CAN_FIX_STEPS,
    .create = create,
    .destroy = destroy,
    .start = start,
    .step = step,
    .interpolate = interpolate,
    .lockstep = DECADER_LOCKSTEP(&batch),
};
