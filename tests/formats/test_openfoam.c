/* OpenFOAM's dictionaries. test_samples.c holds the rates to OpenFOAM's own. */
#include "formats/gas_fixture.h"

#include "network/model.h"

#include <stdio.h>
#include <sys/stat.h>

TestSuite(openfoam, .init = fixture_start, .fini = fixture_finish);

#define THERMO                                                                                     \
    "A { specie { molWeight 28; } thermodynamics { Cp 1000; Hf 2e5; } elements { X 1; } }\n"       \
    "B { $A; thermodynamics { Hf 0; } }\n"
#define ARRHENIUS "type irreversibleArrheniusReaction; A 3; beta 0; Ta 0;"
#define REACTIONS "species (A B);\nreactions { r { reaction \"A = B\"; " ARRHENIUS " } }\n"

/* The reactions start on line 4. */
static const char *with_reactions(const char *reactions) {
    return text_of("species (A B);\n" THERMO "reactions { %s }\n", reactions);
}

static const char *with_entries(const char *entries) {
    return with_reactions(text_of("r { reaction \"A = B\"; " ARRHENIUS "\n%s }", entries));
}

Test(openfoam, reactions_without_thermo_are_known_as_openfoams) {
    expect_refusal("species ( H2 O2 H2O );\nreactions\n{\nburn { type irreversibleArrhenius;\n"
                   "reaction \"H2 + 0.5O2 = H2O\"; A 2e9; beta 0; Ta 12000; }\n}\n",
                   1, "OpenFOAM's reactions, which need the species' thermo data");
    cr_expect_eq(diagnostic_count(), 1);
    expect_refusal(THERMO, 1, "through --thermo");
}

Test(openfoam, thermo_comes_from_the_option_or_from_the_case) {
    cr_assert_eq(mkdir("constant", 0700), 0);
    write_text("constant/t", THERMO);
    cr_expect_eq(gas_with(REACTIONS, (decader_source){.thermo = "constant/t"})->reaction_count, 1);
    write_text("constant/r", REACTIONS);
    write_text("constant/other", REACTIONS);
    write_text("constant/thermophysicalProperties",
               "// foamChemistryFile \"other\";\nfoamChemistryFile \"<constant>/r\";\n"
               "foamChemistryThermoFile \"$FOAM_CASE/constant/t\";");
    cr_expect_eq(read_source("constant/r"), DECADER_OK);
    cr_expect_eq(read_source("constant/other"), DECADER_BAD_INPUT);
    cr_assert_eq(read_source("constant/thermophysicalProperties"), DECADER_OK);
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 0), "constant/r:2");
    cr_expect_str_eq(decader_mechanism_reaction_label(fixture.mechanism, 0), "r");
    expect_refusal("FoamFile { }\nCHEMKINFile \"chem.inp\";", 2, "give chem.inp as the mechanism");
    const char *const files[] = {"t", "r", "other", "thermophysicalProperties", ""};
    for (int i = 0; i < 5; i++) {
        cr_expect_eq(remove(text_of("constant/%s", files[i])), 0);
    }
}

Test(openfoam, the_species_may_be_listed_with_their_thermo) {
    write_text("t", "species 2(B A);\n" THERMO);
    gas_with("reactions { }", (decader_source){.thermo = "t"});
    cr_expect_str_eq(decader_mechanism_species_name(fixture.mechanism, 0), "B");
}

Test(openfoam, constant_heat_capacities_are_for_a_kilogram) {
    const double per_kilogram = 28 / 8314.47;
    const gas_data *gas = gas_of(text_of("%sC { specie { molWeight 28; }\n"
                                         "thermodynamics { Cv 700; Hf 1e5; Tref 0; Eref 5e4; } }\n"
                                         "species (A B C);",
                                         with_entries("")));
    expect_close(gas->species[0].fits->a[2], 1000 * per_kilogram, 1e-7);
    expect_close(gas->species[0].fits->a[7], (2e5 - 298150) * per_kilogram, 1e-7);
    expect_close(gas->species[1].fits->a[7], -298150 * per_kilogram, 1e-7);
    expect_close(gas->species[2].fits->a[2], 700 * per_kilogram + 1, 1e-7);
    expect_close(gas->species[2].fits->a[7], 1.5e5 * per_kilogram, 1e-7);
}

Test(openfoam, files_are_included_and_macros_expanded) {
    write_text("part", "k 7; /* ; { */ A ${k};");
    const gas_data *gas = gas_of(with_entries("#include \"part\"\n#sinclude \"absent\"\nTa $A;"));
    cr_expect_eq(gas->reactions[0].rate.arrhenius.factor, 7);
    cr_expect_eq(gas->reactions[0].rate.arrhenius.activation, 7);
    expect_refusal(with_entries("#include \"absent\""), 5, "cannot read absent");
    expect_refusal("#include \"m\"\nreactions { }", 1, "does one include itself?");
}

Test(openfoam, macros_cannot_fill_the_memory) {
    const char *text = "FoamFile { } a xxxxxxxx;";
    for (int i = 0; i < 40; i++) {
        text = text_of("%s a $a $a;", text);
    }
    expect_refusal(text, 1, "expand to too much");
}

Test(openfoam, a_coefficient_ends_where_a_name_starts) {
    const gas_data *gas =
        gas_of(text_of("%sD2 { $A; } 1-C { $A; } E1 { $A; } species (A B D2 1-C E1);",
                       with_entries("reaction \"2D2 + 1-C + 2E1 = 25e-1A + 2.5 B\";")));
    const gas_reaction *reaction = &gas->reactions[0];
    cr_expect_eq(model_amount_of(reaction->reactants, 2, 0), 2);
    cr_expect_eq(model_amount_of(reaction->reactants, 3, 0), 1);
    cr_expect_eq(model_amount_of(reaction->reactants, 4, 0), 2);
    cr_expect_eq(model_amount_of(reaction->products, 0, 0), 2.5);
    cr_expect_eq(model_amount_of(reaction->products, 1, 0), 2.5);
}

Test(openfoam, only_unusual_efficiencies_are_kept) {
    cr_assert_eq(read_source(SAMPLES "openfoam.txt"), DECADER_OK);
    const gas_third_body *body = &fixture.mechanism->gas->reactions[3].third_body;
    cr_expect_eq(body->default_efficiency, 1);
    cr_expect_eq(body->efficiencies.count, 2);
}

Test(openfoam, the_two_limits_that_openfoam_writes_under_one_key_are_kept_apart) {
    const gas_data *gas =
        gas_of(with_entries("type reversibleArrheniusLindemannChemicallyActivated;"
                            "A 5; beta 1; Ta 2; defaultEfficiency 1;"));
    cr_expect_eq(gas->reactions[0].rate.falloff.low.factor, 3);
    cr_expect_eq(gas->reactions[0].rate.falloff.high.factor, 5);
    expect_diagnostic(0, "m:4: warning", "OpenFOAM reads the second for both");
}

Test(openfoam, what_openfoam_runs_is_at_most_a_warning) {
    const char *twice = with_reactions("r { reaction \"A = B\"; " ARRHENIUS " }\ns { $r; }");
    cr_expect_eq(gas_with(twice, (decader_source){.thorough = true})->reaction_count, 2);
    cr_expect_eq(diagnostic_count(), 0);
    gas_of(with_entries("reaction \"A = 2B\";"));
    expect_diagnostic(0, "m:4: warning", "X does not balance");
    gas_of(with_entries("} r { A 4;"));
    expect_diagnostic(0, "m:5: warning", "line 4 is also named 'r'");
    gas_of(text_of("%sB { equationOfState { rho 1000; } }", with_entries("")));
    expect_diagnostic(0, "m:6: warning", "the gas is ideal");
}

Test(openfoam, a_fault_in_a_reaction_has_its_line) {
    const refusal cases[] = {
        {"type reversibleJanevReaction;", "the rate law 'Janev' is not supported"},
        {"type reversibleArhenius;", "did you mean 'Arrhenius'?"},
        {"type Arrhenius;", "must start with irreversible"},
        {"reaction \"A = C\";", "unknown species 'C'"},
        {"reaction \"A + = B\";", "expected an equation"},
        {"reaction \"A^x = B\";", "expected an equation"},
        {"A 1e999;", "a finite number"},
        {"A 1\nbeta 2;", "is a ';' missing?"},
        {"A 1", "does not end with ';'"},
        {"A #eval{ 1 + 2 };", "foamDictionary -expand"},
        {"A $unknown;", "foamDictionary -expand"},
        {"$unknown;", "names no dictionary"},
        {"#remove A", "#remove is not supported"},
        {"A { }", "must not be a dictionary"},
        {"/* ", "this comment never ends"},
        {"type reversibleThirdBodyArrhenius; coeffs ((A 1) (Z 2));", "unknown species 'Z'"},
        {"type reversibleThirdBodyArrhenius; coeffs ((A 1) B);", "(SPECIES EFFICIENCY)"},
        {"type reversibleThirdBodyArrhenius; coeffs 3((A 1) (B 1));", "announces 3 items"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(with_entries(cases[i].text), 5, cases[i].cause);
    }
    expect_refusal(with_entries("type reversibleThirdBodyArrhenius; coeffs ((A 1));"), 4,
                   "lacks B");
    expect_refusal(with_entries("type reversibleArrheniusTroeFallOff;"), 4, "r has no entry 'k0'");
    expect_refusal(with_entries("{"), 5, "expected a keyword");
    expect_refusal(with_entries("s {"), 4, "the '{' of 'reactions' is never closed");
    expect_refusal(with_entries("}"), 5, "closes nothing");
}

Test(openfoam, a_fault_in_the_thermo_has_its_line) {
    const refusal cases[] = {
        {"species (A B C);", "C has no thermo data in m"},
        {"B { specie { molWeight 0; } }", "molWeight must be above 0"},
        {"C { specie { molWeight 1; } thermodynamics { CpCoeffs<8> (1); } } species (A B C);",
         "only janaf, hConst and eConst"},
        {"B { thermodynamics { Tlow 1; Tcommon 2; Thigh 3; lowCpCoeffs 7{0}; highCpCoeffs (1); } }",
         "'highCpCoeffs' has 1 coefficients, not 7"},
        {"B { thermodynamics { Tlow 2; Tcommon 2; Thigh 3; lowCpCoeffs 7{0}; highCpCoeffs 7{0}; } "
         "}",
         "ascending order"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(text_of("%s%s", with_entries(""), cases[i].text), 6, cases[i].cause);
    }
}
