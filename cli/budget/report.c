#include "budget/report.h"

#include "common.h"
#include "pictures/captions.h"

#include <math.h>
#include <stdlib.h>

enum { USUAL_LENGTH = 6, DRAWN_TERMS = 4 /* of each sign */ };

/* The terms of one sign, the largest first. */
typedef struct ranking {
    int count;
    int *terms;
    double total;
} ranking;

static ranking rank(const budgets *self, const budget *each, int sign) {
    ranking found = {.terms = allocate((size_t)self->terms, sizeof(int))};
    double *sizes = allocate((size_t)self->terms, sizeof *sizes);
    for (int j = 0; j < self->terms; j++) {
        sizes[j] = fmax(sign * each->amounts[j], 0);
        found.total += sign * sizes[j];
    }
    const double length = first_given(self->work->asked->top, USUAL_LENGTH);
    for (int j = 0; found.count < length && (j = take_largest(sizes, self->terms)) >= 0;) {
        found.terms[found.count++] = j;
    }
    free(sizes);
    return found;
}

static const char *text_of(const budgets *self, int term) {
    return term < self->reactions ? budgets_term_equation(self, term)
                                  : budgets_term_name(self, term);
}

static void add_rows(const budgets *self, const budget *each, const ranking *side, page *report) {
    double rest = side->total;
    for (int k = 0; k <= side->count; k++) {
        const int j = k < side->count ? side->terms[k] : -1;
        const double amount = j >= 0 ? each->amounts[j] : rest;
        rest -= amount;
        if (j >= 0 || fabs(amount) > 1e-12 * fabs(side->total)) {
            page_cell(report, "%+.6e", amount);
            page_cell(report, "%.1f%%", 100 * amount / side->total);
            page_cell(report, "%s", j >= 0 ? budgets_term_name(self, j) : "others");
            page_cell(report, "%s", j >= 0 ? budgets_term_equation(self, j) : "");
        }
    }
}

static void add_summary(const budgets *self, const budget *each, const ranking sides[2],
                        page *report) {
    const job *work = self->work;
    const char *name = job_species_name(work, each->species);
    const double net = sides[0].total + sides[1].total;
    const double change = each->end - each->start;
    const double turnover = sides[0].total - sides[1].total;
    page_heading(report, "Budget of %s", name);
    page_paragraph(report, "As %s: made %.6e, used %.6e, net %+.6e. Its change is %+.6e.",
                   caption_amount(work), sides[0].total, 0 - sides[1].total, net, change);
    const double atol = isfinite(work->atol[each->species]) ? work->atol[each->species] : 0;
    if (fabs(net - change) > 100 * (atol + work->rtol * (turnover + fabs(each->end)))) {
        page_paragraph(report, "The two differ, as they do if the species is held, or if the steps "
                               "have no error control.");
    } else if (turnover > 0) {
        page_paragraph(report, "The terms were adjusted by %.1e of their size, to add up to that.",
                       fabs(each->adjustment) / turnover);
    }
    for (int side = 0; side < 2; side++) {
        if (sides[side].count > 0) {
            const int j = sides[side].terms[0];
            page_conclude(report, "The main %s of %s is %s (%.0f%%).",
                          side == 0 ? "source" : "sink", name, text_of(self, j),
                          100 * each->amounts[j] / sides[side].total);
        }
    }
}

/* `left` is a copy of the samples, out of which each curve takes its term. */
static void add_curve(const budgets *self, int term, double *left, chart *picture) {
    curve *line = &picture->curves[picture->count++];
    line->name = term >= 0 ? text_of(self, term) : "all other terms";
    line->colour = term >= 0 ? NULL : "#999999";
    for (int sample = 0; sample < self->sample_count; sample++) {
        double *row = left + (size_t)sample * self->terms;
        double rate = 0;
        for (int j = term >= 0 ? term : 0; j < (term >= 0 ? term + 1 : self->terms); j++) {
            rate += row[j];
            row[j] = 0;
        }
        curve_add(line, budgets_sample_time(self, sample) - picture->x.origin, rate);
    }
}

static void draw(const budgets *self, const budget *each, const ranking sides[2], captions *texts,
                 chart pictures[2]) {
    const job *work = self->work;
    const char *name = job_species_name(work, each->species);
    pictures[0] = (chart){.title = caption_keep(texts, "Sources and sinks of %s", name),
                          .subtitle = caption_conditions(texts, work),
                          .x = caption_time_axis(texts, work, self->end, self->first_time > 0),
                          .y.label = caption_rate(work)};
    pictures[1] = (chart){.title = caption_keep(texts, "%s made (+) and used (−) in the run", name),
                          .x.label = caption_amount(work),
                          .has_bars = true};
    double *left = copy_numbers(each->samples, (size_t)self->terms * BUDGET_SAMPLES);
    for (const ranking *side = sides; side < sides + 2; side++) {
        for (int k = 0; k < side->count && k < DRAWN_TERMS; k++) {
            const int j = side->terms[k];
            add_curve(self, j, left, &pictures[0]);
            chart_add_bar(&pictures[1], text_of(self, j), each->amounts[j]);
        }
    }
    if (sides[0].count > DRAWN_TERMS || sides[1].count > DRAWN_TERMS) {
        add_curve(self, -1, left, &pictures[0]);
    }
    free(left);
}

bool budgets_report(budgets *self, page *report) {
    chart *pictures = allocate(2 * (size_t)self->count, sizeof *pictures);
    captions texts = {0};
    for (int i = 0; i < self->count; i++) {
        const budget *each = &self->items[i];
        const ranking sides[2] = {rank(self, each, 1), rank(self, each, -1)};
        add_summary(self, each, sides, report);
        page_begin_table(report, "rrll", "amount|share|reaction|equation");
        add_rows(self, each, &sides[0], report);
        add_rows(self, each, &sides[1], report);
        page_end_table(report);
        chart *own = pictures + 2 * (size_t)i;
        draw(self, each, sides, &texts, own);
        charts_draw(own, 2, &report->html);
        if (self->plot_file.name != NULL) {
            draw(self, each, sides, &texts, own);
        }
        free(sides[0].terms);
        free(sides[1].terms);
    }
    buffer svg = {0};
    if (self->plot_file.name != NULL) {
        charts_draw(pictures, 2 * self->count, &svg);
    }
    captions_release(&texts);
    free(pictures);
    return output_finish(&self->plot_file, &svg);
}
