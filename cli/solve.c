#include "solve.h"

#include "common.h"

#include <math.h>
#include <string.h>

typedef struct progress {
    job *work;
    decader_solver *solver;
    row_sink *sink;
    void *user;
    long long row; /* the next to give */
    double step_hint;
} progress;

static bool rows_remain(const progress *self) {
    return self->row < self->work->times.rows.count;
}

static double next_row_time(const progress *self) {
    return series_time(&self->work->times.rows, self->row);
}

static bool row_due_before(const progress *self, double end) {
    return rows_remain(self) && next_row_time(self) < end &&
           !times_coincide(next_row_time(self), end);
}

static void give_row(progress *self) {
    const bool go_on = self->sink(self->user, next_row_time(self), self->work->y);
    self->row = go_on ? self->row + 1 : self->work->times.rows.count;
}

typedef decader_status state_source(decader_solver *solver, double t, double *y);

/* The rows before `end`, and then y(end). */
static decader_status pass_rows(progress *self, state_source *source, double end) {
    while (row_due_before(self, end)) {
        const decader_status status = source(self->solver, next_row_time(self), self->work->y);
        if (status != DECADER_OK) {
            return status;
        }
        give_row(self);
    }
    return rows_remain(self) ? source(self->solver, end, self->work->y) : DECADER_OK;
}

static decader_status cross_split(progress *self, double from, double to) {
    double *y = self->work->y;
    decader_reactor_freeze_time(self->work->reactor, from + (to - from) / 2);
    if (!row_due_before(self, to)) {
        return decader_solver_integrate(self->solver, from, to, y, &self->step_hint);
    }
    const decader_status status = decader_solver_start(self->solver, from, y, to, self->step_hint);
    return status != DECADER_OK ? status : pass_rows(self, decader_solver_advance, to);
}

static decader_status cross_fixed(progress *self, double to) {
    const decader_status status = decader_solver_advance(self->solver, to, self->work->y);
    return status == DECADER_OK && row_due_before(self, to)
               ? pass_rows(self, decader_solver_interpolate, to)
               : status;
}

static decader_status cross(progress *self, double from, double to) {
    switch (self->work->times.mode) {
    case STEPPING_SPLIT:
        return cross_split(self, from, to);
    case STEPPING_FIXED:
        return cross_fixed(self, to);
    default:
        return pass_rows(self, decader_solver_advance, to);
    }
}

decader_status solve(job *work, decader_solver *solver, row_sink *sink, void *user) {
    const schedule *times = &work->times;
    progress self = {.work = work, .solver = solver, .sink = sink, .user = user};
    memcpy(work->y, work->start, (size_t)work->species_count * sizeof(double));
    decader_status status = times->mode == STEPPING_SPLIT
                                ? DECADER_OK
                                : decader_solver_start(solver, times->from, work->y, times->to, 0);
    double from = times->from;
    for (long long i = 0; status == DECADER_OK && i < times->stretches.count && rows_remain(&self);
         i++) {
        const double to = series_time(&times->stretches, i);
        status = cross(&self, from, to);
        while (status == DECADER_OK && rows_remain(&self) &&
               times_coincide(next_row_time(&self), to)) {
            give_row(&self);
        }
        from = to;
    }
    return status;
}

void explain_failure(job *work, const decader_solver *solver) {
    complain("%s failed: %s", decader_solver_name(solver), decader_solver_message(solver));
    const int species = decader_solver_culprit(solver);
    if (species < 0 || species >= work->species_count) {
        return;
    }
    const char *name = job_species_name(work, species);
    const int reaction = decader_reactor_dominant_reaction(
        work->reactor, decader_solver_time(solver), work->y, species);
    if (reaction < 0) {
        complain("the species at fault is %s = %g", name, work->y[species]);
        return;
    }
    complain("the species at fault is %s = %g, driven by reaction %s (%s)", name, work->y[species],
             decader_mechanism_reaction_label(work->mechanism, reaction),
             decader_mechanism_reaction_place(work->mechanism, reaction));
}
