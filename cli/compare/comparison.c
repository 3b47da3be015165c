#include "compare/comparison.h"

#include "common.h"
#include "job/solve.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MIN_ROUNDS = 3, MAX_ROUNDS = 12 };
static const double enough_seconds = 3; /* for all rounds, once there were MIN_ROUNDS */
static const double burst_seconds = 1e-3;

static double tolerance(int index) {
    return (index % 2 ? 3.0 : 10.0) / pow(10, 3 + (index >> 1));
}

static bool count_points(comparison *self, double tightest) {
    while (self->point_count < MAX_POINTS && !(tolerance(self->point_count) < tightest)) {
        self->point_count++;
    }
    if (self->point_count == 0) {
        complain("--rtol must be at most %g, where the sweep begins", tolerance(0));
    }
    return self->point_count > 0;
}

double comparison_atol(const comparison *self, double rtol) {
    return isnan(self->work.asked->atol) ? rtol * self->truth.scale : self->work.asked->atol;
}

/* Lowers *best to the fastest solve of a short burst, in which the caches get warm. */
static decader_status time_solves(comparison *self, decader_solver *solver, double rtol,
                                  double *best) {
    decader_status status =
        job_set_tolerances(&self->work, solver, rtol, comparison_atol(self, rtol));
    status = status != DECADER_OK ? status : decader_solver_prepare(solver);
    for (double spent = 0; status == DECADER_OK && spent < burst_seconds;) {
        decader_solver_reset_stats(solver);
        const double begin = clock_seconds();
        status = solve_into(&self->work, solver, self->values);
        const double seconds = clock_seconds() - begin;
        *best = fmin(*best, seconds);
        spent += seconds;
    }
    return status;
}

static void choose_linear(comparison *self, decader_solver *solver) {
    static const char *const choices[] = {"klu", "dense"};
    const double rtol = tolerance(self->point_count / 2);
    double best[] = {INFINITY, INFINITY};
    const double begin = clock_seconds();
    for (int round = 0; round < MAX_ROUNDS && clock_seconds() - begin < enough_seconds; round++) {
        for (int i = 0; i < 2; i++) {
            if (decader_solver_set_option(solver, "linear", choices[i]) != DECADER_OK ||
                time_solves(self, solver, rtol, &best[i]) != DECADER_OK) {
                best[i] = INFINITY;
            }
        }
    }
    decader_solver_set_option(solver, "linear", choices[best[1] <= best[0]]);
}

static void measure(comparison *self, solver_results *each, int index, bool first) {
    point *result = &each->points[index];
    if (first) {
        *result = (point){tolerance(index), NAN, NAN};
    } else if (each->outcomes[index] != DECADER_OK) {
        return;
    }
    each->outcomes[index] = time_solves(self, each->solver, result->rtol, &result->seconds);
    each->stats[index] = *decader_solver_stats(each->solver);
    if (each->outcomes[index] != DECADER_OK) {
        result->digits = result->seconds = NAN;
    } else if (first) {
        result->digits =
            fmin(self->truth.digits,
                 digits_against(&self->truth.solution, self->values, self->work.asked->floor));
    }
}

static void measure_batch(comparison *self, solver_results *each, int index) {
    job *work = &self->work;
    const table *all = &self->truth.solution;
    const table end = {1, all->columns, all->values + (all->rows - 1) * all->columns};
    const double rtol = tolerance(index);
    double hint = 0;
    job_set_tolerances(work, each->solver, rtol, comparison_atol(self, rtol));
    for (int pass = 0; pass < 2; pass++) {
        each->batch_digits[index][pass] =
            solve_as_batch(work, each->solver, 1, &hint, work->y, NULL) == DECADER_OK
                ? fmin(self->truth.digits, digits_against(&end, work->y, work->asked->floor))
                : NAN;
    }
}

/* Rounds over all runs, so that a busy spell of the machine does not fall on one solver. */
static void measure_all(comparison *self) {
    const double begin = clock_seconds();
    for (int round = 0; round < MAX_ROUNDS; round++) {
        if (round >= MIN_ROUNDS && clock_seconds() - begin > enough_seconds) {
            return;
        }
        for (int index = 0; index < self->point_count; index++) {
            for (int i = 0; i < self->solver_count; i++) {
                measure(self, &self->solvers[i], index, round == 0);
            }
        }
    }
}

int comparison_run(comparison *self, const request *asked) {
    *self = (comparison){0};
    if (!job_init(&self->work, asked) || !count_points(self, asked->rtol) ||
        !solver_set_init(&self->set, &self->work)) {
        return EXIT_BAD_INPUT;
    }
    const int status = reference_init(&self->truth, &self->work);
    if (status != EXIT_DONE) {
        return status;
    }
    const table *shape = &self->truth.solution;
    self->values = allocate(shape->rows, shape->columns * sizeof(double));
    self->solver_count = self->set.count;
    self->solvers = allocate((size_t)self->set.count, sizeof *self->solvers);
    for (int i = 0; i < self->set.count; i++) {
        solver_results *each = &self->solvers[i];
        each->solver = self->set.solvers[i];
        each->name = decader_solver_name(each->solver);
        self->peer = self->peer == NULL && strcmp(each->name, "cvode") == 0 ? each : self->peer;
        if (each == self->peer && !strstr(buffer_text(&self->set.options[i]), " --set linear=")) {
            choose_linear(self, each->solver);
        }
        for (int index = 0; index < self->point_count; index++) {
            measure_batch(self, each, index);
        }
    }
    measure_all(self);
    return EXIT_DONE;
}

void comparison_release(comparison *self) {
    solver_set_release(&self->set);
    free(self->solvers);
    free(self->values);
    free(self->truth.solution.values);
    job_release(&self->work);
}

cost comparison_cost(const comparison *self, const solver_results *each, int digits) {
    if (digits + 0.5 > self->truth.digits) {
        return (cost){NAN, false};
    }
    return cost_at(each->points, self->point_count, digits);
}
