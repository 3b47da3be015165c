#include "batch/worker_pool.h"

#include "common.h"
#include "job/solvers.h"
#include "parallel/threads.h"

#include <math.h>
#include <stdlib.h>

/* Cells that bring their own start time may end before the mechanism's. */
static bool set_times(const layout *columns, job *work) {
    const request *asked = work->asked;
    double from = columns->defaults[TIME_COLUMN];
    const double to = schedule_end_time(asked, work->mechanism, from);
    if (columns->has_time && to <= from) {
        from = to > 0 ? 0 : 2 * to - 1;
    }
    return schedule_init(&work->times, asked, work->mechanism, from);
}

bool worker_pool_init(worker_pool *self, const request *asked, const cell_file *head, int count,
                      bool quiet) {
    *self = (worker_pool){.workers = allocate((size_t)count, sizeof(worker)), .count = count};
    worker *first = self->workers;
    if (!layout_init(&self->columns, head, &first->work, asked, quiet) ||
        !set_times(&self->columns, &first->work)) {
        return false;
    }
    for (worker *each = first; each < first + count; each++) {
        each->columns = &self->columns;
        each->file = head->name;
        each->times = first->work.times;
        if (each != first) {
            job_borrow(&each->work, &first->work);
        }
    }
    first->solver = job_prepare_solver(&first->work, false);
    return first->solver != NULL;
}

void worker_pool_release(worker_pool *self) {
    for (int i = self->count - 1; i >= 0; i--) {
        worker_release(&self->workers[i]);
    }
    free(self->workers);
    layout_release(&self->columns);
}

/* The first worker has done the same, so only memory can be lacking. */
static void set_up_worker(worker *self) {
    if (layout_prepare_job(self->columns, &self->work)) {
        self->solver = job_prepare_solver(&self->work, false);
    }
    require_memory(self->solver);
}

void worker_pool_work(worker_pool *self, int index, pipeline *chunks) {
    worker *own = &self->workers[index];
    for (chunk *piece = NULL; (piece = pipeline_take(chunks)) != NULL;) {
        if (own->solver == NULL) {
            set_up_worker(own);
        }
        worker_process(own, piece);
        pipeline_finish(chunks, piece);
    }
}

typedef struct pool_task {
    worker_pool *pool;
    pipeline *chunks;
} pool_task;

static void work(void *user, int index) {
    const pool_task *self = user;
    worker_pool_work(self->pool, index, self->chunks);
}

void worker_pool_run(worker_pool *self, pipeline *chunks) {
    run_threads(self->count, work, &(pool_task){self, chunks});
}
