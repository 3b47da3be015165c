/* Configuration files, which Fortran reads field by field, and tables of constraints. */
#include "formats/atchem2/atchem2.h"

#include "core/list.h"
#include "text/table.h"

#include <math.h>
#include <string.h>

atchem2_file atchem2_read_file(const atchem2_model *model, const char *name, bool is_required) {
    kpp_reader *reader = model->reader;
    const char *path = format_text(reader->scratch, "%s/%s", model->configuration, name);
    atchem2_file file = {.place = {path, 0, ++reader->order}};
    text_file source;
    file.exists = text_file_read(&source, path, reader->scratch);
    if (!file.exists) {
        if (is_required || !source.missing) {
            report_error(reader->log, file.place, "cannot read it: %s", source.fault);
        }
        return file;
    }
    source_place place = translation_start_of(reader, path, source.text);
    for (char *at = source.text; *at != '\0'; place = place_at_line(place, place.line + 1)) {
        char *end = at + strcspn(at, "\n");
        char *next = end + (*end != '\0');
        *end = '\0';
        at[strcspn(at, "!#")] = '\0';
        const atchem2_line line = {at, place};
        if (at[strspn(at, " \t,;")] != '\0') {
            list_append(reader->scratch, &file.lines, &file.count, &line, sizeof line);
        }
        at = next;
    }
    return file;
}

word atchem2_next_field(atchem2_line *line) {
    line->at += strspn(line->at, " \t,;\"'");
    return scan_word(&line->at, ",;\"'");
}

double atchem2_next_number(const atchem2_model *model, atchem2_line *line, const char *meaning) {
    report *log = model->reader->log;
    const word field = atchem2_next_field(line);
    double value = NAN;
    if (!word_to_number(field, &value)) {
        report_error(log, line->place, "expected a number for %s, not '%.*s'", meaning,
                     field.length, field.text);
        return NAN;
    }
    if (line->at[0] == ',' && is_digit(line->at[1]) && !memchr(field.text, '.', field.length)) {
        report_error(log, line->place, "%s has a comma, but the decimal mark is a point", meaning);
        line->at = "";
        return NAN;
    }
    return value;
}

void atchem2_expect_end(const atchem2_model *model, atchem2_line *line) {
    const word rest = atchem2_next_field(line);
    if (rest.length > 0) {
        report_habit(model->reader->log, line->place,
                     "'%.*s' and the rest of this line are skipped, as in AtChem2", rest.length,
                     rest.text);
    }
}

static bool read_point(const atchem2_model *model, const text_table *table, const table_row *row,
                       source_place place, series_point *point) {
    for (int i = 0; i < 2; i++) {
        const word cell = table_cell(row, i);
        double *value = i == 0 ? &point->time : &point->value;
        if (!table_number(table->style, cell, value) || !isfinite(*value)) {
            report_error(model->reader->log, place, "expected a %s, not '%.*s'%s",
                         i == 0 ? "time in seconds" : "value after the time", cell.length,
                         cell.text, table_advice(table->style, cell));
            return false;
        }
    }
    if (row->count > 2 && strchr("!#", *row->cells[2].text) == NULL) {
        report_error(model->reader->log, place, "expected a time and a value, and no more");
        return false;
    }
    if (table_is_fill(point->value)) {
        report_error(model->reader->log, place,
                     "%g stands for a missing value: delete the line to bridge the gap",
                     point->value);
        return false;
    }
    return true;
}

/* A heading above the numbers. */
static const char *after_titles(const char *text, int *line) {
    const char *at = text;
    while (scan_peek(&at) != '\0' && !is_digit(at[strspn(at, "\"+-.")])) {
        at += strcspn(at, "\n");
    }
    *line = 1 + count_lines(text, at);
    return at;
}

static void check_span(const atchem2_model *model, const series_point *points, int count,
                       source_place place) {
    const double *parameters = model->parameters;
    const double start = parameters[ATCHEM2_START];
    const double end = start + parameters[ATCHEM2_STEP_COUNT] * parameters[ATCHEM2_STEP];
    if (model->reader->log->error_count == 0 &&
        (points[0].time > start || points[count - 1].time < end)) {
        report_warning(model->reader->log, place,
                       "these values cover %g to %g s, and the model runs from %g to %g s; beyond "
                       "them the nearest value holds",
                       points[0].time, points[count - 1].time, start, end);
    }
}

int atchem2_read_constraint(const atchem2_model *model, const char *kind, word name, double scale,
                            source_place place) {
    kpp_reader *reader = model->reader;
    const char *path = format_text(reader->scratch, "%s/%s/%.*s", model->constraints, kind,
                                   name.length, name.text);
    const char *text = translation_read_file(reader, path, place);
    if (text == NULL) {
        return NODE_ONE;
    }
    const source_place start = translation_start_of(reader, path, text);
    int first_line = 1;
    const char *body = after_titles(text, &first_line);
    text_table table = table_of_rows(body, first_line);
    table_cut_rows(&table, reader->scratch);
    series_point *points = arena_take(reader->scratch, table.row_count, sizeof *points);
    if (table.row_count == 0 || points == NULL) {
        report_error(reader->log, start, "expected lines with a time and a value");
        return NODE_ONE;
    }
    for (int i = 0; i < table.row_count; i++) {
        const source_place row = place_at_line(start, table.rows[i].line);
        if (!read_point(model, &table, &table.rows[i], row, &points[i])) {
            return NODE_ONE;
        }
        if (i > 0 && points[i].time < points[i - 1].time) {
            report_error(reader->log, row, "this time is earlier than the one before");
            return NODE_ONE;
        }
        if (points[i].value < 0 && !word_is(name, "DEC")) {
            report_habit(reader->log, row, "this value is negative; it is used as it is");
        }
        points[i].value *= scale;
    }
    check_span(model, points, table.row_count, start);
    const double method =
        model->parameters[strcmp(kind, "species") == 0 ? ATCHEM2_SPECIES_INTERPOLATION
                                                       : ATCHEM2_CONDITIONS_INTERPOLATION];
    return translation_series(reader, points, table.row_count, method == 1);
}
