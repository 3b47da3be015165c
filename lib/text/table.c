#include "text/table.h"

#include "text/format.h"
#include "text/number.h"
#include "text/scan.h"
#include "text/units.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400, MAX_TITLES = 100 };

static const char *next_line(const char *at) {
    at += strcspn(at, "\n");
    return at + (*at != '\0');
}

static const char *skip_padding(const char *at, char separator) {
    while (*at == ' ' || (*at == '\t' && separator != '\t')) {
        at++;
    }
    return at;
}

/* Where blanks separate, a unit in brackets stays with the name before it. */
const char *table_next_cell(const char *at, char separator, word *cell) {
    const char *start = at = skip_padding(at, separator);
    const char *closing = NULL;
    for (bool quoted = false; *at != '\n'; at++) {
        if (*at == '"' && *start == '"') {
            quoted = !quoted;
            closing = quoted ? NULL : at;
        } else if (!quoted && (*at == separator || (separator == ' ' && *at == '\t'))) {
            const char next = *skip_padding(at, separator);
            if (separator != ' ' || (next != '[' && next != '(' && next != '\n')) {
                break;
            }
        }
    }
    *cell = word_trimmed((word){start, (int)(at - start)});
    if (closing != NULL && closing == start + cell->length - 1) {
        *cell = word_trimmed((word){start + 1, cell->length - 2});
    }
    return at;
}

/* A spreadsheet's #N/A or #DIV/0! is a cell, though a bad one. */
static bool is_comment(const char *line) {
    line += strspn(line, " \t");
    line += *line == '"';
    return (*line == '#' || *line == '!') &&
           !word_is_among((word){line, (int)strcspn(line, ",;|\"\t \n")},
                          "#N/A|#DIV/0!|#VALUE!|#REF!|#NUM!|#NAME?|#NULL!");
}

bool table_is_row(const char *line, char separator) {
    const char *at = line;
    while (*at == separator || *at == '"' || *at == ' ' || *at == '\t') {
        at++;
    }
    return *at != '\n' && (is_digit(*at) || !is_comment(line));
}

static bool has(word cell, char symbol) {
    return memchr(cell.text, symbol, cell.length) != NULL;
}

/* As in 1,234 or 12.345. */
static bool may_group_thousands(word cell, char mark) {
    const int sign = cell.length > 0 && (*cell.text == '-' || *cell.text == '+');
    const int at = cell.length - 4;
    return at > sign && at <= sign + 3 && cell.text[at] == mark && cell.text[sign] != '0' &&
           is_digit(cell.text[at + 1]) && is_digit(cell.text[at + 2]);
}

/* With either decimal mark. Fortran leaves out the E of an exponent with three digits. */
static bool read_any_number(word cell, double *value) {
    char text[LONGEST_NUMBER + 1];
    if (cell.length > LONGEST_NUMBER || has(cell, '\0')) {
        return false;
    }
    memcpy(text, cell.text, cell.length);
    text[cell.length] = '\0';
    char *comma = strchr(text, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    const char *end = number_read(text, value);
    if (end != NULL) {
        return *end == '\0' || ((*end == '-' || *end == '+') && strlen(end) == 4 &&
                                word_to_number(word_of(text), value));
    }
    const word name = word_of(text + (*text == '-' || *text == '+'));
    *value = word_is(name, "nan") ? NAN : *text == '-' ? -INFINITY : INFINITY;
    return word_is_among(name, "nan|inf|infinity");
}

bool table_number(table_style style, word cell, double *value) {
    const bool takes_comma = style.decimal_comma && !style.decimal_point;
    return (takes_comma || !may_group_thousands(cell, ',')) &&
           !(style.decimal_comma && may_group_thousands(cell, '.')) && read_any_number(cell, value);
}

bool table_is_fill(double value) {
    if (value > -999 || value <= -1e30) {
        return value <= -1e30 || fabs(value / 9.96921e36 - 1) < 1e-3;
    }
    const number_text number = format_number(-value);
    const char repeated[] = {*number.text, '.', '\0'};
    return *number.text >= '7' && number.text[strspn(number.text, repeated)] == '\0';
}

const char *table_advice(table_style style, word cell) {
    if (style.decimal_comma && has(cell, '.')) {
        return "; other cells have a decimal comma, so it may have no point";
    }
    return has(cell, ',') ? "; write it with a decimal point and no comma" : "";
}

table_style table_note_marks(table_style style, word row) {
    const bool has_marks = has(row, style.separator == ',' ? '"' : ',') ||
                           (style.separator == ';' && !style.decimal_point);
    const char *end = row.text + row.length;
    word cell;
    double value = 0;
    for (const char *at = row.text; has_marks && at < end; at++) {
        at = table_next_cell(at, style.separator, &cell);
        const char mark = has(cell, ',') ? ',' : '.';
        bool *seen = mark == ',' ? &style.decimal_comma : &style.decimal_point;
        *seen = *seen ||
                (has(cell, mark) &&
                 ((mark == ',' && style.separator == ';') || !may_group_thousands(cell, mark)) &&
                 read_any_number(cell, &value));
    }
    return style;
}

typedef struct row_survey {
    int cells;
    int filled; /* up to the last that is not empty */
    int names;  /* cells that are neither empty nor a number */
    int numbers;
    int units;
    int dashes; /* for no unit */
    bool fits;
} row_survey;

static row_survey survey(const char *line, char separator, bool (*fits)(word heading)) {
    row_survey found = {0};
    word cell;
    double value = 0;
    for (bool more = *line != '\0'; more; more = *line++ != '\n') {
        line = table_next_cell(line, separator, &cell);
        found.cells++;
        found.filled = cell.length > 0 ? found.cells : found.filled;
        if (read_any_number(cell, &value) && !is_letter(*cell.text)) {
            found.numbers++;
        } else if (cell.length > 0) {
            found.names++;
            found.dashes += word_is(cell, "-");
            found.units += *cell.text == '[' || *cell.text == '(' ||
                           (*cell.text != '-' && unit_find(cell, QUANTITY_ANY) != NULL);
            found.fits |= fits != NULL && fits(cell);
        }
    }
    return found;
}

/* A tab beside another separator, or at the end of the line, only pads. */
static bool separates(const char *line, char separator) {
    bool quoted = false;
    for (const char *at = line = skip_padding(line, separator); *at != '\0' && *at != '\n'; at++) {
        quoted ^= *at == '"';
        if (!quoted && *at == separator &&
            (!is_blank(*at) || (at > line && strchr(",;|\t", at[-1]) == NULL &&
                                strchr(",;|\n([", at[strspn(at, " \t")]) == NULL))) {
            return true;
        }
    }
    return false;
}

static const char *first_row(const char *line, char separator) {
    while (*line != '\0' && !table_is_row(line, separator)) {
        line = next_line(line);
    }
    return line;
}

/* The first that this line and the next both have; a comma may be a decimal mark, so it is late. */
static char find_separator(const char *line) {
    char own = ',';
    for (const char *each = "\t;|, "; *each != '\0'; each++) {
        if (separates(line, *each) && separates(first_row(next_line(line), *each), *each)) {
            return *each;
        }
        if (own == ',' && *each != ' ' && separates(line, *each) && !separates(line, ',')) {
            own = *each;
        }
    }
    return own;
}

text_table table_of_rows(const char *text, int line) {
    return (text_table){
        .style.separator = find_separator(first_row(text, ',')), .body = text, .body_line = line};
}

/* A unit stands in square brackets, or after a blank: CH2(S) and J[4] are names. */
static table_heading read_heading(word cell, word unit, arena *memory) {
    char *text = arena_take(memory, (size_t)cell.length + 1, 1);
    if (text == NULL) {
        return (table_heading){"", "", ""};
    }
    for (int i = 0, length = 0; i < cell.length; i++) {
        text[length++] = cell.text[i];
        i += cell.text[i] == '"' && cell.text[i + 1] == '"';
    }
    const char *end = find_outside_brackets(text, " [");
    const word rest = word_unbracketed(word_of(end));
    if (end == text || (*end == '[' && is_digit(end[1]) && unit_find(rest, QUANTITY_ANY) == NULL)) {
        end = text + strlen(text);
    }
    unit = *end != '\0' ? rest : word_unbracketed(unit);
    return (table_heading){text, format_text(memory, "%.*s", (int)(end - text), text),
                           format_text(memory, "%.*s", unit.length, unit.text)};
}

static void read_header(text_table *table, const char *line, arena *memory) {
    const char separator = table->style.separator = find_separator(line);
    const char *below = first_row(next_line(line), separator);
    const row_survey second = survey(below, separator, NULL);
    const bool has_units =
        second.numbers == 0 &&
        (second.units > 0 || (second.dashes > 0 && second.dashes == second.names));
    const int count = survey(line, separator, NULL).cells;
    table->body = next_line(has_units ? below : line);
    table->body_line = table->header_line + count_lines(line, table->body);
    table->headings = arena_take(memory, count, sizeof *table->headings);
    table->column_count = table->headings != NULL ? count : 0;
    for (int i = 0; i < table->column_count; i++) {
        word cell;
        word unit = {"", 0};
        line = table_next_cell(line, separator, &cell) + 1;
        below =
            has_units && i < second.cells ? table_next_cell(below, separator, &unit) + 1 : below;
        table->headings[i] = read_heading(cell, unit, memory);
    }
    for (line = table->body; *line != '\0'; line = next_line(line)) {
        if (table_is_row(line, separator)) {
            table->style =
                table_note_marks(table->style, (word){line, (int)(next_line(line) - line)});
        }
    }
}

text_table table_find_header(const char *text, bool (*fits)(word heading), arena *memory) {
    const char *header = NULL;
    const char *comment = NULL;
    int widest = 0;
    int titles = 0;
    for (const char *line = text; *line != '\0' && titles < MAX_TITLES; line = next_line(line)) {
        const char separator = find_separator(is_comment(line) ? "" : line);
        if (!table_is_row(line, separator) || strncmp(line + (*line == '"'), "sep=", 4) == 0) {
            comment = *line == '#' && titles == 0 ? line + 1 : comment;
            continue;
        }
        const row_survey row = survey(line, separator, fits);
        const bool is_data = row.numbers > row.names;
        if (titles++ == 0 && is_data) {
            const bool serves =
                comment != NULL && (fits == NULL || survey(comment, separator, fits).fits);
            header = serves ? comment : fits == NULL ? line : NULL;
        }
        if (fits != NULL
                ? row.fits && row.filled > 1
                : !is_data && (header == NULL || (row.numbers == 0 && row.names > widest &&
                                                  (row.units + row.dashes == 0 || widest <= 1)))) {
            header = line;
            widest = row.numbers == 0 ? row.names : 0;
        }
        if (header != NULL && (is_data || fits != NULL)) {
            break;
        }
    }
    text_table table = {.style.separator = ',', .body = ""};
    if (header != NULL) {
        table.header_line = 1 + count_lines(text, header);
        read_header(&table, header, memory);
    }
    return table;
}

void table_cut_rows(text_table *table, arena *memory) {
    const char separator = table->style.separator;
    const char *line = table->body;
    table->rows = arena_take(memory, count_lines(line, line + strlen(line)), sizeof *table->rows);
    for (int number = table->body_line; *line != '\0' && !memory->failed; number++) {
        const word text = {line, (int)(next_line(line) - line)};
        const int count = table_is_row(line, separator) ? survey(line, separator, NULL).filled : 0;
        word *cells = count > 0 ? arena_take(memory, count, sizeof *cells) : NULL;
        for (int i = 0; cells != NULL && i < count; i++) {
            line = table_next_cell(line, separator, &cells[i]) + 1;
        }
        if (cells != NULL) {
            table->style = table_note_marks(table->style, text);
            table->rows[table->row_count++] = (table_row){cells, count, number};
        }
        line = text.text + text.length;
    }
}
