/* The start of a run: the row that --cell names. */
#include "cells/row.h"
#include "common.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Splits "FILE:ROW", unless a file has that whole name. Free the path. */
static char *split_place(const char *place, long long *row) {
    const char *colon = strrchr(place, ':');
    const bool numbered = colon != NULL && colon[1] != '\0' &&
                          colon[1 + strspn(colon + 1, "0123456789")] == '\0' &&
                          access(place, F_OK) != 0;
    *row = numbered ? strtoll(colon + 1, NULL, 10) : 1;
    return require_memory(strndup(place, numbered ? (size_t)(colon - place) : strlen(place)));
}

static word find_row(cell_file *file, long long wanted) {
    long long count = 0;
    word line = lines_next(&file->from);
    for (; line.length > 0; line = lines_next(&file->from)) {
        if (table_is_row(line.text, file->table.style.separator) && ++count == wanted) {
            return line;
        }
    }
    if (cell_file_is_sound(file)) {
        complain("--cell: %s has no row %lld; it has %lld, counted from 1 after the header",
                 file->name, wanted, count);
    }
    return line;
}

static bool load_line(const layout *columns, word line, const cell_file *file, double *row,
                      job *work) {
    buffer cause = {0};
    const bool read = row_read(columns, line, row, &cause) && row_is_usable(columns, row, &cause);
    if (read) {
        row_complete(columns, row, work, &cause);
    }
    if (read && cause.length > 0) {
        complain("%s:%lld: warning: %s", file->name, file->from.number, buffer_text(&cause));
    }
    const char *refusal = read ? row_load(columns, row, work) : buffer_text(&cause);
    const bool loaded = refusal == NULL;
    if (!loaded) {
        complain("%s:%lld: %s", file->name, file->from.number, refusal);
    }
    buffer_release(&cause);
    return loaded;
}

static double *pick(layout *columns, job *work, const request *asked, cell_file *file,
                    long long index) {
    const word line =
        layout_init(columns, file, work, asked, false) ? find_row(file, index) : word_of("");
    double *row = allocate((size_t)columns->width, sizeof *row);
    if (line.length == 0 || !load_line(columns, line, file, row, work)) {
        free(row);
        return NULL;
    }
    return row;
}

double *row_start_job(layout *columns, job *work, const request *asked) {
    if (asked->cell == NULL) {
        return layout_init(columns, &(cell_file){0}, work, asked, false)
                   ? copy_numbers(columns->defaults, (size_t)columns->width)
                   : NULL;
    }
    long long index = 1;
    char *path = split_place(asked->cell, &index);
    cell_file file = {0};
    const bool open = request_spares(asked, "--cell", path) && cell_file_open(&file, path);
    double *row = open ? pick(columns, work, asked, &file, index) : NULL;
    cell_file_close(&file);
    free(path);
    return row;
}
