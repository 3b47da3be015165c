#include "job/solve.h"

#include "common.h"

#include <decader/batch.h>
#include <decader/events.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct progress {
    job *work;
    decader_solver *solver;
    row_sink *sink;
    void *user;
    long long row; /* the next to give */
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
    const bool go_on =
        self->sink == NULL || self->sink(self->user, next_row_time(self), self->work->y);
    self->row = go_on ? self->row + 1 : self->work->times.rows.count;
}

static decader_status advance(progress *self, double t) {
    return decader_solver_advance(self->solver, t, self->work->y);
}

static decader_status interpolate(progress *self, double t) {
    return decader_solver_interpolate(self->solver, t, self->work->y);
}

typedef decader_status state_source(progress *self, double t);

/* The rows before `end`, and then y(end). */
static decader_status pass_rows(progress *self, state_source *source, double end) {
    while (row_due_before(self, end)) {
        const decader_status status = source(self, next_row_time(self));
        if (status != DECADER_OK) {
            return status;
        }
        give_row(self);
    }
    return rows_remain(self) ? source(self, end) : DECADER_OK;
}

static decader_status cross_split(progress *self, double from, double to) {
    job *work = self->work;
    decader_reactor_freeze_time(work->reactor, from + (to - from) / 2);
    if (!row_due_before(self, to)) {
        return decader_solver_integrate(self->solver, from, to, work->y, &work->next_step);
    }
    const decader_status status =
        decader_solver_start(self->solver, from, work->y, to, work->next_step);
    return status != DECADER_OK ? status : pass_rows(self, advance, to);
}

static decader_status cross_fixed(progress *self, double to) {
    const decader_status status = advance(self, to);
    const double end = status == DECADER_EVENT ? decader_solver_event(self->solver, NULL) : to;
    if ((status != DECADER_OK && status != DECADER_EVENT) || !row_due_before(self, end)) {
        return status;
    }
    const decader_status rows = pass_rows(self, interpolate, end);
    return rows != DECADER_OK ? rows : status;
}

static decader_status cross(progress *self, double from, double to) {
    switch (self->work->times.mode) {
    case STEPPING_SPLIT:
        return cross_split(self, from, to);
    case STEPPING_FIXED:
        return cross_fixed(self, to);
    default:
        return pass_rows(self, advance, to);
    }
}

decader_status solve(job *work, decader_solver *solver, row_sink *sink, void *user) {
    const schedule *times = &work->times;
    progress self = {.work = work, .solver = solver, .sink = sink, .user = user};
    memcpy(work->y, work->start, (size_t)work->unknowns * sizeof(double));
    work->next_step = work->first_step;
    if (watch_begin(&work->events, solver, times->from, work->start)) {
        return DECADER_OK;
    }
    decader_status status =
        times->mode == STEPPING_SPLIT
            ? DECADER_OK
            : decader_solver_start(solver, times->from, work->y, times->to, work->first_step);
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
    if (status == DECADER_EVENT && sink != NULL) {
        sink(user, decader_solver_event(solver, NULL), work->y);
    }
    return watch_end(&work->events, solver, status);
}

decader_status solve_as_batch(job *work, decader_solver *solver, int count, double *hints,
                              double *ends, int *statuses) {
    const ptrdiff_t n = work->unknowns;
    double *pressures = allocate((size_t)count, sizeof *pressures);
    for (int cell = 0; cell < count; cell++) {
        memcpy(ends + cell * n, work->start, (size_t)n * sizeof *ends);
        pressures[cell] = decader_reactor_pressure_at(work->reactor, work->times.from, work->start);
    }
    double middle = NAN;
    const decader_cells cells = {
        .size = sizeof cells,
        .count = count,
        .state = {ends, n, 1},
        .step_hint = {hints, 1, 0},
        .temperature = {work->is_gas ? ends + work->species_count : NULL, n, 0},
        .pressure = {work->is_gas ? pressures : NULL, 1, 0},
        .frozen_time.data = work->times.mode == STEPPING_SPLIT ? &middle : NULL,
        .status = statuses};
    decader_status status = DECADER_OK;
    double from = work->times.from;
    for (long long i = 0; status == DECADER_OK && i < work->times.stretches.count; i++) {
        const double to = series_time(&work->times.stretches, i);
        middle = from + (to - from) / 2;
        status = decader_solver_batch(solver, from, to, &cells);
        from = to;
    }
    free(pressures);
    return status;
}
