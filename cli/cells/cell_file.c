#include "cells/cell_file.h"

#include "common.h"
#include "text/format.h"

#include <string.h>

enum { FIRST_LOOK = 1 << 14 };

void cell_file_adopt(cell_file *self, const char *path, const char *start) {
    self->name = strcmp(path, "-") == 0 ? "standard input" : path;
    self->start = start;
    self->table = table_find_header(start, NULL, &self->memory);
    require_memory(self->memory.failed ? NULL : self);
}

bool cell_file_open(cell_file *self, const char *path) {
    *self = (cell_file){0};
    lines_open(&self->from, strcmp(path, "-") == 0 ? NULL : path, &self->memory);
    bool more = true;
    for (size_t size = FIRST_LOOK; more; size *= 4) {
        const word start = lines_peek(&self->from, size);
        const char *zero = memchr(start.text, '\0', start.length);
        int length = zero != NULL ? (int)(zero - start.text) : start.length;
        while (length > 0 && start.text[length - 1] != '\n') {
            length--;
        }
        cell_file_adopt(self, path, format_text(&self->memory, "%.*s", length, start.text));
        more = *self->table.body == '\0' && (size_t)length >= size;
    }
    while (self->from.number + 1 < self->table.body_line) {
        lines_next(&self->from);
    }
    if (self->table.header_line == 0 && self->from.error == 0) {
        complain("%s:1: there is no header; the first line must name the columns", self->name);
    }
    return cell_file_is_sound(self) && self->table.header_line > 0;
}

bool cell_file_is_sound(const cell_file *self) {
    if (self->from.error != 0 && self->from.bytes_read == 0) {
        complain("cannot read %s: %s", self->name, self->from.fault);
    } else if (self->from.error != 0) {
        complain("%s:%lld: %s", self->name, self->from.number + 1, self->from.fault);
    }
    return self->from.error == 0;
}

void cell_file_close(cell_file *self) {
    lines_close(&self->from);
    arena_free(&self->memory);
}
