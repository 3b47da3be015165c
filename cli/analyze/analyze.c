#include "analyze/sensitivities.h"
#include "budget/report.h"
#include "cells/row.h"
#include "commands.h"
#include "common.h"
#include "job/explain.h"
#include "job/solve.h"
#include "job/solvers.h"
#include "job/stats.h"
#include "pictures/plot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct analysis {
    study run;
    layout columns;
    double *cell;
    plot picture;
    budgets flows;
    outputs wanted;
    output html, matrix, suggestions, stats;
} analysis;

static bool check_request(const job *work) {
    if (work->asked->ignition != NULL && strncmp(work->asked->ignition, "rise:", 5) != 0) {
        complain("--ignition: analyze finds the sensitivities of the criterion rise:K only");
        return false;
    }
    const bool named = work->asked->at.count > 0 || !isnan(work->asked->every);
    if (named && work->times.rows.count > MAX_SAMPLES) {
        complain("analyze finds the time scales at %d times at most; see --every and --at",
                 MAX_SAMPLES);
        return false;
    }
    return true;
}

static bool prepare(analysis *self, const request *asked) {
    study *run = &self->run;
    job *work = &run->work;
    self->cell =
        request_spares_its_files(asked) ? row_start_job(&self->columns, work, asked) : NULL;
    if (self->cell == NULL || !job_set_times(work, self->cell[TIME_COLUMN]) ||
        !check_request(work)) {
        return false;
    }
    if (decader_reactor_exact_problem(work->reactor, &run->exact, &run->parameters) != DECADER_OK) {
        complain("%s", decader_reactor_message(work->reactor));
        return false;
    }
    run->top = (int)fmin(first_given(asked->top, 6), 1e9);
    run->solver = job_prepare_solver(work, true);
    if (run->solver != NULL &&
        decader_analysis_create(&run->analysis, run->solver, work->reactor) != DECADER_OK) {
        complain("%s", decader_analysis_message(run->analysis));
        return false;
    }
    return run->solver != NULL && outputs_read(&self->wanted, work) &&
           plot_prepare(&self->picture, work) && budgets_prepare(&self->flows, work) &&
           output_open(&self->html, asked->report) &&
           output_open(&self->matrix, asked->sensitivities) &&
           output_open(&self->suggestions, asked->suggestions) &&
           output_open(&self->stats, asked->stats);
}

static void report_run(study *self) {
    const job *work = &self->work;
    const decader_stats *stats = decader_solver_stats(self->solver);
    page *report = &self->report;
    page_paragraph(report, "%s: %d species, %d reactions, t from %.10g to %.10g.",
                   work->asked->mechanism, work->species_count, self->parameters->count,
                   work->times.from, walk_end(work, self->solver, self->status));
    page_paragraph(report, "%s at rtol %g and atol %.3g took %lld steps, and rejected %lld.",
                   decader_solver_name(self->solver), work->rtol, job_common_atol(work),
                   stats->steps, stats->rejected);
    if (!isnan(work->events.ignition_delay)) {
        page_paragraph(report, "The ignition delay is %.10g s (to %.10g K).",
                       work->events.ignition_delay, work->events.ignition_temperature);
    }
    if (!isnan(work->events.ignition_delay)) {
        page_conclude(report, "The gas ignites after %.4g s.", work->events.ignition_delay);
    }
    if (self->status != DECADER_OK) {
        page_conclude(report, "The run failed: %s", decader_solver_message(self->solver));
        page_paragraph(report, "The run failed, and what follows covers it up to there: %s",
                       decader_solver_message(self->solver));
    }
}

static void integrate(study *self, double setup_seconds, buffer *json) {
    job *work = &self->work;
    const double begin = clock_seconds();
    self->status = solve(work, self->solver, NULL, NULL);
    stats_add_run(json, work, self->solver, self->status, setup_seconds, clock_seconds() - begin);
    report_run(self);
    if (self->status != DECADER_OK) {
        explain_failure(work, self->solver);
    }
    survey_take(&self->seen, work, self->solver, walk_end(work, self->solver, self->status));
}

static bool add_picture(analysis *self) {
    study *run = &self->run;
    buffer svg = {0};
    if (self->html.name != NULL || self->picture.file.name != NULL) {
        plot_draw(&self->picture, &run->work, run->solver, &run->seen, &svg);
    }
    buffer_add_bytes(&run->report.html, svg.data, svg.length);
    return output_finish(&self->picture.file, &svg);
}

/* The text so far, since a large mechanism takes a while. */
static void show(page *report) {
    print_out(buffer_text(&report->text), report->text.length);
    flush_out();
    report->text.length = 0;
}

static void add_step(void *user, const taken_step *step) {
    if (decader_analysis_add_step(user, step->from, step->to) == DECADER_NO_MEMORY) {
        require_memory(NULL);
    }
}

static int analyze(analysis *self, double setup_seconds) {
    study *run = &self->run;
    buffer json = {0};
    buffer text = {0};
    page_begin(&run->report, "analyze", run->work.asked->mechanism);
    integrate(run, setup_seconds, &json);
    show(&run->report);
    bool fine = add_picture(self);
    fine = budgets_collect(&self->flows, run->solver, run->seen.end) &&
           budgets_report(&self->flows, &run->report) && fine;
    report_time_scales(run);
    show(&run->report);
    walk(&run->work, run->solver, run->seen.end, add_step, run->analysis);
    run->steps = decader_analysis_report(run->analysis);
    report_limits(run);
    report_invariants(run);
    report_tolerances(run, &text);
    show(&run->report);
    fine = output_finish(&self->suggestions, &text) && fine;
    const bool found = report_sensitivities(run, &self->wanted, &text);
    show(&run->report);
    fine = found && output_finish(&self->matrix, &text) && fine;
    fine = stats_finish(&json, &self->stats) && fine;
    fine = page_finish(&run->report, &self->html) && fine;
    return fine && run->status == DECADER_OK ? EXIT_DONE : EXIT_FAILED;
}

int command_analyze(const request *asked) {
    analysis self = {0};
    const double begin = clock_seconds();
    const int status =
        prepare(&self, asked) ? analyze(&self, clock_seconds() - begin) : EXIT_BAD_INPUT;
    output *const files[] = {&self.picture.file, &self.html,  &self.matrix,
                             &self.suggestions,  &self.stats, NULL};
    for (output *const *file = files; *file != NULL; file++) {
        output_close(*file, false);
    }
    budgets_release(&self.flows);
    decader_analysis_destroy(self.run.analysis);
    decader_solver_destroy(self.run.solver);
    free(self.run.seen.species);
    free(self.wanted.chosen);
    free(self.cell);
    layout_release(&self.columns);
    job_release(&self.run.work);
    return status;
}
