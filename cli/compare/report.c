#include "compare/report.h"

#include "pictures/chart.h"
#include "pictures/page.h"

#include <math.h>

static void draw_points(const race *self, buffer *svg) {
    chart picture = {.title = "Work against precision",
                     .x.label = "correct digits (-log10 of the largest relative error)",
                     .y = {.label = "time (s)", .logarithmic = true},
                     .marks_points = true};
    for (; picture.count < self->runner_count && picture.count < MAX_CURVES; picture.count++) {
        const runner *who = &self->runners[picture.count];
        curve *line = &picture.curves[picture.count];
        line->name = who->name;
        for (int i = 0; i < self->point_count; i++) {
            const point *result = &who->points[i];
            curve_add(line, result->digits, isnan(result->digits) ? NAN : result->seconds);
        }
    }
    charts_draw(&picture, 1, svg);
}

static void add_levels(const race *self, page *report) {
    page_heading(report, "Time at equal digits");
    page_begin_table(report, "rlrr", "digits|solver|time|speed-up over cvode");
    for (int level = 0; level < LEVEL_COUNT; level++) {
        for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
            const int digits = race_levels[level];
            const cost own = race_cost(self, who, digits);
            page_cell(report, "%d", digits);
            page_cell(report, "%s", who->name);
            page_cell(report, "%s", format_cost(own).text);
            if (self->peer != NULL && who != self->peer) {
                const ratio factor = speed_up(race_cost(self, self->peer, digits), own);
                page_cell(report, "%s", format_ratio(factor).text);
            } else {
                page_cell(report, "%s", "");
            }
        }
    }
    page_end_table(report);
    page_paragraph(report,
                   "< and >: a bound. -: not reached, or more digits than the reference supports.");
}

static void add_points(const race *self, const runner *who, page *report) {
    page_heading(report, "%s", who->name);
    page_begin_table(report, "rrrrrrrl",
                     "rtol|digits|time|steps|rejected|rhs calls|factorizations|status");
    for (int i = 0; i < self->point_count; i++) {
        const point *result = &who->points[i];
        const bool done = who->outcomes[i] == DECADER_OK;
        page_cell(report, "%.0e", result->rtol);
        page_cell(report, "%s", race_format_digits(self, result).text);
        page_cell(report, "%s", format_cost((cost){done ? result->seconds : NAN, false}).text);
        page_cell(report, "%lld", who->stats[i].steps);
        page_cell(report, "%lld", who->stats[i].rejected);
        page_cell(report, "%lld", who->stats[i].rhs_calls);
        page_cell(report, "%lld", who->stats[i].factorizations);
        page_cell(report, "%s", done ? "ok" : decader_status_text(who->outcomes[i]));
    }
    page_end_table(report);
}

bool race_report(const race *self, const char *conditions, output *file) {
    page report;
    page_begin(&report, "compare", self->work.asked->mechanism);
    page_verbatim(&report, conditions);
    draw_points(self, &report.html);
    add_levels(self, &report);
    for (int i = 0; i < self->runner_count; i++) {
        add_points(self, &self->runners[i], &report);
    }
    return page_finish(&report, file);
}
