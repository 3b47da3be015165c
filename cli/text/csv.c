#include "text/csv.h"

#include "text/number.h"

#include <stdlib.h>
#include <string.h>

static const char no_break_space[] = "\xc2\xa0";
static const char minus_sign[] = "\xe2\x88\x92";
static const char digits[] = "0123456789";

void csv_add_text(buffer *line, const char *text) {
    const bool quoted = strpbrk(text, ",;|\"\t\r\n") != NULL;
    buffer_add(line, quoted ? "\"" : "");
    buffer_add(line, strspn(text, "=+-@'\t\r") > 0 ? "'" : "");
    for (; *text != '\0'; text++) {
        buffer_add_bytes(line, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    }
    buffer_add(line, quoted ? "\"" : "");
}

void csv_add_numbers(buffer *line, const double *values, int count) {
    char *end = buffer_reserve(line, (size_t)count * NUMBER_ROOM);
    for (int i = 0; i < count; i++) {
        end = number_write(end, values[i]);
        *end++ = ',';
    }
    line->length = (size_t)(end - line->data);
}

void csv_end_line(buffer *line) {
    line->data[line->length - 1] = '\n';
}

static int count_unquoted(const char *line, char wanted) {
    int count = 0;
    for (bool quoted = false; *line != '\n'; line++) {
        quoted ^= *line == '"';
        count += !quoted && *line == wanted;
    }
    return count;
}

char csv_find_separator(const char *header) {
    char best = ',';
    for (const char *each = ";\t|"; *each != '\0'; each++) {
        if (count_unquoted(header, *each) > count_unquoted(header, best)) {
            best = *each;
        }
    }
    return best;
}

/* The length of the blank at `text`, or 0. */
static int blank_at(const char *text, char separator) {
    if (*text == no_break_space[0] && text[1] == no_break_space[1]) {
        return 2;
    }
    return *text != separator && (*text == ' ' || *text == '\t' || *text == '\x1a');
}

static const char *skip_blanks(const char *text, char separator) {
    while (blank_at(text, separator) > 0) {
        text += blank_at(text, separator);
    }
    return text;
}

bool csv_is_blank(const char *line, char separator) {
    line = skip_blanks(line, separator);
    while (*line == separator || *line == '"') {
        line = skip_blanks(line + 1, separator);
    }
    return *line == '\n';
}

const char *csv_read_field(const char *text, char separator, buffer *field) {
    size_t filled = field->length = 0;
    text = skip_blanks(text, separator);
    bool quoted = *text == '"';
    for (text += quoted; *text != '\n' && (quoted || *text != separator); text++) {
        if (quoted && *text == '"' && text[1] != '"') {
            quoted = false;
        } else if (blank_at(text, '\n') > 0) {
            buffer_add(field, filled > 0 ? " " : "");
            text += blank_at(text, '\n') - 1;
        } else {
            text += quoted && *text == '"';
            buffer_add_bytes(field, *text != '\0' ? text : "?", 1);
            filled = field->length;
        }
    }
    field->length = filled;
    return quoted ? NULL : text;
}

/* As in 1,234, which is not 1.234 to everyone. */
static bool may_group_thousands(const char *number) {
    number += strspn(number, "+-");
    const size_t whole = strspn(number, digits);
    return whole >= 1 && whole <= 3 && *number != '0' && number[whole] == ',' &&
           strlen(number + whole) == 4 && strspn(number + whole + 1, digits) == 3;
}

bool csv_field_number(const char *field, char separator, double *value) {
    buffer copy = {0};
    const bool minus = strncmp(field, minus_sign, strlen(minus_sign)) == 0;
    buffer_print(&copy, "%s%s", minus ? "-" : "", field + (minus ? strlen(minus_sign) : 0));
    char *text = buffer_text(&copy);
    const bool decimal_comma = separator == ';' || !may_group_thousands(text);
    for (char *letter = text; *letter != '\0'; letter++) {
        if (*letter == ',' && decimal_comma) {
            *letter = '.';
        } else if (*letter == 'd' || *letter == 'D') {
            *letter = 'e';
        }
    }
    const char *end = number_read(text, value);
    if (end == NULL && strpbrk(text, "xX") == NULL) {
        char *stop = NULL;
        *value = strtod(text, &stop);
        end = stop;
    }
    const bool whole = end != NULL && end > text && *end == '\0';
    buffer_release(&copy);
    return whole;
}
