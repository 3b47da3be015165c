#include "parallel/pipeline.h"

#include "common.h"

#include <pthread.h>
#include <stdlib.h>

/* So far the others can run ahead of one slow piece. */
enum { PIECES_PER_WORKER = 4 };

typedef struct place {
    void *piece;
    bool done;
} place;

struct pipeline {
    pipeline_ends ends;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    int capacity;
    place *ring; /* the pieces under way, by their number */
    long long taken, drained;
    void **spare; /* a stack, so that no more pieces are made than are needed */
    int spare_count;
    bool filling, draining, exhausted, stopped;
};

pipeline *pipeline_create(pipeline_ends ends, int workers) {
    pipeline *self = allocate(1, sizeof *self);
    self->ends = ends;
    self->capacity = PIECES_PER_WORKER * workers;
    self->ring = allocate((size_t)self->capacity, sizeof *self->ring);
    self->spare = allocate((size_t)self->capacity, sizeof *self->spare);
    pthread_mutex_init(&self->lock, NULL);
    pthread_cond_init(&self->changed, NULL);
    return self;
}

void pipeline_destroy(pipeline *self) {
    for (int i = 0; i < self->spare_count; i++) {
        self->ends.release(self->spare[i]);
        free(self->spare[i]);
    }
    pthread_mutex_destroy(&self->lock);
    pthread_cond_destroy(&self->changed);
    free(self->spare);
    free(self->ring);
    free(self);
}

static bool is_full(const pipeline *self) {
    return self->taken - self->drained == self->capacity;
}

/* Called with the lock, which it lets go of meanwhile. */
static void *fill_piece(pipeline *self) {
    void *piece = self->spare_count > 0 ? self->spare[--self->spare_count]
                                        : allocate(1, self->ends.piece_size);
    self->filling = true;
    pthread_mutex_unlock(&self->lock);
    const bool filled = self->ends.fill(self->ends.user, piece);
    pthread_mutex_lock(&self->lock);
    self->filling = false;
    pthread_cond_broadcast(&self->changed);
    if (!filled) {
        self->exhausted = true;
        self->spare[self->spare_count++] = piece;
        return NULL;
    }
    self->ring[self->taken++ % self->capacity] = (place){piece, false};
    return piece;
}

static void *take(pipeline *self, bool may_wait, bool *later) {
    pthread_mutex_lock(&self->lock);
    while (!self->exhausted && (self->filling || (may_wait && is_full(self)))) {
        pthread_cond_wait(&self->changed, &self->lock);
    }
    *later = !self->exhausted && is_full(self);
    void *piece = self->exhausted || *later ? NULL : fill_piece(self);
    pthread_mutex_unlock(&self->lock);
    return piece;
}

void *pipeline_take(pipeline *self) {
    bool later = false;
    return take(self, true, &later);
}

void *pipeline_try(pipeline *self, bool *later) {
    return take(self, false, later);
}

/* Called with the lock, which it lets go of meanwhile. */
static void drain_pieces(pipeline *self) {
    self->draining = true;
    while (self->drained < self->taken && self->ring[self->drained % self->capacity].done) {
        void *piece = self->ring[self->drained % self->capacity].piece;
        pthread_mutex_unlock(&self->lock);
        self->stopped = self->stopped || !self->ends.drain(self->ends.user, piece);
        pthread_mutex_lock(&self->lock);
        self->exhausted = self->exhausted || self->stopped;
        self->spare[self->spare_count++] = piece;
        self->drained++;
        pthread_cond_broadcast(&self->changed);
    }
    self->draining = false;
}

void pipeline_finish(pipeline *self, void *piece) {
    pthread_mutex_lock(&self->lock);
    for (long long number = self->drained; number < self->taken; number++) {
        place *each = &self->ring[number % self->capacity];
        each->done = each->done || each->piece == piece;
    }
    if (!self->draining) {
        drain_pieces(self);
    }
    pthread_mutex_unlock(&self->lock);
}
