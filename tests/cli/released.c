/* What scripts and saved files rely on. A release may add to these lists and samples, and never
 * takes from them. */
#include "program.h"

#define HELP_OF(command) PROGRAM command " --help | grep -o '^  --[a-z-]*'"
#define COMMANDS PROGRAM "--help | sed -n '/^Commands:/,/^$/s/^  \\([a-z]*\\).*/\\1/p'"
#define AS_SET " | tr -d ' ' | LC_ALL=C sort -u"

Test(released, the_commands_and_their_options) {
    const outcome found = shell("for command in $(" COMMANDS "); do "
                                "echo $command: $(" HELP_OF("$command") AS_SET "); done");
    cr_expect_str_eq(found.out, read_text(SOURCE_DIR "/tests/cli/released/commands.txt"));
}

Test(released, the_manuals_name_the_same_commands_and_options_as_the_help) {
    const char *options = shell(HELP_OF("") AS_SET).out;
    const outcome page = shell("grep -o '^| `--[^ ]*\\( [^`]*`, `--[^ ]*\\)*' ../../docs/cli.md | "
                               "grep -o -e '--[a-z-]*'" AS_SET);
    const outcome man = shell("sed -n '/^.SH OPTIONS/,/^.SH EXIT/{/^.TP/{n;p;};}' "
                              "../../cli/decader.1 | tr -d '\\\\' | grep -o -e '--[a-z-]*'" AS_SET);
    cr_expect_str_eq(page.out, options);
    cr_expect_str_eq(man.out, options);
    const char *commands = shell(COMMANDS).out;
    cr_expect_str_eq(
        shell("sed -n 's/^| \\[*`decader \\([a-z][a-z]*\\).*/\\1/p' ../../docs/cli.md").out,
        commands);
    cr_expect_str_eq(shell("sed -n '/^.SH COMMANDS/,/^.SH OPTIONS/{/^.TP/{n;s/^.B //p;};}' "
                           "../../cli/decader.1")
                         .out,
                     commands);
}

Test(released, the_columns) {
    static const char *const cases[][2] = {
        {"run cases/repeated.kpp --to 1", "time,NO,N\n"},
        {"run hydrogen --to 1e-9", "time,temperature,pressure,H2,"},
        {"run cases/repeated.kpp --to 1 --failures /dev/stderr 2>&1 >/dev/null | tail -n 1",
         "time,NO,N,status\n"},
        {"batch cases/conditions.kpp released/failed_cells.csv --define GAIN=1 --for 1",
         "time,A,B,temperature,GAIN,F,step_hint,status\n"},
        {"rates cases/repeated.kpp", "species,rate\n"},
        {"compare robertson --solvers imader --rtol 1e-2 --format csv",
         "solver,rtol,digits,seconds,steps,atol,rejected,rhs_calls,jacobians,factorizations,"
         "reference_digits,status\n"},
        {"analyze hydrogen --to 1e-9 --sensitivities /dev/stderr 2>&1 >/dev/null",
         "reaction,equation,place,ignition_delay,temperature,H2,"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome result = exits(0, decader("%s", cases[i][0]));
        cr_expect_eq(strncmp(result.out, cases[i][1], strlen(cases[i][1])), 0, "%s gave\n%s",
                     result.command, result.out);
    }
}

#define COMMON_KEYS                                                                                \
    "status setup_seconds solve_seconds solver kernel evaluation details steps rejected "          \
    "rhs_calls jacobians factorizations sweeps"

Test(released, the_keys_of_the_statistics) {
    static const char *const cases[][2] = {
        {"run robertson", COMMON_KEYS "\n"},
        {"run hydrogen --stop-when 'time>1e-9'", COMMON_KEYS " ignition_delay stop_time\n"},
        {"analyze hydrogen --stop-when 'time>1e-9'", COMMON_KEYS " ignition_delay stop_time\n"},
        {"batch hydrogen - <released/failed_run.csv", COMMON_KEYS " cells failed_cells threads\n"},
    };
    const char *page = read_text(SOURCE_DIR "/docs/cli.md");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome keys = decader(
            "%s --stats - | sed -n 's/^  \"\\([a-z_]*\\)\": .*/\\1/p' | xargs", cases[i][0]);
        cr_expect_str_eq(keys.out, cases[i][1], "%s gave %s", keys.command, keys.out);
        for (const char *key = keys.out; *key != '\0'; key += strcspn(key, " \n") + 1) {
            expect_text(page, formatted("`%.*s`", (int)strcspn(key, " \n"), key));
        }
    }
}

Test(released, the_exit_statuses) {
    exits(0, decader("check robertson"));
    exits(1, decader("check cases/three_errors.kpp"));
    exits(1, decader("run cases/blow_up.kpp --to 2"));
    exits(2, decader("run cases/three_errors.kpp --to 1"));
    exits(2, decader("run robertson --nonesuch"));
}

/* The end temperature is Cantera 3.2's. */
Test(released, the_saved_state_of_a_failed_run_goes_on) {
    const outcome rest = exits(0, decader("run hydrogen --cell released/failed_run.csv"));
    cr_expect_eq(value_at(rest.out, 0, "time"), 0.0002177549627487053);
    expect_close(value_at(rest.out, -1, "temperature"), 2691.5431, 1e-6, "temperature");
}

/* A = exp(-GAIN F TEMP / 100) after one unit of time. */
Test(released, the_saved_cells_of_a_batch_are_read_by_batch_and_run) {
    const char *options = "--define GAIN=7 --for 1 --rtol 1e-9";
    const outcome all =
        exits(0, decader("batch cases/conditions.kpp released/failed_cells.csv %s", options));
    expect_close(value_at(all.out, 0, "A"), exp(-3), 1e-7, "A");
    cr_expect_eq(value_at(all.out, 0, "time"), 3);
    const outcome one = exits(
        0, decader("run cases/conditions.kpp --cell released/failed_cells.csv:2 %s", options));
    expect_close(value_at(one.out, -1, "A"), exp(-1), 1e-7, "A");
}

/* The published value. With nothing but --atol 1 it is missed. */
Test(released, saved_suggestions_are_options) {
    const outcome result =
        exits(0, shell("xargs " PROGRAM "run pollu --atol 1 <released/pollu.atol"));
    expect_close(value_at(result.out, -1, "NO2"), 0.5646255480022769e-01, 1e-6, "NO2");
    exits(0, shell("xargs " PROGRAM "run cases/odd_names.yaml --to 1 <released/odd_names.atol"));
}
