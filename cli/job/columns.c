/* The columns that `run` prints. */
#include "common.h"
#include "job/job.h"
#include "text/names.h"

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
