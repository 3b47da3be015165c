/* How well a run keeps the linear invariants. */
#include "analyze/study.h"
#include "common.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { NAMED_TERMS = 5 };

typedef struct balance {
    const job *work;
    int count;
    double *drifts; /* the largest |e . (y - y0)| of each invariant e */
    double *sizes;  /* the largest |e| . |y| */
} balance;

static void weigh_step(void *user, const taken_step *step) {
    balance *self = user;
    const job *work = self->work;
    for (int k = 0; k < self->count; k++) {
        const double *row = work->problem->invariants + (size_t)k * work->unknowns;
        double drift = 0;
        double size = 0;
        for (int i = 0; i < work->unknowns; i++) {
            drift += row[i] * (step->end[i] - work->start[i]);
            size += fabs(row[i] * step->end[i]);
        }
        self->drifts[k] = fmax(self->drifts[k], fabs(drift));
        self->sizes[k] = fmax(self->sizes[k], size);
    }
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
    double *numbers = allocate(3 * (size_t)count, sizeof *numbers);
    double *order = numbers + 2 * count;
    balance sums = {work, count, numbers, numbers + count};
    walk(work, self->solver, self->seen.end, weigh_step, &sums);
    for (int k = 0; k < count; k++) {
        sums.drifts[k] = sums.sizes[k] > 0 ? sums.drifts[k] / sums.sizes[k] : 0;
        order[k] = sums.drifts[k] + DBL_MIN;
    }
    page_paragraph(&self->report,
                   "The largest change of a conserved sum over the size of its terms; the worst "
                   "first, of %d.",
                   count);
    page_begin_table(&self->report, "rl", "drift|invariant");
    for (int n = 0, k = 0; n < self->top && (k = take_largest(order, count)) >= 0; n++) {
        page_cell(&self->report, "%.1e", sums.drifts[k]);
        add_name(self, rows + (size_t)k * work->unknowns);
    }
    page_end_table(&self->report);
    free(numbers);
}
