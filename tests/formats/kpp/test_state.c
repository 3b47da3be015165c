#include "formats/kpp/supply.h"

TestSuite(state, .init = fixture_start, .fini = fixture_finish);

static const char host_mechanism[] =
    TWO_SPECIES "R1 = IGNORE;\n#DEFFIX X = IGNORE;\n#EQUATIONS\n"
                "A + X = B : Uptake(State%Het, ind_A);\nB + B = A : MERGE(1., 0., x > 0);\n"
                "#INLINE F90_GLOBAL\n#include \"host.H\"\n#ENDINLINE\n";

#define HEADER                                                                                     \
    "4\nTemperature (K):    275.90\nChemistry operator timestep (seconds):  900.0\n====\nName,   " \
    "Value\n"
#define SPECIES "B,   0.3E+01\nA, 2\nX, 5\nR1, 0.7-100\n"
#define CONSTANTS "R1, 7\nR2, 0.5\n"

static decader_status read_state(const char *text) {
    write_text("s.txt", text);
    return read_supplied(host_mechanism, (decader_source){.state = "s.txt"});
}

Test(state, gives_concentrations_rate_constants_temperature_and_interval) {
    write_text("s.txt", HEADER SPECIES CONSTANTS "A1, 70\nA2, 4.5\n");
    load_supplied(host_mechanism, (decader_source){.state = "s.txt"});
    const double *start = decader_reactor_start_state(fixture.reactor);
    cr_expect(start[0] == 2 && start[1] == 3 && start[2] == 0.7e-100);
    cr_expect_eq(derivative(0, start, 1), 70 - 2 * 4.5);
    cr_expect(setting("TEMP") == 275.9 && setting("TSTART") == 0 && setting("TEND") == 900);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(state, without_rate_constants_leaves_the_formulas) {
    write_text("s.txt", "A,4,1e-2\nPOx,1,1e25\n");
    load_supplied(one_reaction("2", "#INITVALUES A = 1; B = 6;"),
                  (decader_source){.state = "s.txt"});
    const double *start = decader_reactor_start_state(fixture.reactor);
    cr_expect(start[1] == 6 && derivative(0, start, 1) == 8);
    expect_diagnostic(0, "s.txt: warning", "name no species: POx");
}

Test(state, that_does_not_fit_is_one_clear_error) {
    static const struct {
        const char *text;
        const char *start;
        const char *part;
    } cases[] = {{HEADER SPECIES "R1, 7\n", "s.txt: error", "1 rate constants for 2 equations"},
                 {HEADER "A, 2\nB, 1\nR1, 0\n" CONSTANTS, "s.txt: error", "the reactant X"},
                 {HEADER SPECIES "R1, 7\nR3, 1\n", "s.txt:11: error", "expected the row R2"},
                 {HEADER SPECIES "A, 3\n" CONSTANTS, "s.txt:10: error", "A has a row already"},
                 {HEADER SPECIES "R1, 7\nR2, ****\n", "s.txt:11: error", "'R2' has '****'"},
                 {HEADER SPECIES CONSTANTS "A1, 4.5\nA2, 70\n", "s.txt:12: error", "A1 is not R1"},
                 {"Q, 1\n", "s.txt: error", "no row names a species"},
                 {"", "s.txt: error", "no row names a species"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_eq(read_state(cases[i].text), DECADER_BAD_INPUT, "%s", cases[i].text);
        expect_diagnostic(0, cases[i].start, cases[i].part);
        cr_expect_eq(diagnostic_count(), 1, "%s", cases[i].text);
    }
}

Test(state, a_host_may_hand_in_the_rates_that_are_not_known) {
    cr_assert_eq(read_supplied(host_mechanism, (decader_source){.host_rates = true}), DECADER_OK);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    cr_expect_eq(decader_reactor_problem(fixture.reactor, &fixture.problem), DECADER_BAD_INPUT);
    decader_reactor_set_species(fixture.reactor, "X", 5);
    decader_reactor_set_rate_constants(fixture.reactor, (double[]){7, 0.5});
    renew_problem();
    cr_expect_eq(derivative(0, (double[]){2, 3, 0}, 1), 70 - 2 * 4.5);
}

Test(state, a_host_s_formula_cannot_swallow_the_next_equation) {
    cr_expect_eq(
        read_supplied(one_reaction("1\nB = A : k", ""), (decader_source){.host_rates = true}),
        DECADER_BAD_INPUT);
}
