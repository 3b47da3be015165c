#include "analysis/ignition_history.h"

#include <math.h>
#include <string.h>

static const double least_rise = 0.01;       /* K; less may be the solver's error */
static const double least_first_rise = 1;    /* K */
static const double cool_flame_limit = 1100; /* K; a first stage peaks below it */
static const double stage_contrast = 1.25;   /* dT/dt falls and rises by this between two stages */
static const double least_fall = 1e-4;       /* of a species from its peak; less is a plateau */

static size_t state_size(const ignition_history *self) {
    return sizeof(double) * (self->criterion->temperature + 2);
}

static double temperature_of(const ignition_history *self) {
    return self->states[0][self->criterion->temperature];
}

void ignition_history_create(ignition_history *self, const ignition_criterion *criterion,
                             arena *memory) {
    *self = (ignition_history){.criterion = criterion, .times = {NAN, NAN}};
    double **const states[] = {&self->states[0],
                               &self->states[1],
                               &self->crossing.y,
                               &self->steepest.y,
                               &self->peak.y,
                               &self->first_stage.y,
                               NULL};
    for (double **const *each = states; *each != NULL; each++) {
        **each = arena_take(memory, 1, state_size(self));
    }
    self->crossing.time = self->steepest.time = self->peak.time = self->first_stage.time = NAN;
}

static void clear(bracket *self, double value) {
    *self = (bracket){.y = self->y, .points = {{NAN, NAN}, {NAN, value}}, .time = NAN};
}

void ignition_history_start(ignition_history *self, double t, const double *y) {
    self->start_time = self->times[0] = self->times[1] = t;
    self->start_temperature = self->lowest = self->highest = y[self->criterion->temperature];
    memcpy(self->states[0], y, state_size(self));
    memcpy(self->states[1], y, state_size(self));
    self->slope = (curve_point){NAN, NAN};
    self->second_stage = NAN;
    clear(&self->crossing, 0);
    clear(&self->steepest, 0);
    clear(&self->first_stage, 0);
    clear(&self->peak, y[self->criterion->species]);
}

double parabola_peak(const curve_point *points) {
    const double left = (points[1].value - points[0].value) / (points[1].t - points[0].t);
    const double right = (points[2].value - points[1].value) / (points[2].t - points[1].t);
    const double t =
        (points[0].t + points[1].t + (points[2].t - points[0].t) * left / (left - right)) / 2;
    return left > right ? fmin(fmax(t, points[0].t), points[2].t) : points[1].t;
}

/* `next` comes from the step that ends at t. A maximum there needs the steps from `back` ago. One
 * with no value before it is at the start, and never gets a time. */
static void follow_maximum(const ignition_history *self, bracket *best, curve_point last,
                           curve_point next, int back, double t) {
    if (next.value > best->points[1].value) {
        *best = (bracket){self->times[back], NAN, best->y, {last, next}, NAN};
        memcpy(best->y, self->states[back], state_size(self));
    } else if (isnan(best->to) && !isnan(best->points[0].value)) {
        best->to = t;
        best->points[2] = next;
        best->time = parabola_peak(best->points);
    }
}

/* The first maximum of dT/dt from which it clearly falls is a first stage once it rises again. */
static void follow_stages(ignition_history *self, double t) {
    const bracket *best = &self->steepest;
    const double slope = self->slope.value;
    if (isnan(self->first_stage.time)) {
        if (!isnan(best->time) && stage_contrast * slope < best->points[1].value &&
            temperature_of(self) > self->start_temperature + least_first_rise &&
            best->y[self->criterion->temperature] < cool_flame_limit) {
            double *y = memcpy(self->first_stage.y, best->y, state_size(self));
            self->first_stage = *best;
            self->first_stage.y = y;
            self->valley = slope;
        }
    } else if (isnan(self->second_stage)) {
        self->valley = fmin(self->valley, slope);
        const bool rises = slope > stage_contrast * fmax(self->valley, 0) &&
                           slope * (t - self->start_time) > least_first_rise;
        self->second_stage = rises ? self->times[1] : NAN;
    }
}

void ignition_history_add(ignition_history *self, double t, const double *y) {
    const ignition_criterion *criterion = self->criterion;
    const double last = self->times[0];
    const double before = temperature_of(self);
    const double now = y[criterion->temperature];
    const double threshold = self->start_temperature + criterion->rise;
    if (criterion->kind == IGNITION_RISE && isnan(self->crossing.time) && now >= threshold) {
        self->crossing =
            (bracket){.from = last,
                      .to = t,
                      .y = self->crossing.y,
                      .time = last + (t - last) * (threshold - before) / (now - before)};
        memcpy(self->crossing.y, self->states[0], state_size(self));
    }
    if (!(t > last)) {
        return;
    }
    if (criterion->kind == IGNITION_PEAK) {
        follow_maximum(self, &self->peak, (curve_point){last, self->states[0][criterion->species]},
                       (curve_point){t, y[criterion->species]}, 0, t);
    }
    /* Over a tiny first step, the rounding of T would pass for a steep slope. */
    const curve_point slope = {(last + t) / 2, (now - before - 1e-14 * now) / (t - last)};
    follow_maximum(self, &self->steepest, self->slope, slope, 1, t);
    double *oldest = self->states[1];
    self->states[1] = self->states[0];
    self->states[0] = memcpy(oldest, y, state_size(self));
    self->times[1] = last;
    self->times[0] = t;
    self->slope = slope;
    self->highest = now < self->lowest ? now : fmax(self->highest, now);
    self->lowest = fmin(self->lowest, now);
    follow_stages(self, t);
}

static double part_of_peak(const ignition_history *self) {
    return self->states[0][self->criterion->species] / self->peak.points[1].value;
}

bracket *ignition_history_main(ignition_history *self) {
    switch (self->criterion->kind) {
    case IGNITION_RISE:
        return !isnan(self->crossing.time) ? &self->crossing : NULL;
    case IGNITION_STEEPEST:
        return !isnan(self->steepest.time) && self->highest - self->lowest > least_rise
                   ? &self->steepest
                   : NULL;
    default:
        return !isnan(self->peak.time) && part_of_peak(self) < 1 - least_fall ? &self->peak : NULL;
    }
}

bracket *ignition_history_first_stage(ignition_history *self) {
    const bracket *last = ignition_history_main(self);
    return last != NULL && self->second_stage < last->time ? &self->first_stage : NULL;
}

/* A gas that is as hot as a flame has no later stage. Any other is followed until it is at rest,
 * long after the maximum: a cool flame can come a hundred times earlier than the ignition. */
bool ignition_history_is_over(ignition_history *self) {
    const bracket *found = ignition_history_main(self);
    if (found == NULL || self->criterion->kind == IGNITION_RISE) {
        return found != NULL;
    }
    const double elapsed = self->times[0] - self->start_time;
    const double rise = self->highest - self->lowest;
    const bool burnt = temperature_of(self) > 1800 && rise > 400 &&
                       self->slope.value < 0.1 * self->steepest.points[1].value;
    return (burnt && (self->criterion->kind == IGNITION_STEEPEST || part_of_peak(self) < 0.9)) ||
           (elapsed > 1e3 * (found->time - self->start_time) &&
            self->slope.value * elapsed <= 1e-3 * rise);
}
