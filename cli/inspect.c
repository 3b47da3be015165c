/* The commands that integrate nothing: check, rates, compile and solvers. */
#include "commands.h"
#include "common.h"
#include "job/job.h"
#include "text/csv.h"

#include <math.h>

static int check_rates(job *work) {
    if (!job_set_conditions(work)) {
        return EXIT_BAD_INPUT;
    }
    /* A file may leave the start state to the command line; that is no error of the file. */
    job_assume(work, ASSUME_STATE);
    if (decader_reactor_problem(work->reactor, &work->problem) != DECADER_OK) {
        puts(decader_reactor_message(work->reactor));
        return EXIT_FAILED;
    }
    flush_out();
    fprintf(stderr, "%s: %d %sspecies, %d reactions, no errors\n", work->asked->mechanism,
            work->species_count, work->is_gas ? "" : "variable ",
            decader_mechanism_reaction_count(work->mechanism));
    return EXIT_DONE;
}

int command_check(const request *asked) {
    job work;
    const decader_status read = job_read(&work, asked, (decader_source){.thorough = true}, stdout);
    int status = read == DECADER_NOT_FOUND ? EXIT_BAD_INPUT : EXIT_FAILED;
    if (read == DECADER_OK) {
        status = check_rates(&work);
    }
    job_release(&work);
    return status;
}

static int print_rates(job *work) {
    const double t = schedule_start_time(work->asked, work->mechanism);
    bool finite = decader_reactor_production(work->reactor, t, work->start, work->y) == DECADER_OK;
    for (int i = 0; i < work->species_count; i++) {
        finite = finite && isfinite(work->y[i]);
    }
    if (!finite) {
        complain("%s: the rates are not finite at the start state", work->asked->mechanism);
        return EXIT_BAD_INPUT;
    }
    buffer csv = {0};
    buffer_add(&csv, "species,rate\n");
    for (int i = 0; i < work->species_count; i++) {
        csv_add_field(&csv, job_species_name(work, i));
        csv_add_numbers(&csv, &(double){work->y[i] != 0 ? work->y[i] : 0}, 1);
        csv_end_line(&csv);
    }
    print_out(csv.data, csv.length);
    buffer_release(&csv);
    return EXIT_DONE;
}

int command_rates(const request *asked) {
    job work;
    const int status = job_load(&work, asked) ? print_rates(&work) : EXIT_BAD_INPUT;
    job_release(&work);
    return status;
}

static int compile(job *work, bool host_rates) {
    job_assume(work, ASSUME_STATE | (host_rates ? ASSUME_RATE_CONSTANTS : 0));
    if (!job_set_problem(work)) {
        return EXIT_BAD_INPUT;
    }
    const double begin = clock_seconds();
    if (decader_reactor_set_evaluation(work->reactor, "compiled") != DECADER_OK) {
        complain("%s", decader_reactor_message(work->reactor));
        return EXIT_FAILED;
    }
    fprintf(stderr, "%s: the kernels are in the cache (%.1f s)%s\n", work->asked->mechanism,
            clock_seconds() - begin, host_rates ? ", for rate constants that are handed in" : "");
    return EXIT_DONE;
}

int command_compile(const request *asked) {
    const decader_source manner = {.host_rates = job_needs_host_rates(asked)};
    job work;
    const bool read =
        job_read(&work, asked, manner, stderr) == DECADER_OK && job_set_conditions(&work);
    const int status = read ? compile(&work, manner.host_rates) : EXIT_BAD_INPUT;
    job_release(&work);
    return status;
}

static void print_option(const decader_option *option) {
    printf("  %s=%s", option->key, option->choices != NULL ? option->choices : "");
    if (option->minimum != option->maximum) {
        printf("%s%g..%g", option->choices != NULL ? "|" : "", option->minimum, option->maximum);
    }
    printf(" (default %s)\n      %s\n", option->default_value,
           option->help != NULL ? option->help : "");
}

static void print_solver(void *user, const char *name) {
    int *count = user;
    decader_solver *solver = NULL;
    if (decader_solver_create(&solver, name, NULL) == DECADER_OK) {
        printf("%s%s: %s\n", (*count)++ > 0 ? "\n" : "", name, decader_solver_summary(solver));
        for (int i = 0; decader_solver_option(solver, i) != NULL; i++) {
            print_option(decader_solver_option(solver, i));
        }
    } else {
        complain("warning: %s", decader_solver_message(require_memory(solver)));
    }
    decader_solver_destroy(solver);
}

int command_solvers(const request *asked) {
    (void)asked;
    int count = 0;
    const decader_status status = decader_solver_list(print_solver, &count);
    if (status != DECADER_OK || count == 0) {
        complain("%s", status != DECADER_OK ? decader_status_text(status)
                                            : "no solver was found; see DECADER_PLUGIN_PATH");
        return EXIT_FAILED;
    }
    return EXIT_DONE;
}
