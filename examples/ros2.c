/* A third-party solver: the two-stage Rosenbrock method ROS2 of Verwer, Spee, Blom and Hundsdorfer.
 * With W = I - gamma h J, it has order 2 for any J:
 *
 *     W k1 = f(t, y),   W k2 = f(t + h, y + h k1) - 2 k1,   y + h (3 k1 + k2) / 2
 *
 * Build: cc -shared -fPIC ros2.c -o ros2.so $(pkg-config --cflags --libs decader) -lm
 * Use:   decader run hires --solver ./ros2.so */
#include <decader/plugin.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double ros2_gamma = 1.7071067811865475; /* 1 + 1 / sqrt 2 makes it L-stable */

typedef struct ros2 {
    decader_context *context;
    const decader_settings *settings;
    const decader_pattern *pattern;
    size_t n;
    double safety;
    double t, last_t, h;
    int worst; /* the unknown with the largest error in the last attempt */
    size_t *pivots;
    double *y, *last_y, *trial, *f, *k1, *k2, *matrix, *jacobian; /* one block, from y on */
} ros2;

static decader_status create(decader_context *context, void **state) {
    ros2 *self = *state = calloc(1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    const decader_status status = decader_context_pattern(context, &self->pattern);
    if (status != DECADER_OK) {
        return status;
    }
    self->context = context;
    self->settings = decader_context_settings(context);
    self->safety = decader_context_number(context, "safety");
    const size_t n = self->n = (size_t)self->settings->unknowns;
    self->pivots = calloc(n, sizeof(size_t));
    self->y = calloc(6 * n + n * n + (size_t)self->pattern->entries, sizeof(double));
    if (self->pivots == NULL || self->y == NULL) {
        return DECADER_NO_MEMORY;
    }
    self->last_y = self->y + n;
    self->trial = self->last_y + n;
    self->f = self->trial + n;
    self->k1 = self->f + n;
    self->k2 = self->k1 + n;
    self->matrix = self->k2 + n;
    self->jacobian = self->matrix + n * n;
    return DECADER_OK;
}

static void destroy(void *state) {
    ros2 *self = state;
    free(self->y);
    free(self->pivots);
    free(self);
}

static decader_status start(void *state, const double *y, double first_step) {
    ros2 *self = state;
    memcpy(self->y, y, self->n * sizeof *y);
    self->t = 0;
    self->worst = -1;
    self->h = first_step > 0 ? first_step : 1e-6;
    return DECADER_OK;
}

static void swap(double *a, double *b) {
    const double kept = *a;
    *a = *b;
    *b = kept;
}

/* P W = L U. A singular W leaves values that are not finite, and the step is rejected. */
static void factor(ros2 *self, double h) {
    const size_t n = self->n;
    double *w = memset(self->matrix, 0, n * n * sizeof(double));
    for (size_t i = 0; i < n; i++) {
        for (int k = self->pattern->row_starts[i]; k < self->pattern->row_starts[i + 1]; k++) {
            w[i * n + self->pattern->columns[k]] = -ros2_gamma * h * self->jacobian[k];
        }
        w[i * n + i] += 1;
    }
    for (size_t k = 0; k < n; k++) {
        size_t pivot = k;
        for (size_t i = k + 1; i < n; i++) {
            pivot = fabs(w[i * n + k]) > fabs(w[pivot * n + k]) ? i : pivot;
        }
        self->pivots[k] = pivot;
        for (size_t j = k; j < n; j++) {
            swap(&w[k * n + j], &w[pivot * n + j]);
        }
        for (size_t i = k + 1; i < n; i++) {
            w[i * n + k] /= w[k * n + k];
            for (size_t j = k + 1; j < n; j++) {
                w[i * n + j] -= w[i * n + k] * w[k * n + j];
            }
        }
    }
    decader_context_stats(self->context)->factorizations++;
}

static void solve(const ros2 *self, double *x) {
    const size_t n = self->n;
    for (size_t k = 0; k < n; k++) {
        swap(&x[k], &x[self->pivots[k]]);
        for (size_t i = k + 1; i < n; i++) {
            x[i] -= self->matrix[i * n + k] * x[k];
        }
    }
    for (size_t k = n; k-- > 0;) {
        x[k] /= self->matrix[k * n + k];
        for (size_t i = 0; i < k; i++) {
            x[i] -= self->matrix[i * n + k] * x[k];
        }
    }
}

/* The error of the new state in `trial`, in units of the tolerance: its distance from the
 * first-order result y + h k1, or below zero where it cannot be. */
static double finish_trial(ros2 *self, double h) {
    const decader_settings *settings = self->settings;
    double largest = 0;
    for (size_t i = 0; i < self->n; i++) {
        const double change = h * (self->k1[i] + self->k2[i]) / 2;
        const double y = self->trial[i] += change;
        const bool sign_lost = settings->nonnegative && settings->nonnegative[i] && y < 0;
        const double distance = fmax(fabs(change), sign_lost ? fmin(self->y[i], 0) - y : 0);
        const double error =
            isfinite(y) ? distance / (settings->atol[i] + settings->rtol * fabs(y)) : INFINITY;
        if (error > largest) {
            largest = error;
            self->worst = (int)i;
        }
    }
    return largest;
}

static decader_status attempt(ros2 *self, double h, double *error) {
    factor(self, h);
    solve(self, memcpy(self->k1, self->f, self->n * sizeof(double)));
    for (size_t i = 0; i < self->n; i++) {
        self->trial[i] = self->y[i] + h * self->k1[i];
    }
    const decader_status status =
        decader_context_rhs(self->context, self->t + h, self->trial, self->k2);
    if (status != DECADER_OK) {
        return status;
    }
    for (size_t i = 0; i < self->n; i++) {
        self->k2[i] -= 2 * self->k1[i];
    }
    solve(self, self->k2);
    *error = finish_trial(self, h);
    return DECADER_OK;
}

static void accept(ros2 *self, double end) {
    memcpy(self->last_y, self->y, self->n * sizeof(double));
    memcpy(self->y, self->trial, self->n * sizeof(double));
    self->last_t = self->t;
    self->t = end;
}

/* f and J at the start of the step. A request to retry is met by asking again. */
static decader_status linearise(ros2 *self) {
    decader_status status = DECADER_RETRY;
    for (int tries = 0; tries < 10 && status == DECADER_RETRY; tries++) {
        status = decader_context_rhs(self->context, self->t, self->y, self->f);
        if (status == DECADER_OK) {
            status =
                decader_context_jacobian(self->context, self->t, self->y, self->h, self->jacobian);
        }
    }
    return status;
}

static decader_status step(void *state, double limit, double *t, double *y) {
    ros2 *self = state;
    decader_status status = linearise(self);
    if (status != DECADER_OK) {
        return status;
    }
    while (self->t + self->h > self->t) {
        const double h = fmin(self->h, limit - self->t);
        double error = INFINITY;
        status = attempt(self, h, &error);
        if (status == DECADER_CALLBACK_FAILED) {
            return status;
        }
        self->h = h * fmax(0.1, fmin(5, self->safety / sqrt(error + 1e-10)));
        if (error <= 1) {
            accept(self, h == limit - self->t ? limit : fmin(self->t + h, limit));
            *t = self->t;
            memcpy(y, self->y, self->n * sizeof *y);
            return DECADER_OK;
        }
        decader_context_stats(self->context)->rejected++;
    }
    return status != DECADER_OK ? status
                                : decader_context_fail(self->context, DECADER_STEP_TOO_SMALL,
                                                       self->worst, "no step meets the tolerances");
}

/* A straight line errs by O(h^2), as does the estimate that chose h. */
static decader_status interpolate(void *state, double t, double *y) {
    const ros2 *self = state;
    const double back = (self->t - t) / (self->t - self->last_t);
    for (size_t i = 0; i < self->n; i++) {
        y[i] = self->y[i] + back * (self->last_y[i] - self->y[i]);
    }
    return DECADER_OK;
}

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
};
