/* The commands that integrate nothing: check, rates and solvers. */
#include "commands.h"
#include "common.h"
#include "job.h"

#include <math.h>

static int check_rates(job *work) {
    if (!job_set_conditions(work)) {
        return EXIT_BAD_INPUT;
    }
    /* A file may leave the temperature to the command line; that is no error of the file. */
    if (isnan(work->asked->temperature) &&
        isnan(decader_mechanism_setting(work->mechanism, "TEMP"))) {
        decader_reactor_set_temperature(work->reactor, 298.15);
    }
    if (decader_reactor_problem(work->reactor, &work->problem) != DECADER_OK) {
        puts(decader_reactor_message(work->reactor));
        return EXIT_FAILED;
    }
    fflush(stdout);
    fprintf(stderr, "%s: %d variable species, %d reactions, no errors\n", work->asked->mechanism,
            decader_mechanism_species_count(work->mechanism),
            decader_mechanism_reaction_count(work->mechanism));
    return EXIT_DONE;
}

int command_check(const request *asked) {
    job work;
    const decader_status read = job_read(&work, asked, stdout);
    int status = read == DECADER_NOT_FOUND ? EXIT_BAD_INPUT : EXIT_FAILED;
    if (read == DECADER_OK) {
        status = check_rates(&work);
    }
    job_release(&work);
    return status;
}

static int print_rates(job *work) {
    bool finite = job_start_rates(work, schedule_start_time(work->asked, work->mechanism));
    for (int i = 0; i < work->species_count; i++) {
        finite = finite && isfinite(work->y[i]);
    }
    if (!finite) {
        complain("%s: the rates are not finite at the start state", work->asked->mechanism);
        return EXIT_BAD_INPUT;
    }
    puts("species,rate");
    for (int i = 0; i < work->species_count; i++) {
        printf("%s,%s\n", job_species_name(work, i), format_number(work->y[i]).text);
    }
    return EXIT_DONE;
}

int command_rates(const request *asked) {
    job work;
    const int status = job_load(&work, asked) ? print_rates(&work) : EXIT_BAD_INPUT;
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
