/* The choice of format, options, and the limits on input. */
#define _GNU_SOURCE /* feenableexcept */
#include "formats/gas_fixture.h"

#include <fenv.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

TestSuite(source, .init = fixture_start, .fini = fixture_finish);

Test(source, a_comment_does_not_decide_the_format) {
    gas_of(text_of("#model of a flame\n#include nothing\n%s", yaml_text("", "")));
    gas_of(text_of("! #INCLUDE x\n\n%s", chemkin_text("")));
    cr_expect_eq(read_text("{\nSPECIES of\n  phases: two }\n" TWO_SPECIES "#EQUATIONS A = B : 1;"),
                 DECADER_OK);
}

Test(source, what_is_no_mechanism_is_named) {
    expect_refusal(" \n", 1, "empty");
    expect_refusal("time,A\n0,1\n", 1, "nor CHEMKIN (no ELEMENTS or SPECIES)");
    expect_refusal("units(length='cm')\nspecies = 1\n", 1, "cti2yaml");
    expect_refusal("species:\n- name: A\n", 1, "'phases' is missing");
    expect_refusal(text_of("THERMO\n%s", thermo_entry("H", "H   1")), 1, "--thermo");
    expect_refusal("SITE/PT/ SDEN/2.7E-9/ PT(S) END\nREACTIONS\n", 1, "surface");
}

Test(source, an_option_of_another_format_is_an_error) {
    const char *const names[] = {"k=1", NULL};
    const decader_source foreign[] = {
        {.thermo = "t"},      {.state = "s"},         {.definitions = names}, {.held = names},
        {.emissions = names}, {.depositions = names}, {.dilution = "1"},      {.host_rates = true}};
    for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++) {
        cr_expect_eq(read_with(yaml_text("", ""), foreign[i]), DECADER_BAD_INPUT);
        expect_diagnostic(0, "m: error", "and this is Cantera YAML");
    }
    cr_expect_eq(read_with(chemkin_text(""), (decader_source){.phase = "gas"}), DECADER_BAD_INPUT);
    expect_diagnostic(0, "m: error", "a phase applies only to a Cantera YAML mechanism");
}

Test(source, without_its_size_is_refused) {
    const decader_source source = {.file = "hydrogen"};
    cr_expect_eq(decader_mechanism_create_from(&fixture.mechanism, &source), DECADER_BAD_INPUT);
    expect_diagnostic(0, "decader_source: error", "size");
}

Test(source, a_host_may_trap_floating_point_exceptions) {
    write_text("m", yaml_text("state: {T: 500}", ""));
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    cr_expect_eq(decader_mechanism_create(&fixture.mechanism, "m"), DECADER_OK);
}

Test(source, a_reading_that_stopped_early_has_no_species) {
    expect_refusal(yaml_text("species: [species: all, lost: all]", ""), 2, "no section 'lost'");
    cr_expect_eq(decader_mechanism_species_index(fixture.mechanism, "H2"), -1);
}

Test(source, a_huge_file_is_refused_unread) {
    write_text("huge", "phases:\n");
    cr_assert_eq(truncate("huge", 1L << 28), 0);
    cr_expect_eq(read_source("huge"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "huge: error", "under 256 MiB");
}

Test(source, deep_yaml_is_refused) {
    char brackets[2001] = "";
    expect_refusal(text_of("phases:\n  %s", (char *)memset(brackets, '[', 2000)), 2,
                   "more than 100 deep");
}

Test(source, yaml_aliases_that_multiply_are_refused) {
    const char *text = "phases: &a0 [x, x, x, x, x, x, x, x, x, x]\n";
    for (int i = 0; i < 30; i++) {
        text = text_of("%sk%d: &a%d [*a%d, *a%d, *a%d, *a%d]\n", text, i, i + 1, i, i, i, i);
    }
    expect_refusal(text, 11, "more than 64 MiB");
    expect_refusal("phases: &self [*self]", 1, "no complete anchor");
}

Test(source, a_phase_names_at_most_a_thousand_sections) {
    const char *list = "none";
    for (int i = 0; i < 1000; i++) {
        list = text_of("%s, none", list);
    }
    expect_refusal(yaml_text(text_of("reactions: [%s]", list), "none: []"), 2, "more than 1000");
}

Test(source, names_and_counts_have_no_small_limit) {
    enum { COUNT = 3000 };
    char stem[301] = "";
    memset(stem, 'X', 300);
    FILE *file = fopen("big", "w");
    cr_assert_not_null(file);
    for (int i = 0; i < COUNT; i++) {
        const char *name = text_of("%s%d", stem, i);
        (void)fprintf(file, "SPEC %s END\nTHERMO\n%sREAC\n%s=%s%d 1 0 0\n", name,
                      thermo_entry(text_of("%s ", name), "H   1"), name, stem, (i + 1) % COUNT);
    }
    cr_assert_eq(fclose(file), 0);
    cr_assert_eq(read_source("big"), DECADER_OK);
    cr_expect_eq(decader_mechanism_species_count(fixture.mechanism), COUNT);
    cr_expect_eq(decader_mechanism_reaction_count(fixture.mechanism), COUNT);
}
