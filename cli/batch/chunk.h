/* Some rows of a batch, on their way from text to text. */
#ifndef DECADER_CLI_BATCH_CHUNK_H
#define DECADER_CLI_BATCH_CHUNK_H

#include "text/buffer.h"

#include <decader/decader.h>

/* Of each kind, so many of a batch are told on standard error. */
enum { MAX_NOTES = 10 };

typedef enum note_kind {
    NOTE_BAD_ROW,
    NOTE_FAILURE,
    NOTE_NEGATIVE,
    NOTE_ODD_ROW,
    NOTE_KINDS
} note_kind;

typedef struct note {
    note_kind kind;
    bool replays;  /* the cell was integrated, so that `run` can say more */
    int row;       /* in the chunk */
    int saved_row; /* among the chunk's failed rows */
    long long line;
    size_t text; /* where it starts in the chunk's `remarks` */
} note;

/* Neither this nor the report points anywhere that matters, so both can go to another process. */
typedef struct chunk_place {
    long long first_line;
    long long first_row; /* from 1 */
    int row_count;
} chunk_place;

typedef struct chunk_report {
    int counts[NOTE_KINDS];
    int note_count;
    note notes[NOTE_KINDS * MAX_NOTES];
    double earliest, latest;
    double solve_seconds; /* of the thread, so far */
    bool compiled;
    decader_stats work_done;
} chunk_report;

typedef struct chunk {
    chunk_place place;
    buffer input;    /* whole lines, of which some may be blank */
    double progress; /* of the file, at its end */

    chunk_report report;
    buffer rows;
    buffer failed_rows;
    buffer remarks;
} chunk;

static inline void chunk_release(void *piece) {
    chunk *self = piece;
    buffer_release(&self->input);
    buffer_release(&self->rows);
    buffer_release(&self->failed_rows);
    buffer_release(&self->remarks);
}

#endif
