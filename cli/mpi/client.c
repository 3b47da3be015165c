#include "common.h"
#include "mpi/messages.h"
#include "mpi/ranks.h"

#include <pthread.h>

/* The lock keeps the threads' exchanges apart. Rank 0 says "later" while it waits for a result,
 * which another thread of this rank may have to send. */
static bool fetch(void *lock, void *piece) {
    for (const double since = clock_seconds();; messages_pause(since)) {
        pthread_mutex_lock(lock);
        const offer answer = messages_ask(piece);
        pthread_mutex_unlock(lock);
        if (answer != OFFER_LATER) {
            return answer == OFFER_CHUNK;
        }
    }
}

static bool give_back(void *lock, void *piece) {
    pthread_mutex_lock(lock);
    messages_send_result(piece);
    pthread_mutex_unlock(lock);
    return true;
}

void work_for_rank_0(worker_pool *pool) {
    pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pipeline *chunks = pipeline_create(
        (pipeline_ends){&lock, sizeof(chunk), fetch, give_back, chunk_release}, pool->count);
    worker_pool_run(pool, chunks);
    pipeline_destroy(chunks);
    pthread_mutex_destroy(&lock);
}
