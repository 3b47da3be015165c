#include "common.h"
#include "mpi/messages.h"
#include "mpi/ranks.h"
#include "parallel/threads.h"

#include <stdlib.h>

/* A rank gives its chunks back in the order in which it got them. */
typedef struct assignment {
    struct assignment *next;
    chunk *piece;
} assignment;

typedef struct server {
    worker_pool *pool;
    pipeline *chunks;
    assignment **assignments; /* of each rank, the oldest first */
    int unfinished; /* ranks that were not yet told that there is no more, and chunks under way */
} server;

static void assign(server *self, int rank, chunk *piece) {
    assignment **last = &self->assignments[rank];
    while (*last != NULL) {
        last = &(*last)->next;
    }
    *last = allocate(1, sizeof **last);
    (*last)->piece = piece;
    self->unfinished++;
    messages_answer(rank, OFFER_CHUNK, piece);
}

static void answer(server *self, int rank) {
    bool later = false;
    chunk *piece = pipeline_try(self->chunks, &later);
    if (piece != NULL) {
        assign(self, rank, piece);
    } else {
        messages_answer(rank, later ? OFFER_LATER : OFFER_NO_MORE, NULL);
        self->unfinished -= !later;
    }
}

static void collect(server *self, int rank) {
    assignment *oldest = self->assignments[rank];
    self->assignments[rank] = oldest->next;
    self->unfinished--;
    messages_receive_result(rank, oldest->piece);
    pipeline_finish(self->chunks, oldest->piece);
    free(oldest);
}

static void serve_or_work(void *user, int index) {
    server *self = user;
    if (index > 0) {
        worker_pool_work(self->pool, index - 1, self->chunks);
    }
    while (index == 0 && self->unfinished > 0) {
        bool has_result = false;
        const int rank = messages_await_rank(&has_result);
        (has_result ? collect : answer)(self, rank);
    }
}

void serve_ranks(worker_pool *pool, pipeline *chunks, int rank_count, bool threaded) {
    server self = {pool, chunks, allocate((size_t)rank_count, sizeof(assignment *)),
                   rank_count - 1};
    run_threads(threaded ? pool->count + 1 : 1, serve_or_work, &self);
    /* A rank that is alone, and has no other thread, has all the work still before it. */
    worker_pool_work(pool, 0, chunks);
    free(self.assignments);
}
