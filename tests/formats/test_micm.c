#include "formats/air_fixture.h"

#include <string.h>

TestSuite(micm, .init = fixture_start, .fini = fixture_finish);

static const double gas_constant = 8.31446261815324;

/* A is lost by the photolysis j. */
#define MECHANISM                                                                                  \
    "version: 1.0.0\nspecies: [{name: A}, {name: B}]\nphases: [{name: gas, species: [A, B]}]\n"    \
    "reactions: [{type: PHOTOLYSIS, name: j, gas phase: gas, reactants: [{species name: A}],\n"    \
    "  products: [{species name: B}]}]\n"

static void write_box(const char *conditions) {
    write_text("mechanism.yaml", MECHANISM);
    write_text("c.csv", conditions);
    write_text(
        "my_config.json",
        "{\"box model options\":{\"output time step [sec]\":60,\"simulation length [day]\":1},"
        "\n\"conditions\":{\"filepaths\":[\"c.csv\"]},\n"
        "\t\"model components\":[{\"configuration file\":\"mechanism.yaml\"}]}");
}

/* What acom-music-box 3.4.0 adds to B in 100 s, with each reaction alone. It cuts a Taylor
 * series after its first term, so the second value is the closed form. */
Test(micm, every_rate_law_is_micms) {
    const double wanted[] = {
        0.08311201034,  2 * -expm1(-0.01 * exp(50.0 / 280) * (1 + 2.8 - 0.784)),
        0.08412271835,  0.001720819722,
        0.01263415835,  0.07232425917,
        0.1812692469,   0.02,
        -0.08866339935, -0.02376234487,
        0.1896046294};
    load_box((decader_source){.file = SAMPLES "micm.json"});
    cr_expect_eq(diagnostic_count(), 1);
    expect_diagnostic(0, SAMPLES "micm.json:32: warning", "uses only the first");
    cr_expect_str_eq(decader_mechanism_unit(fixture.mechanism), "mol/m3");
    cr_expect_eq(decader_mechanism_setting(fixture.mechanism, "TEND"), 1800);
    cr_expect_eq(decader_mechanism_setting(fixture.mechanism, "OUTPUT_STEP"), 60);
    cr_expect_eq(decader_mechanism_species_count(fixture.mechanism), 2);
    for (int alone = 0; alone < 11; alone++) {
        for (int i = 0; i < 12; i++) {
            decader_reactor_set_multiplier(fixture.reactor, i, i - (i > 5) == alone);
        }
        renew_problem();
        expect_close(value_after(100, "B") - 3, wanted[alone], 1e-6);
    }
}

Test(micm, a_condition_holds_until_the_next_and_a_concentration_is_set_at_its_time) {
    write_box(sample_with("conditions.csv", NULL, NULL));
    load_box((decader_source){.file = "."});
    const double start = 40e-9 * 95000 / (gas_constant * 290);
    const double reset = 10e-9 * 94000 / (gas_constant * 295);
    expect_close(start_value("A"), start, 1e-14);
    expect_close(value_after(100, "A"), start * exp(-0.06), 1e-7);
    expect_close(value_after(120, "A"), reset, 1e-7);
    expect_close(value_after(220, "A"), reset * exp(-0.2), 1e-7);
    expect_close(value_after(220, "B"), start * -expm1(-0.06) + reset * -expm1(-0.2), 1e-6);
}

Test(micm, the_users_definitions_come_before_the_configurations) {
    write_box(sample_with("conditions.csv", NULL, NULL));
    load_box((decader_source){.file = ".", .definitions = NAMES("PHOTO_j = 5, A = 2")});
    cr_expect_eq(start_rate(0, 70), 10);
    load_box((decader_source){
        .file = ".", .definitions = NAMES("PHOTOLYSIS_SCALE = 3, A = 1ppm, PRESSURE = 1bar")});
    expect_close(start_rate(0, 0), 3e-3 * 0.1 / (gas_constant * 290), 1e-14);
}

Test(micm, a_mechanism_alone_says_what_it_lacks) {
    write_text("m", MECHANISM);
    cr_assert_eq(read_source("m"), DECADER_OK);
    expect_diagnostic(0, "m:4: warning", "nothing gives 'PHOTO.j', so it is 0");
    expect_diagnostic(1, "m: warning", "PRESSURE has no value");
}

Test(micm, sections_may_be_in_files_and_a_lambda_is_a_formula) {
    write_text("s.json", "[{\"name\": \"A\"}]");
    write_text("r.yaml",
               "- {type: LAMBDA_RATE_CONSTANT, reactants: [], products: [{name: A}],\n"
               "   lambda function: '[](double T, double P) { return std::sqrt(T) * P; }'}");
    write_text("m", "version: 1.1.0\nspecies: {files: [s.json]}\nreactions: {files: [r.yaml]}\n"
                    "phases: [{name: gas, species: [A]}]\n");
    load_box((decader_source){.file = "m", .definitions = NAMES("TEMP = 400, PRESSURE = 7")});
    cr_expect_eq(start_rate(0, 0), 140);
}

Test(micm, a_reactants_coefficient_is_rounded_up) {
    write_text("m", sample_with("micm.json", "\"coefficient\": 2", "\"coefficient\": 1.2"));
    cr_assert_eq(read_source("m"), DECADER_OK);
    expect_diagnostic(1, "m:35: warning", "rounded up to 2");
    cr_expect_eq(decader_mechanism_stoichiometry(fixture.mechanism, 2, 0), -2);
}

Test(micm, json_may_escape_a_character_as_a_pair) {
    write_text("m",
               sample_with("micm.json", "\"TROE\",", "\"TROE\", \"name\": \"\\ud835\\udefc\","));
    cr_assert_eq(read_source("m"), DECADER_OK);
    cr_expect_str_eq(decader_mechanism_reaction_label(fixture.mechanism, 2), "\xF0\x9D\x9B\xBC");
}

Test(micm, camps_factors_are_for_molecules_per_cubic_centimetre) {
    write_text("d.yaml",
               "camp-data:\n- {type: CHEM_SPEC, name: A}\n"
               "- {type: CHEM_SPEC, name: M, tracer type: THIRD_BODY}\n"
               "- {type: MECHANISM, name: m, reactions: [\n"
               "  {type: ARRHENIUS, A: 1e-33, reactants: {A: {qty: 2}, M: {}}, products: {}},\n"
               "  {type: EMISSION, species: A, MUSICA name: e, scaling factor: 2}]}\n");
    write_text("config.json", "{\"camp-files\": [\"d.yaml\"]}");
    load_box((decader_source){
        .file = ".", .definitions = NAMES("TEMP = 300, PRESSURE = 1e5, A = 3, EMIS_e = 4")});
    expect_close(start_rate(0, 0), 1e-33 * pow(6.02214076e17, 2) * 9 * 1e5 / (gas_constant * 300),
                 1e-14);
    cr_expect_eq(start_rate(1, 0), 8);
}

Test(micm, faults_have_a_line_and_a_cause) {
    static const char terms[] = ", 0.01, -1e-5"; /* of the series that is warned of */
    static const struct {
        const char *old, *replacement;
        int line;
        const char *cause;
    } cases[] = {
        {"\"TUNNELING\"", "\"HL_PHASE_TRANSFER\"", 38, "'HL_PHASE_TRANSFER' is not supported"},
        {"\"TUNNELING\"", "\"TUNNELLING\"", 38, "did you mean 'TUNNELING'?"},
        {"\"phases\": [", "\"phases\": [{\"name\": \"aqueous\"},", 26, "the phase 'aqueous'"},
        {"\"__note\"", "\"aerosol processes\": [1], \"__\"", 19, "'aerosol processes' is not"},
        {"\"kinf_C\"", "\"kinf_D\"", 34, "unknown field 'kinf_D'"},
        {"\"D\": 250", "\"C\": 1", 30, "'Ea' or 'C', not both"},
        {"\"A\": 2e-6", "\"A\": \"x\"", 30, "expected a number"},
        {"\"coefficient\": 2", "\"coefficient\": -2", 35, "is negative"},
        {"{\"species name\": \"O2\"}", "{\"species name\": \"O3\"}", 31, "no species 'O3'"},
        {"\"1.0.0\"", "\"2.0.0\"", 18, "version '2.0.0'"},
        {"[hr]", "[year]", 2, "'simulation length [sec]' is missing"},
        {"CONC.B.mol m-3", "CONC.B.kg m-3", 10, "the unit of 'CONC.B.kg m-3'"},
        {"LOSS.l.", "LOSS.wall.", 12, "no reaction takes 'LOSS.wall.s-1'"},
        {"[0, 280,", "[0, -280,", 11, "must be above 0"},
        {"[0, 280,", "[0,", 11, "expected 5 items"},
        {"\"conditions\"", "\"initial conditions\"", 8, "before version 3"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char *text = sample_with("micm.json", cases[i].old, cases[i].replacement);
        memset(strstr(text, terms), ' ', strlen(terms));
        expect_refusal(text, cases[i].line, cases[i].cause);
    }
    write_box("time.s,ENV.temperature.K,ENV.pressure.Pa,PHOTO.j.s-1\n0,300,1e5,1\n9,300,1e5,x\n");
    cr_expect_eq(read_source("my_config.json"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "c.csv:3: error", "'x' under 'PHOTO.j.s-1' is not a number");
}
