/* Threads that share one mechanism, for ThreadSanitizer to watch. With an argument, the threads of
 * a batch wrongly share one reactor, which it must report. */
#include <decader/batch.h>
#include <decader/events.h>
#include <decader/sensitivity.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 3, CELLS = 30, MAX_UNKNOWNS = 16, MAX_REACTIONS = 32, BAD_CELLS = 5 };

typedef struct results {
    double end[MAX_UNKNOWNS];
    double sensitivities[MAX_REACTIONS];
    double cells[CELLS][MAX_UNKNOWNS];
} results;

typedef struct host {
    const char *source;
    const decader_mechanism *mechanism;
    double duration;
    const char *evaluation;
    const char *threads;
    decader_reactor *reactor;
    decader_solver *solver;
    results found;
} host;

static void require(bool holds, const host *self, const char *what) {
    if (!holds) {
        fprintf(stderr, "%s, %s: %s (%s; %s)\n", self->source, self->evaluation, what,
                self->reactor != NULL ? decader_reactor_message(self->reactor) : "",
                self->solver != NULL ? decader_solver_message(self->solver) : "");
        _Exit(EXIT_FAILURE);
    }
}

static int first_unknown_halved(void *start, double t, const double *y, double *out) {
    (void)t;
    *out = y[0] - *(const double *)start / 2;
    return 0;
}

static void run_one_cell(host *self) {
    const decader_problem *problem = NULL;
    const decader_parameter_jacobian *parameters = NULL;
    require(decader_reactor_exact_problem(self->reactor, &problem, &parameters) == DECADER_OK &&
                problem->unknowns <= MAX_UNKNOWNS && parameters->count <= MAX_REACTIONS,
            self, "no sensitive problem");
    double *y = memcpy(self->found.end, decader_reactor_start_state(self->reactor),
                       sizeof *y * problem->unknowns);
    double start = y[0];
    double time = NAN;
    const decader_events events = {sizeof events, 1, &start, first_unknown_halved, NULL};
    const decader_sensitivities wanted = {
        .size = sizeof wanted, .event_time = &time, .event = self->found.sensitivities};
    require(decader_solver_set_problem(self->solver, problem) == DECADER_OK &&
                decader_solver_set_events(self->solver, &events) == DECADER_OK &&
                decader_solver_sensitivities(self->solver, 0, self->duration, y, parameters,
                                             &wanted) == DECADER_OK &&
                time > 0,
            self, "no sensitivities");
}

static void count_failure(void *count, const decader_cell_failure *failure) {
    (void)failure;
    ++*(int *)count;
}

static void run_batches(host *self, const decader_problem *problem) {
    double temperatures[CELLS];
    double hints[CELLS] = {0};
    int statuses[CELLS];
    int failures = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        memcpy(self->found.cells[cell], decader_reactor_start_state(self->reactor),
               sizeof(double) * problem->unknowns);
        temperatures[cell] = cell % (CELLS / BAD_CELLS) == 0 ? -1 : 900 + 10 * cell;
    }
    const decader_cells cells = {.size = sizeof cells,
                                 .count = CELLS,
                                 .state = {self->found.cells[0], MAX_UNKNOWNS, 1},
                                 .step_hint = {hints, 1, 0},
                                 .temperature = {temperatures, 1, 0},
                                 .status = statuses,
                                 .on_failure = count_failure,
                                 .user = &failures};
    require(decader_solver_set_problem(self->solver, problem) == DECADER_OK &&
                decader_solver_set_option(self->solver, "threads", self->threads) == DECADER_OK,
            self, "no problem");
    for (int round = 1; round <= 2; round++) {
        require(decader_reactor_set_multiplier(self->reactor, 0, round) == DECADER_OK &&
                    decader_solver_batch(self->solver, 0, self->duration, &cells) ==
                        DECADER_CELLS_FAILED &&
                    failures == round * BAD_CELLS,
                self, "the wrong cells failed");
    }
}

static const decader_problem *set_up(host *self) {
    const decader_problem *problem = NULL;
    require(decader_reactor_create(&self->reactor, self->mechanism) == DECADER_OK &&
                decader_reactor_set_evaluation(self->reactor, self->evaluation) == DECADER_OK &&
                decader_reactor_problem(self->reactor, &problem) == DECADER_OK &&
                decader_solver_create(&self->solver, "imader", NULL) == DECADER_OK &&
                decader_solver_set_tolerances(self->solver, 1e-3, 1e-10) == DECADER_OK,
            self, "no reactor or solver");
    return problem;
}

static void *run_host(void *argument) {
    host *self = argument;
    decader_mechanism *own = NULL;
    require(decader_mechanism_create(&own, self->source) == DECADER_OK, self, "not read");
    decader_mechanism_destroy(own);
    const decader_problem *problem = set_up(self);
    run_one_cell(self);
    run_batches(self, problem);
    decader_solver_destroy(self->solver);
    decader_reactor_destroy(self->reactor);
    return NULL;
}

static bool have_same_bits(const void *a, const void *b) {
    return memcmp(a, b, sizeof(results)) == 0;
}

/* Two hosts race to fill the cache, while the threads of a third look into it. */
static void run_side_by_side(host alone) {
    host hosts[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        hosts[i] = alone;
        hosts[i].evaluation = i == 0 ? "auto" : "compiled";
        hosts[i].threads = i == 1 ? "1" : "3";
        require(pthread_create(&threads[i], NULL, run_host, &hosts[i]) == 0, &alone, "no thread");
    }
    run_host(&alone);
    alone.reactor = NULL;
    alone.solver = NULL;
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        require(have_same_bits(&hosts[i].found, &alone.found), &alone, "the results differ");
    }
}

static void *share(void *user, void *replica) {
    (void)replica;
    return user;
}

static void keep(void *replica) {
    (void)replica;
}

static void run_race(host self) {
    self.threads = "3";
    decader_problem problem = *set_up(&self);
    decader_cell_callbacks callbacks = *problem.cells;
    callbacks.replicate = share;
    callbacks.release = keep;
    problem.cells = &callbacks;
    for (int round = 0; round < 100; round++) {
        run_batches(&self, &problem);
    }
}

int main(int argc, char **argv) {
    (void)argv;
    const host hosts[] = {{.source = "robertson", .duration = 1e4},
                          {.source = "hydrogen", .duration = 1e-3}};
    for (size_t i = 0; i < sizeof hosts / sizeof *hosts; i++) {
        host alone = hosts[i];
        alone.evaluation = "tables";
        alone.threads = "1";
        decader_mechanism *mechanism = NULL;
        require(decader_mechanism_create(&mechanism, alone.source) == DECADER_OK, &alone,
                "not read");
        alone.mechanism = mechanism;
        (argc > 1 ? run_race : run_side_by_side)(alone);
        decader_mechanism_destroy(mechanism);
    }
    return EXIT_SUCCESS;
}
