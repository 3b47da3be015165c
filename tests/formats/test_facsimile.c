#include "formats/air_fixture.h"

TestSuite(facsimile, .init = fixture_start, .fini = fixture_finish);

static void load(const char *text) {
    write_text("m", text);
    load_box((decader_source){.file = "m", .definitions = NAMES("A = 2, B = 3")});
}

Test(facsimile, the_sample_has_its_formulas_rates) {
    load_box((decader_source){
        .file = SAMPLES "facsimile.fac",
        .definitions = NAMES("TEMP = 270, M = 2e19, ZENITH = 0, NO = 1e9, O3 = 1e12, RO2A = 1e8")});
    cr_expect_eq(diagnostic_count(), 0);
    cr_expect_str_eq(decader_mechanism_unit(fixture.mechanism), "molecules/cm3");
    cr_expect_str_eq(decader_mechanism_species_name(fixture.mechanism, 4), "PROD");
    cr_expect_str_eq(decader_mechanism_reaction_equation(fixture.mechanism, 3), "RO2A = 0.5 PROD");
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 3),
                     SAMPLES "facsimile.fac:20");
    const double wanted[] = {1.165e-2 * exp(-0.267) * 2.5e11,
                             1.4e-12 * exp(-1310.0 / 270) / sqrt(0.9) * 1e21,
                             1e5,
                             2e-13 * 0.25 * 1e16,
                             3.3e-39 * 0.21 * 2e19 * 1e18,
                             1e-30 * 2.5e11 * 2.5e11};
    cr_assert_eq(decader_mechanism_reaction_count(fixture.mechanism), 6);
    for (int i = 0; i < 6; i++) {
        expect_close(start_rate(i, 0), wanted[i], 1e-12);
    }
}

Test(facsimile, statements_may_share_a_line_or_spread_over_several) {
    load("* note ; K = 5 ;\nRO2 = ;\n% K + RO2 : A = B ; % 7 : A +\n B = ! a remark\n 2 C ;\n"
         "* % 9 : A = B ;\n");
    cr_assert_eq(decader_mechanism_reaction_count(fixture.mechanism), 2);
    expect_close(start_rate(0, 0), 10, 1e-15);
    expect_close(start_rate(1, 0), 42, 1e-15);
    cr_expect_eq(decader_mechanism_stoichiometry(fixture.mechanism, 1, 2), 2);
}

Test(facsimile, likely_slips_are_warned_of) {
    load("VARIABLE A B HCHO ;\n% 1 : A = HCOH\n% 2 : B = b ;\n");
    expect_diagnostic(0, "m:2: warning", "the ';' that ends this statement is missing");
    expect_diagnostic(1, "m:2: warning", "did you mean 'HCHO'?");
    expect_diagnostic(2, "m:3: warning", "'b' and 'B' are taken for two species");
}

Test(facsimile, the_options_of_a_box_apply) {
    write_text("m", "% J<4> : A = B ;\n");
    load_box((decader_source){
        .file = "m", .definitions = NAMES("TEMP = 300, PRESSURE = 1bar, A = 10ppb, J4 = 0.5")});
    expect_close(start_rate(0, 0), 0.5 * 1e-8 * 1e5 / (1.380649e-17 * 300), 1e-12);
}

Test(facsimile, faults_have_a_line_and_a_cause) {
    static const refusal cases[] = {
        {"% 1 A = B ;", "expected ':' and an equation"},
        {"% 1 : A B = C ;", "expected '+' or '='"},
        {"% 1 : A = B + ;", "the name of a species"},
        {"% 1 : A = B - C ;", "expected '+' or ';'"},
        {"% KX : A = B ;", "'KX' is not defined"},
        {"% 1,5 : A = B ;", "the decimal mark is a point"},
        {"% : A = B ;", "expected a number"},
        {"WHENEVER TIME = 3600 % CALL OUT ;", "'WHENEVER TIME"},
        {"% 1 : A = B", "the file ends before the ';'"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(text_of("%% 1 : A = B ;\n%s\n", cases[i].text), 2, cases[i].cause);
    }
}
