#include "text/csv.h"

#include "text/number.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

void csv_add_text(buffer *line, const char *text) {
    const bool quoted = strpbrk(text, ",;|\"\t\r\n") != NULL;
    buffer_add(line, quoted ? "\"" : "");
    buffer_add(line, strspn(text, "=+-@'\t\r") > 0 ? "'" : "");
    for (; *text != '\0'; text++) {
        buffer_add_bytes(line, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    }
    buffer_add(line, quoted ? "\"" : "");
}

void csv_add_field(buffer *line, const char *text) {
    csv_add_text(line, text);
    buffer_add(line, ",");
}

void csv_add_numbers(buffer *line, const double *values, int count) {
    char *end = buffer_reserve(line, (size_t)count * NUMBER_ROOM);
    for (int i = 0; i < count; i++) {
        end = number_write(end, values[i]);
        *end++ = ',';
    }
    line->length = (size_t)(end - line->data);
}

void csv_add_optional(buffer *line, double value) {
    if (isnan(value)) {
        buffer_add(line, ",");
    } else {
        csv_add_numbers(line, &value, 1);
    }
}

void csv_end_line(buffer *line) {
    line->data[line->length - 1] = '\n';
}
