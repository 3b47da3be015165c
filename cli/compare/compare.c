#include "commands.h"
#include "common.h"
#include "compare/report.h"
#include "text/number.h"

#include <string.h>

static void print_csv(const comparison *self, bool with_batch) {
    printf("solver,rtol,digits,seconds,steps,atol,rejected,rhs_calls,jacobians,factorizations,"
           "reference_digits,status%s\n",
           with_batch ? ",batch_digits,hinted_batch_digits" : "");
    for (const solver_results *each = self->solvers; each < self->solvers + self->solver_count;
         each++) {
        for (int i = 0; i < self->point_count; i++) {
            const point *result = &each->points[i];
            const decader_stats *stats = &each->stats[i];
            printf("%s,%g,%.3f,%.4g,%lld,%s,", each->name, result->rtol, result->digits,
                   result->seconds, stats->steps,
                   format_number(comparison_atol(self, result->rtol)).text);
            printf("%lld,%lld,%lld,%lld,%.3f,", stats->rejected, stats->rhs_calls, stats->jacobians,
                   stats->factorizations, self->truth.digits);
            printf(each->outcomes[i] == DECADER_OK ? "ok" : "\"%s\"",
                   decader_status_text(each->outcomes[i]));
            printf(with_batch ? ",%.3f,%.3f\n" : "\n", each->batch_digits[i][0],
                   each->batch_digits[i][1]);
        }
    }
}

int command_compare(const request *asked) {
    output html = {0};
    comparison self = {0};
    const bool open = request_spares_its_files(asked) && output_open(&html, asked->report);
    int status = open ? comparison_run(&self, asked) : EXIT_BAD_INPUT;
    if (status == EXIT_DONE) {
        const bool as_csv = asked->format != NULL && strcmp(asked->format, "table") != 0;
        page report;
        comparison_report(&self, !as_csv, &report);
        if (as_csv) {
            print_csv(&self, strcmp(asked->format, "batch-csv") == 0);
            flush_out();
        }
        fputs(buffer_text(&report.text), as_csv ? stderr : stdout);
        status = page_finish(&report, &html) ? EXIT_DONE : EXIT_FAILED;
    }
    output_close(&html, false);
    comparison_release(&self);
    return status;
}
