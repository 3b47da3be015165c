#include "formats/kpp/supply.h"

TestSuite(equations, .init = fixture_start, .fini = fixture_finish);

Test(equations, keep_their_text_on_one_line) {
    load_text(TWO_SPECIES "#EQUATIONS <r>  A {+M} + hv =\n\t0.5B  : 1;");
    cr_expect_str_eq(decader_mechanism_reaction_equation(fixture.mechanism, 0), "A + hv = 0.5B");
}

Test(equations, feed_passive_counters_with_the_net_change_of_a_family) {
    load_text(TWO_SPECIES
              "#FAMILIES PX : A + 2B; LX : A + 2 B;\n"
              "#EQUATIONS A = B : 1;  2A = B : 10;  B = 0.5A : 100;  A = A - B : 1000;");
    const double y[] = {1, 1, 0, 0};
    cr_expect_str_eq(decader_mechanism_species_name(fixture.mechanism, 3), "LX");
    cr_expect(derivative(0, y, 2) == 1 && derivative(0, y, 3) == 150);
    const bool *passive = fixture.problem->passive;
    cr_expect(passive != NULL && !passive[0] && !passive[1] && passive[2] && passive[3]);
}

Test(equations, a_bad_family_is_an_error) {
    read_text(one_reaction("1", "#FAMILIES Ox : A;\nPA : Q;\nPA : A;\nLA : A B;"));
    expect_diagnostic(0, "m.kpp:3: error", "P for production");
    expect_diagnostic(1, "m.kpp:4: error", "'Q' is not declared");
    expect_diagnostic(2, "m.kpp:5: error", "already");
    expect_diagnostic(3, "m.kpp:6: error", "'+' or ';'");
}

#define NITROGEN "#DEFVAR NO = N + O; NO2 = N + 2O; X = N + IGNORE;\n#EQUATIONS\n"

Test(equations, a_thorough_reading_finds_elements_that_do_not_balance) {
    const decader_source thorough = {.thorough = true};
    read_supplied(NITROGEN "NO2 = NO : 1;\nNO = X : 1;\nX = NO2 : 1;\nNO = PROD : 1;\n"
                           "NO2 = 2NO + PROD : 1;\nNO = Z : 1;\n#DEFVAR Z = CANCEL;",
                  thorough);
    expect_diagnostic(0, "m.kpp:3: warning", "O does not balance: 2 on the left, 1 on the right");
    cr_expect_eq(diagnostic_count(), 1);
    read_supplied(NITROGEN "NO2 = NO : 1;\nNO = 2NO2 : 1;\nX = 2X : 1;\n#CHECK N;", thorough);
    expect_diagnostic(0, "m.kpp:4: warning", "N does not balance");
    cr_expect_eq(diagnostic_count(), 1);
}

Test(equations, may_have_the_marks_that_kpp_passes_over) {
    load_text(TWO_SPECIES "#WRFCONFORM\n#EQUATIONS A = 2*B : 1; {a},{b}\nA = .5 * B : 1;) ;\n"
                          "#INLINE F90_INIT\n#ENDINLINE F90_INIT");
    cr_expect_eq(rate_at(0), 2.5);
}

Test(equations, decide_which_species_a_sum_of_mecca_s_takes) {
    load_text(one_reaction("RO2", "#DEFVAR X = IGNORE;\n#INLINE F90_RCONST\nRO2 = 1.\n"
                                  "IF (ind_B>0) RO2 = RO2 + C(ind_B)\nIF (ind_X>0) RO2 = 0.\n"
                                  "IF (ind_Q > 0) RO2 = RO2 + C(ind_Q)\n#ENDINLINE"));
    cr_expect_eq(derivative(0, (double[]){1, 3, 5}, 1), 4);
}
