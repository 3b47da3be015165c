/* The cells of a chunk go to the library together, one split interval at a time.
 * With fixed steps, --stop-when, or an ignition across splits, they go one by one, as in `run`. */
#include "batch/worker.h"
#include "common.h"
#include "job/explain.h"
#include "job/solve.h"
#include "job/solvers.h"

#include <math.h>
#include <string.h>

/* `y` is the last good state, or NULL if the cell was refused. The reactor has its conditions. */
static void fail_cell(worker *self, int index, const char *message, int culprit, double t,
                      const double *y) {
    self->cells[index].outcome = y != NULL ? CELL_FAILED : CELL_REFUSED;
    self->cells[index].cause = self->causes.length;
    buffer_add(&self->causes, message);
    if (y != NULL) {
        explain_culprit(&self->work, culprit, t, y, &self->causes);
    }
    buffer_add_bytes(&self->causes, "", 1);
}

static void integrate_alone(worker *self, int index) {
    job *work = &self->work;
    double *row = worker_row(self, index);
    const char *refusal = row_load(self->columns, row, work);
    if (refusal != NULL) {
        fail_cell(self, index, refusal, -1, NAN, NULL);
        return;
    }
    work->times = self->cells[index].times;
    if (solve(work, self->solver, NULL, NULL) != DECADER_OK) {
        int culprit = -1;
        decader_solver_culprits(self->solver, 1, &culprit);
        fail_cell(self, index, decader_solver_message(self->solver), culprit,
                  decader_solver_time(self->solver), work->y);
        return;
    }
    const double end = first_given(work->events.stop_time, work->times.to);
    job_fill_row(work, end, work->y, row);
    if (self->columns->ignition_delay >= 0) {
        row[self->columns->ignition_delay] = work->events.ignition_delay;
    }
    if (self->columns->step_hint >= 0 && end > work->times.from) {
        row[self->columns->step_hint] = decader_solver_step_hint(self->solver);
    }
    self->cells[index].outcome = CELL_DONE;
}

static double *running_row(const worker *self, ptrdiff_t place) {
    return self->running + place * (self->columns->width + EXTRA_TIMES);
}

/* A running row ends with the end of its interval, and the time at which its rates are frozen. */
static void on_failure(void *user, const decader_cell_failure *failure) {
    worker *self = user;
    double *row = running_row(self, failure->cell);
    if (failure->y != NULL) {
        row_load(self->columns, row, &self->work);
        decader_reactor_freeze_time(self->work.reactor, row[self->columns->width + 1]);
    }
    fail_cell(self, self->origins[failure->cell], failure->message,
              failure->culprit_count > 0 ? failure->culprits[0] : -1, failure->t, failure->y);
}

static void cross_interval(worker *self, int count, long long interval) {
    const int width = self->columns->width;
    const bool freezes = self->times.mode == STEPPING_SPLIT;
    for (int place = 0; place < count; place++) {
        double *row = running_row(self, place);
        row[width] = series_time(&self->cells[self->origins[place]].times.stretches, interval);
        row[width + 1] = freezes ? row[TIME_COLUMN] + (row[width] - row[TIME_COLUMN]) / 2 : NAN;
    }
    decader_cells cells = layout_cells(self->columns, self->running, width + EXTRA_TIMES, count);
    cells.to = (decader_array){self->running + width, width + EXTRA_TIMES, 1};
    if (freezes) {
        cells.frozen_time = (decader_array){self->running + width + 1, width + EXTRA_TIMES, 1};
    }
    cells.on_failure = on_failure;
    cells.user = self;
    const decader_status status = decader_solver_batch(self->solver, 0, 0, &cells);
    for (int place = 0; status != DECADER_OK && status != DECADER_CELLS_FAILED && place < count;
         place++) {
        fail_cell(self, self->origins[place], decader_solver_message(self->solver), -1, NAN, NULL);
    }
}

/* Hands back the cells that are done, and closes up the rest. Gives their number. */
static int sort_out(worker *self, int count, long long interval) {
    const int width = self->columns->width;
    int kept = 0;
    for (int place = 0; place < count; place++) {
        const int index = self->origins[place];
        cell_record *cell = &self->cells[index];
        double *row = running_row(self, place);
        row[TIME_COLUMN] = row[width];
        if (cell->outcome == CELL_WAITING && interval + 1 == cell->times.stretches.count) {
            memcpy(worker_row(self, index), row, (size_t)width * sizeof *row);
            cell->outcome = CELL_DONE;
        } else if (cell->outcome == CELL_WAITING) {
            memmove(running_row(self, kept), row, (size_t)width * sizeof *row);
            self->origins[kept++] = index;
        }
    }
    return kept;
}

void worker_integrate(worker *self, int count) {
    const bool alone = self->times.mode == STEPPING_FIXED || self->work.events.condition != NULL ||
                       (self->times.mode == STEPPING_SPLIT && self->work.events.for_ignition);
    int running = 0;
    for (int index = 0; index < count; index++) {
        const cell_record *cell = &self->cells[index];
        if (cell->outcome != CELL_WAITING) {
            continue;
        }
        if (alone && cell->times.to > cell->times.from) {
            integrate_alone(self, index);
        } else {
            memcpy(running_row(self, running), worker_row(self, index),
                   (size_t)self->columns->width * sizeof(double));
            self->origins[running++] = index;
        }
    }
    for (long long interval = 0; running > 0; interval++) {
        cross_interval(self, running, interval);
        running = sort_out(self, running, interval);
    }
}
