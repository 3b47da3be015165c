/* Conditions, loops and arrays in inline code. */
#include "formats/kpp/supply.h"

#include <stdio.h>

TestSuite(control, .init = fixture_start, .fini = fixture_finish);

static void load_code(const char *block, const char *code) {
    char rest[2048];
    (void)snprintf(rest, sizeof rest, "#INLINE %s\n%s\n#ENDINLINE\n", block, code);
    load_text(one_reaction("f(TIME)", rest));
}

static void expect_steps(const char *block, const char *code) {
    load_code(block, code);
    static const double wanted[][2] = {{0, 1}, {1.9, 1}, {2, 10}, {4.5, 10}, {5, 100}, {50, 100}};
    for (int i = 0; i < 6; i++) {
        cr_expect_eq(rate_at(wanted[i][0]), wanted[i][1], "t = %g in %s", wanted[i][0], code);
    }
    cr_expect_eq(diagnostic_count(), 0, "%s", code);
}

#define FUNCTION(body) "REAL(dp) FUNCTION f(t)\n" body "\nEND FUNCTION f"

Test(control, every_form_of_a_condition_chooses_its_branch) {
    static const char *const forms[][2] = {
        {"F90_RATES",
         FUNCTION("IF (t < 2) THEN\nf = 1\nELSE IF (t.LT.5.) THEN\nf = 10\nELSE\nf = 100\nEND IF")},
        {"F90_RATES",
         FUNCTION("f = 1\nif (2.le.t .and. .not. t >= 5) f = 10\nif (t == 5 .or. t > 5) f = 100")},
        {"F90_RATES", FUNCTION("f = 1\nIF (t < 2) RETURN\nf = 10\nIF (t < 5) RETURN\nf = f * f")},
        {"F90_RATES", FUNCTION("a: IF (t >= 2) THEN\nIF (t /= MAX(t, 5.)) THEN\nf = 10\nELSE\nf = "
                               "100\nENDIF\nELSE a\nf = 1\nEND IF a")},
        {"F90_RATES", FUNCTION("SELECT CASE (INT(t))\nCASE (:1)\nf = 1\nCASE (2, 3:4)\nf = "
                               "10\nCASE DEFAULT\nf = 100\nEND SELECT")},
        {"F90_RATES", FUNCTION("LOGICAL :: late\nlate = t >= 5\nf = MERGE(100., MERGE(1., 10., t < "
                               "2), late .EQV. .TRUE.)")},
        {"F90_RATES", FUNCTION("REAL :: edge(2) = (/ 2., 5. /)\nf = 1\nDO i = 1, 2\nIF (t < "
                               "edge(i)) EXIT\nf = 10 * f\nEND DO")},
        {"C_RATES", "double f(double t) { if (t < 2) return 1; else if (!(t >= 5)) { return 10; } "
                    "return 100; }"},
        {"C_RATES", "double f(double t) { double k; if (t < 2) { k = 1; } else { k = t < 5 && t != "
                    "0 ? 10 : 100; } return k; }"},
        {"MATLAB_RATES",
         "function k = f(t)\nif t < 2\nk = 1;\nelseif t < 5\nk = 10;\nelse\nk = 100;\nend"},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        expect_steps(forms[i][0], forms[i][1]);
    }
}

Test(control, a_change_of_branch_is_a_breakpoint) {
    load_code("F90_RATES", FUNCTION("f = 0\nIF (t > 1000 .AND. t < 1001) f = 1"));
    expect_close(breakpoint_after(0), 1000, 1e-15);
    expect_close(breakpoint_after(1000.5), 1001, 1e-15);
}

Test(control, the_branch_not_taken_may_have_no_value) {
    load_code("F90_RATES", FUNCTION("IF (t > 0) THEN\nf = LOG(t) / t\nELSE\nf = 7\nEND IF"));
    cr_expect_eq(rate_at(0), 7);
    cr_expect_eq(rate_at(-1), 7);
}

Test(control, a_condition_follows_the_temperature_of_the_host) {
    load_text(one_reaction(
        "k", "#INLINE F90_INIT\nTEMP = 300\nk = 1\nIF (TEMP < 250) k = 2\n#ENDINLINE"));
    cr_expect_eq(rate_at(0), 1);
    decader_reactor_set_temperature(fixture.reactor, 240);
    cr_assert_eq(decader_reactor_problem(fixture.reactor, &fixture.problem), DECADER_OK);
    cr_expect_eq(rate_at(0), 2);
}

Test(control, loops_run_over_arrays_with_their_data) {
    load_code("F90_RATES",
              FUNCTION("INTEGER, PARAMETER :: n = 2\nREAL :: a(n, 3)\nREAL, DIMENSION(3) :: w\n"
                       "DATA a / 1., 2., &\n 2*3., -5., 6. /, w / 1., 10., 100. /\nf = 0\n"
                       "DO j = 3, 1, -1\nDO i = 1, n\nIF (i == 2 .AND. j == 2) CYCLE\nf = f + i * "
                       "a(i, j) * w(j)\nEND DO\nEND DO\n"
                       "DO i = 1, 0\nf = 0\nEND DO"));
    cr_expect_eq(rate_at(0), (1 + 2 * 2) + 3 * 10 + (-5 + 2 * 6) * 100);
}

Test(control, loops_that_multiply_are_refused) {
    cr_expect_eq(read_text(one_reaction("k", "#INLINE F90_INIT\nk = 0\nDO i = 1, 9999\nDO j = 1, "
                                             "9999\nCONTINUE\nEND DO\nEND DO\nk = 1\n#ENDINLINE")),
                 DECADER_BAD_INPUT);
}
