#include "compare/race.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MIN_ROUNDS = 3, MAX_ROUNDS = 12 };
static const double enough_seconds = 3; /* for all rounds, once there were MIN_ROUNDS */
static const double burst_seconds = 1e-3;

const int race_levels[LEVEL_COUNT] = {4, 6, 8};

static bool enter(race *self, const char *name) {
    runner *who = &self->runners[self->runner_count++];
    who->solver = job_create_solver(&self->work, name);
    if (who->solver == NULL) {
        return false;
    }
    who->name = decader_solver_name(who->solver);
    if (strcmp(who->name, "cvode") == 0 && self->peer == NULL) {
        self->peer = who;
        who->chooses_linear = true;
    }
    return true;
}

static bool enter_all(race *self, const request *asked) {
    list names;
    job_name_solvers(asked, &names);
    self->runners = allocate((size_t)names.count, sizeof(runner));
    bool fine = true;
    for (int i = 0; fine && i < names.count; i++) {
        fine = enter(self, names.items[i].name);
    }
    list_release(&names);
    return fine;
}

/* A setting goes to every solver that takes it, and one must. */
static bool apply_setting(race *self, const list_item *setting) {
    bool taken = false;
    for (runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        if (decader_solver_set_option(who->solver, setting->name, setting->text) == DECADER_OK) {
            taken = true;
            who->chooses_linear = who->chooses_linear && strcmp(setting->name, "linear") != 0;
        }
    }
    for (int i = 0; !taken && i < self->runner_count; i++) {
        complain("%s", decader_solver_message(self->runners[i].solver));
    }
    return taken;
}

static bool prepare_all(race *self, const list *settings) {
    for (int i = 0; i < settings->count; i++) {
        if (!apply_setting(self, &settings->items[i])) {
            return false;
        }
    }
    for (int i = 0; i < self->runner_count; i++) {
        if (!solver_prepare(self->runners[i].solver)) {
            return false;
        }
    }
    return true;
}

static double tolerance(int index) {
    return (index % 2 ? 3.0 : 10.0) / pow(10, 3 + (index >> 1));
}

static bool count_points(race *self, double tightest) {
    while (self->point_count < MAX_POINTS && !(tolerance(self->point_count) < tightest)) {
        self->point_count++;
    }
    if (self->point_count == 0) {
        complain("--rtol must be at most %g, where the sweep begins", tolerance(0));
    }
    return self->point_count > 0;
}

double race_atol(const race *self, double rtol) {
    return isnan(self->work.asked->atol) ? rtol * self->truth.scale : self->work.asked->atol;
}

/* Lowers *best to the fastest solve of a short burst, in which the caches get warm. */
static decader_status time_solves(race *self, decader_solver *solver, double rtol, double *best) {
    decader_status status = job_set_tolerances(&self->work, solver, rtol, race_atol(self, rtol));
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

static void choose_linear(race *self, decader_solver *solver) {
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

static void measure(race *self, runner *who, int index, bool first) {
    point *result = &who->points[index];
    if (first) {
        *result = (point){tolerance(index), NAN, NAN};
    } else if (who->outcomes[index] != DECADER_OK) {
        return;
    }
    who->outcomes[index] = time_solves(self, who->solver, result->rtol, &result->seconds);
    who->stats[index] = *decader_solver_stats(who->solver);
    if (who->outcomes[index] != DECADER_OK) {
        result->digits = result->seconds = NAN;
    } else if (first) {
        result->digits =
            fmin(self->truth.digits,
                 digits_against(&self->truth.solution, self->values, self->work.asked->floor));
    }
}

/* Rounds over all runs, so that a busy spell of the machine does not fall on one solver. */
static void measure_all(race *self) {
    const double begin = clock_seconds();
    for (int round = 0; round < MAX_ROUNDS; round++) {
        if (round >= MIN_ROUNDS && clock_seconds() - begin > enough_seconds) {
            return;
        }
        for (int index = 0; index < self->point_count; index++) {
            for (int i = 0; i < self->runner_count; i++) {
                measure(self, &self->runners[i], index, round == 0);
            }
        }
    }
}

int race_run(race *self, const request *asked) {
    *self = (race){0};
    if (!job_init(&self->work, asked) || !count_points(self, asked->rtol) ||
        !enter_all(self, asked) || !prepare_all(self, &asked->set)) {
        return EXIT_BAD_INPUT;
    }
    const int status = reference_init(&self->truth, &self->work);
    if (status != EXIT_DONE) {
        return status;
    }
    const table *shape = &self->truth.solution;
    self->values = allocate(shape->rows, shape->columns * sizeof(double));
    if (self->peer != NULL && self->peer->chooses_linear) {
        choose_linear(self, self->peer->solver);
    }
    measure_all(self);
    return EXIT_DONE;
}

void race_release(race *self) {
    for (int i = 0; i < self->runner_count; i++) {
        decader_solver_destroy(self->runners[i].solver);
    }
    free(self->runners);
    free(self->values);
    free(self->truth.solution.values);
    job_release(&self->work);
}

cost race_cost(const race *self, const runner *who, int digits) {
    if (digits + 0.5 > self->truth.digits) {
        return (cost){NAN, false};
    }
    return cost_at(who->points, self->point_count, digits);
}

void race_warn_of_slow_peer(const race *self, FILE *stream) {
    if (self->peer != NULL &&
        strstr(decader_solver_stats(self->peer->solver)->details, "unoptimised") != NULL) {
        fputs("This CVODE is the system's unoptimised build, so these timings flatter decader.\n"
              "./bootstrap.sh builds an optimised one where it can get Debian's source package.\n",
              stream);
    }
}

cell race_format_digits(const race *self, const point *result) {
    cell shown = {"-"};
    if (!isnan(result->digits)) {
        snprintf(shown.text, sizeof shown.text, "%s%.1f",
                 result->digits >= self->truth.digits ? ">" : "", floor_tenths(result->digits));
    }
    return shown;
}

cell format_cost(cost time) {
    static const char *const units[] = {"us", "ms", "s"};
    cell result = {"-"};
    double value = 1e6 * time.seconds;
    int unit = 0;
    for (; unit < 2 && value >= 999.5; unit++) {
        value /= 1000;
    }
    if (!isnan(value)) {
        snprintf(result.text, sizeof result.text, "%s%.*f %s", time.at_most ? "<" : "",
                 (value < 99.95) + (value < 9.995), value, units[unit]);
    }
    return result;
}

cell format_ratio(ratio factor) {
    cell result = {"-"};
    if (!isnan(factor.value)) {
        snprintf(result.text, sizeof result.text, "%s%.2f", factor.sign, factor.value);
    }
    return result;
}
