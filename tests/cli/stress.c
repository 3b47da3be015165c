#include "program.h"

#include <stdio.h>
#include <stdlib.h>

#define LIAR "'" BUILD_DIR "/tests/cli/.libs/liar.so'"

typedef struct counts {
    long failed, negative, wrong;
} counts;

static counts counts_of(outcome result, const char *solver) {
    char head[32];
    snprintf(head, sizeof head, "\n%s ", solver);
    char *line = strstr(result.out, head);
    cr_assert_not_null(line, "%s", result.out);
    counts found = {0};
    found.failed = strtol(line + strlen(head), &line, 10);
    found.negative = strtol(line, &line, 10);
    found.wrong = strtol(line, &line, 10);
    return found;
}

/* Runs the command under the first finding with that text. */
static outcome repeat(const char *finding) {
    cr_assert_not_null(finding);
    const char *command = strchr(finding, '\n') + 1;
    return shell("%.*s", (int)strcspn(command, "\n"), command);
}

Test(stress, the_implicit_solvers_pass_and_the_result_follows_only_the_seed) {
    const outcome one =
        exits(0, decader("stress hydrogen --trials 24 --solvers imader,imdec --threads 1"));
    expect_text(one.out, "24 trials from seed 1, 0 without a reference");
    cr_expect_str_eq(decader("stress hydrogen --trials 24 --solvers imader,imdec --threads 3").out,
                     one.out);
    const outcome other =
        exits(0, decader("stress hydrogen --trials 24 --solvers imader,imdec --seed 2"));
    cr_expect_str_neq(strstr(other.out, "solver"), strstr(one.out, "solver"));
}

Test(stress, a_failure_is_listed_with_the_command_that_repeats_it) {
    const char *const mechanisms[] = {"hydrogen", "pollu"};
    for (int i = 0; i < 2; i++) {
        const outcome result = exits(
            1, decader("stress %s --trials 8 --solvers imdec --set max_steps=3", mechanisms[i]));
        cr_expect_gt(counts_of(result, "imdec").failed, 0);
        const char *finding = strstr(result.out, "imdec failed: ");
        const outcome again = exits(1, repeat(finding));
        cr_expect_eq(strncmp(strstr(again.err, "imdec failed: "), finding, strcspn(finding, "\n")),
                     0, "%s", again.err);
    }
}

Test(stress, a_wrong_or_negative_success_is_caught) {
    const outcome result = exits(
        1,
        decader("stress cases/repeated.kpp --trials 8 --for 3 --rtol 1e-4 --solvers imader," LIAR));
    const counts honest = counts_of(result, "imader");
    const counts liar = counts_of(result, "liar");
    cr_expect_eq(honest.failed + honest.negative + honest.wrong + liar.failed, 0);
    cr_expect_gt(liar.wrong, 4);
    cr_expect_eq(liar.negative, liar.wrong);
    const outcome again = exits(0, repeat(strstr(result.out, "liar wrong: ")));
    expect_close(value_at(again.out, -1, "NO"), -2 * value_at(again.out, 0, "NO"), 1e-14, "NO");
}

Test(stress, so_is_a_missed_ignition) {
    expect_text(exits(1, decader("stress hydrogen --trials 16 --rtol 1e-4 --solvers " LIAR)).out,
                "ignition");
}

Test(stress, what_the_mechanism_drives_negative_does_not_count) {
    exits(0, decader("stress cases/overdrawn.kpp --trials 8 --for 5 --solvers imader"));
}

Test(stress, a_state_without_a_reference_is_not_passed_over) {
    expect_text(
        exits(1, decader("stress cases/blow_up.kpp --trials 4 --for 1e3 --solvers imader")).out,
        "no reference: ");
}

/* The liar's one step is as wrong in a batch, and the command that repeats it is a batch. */
Test(stress, batches_are_tried_too) {
    const outcome result = exits(
        1,
        decader("stress cases/repeated.kpp --trials 8 --for 3 --rtol 1e-4 --solvers imader," LIAR));
    cr_expect_eq(counts_of(result, "imader/batch").wrong, 0);
    cr_expect_eq(counts_of(result, "liar/batch").wrong, counts_of(result, "liar").wrong);
    const outcome again = exits(0, repeat(strstr(result.out, "liar/batch wrong: ")));
    cr_expect_lt(value_at(again.out, 0, "NO"), 0);
    cr_expect_eq(value_at(again.out, 0, "step_hint"), 3);
    const outcome gas = exits(1, decader("stress hydrogen --trials 8 --rtol 1e-4 --solvers " LIAR));
    cr_expect_gt(counts_of(gas, "liar/batch").wrong, 0);
}
