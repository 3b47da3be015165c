#include "cells/header.h"

#include "common.h"
#include "text/csv.h"

#include <string.h>
#include <strings.h>

const char *header_next_row(const header *self, lines *from, size_t *length) {
    const char *line = NULL;
    do {
        line = lines_next(from, length);
    } while (line != NULL && csv_is_blank(line, self->separator));
    return line;
}

/* A comment, or the line with which a spreadsheet names its separator. */
static bool is_preamble(const char *line) {
    line += *line == '"';
    return *line == '#' || strncasecmp(line, "sep=", 4) == 0;
}

static bool starts_with_number(const char *line) {
    line += strspn(line, " \"+-.");
    const size_t length = strspn(line, "0123456789.eEdD+-");
    return *line >= '0' && *line <= '9' && strchr(",;|\t\n\" ", line[length]) != NULL;
}

bool header_split(header *self) {
    const char *text = buffer_text(&self->text);
    self->separator = csv_find_separator(text);
    buffer field = {0};
    for (bool more = true; more && (text = csv_read_field(text, self->separator, &field)); text++) {
        list_append(&self->names, buffer_text(&field), field.length);
        more = *text != '\n';
    }
    buffer_release(&field);
    if (text == NULL) {
        complain("%s:%lld: a quote in the header is not closed", self->file, self->line);
    }
    return text != NULL;
}

static void take_line(header *self, const lines *from, const char *line, size_t length) {
    self->line = from->number;
    self->text.length = 0;
    buffer_add_bytes(&self->text, line, length);
}

/* NumPy writes the header as the last comment. */
bool header_read(header *self, lines *from) {
    *self = (header){.file = from->name, .separator = ','};
    size_t length = 0;
    for (const char *line = NULL; (line = lines_next(from, &length)) != NULL;) {
        if (memchr(line, '\0', length) != NULL) {
            complain("%s:%lld: this is not text", from->name, from->number);
            return false;
        }
        if (csv_is_blank(line, csv_find_separator(line))) {
            continue;
        }
        if (self->line > 0 && starts_with_number(line)) {
            lines_give_back(from, length);
            return header_split(self);
        }
        if (!is_preamble(line)) {
            take_line(self, from, line, length);
            return header_split(self);
        }
        if (*line == '#') {
            take_line(self, from, line + 1, length - 1);
        }
    }
    if (!from->failed) {
        complain("%s:1: there is no header; the first line must name the columns", from->name);
    }
    return false;
}

void header_release(header *self) {
    list_release(&self->names);
    buffer_release(&self->text);
}
