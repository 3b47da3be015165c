#include "commands.h"
#include "common.h"
#include "compare/report.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void print_csv(const race *self) {
    puts("solver,rtol,digits,seconds,steps,atol,rejected,rhs_calls,jacobians,factorizations,"
         "reference_digits,status");
    for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        for (int i = 0; i < self->point_count; i++) {
            const point *result = &who->points[i];
            const decader_stats *stats = &who->stats[i];
            printf("%s,%g,%.3f,%.4g,%lld,%s,", who->name, result->rtol, result->digits,
                   result->seconds, stats->steps,
                   format_number(race_atol(self, result->rtol)).text);
            printf("%lld,%lld,%lld,%lld,%.3f,", stats->rejected, stats->rhs_calls, stats->jacobians,
                   stats->factorizations, self->truth.digits);
            printf(who->outcomes[i] == DECADER_OK ? "ok\n" : "\"%s\"\n",
                   decader_status_text(who->outcomes[i]));
        }
    }
}

static void print_conditions(const race *self, FILE *stream) {
    const job *work = &self->work;
    const reference *truth = &self->truth;
    fprintf(stream, "%s: %d species, t from %g to %g, ", work->asked->mechanism,
            work->species_count, work->times.from, work->times.to);
    fprintf(stream, "atol = %s%.3g\n", isnan(work->asked->atol) ? "rtol x " : "",
            race_atol(self, 1));
    fprintf(stream, "Reference: %s at rtol %g; %s at rtol %g agrees to %.1f digits\n",
            truth->solver, truth->rtol, truth->witness, truth->witness_rtol,
            floor_tenths(truth->digits));
    for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        const decader_stats *stats = decader_solver_stats(who->solver);
        fprintf(stream, "%s: %s kernel%s%s\n", who->name, stats->kernel,
                *stats->details != '\0' ? ", " : "", stats->details);
    }
}

static void print_point(const race *self, const runner *who, int index) {
    const point *result = &who->points[index];
    if (who->outcomes[index] != DECADER_OK) {
        printf("  %24s", "failed");
        return;
    }
    printf("  %7s %9s %6lld", race_format_digits(self, result).text,
           format_cost((cost){result->seconds, false}).text, who->stats[index].steps);
}

static void print_points(const race *self) {
    printf("\n%5s", "");
    for (int i = 0; i < self->runner_count; i++) {
        printf("  %24s", self->runners[i].name);
    }
    printf("\n%-5s", "rtol");
    for (int i = 0; i < self->runner_count; i++) {
        printf("  %7s %9s %6s", "digits", "time", "steps");
    }
    for (int index = 0; index < self->point_count; index++) {
        printf("\n%.0e", self->runners[0].points[index].rtol);
        for (int i = 0; i < self->runner_count; i++) {
            print_point(self, &self->runners[i], index);
        }
    }
    putchar('\n');
}

static void print_failures(const race *self) {
    for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        for (int i = 0; i < self->point_count; i++) {
            if (who->outcomes[i] != DECADER_OK) {
                printf("%s failed at rtol %.0e: %s\n", who->name, who->points[i].rtol,
                       decader_status_text(who->outcomes[i]));
            }
        }
    }
}

static void print_level(const race *self, int digits, FILE *stream) {
    fprintf(stream, "\n%6d", digits);
    for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        const cost own = race_cost(self, who, digits);
        fprintf(stream, "  %12s", format_cost(own).text);
        if (self->peer != NULL && who != self->peer) {
            const ratio factor = speed_up(race_cost(self, self->peer, digits), own);
            fprintf(stream, " %9s", format_ratio(factor).text);
        }
    }
}

static void print_levels(const race *self, FILE *stream) {
    fprintf(stream, "\nTime at equal digits%s\ndigits",
            self->peer != NULL ? ", and speed-up over cvode" : "");
    for (const runner *who = self->runners; who < self->runners + self->runner_count; who++) {
        fprintf(stream, "  %12s%s", who->name,
                self->peer != NULL && who != self->peer ? "  speed-up" : "");
    }
    for (int level = 0; level < LEVEL_COUNT; level++) {
        print_level(self, race_levels[level], stream);
    }
    fputs("\n< and >: a bound. -: not reached, or more digits than the reference supports.\n",
          stream);
    race_warn_of_slow_peer(self, stream);
}

static bool write_report(const race *self, output *file) {
    char *conditions = NULL;
    size_t length = 0;
    FILE *stream = require_memory(open_memstream(&conditions, &length));
    print_conditions(self, stream);
    race_warn_of_slow_peer(self, stream);
    fclose(stream);
    const bool written = race_report(self, require_memory(conditions), file);
    free(conditions);
    return written;
}

int command_compare(const request *asked) {
    output report = {0};
    if (!request_spares_its_files(asked) || !output_open(&report, asked->report)) {
        output_close(&report, false);
        return EXIT_BAD_INPUT;
    }
    race self;
    int status = race_run(&self, asked);
    if (status == EXIT_DONE && asked->format != NULL && strcmp(asked->format, "csv") == 0) {
        print_csv(&self);
        flush_out();
        print_conditions(&self, stderr);
        print_levels(&self, stderr);
    } else if (status == EXIT_DONE) {
        print_conditions(&self, stdout);
        print_points(&self);
        print_failures(&self);
        print_levels(&self, stdout);
    }
    if (status == EXIT_DONE && asked->report != NULL && !write_report(&self, &report)) {
        status = EXIT_FAILED;
    }
    output_close(&report, false);
    race_release(&self);
    return status;
}
