/* What a thorough reading finds. */
#include "formats/gas_fixture.h"

TestSuite(check, .init = fixture_start, .fini = fixture_finish);

static const decader_source thorough = {.thorough = true};

Test(check, one_pass_finds_every_fault_in_the_order_of_the_lines) {
    const char *text =
        chemkin_text("H2+O=OH+HH 1 0 0\nH2+O=OH+O 1 0 0\nO+H=>OH 1e17 0 0\nH2=2H 1 0 0\n"
                     "2H=>H2 1 0 0\nOH=>O+H 1 0\nOH+H=>O+2H 1 0 0\nDUP");
    cr_expect_eq(read_with(text, thorough), DECADER_BAD_INPUT);
    expect_diagnostic(0, "m:3: error", "unknown species 'HH'");
    expect_diagnostic(1, "m:4: error", "H does not balance: 2 on the left, 1 on the right");
    expect_diagnostic(2, "m:4: error", "O does not balance");
    expect_diagnostic(3, "m:5: warning", "times the collision limit at 300 K");
    expect_diagnostic(4, "m:7: error", "repeats the reaction at m:6");
    expect_diagnostic(5, "m:8: error", "no number");
    expect_diagnostic(6, "m:9: warning", "nothing repeats it");
    expect_diagnostic(7, "m:1: warning", "nothing makes or uses AR");
    cr_expect_eq(diagnostic_count(), 8);
    read_with(text, (decader_source){0});
    cr_expect_eq(diagnostic_count(), 5);
}

Test(check, reactions_that_only_look_alike_are_no_duplicates) {
    static const char *const pairs[] = {
        "H2=>2H 1 0 0\n2H=>H2 1 0 0", "H2=2H 1 0 0\nH2+M=2H+M 1 0 0",
        "H2+M=2H+M 1 0 0\nH2(+M)=2H(+M) 1 0 0\nLOW/1 0 0/", "H2+M=2H+M 1 0 0\nH2+AR=2H+AR 1 0 0",
        "H2(+M)=2H(+M) 1 0 0\nLOW/1 0 0/ AR/0/\nH2(+AR)=2H(+AR) 1 0 0\nLOW/1 0 0/"};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        gas_with(chemkin_text(text_of("%s\nOH+AR=>O+H+AR 1 0 0", pairs[i])), thorough);
        cr_expect_eq(diagnostic_count(), 0, "%s", pairs[i]);
    }
    gas_with(chemkin_text("H2=>2H 1 0 0\n2H2=>4H 1 0 0"), thorough);
    expect_diagnostic(0, "m:4: warning", "unmarked duplicate of the reaction at m:3");
}

Test(check, a_reverse_rate_has_a_collision_limit_too) {
    gas_with(chemkin_text("H2+O=OH+H 1 0 0\nREV/1e16 0 0/"), thorough);
    expect_diagnostic(0, "m:3: warning", "the reverse rate constant");
}

Test(check, a_jump_between_thermo_fits_is_found) {
    const char *text =
        "phases: [{name: g, thermo: ideal-gas}]\nspecies:\n- name: A\n"
        "  composition: {H: 1}\n  thermo: {model: NASA7, temperature-ranges: [300, 1000, 3000],\n"
        "    data: [[3, 0, 0, 0, 0, 0, 1], [3, 0, 0, 0, 0, 500, 1]]}";
    gas_with(text, thorough);
    expect_diagnostic(0, "m:3: warning", "of A jump at 1000 K: h/RT goes from 3 to 3.5");
    expect_diagnostic(1, "m: warning", "no reactions");
    cr_expect_eq(diagnostic_count(), 2);
}

Test(check, a_kpp_species_that_only_a_rate_reads_has_a_use) {
    const char *text = TWO_SPECIES "X = IGNORE;\nY = IGNORE;\n#EQUATIONS A = B : C(ind_X);";
    cr_assert_eq(read_with(text, thorough), DECADER_OK);
    expect_diagnostic(0, "m:3: warning", "nothing makes or uses Y");
    cr_expect_eq(diagnostic_count(), 1);
}

Test(check, many_unused_species_share_a_warning) {
    const char *text = TWO_SPECIES "C = IGNORE; D = IGNORE; E = IGNORE; F = IGNORE; G = IGNORE;\n"
                                   "X = IGNORE; Y = IGNORE;\nZ = IGNORE;\n#EQUATIONS A = B : 1;";
    cr_assert_eq(read_with(text, thorough), DECADER_OK);
    expect_diagnostic(5, "m:3: warning", "nothing makes or uses X, Y, Z");
    cr_expect_eq(diagnostic_count(), 6);
}

Test(check, the_shipped_mechanisms_are_clean) {
    for (int i = 0; decader_mechanism_shipped(i) != NULL; i++) {
        const decader_source source = {sizeof source, decader_mechanism_shipped(i),
                                       .thorough = true};
        decader_mechanism *mechanism = NULL;
        cr_assert_eq(decader_mechanism_create_from(&mechanism, &source), DECADER_OK);
        const char *text = decader_mechanism_diagnostic(mechanism, 0, NULL);
        cr_expect_null(text, "%s", text);
        decader_mechanism_destroy(mechanism);
    }
}
