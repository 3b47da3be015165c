#include "commands.h"
#include "common.h"
#include "solve.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct run {
    job work;
    decader_solver *solver;
    FILE *stats;
    double rtol;
    double setup_seconds;
    double solve_seconds;
    double *held; /* the latest row, until the run has got safely past it */
    double held_time;
    double largest; /* of all values printed */
    struct {
        int species;
        double t, value;
    } lowest; /* of the species that cannot be negative, well beyond their atol */
} run;

static double choose(double given, const job *work, const char *setting, double fallback) {
    const double in_file = decader_mechanism_setting(work->mechanism, setting);
    if (!isnan(given)) {
        return given;
    }
    return in_file > 0 ? in_file : fallback;
}

static bool prepare_solver(run *self) {
    job *work = &self->work;
    const request *asked = work->asked;
    self->solver = job_create_solver(work, asked->solver != NULL ? asked->solver : "imader");
    if (self->solver == NULL) {
        return false;
    }
    self->rtol = choose(asked->rtol, work, "RTOL", 1e-6);
    const double atol = choose(asked->atol, work, "ATOL", self->rtol * 1e-10 * job_scale(work));
    decader_status status =
        decader_solver_set_fixed_steps(self->solver, work->times.mode == STEPPING_FIXED);
    for (int i = 0; status == DECADER_OK && i < asked->set.count; i++) {
        const item *setting = &asked->set.items[i];
        status = decader_solver_set_option(self->solver, setting->name, setting->text);
    }
    if (status != DECADER_OK ||
        job_set_tolerances(work, self->solver, self->rtol, atol) != DECADER_OK ||
        decader_solver_prepare(self->solver) != DECADER_OK) {
        complain("%s", decader_solver_message(self->solver));
        return false;
    }
    return true;
}

static bool same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool open_stats(run *self) {
    const request *asked = self->work.asked;
    if (asked->stats == NULL) {
        return true;
    }
    if (same_file(asked->stats, asked->mechanism)) {
        complain("--stats would overwrite the mechanism %s", asked->mechanism);
        return false;
    }
    self->stats = fopen(asked->stats, "w");
    if (self->stats == NULL) {
        complain("--stats: cannot write %s: %s", asked->stats, strerror(errno));
    }
    return self->stats != NULL;
}

static void write_json_text(FILE *stream, const char *key, const char *text) {
    fprintf(stream, "  \"%s\": \"", key);
    for (; text != NULL && *text != '\0'; text++) {
        const unsigned char letter = (unsigned char)*text;
        fprintf(stream, letter < ' ' || letter == '"' || letter == '\\' ? "\\u%04x" : "%c", letter);
    }
    fputs("\",\n", stream);
}

static bool write_stats(const run *self, decader_status status) {
    const decader_stats *stats = decader_solver_stats(self->solver);
    FILE *stream = self->stats;
    fflush(stdout);
    fputs("{\n", stream);
    write_json_text(stream, "solver", decader_solver_name(self->solver));
    write_json_text(stream, "status", status == DECADER_OK ? "ok" : decader_status_text(status));
    write_json_text(stream, "kernel", stats->kernel);
    write_json_text(stream, "details", stats->details);
    fprintf(stream, "  \"setup_seconds\": %.6g,\n  \"solve_seconds\": %.6g,\n", self->setup_seconds,
            self->solve_seconds);
    fprintf(stream, "  \"steps\": %lld,\n  \"rejected\": %lld,\n  \"rhs_calls\": %lld,\n",
            stats->steps, stats->rejected, stats->rhs_calls);
    fprintf(stream, "  \"jacobians\": %lld,\n  \"factorizations\": %lld,\n  \"sweeps\": %lld\n}\n",
            stats->jacobians, stats->factorizations, stats->sweeps);
    const bool failed = ferror(stream);
    if (fclose(stream) != 0 || failed) {
        complain("--stats: cannot write %s: %s", self->work.asked->stats, strerror(errno));
        return false;
    }
    return true;
}

static void watch_signs(run *self, double t, const double *y) {
    const job *work = &self->work;
    const bool *nonnegative = work->problem->nonnegative;
    const bool controlled = work->times.mode != STEPPING_FIXED;
    for (int i = 0; nonnegative != NULL && i < work->species_count; i++) {
        self->largest = fmax(self->largest, y[i]);
        if (nonnegative[i] && y[i] < self->lowest.value &&
            !(controlled && y[i] > -100 * work->atol[i])) {
            self->lowest.species = i;
            self->lowest.t = t;
            self->lowest.value = y[i];
        }
    }
}

static void warn_of_negative_values(const run *self) {
    const bool fixed = self->work.times.mode == STEPPING_FIXED;
    if (self->lowest.value < -(fixed ? 1e-10 : self->rtol) * self->largest) {
        complain("warning: %s is negative (%g at t = %s), which the exact solution never is; %s",
                 job_species_name(&self->work, self->lowest.species), self->lowest.value,
                 format_number(self->lowest.t).text,
                 fixed ? "take smaller steps, or use error control" : "tighten the tolerances");
    }
}

static void print_held_row(run *self) {
    const double *y = self->held;
    fputs(format_number(self->held_time).text, stdout);
    for (int i = 0; i < self->work.species_count; i++) {
        printf(",%s", format_number(y[i]).text);
    }
    putchar('\n');
    watch_signs(self, self->held_time, y);
}

static void hold_row(run *self, double t, const double *y) {
    self->held_time = t;
    memcpy(self->held, y, (size_t)self->work.species_count * sizeof *y);
}

/* The time spent here does not count as solving. */
static bool take_row(void *user, double t, const double *y) {
    run *self = user;
    const double begin = clock_seconds();
    print_held_row(self);
    hold_row(self, t, y);
    self->solve_seconds -= clock_seconds() - begin;
    return !ferror(stdout);
}

/* The time of a blow-up is known only to about rtol, so the exact solution may end before a row
 * that close to it. */
static bool held_row_is_in_doubt(const run *self, decader_status status) {
    const schedule *times = &self->work.times;
    const double gap = decader_solver_time(self->solver) - self->held_time;
    return (status == DECADER_STEP_TOO_SMALL || status == DECADER_DIVERGED) &&
           times->mode != STEPPING_FIXED && gap > 0 &&
           gap < 10 * self->rtol * (self->held_time - times->from);
}

static int integrate(run *self) {
    job *work = &self->work;
    fputs("time", stdout);
    for (int i = 0; i < work->species_count; i++) {
        printf(",%s", job_species_name(work, i));
    }
    putchar('\n');
    self->held = allocate((size_t)work->species_count, sizeof(double));
    hold_row(self, work->times.from, work->start);
    const double begin = clock_seconds();
    const decader_status status = solve(work, self->solver, take_row, self);
    self->solve_seconds += clock_seconds() - begin;
    if (held_row_is_in_doubt(self, status)) {
        complain("the row for time %s is left out: it is too near the failure to be trusted",
                 format_number(self->held_time).text);
    } else {
        print_held_row(self);
    }
    if (status == DECADER_OK) {
        warn_of_negative_values(self);
    } else {
        explain_failure(work, self->solver);
    }
    const bool written = self->stats == NULL || write_stats(self, status);
    return status == DECADER_OK && written ? EXIT_DONE : EXIT_FAILED;
}

int command_run(const request *asked) {
    run self = {0};
    int status = EXIT_BAD_INPUT;
    const double begin = clock_seconds();
    if (job_init(&self.work, asked) && prepare_solver(&self) && open_stats(&self)) {
        self.setup_seconds = clock_seconds() - begin;
        status = integrate(&self);
    }
    decader_solver_destroy(self.solver);
    free(self.held);
    job_release(&self.work);
    return status;
}
