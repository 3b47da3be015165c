#include "ignition/measured.h"

#include "bare_number.h"
#include "common.h"
#include "text/file.h"
#include "text/table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum { TEMPERATURE, INVERSE_TEMPERATURE, DELAY, PRESSURE, PHI, COLUMN_COUNT };

static const struct {
    const char *names;
    quantity kind;
} meanings[COLUMN_COUNT] = {{"temperature|T|T5|TEMP", QUANTITY_TEMPERATURE},
                            {"1000/T", QUANTITY_ANY},
                            {"ignition_delay|delay|tau|IDT", QUANTITY_TIME},
                            {"pressure|p|p5", QUANTITY_PRESSURE},
                            {"phi", QUANTITY_ANY}};

typedef struct measured_file {
    const char *path;
    text_table table;
    int columns[COLUMN_COUNT]; /* or -1 */
    const unit_info *units[COLUMN_COUNT];
} measured_file;

/* A table takes all after the first blank for the unit, also in "ignition delay time (us)". */
static table_heading join_words(table_heading heading) {
    static const char *const words[] = {"delay", "time"};
    for (int i = 0; i < 2 && word_is_among(word_of(heading.name), "ignition|delay"); i++) {
        if (strncasecmp(heading.unit, words[i], strlen(words[i])) == 0) {
            heading.name = "delay";
            heading.unit += strlen(words[i]);
            heading.unit += strspn(heading.unit, " ");
        }
    }
    return heading;
}

static bool find_columns(measured_file *self) {
    for (int k = 0; k < COLUMN_COUNT; k++) {
        self->columns[k] = -1;
        for (int i = 0; i < self->table.column_count; i++) {
            const table_heading heading = join_words(self->table.headings[i]);
            if (!word_is_among(word_of(heading.name), meanings[k].names)) {
                continue;
            }
            const bool converts = *heading.unit != '\0' && meanings[k].kind != QUANTITY_ANY;
            self->units[k] = converts ? unit_find(word_of(heading.unit), meanings[k].kind) : NULL;
            if (self->columns[k] >= 0 || (converts && self->units[k] == NULL)) {
                complain("%s:%d: the column '%s' %s%s", self->path, self->table.header_line,
                         heading.text,
                         self->columns[k] >= 0 ? "is there twice" : "has an unknown unit; use ",
                         self->columns[k] >= 0 ? "" : unit_examples(meanings[k].kind));
                return false;
            }
            self->columns[k] = i;
        }
    }
    const bool complete = self->columns[DELAY] >= 0 && (self->columns[TEMPERATURE] >= 0 ||
                                                        self->columns[INVERSE_TEMPERATURE] >= 0);
    if (!complete) {
        complain("%s:%d: measured delays need the columns temperature (or 1000/T) and "
                 "ignition_delay, as in 'temperature [K],ignition_delay [us]'",
                 self->path, self->table.header_line > 0 ? self->table.header_line : 1);
    }
    return complete;
}

static bool read_row(const measured_file *self, const table_row *row, buffer *points) {
    double values[COLUMN_COUNT];
    if (table_cell(row, self->columns[DELAY]).length == 0) {
        return true;
    }
    for (int k = 0; k < COLUMN_COUNT; k++) {
        values[k] = NAN;
        if (self->columns[k] < 0) {
            continue;
        }
        const word cell = table_cell(row, self->columns[k]);
        if (!table_number(self->table.style, cell, &values[k]) ||
            !((values[k] = unit_convert(self->units[k], values[k])) > 0) || isinf(values[k])) {
            complain("%s:%d: %s is '%.*s', which is not a positive number%s", self->path, row->line,
                     self->table.headings[self->columns[k]].name,
                     cell.length < 40 ? cell.length : 40, cell.text,
                     table_advice(self->table.style, cell));
            return false;
        }
        const char *doubt = self->units[k] == NULL && points->length == 0
                                ? doubt_bare_number(meanings[k].kind, values[k])
                                : NULL;
        doubt = k == DELAY && self->units[k] == NULL && points->length == 0 && values[k] > 10
                    ? "is taken in s; if that is not meant, add the unit us or ms"
                    : doubt;
        if (doubt != NULL) {
            complain("%s:%d: warning: %s %g %s, in brackets after the column's name", self->path,
                     row->line, self->table.headings[self->columns[k]].name, values[k], doubt);
        }
    }
    const sweep_point point = {first_given(values[TEMPERATURE], 1000 / values[INVERSE_TEMPERATURE]),
                               values[PRESSURE],
                               values[PHI],
                               values[DELAY],
                               NAN,
                               false};
    buffer_add_bytes(points, &point, sizeof point);
    return true;
}

bool measured_read(const char *path, buffer *points) {
    arena memory = {0};
    text_file file = {0};
    measured_file self = {.path = path};
    bool fine = text_file_read(&file, path, &memory);
    if (fine) {
        self.table = table_find_header(file.text, NULL, &memory);
        table_cut_rows(&self.table, &memory);
        require_memory(memory.failed ? NULL : &self);
        fine = find_columns(&self);
    } else {
        complain("%s: %s", path, file.fault);
    }
    for (int i = 0; fine && i < self.table.row_count; i++) {
        fine = read_row(&self, &self.table.rows[i], points);
    }
    if (fine && points->length == 0) {
        complain("%s has no measured delay", path);
    }
    arena_free(&memory);
    return fine && points->length > 0;
}
