/* A gas's input: a table of its volume or its pressure against time. */
#include "formats/gas/builder.h"

#include "text/file.h"
#include "text/table.h"
#include "text/units.h"

#include <limits.h>
#include <math.h>

enum { MAX_BAD_ROWS = 10 };

typedef struct history_file {
    report *log;
    source_place place;
    text_table sheet;
} history_file;

typedef struct history_column {
    int index; /* -1 if it is not there */
    const unit_info *unit;
} history_column;

static bool names_time(word heading) {
    return word_is(heading, "t") ||
           (heading.length >= 4 && word_is((word){heading.text, 4}, "time"));
}

static source_place at_line(const history_file *file, int line) {
    return (source_place){file->place.file, line, file->place.order};
}

/* A volume is relative, so its unit does not matter. A column "time" beats a column "T". */
static history_column find_column(const history_file *file, const char *name, const char *letter,
                                  quantity kind) {
    history_column found = {.index = -1};
    for (int i = 0; i < file->sheet.column_count; i++) {
        const word own = word_of(file->sheet.headings[i].name);
        found.index =
            word_is(own, name) || (found.index < 0 && word_is(own, letter)) ? i : found.index;
    }
    if (found.index >= 0 && kind != QUANTITY_VOLUME) {
        const table_heading *heading = &file->sheet.headings[found.index];
        found.unit = unit_find(word_of(heading->unit), kind);
        if (found.unit == NULL && *heading->unit != '\0') {
            report_error(file->log, at_line(file, file->sheet.header_line),
                         "the unit of '%s' is not %s", heading->text, unit_examples(kind));
        }
    }
    return found;
}

static double number_at(const history_file *file, const table_row *row, history_column column) {
    const word cell = table_cell(row, column.index);
    double value = NAN;
    if (table_number(file->sheet.style, cell, &value) && isfinite(value)) {
        return unit_convert(column.unit, value);
    }
    report_error(file->log, at_line(file, row->line), "'%.*s' under '%s' is not a number%s",
                 cell.length, cell.text, file->sheet.headings[column.index].text,
                 table_advice(file->sheet.style, cell));
    return NAN;
}

static time_series read_points(const history_file *file, history_column times,
                               history_column values, arena *memory) {
    report *log = file->log;
    series_point *points = arena_take(memory, file->sheet.row_count, sizeof *points);
    const int errors = log->error_count;
    for (int i = 0;
         points != NULL && i < file->sheet.row_count && log->error_count < errors + MAX_BAD_ROWS;
         i++) {
        const table_row *row = &file->sheet.rows[i];
        points[i].time = number_at(file, row, times);
        points[i].value = number_at(file, row, values);
        if (row->count > file->sheet.column_count) {
            report_error(log, at_line(file, row->line),
                         "this row has more cells than there are headings");
        } else if (i > 0 && points[i].time <= points[i - 1].time) {
            report_error(log, at_line(file, row->line), "the times must rise");
        } else if (points[i].value <= 0) {
            report_error(log, at_line(file, row->line), "'%s' must be above 0",
                         file->sheet.headings[values.index].text);
        }
    }
    if (file->sheet.row_count < 2) {
        report_error(log, at_line(file, file->sheet.header_line),
                     "a history needs two rows or more");
    }
    return (time_series){.points = points, .count = points != NULL ? file->sheet.row_count : 0};
}

static gas_history read_table(const history_file *file, arena *memory) {
    const source_place header = at_line(file, file->sheet.header_line);
    const history_column times = find_column(file, "time", "t", QUANTITY_TIME);
    const history_column volumes = find_column(file, "volume", "V", QUANTITY_VOLUME);
    const history_column pressures = find_column(file, "pressure", "p", QUANTITY_PRESSURE);
    if (times.index < 0 || (volumes.index < 0) == (pressures.index < 0)) {
        report_error(
            file->log, header,
            "the input of a gas needs the headings 'time' and either 'volume' or 'pressure'");
        return (gas_history){0};
    }
    const history_column values = volumes.index >= 0 ? volumes : pressures;
    for (int i = 0; i < file->sheet.column_count; i++) {
        if (i != times.index && i != values.index && *file->sheet.headings[i].text != '\0') {
            report_warning(file->log, header, "nothing uses '%s'", file->sheet.headings[i].text);
        }
    }
    const time_series series = read_points(file, times, values, memory);
    if (pressures.index >= 0 && pressures.unit == NULL && series.count > 0 &&
        series.points[0].value < 1000) {
        report_warning(file->log, header,
                       "the pressure starts at only %g Pa; for another unit write 'pressure [bar]'",
                       series.points[0].value);
    }
    return (gas_history){series, volumes.index >= 0};
}

void builder_read_history(gas_builder *builder) {
    report *log = builder->log;
    const char *const *paths = log->source->inputs;
    if (paths[0] == NULL) {
        return;
    }
    history_file file = {.log = log, .place = {paths[0], 0, INT_MAX}};
    text_file text;
    if (paths[1] != NULL) {
        report_error(log, (source_place){paths[1], 0, INT_MAX}, "a gas follows only one input");
    } else if (!text_file_read(&text, paths[0], &log->scratch)) {
        report_error(log, file.place, "cannot read it: %s", text.fault);
    } else {
        file.sheet = table_find_header(text.text, names_time, &log->scratch);
        table_cut_rows(&file.sheet, &log->scratch);
        builder->gas.history =
            report_out_of_memory(log) ? (gas_history){0} : read_table(&file, builder->memory);
    }
    const time_series *series = &builder->gas.history.series;
    double *settings = log->mechanism->settings;
    if (series->count > 0) {
        settings[SETTING_TSTART] = settings[SETTING_INPUT_START] = series->points[0].time;
        settings[SETTING_TEND] = settings[SETTING_INPUT_END] =
            series->points[series->count - 1].time;
    }
}
