#include "batch/result_writer.h"

#include "common.h"
#include "job/stats.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

static const char *find_replay_file(const result_writer *self, const cell_file *states) {
    if (self->failures.draft != NULL) {
        return self->asked->failures;
    }
    if (S_ISREG(states->from.facts.st_mode) && strcmp(self->asked->states, "-") != 0) {
        return self->asked->states;
    }
    return self->rows.draft != NULL && self->asked->columns.count == 0 && self->asked->basis == NULL
               ? self->asked->output
               : NULL;
}

bool result_writer_open(result_writer *self, const request *asked, const cell_file *states) {
    self->asked = asked;
    self->states = states->name;
    self->total = (chunk_report){.earliest = INFINITY, .latest = -INFINITY};
    if (!output_open(&self->rows, asked->output != NULL ? asked->output : "-") ||
        !output_open(&self->failures, asked->failures) ||
        !output_open(&self->stats, asked->stats)) {
        return false;
    }
    self->replay_file = find_replay_file(self, states);
    self->shares_terminal = isatty(self->rows.file);
    return true;
}

void result_writer_start(result_writer *self, const layout *columns, const job *work) {
    buffer csv = {0};
    layout_add_header(columns, work, &csv);
    output_write(&self->rows, &csv);
    csv.length = 0;
    layout_add_header(columns, NULL, &csv);
    output_write(&self->failures, &csv);
    buffer_release(&csv);
    self->setup_seconds = clock_seconds() - self->begin;
    self->meter = progress_begin("cells");
}

static long long failed_rows(const result_writer *self) {
    return self->counts[NOTE_BAD_ROW] + self->counts[NOTE_FAILURE];
}

static void add_replay(const result_writer *self, const chunk *piece, const note *about,
                       buffer *text) {
    if (self->replay_file == NULL) {
        buffer_add(text,
                   "\n  with --failures FILE.csv the cell is saved, for `decader run --cell`");
        return;
    }
    buffer place = {0};
    buffer_print(&place, "%s:%lld", self->replay_file,
                 self->replay_file == self->asked->failures
                     ? failed_rows(self) + about->saved_row + 1
                     : piece->place.first_row + about->row);
    buffer_add(text, "\n  to repeat it: ");
    request_add_run(self->asked, false, (const char *[]){NULL}, text);
    buffer_add(text, " --cell ");
    buffer_add_shell_word(text, place.data);
    buffer_release(&place);
}

static void tell(result_writer *self, const chunk *piece, const note *about) {
    static const char *const labels[NOTE_KINDS] = {"",
                                                   "the cell failed: ", "warning: ", "warning: "};
    if (self->told[about->kind] >= (about->kind >= NOTE_NEGATIVE ? 1 : MAX_NOTES)) {
        return;
    }
    self->told[about->kind]++;
    buffer replay = {0};
    if (about->replays) {
        add_replay(self, piece, about, &replay);
    }
    progress_clear(&self->meter);
    complain("%s:%lld: %s%s%s", self->states, about->line, labels[about->kind],
             piece->remarks.data + about->text, buffer_text(&replay));
    buffer_release(&replay);
}

static void add_up(chunk_report *total, const chunk_report *part) {
    total->earliest = fmin(total->earliest, part->earliest);
    total->latest = fmax(total->latest, part->latest);
    total->solve_seconds = fmax(total->solve_seconds, part->solve_seconds);
    total->compiled = total->compiled || part->compiled;
    stats_add_up(&total->work_done, &part->work_done);
}

bool result_writer_add(result_writer *self, const chunk *piece) {
    const chunk_report *report = &piece->report;
    if (self->shares_terminal) {
        progress_clear(&self->meter);
    }
    if (!output_write(&self->rows, &piece->rows) ||
        !output_write(&self->failures, &piece->failed_rows)) {
        return false;
    }
    for (int i = 0; i < report->note_count; i++) {
        tell(self, piece, &report->notes[i]);
    }
    for (int kind = 0; kind < NOTE_KINDS; kind++) {
        self->counts[kind] += report->counts[kind];
    }
    self->cells += piece->place.row_count;
    add_up(&self->total, report);
    progress_show(&self->meter, self->cells, piece->progress);
    return true;
}

static void sum_up(const result_writer *self, const job *work) {
    job_warn_of_inputs(work, self->total.earliest, self->total.latest);
    if (self->counts[NOTE_NEGATIVE] > 1) {
        complain("warning: a species goes negative in %lld of %lld cells",
                 self->counts[NOTE_NEGATIVE], self->cells);
    }
    if (self->counts[NOTE_FAILURE] > 0) {
        complain("%lld of %lld cells failed and keep their input; the column `status` says why",
                 self->counts[NOTE_FAILURE], self->cells);
    }
    if (self->counts[NOTE_BAD_ROW] > 0) {
        complain("%lld of %lld rows could not be read; the column `status` says why",
                 self->counts[NOTE_BAD_ROW], self->cells);
    }
}

static bool write_stats(result_writer *self, const worker *first, int worker_count) {
    effort spent = {.status = failed_rows(self) == 0 ? DECADER_OK : DECADER_CELLS_FAILED,
                    .setup_seconds = self->setup_seconds,
                    .solve_seconds = self->total.solve_seconds,
                    .counters = self->total.work_done,
                    .solver = decader_solver_name(first->solver),
                    .evaluation = self->total.compiled ? "compiled" : "tables"};
    spent.counters.kernel = decader_solver_stats(first->solver)->kernel;
    spent.counters.details = decader_solver_stats(first->solver)->details;
    spent.counters.choice = decader_solver_stats(first->solver)->choice;
    buffer json = {0};
    stats_add_effort(&json, &spent);
    stats_add_number(&json, "cells", (double)self->cells);
    stats_add_number(&json, "failed_cells", (double)failed_rows(self));
    stats_add_number(&json, "threads", worker_count);
    return stats_finish(&json, &self->stats);
}

/* The result holds a row that could not be read only in part. */
static bool would_lose_input(const result_writer *self) {
    const request *asked = self->asked;
    const bool loses = self->counts[NOTE_BAD_ROW] > 0 && asked->output != NULL &&
                       same_file(asked->output, asked->states);
    if (loses) {
        complain("%s is left as it was, since the result would lose those rows", asked->output);
    }
    return loses;
}

int result_writer_finish(result_writer *self, const worker *first, int worker_count) {
    progress_clear(&self->meter);
    if (self->rows.failed || self->failures.failed) {
        return EXIT_FAILED;
    }
    sum_up(self, &first->work);
    if (!output_close(&self->rows, !would_lose_input(self)) ||
        !output_close(&self->failures, true) || !write_stats(self, first, worker_count)) {
        return EXIT_FAILED;
    }
    if (self->counts[NOTE_BAD_ROW] > 0) {
        return EXIT_BAD_INPUT;
    }
    return self->counts[NOTE_FAILURE] > 0 ? EXIT_FAILED : EXIT_DONE;
}

void result_writer_close(result_writer *self) {
    progress_clear(&self->meter);
    output_close(&self->rows, false);
    output_close(&self->failures, false);
    output_close(&self->stats, false);
}
