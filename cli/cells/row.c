#include "cells/row.h"

#include "bare_number.h"
#include "common.h"
#include "text/csv.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

typedef struct reading {
    const layout *columns;
    double *row;
    table_style style;
    word field;
    buffer *cause;
    size_t cause_start;
} reading;

static bool is_faultless(const reading *self) {
    return self->cause->length == self->cause_start;
}

/* The first fault is the one reported. */
static void reject_field(reading *self, int field, int slot) {
    const char *text = self->field.text;
    const int shown = self->field.length < 40 ? self->field.length : 40;
    if (!is_faultless(self)) {
        return;
    }
    if (slot < 0) {
        buffer_print(self->cause, "column %d has no name, but holds '%.*s'", field + 1, shown,
                     text);
    } else if (shown == 0) {
        buffer_print(self->cause, "%s has no value", self->columns->names[slot]);
    } else {
        buffer_print(self->cause, "%s is '%.*s', which is not a number%s",
                     self->columns->names[slot], shown, text,
                     table_advice(self->style, self->field));
    }
}

/* Returns the end of the field, or NULL if a quote is left open. */
static const char *read_field(reading *self, const char *text, int field) {
    const layout *columns = self->columns;
    const char separator = self->style.separator;
    const int slot = field < columns->field_count ? columns->slots[field] : EMPTY_FIELD;
    const bool plain = slot >= 0 && !self->style.decimal_comma && separator != ' ';
    const char *end = plain ? number_read(text, &self->row[slot]) : NULL;
    if (end == NULL || (*end != separator && *end != '\n')) {
        end = table_next_cell(text, separator, &self->field);
        const word cell = self->field;
        if (*end == '\n' && cell.length > 0 && *cell.text == '"' &&
            memchr(cell.text + 1, '"', cell.length - 1) == NULL) {
            return NULL;
        }
        if (slot >= 0 && !table_number(self->style, cell, &self->row[slot])) {
            self->row[slot] = NAN;
            reject_field(self, field, slot);
        } else if (slot == EMPTY_FIELD && field < columns->field_count && cell.length > 0) {
            reject_field(self, field, slot);
        }
    }
    if (slot >= 0 && columns->units[field] != NULL) {
        self->row[slot] = unit_convert(columns->units[field], self->row[slot]);
    }
    return end;
}

/* A row may leave out fields at its end that would be ignored, and may add empty ones. */
static bool lacks_values(const layout *columns, int count) {
    while (count < columns->field_count && columns->slots[count] < 0) {
        count++;
    }
    return count < columns->field_count;
}

static void reject_row(reading *self, bool closed, int count) {
    const layout *columns = self->columns;
    self->cause->length = self->cause_start;
    if (closed) {
        buffer_print(self->cause, "the row has %d field%s, but the header has %d", count,
                     count == 1 ? "" : "s", columns->field_count);
    } else {
        buffer_add(self->cause, "a quote is not closed on its line");
    }
    for (int field = 0; field < columns->field_count; field++) {
        if (columns->slots[field] >= 0) {
            self->row[columns->slots[field]] = NAN;
        }
    }
}

bool row_read(const layout *columns, word text, double *row, buffer *cause) {
    reading self = {columns, row,   table_note_marks(columns->style, text),
                    {0},     cause, cause->length};
    const char *line = text.text;
    memcpy(row, columns->defaults, (size_t)columns->width * sizeof *row);
    int count = 0;
    bool surplus = false;
    for (bool more = true; more && (line = read_field(&self, line, count++)) != NULL; line++) {
        surplus = surplus || (count > columns->field_count && self.field.length > 0);
        more = *line != '\n';
    }
    if (line == NULL || surplus || lacks_values(columns, count)) {
        reject_row(&self, line != NULL, count);
    }
    return is_faultless(&self);
}

/* A number keeps its spelling, but for a decimal comma. */
static void add_carried(const layout *columns, const char *line, buffer *csv) {
    buffer text = {0};
    for (int field = 0; field < columns->field_count; field++) {
        word cell = {"", 0};
        if (line != NULL) {
            line = table_next_cell(line, columns->style.separator, &cell);
            line = *line != '\n' ? line + 1 : NULL;
        }
        if (columns->slots[field] != CARRIED_FIELD) {
            continue;
        }
        double number = 0;
        text.length = 0;
        for (int i = 0; i < cell.length; i++) {
            buffer_add_bytes(&text, &cell.text[i], 1);
            i += cell.text[i] == '"' && i + 1 < cell.length && cell.text[i + 1] == '"';
        }
        const bool is_number = table_number(columns->style, cell, &number);
        if (is_number && strchr(buffer_text(&text), ',') != NULL) {
            csv_add_numbers(csv, &number, 1);
        } else {
            (is_number ? buffer_add : csv_add_text)(csv, buffer_text(&text));
            buffer_add(csv, ",");
        }
    }
    buffer_release(&text);
}

void row_write(const layout *columns, const job *work, const row_text *row, const char *status,
               buffer *csv) {
    int first = 0;
    if (work != NULL && (work->printed != NULL || work->mole_fractions != NULL)) {
        job_add_values(work, row->values, csv);
        first = job_column_count(work);
    }
    while (first < columns->width) {
        int end = first;
        while (end < columns->width && columns->names[end] != NULL &&
               !((row->unread || end == columns->ignition_delay) && isnan(row->values[end]))) {
            end++;
        }
        csv_add_numbers(csv, row->values + first, end - first);
        if (end < columns->width && columns->names[end] != NULL) {
            buffer_add(csv, ",");
        }
        first = end + 1;
    }
    if (columns->carried.count > 0) {
        add_carried(columns, row->line, csv);
    }
    csv_add_text(csv, status);
    buffer_add(csv, "\n");
}

bool row_is_usable(const layout *columns, const double *row, buffer *cause) {
    for (int slot = 0; slot < columns->width; slot++) {
        if (!isfinite(row[slot]) && columns->names[slot] != NULL) {
            buffer_print(cause, "%s is not finite", columns->names[slot]);
            return false;
        }
        if ((row[slot] <= -999 || row[slot] > 1e36) && slot != TIME_COLUMN &&
            table_is_fill(row[slot]) && columns->names[slot] != NULL) {
            buffer_print(cause, "%s is %g, which is taken for a fill value", columns->names[slot],
                         row[slot]);
            return false;
        }
    }
    if (columns->step_hint >= 0 && row[columns->step_hint] < 0) {
        buffer_add(cause, "step_hint is negative");
        return false;
    }
    if ((columns->mixes && row[columns->phi] < 0) ||
        (columns->density >= 0 && row[columns->density] <= 0)) {
        buffer_add(cause, columns->mixes && row[columns->phi] < 0 ? "phi is negative"
                                                                  : "the density must be above 0");
        return false;
    }
    return true;
}

/* Mass fractions that are rounded to three digits may miss 1 by this much. */
static const double rounding_of_sum = 1.001e-3;

static bool complete_gas(const layout *columns, double *fractions, int count) {
    double given = 0;
    double missing = 0;
    for (int i = 0; i < count; i++) {
        *(columns->is_missing[i] ? &missing : &given) += fractions[i];
    }
    const bool is_whole = fabs(given - 1) < fmin(rounding_of_sum, fabs(given + missing - 1));
    for (int i = 0; is_whole && i < count; i++) {
        fractions[i] = columns->is_missing[i] ? 0 : fractions[i];
    }
    return is_whole;
}

/* R T / W, with the mass fractions scaled as the reactor does. */
static double pressure_over_density(const layout *columns, const double *row, const job *work) {
    static const double gas_constant = 8314.46261815324; /* J/kmol/K */
    double mass = 0;
    double moles = 0;
    for (int i = 0; i < work->species_count; i++) {
        mass += fmax(row[columns->species + i], 0);
        moles +=
            fmax(row[columns->species + i], 0) / decader_mechanism_molar_mass(work->mechanism, i);
    }
    return gas_constant * row[TEMPERATURE_COLUMN] * moles / mass;
}

void row_finish(const layout *columns, double *row, const job *work) {
    if (columns->density >= 0) {
        row[columns->density] = row[PRESSURE_COLUMN] / pressure_over_density(columns, row, work);
    }
}

static void set_gas(const layout *columns, double *row, job *work, buffer *remark) {
    double *species = row + columns->species;
    if (columns->mixes) {
        if (job_set_equivalence_ratio(work, row[columns->phi]) != DECADER_OK) {
            require_memory(NULL);
        }
        memcpy(species, decader_reactor_start_state(work->reactor),
               (size_t)work->species_count * sizeof *species);
    } else if (columns->completes && !complete_gas(columns, species, work->species_count)) {
        buffer_print(remark,
                     "the %s fractions do not sum to 1, so the species without a column keep their "
                     "start values, and all are scaled to sum to 1",
                     columns->in_moles ? "mole" : "mass");
    }
    double mass = 0;
    for (int i = 0; columns->in_moles && i < work->species_count; i++) {
        mass += species[i] *= decader_mechanism_molar_mass(work->mechanism, i);
    }
    for (int i = 0; mass > 0 && i < work->species_count; i++) {
        species[i] /= mass;
    }
    if (columns->density >= 0) {
        const double pressure = row[columns->density] * pressure_over_density(columns, row, work);
        if (!columns->has_pressure) {
            row[PRESSURE_COLUMN] = pressure;
        } else if (remark->length == 0 && fabs(pressure / row[PRESSURE_COLUMN] - 1) > 0.01) {
            buffer_print(remark,
                         "the density is that of an ideal gas at %g Pa, but the column of the "
                         "pressure is used",
                         pressure);
        }
    }
}

static void doubt_column(const layout *columns, const double *row, int slot, quantity kind,
                         buffer *remark) {
    const char *doubt = doubt_bare_number(kind, row[slot]);
    if (doubt != NULL) {
        buffer_print(remark, "%s %g %s, in brackets after the column's name", columns->names[slot],
                     row[slot], doubt);
    }
}

void row_complete(const layout *columns, double *row, job *work, buffer *remark) {
    double *species = row + columns->species;
    remark->length = 0;
    if (work->is_gas) {
        set_gas(columns, row, work, remark);
    }
    if (columns->bare_pressure && remark->length == 0) {
        doubt_column(columns, row, columns->pressure, QUANTITY_PRESSURE, remark);
    }
    if (columns->bare_temperature && remark->length == 0) {
        doubt_column(columns, row, columns->temperature, QUANTITY_TEMPERATURE, remark);
    }
    if (work->is_gas) {
        return;
    }
    if (columns->completes) {
        layout_start_values(columns, work, row, work->y);
    }
    for (int i = 0; i < work->species_count; i++) {
        species[i] = columns->completes && columns->is_missing[i] ? work->y[i] : species[i];
        if (species[i] < 0 && remark->length == 0 && !columns->is_missing[i]) {
            buffer_print(remark, "%s is negative (%g)", job_species_name(work, i), species[i]);
        }
    }
}

const char *row_load(const layout *columns, double *row, job *work) {
    const decader_cells cell = layout_cells(columns, row, 0, 1);
    work->first_step = columns->step_hint >= 0 ? row[columns->step_hint] : 0;
    return work->problem->cells->load(work->problem->user, 1, 0, &cell, 0, work->start);
}
