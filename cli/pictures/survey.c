#include "pictures/survey.h"

#include "common.h"

#include <math.h>

static void note_step(void *user, const taken_step *step) {
    survey *self = user;
    const double from = self->work->times.from;
    const double decades = log10((self->end - from) / (step->to - from));
    const int decade = (int)fmax(0, fmin(decades, SURVEY_DECADES - 1));
    for (int i = 0; i < self->work->species_count; i++) {
        extent *each = &self->species[i];
        each->low = fmin(each->low, step->end[i]);
        each->high = fmax(each->high, step->end[i]);
        each->travel[decade] += fabs(step->end[i] - step->start[i]);
    }
    self->steps++;
}

void survey_take(survey *self, job *work, decader_solver *solver, double end) {
    *self = (survey){work, end, 0, allocate((size_t)work->species_count, sizeof(extent))};
    for (int i = 0; i < work->species_count; i++) {
        self->species[i].low = self->species[i].high = work->start[i];
    }
    walk(work, solver, end, note_step, self);
}

double survey_peak(const survey *self, int species) {
    return fmax(self->species[species].high, -self->species[species].low);
}

double *survey_changes(const survey *self) {
    double *changes = allocate((size_t)self->work->species_count, sizeof *changes);
    for (int i = 0; i < self->work->species_count; i++) {
        const extent *each = &self->species[i];
        changes[i] = job_controls(self->work, i) ? each->high - each->low : 0;
    }
    return changes;
}

/* The part of its travel that is over `decade` decades before the end. */
static double early_part(const extent *each, int decade) {
    double early = 0;
    double all = 0;
    for (int i = 0; i < SURVEY_DECADES; i++) {
        early += i >= decade ? each->travel[i] : 0;
        all += each->travel[i];
    }
    return all > 0 ? early / all : 0;
}

double survey_first_time(const survey *self, const int *species, int count) {
    double hidden = 0; /* in the first hundredth of a linear axis */
    int decades = 3;
    for (int i = 0; i < count; i++) {
        const extent *each = &self->species[species[i]];
        hidden += early_part(each, 2) / count;
        while (early_part(each, decades) > 0.01) {
            decades++;
        }
    }
    return hidden > 0.15 ? (self->end - self->work->times.from) * pow(10, -decades) : 0;
}
