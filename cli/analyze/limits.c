/* What limits the step: steps are taken again by a much tighter solver, and their errors shared
 * out among the species and the reactions. */
#include "analyze/study.h"
#include "common.h"
#include "job/solvers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PARTS = 4 };

typedef struct audit {
    study *of;
    decader_solver *tight;
    int reactions;
    long long seen, spacing, measured;
    double *states; /* the tight solver's, at the ends of the step's parts */
    double *y, *errors, *weights, *shares, *bends;
    double *blame, *worst; /* of each unknown */
    double *reaction_blame;
} audit;

static double part_end(const taken_step *step, int part) {
    return part == PARTS ? step->to : step->from + (step->to - step->from) * part / PARTS;
}

static double tolerance_of(const audit *self, const taken_step *step, int i) {
    const job *work = &self->of->work;
    const double size = fmax(fabs(step->start[i]), fabs(step->end[i]));
    return job_controls(work, i) ? work->atol[i] + work->rtol * size : INFINITY;
}

/* The largest error of each unknown within the step, in tolerances. */
static bool measure_errors(audit *self, const taken_step *step) {
    const int n = self->of->work.unknowns;
    memcpy(self->states, step->start, (size_t)n * sizeof(double));
    memset(self->errors, 0, (size_t)n * sizeof(double));
    bool fine = decader_solver_start(self->tight, step->from, step->start, step->to,
                                     (step->to - step->from) / PARTS) == DECADER_OK;
    for (int part = 1; fine && part <= PARTS; part++) {
        double *exact = self->states + part * n;
        const double t = part_end(step, part);
        fine = decader_solver_advance(self->tight, t, exact) == DECADER_OK &&
               decader_solver_interpolate(step->solver, t, self->y) == DECADER_OK;
        for (int i = 0; fine && i < n; i++) {
            const double error = fabs(self->y[i] - exact[i]) / tolerance_of(self, step, i);
            self->errors[i] = fmax(self->errors[i], error);
        }
    }
    return fine;
}

/* A step follows a smooth rate with ease. So an unknown's blame goes to its reactions by how far
 * each one's rate is from a cubic over the step: by the fourth difference. */
static void blame_reactions(audit *self, const taken_step *step, int unknown, double blame) {
    static const double stencil[PARTS + 1] = {1, -4, 6, -4, 1};
    const job *work = &self->of->work;
    bool fine = true;
    memset(self->bends, 0, (size_t)self->reactions * sizeof(double));
    self->weights[unknown] = 1;
    for (int part = 0; fine && part <= PARTS; part++) {
        fine = decader_reactor_shares(work->reactor, part_end(step, part),
                                      self->states + part * work->unknowns, self->weights,
                                      self->shares) == DECADER_OK;
        for (int j = 0; j < self->reactions; j++) {
            self->bends[j] += stencil[part] * self->shares[j];
        }
    }
    self->weights[unknown] = 0;
    double total = 0;
    for (int j = 0; j < self->reactions; j++) {
        total += fabs(self->bends[j]);
    }
    for (int j = 0; fine && total > 0 && isfinite(total) && j < self->reactions; j++) {
        self->reaction_blame[j] += blame * fabs(self->bends[j]) / total;
    }
}

/* All steps count alike, but those with next to no error: something else has cut them short. */
static void audit_step(void *user, const taken_step *step) {
    audit *self = user;
    if (self->seen++ % self->spacing != 0 || !(step->to > step->from) ||
        !measure_errors(self, step)) {
        return;
    }
    self->measured++;
    double squares = 1e-4;
    for (int i = 0; i < self->of->work.unknowns; i++) {
        squares += self->errors[i] * self->errors[i];
    }
    for (int i = 0; isfinite(squares) && i < self->of->work.unknowns; i++) {
        const double blame = self->errors[i] * self->errors[i] / squares;
        self->blame[i] += blame;
        self->worst[i] = fmax(self->worst[i], self->errors[i]);
        if (blame > 0.01) {
            blame_reactions(self, step, i, blame);
        }
    }
}

static void add_ranking(audit *self, const double *blame, int count, bool of_reactions) {
    page *report = &self->of->report;
    double *left = copy_numbers(blame, (size_t)count);
    double total = 0;
    for (int i = 0; i < count; i++) {
        total += blame[i];
    }
    for (int n = 0, i = 0; n < self->of->top && (i = take_largest(left, count)) >= 0; n++) {
        page_cell(report, "%.1f%%", 100 * blame[i] / total);
        if (of_reactions) {
            study_add_reaction(self->of, i);
        } else {
            page_cell(report, "%s", job_unknown_name(&self->of->work, i));
            page_cell(report, "%.2g", self->worst[i]);
        }
    }
    page_end_table(report);
    free(left);
}

void report_limits(study *self) {
    const size_t n = (size_t)self->work.unknowns;
    const int reactions = decader_mechanism_reaction_count(self->work.mechanism);
    double *by_unknown = allocate((PARTS + 6) * n, sizeof(double));
    double *by_reaction = allocate(3 * (size_t)reactions, sizeof(double));
    audit steps = {.of = self,
                   .tight = study_create_solver(self, self->work.problem, 1e-3),
                   .reactions = reactions,
                   .spacing = 1 + self->seen.steps / (n <= 1000 ? 400 : 40),
                   .y = by_unknown,
                   .errors = by_unknown + n,
                   .weights = by_unknown + 2 * n,
                   .blame = by_unknown + 3 * n,
                   .worst = by_unknown + 4 * n,
                   .states = by_unknown + 5 * n,
                   .shares = by_reaction,
                   .bends = by_reaction + reactions,
                   .reaction_blame = by_reaction + 2 * reactions};
    if (steps.tight != NULL) {
        walk(&self->work, self->solver, self->seen.end, audit_step, &steps);
    }
    page_heading(&self->report, "Species that limit the step");
    page_paragraph(&self->report,
                   "The mean share of the local error, from %lld steps taken again more tightly.",
                   steps.measured);
    page_begin_table(&self->report, "rlr", "share|species|largest error/tolerance");
    add_ranking(&steps, steps.blame, (int)n, false);
    page_heading(&self->report, "Reactions that limit the step");
    page_paragraph(
        &self->report,
        "Each species' share goes to the reactions whose rates bend most within the step.");
    page_begin_table(&self->report, "rlll", "share|reaction|place|equation");
    add_ranking(&steps, steps.reaction_blame, reactions, true);
    decader_solver_destroy(steps.tight);
    free(by_unknown);
    free(by_reaction);
}
