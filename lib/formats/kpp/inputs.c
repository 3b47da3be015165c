/* The source's inputs: a column of times, and a column for each name. */
#include "formats/kpp/definitions.h"

#include "core/list.h"
#include "text/table.h"
#include "text/units.h"

#include <math.h>
#include <string.h>

enum { MAX_BAD_ROWS = 10, MAX_ODD_VALUES = 2 };

typedef struct input {
    kpp_reader *reader;
    source_place place;
    text_table sheet;
    int time_column;
    double *times;
} input;

static source_place at_line(const input *file, int line) {
    return (source_place){file->place.file, line, file->place.order};
}

/* The unit in a heading such as "time (h)", "time/h" or "t_h", with a NULL text if that is no time.
 */
static word time_unit(word heading) {
    int length = 0;
    while (length < heading.length && strchr(" \t([/_", heading.text[length]) == NULL) {
        length++;
    }
    const int next = length < heading.length ? heading.text[length] : '\0';
    const int start = length + (next == '/' || next == '_');
    const word unit = word_unbracketed((word){heading.text + start, heading.length - start});
    const bool is_time =
        unit.length == 0 || unit_find(unit, QUANTITY_TIME) != NULL || (length > 1 && next != '_');
    return is_time && word_is_among((word){heading.text, length}, "time|t") ? unit : (word){0};
}

static bool names_time(word heading) {
    return time_unit(heading).text != NULL;
}

/* A column "time" beats a column "T". */
static int find_time_column(const text_table *sheet) {
    int found = -1;
    for (int i = sheet->column_count - 1; i >= 0; i--) {
        const char *text = sheet->headings[i].text;
        if (names_time(word_of(text)) &&
            (found < 0 || is_letter(text[1]) || sheet->headings[found].text[1] == '\0')) {
            found = i;
        }
    }
    return found;
}

/* NAN unless the cell is a finite number. */
static double number_at(const input *file, const table_row *row, int column) {
    double value = NAN;
    return table_number(file->sheet.style, table_cell(row, column), &value) && isfinite(value)
               ? value
               : NAN;
}

static kpp_fault bad_cell(const input *file, const table_row *row, int column) {
    const word cell = table_cell(row, column);
    return (kpp_fault){.cause =
                           format_text(file->reader->scratch, "'%.*s' under '%s' is not a number%s",
                                       cell.length, cell.text, file->sheet.headings[column].text,
                                       table_advice(file->sheet.style, cell)),
                       .place = at_line(file, row->line)};
}

static void read_times(input *file) {
    report *log = file->reader->log;
    const table_heading heading = file->sheet.headings[file->time_column];
    const word name =
        *heading.unit != '\0' ? word_of(heading.unit) : time_unit(word_of(heading.text));
    const unit_info *unit = unit_find(name, QUANTITY_TIME);
    if (unit == NULL && name.length > 0) {
        report_error(log, at_line(file, file->sheet.header_line), "the unit of '%s' is not %s",
                     heading.text, unit_examples(QUANTITY_TIME));
        return;
    }
    int named = file->sheet.column_count;
    while (*file->sheet.headings[named - 1].text == '\0') {
        named--;
    }
    for (int i = 0, bad_rows = 0; i < file->sheet.row_count && bad_rows < MAX_BAD_ROWS; i++) {
        const table_row *row = &file->sheet.rows[i];
        const char *fault = NULL;
        file->times[i] = unit_convert(unit, number_at(file, row, file->time_column));
        if (!isfinite(file->times[i])) {
            fault = bad_cell(file, row, file->time_column).cause;
        } else if (row->count > named) {
            fault = "this row has more cells than the header";
        } else if (i > 0 && file->times[i] < file->times[i - 1]) {
            fault = "this time is earlier than the one before";
        } else if (i > 1 && file->times[i] == file->times[i - 2]) {
            fault = "this time is given three times; twice is a jump";
        }
        if (fault != NULL) {
            report_error(log, at_line(file, row->line), "%s", fault);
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

static void warn_of_value(const input *file, source_place place, const char *name, double value,
                          int earlier, const char *remark) {
    report *log = file->reader->log;
    if (earlier < MAX_ODD_VALUES || log->source->thorough) {
        const bool is_last = earlier + 1 == MAX_ODD_VALUES && !log->source->thorough;
        report_warning(log, place, "'%s' is %g here, %s%s", name, value, remark,
                       is_last ? " (only `decader check` lists any more in this column)" : "");
    }
}

static time_series read_series(const input *file, int column, kpp_fault *defect) {
    series_point *points =
        arena_take(file->reader->graph->memory, file->sheet.row_count, sizeof *points);
    time_series series = {.points = points, .low = INFINITY, .high = -INFINITY};
    const char *name = file->sheet.headings[column].name;
    const bool is_amount = kpp_is_chemical(file->reader, word_of(name)) ||
                           word_is_among(word_of(name), "M|H2O|O2|N2|RH");
    bool has_gap = false;
    int fills = 0;
    int negatives = 0;
    for (int i = 0; points != NULL && i < file->sheet.row_count; i++) {
        const table_row *row = &file->sheet.rows[i];
        const source_place place = at_line(file, row->line);
        const word cell = table_cell(row, column);
        const double value = number_at(file, row, column);
        if (table_is_fill(value)) {
            warn_of_value(file, place, name, value, fills++,
                          "which is taken for a fill value and bridged as a gap");
        } else if (!isnan(value)) {
            add_point(&series, points, (series_point){file->times[i], value});
            if (value < 0 && is_amount) {
                warn_of_value(file, place, name, value, negatives++,
                              "which is negative; it is used as it is");
            }
        } else if (cell.length > 0 && !word_is_among(cell, "NaN|NA|N/A|#N/A")) {
            *defect = bad_cell(file, row, column);
            break;
        } else if (!has_gap) {
            has_gap = true;
            report_warning(file->reader->log, place,
                           "'%s' has no value here; such gaps are bridged by straight lines", name);
        }
    }
    return series;
}

static bool is_empty(const input *file, int column) {
    for (int i = 0; i < file->sheet.row_count; i++) {
        if (table_cell(&file->sheet.rows[i], column).length > 0) {
            return false;
        }
    }
    return true;
}

/* Empty if the heading is no name. */
static word read_heading(const input *file, table_heading heading) {
    kpp_reader *reader = file->reader;
    const source_place place = at_line(file, file->sheet.header_line);
    const char *at = heading.name;
    const word name = kpp_scan_defined_name(reader, &at);
    if (name.length == 0 || *at != '\0') {
        report_warning(reader->log, place, "the column '%s' is skipped: that is no name",
                       heading.text);
        return (word){0};
    }
    if (*heading.unit != '\0' && !word_is(word_of(heading.unit), "K")) {
        report_warning(reader->log, place,
                       "the values of '%.*s' are taken as they are: '%s' is not converted",
                       name.length, name.text, heading.unit);
    }
    return name;
}

/* A column of notes or dates is no error unless a rate needs it. */
static void read_column(const input *file, int column) {
    kpp_reader *reader = file->reader;
    expression_graph *graph = reader->graph;
    const table_heading heading = file->sheet.headings[column];
    const bool astray = *heading.text == '\0' && (column == 0 || is_empty(file, column));
    const word name = astray ? (word){0} : read_heading(file, heading);
    if (name.length == 0) {
        return;
    }
    const source_place place = at_line(file, file->sheet.header_line);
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
    file.sheet = table_find_header(text, names_time, reader->scratch);
    table_cut_rows(&file.sheet, reader->scratch);
    file.time_column = find_time_column(&file.sheet);
    file.times = arena_take(reader->scratch, file.sheet.row_count, sizeof *file.times);
    if (file.time_column < 0 || kpp_out_of_memory(reader)) {
        report_error(reader->log, file.place,
                     "no row has the headings: 'time', and a name for each other column");
        return;
    }
    read_times(&file);
    for (int i = 0; i < file.sheet.column_count && !kpp_out_of_memory(reader); i++) {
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
