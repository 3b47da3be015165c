/* The columns that `run` prints. */
#include "common.h"
#include "job/job.h"
#include "text/csv.h"
#include "text/names.h"

#include <math.h>
#include <string.h>

int job_first_species_column(const job *self) {
    return self->is_gas ? 3 : 1;
}

const char *job_species_name(const job *self, int species) {
    return decader_mechanism_species_name(self->mechanism, species);
}

const char *job_unknown_name(const job *self, int unknown) {
    if (unknown < self->species_count) {
        return job_species_name(self, unknown);
    }
    return unknown == self->species_count ? "temperature" : "moles per mass";
}

int job_column_count(const job *self) {
    return job_first_species_column(self) + self->species_count;
}

const char *job_column_name(const job *self, int column) {
    if (column >= job_first_species_column(self)) {
        return job_species_name(self, column - job_first_species_column(self));
    }
    if (column == TIME_COLUMN) {
        return "time";
    }
    return column == TEMPERATURE_COLUMN ? "temperature" : "pressure";
}

void job_fill_row(const job *self, double t, const double *y, double *row) {
    row[TIME_COLUMN] = t;
    if (self->is_gas) {
        row[TEMPERATURE_COLUMN] = decader_reactor_temperature(self->reactor, y);
        row[PRESSURE_COLUMN] = decader_reactor_pressure_at(self->reactor, t, y);
    }
    memcpy(row + job_first_species_column(self), y, (size_t)self->species_count * sizeof *y);
    if (!self->is_gas) {
        decader_reactor_fill_held(self->reactor, t, row + job_first_species_column(self));
    }
}

int job_find_column(const job *self, const char *option, const char *name, bool species_only) {
    const int first = species_only ? job_first_species_column(self) : 0;
    for (int column = first; column < job_first_species_column(self); column++) {
        if (strcmp(name, job_column_name(self, column)) == 0) {
            return column;
        }
    }
    const int species = decader_mechanism_species_index(self->mechanism, name);
    if (species >= 0) {
        return job_first_species_column(self) + species;
    }
    suggestion search = {.wanted = word_of(name)};
    for (int column = first; column < job_column_count(self); column++) {
        suggestion_consider(&search, word_of(job_column_name(self, column)));
    }
    complain("%s: %s has no %s '%s'%s", option, self->asked->mechanism,
             species_only ? "variable species" : "column", name, did_you_mean(&search).text);
    return -1;
}

int job_join_parts(const job *self, const list *parts, int first, buffer *name) {
    enum { MAX_PARTS = 8 };
    int count = 1;
    size_t length = strlen(parts->items[first].name);
    name->length = 0;
    for (int i = first; i < parts->count && i < first + MAX_PARTS; i++) {
        buffer_print(name, "%s%s", i > first ? "," : "", parts->items[i].name);
        if (decader_mechanism_species_index(self->mechanism, name->data) >= 0) {
            count = i + 1 - first;
            length = name->length;
        }
    }
    name->length = length;
    return count;
}

bool job_choose_columns(job *self) {
    const list *names = &self->asked->columns;
    if (self->asked->basis != NULL && !self->is_gas) {
        complain("--basis applies only to a gas");
        return false;
    }
    if (self->asked->basis != NULL && strcmp(self->asked->basis, "mole") == 0) {
        self->mole_fractions = allocate((size_t)self->species_count, sizeof(double));
    }
    if (names->count == 0) {
        return true;
    }
    self->printed = allocate((size_t)names->count + 1, sizeof(int));
    buffer name = {0};
    int count = 0;
    int column = 0;
    for (int i = 0; column >= 0 && i < names->count;) {
        i += job_join_parts(self, names, i, &name);
        column = job_find_column(self, "--columns", buffer_text(&name), false);
        self->printed[count] = column - job_first_species_column(self);
        int first = 0;
        while (self->printed[first] != self->printed[count]) {
            first++;
        }
        count += first == count && self->printed[count] >= 0;
    }
    self->printed[count] = -1;
    buffer_release(&name);
    return column >= 0;
}

/* The column that is printed in that place; -1 after the last. */
static int printed_column(const job *self, int place) {
    const int first = job_first_species_column(self);
    if (place < first || self->printed == NULL) {
        return place < job_column_count(self) ? place : -1;
    }
    return self->printed[place - first] >= 0 ? first + self->printed[place - first] : -1;
}

void job_add_names(const job *self, buffer *csv) {
    for (int place = 0, column = 0; (column = printed_column(self, place)) >= 0; place++) {
        csv_add_field(csv, job_column_name(self, column));
    }
}

const double *job_in_basis(const job *self, const double *species) {
    return self->mole_fractions != NULL &&
                   decader_reactor_mole_fractions(self->reactor, species, self->mole_fractions) ==
                       DECADER_OK
               ? self->mole_fractions
               : species;
}

void job_add_values(const job *self, const double *row, buffer *csv) {
    const int first = job_first_species_column(self);
    const double *species = job_in_basis(self, row + first);
    for (int place = 0, column = 0; (column = printed_column(self, place)) >= 0; place++) {
        csv_add_optional(csv, column < first ? row[column] : species[column - first]);
    }
}
