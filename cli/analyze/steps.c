/* What limits a run's steps, and how well they keep the linear invariants. */
#include "analyze/study.h"
#include "common.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { NAMED_TERMS = 5 };

static void add_ranking(study *self, const double *shares, int count, bool of_reactions) {
    page *report = &self->report;
    double *left = copy_numbers(shares, (size_t)count);
    for (int n = 0, i = 0; n < self->top && (i = take_largest(left, count)) >= 0; n++) {
        page_cell(report, "%.1f%%", 100 * shares[i]);
        if (of_reactions) {
            study_add_reaction(self, i);
        } else {
            if (n == 0) {
                page_conclude(report, "%s limits the step most, with %.0f%% of the local error.",
                              job_unknown_name(&self->work, i), 100 * shares[i]);
            }
            page_cell(report, "%s", job_unknown_name(&self->work, i));
            page_cell(report, "%.2g", self->steps->largest_errors[i]);
        }
    }
    page_end_table(report);
    free(left);
}

void report_limits(study *self) {
    page_heading(&self->report, "Species that limit the step");
    page_paragraph(&self->report,
                   "The mean share of the local error, from %lld steps taken again more tightly.",
                   self->steps->measured_steps);
    page_begin_table(&self->report, "rlr", "share|species|largest error/tolerance");
    add_ranking(self, self->steps->unknown_shares, self->work.unknowns, false);
    page_heading(&self->report, "Reactions that limit the step");
    page_paragraph(
        &self->report,
        "Each species' share goes to the reactions whose rates bend most within the step.");
    page_begin_table(&self->report, "rlll", "share|reaction|place|equation");
    add_ranking(self, self->steps->reaction_shares, self->parameters->count, true);
}

/* A gas's weights are turned from mass to moles, so that an element shows its atoms. */
static double weight_of(const job *work, const double *row, int species) {
    return row[species] *
           (work->is_gas ? decader_mechanism_molar_mass(work->mechanism, species) : 1);
}

static void add_terms(const study *self, const double *row, buffer *name) {
    const job *work = &self->work;
    double *parts = allocate((size_t)work->species_count, sizeof *parts);
    double unit = INFINITY;
    int count = 0;
    for (int i = 0; i < work->species_count; i++) {
        if (row[i] != 0) {
            count++;
            parts[i] = fabs(row[i]) * survey_peak(&self->seen, i) + DBL_MIN;
            unit = fmin(unit, fabs(weight_of(work, row, i)));
        }
    }
    for (int n = 0, i = 0; n < NAMED_TERMS && (i = take_largest(parts, work->species_count)) >= 0;
         n++) {
        const double weight = weight_of(work, row, i) / unit;
        buffer_add(name, weight < 0 ? (n > 0 ? " - " : "-") : (n > 0 ? " + " : ""));
        if (fabs(fabs(weight) - 1) > 1e-9) {
            buffer_print(name, "%.4g ", fabs(weight));
        }
        buffer_add(name, job_species_name(work, i));
    }
    if (count > NAMED_TERMS) {
        buffer_print(name, " ... (%d species)", count);
    }
    free(parts);
}

static void add_name(study *self, const double *row) {
    const job *work = &self->work;
    bool is_mass = work->is_gas;
    for (int i = 0; i < work->species_count; i++) {
        is_mass = is_mass && row[i] != 0 && fabs(row[i] - row[0]) <= 1e-12 * fabs(row[0]);
    }
    buffer name = {0};
    if (work->is_gas && row[work->species_count + 1] != 0) {
        buffer_add(&name, "moles per mass, less their sum over the species");
    } else if (work->is_gas && row[work->species_count] != 0) {
        buffer_add(&name, "temperature");
    } else if (is_mass) {
        buffer_add(&name, "mass");
    } else {
        buffer_add(&name, work->is_gas ? "moles of " : "");
        add_terms(self, row, &name);
    }
    page_cell(&self->report, "%s", buffer_text(&name));
    buffer_release(&name);
}

void report_invariants(study *self) {
    job *work = &self->work;
    const double *rows = work->problem->invariants;
    const int count = rows != NULL ? work->problem->invariant_count : 0;
    page_heading(&self->report, "Drift of the invariants");
    if (count == 0) {
        page_paragraph(&self->report, rows != NULL ? "No sum of species is conserved."
                                                   : "No conserved sum of species is known.");
        return;
    }
    double *order = allocate((size_t)count, sizeof *order);
    for (int k = 0; k < count; k++) {
        order[k] = self->steps->drifts[k] + DBL_MIN;
    }
    page_paragraph(&self->report,
                   "The largest change of a conserved sum over the size of its terms; the worst "
                   "first, of %d.",
                   count);
    page_begin_table(&self->report, "rl", "drift|invariant");
    for (int n = 0, k = 0; n < self->top && (k = take_largest(order, count)) >= 0; n++) {
        page_cell(&self->report, "%.1e", self->steps->drifts[k]);
        add_name(self, rows + (size_t)k * work->unknowns);
    }
    page_end_table(&self->report);
    free(order);
}
