#include "core/corners.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    ORDER = 10,          /* of the differences: above that of any method's error estimate */
    DECISIVE = 16,       /* fewer samples can clear a step, but not reject it */
    MAX_SAMPLES = 512,   /* in one step */
    FINEST = 4096,       /* samples from one output to the next, at most */
    MAX_ZOOMS = 64,      /* each halves the window */
    MANY_CORNERS = 512,  /* see noise_share */
    VECTORS = ORDER + 4, /* the differences, and the four of a scan */
};

/* h |difference| may reach this many tolerances for each order. The error of a step across such a
 * corner is below about half a tolerance. */
static const double allowance_per_order = 0.5;

/* The rounding of f, relative to its gross terms, as the highest difference magnifies it. */
static const double rounding_of_terms = 1e-12;

/* The highest difference magnifies a jump this much. */
static const double jump_gain = 126;

decader_status corners_prepare(corner_search *self, decader_context *context) {
    const decader_problem *problem = &context->problem;
    const char *choice = decader_context_option(context, "corners");
    const bool announces =
        problem->next_breakpoint != NULL || (problem->cells != NULL && problem->cells->rhs != NULL);
    self->resolution = decader_context_number(context, "resolution");
    self->on = !context->settings.fixed_steps && strcmp(choice, "announced") != 0 &&
               (strcmp(choice, "search") == 0 || !announces || !isnan(self->resolution));
    if (self->on) {
        self->vectors =
            arena_take(&context->work.memory, problem->unknowns, VECTORS * sizeof(double));
    }
    return context->work.memory.failed ? failure_no_memory(&context->failure) : DECADER_OK;
}

void corners_start(corner_search *self, double t, double stop, double rtol) {
    if (!self->on) {
        return;
    }
    const double steps = 2.5 / cbrt(sqrt(rtol > 0 ? rtol : 1e-6));
    *self = (corner_search){.on = self->on,
                            .vectors = self->vectors,
                            .resolution = self->resolution,
                            .output_interval = isfinite(stop) ? stop - t : NAN,
                            .most_in_longest = fmin(fmax(steps, 12), 48),
                            .last_output = t,
                            .last_corner = -INFINITY,
                            .feature = INFINITY};
}

void corners_note_output(corner_search *self, double t) {
    if (t > self->last_output) {
        self->output_interval = t - self->last_output;
        self->last_output = t;
    }
}

static double resolution_of(const corner_search *self) {
    return isnan(self->resolution) ? self->output_interval : self->resolution;
}

/* The aim is to look wherever a multistep method would. One of order 5 takes up to 2.5 rtol^(-1/6)
 * steps for one of ours, and fewer for one of low order, which is known by its few calls of f.
 * Steps that are short because the state changes fast say nothing about the forcing, and get fewer
 * samples. */
static int count_samples(const corner_search *self, const corner_step *step, double density) {
    const double h = step->to - step->from;
    const double calls = (double)step->rhs_calls;
    const double in_longest = density * fmin(self->most_in_longest, fmax(calls, calls * calls / 8));
    const double resolution = resolution_of(self);
    const double usual = fmax(fmax(self->longest_step, h) / in_longest, resolution / FINEST);
    const double spacing = fmin(usual, fmin(resolution, self->feature));
    return (int)fmin(fmax(ceil(h / spacing), 1), MAX_SAMPLES);
}

double corners_event_spacing(const corner_search *self, const corner_step *step) {
    return self->on ? (step->to - step->from) / count_samples(self, step, 3) : INFINITY;
}

/* Noise in f, as from a table in single precision, looks like corners without end, and in a stiff
 * unknown each would seem to matter. So the more corners there have been, the more is put down to
 * noise: in the end, jumps that a change of y by a few tolerances, or by the rounding of single
 * precision, would match. */
static double noise_share(const corner_search *self, double rtol) {
    const double per_rtol = 1 / (rtol > 0 ? rtol : 1e-6);
    const double most = jump_gain * fmax(3, 8 * FLT_EPSILON * per_rtol);
    const double many = self->found > 0 ? pow(fmin(self->found / MANY_CORNERS, 1), 8) : 0;
    return fmax(most * many, rounding_of_terms * per_rtol);
}

/* A pulse and a pause may alternate, so the spacing forgets the shorter one slowly. Corners that
 * keep following each other more closely than the search ever looks count many times. */
static void note_corner(corner_search *self, const double window[2]) {
    const double gap = window[1] - self->last_corner;
    if (window[0] > self->last_corner) {
        self->feature = fmin(gap / 3, 2 * self->feature);
    }
    self->streak =
        gap < fmax(resolution_of(self), self->longest_step) / FINEST ? self->streak + 1 : 0;
    self->found += 1 + self->streak * self->streak;
    self->last_corner = window[1];
}

typedef struct scan {
    decader_context *context;
    const corner_step *step;
    ptrdiff_t n;
    double *differences; /* of orders 0 to ORDER - 1, at the last sample */
    double *sample;
    double *tolerances;
    double *response; /* of f to a change of y, and of itself, by the tolerances; valid once f has
                         varied */
    double *rises;    /* the largest first differences so far */
    bool has_varied;
    double response_share;
    decader_status status;

    double from; /* the range to scan, which a rough place narrows */
    double to;
} scan;

/* The uneven factors keep opposed terms of f from cancelling. */
static void measure_response(scan *self, double t) {
    const decader_settings *settings = &self->context->settings;
    const double *y = self->step->end;
    double *moved = self->rises;
    for (ptrdiff_t i = 0; i < self->n; i++) {
        const double tolerance = self->tolerances[i] =
            settings->atol[i] + settings->rtol * fmax(fabs(y[i]), fabs(self->step->start[i]));
        const double factor = 0.25 + 0.75 * fmod(0.618034 * (double)i, 1);
        moved[i] = y[i] + (isfinite(tolerance) ? factor * tolerance : 0);
    }
    const decader_status status = decader_context_rhs(self->context, t, moved, self->response);
    for (ptrdiff_t i = 0; i < self->n; i++) {
        const double change =
            fabs(self->response[i] - self->sample[i]) + settings->rtol * fabs(self->sample[i]);
        self->response[i] = status == DECADER_OK && isfinite(change) ? change : 0;
    }
    self->status = status == DECADER_RETRY ? DECADER_OK : status;
    self->has_varied = true;
}

/* Enters the sample in the table of differences. True if the highest is more than the tolerances,
 * the rounding of f and the rounding of t explain. */
static bool is_rough(scan *self, int order, int intervals) {
    const double length = self->to - self->from;
    const double time = fabs(self->context->time.origin) + self->to;
    const double jitter = ldexp(DBL_EPSILON * time * intervals / length, order + 1);
    bool rough = false;
    for (ptrdiff_t i = 0; i < self->n; i++) {
        double difference = self->sample[i];
        const double rise = fabs(difference - self->differences[i]);
        self->rises[i] = rise > self->rises[i] ? rise : self->rises[i];
        for (double *lower = self->differences + i; lower < self->differences + order * self->n;
             lower += self->n) {
            const double higher = difference - *lower;
            *lower = difference;
            difference = higher;
        }
        const double unit = self->tolerances[i] / length + self->response_share * self->response[i];
        rough |= fabs(difference) > allowance_per_order * order * unit + jitter * self->rises[i];
    }
    return rough;
}

/* Samples the range at equal intervals. If the differences of full order are rough somewhere, the
 * range becomes the first such stencil. A host that refuses a sample gives no verdict. */
static bool find_rough(scan *self, int intervals) {
    const size_t bytes = self->n * sizeof(double);
    const int order = intervals < ORDER ? intervals : ORDER;
    const double spacing = (self->to - self->from) / intervals;
    bool flat = true;
    for (int k = 0; k <= intervals && self->status == DECADER_OK; k++) {
        const double t = k < intervals ? self->from + k * spacing : self->to;
        self->status = decader_context_rhs(self->context, t, self->step->end,
                                           k == 0 ? self->differences : self->sample);
        if (k == 0 || self->status != DECADER_OK ||
            (flat && memcmp(self->sample, self->differences, bytes) == 0)) {
            continue;
        }
        if (!self->has_varied) {
            measure_response(self, t);
        }
        if (flat) {
            memset(self->differences + self->n, 0, (order - 1) * bytes);
            memset(self->rises, 0, bytes);
            flat = false;
        }
        if (is_rough(self, order, intervals) && k >= order) {
            if (intervals >= DECISIVE) {
                self->from += (k - order) * spacing;
                self->to = t;
            }
            return self->status == DECADER_OK;
        }
    }
    return false;
}

/* Each finer grid keeps the samples of the last, so that no narrow pulse is lost again. A pulse
 * that a fine grid finds smooth may still have passed between the method's nodes. */
static bool is_step_rough(scan *self, int intervals) {
    bool rough = find_rough(self, intervals);
    while (rough && intervals < DECISIVE) {
        intervals *= intervals < DECISIVE / 2 ? 4 : 2;
        rough = find_rough(self, intervals);
    }
    while (!rough && self->has_varied && intervals > 2 * DECISIVE) {
        intervals = intervals > 4 * DECISIVE ? intervals / 4 : DECISIVE;
        rough = find_rough(self, intervals);
    }
    return rough;
}

decader_status corners_find(corner_search *self, decader_context *context, const corner_step *step,
                            double window[2]) {
    const ptrdiff_t n = context->problem.unknowns;
    double *vectors = self->vectors + ORDER * n;
    scan look = {.context = context,
                 .step = step,
                 .n = n,
                 .differences = self->vectors,
                 .sample = vectors,
                 .tolerances = vectors + n,
                 .response = vectors + 2 * n,
                 .rises = vectors + 3 * n,
                 .response_share = noise_share(self, context->settings.rtol),
                 .from = step->from,
                 .to = step->to};
    const long long calls = context->stats.rhs_calls;
    window[0] = window[1] = INFINITY;
    if (is_step_rough(&look, count_samples(self, step, 1))) {
        int zooms = 0;
        while (zooms < MAX_ZOOMS && find_rough(&look, 2 * ORDER)) {
            zooms++;
        }
        window[0] = time_state_time(&context->time, look.from);
        window[1] = time_state_time(&context->time, look.to);
        note_corner(self, window);
    } else {
        self->longest_step = fmax(self->longest_step, step->to - step->from);
    }
    context->stats.search_calls += context->stats.rhs_calls - calls;
    return look.status == DECADER_RETRY ? DECADER_OK : look.status;
}
