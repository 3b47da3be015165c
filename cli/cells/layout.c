#include "cells/layout.h"

#include "cells/air.h"
#include "common.h"
#include "text/csv.h"

#include <stdlib.h>
#include <string.h>

static int count_rate_constants(const cell_file *head) {
    int count = 0;
    for (int i = 0; i < head->table.column_count; i++) {
        count += rate_constant_of(head->table.headings[i].name) >= 0;
    }
    return count;
}

/* If the file has every rate constant, the formulas need not be known. */
static bool read_mechanism(layout *self, const cell_file *head, job *work, const request *asked,
                           const char *const *definitions, bool quiet) {
    const int given = count_rate_constants(head);
    self->host_rates = given > 0 && asked->state == NULL;
    const decader_source manner = {.definitions = definitions, .host_rates = self->host_rates};
    if (job_read(work, asked, manner, quiet ? NULL : stderr) != DECADER_OK) {
        return false;
    }
    const int missing = decader_mechanism_reaction_count(work->mechanism) - given;
    if (!self->host_rates || missing <= 0) {
        return true;
    }
    if (!quiet) {
        complain("warning: %s has no RCONST column for %d of the reactions; in every cell these "
                 "keep the rate constants of the mechanism's own start",
                 head->name, missing);
    }
    self->host_rates = false;
    job_release(work);
    return job_read(work, asked, (decader_source){.definitions = definitions}, NULL) == DECADER_OK;
}

/* The reactor wants typical conditions, even where every cell brings its own. */
static bool set_problem(const layout *self, job *work) {
    job_assume(work, (self->has_temperature ? ASSUME_TEMPERATURE : 0) |
                         (self->has_species ? ASSUME_MIXTURE : 0) |
                         (self->host_rates ? ASSUME_RATE_CONSTANTS : 0));
    if (self->parameter_count > 0 &&
        decader_reactor_select_parameters(work->reactor, self->parameter_count,
                                          self->names + self->parameters) != DECADER_OK) {
        complain("%s", decader_reactor_message(work->reactor));
        return false;
    }
    return job_set_problem(work);
}

bool layout_prepare_job(const layout *self, job *work) {
    return job_set_conditions(work) && set_problem(self, work);
}

static bool set_defaults(layout *self, job *work) {
    const bool bare = work->is_gas && !job_has_mixture(work);
    const double from = schedule_start_time(work->asked, work->mechanism);
    self->defaults = allocate((size_t)self->width, sizeof(double));
    if (!set_problem(self, work)) {
        return false;
    }
    job_fill_row(work, from, work->start, self->defaults);
    if (self->in_moles) {
        decader_reactor_mole_fractions(work->reactor, work->start, self->defaults + self->species);
    }
    if (bare) {
        memset(self->defaults + self->species, 0, (size_t)work->species_count * sizeof(double));
    }
    if (self->rate_constants >= 0 &&
        decader_reactor_rate_constants(work->reactor, from, work->start,
                                       self->defaults + self->rate_constants) != DECADER_OK) {
        complain("%s", decader_reactor_message(work->reactor));
        return false;
    }
    return true;
}

void layout_start_values(const layout *self, job *work, double *row, double *start) {
    decader_cells cell = layout_cells(self, row, 0, 1);
    cell.state.data = NULL;
    work->problem->cells->load(work->problem->user, 1, 0, &cell, 0, start);
}

/* A start value such as 0.01 M follows the conditions, and shows that under other ones. */
static void find_missing(layout *self, job *work) {
    self->is_missing = allocate((size_t)work->species_count, sizeof(bool));
    memset(self->is_missing, true, (size_t)work->species_count);
    double *row = copy_numbers(self->defaults, (size_t)self->width);
    for (int field = 0; field < self->field_count; field++) {
        const int slot = self->slots[field];
        if (slot >= self->species + work->species_count) {
            row[slot] = 271.828 + field;
        } else if (slot >= self->species) {
            self->is_missing[slot - self->species] = false;
        }
    }
    if (!work->is_gas) {
        layout_start_values(self, work, row, row + self->species);
    }
    for (int i = 0, slot = self->species; i < work->species_count; i++, slot++) {
        self->completes |=
            self->is_missing[i] &&
            (work->is_gas ? self->has_species && row[slot] > 0 : row[slot] != self->defaults[slot]);
    }
    free(row);
}

static bool is_reported(const decader_mechanism *mechanism, const char *place) {
    const char *text = NULL;
    for (int i = 0; (text = decader_mechanism_diagnostic(mechanism, i, NULL)) != NULL; i++) {
        if (strncmp(text, place, strlen(place)) == 0 && text[strlen(place)] == ':' &&
            strstr(text, "is negative") != NULL) {
            break;
        }
    }
    return text != NULL;
}

/* The reader has tried the rates, but not at the temperature of the request. */
static void warn_of_negative_rates(job *work, double from) {
    const int count = decader_mechanism_reaction_count(work->mechanism);
    double *constants = allocate((size_t)count, sizeof *constants);
    decader_reactor_rate_constants(work->reactor, from, work->start, constants);
    for (int i = 0; i < count; i++) {
        const char *place = decader_mechanism_reaction_place(work->mechanism, i);
        if (constants[i] < 0 && !is_reported(work->mechanism, place)) {
            fprintf(stderr, "%s: warning: the rate coefficient is negative at the start\n", place);
        }
    }
    free(constants);
}

bool layout_init(layout *self, const cell_file *head, job *work, const request *asked, bool quiet) {
    *self = (layout){.style = head->table.style, .field_count = head->table.column_count};
    list air = air_definitions(head);
    const char **definitions = list_names(&air);
    const bool is_read = read_mechanism(self, head, work, asked, definitions, quiet);
    free(definitions);
    list_release(&air);
    if (!is_read || !job_set_conditions(work) || !layout_match(self, head, work) ||
        !set_defaults(self, work)) {
        return false;
    }
    find_missing(self, work);
    if (!quiet && work->mole_fractions != NULL && self->has_species && !self->in_moles) {
        complain("warning: the species in %s are read as mass fractions, since --basis is that of "
                 "the output; a column of mole fractions is named as X_H2 or 'H2 [mol/mol]'",
                 head->name);
    }
    if (!quiet && !work->is_gas && asked->state == NULL && self->temperature < 0 &&
        self->parameters < 0) {
        warn_of_negative_rates(work, self->defaults[TIME_COLUMN]);
    }
    return true;
}

void layout_release(layout *self) {
    free(self->slots);
    free(self->units);
    free(self->is_missing);
    free(self->names);
    free(self->defaults);
    list_release(&self->own_names);
    list_release(&self->carried);
}

void layout_add_header(const layout *self, const job *work, buffer *csv) {
    if (work != NULL) {
        job_add_names(work, csv);
    }
    for (int slot = work != NULL ? job_column_count(work) : 0; slot < self->width; slot++) {
        if (self->names[slot] != NULL) {
            csv_add_field(csv, self->names[slot]);
        }
    }
    for (int i = 0; i < self->carried.count; i++) {
        csv_add_field(csv, self->carried.items[i].name);
    }
    buffer_add(csv, "status\n");
}

static decader_array array_at(double *rows, int stride, int slot) {
    return (decader_array){slot >= 0 ? rows + slot : NULL, stride, 1};
}

decader_cells layout_cells(const layout *self, double *rows, int stride, int count) {
    return (decader_cells){
        .size = sizeof(decader_cells),
        .count = count,
        .state = array_at(rows, stride, self->species),
        .step_hint = array_at(rows, stride, self->step_hint),
        .from = array_at(rows, stride, TIME_COLUMN),
        .parameters = array_at(rows, stride, self->parameters),
        .temperature = array_at(rows, stride, self->temperature),
        .pressure = array_at(rows, stride, self->pressure),
        .rate_constants = array_at(rows, stride, self->rate_constants),
        .ignition_delay = array_at(rows, stride, self->ignition_delay),
    };
}
