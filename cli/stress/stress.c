#include "commands.h"
#include "common.h"
#include "job/solvers.h"
#include "parallel/pipeline.h"
#include "parallel/progress.h"
#include "parallel/threads.h"
#include "stress/stress_worker.h"

#include <stdlib.h>
#include <string.h>

enum { TRIALS_PER_PIECE = 4 };

typedef struct piece {
    int count;
    trial_result trial_results[TRIALS_PER_PIECE];
} piece;

typedef struct stress {
    stress_worker *workers; /* one for each thread; the first owns the mechanism */
    int worker_count;
    state_space states;
    pipeline *pieces;
    progress meter;
    long long wanted, issued, done, no_reference;
    score *totals;
} stress;

static bool fill(void *user, void *next) {
    stress *self = user;
    piece *part = next;
    for (part->count = 0; part->count < TRIALS_PER_PIECE && self->issued < self->wanted;) {
        trial_result *each = &part->trial_results[part->count++];
        each->index = ++self->issued;
        if (each->scores == NULL) {
            each->scores = allocate(2 * (size_t)self->workers->set.count, sizeof(score));
        }
    }
    return part->count > 0;
}

static void add_score(score *total, const score *part) {
    total->failed += part->failed;
    total->negative += part->negative;
    total->wrong += part->wrong;
    total->steps += part->steps;
    total->worst = fmax(total->worst, part->worst);
}

static bool drain(void *user, void *finished) {
    stress *self = user;
    piece *part = finished;
    for (trial_result *each = part->trial_results; each < part->trial_results + part->count;
         each++) {
        for (int i = 0; i < 2 * self->workers->set.count; i++) {
            add_score(&self->totals[i], &each->scores[i]);
        }
        self->no_reference += each->no_reference;
        if (each->findings.length > 0) {
            progress_clear(&self->meter);
            print_out(each->findings.data, each->findings.length);
            flush_out();
        }
    }
    self->done += part->count;
    progress_show(&self->meter, self->done, (double)self->done / (double)self->wanted);
    return !ferror(stdout);
}

static void release_piece(void *spent) {
    piece *part = spent;
    for (int i = 0; i < TRIALS_PER_PIECE; i++) {
        free(part->trial_results[i].scores);
        buffer_release(&part->trial_results[i].findings);
    }
}

/* The first stress_worker was set up in the same way, so only memory can be lacking. */
static void work(void *user, int index) {
    stress *self = user;
    stress_worker *own = &self->workers[index];
    if (index > 0 && !stress_worker_init(own)) {
        return;
    }
    for (piece *part = NULL; (part = pipeline_take(self->pieces)) != NULL;) {
        for (int i = 0; i < part->count; i++) {
            stress_worker_try(own, &self->states, &part->trial_results[i]);
        }
        pipeline_finish(self->pieces, part);
    }
}

static int sum_up(const stress *self, const request *asked) {
    long long faults = self->no_reference;
    printf("%s: %lld trials from seed %.0f, %lld without a reference\n", asked->mechanism,
           self->done, first_given(asked->seed, 1), self->no_reference);
    printf("%-16s %8s %8s %8s %12s %12s\n", "solver", "failed", "negative", "wrong", "worst_error",
           "steps");
    for (int i = 0; i < 2 * self->workers->set.count; i++) {
        const score *total = &self->totals[i];
        const char *name = decader_solver_name(self->workers->set.solvers[i / 2]);
        printf("%s%-*s %8lld %8lld %8lld %12.3g %12lld\n", name, 16 - (int)strlen(name),
               i % 2 ? "/batch" : "", total->failed, total->negative, total->wrong, total->worst,
               total->steps);
        faults += total->failed + total->negative + total->wrong;
    }
    return faults > 0 ? EXIT_FAILED : EXIT_DONE;
}

static bool prepare(stress *self, const request *asked) {
    job *first = &self->workers[0].work;
    if (job_read(first, asked, (decader_source){0}, stderr) != DECADER_OK) {
        return false;
    }
    if (first->is_gas && asked->init.count > 0) {
        complain("--init does not apply: the whole mixture of a gas is drawn at random");
        return false;
    }
    const double from = schedule_start_time(asked, first->mechanism);
    if (((!isnan(asked->to) || !isnan(asked->duration)) && !job_set_times(first, from)) ||
        !stress_worker_init(self->workers)) {
        return false;
    }
    state_space_init(&self->states, first);
    for (int i = 1; i < self->worker_count; i++) {
        job_borrow(&self->workers[i].work, first);
    }
    self->totals = allocate(2 * (size_t)self->workers->set.count, sizeof(score));
    return true;
}

int command_stress(const request *asked) {
    stress self = {.wanted = (long long)first_given(asked->trials, 100)};
    self.worker_count =
        (int)fmin(thread_count(asked, core_count()), ceil((double)self.wanted / TRIALS_PER_PIECE));
    self.workers = allocate((size_t)self.worker_count, sizeof(stress_worker));
    int status = EXIT_BAD_INPUT;
    if (prepare(&self, asked)) {
        const pipeline_ends ends = {&self, sizeof(piece), fill, drain, release_piece};
        /* The cost of a state varies a thousandfold, so many may have to wait for one. */
        self.pieces = pipeline_create(ends, 16 * self.worker_count);
        self.meter = progress_begin("trials");
        run_threads(self.worker_count, work, &self);
        progress_clear(&self.meter);
        pipeline_destroy(self.pieces);
        status = sum_up(&self, asked);
    }
    for (int i = self.worker_count - 1; i >= 0; i--) {
        stress_worker_release(&self.workers[i]);
    }
    free(self.workers);
    free(self.totals);
    state_space_release(&self.states);
    return status;
}
