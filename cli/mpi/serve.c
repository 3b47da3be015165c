#include "common.h"
#include "mpi/post.h"
#include "mpi/ranks.h"
#include "parallel/threads.h"

#include <mpi.h>
#include <stdlib.h>

enum { PAUSE_MICROSECONDS = 400 };

/* A rank gives its chunks back in the order in which it got them. */
typedef struct loan {
    struct loan *next;
    chunk *piece;
} loan;

typedef struct client {
    loan *oldest;
    bool waiting; /* for an answer; a rank asks for one chunk at a time */
} client;

typedef struct server {
    crew *team;
    pipeline *chunks;
    client *clients;
    int rank_count;
    int unfinished; /* ranks that were not yet told that there is no more, and chunks on loan */
} server;

static void lend(server *self, int rank, chunk *piece) {
    loan **last = &self->clients[rank].oldest;
    while (*last != NULL) {
        last = &(*last)->next;
    }
    *last = allocate(1, sizeof **last);
    (*last)->piece = piece;
    self->unfinished++;
}

static bool answer_requests(server *self) {
    for (int rank = MPI_ANY_SOURCE; post_waiting(&rank, TAG_WANTED); rank = MPI_ANY_SOURCE) {
        MPI_Recv(NULL, 0, MPI_BYTE, rank, TAG_WANTED, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        self->clients[rank].waiting = true;
    }
    bool answered = false;
    for (int rank = 1; rank < self->rank_count; rank++) {
        bool later = !self->clients[rank].waiting;
        chunk *piece = later ? NULL : pipeline_try(self->chunks, &later);
        if (later) {
            continue;
        }
        post_send_chunk(rank, piece);
        self->clients[rank].waiting = false;
        answered = true;
        if (piece != NULL) {
            lend(self, rank, piece);
        } else {
            self->unfinished--;
        }
    }
    return answered;
}

/* The rank's next request is answered before the result is written, so that it need not wait. */
static bool collect_result(server *self) {
    int rank = MPI_ANY_SOURCE;
    loan *oldest = post_waiting(&rank, TAG_RESULT) ? self->clients[rank].oldest : NULL;
    if (oldest == NULL) {
        return false;
    }
    self->clients[rank].oldest = oldest->next;
    self->unfinished--;
    post_receive_result(rank, oldest->piece);
    answer_requests(self);
    pipeline_finish(self->chunks, oldest->piece);
    free(oldest);
    return true;
}

static void serve_or_work(void *user, int index) {
    server *self = user;
    if (index > 0) {
        crew_work(self->team, index - 1, self->chunks);
    }
    while (index == 0 && self->unfinished > 0) {
        if (!collect_result(self) && !answer_requests(self)) {
            post_pause(PAUSE_MICROSECONDS);
        }
    }
}

void serve_ranks(crew *team, pipeline *chunks, int rank_count) {
    server self = {team, chunks, allocate((size_t)rank_count, sizeof(client)), rank_count,
                   rank_count - 1};
    run_threads(team->count + 1, serve_or_work, &self);
    free(self.clients);
}
