#include "budget/budget.h"

#include "common.h"
#include "text/csv.h"

#include <decader/analysis.h>
#include <math.h>
#include <stdlib.h>

static bool read_species(budgets *self) {
    const job *work = self->work;
    const list *names = &work->asked->budget;
    self->items = allocate((size_t)names->count, sizeof(budget));
    buffer name = {0};
    int column = 0;
    for (int i = 0; column >= 0 && i < names->count;) {
        i += job_join_parts(work, names, i, &name);
        column = job_find_column(work, "--budget", buffer_text(&name), true);
        if (column >= 0) {
            self->items[self->count++] =
                (budget){.species = column - job_first_species_column(work),
                         .amounts = allocate((size_t)self->terms, sizeof(double)),
                         .samples = allocate((size_t)self->terms * BUDGET_SAMPLES, sizeof(double))};
        }
    }
    buffer_release(&name);
    return column >= 0;
}

bool budgets_prepare(budgets *self, job *work) {
    const request *asked = work->asked;
    self->work = work;
    self->reactions = decader_mechanism_reaction_count(work->mechanism);
    self->terms = self->reactions;
    while (decader_reactor_source_name(work->reactor, self->terms - self->reactions) != NULL) {
        self->terms++;
    }
    self->y = allocate((size_t)work->unknowns, sizeof(double));
    self->values = allocate((size_t)self->terms, sizeof(double));
    if (asked->budget.count == 0 && (asked->budget_table != NULL || asked->budget_plot != NULL)) {
        complain("%s needs the species, as --budget NAME,...",
                 asked->budget_table != NULL ? "--budget-table" : "--budget-plot");
        return false;
    }
    return read_species(self) && output_open(&self->rates_file, asked->reaction_rates) &&
           output_open(&self->table_file, asked->budget_table) &&
           output_open(&self->plot_file, asked->budget_plot);
}

void budgets_release(budgets *self) {
    output_close(&self->rates_file, false);
    output_close(&self->table_file, false);
    output_close(&self->plot_file, false);
    for (int i = 0; i < self->count; i++) {
        free(self->items[i].amounts);
        free(self->items[i].samples);
    }
    free(self->items);
    free(self->y);
    free(self->values);
    buffer_release(&self->line);
}

const char *budgets_term_name(const budgets *self, int term) {
    return term < self->reactions
               ? decader_mechanism_reaction_label(self->work->mechanism, term)
               : decader_reactor_source_name(self->work->reactor, term - self->reactions);
}

const char *budgets_term_equation(const budgets *self, int term) {
    return term < self->reactions ? decader_mechanism_reaction_equation(self->work->mechanism, term)
                                  : "";
}

double budgets_sample_time(const budgets *self, int sample) {
    const double from = self->work->times.from;
    const double part = sample / (BUDGET_SAMPLES - 1.0);
    const double span = self->end - from;
    const double first = self->first_time;
    return fmin(from + (first > 0 ? first * pow(span / first, part) : span * part), self->end);
}

static bool check(budgets *self, decader_status status, const char *message) {
    if (status != DECADER_OK && !self->failed) {
        complain("the reaction rates cannot be found: %s", message);
    }
    self->failed |= status != DECADER_OK;
    return !self->failed;
}

static bool find_terms(budgets *self, double t, const budget *each, double *terms) {
    decader_reactor *reactor = self->work->reactor;
    const decader_status status = decader_reactor_budget(reactor, t, self->y, each->species, terms);
    return check(self, status, decader_reactor_message(reactor));
}

static bool find_state(budgets *self, decader_solver *solver, double t) {
    const decader_status status = decader_solver_interpolate(solver, t, self->y);
    return check(self, status, decader_solver_message(solver));
}

static void write_line(budgets *self, output *file) {
    csv_end_line(&self->line);
    output_write(file, &self->line);
    self->line.length = 0;
}

static void write_headers(budgets *self) {
    csv_add_field(&self->line, "time");
    for (int j = 0; j < self->reactions; j++) {
        csv_add_field(&self->line, budgets_term_name(self, j));
    }
    write_line(self, &self->rates_file);
    buffer_add(&self->line, "time,species,reaction,equation,rate,amount,");
    write_line(self, &self->table_file);
}

static void write_terms(budgets *self, double t, const budget *each) {
    const job *work = self->work;
    for (int j = 0; j < self->terms; j++) {
        if (j >= self->reactions ||
            decader_mechanism_stoichiometry(work->mechanism, j, each->species) != 0) {
            csv_add_numbers(&self->line, &t, 1);
            csv_add_field(&self->line, job_species_name(work, each->species));
            csv_add_field(&self->line, budgets_term_name(self, j));
            csv_add_field(&self->line, budgets_term_equation(self, j));
            csv_add_numbers(&self->line, (double[]){self->values[j] + 0.0, each->amounts[j]}, 2);
            write_line(self, &self->table_file);
        }
    }
}

/* From the state in `y`. */
static void write_row(budgets *self, double t) {
    decader_reactor *reactor = self->work->reactor;
    if (self->rates_file.name != NULL) {
        const decader_status status =
            decader_reactor_reaction_rates(reactor, t, self->y, self->values);
        check(self, status, decader_reactor_message(reactor));
        csv_add_numbers(&self->line, &t, 1);
        csv_add_numbers(&self->line, self->values, self->reactions);
        write_line(self, &self->rates_file);
    }
    for (int i = 0; self->table_file.name != NULL && i < self->count; i++) {
        if (find_terms(self, t, &self->items[i], self->values)) {
            write_terms(self, t, &self->items[i]);
        }
    }
}

static void take_samples(budgets *self, const taken_step *step) {
    for (; self->count > 0 && self->sample_count < BUDGET_SAMPLES; self->sample_count++) {
        const double t = budgets_sample_time(self, self->sample_count);
        if (t > step->to || !find_state(self, step->solver, t)) {
            return;
        }
        for (budget *each = self->items; each < self->items + self->count; each++) {
            find_terms(self, t, each, each->samples + (size_t)self->sample_count * self->terms);
        }
    }
}

static void integrate(budgets *self, const taken_step *step, double from, double to) {
    for (budget *each = self->items; each < self->items + self->count; each++) {
        const decader_status status =
            decader_solver_add_budget(step->solver, self->work->reactor, each->species, from, to,
                                      each->amounts, &each->adjustment);
        check(self, status, decader_solver_message(step->solver));
        each->end = step->end[each->species];
    }
}

/* The rows are those of the run, of which the last is its end. */
static double next_row_time(const budgets *self) {
    const series *rows = &self->work->times.rows;
    return self->row < rows->count ? fmin(series_time(rows, self->row), self->end) : INFINITY;
}

static void follow_step(void *user, const taken_step *step) {
    budgets *self = user;
    if (self->row < 0) {
        self->row = 0;
        if (find_state(self, step->solver, step->from)) {
            write_row(self, step->from);
        }
    }
    double from = step->from;
    for (double t = 0; (t = next_row_time(self)) <= step->to && !self->failed; from = t) {
        integrate(self, step, from, t);
        if (t > self->work->times.from && find_state(self, step->solver, t)) {
            write_row(self, t);
        }
        self->row = t < self->end ? self->row + 1 : self->work->times.rows.count;
    }
    integrate(self, step, from, step->to);
    take_samples(self, step);
}

bool budgets_collect(budgets *self, decader_solver *solver, double end) {
    job *work = self->work;
    if (self->count == 0 && self->rates_file.name == NULL) {
        return true;
    }
    self->end = end;
    for (budget *each = self->items; each < self->items + self->count; each++) {
        each->start = each->end = work->start[each->species];
    }
    if (self->count > 0) {
        survey seen;
        survey_take(&seen, work, solver, end);
        self->first_time = survey_first_time(&seen, &self->items[0].species, 1);
        free(seen.species);
    }
    write_headers(self);
    self->row = -1;
    walk(work, solver, end, follow_step, self);
    if (self->row < 0) {
        for (int i = 0; i < work->unknowns; i++) {
            self->y[i] = work->start[i];
        }
        write_row(self, work->times.from);
    }
    const bool written = output_close(&self->rates_file, !self->failed);
    return output_close(&self->table_file, !self->failed) && written && !self->failed;
}
