#include "run/rows.h"

#include "common.h"
#include "job/explain.h"
#include "job/solvers.h"
#include "text/csv.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TOLD = 5 };

static void tell_of_negative(rows *self, int species) {
    self->told[species] = true;
    if (++self->told_count <= MAX_TOLD) {
        buffer text = {0};
        explain_negative(self->work, species, self->held_time, self->held, &text);
        complain("warning: %s", buffer_text(&text));
        buffer_release(&text);
    }
}

static void watch_signs(rows *self) {
    const job *work = self->work;
    const double *y = self->held;
    const bool controlled = work->times.mode != STEPPING_FIXED;
    for (int i = 0; i < work->species_count; i++) {
        self->largest = fmax(self->largest, y[i]);
        if (y[i] >= 0 || work->start[i] < 0) {
            continue;
        }
        if (may_go_negative(work, i)) {
            if (!self->told[i] && y[i] < -work->atol[i]) {
                tell_of_negative(self, i);
            }
        } else if (y[i] < self->lowest.value && !(controlled && y[i] > -100 * work->atol[i])) {
            self->lowest = (undershoot){i, self->held_time, y[i]};
        }
    }
}

static void warn_of_undershoot(const rows *self) {
    const bool fixed = self->work->times.mode == STEPPING_FIXED;
    if (self->lowest.value < -(fixed ? 1e-10 : self->work->rtol) * self->largest) {
        complain("warning: %s is negative (%g at t = %s), which the exact solution never is; %s",
                 job_species_name(self->work, self->lowest.species), self->lowest.value,
                 format_number(self->lowest.t).text,
                 fixed ? "take smaller steps, or use error control" : "tighten the tolerances");
    }
}

static bool print_line(rows *self) {
    csv_end_line(&self->line);
    const bool printed = print_out(self->line.data, self->line.length);
    self->line.length = 0;
    return printed;
}

static bool print_held_row(rows *self) {
    job_fill_row(self->work, self->held_time, self->held, self->values);
    job_add_values(self->work, self->values, &self->line);
    const bool printed = print_line(self);
    watch_signs(self);
    return printed;
}

void rows_begin(rows *self, job *work) {
    *self = (rows){.work = work,
                   .held = copy_numbers(work->start, (size_t)work->unknowns),
                   .held_time = work->times.from,
                   .values = allocate((size_t)job_column_count(work), sizeof(double)),
                   .told = allocate((size_t)work->species_count, sizeof(bool))};
    job_add_names(work, &self->line);
    print_line(self);
}

bool rows_take(void *user, double t, const double *y) {
    rows *self = user;
    const double begin = clock_seconds();
    const bool printed = t == self->held_time || print_held_row(self);
    self->held_time = t;
    memcpy(self->held, y, (size_t)self->work->unknowns * sizeof *y);
    self->seconds += clock_seconds() - begin;
    return printed;
}

/* The time of a blow-up is known only to about rtol, so the exact solution may end before a row
 * that close to it. */
static bool held_row_is_in_doubt(const rows *self, const decader_solver *solver,
                                 decader_status status) {
    const schedule *times = &self->work->times;
    const double gap = decader_solver_time(solver) - self->held_time;
    return (status == DECADER_STEP_TOO_SMALL || status == DECADER_DIVERGED) &&
           times->mode != STEPPING_FIXED && gap > 0 &&
           gap < 10 * self->work->rtol * (self->held_time - times->from);
}

void rows_finish(rows *self, const decader_solver *solver, decader_status status) {
    if (held_row_is_in_doubt(self, solver, status)) {
        complain("the row for time %s is left out: it is too near the failure to be trusted",
                 format_number(self->held_time).text);
    } else {
        print_held_row(self);
    }
    if (self->told_count > MAX_TOLD) {
        complain("warning: %d more species go negative", self->told_count - MAX_TOLD);
    }
    if (status == DECADER_OK) {
        warn_of_undershoot(self);
    }
    free(self->held);
    free(self->values);
    free(self->told);
    buffer_release(&self->line);
}
