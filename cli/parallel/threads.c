#define _GNU_SOURCE /* sched_getaffinity */
#include "parallel/threads.h"

#include "common.h"

#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_THREADS = 1024 };

int core_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

int thread_count(const request *asked, int fallback) {
    return (int)fmin(first_given(asked->threads, fallback), MAX_THREADS);
}

typedef struct task {
    pthread_t thread;
    void (*work)(void *user, int index);
    void *user;
    int index;
} task;

static void *perform(void *argument) {
    const task *self = argument;
    self->work(self->user, self->index);
    return NULL;
}

void run_threads(int count, void (*work)(void *user, int index), void *user) {
    task *tasks = allocate((size_t)count, sizeof *tasks);
    int started = 1;
    for (; started < count; started++) {
        tasks[started] = (task){.work = work, .user = user, .index = started};
        if (pthread_create(&tasks[started].thread, NULL, perform, &tasks[started]) != 0) {
            complain("warning: only %d of %d threads could be started", started, count);
            break;
        }
    }
    work(user, 0);
    for (int i = 1; i < started; i++) {
        pthread_join(tasks[i].thread, NULL);
    }
    free(tasks);
}
