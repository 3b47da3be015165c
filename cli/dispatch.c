#include "commands.h"
#include "common.h"

#include <decader/reactor.h>
#include <string.h>

typedef struct verb {
    const char *name;
    command id;
    int (*execute)(const request *asked);
    const char *help;
} verb;

static const verb verbs[] = {
    {"run", COMMAND_RUN, command_run, "integrate, and print the species as CSV"},
    {"batch", COMMAND_BATCH, command_batch,
     "integrate each row of STATES.csv: one row in, one row out"},
    {"compare", COMMAND_COMPARE, command_compare,
     "time against digits for each solver, and the speed-up over CVODE"},
    {"analyze", COMMAND_ANALYZE, command_analyze,
     "time scales, what limits the step, tolerances, and sensitivities"},
    {"stress", COMMAND_STRESS, command_stress,
     "try the solvers on random states, and list what goes wrong"},
    {"check", COMMAND_CHECK, command_check, "list every error and warning"},
    {"rates", COMMAND_RATES, command_rates, "net production of each species at the start, as CSV"},
    {"compile", COMMAND_COMPILE, command_compile,
     "fill the cache of compiled kernels ahead of time"},
    {"solvers", COMMAND_SOLVERS, command_solvers,
     "list the solvers and their options (takes no mechanism)"},
    {0},
};

static void print_help(FILE *stream) {
    fputs("Usage: decader COMMAND MECHANISM [OPTION...]\n"
          "       decader batch MECHANISM STATES.csv [OPTION...]\n"
          "       decader --help | --version\n\n"
          "Commands:\n",
          stream);
    for (const verb *each = verbs; each->name != NULL; each++) {
        fprintf(stream, "  %-8s %s\n", each->name, each->help);
    }
    fputs("\nMECHANISM is a KPP, Cantera YAML or CHEMKIN file, or one of:\n ", stream);
    for (int i = 0; decader_mechanism_shipped(i) != NULL; i++) {
        fprintf(stream, " %s", decader_mechanism_shipped(i));
    }
    fputc('\n', stream);
    request_print_options(stream);
    fputs("\nExit status: 0 done, 1 the integration failed or check found errors, 2 bad usage or "
          "input.\n",
          stream);
}

static bool asks_for_help(const char *const *arguments) {
    for (; *arguments != NULL; arguments++) {
        if (strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0) {
            return true;
        }
    }
    return false;
}

static int execute(const char *const *arguments) {
    if (arguments[0] == NULL) {
        print_help(stderr);
        return EXIT_BAD_INPUT;
    }
    if (asks_for_help(arguments)) {
        print_help(stdout);
        return EXIT_DONE;
    }
    if (strcmp(arguments[0], "--version") == 0) {
        printf("decader %s\n", decader_version());
        return EXIT_DONE;
    }
    for (const verb *each = verbs; each->name != NULL; each++) {
        if (strcmp(arguments[0], each->name) == 0) {
            request asked;
            const bool understood = request_read(&asked, each->id, arguments + 1);
            asked.arguments = arguments - 1;
            const int status = understood ? each->execute(&asked) : EXIT_BAD_INPUT;
            request_release(&asked);
            return status;
        }
    }
    complain("unknown command '%s'; see `decader --help`", arguments[0]);
    return EXIT_BAD_INPUT;
}

int dispatch(const char *const *arguments) {
    report_failed_writes();
    return finish_output(execute(arguments + 1));
}
