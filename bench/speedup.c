/* Usage: speedup KPP_MODELS
 * Runs the comparison of `decader compare` on each benchmark problem, and sums up the speed-ups. */
#include "common.h"
#include "race.h"

#include <math.h>
#include <unistd.h>

enum { RIVALS = 2 }; /* imader and imdec, which come before cvode among the runners */

typedef struct tally {
    double log_sum;
    double minimum;
    int count;
} tally;

typedef struct summary {
    tally ratios[RIVALS];
    int rows;
    bool failed;
} summary;

/* A ratio known only from above would flatter the rival, so it does not count. */
static void add(tally *self, ratio factor) {
    if (!isnan(factor.value) && *factor.sign != '<') {
        self->log_sum += log(factor.value);
        self->minimum = self->count++ > 0 ? fmin(self->minimum, factor.value) : factor.value;
    }
}

static void print_head(const race *result) {
    printf("Kernel: %s\n", decader_solver_stats(result->runners[0].solver)->kernel);
    race_warn_of_slow_peer(result, stdout);
    printf("\n%-14s %6s %10s %10s %7s %10s %7s  %s\n", "problem", "digits", "cvode", "imader",
           "ratio", "imdec", "ratio", "cvode's solver");
}

static void print_rows(summary *self, const char *name, const race *result) {
    for (int level = 0; level < LEVEL_COUNT; level++) {
        const int digits = race_levels[level];
        const cost peer = race_cost(result, result->peer, digits);
        printf("%-14s %6d %10s", name, digits, format_cost(peer).text);
        for (int i = 0; i < RIVALS; i++) {
            const cost own = race_cost(result, &result->runners[i], digits);
            printf(" %10s %7s", format_cost(own).text, format_ratio(speed_up(peer, own)).text);
            add(&self->ratios[i], speed_up(peer, own));
        }
        printf("  %s\n", decader_solver_stats(result->peer->solver)->details);
        self->rows++;
    }
    fflush(stdout);
}

static void measure(summary *self, const char *name, const char *const *arguments) {
    request asked;
    race result = {0};
    if (!request_read(&asked, COMMAND_COMPARE, arguments) ||
        race_run(&result, &asked) != EXIT_DONE) {
        complain("%s could not be measured", name);
        self->failed = true;
    } else {
        if (self->rows == 0) {
            print_head(&result);
        }
        print_rows(self, name, &result);
    }
    race_release(&result);
    request_release(&asked);
}

static void measure_classics(summary *self) {
    static const char *const names[] = {"robertson", "hires",    "pollu", "orego",
                                        "e5",        "chemakzo", NULL};
    for (const char *const *name = names; *name != NULL; name++) {
        measure(self, *name, (const char *[]){*name, NULL});
    }
}

static void measure_saprc(summary *self, const char *folder) {
    char path[4096];
    snprintf(path, sizeof path, "%s/saprc99.def", folder);
    if (access(path, R_OK) != 0) {
        printf("saprc99_split is skipped: there is no %s (set KPP_MODELS)\n", path);
        return;
    }
    measure(self, "saprc99_split",
            (const char *[]){path, "--split", "900", "--to", "129600", "--floor", "1e6", NULL});
}

int main(int argc, char **argv) {
    if (argc != 2 || !solver_exists("cvode")) {
        complain(argc != 2 ? "usage: speedup KPP_MODELS" : "the benchmark needs the cvode plugin");
        return EXIT_BAD_INPUT;
    }
    summary self = {0};
    measure_classics(&self);
    measure_saprc(&self, argv[1]);
    putchar('\n');
    for (int i = 0; i < RIVALS; i++) {
        const tally *ratios = &self.ratios[i];
        printf("%s over cvode: geometric mean %.2f, minimum %.2f, from %d of %d rows\n",
               i == 0 ? "imader" : "imdec", exp(ratios->log_sum / ratios->count), ratios->minimum,
               ratios->count, self.rows);
    }
    return finish_output(self.failed ? EXIT_FAILED : EXIT_DONE);
}
