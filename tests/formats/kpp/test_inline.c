#include "formats/kpp/supply.h"

TestSuite(inline_code, .init = fixture_start, .fini = fixture_finish);

#define INLINE(type, code) "#INLINE " type "\n" code "\n#ENDINLINE\n"
#define USES_K TWO_SPECIES "#EQUATIONS A = B : k;\n"

Test(inline_code, the_run_is_read_in_each_language) {
    static const char *const blocks[] = {
        INLINE("F90_INIT",
               "TSTART = (12*3600) ! noon; TSTART = 0\nTEND = TSTART + &\n ! on\n & 100\n"
               "ATOL(:) = 1d-30; RTOL(1:NVAR) = 1e-4_dp"),
        INLINE("F77_INIT",
               "C     TEMP = 5\n      TSTART = 43200.D0\n      TEND = TSTART\n     &  + 100\n"
               "      DO 10 i = 1, NVAR\n      ATOL(i) = 1d-30\n 10   CONTINUE\n      RTOL = 1d-4"),
        INLINE("C_INIT",
               "int i; TSTART = 43200; /* TEMP = 5; */ TEND =\n TSTART + 100; // TEMP = 5;\n"
               "for (i = 0; i < NVAR; i++) { ATOL[i] = 1e-30; }\nfor (i = 0; i < NVAR; i++) "
               "RTOL[i] = 1e-4;"),
        INLINE("MATLAB_INIT",
               "global TSTART TEND\nTSTART = 43200; % TEMP = 5\nTEND = TSTART + ...\n10^2;\n"
               "ATOL(:) = 1e-30; RTOL = 1/10000;")};
    for (int i = 0; i < 4; i++) {
        coefficient_at(0, "1", blocks[i]);
        cr_expect(setting("TSTART") == 43200 && setting("TEND") == 43300, "%s", blocks[i]);
        cr_expect(setting("ATOL") == 1e-30 && setting("RTOL") == 1e-4, "%s", blocks[i]);
        cr_expect(isnan(setting("TEMP")) && isnan(setting("DT")) && isnan(setting("other")));
        cr_expect_eq(diagnostic_count(), 0, "%s", blocks[i]);
    }
}

Test(inline_code, the_language_of_the_file_wins_and_else_fortran_90) {
#define BOTH INLINE("C_INIT", "k = 1;") INLINE("F90_INIT", "k = 2")
    cr_expect_eq(coefficient_at(0, "k", BOTH), 2);
    cr_expect_eq(coefficient_at(0, "k", BOTH "#LANGUAGE C"), 1);
}

Test(inline_code, named_expressions_follow_the_state_and_the_time) {
    const char *code =
        INLINE("F90_GLOBAL", "REAL(dp), PARAMETER :: two = 2, ten = 5 * two\nINTEGER :: J_A = 4")
            INLINE("F90_RCONST", "USE constants\nRO2 = C(ind_A) + &\n C(ind_B)\nRO2 = two * RO2\n"
                                 "J(:) = 100\nJ(J_A) = ten * TIME\nunused = unknown(3)");
    cr_expect_eq(coefficient_at(3, "RO2 + J(4) + J(5)", code), 138);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(inline_code, a_fixed_species_may_follow_the_time) {
    load_text(TWO_SPECIES "#DEFFIX M = IGNORE;\n#EQUATIONS A + M = B : 2;\n" INLINE(
        "C_RCONST", "C[ind_M] = TIME;"));
    cr_expect_eq(derivative(5, (double[]){1, 1}, 1), 10);
}

Test(inline_code, a_function_of_plain_assignments_is_followed_and_hides_a_built_in) {
    const char *fortran =
        INLINE("F90_RATES", "REAL(kind=dp) FUNCTION ARR2(a, b)\nREAL(dp), INTENT(IN) :: a, b\n"
                            "REAL(dp) :: c\nc = half(a)\nARR2 = c - b\nRETURN\nEND FUNCTION ARR2\n"
                            "PURE FUNCTION half(x) RESULT(h)\nh = x / 2\nEND");
    cr_expect_eq(coefficient_at(0, "ARR2(9, 1)", fortran), 3.5);
    const char *c =
        INLINE("C_RATES", "double ARR2(double a, float b)\n{ double c = a / 2; return c - b; }");
    cr_expect_eq(coefficient_at(0, "ARR2(9, 1)", c), 3.5);
}

Test(inline_code, what_cannot_be_followed_is_an_error_if_a_result_needs_it) {
    static const struct {
        const char *text;
        const char *start;
        const char *part;
    } cases[] = {
        {USES_K INLINE("F90_RCONST", "k = 1\nIF (host > 3) k = 2"), "m.kpp:5: error",
         "cannot be followed: 'host' is not defined"},
        {USES_K INLINE("F90_RCONST", "k = 1\nDO WHILE (k < 3)\nk = k + 1\nEND DO"),
         "m.kpp:6: error", "loop"},
        {USES_K INLINE("F90_RCONST", "k = 1\nIF (a) THEN\nELSE\nk = 2\nEND IF"), "m.kpp:7: error",
         "condition"},
        {USES_K INLINE("F90_RCONST", "#ifdef X\nk = 2\n#endif"), "m.kpp:5: error", "condition"},
        {USES_K INLINE("C_RCONST", "k = 1;\nif (a) { b = 1; } else k = 2;"), "m.kpp:5: error",
         "condition"},
        {USES_K INLINE("C_RCONST", "k = 1;\nswitch (a) { case 1: k = 2; }"), "m.kpp:5: error",
         "condition"},
        {USES_K INLINE("C_RCONST", "k = 1;\nk *= 2;"), "m.kpp:5: error", "plain '='"},
        {USES_K INLINE("F90_RCONST", "j = host\nk = 2 * j"), "m.kpp:4: error",
         "'host' is not defined"},
        {USES_K INLINE("F90_RCONST", "J(1) = 1\nJ(i) = 2\nk = J(1)"), "m.kpp:5: error",
         "which element"},
        {USES_K INLINE("F90_INIT", "k = 1") INLINE("F90_RCONST", "k = k + 1"), "m.kpp:7: error",
         "call to call"},
        {USES_K INLINE("F90_RCONST", "k = 1\nC(ind_A) = 0"), "m.kpp:5: error",
         "cannot be assigned"},
        {USES_K INLINE("F90_RCONST", "k = 1\nRCONST(1) = 0"), "m.kpp:5: error",
         "cannot be assigned"},
        {USES_K INLINE("F90_INIT", "k = 1\nC(3) = 0"), "m.kpp:5: error", "name of a species"},
        {USES_K INLINE("F90_INIT", "k = 1\nTEMP = host"), "m.kpp:5: error", "'host'"},
        {USES_K INLINE("F90_RATES", "FUNCTION ARR2(a)\nCALL other(a)\nARR2 = a\nEND")
             INLINE("F90_INIT", "k = ARR2(1)"),
         "m.kpp:5: error", "in the function ARR2"},
        {USES_K INLINE("C_RATES", "double f(double x) { return f(x) + f(x); }")
             INLINE("F90_INIT", "k = f(1)"),
         "m.kpp:4: error", ""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_eq(read_text(cases[i].text), DECADER_BAD_INPUT, "%s", cases[i].text);
        expect_diagnostic(0, cases[i].start, cases[i].part);
    }
}

Test(inline_code, code_after_a_closed_condition_is_followed_again) {
    cr_expect_eq(
        coefficient_at(
            0, "k",
            INLINE("F90_RCONST",
                   "IF (a) THEN\nk = 1\nELSE IF (b) THEN\nDO i = 1, 3\nENDDO\nEND IF\nk = 4")),
        4);
}

Test(inline_code, what_is_skipped_gets_a_warning) {
    coefficient_at(0, "1",
                   INLINE("F90_INIT", "CALL set_up\nATOL(ind_A) = 1d25\nTEND = host") "#FLUX ON");
    expect_diagnostic(0, "m.kpp:4: warning", "'CALL set_up' is skipped");
    expect_diagnostic(1, "m.kpp:5: warning", "ATOL is skipped");
    expect_diagnostic(2, "m.kpp:6: warning", "TEND is left unset");
    expect_diagnostic(3, "m.kpp:8: warning", "#FLUX");
    cr_expect(isnan(setting("ATOL")) && isnan(setting("TEND")));
}

Test(inline_code, code_that_kpp_would_leave_out_is_followed_with_a_warning) {
    cr_expect_eq(coefficient_at(0, "k", INLINE("F90_INIT", "k = 2") "#LANGUAGE C"), 2);
    expect_diagnostic(0, "m.kpp:4: warning", "not in the #LANGUAGE");
    coefficient_at(
        0, "k", INLINE("F90_INIT", "k = 2") INLINE("F77_INIT", "      k = 3") "#LANGUAGE Fortran");
    cr_expect(rate_at(0) == 3 && diagnostic_count() == 0);
}

Test(inline_code, a_law_that_kpp_3_dropped_gets_a_warning_if_unread_code_may_define_it) {
    static const char *const blocks[] = {INLINE("F90_RCONST_USE", "USE own_laws"),
                                         INLINE("F90_RATES", "#include \"laws.inc\"")};
    for (int i = 0; i < 2; i++) {
        coefficient_at(0, "k_arr(1., 0., 9.) + k_arr(2., 0., 9.) + MODULO(1., 2.)", blocks[i]);
        expect_diagnostic(0, "m.kpp:2: warning", "k_arr is taken from KPP 2");
        cr_expect_eq(diagnostic_count(), 1);
    }
    coefficient_at(0, "k_arr(1., 0., 9.)", "");
    cr_expect_eq(diagnostic_count(), 0);
}

Test(inline_code, a_choice_between_two_versions_of_a_function_gets_a_warning) {
    coefficient_at(0, "f(1.)",
                   INLINE("C_RATES", "#ifdef X\ndouble f(double x) { return 1; }\n#else\n"
                                     "double f(double x) { return 2; }\n#endif"));
    expect_diagnostic(0, "m.kpp:7: warning", "f has a definition already");
}

Test(inline_code, an_integer_parameter_of_c_truncates_its_argument) {
    cr_expect_eq(coefficient_at(0, "f(2.5)", INLINE("C_RATES", "double f(int n) { return n; }")),
                 2);
}
