/* Prints the suggested atol of each species, and tries them. */
#include "analyze/study.h"
#include "common.h"
#include "job/solve.h"
#include "job/solvers.h"

#include <math.h>
#include <stdlib.h>

enum { LINE_WIDTH = 72, MAX_LINES = 20 };

static int add_options(const job *work, const double *atol, const char *joint, buffer *options) {
    buffer pairs = {0};
    int lines = 0;
    for (int i = 0; i < work->species_count; i++) {
        if (job_controls(work, i)) {
            buffer_print(&pairs, "%s%s=%.0e", pairs.length > 0 ? "," : "",
                         job_species_name(work, i), atol[i]);
        }
        if (pairs.length > LINE_WIDTH || (pairs.length > 0 && i == work->species_count - 1)) {
            buffer_print(options, "%s--atol ", lines++ > 0 ? joint : "");
            buffer_add_shell_word(options, buffer_text(&pairs));
            pairs.length = 0;
        }
    }
    buffer_add(options, "\n");
    buffer_release(&pairs);
    return lines;
}

/* The job is left as the run left it. */
static void try_out(study *self, const double *atol) {
    job *work = &self->work;
    const watch events = work->events;
    double *end = work->y;
    work->y = allocate((size_t)work->unknowns, sizeof(double));
    decader_solver_reset_stats(self->solver);
    if (decader_solver_set_atol_vector(self->solver, atol) != DECADER_OK ||
        watch_attach(&work->events, self->solver) != DECADER_OK ||
        solve(work, self->solver, NULL, NULL) != DECADER_OK) {
        page_paragraph(&self->report, "With these the run fails: %s",
                       decader_solver_message(self->solver));
    } else {
        double change = 0;
        for (int i = 0; i < work->unknowns; i++) {
            const double tolerance = fmax(atol[i], work->atol[i]) + work->rtol * fabs(end[i]);
            change = job_controls(work, i) ? fmax(change, fabs(work->y[i] - end[i]) / tolerance)
                                           : change;
        }
        page_paragraph(&self->report,
                       "With these the run takes %lld steps, and its end moves by %.2g tolerances.",
                       decader_solver_stats(self->solver)->steps, change);
        if (!isnan(work->events.ignition_delay)) {
            page_paragraph(&self->report, "The ignition delay becomes %.10g s.",
                           work->events.ignition_delay);
        }
    }
    job_set_tolerances(work, self->solver, work->asked->rtol, work->asked->atol);
    free(work->y);
    work->y = end;
    work->events = events;
}

void report_tolerances(study *self, buffer *options) {
    page *report = &self->report;
    page_heading(report, "Suggested atol");
    if (self->seen.steps == 0) {
        page_paragraph(report, "None: the run took no step.");
        return;
    }
    const double *atol = self->steps->suggested_atol;
    buffer pasted = {0};
    const int lines = add_options(&self->work, atol, " \\\n", &pasted);
    add_options(&self->work, atol, "\n", options);
    page_paragraph(report, "For rtol %g: a hundredth of rtol times each species' typical value.",
                   self->work.rtol);
    const size_t length = report->text.length;
    page_verbatim(report, buffer_text(&pasted));
    if (lines > MAX_LINES) {
        report->text.length = length;
        buffer_print(&report->text, "They fill %d lines; --suggestions FILE saves them.\n", lines);
    }
    try_out(self, atol);
    buffer_release(&pasted);
}
