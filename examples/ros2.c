/* A third-party solver: the two-stage Rosenbrock method ROS2 of Verwer, Spee, Blom and Hundsdorfer.
 * With W = I - gamma h J, it has order 2 for any J:
 *
 *     W k1 = f(t, y),   W k2 = f(t + h, y + h k1) - 2 k1,   y + h (3 k1 + k2) / 2
 *
 * One attempt at a step serves a single cell, and a batch's cells side by side in lanes.
 *
 * Build: cc -shared -fPIC ros2.c -o ros2.so $(pkg-config --cflags --libs decader) -lm
 * Use:   decader run hires --solver ./ros2.so */
#include <decader/plugin.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double ros2_gamma = 1.7071067811865475; /* 1 + 1 / sqrt 2 makes it L-stable */

enum { BATCH_LANES = 4, ALIGNMENT = 64 };

/* Item i of lane c is at [i * lanes + c]. */
typedef struct cells {
    size_t lanes;
    decader_lu *lu;
    decader_projection *projection;
    double t[BATCH_LANES], last_t[BATCH_LANES], h[BATCH_LANES];
    double hint[BATCH_LANES]; /* the step that followed the first */
    int worst[BATCH_LANES];   /* the unknown with the largest error in the last attempt */
    double *y, *last_y, *trial, *k1, *k2, *jacobian; /* one block, from y on */
} cells;

typedef struct ros2 {
    decader_context *context;
    const decader_settings *settings;
    size_t n;
    double safety;
    cells one;
    cells batch;
} ros2;

static decader_status create_cells(const ros2 *self, cells *set, int lanes) {
    const decader_pattern *pattern = NULL;
    decader_status status = decader_context_pattern(self->context, &pattern);
    if (status == DECADER_OK) {
        status = decader_lu_create(&set->lu, self->context, lanes, DECADER_DOUBLE);
    }
    if (status == DECADER_OK) {
        status = decader_projection_create(&set->projection, self->context, lanes);
    }
    if (status != DECADER_OK) {
        return status;
    }
    const size_t vector = (self->n * lanes + 7) / 8 * 8;
    const size_t matrix = ((size_t)pattern->entries * lanes + 7) / 8 * 8;
    set->y = aligned_alloc(ALIGNMENT, (5 * vector + matrix) * sizeof(double));
    if (set->y == NULL) {
        return DECADER_NO_MEMORY;
    }
    set->lanes = lanes;
    set->last_y = set->y + vector;
    set->trial = set->last_y + vector;
    set->k1 = set->trial + vector;
    set->k2 = set->k1 + vector;
    set->jacobian = set->k2 + vector;
    return DECADER_OK;
}

static void destroy_cells(cells *set) {
    decader_lu_destroy(set->lu);
    decader_projection_destroy(set->projection);
    free(set->y);
    *set = (cells){0};
}

static decader_status create(decader_context *context, void **state) {
    ros2 *self = *state = calloc(1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    self->context = context;
    self->settings = decader_context_settings(context);
    self->safety = decader_context_number(context, "safety");
    self->n = (size_t)self->settings->unknowns;
    return create_cells(self, &self->one, 1);
}

static void destroy(void *state) {
    ros2 *self = state;
    destroy_cells(&self->one);
    destroy_cells(&self->batch);
    free(self);
}

static void start_lane(const ros2 *self, cells *set, int c, const double *y, double first_step) {
    for (size_t i = 0; i < self->n; i++) {
        set->y[i * set->lanes + c] = y[i];
    }
    decader_projection_start(set->projection, c, y);
    set->t[c] = 0;
    set->worst[c] = -1;
    set->h[c] = first_step > 0 ? first_step : 1e-6;
}

static decader_status rhs(const ros2 *self, const cells *set, unsigned live, const double *t,
                          const double *y, double *f) {
    return set->lanes == 1 ? decader_context_rhs(self->context, t[0], y, f)
                           : decader_context_cell_rhs(self->context, live, t, y, f);
}

static decader_status jacobian(const ros2 *self, const cells *set, unsigned live) {
    return set->lanes == 1
               ? decader_context_jacobian(self->context, set->t[0], set->y, set->h[0],
                                          set->jacobian)
               : decader_context_cell_jacobian(self->context, live, set->t, set->y, set->jacobian);
}

/* k1 and k2 of steps to `end`. Takes the lanes with a bad pivot out of *live. The library's LU is
 * that of shift I - J, which is shift W. */
static decader_status find_stages(const ros2 *self, cells *set, unsigned *live, const double *end) {
    const size_t lanes = set->lanes;
    double shifts[BATCH_LANES] = {0};
    for (size_t c = 0; c < lanes; c++) {
        shifts[c] = 1 / (ros2_gamma * (end[c] - set->t[c]));
    }
    decader_status status = rhs(self, set, *live, set->t, set->y, set->k1);
    if (status != DECADER_OK || (status = jacobian(self, set, *live)) != DECADER_OK) {
        return status;
    }
    decader_context_stats(self->context)->factorizations += __builtin_popcount(*live);
    *live &= ~decader_lu_factor(set->lu, set->jacobian, shifts);
    decader_lu_solve(set->lu, set->k1);
    for (size_t at = 0; at < self->n * lanes; at++) {
        const bool usable = *live >> at % lanes & 1;
        set->trial[at] = set->y[at] + (usable ? set->k1[at] / ros2_gamma : 0);
        set->k1[at] *= shifts[at % lanes];
    }
    if ((status = rhs(self, set, *live, end, set->trial, set->k2)) != DECADER_OK) {
        return status;
    }
    for (size_t at = 0; at < self->n * lanes; at++) {
        set->k2[at] = (set->k2[at] - 2 * set->k1[at]) * shifts[at % lanes];
    }
    decader_lu_solve(set->lu, set->k2);
    return DECADER_OK;
}

/* Leaves the lane's new state in `trial`. Gives its distance from the first-order result y + h k1,
 * in units of the tolerance. */
static double finish_trial(const ros2 *self, cells *set, int c, double h) {
    const decader_settings *settings = self->settings;
    double largest = 0;
    for (size_t i = 0, at = c; i < self->n; i++, at += set->lanes) {
        const double change = h * (set->k1[at] + set->k2[at]) / 2;
        const double y = set->trial[at] += change;
        const double error =
            isfinite(y) ? fabs(change) / (settings->atol[i] + settings->rtol * fabs(y)) : INFINITY;
        if (error > largest) {
            largest = error;
            set->worst[c] = (int)i;
        }
    }
    const bool stays_negative =
        largest <= 1 && decader_projection_apply(set->projection, c, set->y, set->trial) >= 0;
    return stays_negative ? INFINITY : largest;
}

static void accept(const ros2 *self, cells *set, int c, double end) {
    for (size_t at = c; at < self->n * set->lanes; at += set->lanes) {
        set->last_y[at] = set->y[at];
        set->y[at] = set->trial[at];
    }
    set->hint[c] = set->t[c] == 0 ? set->h[c] : set->hint[c];
    set->last_t[c] = set->t[c];
    set->t[c] = end;
}

static decader_status attempt(const ros2 *self, cells *set, unsigned live, const double *limits,
                              decader_outcomes *outcomes) {
    const int lanes = (int)set->lanes;
    *outcomes = (decader_outcomes){0};
    for (int c = 0; c < lanes; c++) {
        outcomes->t[c] = fmin(set->t[c] + set->h[c], live >> c & 1 ? limits[c] : INFINITY);
        outcomes->stuck |= outcomes->t[c] > set->t[c] ? 0 : live & 1U << c;
    }
    unsigned usable = live & ~outcomes->stuck;
    const decader_status status = find_stages(self, set, &usable, outcomes->t);
    for (int c = 0; c < lanes && status != DECADER_CALLBACK_FAILED; c++) {
        if ((live >> c & 1) == 0) {
            continue;
        }
        const double h = outcomes->t[c] - set->t[c];
        const bool has_stages = status == DECADER_OK && usable >> c & 1;
        const double error = has_stages ? finish_trial(self, set, c, h) : INFINITY;
        set->h[c] = fmin(h, set->h[c]) * fmax(0.1, fmin(5, self->safety / sqrt(error + 1e-10)));
        if (error <= 1) {
            accept(self, set, c, outcomes->t[c]);
            outcomes->accepted |= 1U << c;
        } else {
            decader_context_stats(self->context)->rejected++;
        }
    }
    return status;
}

static decader_status start(void *state, const double *y, double first_step) {
    ros2 *self = state;
    start_lane(self, &self->one, 0, y, first_step);
    return DECADER_OK;
}

static decader_status step(void *state, double limit, double *t, double *y) {
    ros2 *self = state;
    decader_outcomes outcome = {0};
    decader_status status = DECADER_OK;
    while (status != DECADER_CALLBACK_FAILED && (outcome.accepted | outcome.stuck) == 0) {
        status = attempt(self, &self->one, 1, &limit, &outcome);
    }
    *t = self->one.t[0];
    memcpy(y, self->one.y, self->n * sizeof *y);
    return status != DECADER_OK || outcome.accepted != 0
               ? status
               : decader_context_fail(self->context, DECADER_STEP_TOO_SMALL, self->one.worst[0],
                                      "no step meets the tolerances");
}

/* A straight line errs by O(h^2), as does the estimate that chose h. */
static decader_status interpolate(void *state, double t, double *y) {
    const ros2 *self = state;
    const cells *one = &self->one;
    const double back = (one->t[0] - t) / (one->t[0] - one->last_t[0]);
    for (size_t i = 0; i < self->n; i++) {
        y[i] = one->y[i] + back * (one->last_y[i] - one->y[i]);
    }
    return DECADER_OK;
}

static decader_status open_batch(void *state, int *lanes) {
    ros2 *self = state;
    *lanes = BATCH_LANES;
    if (self->batch.lanes > 0) {
        return DECADER_OK;
    }
    destroy_cells(&self->batch);
    return create_cells(self, &self->batch, BATCH_LANES);
}

static void start_cell(void *state, int lane, const double *y, double first_step) {
    ros2 *self = state;
    start_lane(self, &self->batch, lane, y, first_step);
}

static decader_status attempt_cells(void *state, unsigned live, const double *limits,
                                    decader_outcomes *outcomes) {
    ros2 *self = state;
    return attempt(self, &self->batch, live, limits, outcomes);
}

static double finish_cell(void *state, int lane, double *y) {
    const ros2 *self = state;
    for (size_t i = 0; i < self->n; i++) {
        y[i] = self->batch.y[i * BATCH_LANES + lane];
    }
    return self->batch.hint[lane];
}

static const decader_batch_method batch = {open_batch, start_cell, attempt_cells, finish_cell};

static const decader_option safety_option = {
    .size = sizeof(decader_option),
    .key = "safety",
    .default_value = "0.9",
    .help = "the share of the largest acceptable step to try",
    .minimum = 0.1,
    .maximum = 0.95,
};

static const decader_option *const options[] = {&safety_option, NULL};

const decader_plugin DECADER_PLUGIN(ros2) = {
    .size = sizeof(decader_plugin),
    .abi_version = DECADER_PLUGIN_ABI,
    .name = "ros2",
    .summary = "two-stage Rosenbrock method, as an example of a plugin",
    .options = options,
    .create = create,
    .destroy = destroy,
    .start = start,
    .step = step,
    .interpolate = interpolate,
    .lockstep = DECADER_LOCKSTEP(&batch),
};
