#include "program.h"

#include <stdio.h>
#include <stdlib.h>

/* The row, from 0, of the first table after `heading`, a word of the table's head. */
static const char *table_row(const char *text, const char *heading, int row) {
    const char *line = strstr(text, heading);
    cr_assert_not_null(line, "no '%s' in:\n%s", heading, text);
    for (int i = 0; i <= row; i++) {
        line = strchr(line, '\n') + 1;
    }
    return line;
}

static double number_in(const char *line, int index) {
    for (line += strspn(line, " "); index > 0; index--) {
        line += strcspn(line, " ");
        line += strspn(line, " ");
    }
    return strtod(line, NULL);
}

static void expect_in_row(const char *line, const char *part) {
    const char *found = strstr(line, part);
    cr_expect(found != NULL && found < strchr(line, '\n'), "no '%s' at the top of:\n%s", part,
              line);
}

/* The eigenvalues are 0, -1500 and -2/3 within 0.1%, and none is on the diagonal. */
Test(analyze, time_scales_are_eigenvalues_without_the_invariant) {
    const char *chain = temporary_file("#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE;\n"
                                       "#EQUATIONS <forth> A = B : 1000; <back> B = A : 500;\n"
                                       "<leak> B = C : 1;\n#INITVALUES A = 1;\n");
    const char *out = exits(0, decader("analyze %s --at 1,2", chain)).out;
    const char *row = table_row(out, "step/fastest", 1);
    cr_expect_eq(number_in(row, 0), 1);
    expect_close(number_in(row, 1), 1.0 / 1500, 5e-3, "fastest");
    expect_close(number_in(row, 2), 1.5, 5e-3, "slowest");
    expect_close(number_in(row, 3), 2250, 5e-3, "ratio");
    expect_in_row(table_row(out, "lifetime  at time", 0), "A        1.00e-03");
    expect_in_row(table_row(out, "lifetime  at time", 1), "back");
    expect_in_row(table_row(out, "drift  invariant", 0), "A + C + B");
    cr_expect_lt(number_in(table_row(out, "drift  invariant", 0), 0), 1e-13);
}

/* Two pairs that share nothing, with the eigenvalues -3e17 and -5. */
Test(analyze, a_slow_mode_is_found_under_the_rounding_of_the_fastest) {
    const char *pairs =
        temporary_file("#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE; D = IGNORE;\n"
                       "#EQUATIONS A = B : 1e17; B = A : 2e17; C = D : 2; D = C : 3;\n"
                       "#INITVALUES C = 1;\n");
    const char *out = exits(0, decader("analyze %s --to 1", pairs)).out;
    expect_close(number_in(table_row(out, "step/fastest", 0), 3), 6e16, 5e-3, "ratio");
}

Test(analyze, a_large_mechanism_gets_a_stated_estimate) {
    const char *path = temporary_file("");
    exits(0,
          shell("awk 'BEGIN { print \"#DEFVAR\"; for (i = 0; i <= 710; i++) print \"S\" i \" = "
                "IGNORE;\"; print \"#EQUATIONS S1 = S0 : 500;\"; for (i = 0; i < 710; i++) print "
                "\"S\" i \" = S\" i + 1 \" : \" (i ? 1 : 1000) \";\"; print \"#INITVALUES S0 = "
                "1;\" }' >%s",
                path));
    const char *out =
        exits(0, decader("analyze %s --to 1 --rtol 1e-2 --sensitivity-of none", path)).out;
    expect_text(out, "Estimates");
    expect_close(number_in(table_row(out, "step/fastest", 0), 1), 1.0 / 1500, 5e-3, "fastest");
    expect_text(out, "--suggestions FILE");
}

Test(analyze, an_oscillator_limits_the_step_and_a_fast_equilibrium_does_not) {
    const char *mixed = temporary_file(
        "#DEFVAR A = IGNORE; B = IGNORE; X = IGNORE; Y = IGNORE;\n"
        "#EQUATIONS <forth> A = B : 1e6; <back> B = A : 1e6; <birth> X = 2X : 1;\n"
        "<hunt> X + Y = 2Y : 1; <death> Y = PROD : 1;\n#INITVALUES A = 1; B = 1; X = 4; Y = 1;\n");
    const char *out = exits(0, decader("analyze %s --to 30", mixed)).out;
    const char *first = table_row(out, "error/tolerance", 0);
    const char *second = table_row(out, "error/tolerance", 1);
    cr_expect_gt(number_in(first, 0) + number_in(second, 0), 99);
    cr_expect(strchr("XY", *strpbrk(first, "ABXY")) && strchr("XY", *strpbrk(second, "ABXY")));
    expect_in_row(table_row(out, "share  reaction", 0), "hunt");
}

Test(analyze, the_suggested_tolerances_are_options_for_run) {
    const char *path = temporary_file("");
    exits(0, decader("analyze robertson --to 40 --suggestions %s", path));
    const outcome rerun =
        exits(0, shell("xargs '%s/decader' run robertson --to 40 --atol 1 <%s", BUILD_DIR, path));
    expect_close(value_at(rerun.out, -1, "y2"), 9.185535e-6, 1e-5, "y2");
    exits(0, decader("analyze cases/odd_names.yaml --to 1 --suggestions %s", path));
    exits(0, shell("xargs '%s/decader' run cases/odd_names.yaml --to 1 <%s", BUILD_DIR, path));
}

Test(analyze, a_failed_run_is_reported_up_to_the_failure) {
    const char *path = temporary_file("");
    const outcome result = exits(1, decader("analyze cases/blow_up.kpp --to 2 --report %s", path));
    expect_text(result.err, "runaway");
    expect_in_row(table_row(result.out, "share  reaction", 0), "runaway");
    expect_text(read_text(path), "The run failed");
}

Test(analyze, it_follows_every_kind_of_run) {
    expect_text(exits(0, decader("analyze hydrogen --stop-when 'temperature>1200'")).out,
                "does not ignite");
    expect_text(exits(0, decader("analyze hydrogen --stop-when 'temperature>1'")).out, "no step");
    expect_text(exits(0, decader("analyze pollu --split 20")).out, "no splits");
    expect_text(exits(0, decader("analyze lotka_volterra --steps 100")).out, "100 steps taken");
    expect_refusal(decader("analyze robertson --every 1"), "at most");
}
