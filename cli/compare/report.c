#include "compare/report.h"

#include "pictures/captions.h"

#include <math.h>
#include <string.h>

static void add_conditions(const comparison *self, page *report) {
    const job *work = &self->work;
    const reference *truth = &self->truth;
    page_paragraph(report, "%s: %d species, t from %g to %g, atol = %s%.3g", work->asked->mechanism,
                   work->species_count, work->times.from, work->times.to,
                   isnan(work->asked->atol) ? "rtol x " : "", comparison_atol(self, 1));
    page_paragraph(report, "Reference: %s at rtol %g; %s at rtol %g agrees to %.1f digits",
                   truth->solver, truth->rtol, truth->check, truth->check_rtol,
                   floor_tenths(truth->digits));
    for (const solver_results *each = self->solvers; each < self->solvers + self->solver_count;
         each++) {
        const decader_stats *stats = decader_solver_stats(each->solver);
        page_paragraph(report, "%s: %s kernel%s%s", each->name, stats->kernel,
                       *stats->details != '\0' ? ", " : "", stats->details);
        if (strstr(stats->details, "unoptimised") != NULL) {
            page_paragraph(
                report,
                "This CVODE is the system's unoptimised build, so these timings flatter decader. "
                "./bootstrap.sh builds an optimised one where it can get Debian's source package.");
        }
    }
}

/* The cell of a table; "-" if the time is unknown. */
static void add_cost(page *report, cost time) {
    static const char *const units[] = {"us", "ms", "s"};
    double value = 1e6 * time.seconds;
    int unit = 0;
    for (; unit < 2 && value >= 999.5; unit++) {
        value /= 1000;
    }
    page_cell(report, isnan(value) ? "-" : "%s%.*f %s", time.at_most ? "<" : "",
              (value < 99.95) + (value < 9.995), value, units[unit]);
}

static void add_digits(const comparison *self, page *report, double digits) {
    page_cell(report, isnan(digits) ? "-" : "%s%.1f", digits >= self->truth.digits ? ">" : "",
              floor_tenths(digits));
}

static void draw_points(const comparison *self, buffer *svg) {
    static const char *const other_colours[] = {"#222222", "#882255", "#56b4e9"};
    captions texts = {0};
    chart picture = {.title = caption_keep(&texts, "%s: time against accuracy (lower is faster)",
                                           caption_mechanism(&self->work)),
                     .subtitle = caption_conditions(&texts, &self->work),
                     .x.label = "correct digits (−log₁₀ of the largest relative error); ▷ at least",
                     .y = {.label = "time to solve (s)", .logarithmic = true},
                     .marks_points = true};
    for (; picture.count < self->solver_count && picture.count < MAX_CURVES; picture.count++) {
        const solver_results *each = &self->solvers[picture.count];
        curve *line = &picture.curves[picture.count];
        line->name = each->name;
        line->colour = chart_solver_colour(each->name);
        line->colour = line->colour != NULL ? line->colour : other_colours[picture.count % 3];
        for (int i = 0; i < self->point_count; i++) {
            const point *result = &each->points[i];
            (result->digits >= self->truth.digits ? curve_add_bound : curve_add)(
                line, result->digits, isnan(result->digits) ? NAN : result->seconds);
        }
    }
    charts_draw(&picture, 1, svg);
    captions_release(&texts);
}

static void conclude(const comparison *self, int digits, page *report) {
    const solver_results *best = NULL;
    cost least = {INFINITY, false};
    for (int i = 0; i < self->solver_count; i++) {
        const cost own = comparison_cost(self, &self->solvers[i], digits);
        if (own.seconds < least.seconds) {
            best = &self->solvers[i];
            least = own;
        }
    }
    const ratio factor = best != NULL && self->peer != NULL && best != self->peer
                             ? speed_up(comparison_cost(self, self->peer, digits), least)
                             : (ratio){NAN, ""};
    if (best == NULL) {
        page_conclude(report, "No solver is shown to reach %d digits.", digits);
    } else {
        page_conclude(report,
                      isnan(factor.value)
                          ? "At %d digits %s is the fastest."
                          : "At %d digits %s is the fastest, %s%.1f times as fast as cvode.",
                      digits, best->name, factor.sign, factor.value);
    }
}

static void add_levels(const comparison *self, page *report) {
    page_heading(report, "Time at equal digits");
    page_begin_table(report, self->peer != NULL ? "rlrr" : "rlr",
                     "digits|solver|time|speed-up over cvode");
    for (int digits = 4; digits <= 8; digits += 2) {
        conclude(self, digits, report);
        for (const solver_results *each = self->solvers; each < self->solvers + self->solver_count;
             each++) {
            const cost own = comparison_cost(self, each, digits);
            page_cell(report, "%d", digits);
            page_cell(report, "%s", each->name);
            add_cost(report, own);
            if (self->peer != NULL) {
                const ratio factor = speed_up(comparison_cost(self, self->peer, digits), own);
                page_cell(report, each == self->peer || isnan(factor.value) ? "-" : "%s%.2f",
                          factor.sign, factor.value);
            }
        }
    }
    page_end_table(report);
    page_paragraph(report,
                   "< and >: a bound. -: not reached, or more digits than the reference supports.");
}

static void add_points(const comparison *self, const solver_results *each, page *report) {
    page_heading(report, "%s", each->name);
    page_begin_table(
        report, "rrrrrrrrr",
        "rtol|digits|time|steps|rejected|rhs calls|factorizations|batch digits|with hint");
    for (int i = 0; i < self->point_count; i++) {
        page_cell(report, "%.0e", each->points[i].rtol);
        add_digits(self, report, each->points[i].digits);
        add_cost(report, (cost){each->points[i].seconds, false});
        page_cell(report, "%lld", each->stats[i].steps);
        page_cell(report, "%lld", each->stats[i].rejected);
        page_cell(report, "%lld", each->stats[i].rhs_calls);
        page_cell(report, "%lld", each->stats[i].factorizations);
        add_digits(self, report, each->batch_digits[i][0]);
        add_digits(self, report, each->batch_digits[i][1]);
    }
    page_end_table(report);
    for (int i = 0; i < self->point_count; i++) {
        if (each->outcomes[i] != DECADER_OK) {
            page_paragraph(report, "%s failed at rtol %.0e: %s", each->name, each->points[i].rtol,
                           decader_status_text(each->outcomes[i]));
        }
    }
}

void comparison_report(const comparison *self, bool in_full, page *report) {
    page_begin(report, "compare", self->work.asked->mechanism);
    add_conditions(self, report);
    draw_points(self, &report->html);
    const size_t length = report->text.length;
    for (int i = 0; i < self->solver_count; i++) {
        add_points(self, &self->solvers[i], report);
    }
    report->text.length = in_full ? report->text.length : length;
    add_levels(self, report);
}
