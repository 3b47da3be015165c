#include "program.h"

/* NO = exp(-t), and N = 1 - NO is larger at t = 2. */
#define DECAY "cases/repeated.kpp --to 2 "

Test(compare, csv_digits_are_those_of_the_same_run_against_the_closed_form) {
    const char *csv = exits(0, decader("compare " DECAY "--format csv --rtol 1e-4")).out;
    int solvers = 0;
    while (stiff_solvers[solvers] != NULL) {
        solvers++;
    }
    cr_assert_eq(row_count(csv), 5 * solvers);
    for (int row = 0; row < row_count(csv); row++) {
        const char *solver = text_at(csv, row, column_of(csv, "solver"));
        cr_expect_str_eq(solver, stiff_solvers[row / 5]);
        const double rtol = value_at(csv, row, "rtol");
        expect_close(value_at(csv, row, "atol"), rtol * exp(-2), 1e-4, "atol");
        const outcome run = exits(0, decader("run " DECAY "--solver %s --rtol %g --atol %.17g",
                                             solver, rtol, value_at(csv, row, "atol")));
        const double digits = -log10(fabs(value_at(run.out, -1, "NO") / exp(-2) - 1));
        expect_close(value_at(csv, row, "digits"),
                     fmin(digits, value_at(csv, row, "reference_digits")), 0.01, run.command);
        cr_expect_gt(value_at(csv, row, "seconds"), 0);
        cr_expect_gt(value_at(csv, row, "steps"), 0);
    }
}

Test(compare, the_table_gives_the_reference_and_the_time_at_equal_digits) {
    const outcome result = exits(0, decader("compare " DECAY "--rtol 1e-5"));
    expect_text(result.out, "agrees to");
    expect_text(result.out, "Time at equal digits");
#ifdef HAVE_CVODE
    expect_text(result.out, "speed-up");
    const bool unoptimised = strstr(decader("solvers").out, "unoptimised") != NULL;
    cr_expect_eq(strstr(result.out, "flatter decader") != NULL, unoptimised);
#endif
}

Test(compare, a_failure_at_one_tolerance_is_shown_as_such) {
    const char *arguments = "compare hires --solvers imader --rtol 1e-3 --set max_steps=2";
    expect_text(exits(0, decader("%s", arguments)).out, "imader failed at rtol 1e-03");
    const char *csv = exits(0, decader("%s --format csv", arguments)).out;
    cr_expect(isnan(value_at(csv, 0, "digits")));
    cr_expect_str_neq(text_at(csv, 0, column_of(csv, "status")), "ok");
}

Test(compare, no_digits_are_claimed_beyond_the_reference) {
    const char *csv = exits(0, decader("compare " DECAY "--solvers imader --format csv")).out;
    cr_assert_eq(row_count(csv), 21);
    for (int row = 0; row < row_count(csv); row++) {
        cr_expect_leq(value_at(csv, row, "digits"), value_at(csv, row, "reference_digits"));
    }
}

Test(compare, without_a_reference_there_is_no_comparison) {
    const outcome result = exits(1, decader("compare cases/blow_up.kpp --to 2"));
    cr_expect_str_empty(result.out);
    expect_text(result.err, "no reference");
}

/* Lorenz's equations, in which no two solvers agree for long. */
Test(compare, solvers_that_disagree_give_no_reference) {
    const char *path = temporary_file(
        "#DEFVAR X = IGNORE; Y = IGNORE; Z = IGNORE;\n#EQUATIONS\n"
        "Y = Y + X : 10; X = PROD : 10; X = X + Y : 28; Y = PROD : 1; X + Z = X + Z - Y : 1;\n"
        "X + Y = X + Y + Z : 1; Z = PROD : 2.667;\n#INITVALUES X = 1; Y = 1; Z = 1;\n");
    expect_text(exits(1, decader("compare '%s' --to 60", path)).err, "agree to only");
}

Test(compare, batch_digits_are_those_of_a_batch_without_and_with_its_hint) {
    const char *csv =
        exits(0, decader("compare " DECAY "--format batch-csv --solvers imader --rtol 1e-2")).out;
    const char *cell = temporary_file("step_hint\n0\n");
    const char *const columns[] = {"batch_digits", "hinted_batch_digits"};
    for (int i = 0; i < 2; i++) {
        const outcome batch =
            exits(0, decader("batch " DECAY "%s --solver imader --rtol 1e-2 --atol %.17g", cell,
                             value_at(csv, 0, "atol")));
        expect_close(value_at(csv, 0, columns[i]),
                     -log10(fabs(value_at(batch.out, 0, "NO") / exp(-2) - 1)), 1e-3, columns[i]);
        cell = temporary_file(formatted("step_hint\n%.17g\n", value_at(batch.out, 0, "step_hint")));
    }
}
