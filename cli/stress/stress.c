#include "commands.h"
#include "common.h"
#include "job/solvers.h"
#include "parallel/pipeline.h"
#include "parallel/progress.h"
#include "parallel/threads.h"
#include "stress/stress_worker.h"

#include <stdlib.h>
#include <string.h>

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
    trial_result *result = next;
    result->index = ++self->issued;
    if (result->scores == NULL) {
        result->scores = allocate(2 * (size_t)self->workers->set.count, sizeof(score));
    }
    return self->issued <= self->wanted;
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
    const trial_result *result = finished;
    for (int i = 0; i < 2 * self->workers->set.count; i++) {
        add_score(&self->totals[i], &result->scores[i]);
    }
    self->no_reference += result->no_reference;
    if (result->findings.length > 0) {
        progress_clear(&self->meter);
        print_out(result->findings.data, result->findings.length);
        flush_out();
    }
    self->done++;
    progress_show(&self->meter, self->done, (double)self->done / (double)self->wanted);
    return !ferror(stdout);
}

static void release_result(void *spent) {
    free(((trial_result *)spent)->scores);
    buffer_release(&((trial_result *)spent)->findings);
}

/* The first stress_worker was set up in the same way, so only memory can be lacking. */
static void work(void *user, int index) {
    stress *self = user;
    stress_worker *own = &self->workers[index];
    if (index > 0 && !stress_worker_init(own)) {
        return;
    }
    for (trial_result *result = NULL; (result = pipeline_take(self->pieces)) != NULL;) {
        stress_worker_try(own, &self->states, result);
        pipeline_finish(self->pieces, result);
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
    self.worker_count = (int)fmin(thread_count(asked, core_count()), (double)self.wanted);
    self.workers = allocate((size_t)self.worker_count, sizeof(stress_worker));
    int status = EXIT_BAD_INPUT;
    if (prepare(&self, asked)) {
        const pipeline_ends ends = {&self, sizeof(trial_result), fill, drain, release_result};
        /* The cost of a state varies a thousandfold, so many may have to wait for one. */
        self.pieces = pipeline_create(ends, 64 * self.worker_count);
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
