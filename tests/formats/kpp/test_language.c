#include "reactors/fixture.h"

TestSuite(language, .init = fixture_start, .fini = fixture_finish);

static const double ones[] = {1, 1, 1, 1, 1};

Test(language, arithmetic_is_that_of_fortran_and_c) {
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"2.45d-12", 2.45e-12},
                 {"1.5E+2_dp", 150},
                 {"2._dp * .5f", 1},
                 {"1.0D- 2", 0.01},
                 {"0.000000000000000000001e21", 1},
                 {"2**3**2", 512},
                 {"5 + -2**2", 1},
                 {"2.0**-1 * 3", 1.5},
                 {"8 / 4 / 2 - 1 - 1 + 3", 2},
                 {"1 / 2.0", 0.5},
                 {"(double)1 / 2", 0.5},
                 {"REAL(1, kind=dp) / DBLE(4)", 0.25},
                 {"pow(2, 3) + MAX(1, 5, 2) + Min(2., 3.)", 15},
                 {"DEXP(0d0) + log10(1e3) + SQRT(16.)", 8},
                 {"MODULO(-1., 24.) + MOD(-1., 24.)", 22},
                 {"NINT(2.6) + INT(2.6) + CEILING(2.1)", 8},
                 {"2 {twice} * // on\n 3", 6},
                 {"C(ind_B) + C[ind_b] * VAR(ind_B) + VAR[ind_A]", 13},
                 {"Y(ind_B)", 3},
                 {"TIME", 7}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_eq(coefficient_at(7, cases[i].text, ""), cases[i].value, "%s", cases[i].text);
        cr_expect_eq(diagnostic_count(), 0, "%s", cases[i].text);
    }
}

Test(language, integer_division_truncates_with_a_warning) {
    cr_expect_eq(coefficient_at(0, "4.0**(3/2)", ""), 4);
    expect_diagnostic(0, "m.kpp:2: warning", "3/2 is integer arithmetic and gives 1");
    cr_expect_eq(coefficient_at(0, "4.0**(3/2)", "#LANGUAGE matlab"), 8);
}

Test(language, a_rate_may_use_a_fixed_species_or_another_rate) {
    cr_expect_eq(coefficient_at(0, "FIX(indf_M) * Y(ind_M) * C(ind_M) / 4",
                                "#DEFFIX M = IGNORE; #INITVALUES M = 4;"),
                 16);
    cr_expect_eq(
        coefficient_at(2, "RCONST(2) + RCONST[2]", "B = B : 5 * TIME;  A = A : RCONST(2) + 1;"),
        21);
}

Test(language, coefficients_are_read_as_kpp_reads_them) {
    load_text("#DEFVAR A = IGNORE; O2 = 2O; X = N + 2 O; D2O = IGNORE; E2X = IGNORE;\n#EQUATIONS\n"
              "<first> a + hv {+M} = 2O2 + .5 X - 0.25A + 2D2O + PROD : 1;\n"
              "A = 1.5E2X : 2;\nO2 = : 8;");
    static const double wanted[] = {-3.25, -6, 300.5, 2, 0};
    for (int i = 0; i < 5; i++) {
        cr_expect_eq(derivative(0, ones, i), wanted[i]);
    }
    expect_diagnostic(0, "m.kpp:4: warning", "'1.5E2' is read as a coefficient");
    cr_expect_eq(diagnostic_count(), 1);
    cr_expect_eq(decader_mechanism_reaction_count(fixture.mechanism), 3);
    cr_expect_str_eq(decader_mechanism_reaction_label(fixture.mechanism, 0), "first");
    cr_expect_str_eq(decader_mechanism_reaction_label(fixture.mechanism, 1), "2");
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 2), "m.kpp:5");
}

Test(language, setvar_and_setfix_move_species_and_keep_their_order) {
    load_text("#DEFFIX M = IGNORE; N = IGNORE;\n#DEFRAD R = IGNORE;\n" TWO_SPECIES
              "#SETVAR FIX_SPEC;\n#SETFIX a; N;\n#EQUATIONS A = B : 1;");
    cr_expect_eq(decader_mechanism_species_count(fixture.mechanism), 3);
    cr_expect_str_eq(decader_mechanism_species_name(fixture.mechanism, 0), "M");
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "b"), 2);
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "A"), -1);
    cr_expect_null(decader_mechanism_species_name(fixture.mechanism, 3));
}

Test(language, start_values_do_not_depend_on_the_order_of_the_lines) {
    load_text(TWO_SPECIES "#DEFFIX M = IGNORE;\n#EQUATIONS M = B : 1;\n"
                          "#INITVALUES A = 2; ALl_SPEC = 3; FIX_SPEC = 4; CFACTOR = 10;");
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[0], 20);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[1], 30);
    cr_expect_eq(derivative(0, ones, 1), 40);
}

Test(language, directives_for_code_generation_are_accepted_in_silence) {
    cr_expect_eq(
        coefficient_at(
            0, "2",
            "#INTEGRATOR rosenbrock {a; #comment}\n#LOOKATALL #MONITOR A; B;\n"
            "#ATOMS N {7}; O;\n#CHECK N;\n#driver ./main\n#MINVERSION 3.0.0\n#INCLUDE atoms.kpp"),
        2);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(language, repeated_equations_add_up_with_a_warning) {
    cr_expect_eq(coefficient_at(0, "0.25", "a = 0.5 B + 0.5 B : 7.5D-1;\nA + hv = B : 1;"), 2);
    expect_diagnostic(0, "m.kpp:3: warning", "repeats the equation at m.kpp:2");
    cr_expect_eq(diagnostic_count(), 1);
}

Test(language, a_fractional_order_gets_a_warning_since_kpp_rounds_it_down) {
    load_text(TWO_SPECIES "#DEFFIX O2 = IGNORE;\n#INITVALUES O2 = 9;\n"
                          "#EQUATIONS 0.5 A + 0.5 A + 0.5 O2 = B : 1;");
    cr_expect_eq(derivative(0, ones, 1), 3);
    expect_diagnostic(0, "m.kpp:4: warning", "order 0.5 in O2; KPP would round that down to 0");
    cr_expect_eq(diagnostic_count(), 1);
}

Test(language, sunlight_before_time_zero_gets_a_warning_since_kpp_has_none) {
    cr_expect_eq(coefficient_at(-43200, "SUN", "#INLINE F90_INIT\nTSTART = -86400\n#ENDINLINE"), 1);
    expect_diagnostic(0, "m.kpp:2: warning", "before t = 0");
}

Test(language, a_stochastic_model_is_solved_by_its_rate_equations_with_a_warning) {
    cr_expect_eq(coefficient_at(0, "2", "#STOCHASTIC OFF\n#STOCHASTIC ON"), 2);
    expect_diagnostic(0, "m.kpp:4: warning", "#STOCHASTIC is skipped");
}
