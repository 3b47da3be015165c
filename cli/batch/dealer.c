#include "batch/dealer.h"

#include "common.h"
#include "text/csv.h"

#include <math.h>

enum { FEWEST_ROWS = 8, MAX_ROWS = 1024, MAX_VALUES = 1 << 15, MAX_BYTES = 1 << 22 };

bool dealer_open(dealer *self, const request *asked, int threads) {
    *self = (dealer){.results.begin = clock_seconds()};
    return request_spares_its_files(asked) && lines_open(&self->states, asked->states) &&
           header_read(&self->head, &self->states) &&
           crew_init(&self->team, asked, &self->head, threads, false) &&
           ledger_open(&self->results, asked, &self->states);
}

/* Long chunks keep the vector lanes full, and short ones at the end let the workers finish
 * together. Where the end is not known, no chunk is a large part of what has been dealt. */
static double rows_to_deal(const dealer *self, const chunk *piece) {
    const double dealt = (double)self->rows_dealt + piece->place.row_count;
    const double part = lines_progress(&self->states);
    const double most =
        fmin(MAX_ROWS, fmax(8 * FEWEST_ROWS, MAX_VALUES / (double)self->team.columns.width));
    const double share = part > 0 ? dealt * (1 - part) / part : dealt / 4;
    return self->worker_count == 1
               ? most
               : fmin(most, fmax(FEWEST_ROWS, share / (2.0 * self->worker_count)));
}

static bool fill(void *user, void *next) {
    dealer *self = user;
    chunk *piece = next;
    piece->place = (chunk_place){self->states.number + 1, self->rows_dealt + 1, 0};
    piece->input.length = 0;
    size_t length = 0;
    for (const char *line = NULL; (line = lines_next(&self->states, &length)) != NULL;) {
        buffer_add_bytes(&piece->input, line, length);
        piece->place.row_count += !csv_is_blank(line, self->head.separator);
        if (piece->place.row_count >= rows_to_deal(self, piece) ||
            piece->input.length > MAX_BYTES) {
            break;
        }
    }
    self->rows_dealt += piece->place.row_count;
    piece->progress = lines_progress(&self->states);
    return piece->input.length > 0;
}

static bool drain(void *user, void *piece) {
    return ledger_enter(&((dealer *)user)->results, piece);
}

pipeline *dealer_start(dealer *self, int worker_count) {
    self->worker_count = worker_count;
    ledger_start(&self->results, &self->team.columns);
    return pipeline_create((pipeline_ends){self, sizeof(chunk), fill, drain, chunk_release},
                           worker_count);
}

int dealer_close(dealer *self, bool ran) {
    const int status = ran && !self->states.failed
                           ? ledger_finish(&self->results, self->team.workers, self->worker_count)
                           : EXIT_BAD_INPUT;
    ledger_close(&self->results);
    crew_release(&self->team);
    header_release(&self->head);
    lines_close(&self->states);
    return status;
}
