#include "formats/gas_fixture.h"
#include "rates/gas/constants.h"

TestSuite(chemkin, .init = fixture_start, .fini = fixture_finish);

static gas_constants constants_of(const char *reaction, double pressure) {
    return gas_rate_constants(gas_of(chemkin_text(reaction)), 0, 1000, pressure);
}

Test(chemkin, numbers_and_keywords_may_be_spelled_in_many_ways) {
    static const char *const spellings[] = {
        "H2+O=>OH+H 2.0E3 1 0",
        "\th2 + o => oh + h\t2.0d+3  1.  -0.0 ! caf\xE9",
        "H2+O=>OH+H 2.0+3, 1, 0",
        "H2+O=> &\n OH+H +.2E4 1 0",
        "1.0H2+O=>OH+H\xA0 2000 1 0\n units / kcal/mole /",
        "H2+O=OH+H 2000 1 0\nREV/0 0 0",
        "END\nREACTIONS MAXSP=8 MOLECULES EVOLTS\nH2+O=>OH+H 3.32107813434769e-21 1 0",
    };
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        const gas_constants k = constants_of(spellings[i], 1e5);
        expect_close(k.forward, 2000, 1e-13);
        cr_expect(k.reverse == 0 && diagnostic_count() == 0, "%s", spellings[i]);
    }
}

Test(chemkin, each_unit_of_energy_has_its_size) {
    static const struct {
        const char *unit;
        double joules;
    } cases[] = {{"", 4.184},   {"KCAL/MOLE", 4184},           {"JOULES/MOLE", 1},
                 {"kjou", 1e3}, {"KELVINS", 8.31446261815324}, {"EVOLTS", 96485.33212331}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const gas_data *gas =
            gas_of(chemkin_text(text_of("REACTIONS %s\nH2=2H 1 0 1", cases[i].unit)));
        expect_close(gas->reactions->rate.arrhenius.activation, cases[i].joules / 8.31446261815324,
                     1e-13);
    }
}

Test(chemkin, rev_shares_the_falloff_of_the_forward_rate) {
    const double pressure = 8314462.61815324; /* 1 kmol/m^3 at 1000 K, so that Pr = 3 */
    const gas_constants k =
        constants_of("H2(+M)=2H(+M) 4 0 0\nLOW/12000 0 0/ REV/8000 0 0/", pressure);
    expect_close(k.forward, 3, 1e-13);
    expect_close(k.reverse, 6, 1e-13);
    expect_diagnostic(0, "m:3: warning", "converter gives it none");
}

Test(chemkin, orders_of_a_reversible_reaction_keep_kc_in_cgs) {
    const gas_constants plain = constants_of("H2+O=OH+H 1 0 0", 1e5);
    const gas_constants forward = constants_of("H2+O=OH+H 1 0 0\nFORD/H2 2/", 1e5);
    expect_close(forward.forward, plain.forward * 1e-3, 1e-13);
    expect_close(forward.reverse, plain.reverse, 1e-13);
    expect_close(constants_of("H2+O=OH+H 1 0 0\nRORD/OH 2/", 1e5).reverse, plain.reverse * 1e-3,
                 1e-13);
}

Test(chemkin, landau_teller_has_cube_roots) {
    const gas_constants k = constants_of("H=H 1 0 0\nLT/10 200/ REV/2 0 0/ RLT/-10 0/", 1e5);
    expect_close(k.forward, exp(3), 1e-13);
    expect_close(k.reverse, 2 / exp(1), 1e-13);
}

Test(chemkin, a_plog_table_may_be_negative_throughout) {
    const char *text = "H2=>2H 1 0 0\nPLOG/1 -2 0 0/ PLOG/100 -8 0 0/";
    expect_close(constants_of(text, 1013250).forward, -4, 1e-13);
}

Test(chemkin, a_plog_table_may_have_levels_of_zero) {
    const char *text = "H2=>2H 1 0 0\nPLOG/1 2 0 0/\nPLOG/10 0 0 0/";
    expect_close(constants_of(text, 1e4).forward, 2, 1e-13);
    cr_expect_lt(constants_of(text, 1e7).forward, 1e-200);
    expect_diagnostic(0, "m:3: warning", "at 10 atm is 0");
}

Test(chemkin, one_negative_plog_level_spares_the_others) {
    const char *text = "H2=>2H 1 0 0\nPLOG/0.1 -2 0 0/ PLOG/1 2 0 0/ PLOG/100 8 0 0/";
    expect_close(constants_of(text, 1013250).forward, 4, 1e-13);
    expect_diagnostic(0, "m:3: warning", "at 0.1 atm is not positive");
}

Test(chemkin, slips_that_canteras_converter_forgives_get_a_warning) {
    static const refusal cases[] = {{"H2+M=>2H+M 1 0 0\nPLOG/1 5 0 0/", "+M is left out"},
                                    {"H2=>2H 5 0 0\nAR/2/", "efficiencies have no effect"},
                                    {"H2=2H+HV 5 0 0", "irreversible"},
                                    {"H2=>2H 5 0 0\nEND\nReferences: k = 1", "in no block"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const gas_constants k = constants_of(cases[i].text, 1e5);
        cr_expect(fabs(k.forward - 5) < 1e-12 && k.reverse == 0);
        expect_diagnostic(0, "m:", cases[i].cause);
    }
}

Test(chemkin, nothing_that_could_change_a_rate_is_passed_over) {
    static const refusal equations[] = {
        {"H2+OO=OH+H 1 0 0", "unknown species 'OO'"},
        {"H2=2HH 1 0 0", "unknown species 'HH'"},
        {"H2=2H 1 0", "'H2=2H' is no number"},
        {"H2+=2H 1 0 0", "a species is missing"},
        {"H2=2H=H2 1 0 0", "second arrow"},
        {"H2+M=2H 1 0 0", "same third body"},
        {"H2(+M)=2H(+M) 1 0 0", "needs LOW or HIGH"},
        {"H2+M=2H+M 1 0 0\nLOW/1 0 0/", "need (+M)"},
        {"H2=2H 1 0 0\nTROE/1 2 3/", "need LOW or HIGH"},
        {"H2(+M)=2H(+M) 1 0 0\nLOW/1 0 0/ PLOG/1 1 0 0/", "only one of"},
        {"H2(+M)=2H(+M) 1 0 0\nLOW/-1 0 0/", "differ in sign"},
        {"H2(+AR)=2H(+AR) 1 0 0\nLOW/1 0 0/ H/2/", "cannot have efficiencies"},
        {"H2=2H 1 0 0\nCHEB/2 2 1 1 1/", "as many coefficients"},
        {"H2=2H 1 0 0\nPLOG/0 1 0 0/", "pressure must be positive"},
        {"H2=>2H 1 0 0\nRORD/H 1/", "needs a reversible"},
        {"REACTIONS USRPROD", "'USRPROD' is not supported"},
        {"LOW/1 0 0/", "expected a reaction"}};
    static const refusal auxiliaries[] = {{"TDEP/H/", "TDEP is not supported"},
                                          {"JAN/1 2/", "JAN is not supported"},
                                          {"TREO/1 2 3/", "did you mean 'TROE'?"},
                                          {"LOW/1 0/", "cannot have 2 numbers"},
                                          {"SRI/1 2 3 4/", "cannot have 4 numbers"},
                                          {"LOW/1 0 x/", "not 'x'"},
                                          {"H2/1 2/", "one number"},
                                          {"UNITS/BTU/", "unknown unit 'BTU'"},
                                          {"FORD/XE 1/", "unknown species 'XE'"},
                                          {"H2 <-> 2H 1 0 0", "expected a reaction"}};
    for (size_t i = 0; i < sizeof equations / sizeof *equations; i++) {
        expect_refusal(chemkin_text(equations[i].text), 3, equations[i].cause);
    }
    for (size_t i = 0; i < sizeof auxiliaries / sizeof *auxiliaries; i++) {
        expect_refusal(chemkin_text(text_of("H2(+M)=2H(+M) 1 0 0\n%s", auxiliaries[i].text)), 4,
                       auxiliaries[i].cause);
    }
}

Test(chemkin, the_longest_name_that_fits_is_taken) {
    const char *thermo = text_of("%s%s%s", thermo_entry("A", "H   1"), thermo_entry("A+", "H   1"),
                                 thermo_entry("2A=B", "H   2"));
    const gas_data *gas = gas_of(
        text_of("SPECIES A A+ 2A=B\nTHERMO\n%sREACTIONS\nA++A+M=2A=B+M 1 0 0\n2A=B/3/", thermo));
    const gas_reaction *found = gas->reactions;
    cr_assert(gas->reaction_count == 1 && found->reactants.count == 2);
    cr_expect(found->reactants.items[0].index == 1 && found->products.items[0].index == 2);
    cr_expect_eq(found->third_body.efficiencies.items[0].amount, 3);
}
