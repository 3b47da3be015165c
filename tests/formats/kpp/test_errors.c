#include "reactors/fixture.h"

#include <string.h>

TestSuite(errors, .init = fixture_start, .fini = fixture_finish);

#define EQUATIONS TWO_SPECIES "#EQUATIONS\n"

Test(errors, all_are_reported_in_the_order_of_the_file) {
    cr_assert_eq(
        read_text(
            EQUATIONS
            "A = B : ARHENIUS(1.0, 300.0);\nA = Q : 1.0;\nB = A : (2.0 * 3.0;\n#INITVALUES Z = 1;"),
        DECADER_BAD_INPUT);
    expect_diagnostic(0, "m.kpp:3: error", "did you mean 'ARR_ab'");
    expect_diagnostic(1, "m.kpp:4: error", "'Q' is not declared");
    expect_diagnostic(2, "m.kpp:5: error", "expected ')'");
    expect_diagnostic(3, "m.kpp:6: error", "'Z' is not declared");
    cr_expect_eq(diagnostic_count(), 4);
}

Test(errors, an_undefined_name_is_reported_once) {
    read_text(EQUATIONS "A = Q : k * J(1);\nB = q : K + J(2);\nA = B : C(ind_Q);");
    cr_expect_eq(diagnostic_count(), 3);
}

Test(errors, each_names_its_line_and_its_cause) {
    static const struct {
        const char *text;
        const char *start;
        const char *part;
    } cases[] = {
        {"#DEFVAR HNO3 = IGNORE;\n#EQUATIONS\nHNO3 =\n PROD +\n HN03 : 1;", "m.kpp:5: error",
         "did you mean 'HNO3'"},
        {EQUATIONS "A = B : 1 {\n} *\n TEPM;", "m.kpp:5: error", "did you mean 'TEMP'"},
        {EQUATIONS "A = B : 1\nB = A : 1;", "m.kpp:4: error", "or ';' before 'B = A"},
        {EQUATIONS "A = B : 1", "m.kpp:3: error", "does not end with ';'"},
        {EQUATIONS "A = B;", "m.kpp:3: error", "':' and a rate"},
        {EQUATIONS "A = B : ;", "m.kpp:3: error", "expected a number"},
        {EQUATIONS "A -> B : 1;", "m.kpp:3: error", "before '> B"},
        {EQUATIONS "A - B = B : 1;", "m.kpp:3: error", "not negative"},
        {EQUATIONS "<r A = B : 1;", "m.kpp:3: error", "label"},
        {EQUATIONS "A = B : 1,5;", "m.kpp:3: error", "decimal mark"},
        {EQUATIONS "A = B : 1e999;", "m.kpp:3: error", "too large"},
        {EQUATIONS "A = B : ARR_ab(1);", "m.kpp:3: error", "takes 2 arguments, not 1"},
        {EQUATIONS "A = B : k3rd_jpl_activation(1, 1, 1, 1, 1, 1, 1);", "m.kpp:3: error", "pair"},
        {EQUATIONS "A = B : RCONST(1);", "m.kpp:3: error", "itself"},
        {EQUATIONS "A = B : RCONST(2);", "m.kpp:3: error", "from 1 to 1"},
        {EQUATIONS "A = B : FIX(indf_A);", "m.kpp:3: error", "not in FIX"},
        {EQUATIONS "{ open\nA = B : 1;", "m.kpp:3: error", "no '}'"},
        {EQUATIONS "#INLINE F90_INIT\nTEMP = 1", "m.kpp:3: error", "no #ENDINLINE"},
        {EQUATIONS "#INLINE F90_INTI\n#ENDINLINE", "m.kpp:3: error", "F90_INTI"},
        {EQUATIONS "#LOOKAT A;\nA = B : 1;", "m.kpp:4: error", "is not under"},
        {EQUATIONS "A = B : 1;\n#LANGUAGE Julia", "m.kpp:4: error", "not 'Julia'"},
        {EQUATIONS, "m.kpp:1: error", "no equation"},
        {TWO_SPECIES "#EQUATION\nA = B : 1;", "m.kpp:2: error", "did you mean 'EQUATIONS'"},
        {TWO_SPECIES "X = IGNORE\nY = IGNORE;", "m.kpp:3: error", "expected ';'"},
        {TWO_SPECIES "#DEFFIX a = IGNORE;", "m.kpp:2: error", "declared twice"},
        {"#EQUATIONS A = B : 1;", "m.kpp:1: error", "no variable species"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_eq(read_text(cases[i].text), DECADER_BAD_INPUT, "%s", cases[i].text);
        expect_diagnostic(0, cases[i].start, cases[i].part);
    }
}

Test(errors, deep_nesting_is_an_error_and_a_long_sum_is_not) {
    enum { REPEATS = 50000 };
    static char text[16 * REPEATS];
    static const char *const pieces[] = {"(", "-", "2**", "exp(", "TIME+"};
    for (int i = 0; i < 5; i++) {
        char *end = stpcpy(text, EQUATIONS "A = B : ");
        for (int copy = 0; copy < REPEATS; copy++) {
            end = stpcpy(end, pieces[i]);
        }
        stpcpy(end, "1;");
        if (i < 4) {
            cr_expect_eq(read_text(text), DECADER_BAD_INPUT);
            expect_diagnostic(0, "m.kpp:3: error", "nested too deeply");
        }
    }
    load_text(text);
    cr_expect_eq(derivative(2, (double[]){1, 1}, 1), 2 * REPEATS + 1);
}

Test(errors, a_file_cut_off_anywhere_is_read_or_explained) {
    const char whole[] = EQUATIONS
        "<r> 2A + hv = .5B : f(1.e-3_dp) * C(ind_A)**2; {c}\n"
        "#INLINE F90_RATES\nREAL FUNCTION f(x)\nf = &\n x\nEND\n#ENDINLINE\n#INITVALUES A = 1;";
    for (size_t size = 0; size < sizeof whole; size++) {
        write_bytes("m.kpp", whole, size);
        const decader_status status = read_source("m.kpp");
        cr_expect_eq(status, diagnostic_count() > 0 ? DECADER_BAD_INPUT : DECADER_OK);
    }
    cr_expect_eq(diagnostic_count(), 0);
}
