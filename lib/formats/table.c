#include "formats/table.h"

#include "core/list.h"
#include "formats/scan.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400 };

static const char *next_line(const char *at) {
    at += strcspn(at, "\n");
    return at + (*at != '\0');
}

static bool is_remark(const char *line) {
    return strchr("#!\n", line[strspn(line, " \t")]) != NULL;
}

/* A tab beside another separator, or at the end of the line, only pads. */
static bool separates(const char *line, char separator) {
    bool quoted = false;
    for (const char *at = line; *at != '\0' && *at != '\n'; at++) {
        quoted ^= *at == '"';
        if (!quoted && *at == separator &&
            (separator != '\t' || (at > line && strchr(",;\t ", at[-1]) == NULL &&
                                   strchr(",;\n", at[strspn(at, " \t")]) == NULL))) {
            return true;
        }
    }
    return false;
}

/* The first that at least half of the lines have; a comma may be a decimal mark, so it is last. */
static char find_separator(const char *text) {
    for (const char *separator = "\t;|,"; *separator != '\0'; separator++) {
        int balance = 0;
        for (const char *line = text; *line != '\0'; line = next_line(line)) {
            if (!is_remark(line)) {
                balance += separates(line, *separator) ? 1 : -1;
            }
        }
        if (balance >= 0) {
            return *separator;
        }
    }
    return ' ';
}

/* Leaves `*at` on the separator or the end of the line. */
static word cut_cell(const char **at, char separator) {
    const char stops[] = {'\n', separator, separator == ' ' ? '\t' : '\0', '\0'};
    const char *start = *at + strspn(*at, separator == '\t' ? " " : " \t");
    const char *closing = *start == '"' ? start + 1 + strcspn(start + 1, "\"\n") : start;
    *at = closing + strcspn(closing, stops);
    const word cell = word_trimmed((word){start, (int)(*at - start)});
    const bool quoted = cell.length >= 2 && *start == '"' && closing == start + cell.length - 1;
    return quoted && *closing == '"' ? word_trimmed((word){start + 1, cell.length - 2}) : cell;
}

static table_row cut_row(const char *at, char separator, arena *memory) {
    table_row row = {0};
    int filled = 0;
    for (bool more = true; more && !memory->failed; more = *at++ != '\n' && at[-1] != '\0') {
        const word cell = cut_cell(&at, separator);
        list_append(memory, &row.cells, &row.count, &cell, sizeof cell);
        filled = cell.length > 0 ? row.count : filled;
    }
    row.count = filled;
    return row;
}

static bool has(word cell, char symbol) {
    return memchr(cell.text, symbol, cell.length) != NULL;
}

/* 1,234 may be more than a thousand. */
static bool may_group_thousands(word cell) {
    const int sign = *cell.text == '-' || *cell.text == '+';
    const int comma = cell.length - 4;
    return comma > sign && comma <= sign + 3 && cell.text[comma] == ',' && cell.text[sign] != '0' &&
           is_digit(cell.text[comma + 1]) && is_digit(cell.text[comma + 2]);
}

static bool has_decimal_comma(const table *sheet, char separator) {
    const table with_comma = {.decimal_comma = true};
    for (int i = 0; i < sheet->count; i++) {
        for (int j = 0; j < sheet->rows[i].count; j++) {
            const word cell = sheet->rows[i].cells[j];
            if (has(cell, ',') && !isnan(table_number(&with_comma, cell)) &&
                (separator == ';' || !may_group_thousands(cell))) {
                return true;
            }
        }
    }
    return false;
}

table table_cut(const char *text, int line, arena *memory) {
    table sheet = {0};
    const char separator = find_separator(text);
    for (; *text != '\0' && !memory->failed; text = next_line(text), line++) {
        table_row row = is_remark(text) ? (table_row){0} : cut_row(text, separator, memory);
        row.line = line;
        if (row.count > 0) {
            list_append(memory, &sheet.rows, &sheet.count, &row, sizeof row);
        }
    }
    sheet.decimal_comma = has_decimal_comma(&sheet, separator);
    return sheet;
}

/* Fortran leaves out the E of an exponent with three digits. */
static void scan_bare_exponent(const char **at, int *exponent) {
    const char *sign = *at;
    if ((*sign == '-' || *sign == '+') && strspn(sign + 1, "0123456789") == 3) {
        *exponent = (*sign == '-' ? -1 : 1) * (int)decimal_value((word){sign + 1, 3}, 0);
        *at += 4;
    }
}

double table_number(const table *sheet, word cell) {
    char text[LONGEST_NUMBER + 1] = "";
    if (cell.length > LONGEST_NUMBER || has(cell, sheet->decimal_comma ? '.' : ',')) {
        return NAN;
    }
    memcpy(text, cell.text, cell.length);
    char *comma = strchr(text, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    const char *at = text + (*text == '-' || *text == '+');
    word mantissa;
    int exponent = 0;
    if (!scan_mantissa(&at, &mantissa)) {
        return NAN;
    }
    if (!scan_exponent(&at, false, &exponent) && has(mantissa, '.')) {
        scan_bare_exponent(&at, &exponent);
    }
    const double value = (*text == '-' ? -1 : 1) * decimal_value(mantissa, exponent);
    return *at == '\0' && isfinite(value) ? value : NAN;
}

const char *table_advice(const table *sheet, word cell) {
    if (sheet->decimal_comma && has(cell, '.')) {
        return "; other cells have a decimal comma, so it may have no point";
    }
    return has(cell, ',') ? "; write it with a decimal point and no comma" : "";
}
