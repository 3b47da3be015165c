/* The source's inputs: a column of times, and a column for each name. */
#include "formats/kpp/inputs.h"

#include "core/list.h"

enum { MAX_ODD_VALUES = 2 };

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

static time_series read_series(const input *file, int column, word defined, const unit_info *unit,
                               kpp_fault *defect) {
    series_point *points =
        arena_take(file->reader->graph->memory, file->sheet.row_count, sizeof *points);
    time_series series = {.points = points, .low = INFINITY, .high = -INFINITY};
    const char *name = file->sheet.headings[column].name;
    const bool is_amount = kpp_is_chemical(file->reader, defined) ||
                           (kpp_quantity_of(file->reader, defined) == QUANTITY_NUMBER_DENSITY ||
                            word_is_among(defined, "RH|PRESSURE"));
    bool has_gap = false;
    int fills = 0;
    int negatives = 0;
    for (int i = 0; points != NULL && i < file->sheet.row_count; i++) {
        const table_row *row = &file->sheet.rows[i];
        const source_place place = input_place(file, row->line);
        const word cell = table_cell(row, column);
        const double value = input_number(file, row, column);
        if (table_is_fill(value)) {
            warn_of_value(file, place, name, value, fills++,
                          "which is taken for a fill value and bridged as a gap");
        } else if (!isnan(value)) {
            add_point(&series, points,
                      (series_point){file->times[i], kpp_convert(defined, unit, value)});
            if (value < 0 && is_amount) {
                warn_of_value(file, place, name, value, negatives++,
                              "which is negative; it is used as it is");
            }
        } else if (cell.length > 0 && !word_is_among(cell, "NaN|NA|N/A|#N/A")) {
            *defect = input_bad_cell(file, row, column);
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
    const source_place place = input_place(file, file->sheet.header_line);
    const char *at = heading.name;
    const word name = kpp_scan_defined_name(reader, &at);
    if (name.length == 0 || *at != '\0') {
        report_warning(reader->log, place, "the column '%s' is skipped: that is no name",
                       heading.text);
        return (word){0};
    }
    return name;
}

/* Only a name whose own unit is known can be converted to it. */
static const unit_info *find_unit(const input *file, word name, const char *written) {
    kpp_reader *reader = file->reader;
    const source_place place = input_place(file, file->sheet.header_line);
    const quantity kind = kpp_quantity_of(reader, name);
    const unit_info *unit = kind != QUANTITY_ANY ? kpp_find_unit(word_of(written), kind) : NULL;
    if (*written == '\0' || word_is(word_of(written), "-")) {
        return NULL;
    }
    const unit_info *other = unit_find(word_of(written), QUANTITY_ANY);
    if (unit == NULL && (other == NULL || kind != QUANTITY_ANY ||
                         other->kind == QUANTITY_MIXING_RATIO || unit_convert(other, 1) != 1)) {
        report_warning(reader->log, place,
                       "the values of '%.*s' are taken as they are: '%s' is not converted",
                       name.length, name.text, written);
    }
    return unit;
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
    const source_place place = input_place(file, file->sheet.header_line);
    kpp_definition definition = {.name = name, .origin = ORIGIN_INPUT, .formula = {.place = place}};
    const unit_info *unit = find_unit(file, name, heading.unit);
    definition.has_unit = unit != NULL;
    definition.is_mixing_ratio = unit != NULL && unit->kind == QUANTITY_MIXING_RATIO;
    const time_series series = read_series(file, column, name, unit, &definition.defect);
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
    if (text == NULL || !input_open(&file, text)) {
        return;
    }
    for (int i = 0; i < file.sheet.column_count && !kpp_out_of_memory(reader); i++) {
        if (i != file.time_column && i != file.date_column) {
            read_column(&file, i);
        }
    }
}

void kpp_find_input_span(kpp_reader *reader) {
    const expression_graph *graph = reader->graph;
    double *settings = reader->mechanism->settings;
    for (int i = 0; i < graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i]];
        if (node->op == OP_SERIES && node->index < reader->input_series_count) {
            const time_series *series = &graph->series[node->index];
            settings[SETTING_INPUT_START] =
                fmax(settings[SETTING_INPUT_START], series->points[0].time);
            settings[SETTING_INPUT_END] =
                fmin(settings[SETTING_INPUT_END], series->points[series->count - 1].time);
        }
    }
}
