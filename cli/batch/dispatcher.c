#include "batch/dispatcher.h"

#include "batch/launcher.h"
#include "commands.h"
#include "common.h"
#include "parallel/threads.h"

#include <math.h>

enum { FEWEST_ROWS = 8, MAX_ROWS = 1024, MAX_VALUES = 1 << 15, MAX_BYTES = 1 << 22 };

bool dispatcher_open(dispatcher *self, const request *asked, int threads) {
    *self = (dispatcher){.results.begin = clock_seconds()};
    return request_spares_its_files(asked) && cell_file_open(&self->states, asked->states) &&
           worker_pool_init(&self->pool, asked, &self->states, threads, false) &&
           result_writer_open(&self->results, asked, &self->states);
}

/* Long chunks keep the vector lanes full, and short ones at the end let the workers finish
 * together. Where the end is not known, no chunk is a large part of what has been issued. */
static double chunk_length(const dispatcher *self, const chunk *piece) {
    const double issued = (double)self->rows_read + piece->place.row_count;
    const double part = lines_progress(&self->states.from);
    const double most =
        fmin(MAX_ROWS, fmax(8 * FEWEST_ROWS, MAX_VALUES / (double)self->pool.columns.width));
    const double share = part > 0 ? issued * (1 - part) / part : issued / 4;
    return self->worker_count == 1
               ? most
               : fmin(most, fmax(FEWEST_ROWS, share / (2.0 * self->worker_count)));
}

static bool fill(void *user, void *next) {
    dispatcher *self = user;
    chunk *piece = next;
    piece->place = (chunk_place){self->states.from.number + 1, self->rows_read + 1, 0};
    piece->input.length = 0;
    for (word line; (line = lines_next(&self->states.from)).length > 0;) {
        buffer_add_bytes(&piece->input, line.text, (size_t)line.length);
        piece->place.row_count += table_is_row(line.text, self->states.table.style.separator);
        if (piece->place.row_count >= chunk_length(self, piece) ||
            piece->input.length > MAX_BYTES) {
            break;
        }
    }
    self->rows_read += piece->place.row_count;
    piece->progress = lines_progress(&self->states.from);
    return piece->input.length > 0;
}

static bool drain(void *user, void *piece) {
    return result_writer_add(&((dispatcher *)user)->results, piece);
}

pipeline *dispatcher_start(dispatcher *self, int worker_count) {
    self->worker_count = worker_count;
    result_writer_start(&self->results, &self->pool.columns, &self->pool.workers->work);
    return pipeline_create((pipeline_ends){self, sizeof(chunk), fill, drain, chunk_release},
                           worker_count);
}

int dispatcher_close(dispatcher *self, bool ran) {
    const int status =
        ran && cell_file_is_sound(&self->states)
            ? result_writer_finish(&self->results, self->pool.workers, self->worker_count)
            : EXIT_BAD_INPUT;
    result_writer_close(&self->results);
    worker_pool_release(&self->pool);
    cell_file_close(&self->states);
    return status;
}

int command_batch(const request *asked) {
    if (launcher_process_count() != 1) {
        return launcher_hand_over(asked);
    }
    dispatcher self;
    const int threads = thread_count(asked, core_count());
    const bool open = dispatcher_open(&self, asked, threads);
    if (open) {
        pipeline *chunks = dispatcher_start(&self, threads);
        worker_pool_run(&self.pool, chunks);
        pipeline_destroy(chunks);
    }
    return dispatcher_close(&self, open);
}
