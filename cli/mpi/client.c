#include "mpi/post.h"
#include "mpi/ranks.h"

#include <mpi.h>
#include <pthread.h>

enum { EAGER_PROBES = 2000, PAUSE_MICROSECONDS = 100 };

/* The lock keeps the threads' calls of MPI apart. It is not held while waiting: rank 0 may need a
 * result of this rank before it can answer. */
static bool fetch(void *lock, void *piece) {
    pthread_mutex_lock(lock);
    MPI_Send(NULL, 0, MPI_BYTE, 0, TAG_WANTED, MPI_COMM_WORLD);
    for (long probes = 0; !post_waiting(&(int){0}, TAG_CHUNK); probes++) {
        pthread_mutex_unlock(lock);
        if (probes > EAGER_PROBES) {
            post_pause(PAUSE_MICROSECONDS);
        }
        pthread_mutex_lock(lock);
    }
    const bool more = post_receive_chunk(piece);
    pthread_mutex_unlock(lock);
    return more;
}

static bool give_back(void *lock, void *piece) {
    pthread_mutex_lock(lock);
    post_send_result(piece);
    pthread_mutex_unlock(lock);
    return true;
}

void work_for_dealer(crew *team) {
    pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pipeline *chunks = pipeline_create(
        (pipeline_ends){&lock, sizeof(chunk), fetch, give_back, chunk_release}, team->count);
    crew_run(team, chunks);
    pipeline_destroy(chunks);
    pthread_mutex_destroy(&lock);
}
