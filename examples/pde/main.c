/* The command line of the PDE examples. */
#include "measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_FAILED = 1, EXIT_USAGE = 2, MAX_GRIDS = 32 };

static const pde_scheme *const schemes[] = {&spectral_difference,   &space_time_dg,
                                            &residual_distribution, &finite_volume,
                                            &reacting_flow,         NULL};

typedef struct request {
    pde_setup setup;
    int grids[MAX_GRIDS];
    int grid_count;
    bool print_solution;
} request;

static void print_usage(FILE *out) {
    (void)fputs("usage: pde SCHEME [OPTION VALUE]...\n\nSchemes:\n", out);
    for (int i = 0; schemes[i]; i++) {
        (void)fprintf(out, "  %-14s%s\n", schemes[i]->name, schemes[i]->summary);
    }
    (void)fputs("\nProblems:\n", out);
    for (int i = 0; law_at(i); i++) {
        (void)fprintf(out, "  %-14s%s\n", law_at(i)->name, law_at(i)->summary);
    }
    (void)fputs("\nOptions:\n"
                "  --problem NAME   default: advection; for imex, robertson\n"
                "  --order P        2 to 6 (rd: to 4); default 3\n"
                "  --cells N,N,...  rising grid sizes; default 16,32,64\n"
                "  --courant C      top speed * dt / dx; the default suits the scheme and order\n"
                "  --to T           the end time\n"
                "  --solver NAME    ader, dec, imader or imdec (sd, rd, imex)\n"
                "  --nodes FAMILY   lobatto, legendre, radau or equispaced (sd, rd, imex)\n"
                "  --update KIND    polynomial or conservative (ader and imader)\n"
                "  --sweeps K       sweeps in each step (all but fv)\n"
                "  --rtol R         error control, capped at the advective step (imex)\n"
                "  --print WHAT     errors (default), or the solution on the last grid\n",
                out);
}

static bool refuse(const char *option, const char *wanted, const char *text) {
    (void)fprintf(stderr, "pde: %s needs %s, not '%s'\n", option, wanted, text);
    return false;
}

static bool parse_positive(const char *option, const char *text, double *value) {
    char *end;
    *value = strtod(text, &end);
    return (*end == '\0' && isfinite(*value) && *value > 0) ||
           refuse(option, "a positive number", text);
}

/* The number at the start of the text, or 0 if there is none in range. */
static int leading_count(const char *text, char **end) {
    long count = strtol(text, end, 10);
    return count > 0 && count < 1000000000 ? (int)count : 0;
}

static bool parse_count(const char *option, const char *text, int *count) {
    char *end;
    *count = leading_count(text, &end);
    return (*count > 0 && *end == '\0') || refuse(option, "a positive whole number", text);
}

static bool parse_grids(const char *text, request *job) {
    const char *next = text;
    for (int i = 0; i < MAX_GRIDS; i++) {
        char *end;
        job->grids[i] = leading_count(next, &end);
        if (job->grids[i] <= (i > 0 ? job->grids[i - 1] : 0) || (*end != ',' && *end != '\0')) {
            break;
        }
        if (*end == '\0') {
            job->grid_count = i + 1;
            return true;
        }
        next = end + 1;
    }
    return refuse("--cells", "up to 32 rising whole numbers, such as 16,32,64", text);
}

static bool parse_option(const char *option, const char *text, request *job) {
    pde_setup *setup = &job->setup;
    const struct {
        const char *name;
        const char **word;
        double *number;
        int *count;
    } plain[] = {
        {"--solver", .word = &setup->solver}, {"--nodes", .word = &setup->nodes},
        {"--update", .word = &setup->update}, {"--courant", .number = &setup->courant},
        {"--to", .number = &setup->end},      {"--rtol", .number = &setup->rtol},
        {"--order", .count = &setup->order},  {"--sweeps", .count = &setup->sweeps},
    };
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++) {
        if (strcmp(option, plain[i].name) != 0) {
            continue;
        }
        if (plain[i].word) {
            *plain[i].word = text;
            return true;
        }
        return plain[i].number ? parse_positive(option, text, plain[i].number)
                               : parse_count(option, text, plain[i].count);
    }
    if (strcmp(option, "--cells") == 0) {
        return parse_grids(text, job);
    }
    if (strcmp(option, "--problem") == 0) {
        setup->law = law_find(text);
        return setup->law || refuse(option, "a problem that 'pde --help' lists", text);
    }
    if (strcmp(option, "--print") == 0) {
        job->print_solution = strcmp(text, "solution") == 0;
        return job->print_solution || strcmp(text, "errors") == 0 ||
               refuse(option, "errors or solution", text);
    }
    (void)fprintf(stderr, "pde: no option '%s'; 'pde --help' lists them\n", option);
    return false;
}

static bool parse_request(int argc, char **argv, request *job) {
    int index = 0;
    while (schemes[index] && strcmp(schemes[index]->name, argv[1]) != 0) {
        index++;
    }
    if (!schemes[index]) {
        return refuse("the first argument", "a scheme that 'pde --help' lists", argv[1]);
    }
    *job =
        (request){.setup = {.scheme = schemes[index],
                            .law = law_find(schemes[index]->reacting ? "robertson" : "advection"),
                            .order = 3},
                  .grids = {16, 32, 64},
                  .grid_count = 3};
    for (int i = 2; i < argc; i += 2) {
        if (!parse_option(argv[i], i + 1 < argc ? argv[i + 1] : "", job)) {
            return false;
        }
    }
    return true;
}

static int report(decader_status status, const char *message) {
    if (status == DECADER_OK) {
        return EXIT_SUCCESS;
    }
    (void)fprintf(stderr, "pde: %s\n", message);
    bool misuse =
        status == DECADER_BAD_INPUT || status == DECADER_NOT_FOUND || status == DECADER_UNSUPPORTED;
    return misuse ? EXIT_USAGE : EXIT_FAILED;
}

static int print_errors(request *job) {
    pde_outcome coarse = {0};
    for (int i = 0; i < job->grid_count; i++) {
        job->setup.cells = job->grids[i];
        pde_outcome fine = measure(&job->setup);
        if (fine.status != DECADER_OK) {
            return report(fine.status, fine.message);
        }
        if (i == 0) {
            puts("cells,steps,mass_change,error,measured_order");
        }
        print_outcome(stdout, &coarse, &fine);
        coarse = fine;
    }
    return EXIT_SUCCESS;
}

static int print_solution(request *job) {
    job->setup.cells = job->grids[job->grid_count - 1];
    pde_run run;
    decader_status status = run_solve(&run, &job->setup);
    if (status == DECADER_OK) {
        status = print_samples(stdout, &run);
    }
    int exit_status = report(status, run.message);
    run_destroy(&run);
    return exit_status;
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0) {
            print_usage(stdout);
            return EXIT_SUCCESS;
        }
    }
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_USAGE;
    }
    request job;
    if (!parse_request(argc, argv, &job)) {
        return EXIT_USAGE;
    }
    int exit_status = job.print_solution ? print_solution(&job) : print_errors(&job);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("pde: cannot write the output");
        return EXIT_FAILED;
    }
    return exit_status;
}
