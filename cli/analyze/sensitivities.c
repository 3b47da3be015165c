#include "analyze/sensitivities.h"

#include "common.h"
#include "job/solvers.h"
#include "pictures/captions.h"
#include "text/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_SPECIES = 3 };

/* Derivatives are less accurate than the state, and four digits of them are shown. */
static const double loosest_rtol = 1e-9;
static const double least_ranked = 1e-6;

/* One row for each unknown that is asked about, and then one for the ignition delay. */
typedef struct matrix {
    int count;
    int *unknowns;
    int reactions;
    double *rows;
    double *values; /* of each row's output; NAN if it has no meaningful logarithm */
} matrix;

static bool read_output(outputs *self, const job *work, const char *name) {
    const bool is_species = decader_mechanism_species_index(work->mechanism, name) >= 0;
    if (!is_species && strcmp(name, "none") == 0) {
        return true;
    }
    if (!is_species && strcmp(name, "ignition_delay") == 0) {
        self->delay = work->events.for_ignition;
        if (!self->delay) {
            complain("--sensitivity-of: only an adiabatic gas has an ignition delay");
        }
        return self->delay;
    }
    if (work->is_gas && strcmp(name, "temperature") == 0) {
        self->chosen[work->species_count] = true;
        return true;
    }
    const int column = job_find_column(work, "--sensitivity-of", name, true);
    if (column >= 0) {
        self->chosen[column - job_first_species_column(work)] = true;
    }
    return column >= 0;
}

bool outputs_read(outputs *self, const job *work) {
    const list *names = &work->asked->sensitivity_of;
    *self = (outputs){.delay = names->count == 0 && work->events.for_ignition,
                      .chosen = allocate((size_t)work->unknowns, sizeof(bool))};
    buffer name = {0};
    bool fine = true;
    for (int i = 0; fine && i < names->count;) {
        i += job_join_parts(work, names, i, &name);
        fine = read_output(self, work, buffer_text(&name));
    }
    buffer_release(&name);
    return fine;
}

static bool is_resolved(const job *work, int unknown, double value) {
    return fabs(value) > (isfinite(work->atol[unknown]) ? work->atol[unknown] : 0);
}

/* The temperature, and the species that change most but are not used up. */
static void choose_usual(const study *self, outputs *asked) {
    const job *work = &self->work;
    double *changes = survey_changes(&self->seen);
    for (int n = 0, i = 0;
         n < USUAL_SPECIES && (i = take_largest(changes, work->species_count)) >= 0;) {
        asked->chosen[i] = is_resolved(work, i, 1e-3 * work->y[i]);
        n += asked->chosen[i];
    }
    if (work->events.for_ignition) {
        asked->chosen[work->species_count] = true;
    }
    free(changes);
}

static matrix create_matrix(const study *self, const outputs *asked, bool whole) {
    const job *work = &self->work;
    matrix found = {.unknowns = allocate((size_t)work->unknowns, sizeof(int)),
                    .reactions = self->parameters->count};
    if (work->is_gas && (whole || asked->chosen[work->species_count])) {
        found.unknowns[found.count++] = work->species_count;
    }
    for (int i = 0; i < work->species_count; i++) {
        if (whole || asked->chosen[i]) {
            found.unknowns[found.count++] = i;
        }
    }
    found.rows = allocate(((size_t)found.count + 1) * found.reactions, sizeof(double));
    found.values = allocate((size_t)found.count + 1, sizeof(double));
    return found;
}

static double *row_of(const matrix *found, int index) {
    return found->rows + (size_t)index * found->reactions;
}

static void normalise(matrix *found, const job *work, const double *y, double ignition_time) {
    for (int k = 0; k < found->count; k++) {
        const int i = found->unknowns[k];
        found->values[k] = is_resolved(work, i, y[i]) ? y[i] : NAN;
    }
    found->values[found->count] = ignition_time - work->times.from;
    for (int k = 0; k <= found->count; k++) {
        for (int j = 0; j < found->reactions; j++) {
            row_of(found, k)[j] = row_of(found, k)[j] / found->values[k] + 0.0;
        }
    }
}

static bool compute(study *self, const outputs *asked, matrix *found) {
    job *work = &self->work;
    const double tighter = fmin(1, loosest_rtol / work->rtol);
    decader_solver *solver = NULL;
    watch ignition = work->events;
    ignition.condition = &(list_item){.text = ">=", .number = ignition.ignition_temperature};
    ignition.column = TEMPERATURE_COLUMN;
    double ignition_time = NAN;
    double *y = copy_numbers(work->start, (size_t)work->unknowns);
    const decader_sensitivities wanted = {.size = sizeof wanted,
                                          .count = found->count,
                                          .unknowns = found->unknowns,
                                          .state = found->rows,
                                          .event_time = asked->delay ? &ignition_time : NULL,
                                          .event =
                                              asked->delay ? row_of(found, found->count) : NULL};
    decader_reactor_freeze_time(work->reactor, NAN);
    const bool done = decader_solver_create(&solver, "imader", self->exact) == DECADER_OK &&
                      job_tighten(work, solver, tighter, tighter) == DECADER_OK &&
                      (!asked->delay || watch_attach(&ignition, solver) == DECADER_OK) &&
                      decader_solver_sensitivities(solver, work->times.from, self->seen.end, y,
                                                   self->parameters, &wanted) == DECADER_OK;
    if (done) {
        normalise(found, work, y, ignition_time);
    } else {
        complain("the sensitivities failed: %s", decader_solver_message(solver));
    }
    decader_solver_destroy(solver);
    free(y);
    return done;
}

static void add_ranking(study *self, const matrix *found, int index) {
    page *report = &self->report;
    const bool is_delay = index == found->count;
    const char *name =
        is_delay ? "the ignition delay" : job_unknown_name(&self->work, found->unknowns[index]);
    page_heading(report, "Sensitivity of %s%s", name, is_delay ? "" : " at the end");
    if (isnan(found->values[index])) {
        page_paragraph(report, is_delay ? "None: the gas does not ignite."
                                        : "None: it ends below its atol.");
        return;
    }
    page_paragraph(report, "Its value is %.7g. Sensitivities under %g are left out.",
                   found->values[index], least_ranked);
    const double *row = row_of(found, index);
    double *sizes = allocate((size_t)found->reactions, sizeof *sizes);
    for (int j = 0; j < found->reactions; j++) {
        sizes[j] = fabs(row[j]) >= least_ranked ? fabs(row[j]) : 0;
    }
    captions texts = {0};
    chart bars = {.title = caption_keep(&texts, "Sensitivity of %s", name),
                  .subtitle = caption_conditions(&texts, &self->work),
                  .x.label = "relative change for a relative change of the rate constant (%/%)",
                  .has_bars = true};
    page_begin_table(report, "rlll", "d ln/d ln k|reaction|place|equation");
    for (int n = 0, j = 0; n < self->top && (j = take_largest(sizes, found->reactions)) >= 0; n++) {
        const char *equation = decader_mechanism_reaction_equation(self->work.mechanism, j);
        page_cell(report, "%+#.4g", row[j]);
        study_add_reaction(self, j);
        chart_add_bar(&bars, equation, row[j]);
        if (n < MAX_CURVES) {
            bars.curves[n].colour = row[j] > 0 ? "#d55e00" : "#0072b2";
        }
        if (n == 0) {
            page_conclude(report, "1%% more of %s changes %s by %+.2g%%, the most of any reaction.",
                          equation, name, row[j]);
        }
    }
    page_end_table(report);
    if (bars.count > 0) {
        charts_draw(&bars, 1, &report->html);
    }
    captions_release(&texts);
    free(sizes);
}

static void add_csv(const study *self, const matrix *found, bool delay, buffer *csv) {
    const decader_mechanism *mechanism = self->work.mechanism;
    buffer_add(csv, delay ? "reaction,equation,place,ignition_delay," : "reaction,equation,place,");
    for (int k = 0; k < found->count; k++) {
        csv_add_field(csv, job_unknown_name(&self->work, found->unknowns[k]));
    }
    csv_end_line(csv);
    for (int j = 0; j < found->reactions; j++) {
        csv_add_field(csv, decader_mechanism_reaction_label(mechanism, j));
        csv_add_field(csv, decader_mechanism_reaction_equation(mechanism, j));
        csv_add_field(csv, decader_mechanism_reaction_place(mechanism, j));
        for (int k = delay ? -1 : 0; k < found->count; k++) {
            csv_add_optional(csv, row_of(found, k >= 0 ? k : found->count)[j]);
        }
        csv_end_line(csv);
    }
}

static void add_rankings(study *self, const outputs *asked, const matrix *found) {
    if (self->work.times.mode != STEPPING_CONTROLLED) {
        page_heading(&self->report, "Sensitivities");
        page_paragraph(&self->report,
                       "These are of one run under error control, with no splits or fixed steps.");
    }
    if (asked->delay) {
        add_ranking(self, found, found->count);
    }
    for (int k = 0; k < found->count; k++) {
        if (asked->chosen[found->unknowns[k]]) {
            add_ranking(self, found, k);
        }
    }
}

bool report_sensitivities(study *self, outputs *asked, buffer *csv) {
    const request *options = self->work.asked;
    if (self->status != DECADER_OK || self->seen.steps == 0) {
        page_heading(&self->report, "Sensitivities");
        page_paragraph(&self->report, "None: the run %s.",
                       self->status != DECADER_OK ? "failed" : "took no step");
        if (options->sensitivities != NULL) {
            complain("there are no sensitivities to write to %s", options->sensitivities);
        }
        return options->sensitivities == NULL;
    }
    const bool usual = options->sensitivity_of.count == 0;
    if (usual) {
        choose_usual(self, asked);
    }
    matrix found = create_matrix(self, asked, usual && options->sensitivities != NULL);
    const bool done = (found.count == 0 && !asked->delay) || compute(self, asked, &found);
    if (done) {
        add_rankings(self, asked, &found);
    }
    if (done && options->sensitivities != NULL) {
        add_csv(self, &found, asked->delay, csv);
    }
    free(found.unknowns);
    free(found.rows);
    free(found.values);
    return done;
}
