/* The source's inputs: a column of times, and a column for each name. */
#include "formats/kpp/definitions.h"

#include "core/list.h"
#include "formats/table.h"

#include <math.h>
#include <string.h>

enum { MAX_BAD_ROWS = 10 };

typedef struct input {
    kpp_reader *reader;
    source_place place;
    table sheet;
    const table_row *header;
    int time_column;
    const table_row *rows;
    int row_count;
    double *times;
} input;

static source_place place_of(const input *file, const table_row *row) {
    return (source_place){file->place.file, row->line, file->place.order};
}

/* What follows the name in a heading such as "time (h)", "time/h" or "TEMP [K]". */
static word unit_of(const char *at) {
    at += strspn(at, " \t([/_");
    return (word){at, (int)strcspn(at, ")]")};
}

/* The seconds in a unit of this column: 0 if it is no time, NAN if the unit is unknown. */
static double time_unit(const input *file, word heading) {
    const char *text = format_text(file->reader->scratch, "%.*s", heading.length, heading.text);
    const word name = {text, (int)strcspn(text, " \t([/_")};
    const word unit = unit_of(text + name.length);
    static const struct {
        const char *names;
        double seconds;
    } units[] = {{"s|sec|secs|second|seconds", 1},
                 {"min|mins|minute|minutes", 60},
                 {"h|hr|hrs|hour|hours", 3600},
                 {"d|day|days", 86400}};
    if (!word_is_among(name, "time|t")) {
        return 0;
    }
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        if (unit.length == 0 || word_is_among(unit, units[i].names)) {
            return units[i].seconds;
        }
    }
    return name.length > 1 && text[name.length] != '_' ? NAN : 0;
}

/* Titles may stand above the header. A column "time" beats a column "T". */
static bool find_header(input *file) {
    for (int i = 0; i < file->sheet.count && file->header == NULL; i++) {
        const table_row *row = &file->sheet.rows[i];
        for (int j = row->count - 1; j >= 0 && row->count > 1; j--) {
            const bool in_full = row->cells[j].length > 1 && is_letter(row->cells[j].text[1]);
            if (time_unit(file, row->cells[j]) != 0 &&
                (in_full || file->header == NULL || row->cells[file->time_column].length == 1)) {
                file->header = row;
                file->time_column = j;
            }
        }
        file->rows = row + 1;
        file->row_count = file->sheet.count - i - 1;
    }
    return file->header != NULL;
}

static kpp_fault bad_cell(const input *file, const table_row *row, int column) {
    const word cell = table_cell(row, column);
    const word heading = table_cell(file->header, column);
    return (kpp_fault){.cause = format_text(file->reader->scratch,
                                            "'%.*s' under '%.*s' is not a number%s", cell.length,
                                            cell.text, heading.length, heading.text,
                                            table_advice(&file->sheet, cell)),
                       .place = place_of(file, row)};
}

static void read_times(input *file, double unit) {
    report *log = file->reader->log;
    int bad_rows = 0;
    for (int i = 0; i < file->row_count && bad_rows < MAX_BAD_ROWS; i++) {
        const table_row *row = &file->rows[i];
        const char *fault = NULL;
        file->times[i] = unit * table_number(&file->sheet, table_cell(row, file->time_column));
        if (!isfinite(file->times[i])) {
            fault = bad_cell(file, row, file->time_column).cause;
        } else if (row->count > file->header->count) {
            fault = "this row has more cells than the header";
        } else if (i > 0 && file->times[i] < file->times[i - 1]) {
            fault = "this time is earlier than the one before";
        } else if (i > 1 && file->times[i] == file->times[i - 2]) {
            fault = "this time is given three times; twice is a jump";
        }
        if (fault != NULL) {
            report_error(log, place_of(file, row), "%s", fault);
            bad_rows++;
        }
    }
}

/* The middle of three equal values is no corner. */
static void add_point(time_series *series, series_point *points, series_point point) {
    const int last = series->count - 1;
    const bool level =
        last > 0 && points[last].value == point.value && points[last - 1].value == point.value;
    series->count += !level;
    points[series->count - 1] = point;
    series->low = fmin(series->low, point.value);
    series->high = fmax(series->high, point.value);
}

static time_series read_series(const input *file, int column, kpp_fault *defect) {
    const word heading = file->header->cells[column];
    series_point *points = arena_take(file->reader->graph->memory, file->row_count, sizeof *points);
    time_series series = {.points = points, .low = INFINITY, .high = -INFINITY};
    bool has_gap = false;
    for (int i = 0; points != NULL && i < file->row_count; i++) {
        const word cell = table_cell(&file->rows[i], column);
        const double value = table_number(&file->sheet, cell);
        if (!isnan(value)) {
            add_point(&series, points, (series_point){file->times[i], value});
        } else if (cell.length > 0 && !word_is_among(cell, "NaN|NA|N/A|#N/A")) {
            *defect = bad_cell(file, &file->rows[i], column);
            break;
        } else if (!has_gap) {
            has_gap = true;
            report_warning(file->reader->log, place_of(file, &file->rows[i]),
                           "'%.*s' has no value here; such gaps are bridged by straight lines",
                           heading.length, heading.text);
        }
    }
    return series;
}

static bool is_empty(const input *file, int column) {
    for (int i = 0; i < file->row_count; i++) {
        if (table_cell(&file->rows[i], column).length > 0) {
            return false;
        }
    }
    return true;
}

/* Empty if the heading is no name. A unit is set off by a blank. */
static word read_heading(const input *file, word heading) {
    kpp_reader *reader = file->reader;
    const char *at = format_text(reader->scratch, "%.*s", heading.length, heading.text);
    const char *blank = find_outside_brackets(at, " ");
    const word unit = unit_of(blank);
    at = format_text(reader->scratch, "%.*s", (int)(blank - at), at);
    const word name = kpp_scan_defined_name(reader, &at);
    if (name.length == 0 || *at != '\0') {
        report_warning(reader->log, place_of(file, file->header),
                       "the column '%.*s' is skipped: that is no name", heading.length,
                       heading.text);
        return (word){0};
    }
    if (unit.length > 0 && !word_is(unit, "K")) {
        report_warning(reader->log, place_of(file, file->header),
                       "the values of '%.*s' are taken as they are: '%.*s' is not converted",
                       name.length, name.text, unit.length, unit.text);
    }
    return name;
}

/* A column of notes or dates is no error unless a rate needs it. */
static void read_column(const input *file, int column) {
    kpp_reader *reader = file->reader;
    expression_graph *graph = reader->graph;
    const word heading = file->header->cells[column];
    const bool astray = heading.length == 0 && (column == 0 || is_empty(file, column));
    const word name = astray ? (word){0} : read_heading(file, heading);
    if (name.length == 0) {
        return;
    }
    const source_place place = place_of(file, file->header);
    kpp_definition definition = {.name = name, .origin = ORIGIN_INPUT, .formula = {.place = place}};
    const time_series series = read_series(file, column, &definition.defect);
    if (series.count == 0 && definition.defect.cause == NULL) {
        definition.defect = (kpp_fault){
            .cause = format_text(reader->scratch, "'%.*s' has no values", name.length, name.text),
            .place = place};
    }
    if (definition.defect.cause == NULL &&
        list_append(graph->memory, &graph->series, &graph->series_count, &series, sizeof series)) {
        definition.node = expression_leaf(graph, OP_SERIES, graph->series_count - 1);
    }
    if (!kpp_out_of_memory(reader)) {
        kpp_define(reader, definition);
    }
}

void kpp_read_input(kpp_reader *reader, const char *path) {
    input file = {.reader = reader, .place = {path, 0, ++reader->order}};
    const char *text = kpp_read_text(reader, file.place);
    if (text == NULL) {
        return;
    }
    file.sheet = table_cut(text, 1, reader->scratch);
    if (!find_header(&file)) {
        report_error(reader->log, file.place,
                     "no row has the headings: 'time', and a name for each other column");
        return;
    }
    const word heading = file.header->cells[file.time_column];
    const double unit = time_unit(&file, heading);
    file.times = arena_take(reader->scratch, file.row_count, sizeof *file.times);
    if (file.times == NULL) {
        return;
    }
    if (isnan(unit)) {
        report_error(reader->log, place_of(&file, file.header),
                     "the unit of '%.*s' is not s, min, h or d", heading.length, heading.text);
    } else {
        read_times(&file, unit);
    }
    for (int i = 0; i < file.header->count && !kpp_out_of_memory(reader); i++) {
        if (i != file.time_column) {
            read_column(&file, i);
        }
    }
}

void kpp_find_input_span(kpp_reader *reader) {
    const expression_graph *graph = reader->graph;
    double *settings = reader->mechanism->settings;
    for (int i = 0; i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        if (node->op == OP_SERIES) {
            const time_series *series = &graph->series[node->index];
            settings[SETTING_INPUT_START] =
                fmax(settings[SETTING_INPUT_START], series->points[0].time);
            settings[SETTING_INPUT_END] =
                fmin(settings[SETTING_INPUT_END], series->points[series->count - 1].time);
        }
    }
}
