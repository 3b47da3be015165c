/* The times of an input's rows: numbers with a unit, or dates. */
#include "formats/kpp/inputs.h"

#include "text/date.h"

#include <string.h>

enum { MAX_BAD_ROWS = 10 };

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

static bool names_date(word heading) {
    const word start = {heading.text, heading.length < 4 ? heading.length : 4};
    return word_is(start, "date") || word_is_among(heading, "timestamp|time_stamp|time_utc|UTC");
}

static bool names_time(word heading) {
    return time_unit(heading).text != NULL || names_date(heading);
}

/* A column "time" beats one of dates, and that a column "T". */
static void find_time_columns(input *file) {
    const text_table *sheet = &file->sheet;
    int best = 0;
    file->time_column = file->date_column = -1;
    for (int i = 0; i < sheet->column_count; i++) {
        const word heading = word_of(sheet->headings[i].text);
        const bool has_days = sheet->row_count > 0 && names_date(heading);
        const int rank = time_unit(heading).text == NULL                              ? 2 * has_days
                         : is_letter(heading.text[1])                                 ? 4
                         : word_equals(heading, word_of("t")) && *heading.text == 'T' ? 1
                                                                                      : 3;
        file->date_column = has_days && file->date_column < 0 ? i : file->date_column;
        file->time_column = rank > best ? i : file->time_column;
        best = rank > best ? rank : best;
    }
    const word first =
        sheet->row_count > 0 && best > 0 ? table_cell(sheet->rows, file->time_column) : word_of("");
    if (first.length < 4 || (first.text[1] != ':' && first.text[2] != ':')) {
        file->date_column = -1;
    }
}

kpp_fault input_bad_cell(const input *file, const table_row *row, int column) {
    const word cell = table_cell(row, column);
    return (kpp_fault){.cause =
                           format_text(file->reader->scratch, "'%.*s' under '%s' is not a number%s",
                                       cell.length, cell.text, file->sheet.headings[column].text,
                                       table_advice(file->sheet.style, cell)),
                       .place = input_place(file, row->line)};
}

static double date_at(const input *file, const table_row *row, date_order order) {
    const word time = table_cell(row, file->time_column);
    if (file->date_column < 0) {
        return date_read(time, order);
    }
    const word day = table_cell(row, file->date_column);
    return date_read(word_of(format_text(file->reader->scratch, "%.*s %.*s", day.length, day.text,
                                         time.length, time.text)),
                     order);
}

/* 01/02/2024 is read only if another row, such as 13/02/2024, tells the order. */
static date_order find_order(const input *file) {
    for (int i = 0;
         i < file->sheet.row_count && isnan(date_at(file, file->sheet.rows, DATE_YEAR_FIRST_ONLY));
         i++) {
        const bool day_first = !isnan(date_at(file, &file->sheet.rows[i], DATE_DAY_FIRST));
        if (day_first == isnan(date_at(file, &file->sheet.rows[i], DATE_MONTH_FIRST))) {
            return day_first ? DATE_DAY_FIRST : DATE_MONTH_FIRST;
        }
    }
    return DATE_YEAR_FIRST_ONLY;
}

/* Without a DATE, t = 0 is the midnight before the first row. The run spans the rows, unless
 * something else sets its times. */
static void read_dates(input *file) {
    kpp_reader *reader = file->reader;
    const date_order order = find_order(file);
    const double first = date_at(file, file->sheet.rows, order);
    kpp_definition *date = kpp_find_definition(reader, word_of("DATE"));
    if (date != NULL) {
        date->used = true;
    } else if (!isnan(first)) {
        reader->has_date = true;
        reader->date = 86400 * floor(first / 86400);
        kpp_assume(reader, word_of("DATE"),
                   format_text(reader->scratch, "%.0f", reader->date / 86400));
    }
    if (!reader->has_date && date != NULL) {
        report_error(reader->log, date->formula.place,
                     "%s has dates, so DATE must be one, as in 2024-06-21", file->place.file);
    }
    for (int i = 0; i < file->sheet.row_count; i++) {
        file->times[i] = date_at(file, &file->sheet.rows[i], order) - reader->date;
    }
    double *settings = reader->mechanism->settings;
    settings[SETTING_TSTART] = fmax(settings[SETTING_TSTART], file->times[0]);
    settings[SETTING_TEND] = fmin(settings[SETTING_TEND], file->times[file->sheet.row_count - 1]);
}

static const char *bad_date(const input *file, const table_row *row) {
    const word cell = table_cell(
        row, file->date_column >= 0 &&
                     isnan(date_read(table_cell(row, file->date_column), DATE_YEAR_FIRST_ONLY))
                 ? file->date_column
                 : file->time_column);
    const bool is_ambiguous =
        !isnan(date_at(file, row, DATE_DAY_FIRST) + date_at(file, row, DATE_MONTH_FIRST));
    return format_text(
        file->reader->scratch, "'%.*s' %s; write it as 2024-06-21 12:00", cell.length, cell.text,
        is_ambiguous ? "may have the day or the month first" : "is no date and time");
}

static void check_times(const input *file, bool are_dates) {
    report *log = file->reader->log;
    int named = file->sheet.column_count;
    while (*file->sheet.headings[named - 1].text == '\0') {
        named--;
    }
    for (int i = 0, bad_rows = 0; i < file->sheet.row_count && bad_rows < MAX_BAD_ROWS; i++) {
        const table_row *row = &file->sheet.rows[i];
        const char *fault = NULL;
        if (!isfinite(file->times[i])) {
            fault = are_dates ? bad_date(file, row)
                              : input_bad_cell(file, row, file->time_column).cause;
        } else if (row->count > named) {
            fault = "this row has more cells than the header";
        } else if (i > 0 && file->times[i] < file->times[i - 1]) {
            fault = "this time is earlier than the one before";
        } else if (i > 1 && file->times[i] == file->times[i - 2]) {
            fault = "this time is given three times; twice is a jump";
        }
        if (fault != NULL) {
            report_error(log, input_place(file, row->line), "%s", fault);
            bad_rows++;
        }
    }
}

static void read_times(input *file) {
    const text_table *sheet = &file->sheet;
    const table_heading heading = sheet->headings[file->time_column];
    const word name =
        *heading.unit != '\0' ? word_of(heading.unit) : time_unit(word_of(heading.text));
    const unit_info *unit = name.length > 0 ? unit_find(name, QUANTITY_TIME) : NULL;
    const bool are_dates =
        sheet->row_count > 0 && (time_unit(word_of(heading.text)).text == NULL ||
                                 !isnan(fmax(date_at(file, sheet->rows, DATE_DAY_FIRST),
                                             date_at(file, sheet->rows, DATE_MONTH_FIRST))));
    if (name.length > 0 &&
        (are_dates ? !word_is_among(name, "UTC|GMT|Z|-") : unit == NULL && !word_is(name, "-"))) {
        report_error(file->reader->log, input_place(file, sheet->header_line),
                     "the unit of '%s' is not %s", heading.text,
                     are_dates ? "UTC; give another zone with each time, as in 12:00+02:00"
                               : unit_examples(QUANTITY_TIME));
        return;
    }
    if (are_dates) {
        read_dates(file);
    }
    for (int i = 0; !are_dates && i < sheet->row_count; i++) {
        file->times[i] = unit_convert(unit, input_number(file, &sheet->rows[i], file->time_column));
    }
    check_times(file, are_dates);
}

bool input_open(input *file, const char *text) {
    kpp_reader *reader = file->reader;
    file->sheet = table_find_header(text, names_time, reader->scratch);
    table_cut_rows(&file->sheet, reader->scratch);
    find_time_columns(file);
    file->times = arena_take(reader->scratch, file->sheet.row_count, sizeof *file->times);
    if (file->time_column < 0 || kpp_out_of_memory(reader)) {
        report_error(reader->log, file->place,
                     "no row has the headings: 'time', and a name for each other column");
        return false;
    }
    read_times(file);
    return true;
}
