#include "common.h"
#include "mpi/post.h"
#include "mpi/ranks.h"
#include "parallel/threads.h"

#include <stdlib.h>

/* A rank gives its chunks back in the order in which it got them. */
typedef struct loan {
    struct loan *next;
    chunk *piece;
} loan;

typedef struct server {
    crew *team;
    pipeline *chunks;
    loan **loans;   /* of each rank, the oldest first */
    int unfinished; /* ranks that were not yet told that there is no more, and chunks on loan */
} server;

static void lend(server *self, int rank, chunk *piece) {
    loan **last = &self->loans[rank];
    while (*last != NULL) {
        last = &(*last)->next;
    }
    *last = allocate(1, sizeof **last);
    (*last)->piece = piece;
    self->unfinished++;
    post_answer(rank, OFFER_CHUNK, piece);
}

static void answer(server *self, int rank) {
    bool later = false;
    chunk *piece = pipeline_try(self->chunks, &later);
    if (piece != NULL) {
        lend(self, rank, piece);
    } else {
        post_answer(rank, later ? OFFER_LATER : OFFER_NO_MORE, NULL);
        self->unfinished -= !later;
    }
}

static void collect(server *self, int rank) {
    loan *oldest = self->loans[rank];
    self->loans[rank] = oldest->next;
    self->unfinished--;
    post_receive_result(rank, oldest->piece);
    pipeline_finish(self->chunks, oldest->piece);
    free(oldest);
}

static void serve_or_work(void *user, int index) {
    server *self = user;
    if (index > 0) {
        crew_work(self->team, index - 1, self->chunks);
    }
    while (index == 0 && self->unfinished > 0) {
        bool has_result = false;
        const int rank = post_await_rank(&has_result);
        (has_result ? collect : answer)(self, rank);
    }
}

void serve_ranks(crew *team, pipeline *chunks, int rank_count, bool threaded) {
    server self = {team, chunks, allocate((size_t)rank_count, sizeof(loan *)), rank_count - 1};
    run_threads(threaded ? team->count + 1 : 1, serve_or_work, &self);
    /* A rank that is alone, and has no other thread, has all the work still before it. */
    crew_work(team, 0, chunks);
    free(self.loans);
}
