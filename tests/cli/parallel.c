/* Batches on threads and ranks, and the files that they write. */
#include "program.h"

#define BLOW_UP PROGRAM "batch cases/blow_up.kpp --to 1 "

enum { CELLS = 3000 };

/* X = 1 / (1 / X0 - t), and every 500th cell blows up. W numbers the rows. */
static const char *many_cells(void) {
    const char *path = temporary_file("");
    exits(0, shell("awk 'BEGIN { print \"W,X\"; for (i = 1; i <= %d; i++) "
                   "print i \",\" (i %% 500 ? (i * 37 %% 90) \"e-2\" : 2) }' >'%s'",
                   CELLS, path));
    return path;
}

static void expect_same(outcome result, outcome expected) {
    cr_expect(strcmp(result.out, expected.out) == 0, "%s", result.command);
    expect_text(result.err, expected.err);
}

Test(threads, their_number_changes_nothing) {
    const char *states = many_cells();
    const char *stats = temporary_file("");
    const outcome one = exits(1, shell(BLOW_UP "'%s' --threads 1", states));
    cr_assert_eq(row_count(one.out), CELLS);
    expect_close(value_at(one.out, 2344, "W"), 2345 * exp(-0.1), 1e-6, "W");
    expect_close(value_at(one.out, 2344, "X"), 1 / (1 / 0.05 - 1), 1e-6, "X");
    expect_same(exits(1, shell(BLOW_UP "'%s' --threads 5 --stats '%s'", states, stats)), one);
    cr_expect_eq(json_number(read_text(stats), "cells"), CELLS);
    cr_expect_eq(json_number(read_text(stats), "failed_cells"), 6);
    cr_expect_gt(json_number(read_text(stats), "steps"), CELLS);
    cr_expect(strcmp(shell("cat '%s' | " BLOW_UP "- --threads 3", states).out, one.out) == 0);
}

#ifdef HAVE_MPI
/* Open MPI keeps memory to the end, and wants to be told that root and shared cores are meant. */
#define MPI_SETTINGS                                                                               \
    "ASAN_OPTIONS=\"$ASAN_OPTIONS:detect_leaks=0\" OMPI_ALLOW_RUN_AS_ROOT=1 "                      \
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 "                        \
    "OMPI_MCA_plm_rsh_agent=false OMPI_MCA_btl=self,vader OMPI_MCA_odls_base_sigkill_timeout=0 "
#define MPIRUN MPI_SETTINGS "timeout 120 mpirun -n 2 "

Test(ranks, two_give_what_one_gives) {
    if (shell("command -v mpirun").status != 0) {
        cr_skip_test("there is no mpirun");
    }
    const char *states = many_cells();
    const char *stats = temporary_file("");
    expect_same(exits(1, shell(MPIRUN BLOW_UP "'%s' --threads 2 --stats '%s'", states, stats)),
                shell(BLOW_UP "'%s'", states));
    cr_expect_eq(json_number(read_text(stats), "threads"), 4);
    const outcome refused = exits(2, shell(MPIRUN BLOW_UP "'%s'", temporary_file("Q\n1\n")));
    const char *message = strstr(refused.err, "unknown column");
    cr_assert_not_null(message, "%s", refused.err);
    cr_expect_null(strstr(message + 1, "unknown column"));
}

/* MPI buffers no message of this size, so two ranks that send at once would wait for ever. */
Test(ranks, large_chunks_and_results_may_cross) {
    if (shell("command -v mpirun").status != 0) {
        cr_skip_test("there is no mpirun");
    }
    const outcome result =
        shell("(echo time,X; yes 1,0.1234567890123 | head -n 200000) | " MPIRUN BLOW_UP
              "- --threads 4 --output /dev/null --stats -");
    cr_expect_eq(json_number(exits(0, result).out, "cells"), 200000);
}

Test(ranks, the_launcher_of_another_mpi_is_refused) {
    expect_refusal(shell(MPI_SETTINGS "PMI_SIZE=2 " BLOW_UP "- </dev/null"),
                   "MPI finds only this one");
    exits(0, shell("echo X | PMI_SIZE=2 DECADER_MPI=off " BLOW_UP "-"));
}
#else
Test(ranks, without_mpi_they_are_refused) {
    expect_refusal(shell("OMPI_COMM_WORLD_SIZE=2 " BLOW_UP "'%s'", many_cells()), "MPI");
}
#endif

/* Runs the script with $d as a new folder that holds out.csv, and lists the folder after it. */
static outcome in_folder(const char *script) {
    return shell("d=$(mktemp -d) && echo old >\"$d/out.csv\" && (%s); status=$?; ls -A \"$d\"; "
                 "head -n 2 \"$d/out.csv\"; rm -r \"$d\"; exit $status",
                 script);
}

Test(output, it_replaces_the_old_file_only_when_it_is_whole) {
    cr_expect_str_eq(
        exits(0, in_folder("printf 'W,X\\n0,0\\n' | " BLOW_UP "- --output \"$d/out.csv\"")).out,
        "out.csv\ntime,W,X,status\n1,0,0,ok\n");
    const outcome full =
        exits(1, in_folder("ulimit -f 8; (echo W,X; yes 1,0.5 | head -n 2000) | " BLOW_UP
                           "- --output \"$d/out.csv\""));
    expect_text(full.err, "cannot write");
    cr_expect_str_eq(full.out, "out.csv\nold\n");
}

Test(output, a_signal_leaves_nothing_behind) {
    const outcome killed =
        in_folder("(echo W,X; yes 1,0.5) | " BLOW_UP "- --threads 1 --output \"$d/out.csv\" & "
                  "until [ -n \"$(find \"$d\" -name '.d*' -size +1)\" ] || ! kill -0 $!; do "
                  "sleep 0.01; done; kill $!; wait $!");
    cr_expect_str_eq(exits(128 + 15, killed).out, "out.csv\nold\n");
}

Test(output, a_full_disk_or_a_closed_pipe_is_an_error) {
    const char *states = temporary_file("X\n0.5\n");
    const char *const options[] = {">", "--output ", "--failures ", "--stats "};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        expect_text(exits(1, shell(BLOW_UP "'%s' %s/dev/full", states, options[i])).err,
                    "No space left");
    }
    const outcome batch = shell("(echo X; yes 0.5) | { " BLOW_UP "-; echo $? >&2; } | head -n 1");
    expect_text(batch.err, "Broken pipe\n1\n");
    const outcome run = shell("{ " PROGRAM "run hires --every 1e-3; echo $? >&2; } | head -n 1");
    expect_text(run.err, "Broken pipe\n1\n");
}

Test(output, no_input_is_overwritten) {
    const char *states = temporary_file("X\n0.5\n");
    expect_refusal(shell(BLOW_UP "'%s' --failures '%s'", states, states), "overwrite");
    expect_refusal(shell(BLOW_UP "'%s' --output new.csv --stats ./new.csv", states), "overwrite");
    expect_refusal(
        decader("run cases/blow_up.kpp --to 1 --cell '%s:1' --stats '%s'", states, states),
        "overwrite");
    cr_expect_str_eq(read_text(states), "X\n0.5\n");
}

Test(output, a_result_replaces_its_states_only_if_it_holds_them_all) {
    const char *whole = temporary_file("W,X\n0,0\n");
    exits(0, shell(BLOW_UP "'%s' --output '%s'", whole, whole));
    cr_expect_str_eq(read_text(whole), "time,W,X,status\n1,0,0,ok\n");
    const char *damaged = temporary_file("W,X\n0,0\n1,2,3\n");
    expect_text(exits(2, shell(BLOW_UP "'%s' --output '%s'", damaged, damaged)).err,
                "left as it was");
    cr_expect_str_eq(read_text(damaged), "W,X\n0,0\n1,2,3\n");
}
