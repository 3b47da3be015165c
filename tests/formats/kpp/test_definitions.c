#include "formats/kpp/supply.h"

#include <stdio.h>
#include <string.h>

TestSuite(definitions, .init = fixture_start, .fini = fixture_finish);

static double defined_rate(const char *rate, const char *rest, const char *const *definitions) {
    load_supplied(one_reaction(rate, rest), (decader_source){.definitions = definitions});
    return rate_at(10);
}

Test(definitions, use_each_other_in_any_order_and_the_time_temperature_and_state) {
    cr_expect_eq(
        defined_rate("k", "", LIST("k = 2 * x + y", "x=TIME, y = TEMP * C(ind_B)", "TEMP=300")),
        920);
    cr_expect_eq(setting("TEMP"), 300);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(definitions, divide_whole_numbers_exactly) {
    cr_expect_eq(defined_rate("k / 2", "", LIST("k = 1/2")), 0.25);
}

Test(definitions, override_inline_code_and_what_it_computes_and_built_in_names) {
    const char code[] = "#INLINE F90_INIT\nx = 1\nk = 5 * x\nTEMP = 200\n#ENDINLINE";
    cr_expect_eq(defined_rate("k", code, LIST("x = 3")), 15);
    cr_expect_eq(defined_rate("TEMP", code, LIST("TEMP = 280 + TIME")), 290);
    cr_expect(isnan(setting("TEMP")));
    cr_expect_eq(defined_rate("SUN", "", LIST("SUN = 0.5")), 0.5);
    cr_expect_eq(defined_rate("ARR_ab(2., 3.)", "", LIST("ARR_ab(a, b) = a * b")), 6);
}

Test(definitions, give_elements_and_functions) {
    cr_expect_eq(defined_rate("PHOTOL(1 + 1) + j(Pj_no2) + Met%T + f(f(2.)) + g(1., 2.)", "",
                              LIST("PHOTOL(2) = 1", "J( pj_NO2 ) = 10", "Met%T = 100",
                                   "f(x) = 10 * x", "g(a, b) = 1000 * b")),
                 2311);
}

Test(definitions, set_the_run_and_the_species) {
    load_supplied(TWO_SPECIES "#DEFFIX X = IGNORE;\n#EQUATIONS A + X = B : 1;\n#INITVALUES A = 9;",
                  (decader_source){.definitions = LIST("C(ind_A) = 2 * X; X = 4 + TIME",
                                                       "TSTART = 1; TEND = TSTART + 60")});
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[0], 10);
    cr_expect_eq(rate_at(3), 7);
    cr_expect_eq(setting("TEND"), 61);
}

Test(definitions, come_from_a_file_that_a_later_formula_corrects) {
    write_text("d.txt",
               "# rates\r\nk = x + & ! goes on\r\n  y\r\nx = 1 // one\r\ny = 2d0; {two}\r\n");
    cr_expect_eq(defined_rate("k", "", LIST("d.txt")), 3);
    cr_expect_eq(defined_rate("k", "", LIST("d.txt", "y=5")), 6);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(definitions, come_from_a_fortran_module) {
    write_text("d.f90", "MODULE m\nUSE p, ONLY: dp\nIMPLICIT NONE\nREAL(dp) :: k, &\n x\n"
                        "REAL, PARAMETER :: a = 2, b = 3\nCONTAINS\nSUBROUTINE s()\nk = a * b\n"
                        "END SUBROUTINE s\nEND MODULE m\n");
    cr_expect_eq(defined_rate("k", "", LIST("d.f90")), 6);
}

Test(definitions, that_nothing_uses_get_a_warning) {
    write_text("d.txt", "k = 1\nTEPM = 2\nA = 3");
    defined_rate("k", "", LIST("d.txt"));
    expect_diagnostic(0, "d.txt:2: warning", "nothing uses 'TEPM'; did you mean 'TEMP'");
    cr_expect_eq(diagnostic_count(), 1);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[0], 3);
}

Test(definitions, each_fault_names_its_line_and_its_cause) {
    static const struct {
        const char *text;
        const char *start;
        const char *part;
    } cases[] = {{"k = x\nx = y\ny = k", "d.txt:1: error", "cycle with 'x', 'y'"},
                 {"k = f(1)\nf(x) = f(x)", "d.txt:2: error", "'f' is defined by itself"},
                 {"\nk = 2 * z", "d.txt:2: error", "'z' is not defined"},
                 {"k = 1,5", "d.txt:1: error", "decimal mark"},
                 {"k = 1\n2 k = 3", "d.txt:2: error", "expected NAME = FORMULA"},
                 {"k = 1\nC(ind_Q) = 3", "d.txt:2: error", "'Q' is not declared"},
                 {"k = 1\nTIME = 3", "d.txt:2: error", "cannot be defined"},
                 {"k = 1\nTEMP = -3", "d.txt:2: error", "above 0 K"},
                 {"k = 1\nTEND = TIME", "d.txt:2: error", "does not vary"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_text("d.txt", cases[i].text);
        cr_expect_eq(
            read_supplied(one_reaction("k", ""), (decader_source){.definitions = LIST("d.txt")}),
            DECADER_BAD_INPUT, "%s", cases[i].text);
        expect_diagnostic(0, cases[i].start, cases[i].part);
    }
    read_supplied(one_reaction("1", ""), (decader_source){.definitions = LIST("lost.txt")});
    expect_diagnostic(0, "lost.txt: error", "cannot be read");
}

Test(definitions, that_double_at_each_level_are_read_once) {
    char text[2000] = "x0 = 1\n";
    for (int i = 1; i <= 60; i++) {
        (void)sprintf(text + strlen(text), "x%d = x%d + x%d\n", i, i - 1, i - 1);
    }
    write_text("d.txt", text);
    cr_expect_eq(defined_rate("x60", "", LIST("d.txt")), ldexp(1, 60));
}

Test(definitions, many_missing_names_are_one_message_that_says_how_to_give_them) {
    char text[2000] = TWO_SPECIES "#EQUATIONS\n";
    for (int i = 0; i < 30; i++) {
        (void)sprintf(text + strlen(text), "A = %dB : host_%d(State, ind_A);\n", i + 1, i);
    }
    cr_expect_eq(read_text(text), DECADER_BAD_INPUT);
    cr_expect_eq(diagnostic_count(), 9);
    expect_diagnostic(8, "m.kpp:11: error", "host_29 (line 32), 30 names in all");
    expect_diagnostic(8, "m.kpp:11: error", "--state");
}
