/* The sample's reactions are A = B by J<4>, the loss of B, and C + D = A. */
#include "formats/air_fixture.h"

#include <stdio.h>

TestSuite(atchem2, .init = fixture_start, .fini = fixture_finish);

static void write_sample(const char *old, const char *replacement) {
    write_folder(sample_with("atchem2.txt", old, replacement));
}

static void load(const char *definitions) {
    load_box((decader_source){.file = ".", .definitions = definitions ? NAMES(definitions) : NULL});
}

/* At the start, or later in the start state. */
static double value_of(const char *formula, double t, const char *definitions) {
    write_text("m.fac", text_of("%% %s : = A ;\n%% 0 : B + C + D = ;\n", formula));
    load(definitions);
    return start_rate(0, t);
}

Test(atchem2, a_folder_brings_its_times_and_tolerances) {
    write_sample(NULL, NULL);
    load(NULL);
    cr_expect_eq(diagnostic_count(), 0);
    const char *const names[] = {"TSTART", "TEND", "OUTPUT_STEP", "ATOL", "RTOL"};
    const double wanted[] = {36000, 38400, 600, 1e-2, 1e-7};
    for (int i = 0; i < 5; i++) {
        cr_expect_eq(decader_mechanism_setting(fixture.mechanism, names[i]), wanted[i]);
    }
    cr_expect_eq(start_value("A"), 1e10);
    cr_expect_eq(start_value("D"), 1e11);
    cr_expect_eq(read_source("configuration/"), DECADER_OK);
}

Test(atchem2, species_and_conditions_each_have_their_interpolation) {
    write_sample(NULL, NULL);
    load("B = 1");
    expect_close(start_rate(2, 36600), 1e-20 * 3e11 * 1.5e11, 1e-14);
    expect_close(start_rate(0, 36600), 4e-3 * 1e10, 1e-14);
    expect_close(start_rate(1, 37000), 2 * 0.9 / 1e5, 1e-14);
    expect_close(start_rate(1, 37300), 2 / 1e5, 1e-14);
    write_sample("2      species interpolation method\n1", "1\n2");
    load(NULL);
    expect_close(start_rate(2, 36600), 1e-20 * 3e11 * 1e11, 1e-14);
    expect_close(start_rate(0, 36600), 5e-3 * 1e10, 1e-14);
}

Test(atchem2, dilution_spares_only_the_species_that_are_held) {
    write_sample("% J<4> : A = B ;\n% loss(TEMP) / BLHEIGHT : B = ;\n% 1D-20", "% 0");
    load(NULL);
    expect_close(value_after(37200, "A"), 1e10 * exp(-1e-5 * 1200), 1e-8);
    cr_expect_eq(value_after(37200, "C"), 3e11);
    expect_close(value_after(37200, "D"), 2e11, 1e-14);
}

/* Water at 300 K has a vapour pressure of 3537 Pa. */
Test(atchem2, the_air_follows_from_temperature_pressure_and_humidity) {
    const double air = 1e5 / (1.380649e-17 * 300);
    write_sample(NULL, NULL);
    expect_close(value_of("O2 + N2", 37300, NULL), 0.9904 * air, 1e-6);
    expect_close(value_of("H2O", 37300, NULL), air * 1768.5 / (1e5 - 1768.5), 1e-3);
    expect_close(value_of("M", 37300, "PRESSURE = 500 hPa"), air / 2, 1e-6);
    expect_close(value_of("M", 37300, "PRESS = 250"), air / 4, 1e-6);
    expect_close(value_of("t + PRESS", 37300, NULL), 38300, 1e-15);
}

/* At the solstice the sun culminates 50 - 23.44 degrees from the zenith. At 15 degrees East that is
 * at 11:02 UTC. */
Test(atchem2, the_sun_follows_the_place_and_the_date) {
    const double degree = acos(-1) / 180;
    write_sample(NULL, NULL);
    expect_close(value_of("ZENITH", 39720, NULL), 26.56 * degree, 1e-3);
    expect_close(value_of("ZENITH", 39480, "DATE = 2020-12-21"), 73.44 * degree, 1e-3);
}

Test(atchem2, jfac_and_the_roof_scale_the_calculated_rates) {
    const double clear = 2.644e-3 * exp(-0.288);
    write_sample(NULL, NULL);
    expect_close(value_of("J<7>", 36000, "ZENITH = 0"), clear * 4e-3 / (1.165e-2 * exp(-0.267)),
                 1e-12);
    cr_expect_eq(value_of("J<7>", 36000, "ZENITH = 1.565"), 0);
    write_sample("JFAC J4", "JFAC 0.5");
    expect_close(value_of("J<7>", 36000, "ZENITH = 0, PHOTOLYSIS_SCALE = 3"), 1.5 * clear, 1e-12);
    expect_close(value_of("J<4>", 36000, "PHOTOLYSIS_SCALE = 3"), 4e-3, 1e-15);
    write_sample("OPEN", "CLOSED");
    expect_close(value_of("J<7> + J<4>", 36000, NULL), 4e-3, 1e-15);
    expect_diagnostic(0, "./configuration/environmentVariables.config:9: warning", "the roof");
}

Test(atchem2, constant_photolysis_makes_the_other_rates_zero) {
    write_sample("JFAC J4", "JFAC NOTUSED");
    write_text("configuration/photolysisConstant.config", "7 2e-3 J7\n");
    cr_expect_eq(value_of("J<7> + J<4> + J<1>", 36000, NULL), 2e-3);
}

Test(atchem2, water_in_an_equation_is_not_the_water_of_the_rates) {
    write_sample("H2O CALC", "H2O 4e17");
    write_text("m.fac", "% H2O : = H2O ;\n% 0 : A + C + D = ;\n");
    load(NULL);
    cr_expect_eq(start_value("H2O"), 0);
    cr_expect_eq(start_rate(0, 36000), 4e17);
}

Test(atchem2, the_mechanism_may_be_in_kpp) {
    write_sample(NULL, NULL);
    cr_assert_eq(remove("m.fac"), 0);
    write_text("m.kpp", "#DEFVAR A = IGNORE; C = IGNORE; D = IGNORE;\n"
                        "#EQUATIONS A = C : J(4) * loss(TEMP);\n");
    load(NULL);
    expect_close(start_rate(0, 36000), 4e-3 * 1.8 * 1e10, 1e-14);
}

Test(atchem2, faults_have_a_file_a_line_and_a_cause) {
    static const char *const cases[][4] = {
        {"2      species", "3", "configuration/model.parameters:3", "a whole number from 1 to 2"},
        {"21     day", "31", "configuration/model.parameters:10", "no such day"},
        {"21     day\n", "", "configuration/model.parameters:1", "expected 13 lines"},
        {"50     lat", "50,5 ", "configuration/model.parameters:8", "the decimal mark is a point"},
        {"1e-7", "0", "configuration/solver.parameters:2", "rtol must be above 0"},
        {"RH 50", "RH NOTUSED", "configuration/environmentVariables.config:4", "a value of RH"},
        {"1000", "CALC", "configuration/environmentVariables.config:2", "PRESS must be a number"},
        {"OPEN", "1", "configuration/environmentVariables.config:9", "OPEN or CLOSED"},
        {"JFAC J4", "JFAC J1", "configuration/environmentVariables.config:8", "does not list it"},
        {"ASA", "ASAA", "configuration/environmentVariables.config:10", "did you mean 'ASA'?"},
        {"BLHEIGHT 1e5", "BLHEIGHT NOTUSED", "m.fac:2", "'BLHEIGHT' is not defined"},
        {"C 3e11", "X 3e11", "configuration/speciesConstant.config:1", "no species 'X'"},
        {"A 1e10", "A -1", "configuration/initialConcentrations.config:1", "negative"},
        {"config\nD", "config\nB", "configuration/speciesConstrained.config:1", "species/B"},
        {"38400 3e11", "35000 3e11", "constraints/species/D:2", "earlier than the one before"},
        {"38400 3e11", "38400 -9999", "constraints/species/D:2", "a missing value"},
        {"38400 8e-3", "38400 x", "constraints/photolysis/J4:2", "not 'x'"},
        {"k = speed * t / 300", "call f(k)", "configuration/customRateFuncs.f90:8", "loss"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_sample(cases[i][0], cases[i][1]);
        cr_expect_eq(read_source("."), DECADER_BAD_INPUT, "%s", cases[i][3]);
        expect_diagnostic(0, text_of("./%s: error", cases[i][2]), cases[i][3]);
    }
    write_sample(NULL, NULL);
    write_text("other.fac", "% 1 : A = B ;\n");
    cr_expect_eq(read_source("."), DECADER_BAD_INPUT);
    expect_diagnostic(0, ".: error", "may be the mechanism");
}
