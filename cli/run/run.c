#include "budget/report.h"
#include "cells/row.h"
#include "commands.h"
#include "common.h"
#include "job/explain.h"
#include "job/solve.h"
#include "job/solvers.h"
#include "job/stats.h"
#include "pictures/plot.h"
#include "run/rows.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

typedef struct run {
    job work;
    decader_solver *solver;
    layout columns;
    double *cell;
    output stats;
    output failures;
    plot picture;
    budgets flows;
} run;

static bool prepare(run *self, const request *asked) {
    job *work = &self->work;
    if (!request_spares_its_files(asked)) {
        return false;
    }
    self->cell = row_start_job(&self->columns, work, asked);
    if (self->cell == NULL || !job_set_times(work, self->cell[TIME_COLUMN])) {
        return false;
    }
    self->solver = job_prepare_solver(work, true);
    return self->solver != NULL && plot_prepare(&self->picture, work) &&
           budgets_prepare(&self->flows, work) && output_open(&self->stats, asked->stats) &&
           output_open(&self->failures, asked->failures);
}

/* As for a batch, a run that did not fail leaves only the header. */
static bool save_last_state(run *self, decader_status status) {
    const char *path = self->work.asked->failures;
    buffer csv = {0};
    layout_add_header(&self->columns, NULL, &csv);
    if (status != DECADER_OK) {
        job_fill_row(&self->work, decader_solver_time(self->solver), self->work.y, self->cell);
        row_write(&self->columns, NULL, &(row_text){self->cell, NULL, false},
                  decader_solver_message(self->solver), &csv);
    }
    output_write(&self->failures, &csv);
    buffer_release(&csv);
    const bool saved = output_close(&self->failures, true);
    if (status != DECADER_OK && path == NULL) {
        complain("with --failures FILE.csv the last good state is saved, for --cell");
    } else if (status != DECADER_OK && saved) {
        complain("the last good state is in %s; --cell goes on from it", path);
    }
    return saved;
}

static void tell_of_ignition(const watch *events, bool finished) {
    const bool by_rise = !isnan(events->rise);
    if (!isnan(events->first_stage_delay)) {
        fprintf(stderr, "first stage: %.10g s\n", events->first_stage_delay);
    }
    if (!isnan(events->ignition_delay) && by_rise) {
        fprintf(stderr, "ignition delay: %.10g s (to %.10g K)\n", events->ignition_delay,
                events->ignition_temperature);
    } else if (!isnan(events->ignition_delay)) {
        fprintf(stderr, "ignition delay: %.10g s (%s)\n", events->ignition_delay,
                events->criterion);
    } else if (events->for_ignition && finished && by_rise) {
        fprintf(stderr, "no ignition: the temperature stays below %.10g K\n",
                events->ignition_temperature);
    } else if (events->for_ignition && finished) {
        fprintf(stderr, "no ignition: %s passes no maximum\n",
                *events->criterion == 's' ? "dT/dt" : events->criterion + 5);
    }
}

/* A dilute mixture can burn out and never rise by 400 K. This solves it again; true if it says so.
 */
static bool tell_of_weak_ignition(run *self) {
    job *work = &self->work;
    const watch events = work->events;
    if (!events.for_ignition || !isnan(events.ignition_delay) || work->asked->ignition != NULL) {
        return false;
    }
    const double rise = decader_reactor_temperature(work->reactor, work->y) -
                        decader_reactor_temperature(work->reactor, work->start);
    work->events.criterion = "steepest";
    const bool ignites = rise > 1 && solve(work, self->solver, NULL, NULL) == DECADER_OK &&
                         !isnan(work->events.ignition_delay);
    if (ignites) {
        fprintf(stderr,
                "the temperature rises by %.4g K, not by 400 K; the steepest rise is at %.6g s "
                "(see --ignition)\n",
                rise, work->events.ignition_delay);
    }
    work->events = events;
    return ignites;
}

static void tell_of_stop(const job *work, bool finished) {
    const watch *events = &work->events;
    const list_item *condition = events->condition;
    if (!isnan(events->stop_time)) {
        fprintf(stderr, "stopped at %s%s: %s%s\n",
                events->stop_time == work->times.from ? "the start, t = " : "t = ",
                format_number(events->stop_time).text, condition->name, condition->text);
    } else if (condition != NULL && finished) {
        fprintf(stderr, "the end came before %s%s\n", condition->name, condition->text);
    }
}

static bool tell_of_budgets(run *self, double end) {
    page report;
    page_begin(&report, "run", self->work.asked->mechanism);
    const bool fine =
        budgets_collect(&self->flows, self->solver, end) && budgets_report(&self->flows, &report);
    fputs(buffer_text(&report.text), stderr);
    return page_finish(&report, &(output){0}) && fine;
}

static int integrate(run *self, double setup_seconds) {
    job *work = &self->work;
    rows table;
    rows_begin(&table, work);
    const double begin = clock_seconds();
    const decader_status status = solve(work, self->solver, rows_take, &table);
    const double solve_seconds = clock_seconds() - begin - table.seconds;
    rows_finish(&table, self->solver, status);
    buffer json = {0};
    stats_add_run(&json, work, self->solver, status, setup_seconds, solve_seconds);
    flush_out();
    const bool finished = status == DECADER_OK && !ferror(stdout);
    if (!finished || !tell_of_weak_ignition(self)) {
        tell_of_ignition(&work->events, finished);
    }
    tell_of_stop(work, finished);
    if (status != DECADER_OK) {
        explain_failure(work, self->solver);
    }
    bool saved = save_last_state(self, status);
    saved = stats_finish(&json, &self->stats) && saved;
    const double end = walk_end(work, self->solver, status);
    saved = plot_write(&self->picture, work, self->solver, end) && saved;
    saved = tell_of_budgets(self, end) && saved;
    return saved && status == DECADER_OK ? EXIT_DONE : EXIT_FAILED;
}

int command_run(const request *asked) {
    run self = {0};
    const double begin = clock_seconds();
    const int status =
        prepare(&self, asked) ? integrate(&self, clock_seconds() - begin) : EXIT_BAD_INPUT;
    output_close(&self.stats, false);
    output_close(&self.failures, false);
    output_close(&self.picture.file, false);
    budgets_release(&self.flows);
    decader_solver_destroy(self.solver);
    free(self.cell);
    layout_release(&self.columns);
    job_release(&self.work);
    return status;
}
