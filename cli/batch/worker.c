#include "batch/worker.h"

#include "common.h"
#include "job/explain.h"
#include "job/solvers.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void release_cells(worker *self) {
    free(self->cells);
    free(self->rows);
    free(self->running);
    free(self->origins);
}

static void make_room(worker *self, int count) {
    const size_t width = (size_t)self->columns->width;
    if (count > self->capacity) {
        release_cells(self);
        self->capacity = count;
        self->cells = allocate((size_t)count, sizeof *self->cells);
        self->rows = allocate((size_t)count, width * sizeof(double));
        self->running = allocate((size_t)count, (width + EXTRA_TIMES) * sizeof(double));
        self->origins = allocate((size_t)count, sizeof *self->origins);
    }
}

void worker_release(worker *self) {
    release_cells(self);
    buffer_release(&self->causes);
    buffer_release(&self->remark);
    decader_solver_destroy(self->solver);
    job_release(&self->work);
}

static bool set_times(worker *self, double from, schedule *times) {
    const request *asked = self->work.asked;
    *times = self->times;
    if (isnan(asked->duration) && from > times->to) {
        buffer_print(&self->causes,
                     "the cell starts at time %s, after the end time %s; --for DT gives every cell "
                     "the same duration",
                     format_number(from).text, format_number(times->to).text);
        return false;
    }
    if (!schedule_move(times, asked, from)) {
        buffer_print(&self->causes, "%s at the start time %s",
                     asked->grid.count > 0 ? "--grid does not begin"
                                           : "the steps are too short to be told apart",
                     format_number(from).text);
        return false;
    }
    return true;
}

static void read_cell(worker *self, int index, word line, long long number) {
    cell_record *cell = &self->cells[index];
    double *row = worker_row(self, index);
    *cell = (cell_record){.line = number, .text = line.text, .cause = self->causes.length};
    if (!row_read(self->columns, line, row, &self->causes)) {
        cell->outcome = CELL_UNREAD;
    } else if (!row_is_usable(self->columns, row, &self->causes) ||
               !set_times(self, row[TIME_COLUMN], &cell->times)) {
        cell->outcome = CELL_REFUSED;
    } else {
        row_complete(self->columns, row, &self->work, &self->remark);
        cell->is_odd = self->remark.length > 0;
        buffer_add_bytes(&self->causes, buffer_text(&self->remark),
                         self->remark.length + cell->is_odd);
    }
    buffer_add_bytes(&self->causes, "", cell->outcome != CELL_WAITING);
    if (self->columns->ignition_delay >= 0) {
        row[self->columns->ignition_delay] = NAN;
    }
}

static void read_cells(worker *self, chunk *piece) {
    const char *line = buffer_text(&piece->input);
    const char *end = line + piece->input.length;
    long long number = piece->place.first_line;
    self->causes.length = 0;
    for (int index = 0; index < piece->place.row_count; number++) {
        const char *next = (const char *)memchr(line, '\n', (size_t)(end - line)) + 1;
        if (table_is_row(line, self->columns->style.separator)) {
            read_cell(self, index++, (word){line, (int)(next - line)}, number);
        }
        line = next;
    }
}

/* Counts the cell, and gives true if its text is to follow in the remarks. */
static bool take_note(chunk *piece, note_kind kind, const cell_record *cell, int index) {
    chunk_report *report = &piece->report;
    const int saved_row = report->counts[NOTE_BAD_ROW] + report->counts[NOTE_FAILURE];
    if (report->counts[kind]++ >= MAX_NOTES) {
        return false;
    }
    report->notes[report->note_count++] = (note){
        kind, cell->outcome == CELL_FAILED, index, saved_row, cell->line, piece->remarks.length};
    return true;
}

/* The first species that the mechanism has driven below -atol, or with `atol` NULL below 0. */
static int first_negative(const job *work, const double *values, const double *atol) {
    for (int i = 0; i < work->species_count; i++) {
        if (values[i] < (atol != NULL ? -atol[i] : 0) && may_go_negative(work, i)) {
            return i;
        }
    }
    return -1;
}

static void watch_signs(worker *self, chunk *piece, int index) {
    job *work = &self->work;
    double *row = worker_row(self, index);
    if (first_negative(work, row + self->columns->species, NULL) < 0) {
        return;
    }
    row_load(self->columns, row, work);
    work->times = self->cells[index].times;
    decader_reactor_freeze_time(work->reactor, NAN);
    job_find_tolerances(work, self->solver);
    const int species = first_negative(work, row + self->columns->species, work->atol);
    if (species >= 0 && take_note(piece, NOTE_NEGATIVE, &self->cells[index], index)) {
        explain_negative(work, species, row[TIME_COLUMN], work->start, &piece->remarks);
        buffer_add_bytes(&piece->remarks, "", 1);
    }
}

static void write_failure(worker *self, chunk *piece, int index) {
    const cell_record *cell = &self->cells[index];
    const char *cause = self->causes.data + cell->cause;
    const bool unread = cell->outcome == CELL_UNREAD;
    if (take_note(piece, unread ? NOTE_BAD_ROW : NOTE_FAILURE, cell, index)) {
        buffer_add_bytes(&piece->remarks, cause, strlen(cause) + 1);
    }
    buffer status = {0};
    if (unread) {
        buffer_print(&status, "%s:%lld: ", self->file, cell->line);
    }
    for (; *cause != '\0'; cause++) {
        const bool breaks = *cause == '\n';
        buffer_add_bytes(&status, breaks ? "; " : cause, breaks ? 2 : 1);
        cause += breaks ? strspn(cause + 1, " ") : 0;
    }
    const row_text row = {worker_row(self, index), cell->text, unread};
    row_write(self->columns, &self->work, &row, buffer_text(&status), &piece->rows);
    row_write(self->columns, NULL, &row, buffer_text(&status), &piece->failed_rows);
    buffer_release(&status);
}

static void write_cells(worker *self, chunk *piece) {
    chunk_report *report = &piece->report;
    for (int index = 0; index < piece->place.row_count; index++) {
        const cell_record *cell = &self->cells[index];
        if (cell->outcome != CELL_DONE) {
            write_failure(self, piece, index);
            continue;
        }
        row_finish(self->columns, worker_row(self, index), &self->work);
        row_write(self->columns, &self->work,
                  &(row_text){worker_row(self, index), cell->text, false}, "ok", &piece->rows);
        if (cell->is_odd && take_note(piece, NOTE_ODD_ROW, cell, index)) {
            buffer_print(&piece->remarks, "%s; later rows of this kind are not named%c",
                         self->causes.data + cell->cause, '\0');
        }
        watch_signs(self, piece, index);
        report->earliest = fmin(report->earliest, cell->times.from);
        report->latest = fmax(report->latest, cell->times.to);
    }
}

void worker_process(worker *self, chunk *piece) {
    make_room(self, piece->place.row_count);
    read_cells(self, piece);
    decader_solver_reset_stats(self->solver);
    const double begin = clock_seconds();
    worker_integrate(self, piece->place.row_count);
    self->solve_seconds += clock_seconds() - begin;
    piece->report = (chunk_report){
        .earliest = INFINITY,
        .latest = -INFINITY,
        .solve_seconds = self->solve_seconds,
        .compiled = strcmp(decader_reactor_evaluation(self->work.reactor), "compiled") == 0,
        .work_done = *decader_solver_stats(self->solver)};
    piece->rows.length = piece->failed_rows.length = piece->remarks.length = 0;
    write_cells(self, piece);
}
