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
    {"ignition", COMMAND_IGNITION, command_ignition,
     "ignition delays over temperature, pressure and mixture"},
    {"steady", COMMAND_STEADY, command_steady,
     "steady states of a stirred reactor, over the same ranges"},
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
    {"solvers", COMMAND_SOLVERS, command_solvers, "list the solvers and their options"},
    {0},
};

static void print_ending(unsigned commands, FILE *stream) {
    fputs("\nMECHANISM is a KPP, Cantera YAML, CHEMKIN, OpenFOAM, FACSIMILE, MICM or\nMusicBox "
          "file, an AtChem2 folder, or one of:\n ",
          stream);
    for (int i = 0; decader_mechanism_shipped(i) != NULL; i++) {
        fprintf(stream, " %s", decader_mechanism_shipped(i));
    }
    fputc('\n', stream);
    fputs("Times, temperatures and pressures may have a unit: 5ms, 2h, 25C, 20atm, '10 bar'.\n",
          stream);
    request_print_options(commands, stream);
    fputs("\nExit status:\n"
          "  0  done\n"
          "  1  an integration failed, check or stress found faults, or a write failed\n"
          "  2  bad usage or input\n",
          stream);
}

static void print_help(FILE *stream) {
    fputs("Usage: decader COMMAND MECHANISM [OPTION...]\n"
          "       decader batch MECHANISM STATES.csv [OPTION...]\n"
          "       decader ignition MECHANISM... [OPTION...]\n"
          "       decader COMMAND --help     only the options of that command\n"
          "       decader solvers | --help | --version\n\n"
          "Commands:\n",
          stream);
    for (const verb *each = verbs; each->name != NULL; each++) {
        fprintf(stream, "  %-8s %s\n", each->name, each->help);
    }
    print_ending(~0U, stream);
}

static void print_help_of(const verb *chosen) {
    const bool reads = chosen->id != COMMAND_SOLVERS;
    printf("Usage: decader %s%s%s%s\n  %s\n", chosen->name, reads ? " MECHANISM" : "",
           chosen->id == COMMAND_BATCH      ? " STATES.csv"
           : chosen->id == COMMAND_IGNITION ? "..."
                                            : "",
           reads ? " [OPTION...]" : "", chosen->help);
    if (reads) {
        print_ending(chosen->id, stdout);
    }
}

static bool asks_for_help(const char *const *arguments) {
    for (; *arguments != NULL; arguments++) {
        if (strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0) {
            return true;
        }
    }
    return false;
}

static int execute_verb(const verb *chosen, const char *const *arguments) {
    if (asks_for_help(arguments + 2)) {
        print_help_of(chosen);
        return EXIT_DONE;
    }
    request asked;
    const int status =
        request_read(&asked, chosen->id, arguments) ? chosen->execute(&asked) : EXIT_BAD_INPUT;
    request_release(&asked);
    return status;
}

static int execute(const char *const *arguments) {
    if (arguments[1] == NULL) {
        print_help(stderr);
        return EXIT_BAD_INPUT;
    }
    for (const verb *each = verbs; each->name != NULL; each++) {
        if (strcmp(arguments[1], each->name) == 0) {
            return execute_verb(each, arguments);
        }
    }
    if (asks_for_help(arguments + 1)) {
        print_help(stdout);
        return EXIT_DONE;
    }
    if (strcmp(arguments[1], "--version") == 0) {
        printf("decader %s\n", decader_version());
        return EXIT_DONE;
    }
    complain("unknown command '%s'; see `decader --help`", arguments[1]);
    return EXIT_BAD_INPUT;
}

int run_program(const char *const *arguments) {
    report_failed_writes();
    return finish_output(execute(arguments));
}
