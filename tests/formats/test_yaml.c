#include "formats/gas_fixture.h"
#include "rates/gas/constants.h"

#include <stdlib.h>
#include <sys/stat.h>

TestSuite(yaml, .init = fixture_start, .fini = fixture_finish);

#define RATE "rate-constant: [1, 0, 0]"
#define LIMITS "low-P-rate-constant: [1, 0, 0], high-P-rate-constant: [1, 0, 0]"

static const gas_reaction *reaction_of(const char *fields) {
    return gas_of(yaml_text("", text_of("- {%s}", fields)))->reactions;
}

Test(yaml, an_unusable_phase_is_refused_with_the_usable_ones) {
    const char *text =
        "phases:\n- {name: real, thermo: Redlich-Kwong}\n"
        "- {name: a, thermo: ideal-gas}\n- {name: b, thermo: ideal-gas}\n"
        "species: [{name: NO, composition: {N: 1, O: 1}, thermo: {model: constant-cp}}]";
    expect_refusal(text, 2,
                   "'real' is 'Redlich-Kwong', and only 'ideal-gas' is supported; usable "
                   "phases (choose with --phase): a, b");
    cr_expect_eq(read_with(text, (decader_source){.phase = "c"}), DECADER_BAD_INPUT);
    expect_diagnostic(0, "m:1: error", "no phase 'c'; usable");
    gas_with(text, (decader_source){.phase = "b"});
    cr_expect_str_eq(decader_mechanism_species_name(fixture.mechanism, 0), "NO");
}

Test(yaml, other_files_are_sought_beside_it_and_then_in_cantera_data) {
    const char *text = "phases:\n- {name: g, thermo: ideal-gas, kinetics: gas, elements: [H],\n"
                       "   skip-undeclared-elements: true, species: [o.yaml/species: all],\n"
                       "   reactions: [o.yaml/reactions: declared-species]}\nunits: {time: hr}";
    cr_assert(mkdir("data", 0700) == 0 && mkdir("own", 0700) == 0);
    write_text("own/m", text);
    write_text("data/o.yaml", yaml_text("", "- {equation: H2 => 2 H, " RATE
                                            "}\n- {equation: OH => O + H, " RATE "}"));
    unsetenv("CANTERA_DATA");
    cr_expect_eq(read_source("own/m"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "own/m:3: error", "cannot find 'o.yaml'");
    cr_expect_eq(diagnostic_count(), 1);

    setenv("CANTERA_DATA", "nowhere:data", 1);
    const gas_data *gas = gas_of(text);
    cr_assert(gas->species_count == 2 && gas->reaction_count == 1);
    cr_expect_eq(gas->reactions->rate.arrhenius.factor, 1, "each file has its own units");
    write_text("own/o.yaml", yaml_text("", "- {equation: H2 => 2 H, " RATE "}"));
    cr_assert_eq(read_source("own/m"), DECADER_OK);
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 0), "own/o.yaml:10");
}

Test(yaml, a_lone_spectator_among_three_molecules_is_a_third_body) {
    const gas_reaction *found = reaction_of("equation: 3 H <=> H2 + H, " RATE);
    cr_expect(found->third_body.present && found->third_body.default_efficiency == 0);
    cr_expect(found->reactants.items->amount == 2 && found->products.count == 1);
    cr_expect_not(
        reaction_of("equation: 3 H <=> H2 + H, type: elementary, " RATE)->third_body.present);
    cr_expect_not(reaction_of("equation: H + AR <=> H + AR, " RATE)->third_body.present);
    found = reaction_of("equation: 2 H + O + AR <=> H2 + O + AR, efficiencies: {O: 2}, " RATE);
    cr_expect(found->third_body.efficiencies.items->index == 2 && found->reactants.count == 2);
}

Test(yaml, modify_efficiency_takes_a_named_collider_out_of_m) {
    const char *pair =
        "- {equation: 2 H + M = H2 + M, " RATE "}\n- {equation: 2 H + AR = H2 + AR, " RATE "}";
    cr_expect_eq(gas_of(yaml_text("", pair))->reactions->third_body.efficiencies.count, 0);
    const model_terms terms =
        gas_of(yaml_text("explicit-third-body-duplicates: modify-efficiency", pair))
            ->reactions->third_body.efficiencies;
    cr_expect(terms.count == 1 && terms.items->index == 4 && terms.items->amount == 0);
    expect_refusal(yaml_text("explicit-third-body-duplicates: error", pair), 11, "repeats");
}

Test(yaml, a_state_may_give_the_density) {
    const gas_data *gas =
        gas_of(yaml_text("state: {T: 500, density: 1e-3 g/cm^3, Y: {H2: 3}}", ""));
    expect_close(gas->start_pressure, 8314.46261815324 * 500 / 2.016, 1e-14);
    cr_expect_eq(gas->start_fractions[1], 1);
    expect_refusal(yaml_text("state: {X: 'H2:1, HO:1'}", ""), 2, "no species 'HO'");
    expect_refusal(yaml_text("state: {X: 'H2:1, H2:3'}", ""), 2, "H2 twice");
}

/* With cp = 2e4 J/kmol/K, and h = s = 0 at 298.15 K and 1 atm. */
Test(yaml, any_two_properties_fix_the_state) {
    const double r = 8314.46261815324;
    const double mass = 0.25 * 2.016 + 0.75 * 39.95;
    const double mixing = 0.25 * log(0.25) + 0.75 * log(0.75);
    const char *const pairs[] = {"HP", "UV", "SP", "SV", "ST", "UP", "HD", "SH", "PV", "TV"};
    for (size_t i = 0; i < 2 * sizeof pairs / sizeof *pairs; i++) {
        const double t = i % 2 == 0 ? 1500 : 120;
        const double h = 2e4 * (t - 298.15) / mass;
        const double values[] = {
            ['T'] = t,
            ['P'] = 3e5,
            ['D'] = 3e5 * mass / (r * t),
            ['V'] = r * t / (3e5 * mass),
            ['H'] = h,
            ['U'] = h - r * t / mass,
            ['S'] = (2e4 * log(t / 298.15) - r * (log(3e5 / 101325) + mixing)) / mass};
        const char *pair = pairs[i / 2];
        const gas_data *gas =
            gas_of(yaml_text(text_of("state: {%c: %.17g, %c: %.17g, X: {H2: 1, AR: 3}}", pair[0],
                                     values[(int)pair[0]], pair[1], values[(int)pair[1]]),
                             ""));
        expect_close(decader_mechanism_setting(fixture.mechanism, "TEMP"), t, 1e-13);
        expect_close(gas->start_pressure, 3e5, 1e-12);
    }
}

Test(yaml, a_state_that_is_not_fixed_is_refused) {
    static const refusal cases[] = {{"D: 1", "needs two"},
                                    {"H: 1, P: 1, D: 1", "needs two"},
                                    {"T: 500, H: 1", "fix no"},
                                    {"D: 1, V: 1", "fix no"},
                                    {"H: -1e12, P: 1", "fix no"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(yaml_text(text_of("state: {%s}", cases[i].text), ""), 2, cases[i].cause);
    }
}

Test(yaml, every_rate_multiplier_is_used_or_named) {
    const char *pair = "- {equation: 2 H (+M) = H2 (+M), type: falloff, " LIMITS "}\n"
                       "- {equation: 2 H + M = H2 + M, " RATE "}";
    const gas_data *gas = gas_of(yaml_text("rate-multipliers: {'00': 0, default: 3, 2: 5}", pair));
    cr_expect(gas->reactions[0].multiplier == 0 && gas->reactions[1].multiplier == 3);
    expect_diagnostic(0, "m:2: warning", "reaction 2 has no effect");
    expect_refusal(yaml_text("rate-multipliers: {defualt: 2}", pair), 2, "not 'defualt'");
    expect_refusal(yaml_text("rate-multipliers: {1: -2}", pair), 2, "must not be negative");
}

Test(yaml, a_reaction_with_an_undeclared_collider_may_be_skipped) {
    const char *skips = "skip-undeclared-third-bodies: true";
    const char *text = "- {equation: 2 H + XE = H2 + XE, " RATE "}";
    cr_expect_eq(gas_of(yaml_text(skips, text))->reaction_count, 0);
    expect_refusal(yaml_text("", text), 10, "unknown species 'XE'");
    expect_refusal(yaml_text(skips, "- {equation: 2 XE = H2, " RATE "}"), 10, "species 'XE'");
}

Test(yaml, a_lone_negative_rate_of_any_type_may_drive_its_species_negative) {
    static const char *const rates[] = {
        "H2 => 2 H, rate-constant: [-1, 0, 0]",
        "H2 => 2 H, type: Blowers-Masel, rate-constant: [-1, 0, 0, 1e9]",
        ("H2 (+M) => 2 H (+M), type: falloff, low-P-rate-constant: [-1, 0], "
         "high-P-rate-constant: [-1, 0]")};
    for (size_t i = 0; i < sizeof rates / sizeof *rates; i++) {
        load_text(yaml_text("state: {T: 500, X: H2}",
                            text_of("- {equation: %s, negative-A: true}", rates[i])));
        cr_expect(!fixture.problem->nonnegative[0] && fixture.problem->nonnegative[2], "%s",
                  rates[i]);
    }
}

Test(yaml, shomate_fits_are_converted) {
    const gas_data *gas = gas_of(
        "phases: [{name: g, thermo: ideal-gas}]\nspecies:\n- name: A\n"
        "  composition: {H: 1}\n  thermo: {model: Shomate, temperature-ranges: [300, 3000],\n"
        "    data: [[30, 4, 3, 2, 1, -5, 200]]}");
    const gas_thermo found = gas_fit_thermo(gas->species->fits, 2000);
    const double r = 8.31446261815324;
    expect_close(found.heat_capacity * r, 30 + 8 + 12 + 16 + 0.25, 1e-14);
    expect_close(found.enthalpy * r * 2, 60 + 8 + 8 + 8 - 0.5 - 5, 1e-14);
    expect_close(found.entropy * r, 30 * log(2) + 8 + 6 + 16.0 / 3 - 0.125 + 200, 1e-14);
}

Test(yaml, species_may_differ_by_case_alone) {
    gas_of("phases: [{name: g, thermo: ideal-gas}]\nspecies:\n"
           "- {name: CO, composition: {C: 1, O: 1}, thermo: &t {model: constant-cp}}\n"
           "- {name: Co, composition: {Co: 1}, thermo: *t}");
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "CO"), 0);
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "Co"), 1);
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "co"), -1);
}

Test(yaml, a_code_page_and_idle_tabs_are_read) {
    const char *text =
        yaml_text("", "\t# caf\xE9 \x96 \x85\n\t\n-\t{equation: H2 => 2 H,\t" RATE ", note: \xB5}");
    cr_expect_eq(gas_of(text)->reaction_count, 1);
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 0), "m:12");
    expect_refusal("phases:\n- name: a\n\tthermo: b", 3, "tab");
}

Test(yaml, a_users_own_field_is_named_once) {
    gas_of(yaml_text("", "- {equation: H2 => 2 H, family: a, " RATE
                         "}\n- {equation: 2 H => H2, family: b, " RATE "}"));
    expect_diagnostic(0, "m:10: warning", "'family' means nothing");
    cr_expect_eq(diagnostic_count(), 1);
}

Test(yaml, nothing_that_could_change_a_rate_is_passed_over) {
    static const refusal cases[] = {
        {"H2 = 2 H, type: two-temperature-plasma",
         "'type: two-temperature-plasma' is not supported"},
        {"H2 + M = 2 H + M, efficiences: {H: 2}, " RATE, "did you mean 'efficiencies'?"},
        {"H2 (+M) = 2 H (+M), type: falloff, troe: {}, " LIMITS, "did you mean 'Troe'?"},
        {"H2 (+M) = 2 H (+M), type: Lindemann, Troe: {}, " LIMITS, "'Troe' does not go with"},
        {"H2 (+M) = 2 H (+M), type: SRI, " LIMITS, "'SRI' is missing"},
        {"H2 = 2 H, type: linear-Burke, colliders: [{name: M, type: Chebyshev, Troe: {}}]",
         "unknown field 'Troe'"},
        {"H2 = 2 H, Troe: {}, " RATE, "'Troe' does not go with"},
        {"H2 = 2 H, rate-constant: {A: 1, b: 0, E: 5}", "unknown field 'E'"},
        {"H2 = 2 H, rate-constant: {A: 1 cm^3/mol/s, b: 0}", "wrong dimension"},
        {"H2 = 2 H, rate-constant: {A: 1, b: 0, Ea: 1 Btu}", "unknown unit 'Btu'"},
        {"H2 = 2 H, rate-constant: {A: 1e999, b: 0}", "expected a number for 'A'"},
        {"H2 = 2 H, rate-constant: [-1, 0, 0]", "negative-A"},
        {"H2 = 2 H, units: {lenght: cm}, " RATE, "did you mean 'length'?"},
        {"H2 = 2 H, <<: {duplicate: true}", "merge key"},
        {"H2 = 2 H", "'rate-constant' is missing"},
        {"H2 = 2 H, efficiencies: {H: 2}, " RATE, "no third body"},
        {"H2 + M = 2 H + M, efficiencies: {HE: 2}, " RATE, "unknown species 'HE'"},
        {"H2 (+M) = 2 H (+M), " RATE, "needs 'type: falloff'"},
        {"H2 + M = 2 H + M, type: falloff, " LIMITS, "needs '(+M)'"},
        {"H2 (+M) = 2 H (+M), type: falloff, Troe: {A: 1}, " LIMITS, "first 3 of"},
        {"H2 (+AR) = 2 H (+M), type: falloff, " LIMITS, "same one third body"},
        {"H2 (+AR) = 2 H (+AR), type: falloff, efficiencies: {H: 1}, " LIMITS, "no other species"},
        {"H2 = 2 H, type: three-body, " RATE, "asks for a third body"},
        {"H2 = 2 H, orders: {H2: 2}, " RATE, "only an irreversible"},
        {"H2 => 2 H, orders: {H2: -1}, " RATE, "negative-orders"},
        {"H2 => 2 H, orders: {O: 1}, " RATE, "nonreactant-orders"},
        {"H2 => H + , " RATE, "a species is missing"},
        {"H2 <-> 2 H, " RATE, "arrow"},
        {"H2 = 2 H, type: pressure-dependent-Arrhenius, rate-constants: [{P: 1, A: -1, b: 0}]",
         "not positive at 300 K"},
        {"H2 = 2 H, type: Chebyshev, temperature-range: [1, 2], pressure-range: [1, 2], data: [[1, "
         "2], [3]]",
         "expected 2 items"},
        {"H2 = 2 H, type: linear-Burke, colliders: [{name: AR}]", "must be named M"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(yaml_text("", text_of("- {equation: %s}", cases[i].text)), 10,
                       cases[i].cause);
    }
    expect_refusal(yaml_text("", "unit: {length: cm}"), 10, "did you mean 'units'?");
}
