/* The time scales along a run, and its fastest species. */
#include "analyze/study.h"
#include "common.h"
#include "job/explain.h"
#include "pictures/chart.h"

#include <math.h>
#include <stdlib.h>

enum { USUAL_ROWS = 9 };

typedef struct sample {
    double t, step, frozen_time;
    double *y;
    decader_time_scales scales;
} sample;

typedef struct sampler {
    study *of;
    bool at_rows; /* the user has named the times */
    int wanted, count;
    long long steps;
    sample *samples;
} sampler;

static sample *keep(sampler *self, const taken_step *step, double t, const double *y) {
    sample *next = &self->samples[self->count++];
    *next = (sample){.t = t,
                     .step = step->to - step->from,
                     .frozen_time = step->frozen_time,
                     .y = copy_numbers(y, (size_t)self->of->work.unknowns)};
    return next;
}

/* Samples are spread evenly over the steps, and so lie closest where most happens. */
static void sample_step(void *user, const taken_step *step) {
    sampler *self = user;
    if (self->steps++ == 0) {
        keep(self, step, step->from, step->start);
    }
    while (self->at_rows && self->count < self->wanted) {
        const double t = series_time(&self->of->work.times.rows, self->count - 1);
        if (t >= step->to) {
            break;
        }
        decader_solver_interpolate(step->solver, t, keep(self, step, t, step->end)->y);
    }
    const bool due = self->at_rows
                         ? step->to == self->of->seen.end
                         : self->steps * (self->wanted - 1) >= self->count * self->of->seen.steps;
    if (due && self->count < self->wanted) {
        keep(self, step, step->to, step->end);
    }
}

static double stiffness_ratio(const sample *each) {
    return each->scales.slowest / each->scales.fastest;
}

static void add_number(page *report, double value) {
    page_cell(report, isfinite(value) ? "%.2e" : "-", value);
}

static void add_table(const sampler *self) {
    page *report = &self->of->report;
    const sample *stiffest = self->samples;
    page_begin_table(report, "rrrrrrr",
                     "time|fastest|slowest|stiffness ratio|growing|step|step/fastest");
    for (int i = 0, rows = 0; i < self->count; i++) {
        const sample *each = &self->samples[i];
        stiffest = stiffness_ratio(each) > fmax(stiffness_ratio(stiffest), 0) ? each : stiffest;
        if (self->at_rows || i * (USUAL_ROWS - 1) >= rows * (self->count - 1)) {
            rows++;
            page_cell(report, "%.*g", fabs(self->samples->t) > 0 ? 10 : 6, each->t);
            add_number(report, each->scales.fastest);
            add_number(report, each->scales.slowest);
            add_number(report, stiffness_ratio(each));
            add_number(report, each->scales.growing);
            add_number(report, each->step);
            add_number(report, each->step / each->scales.fastest);
        }
    }
    page_end_table(report);
    if (isfinite(stiffness_ratio(stiffest))) {
        page_paragraph(report, "The largest stiffness ratio at %d times is %.2e, at t = %.10g.",
                       self->count, stiffness_ratio(stiffest), stiffest->t);
        page_conclude(report, "The slowest mode lasts up to %.1e times as long as the fastest.",
                      stiffness_ratio(stiffest));
    }
}

static void draw(const sampler *self) {
    const double from = self->samples->t;
    const double middle = self->samples[self->count / 2].t;
    chart picture = {
        .title = "Time scales and the step",
        .x = {.label = "time since the start",
              .logarithmic = middle - from < 0.05 * (self->of->seen.end - from)},
        .y = {.label = "time scale", .logarithmic = true},
        .marks_points = true,
        .count = 4,
        .curves = {
            {.name = "slowest"}, {.name = "step"}, {.name = "fastest"}, {.name = "growing"}}};
    for (const sample *each = self->samples; each < self->samples + self->count; each++) {
        const double values[] = {each->scales.slowest, each->step, each->scales.fastest,
                                 each->scales.growing};
        for (int i = 0; i < picture.count; i++) {
            curve_add(&picture.curves[i], each->t - from, values[i]);
        }
    }
    bool grows = false;
    for (int k = 0; k < self->count; k++) {
        grows = grows || !isnan(self->samples[k].scales.growing);
    }
    if (!grows) {
        buffer_release(&picture.curves[--picture.count].vertices);
    }
    charts_draw(&picture, 1, &self->of->report.html);
}

/* A trace of the species is added, so that its sinks run even if there is none of it. */
static int main_sink(study *self, const sample *at, int species) {
    job *work = &self->work;
    const int count = decader_mechanism_reaction_count(work->mechanism);
    double *y = copy_numbers(at->y, (size_t)work->unknowns);
    decader_reactor_freeze_time(work->reactor, at->frozen_time);
    double *before = find_shares(work, species, -1, at->t, y);
    y[species] += fmax(1e-3 * fabs(y[species]), 1e-12 * work->scale);
    double *losses = find_shares(work, species, -1, at->t, y);
    for (int j = 0; j < count; j++) {
        losses[j] -= before[j];
    }
    const int sink = take_largest(losses, count);
    free(y);
    free(before);
    free(losses);
    return sink;
}

static void add_fastest(const sampler *self, double *losses, const int *when) {
    study *of = self->of;
    page_heading(&of->report, "Fastest species");
    page_paragraph(&of->report, "The shortest lifetime, -1/J_ii, and the main sink at that time.");
    page_begin_table(&of->report, "lrrrlll", "species|lifetime|at time|peak|sink|place|equation");
    double *left = copy_numbers(losses, (size_t)of->work.species_count);
    for (int n = 0, i = 0; n < of->top && (i = take_largest(left, of->work.species_count)) >= 0;
         n++) {
        page_cell(&of->report, "%s", job_species_name(&of->work, i));
        add_number(&of->report, 1 / losses[i]);
        page_cell(&of->report, "%.6g", self->samples[when[i]].t);
        add_number(&of->report, survey_peak(&of->seen, i));
        study_add_reaction(of, main_sink(of, &self->samples[when[i]], i));
    }
    page_end_table(&of->report);
    free(left);
}

static void tell_of_method(const char *estimated, page *report) {
    page_heading(report, "Time scales");
    if (estimated == NULL) {
        page_paragraph(report, "1/|Re lambda| for the Jacobian's eigenvalues, without those of "
                               "invariants: the fastest and the slowest that decay, their ratio, "
                               "and the fastest that grows.");
    } else {
        page_paragraph(report,
                       "Estimates, since %s: the fastest is from the power method, the slowest is "
                       "the longest lifetime of a species, and growing modes are not looked for.",
                       estimated);
    }
}

/* The work for all eigenvalues grows as the cube of the size; above 700 they are estimates. */
static int usual_samples(int n) {
    if (n <= 150 || n > 700) {
        return 4 * (USUAL_ROWS - 1) + 1;
    }
    return n <= 400 ? USUAL_ROWS : 5;
}

static void take_samples(sampler *self, int usual) {
    job *work = &self->of->work;
    self->at_rows = work->asked->at.count > 0 || !isnan(work->asked->every);
    self->wanted = self->at_rows ? (int)work->times.rows.count + 1 : usual;
    self->samples = allocate((size_t)self->wanted, sizeof(sample));
    walk(work, self->of->solver, self->of->seen.end, sample_step, self);
    if (self->count == 0) {
        keep(self, &(taken_step){.to = NAN, .frozen_time = NAN}, work->times.from, work->start);
    }
}

void report_time_scales(study *self) {
    const size_t n = (size_t)self->work.unknowns;
    sampler taken = {.of = self};
    take_samples(&taken, usual_samples((int)n));
    double *highest = allocate(n, sizeof *highest);
    int *when = allocate(n, sizeof *when);
    for (int k = 0; k < taken.count; k++) {
        sample *each = &taken.samples[k];
        decader_reactor_freeze_time(self->work.reactor, each->frozen_time);
        const decader_time_scales *found = decader_analysis_time_scales(
            self->analysis, each->t, each->y, self->work.times.to - self->work.times.from);
        each->scales = *(const decader_time_scales *)require_memory((void *)found);
        const double *losses = each->scales.loss_rates;
        for (size_t i = 0; i < n; i++) {
            when[i] = losses[i] > highest[i] ? k : when[i];
            highest[i] = fmax(highest[i], losses[i]);
        }
    }
    tell_of_method(taken.samples->scales.estimated, &self->report);
    draw(&taken);
    add_table(&taken);
    add_fastest(&taken, highest, when);
    for (int k = 0; k < taken.count; k++) {
        free(taken.samples[k].y);
    }
    free(taken.samples);
    free(highest);
    free(when);
}
