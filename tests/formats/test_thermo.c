/* CHEMKIN's thermo entries, and where they come from. */
#include "formats/gas_fixture.h"

TestSuite(thermo, .init = fixture_start, .fini = fixture_finish);

#define HEAD "OH                S 9/01O   1H   1    0    0G   200.000  6000.000 1200.        1\n"
#define ROWS                                                                                       \
    " 1.00000000E+00 2.00000000E+00-3.00000000E+00 4.00000000E+00-5.00000000E+00    2\n"           \
    "-6.00000000E+00 7.00000000E+00 8.00000000E+00-9.00000000E+00 1.00000000E+01    3\n"           \
    "-1.10000000E+01 1.20000000E+01 1.30000000E+01-1.40000000E+01 4.51532273E+03    4\n"

static const char *with_entry(const char *entry) {
    return text_of("ELEMENTS O H C END\nSPECIES OH END\nTHERMO ALL\n300 1200 5000\n%s", entry);
}

static void expect_the_entry(const char *entry) {
    static const double upper[] = {0, 0, 1, 2, -3, 4, -5, -6, 7};
    static const double lower[] = {0, 0, 8, -9, 10, -11, 12, 13, -14};
    const gas_species *species = gas_of(with_entry(entry))->species;
    cr_assert_eq(species->fit_count, 2);
    cr_expect(fabs(species->molar_mass - 17.007) < 1e-12 && species->fits[1].low == 1200, "%s",
              entry);
    for (int i = 0; i < GAS_FIT_SIZE; i++) {
        cr_expect(species->fits[0].a[i] == lower[i] && species->fits[1].a[i] == upper[i], "%s",
                  entry);
    }
}

Test(thermo, the_first_line_may_have_left_its_columns) {
    static const char *const heads[] = {
        HEAD,
        "   " HEAD,
        "oh           S 9/01o   1h   1    0    0g   200.000  6000.000 1200.        1\n",
        "OH                S 9/01O   1H   1    0    0   G 200.000 6000.000 1200.00 1\n",
        "OH RUS78O 1H 1 0 0G 200.000 6000.000 1200. 1\n",
        "OH\t\t  rucicO   1H\t1\t    G\t200.000\t 6000.000\n",
        "OH                       O1   H1                 0298.00   3000.00  1200.00      1\n",
        "OH                      O   1               G   200.000  6000.0001200.00 H   1 1\n",
        "OH                      O   1H   1          G   200.000  6000.000   17.00734   1\n",
        "OH                      O   1H   1          G                                  1\n",
        "OH                      C   0               G   200.000  6000.000 1200.       01O        "
        "1H        1\n",
        "OH                                          G   200.000  6000.000 1200.        1&\nO "
        "1&\nH 1\n"};
    for (size_t i = 0; i < sizeof heads / sizeof *heads; i++) {
        expect_the_entry(text_of("%s" ROWS, heads[i]));
    }
}

Test(thermo, coefficients_may_have_left_their_columns) {
    expect_the_entry(HEAD "1.0D+00 2.0d0-3.0E 00 4.0-5.0 2\n"
                          "\t-6.0E+007.0E+008.0E+00-9.0E+001.0E+01\n"
                          "! a comment\n\n  -11.0 12.0 13.0 -14.0 4\n");
}

Test(thermo, stray_text_swallows_no_entry) {
    expect_the_entry("Notes\n2 species follow\n" HEAD ROWS);
}

Test(thermo, a_short_entry_is_an_error_and_the_lines_number_is_no_coefficient) {
    expect_refusal(with_entry(HEAD "1.0 2.0 3.0 4.0 2\n1.0 2.0 3.0 4.0 5.0\n1.0 2.0 3.0 4.0\n"), 6,
                   "expected 5");
    expect_refusal(with_entry(HEAD "1.0 2.0 3.0 4.0 5.0\nEND\n"), 5, "three lines");
    expect_refusal(with_entry("OH  nothing\n" ROWS), 5, "expected elements");
}

Test(thermo, a_range_of_zeros_is_not_used) {
    const gas_species *species =
        gas_of(with_entry(HEAD "3.5 0.0 0 0 0\n0.0 0.0 0 0 0\n0.0 0.0 0 0\n"))->species;
    cr_expect(species->fit_count == 1 && species->fits->a[2] == 3.5);
}

Test(thermo, nasa9_may_have_left_its_columns) {
    const gas_species *species =
        gas_of(with_entry("OH\n1 g 4/02 O 1.00H 1.00 0.00 0.00 0.00 0 17.00734 37278.206\n"
                          "200.000 1000.0007 -2.0 -1.0 0.0 1.0 2.0 3.0 4.0 0.0 8813.106\n"
                          "1.0D+00-2.0D+00 3.0D+00 4.0D+00 5.0D+00\n"
                          "6.000000000D+00 7.000000000D+00                -8.000000000D+00 "
                          "9.000000000D+00\n"))
            ->species;
    expect_close(species->molar_mass, 17.007, 1e-14);
    cr_expect(species->fits->high == 1000 && species->fits->a[1] == -2 &&
              species->fits->a[7] == -8);
}

Test(thermo, the_first_of_repeated_species_and_entries_counts) {
    const gas_data *gas = gas_of(
        text_of("SPECIES OH\nOH\nTHERMO\n" HEAD ROWS "junk\n%s", thermo_entry("OH", "O   9")));
    cr_expect(gas->species_count == 1 && gas->species->fits[1].a[2] == 1);
    expect_diagnostic(0, "m:2: warning", "OH is declared again");
    expect_diagnostic(1, "m:9: warning", "the first, at m:4, counts");
}

Test(thermo, only_a_thorough_reading_lists_every_repeat) {
    const char *text =
        text_of("SPECIES OH\nOH\nOH\nOH\nOH\nOH\nTHERMO\n%s", thermo_entry("OH", "O   1"));
    gas_of(text);
    cr_expect_eq(diagnostic_count(), 3 + 1); /* there are no reactions */
    expect_diagnostic(2, "m:4: warning", "`decader check`");
    gas_with(text, (decader_source){.thorough = true});
    cr_expect_eq(diagnostic_count(), 5 + 1);
}

Test(thermo, the_mechanisms_own_data_comes_before_that_of_the_thermo_file) {
    write_text("t",
               text_of("%s%sENDOFDATA\n", thermo_entry("OH", "O   9"), thermo_entry("h", "H   1")));
    const gas_data *gas =
        gas_with("SPECIES OH H\nTHERMO\n" HEAD ROWS, (decader_source){.thermo = "t"});
    cr_expect(gas->species[0].molar_mass < 18 && gas->species[1].molar_mass == 1.008);
    cr_expect_eq(read_with("SPECIES O H", (decader_source){.thermo = "t"}), DECADER_BAD_INPUT);
    expect_diagnostic(0, "m:1: error", "O has no thermo data");
}

Test(thermo, a_file_of_a_usual_name_is_taken_with_a_warning) {
    expect_refusal("SPECIES OH END", 1, "--thermo FILE");
    write_text("therm.dat", HEAD ROWS);
    gas_of("SPECIES OH END");
    expect_diagnostic(0, "m: warning", "taken from therm.dat");
    cr_expect_eq(read_with("SPECIES OH END", (decader_source){.thermo = "t"}), DECADER_BAD_INPUT);
    expect_diagnostic(0, "t: error", "cannot read it");
}

Test(thermo, an_element_needs_a_weight_but_no_declaration) {
    gas_of(with_entry(thermo_entry("OH", "S   1")));
    expect_diagnostic(0, "m:5: warning", "S is not in the ELEMENTS block");
    expect_refusal(with_entry(thermo_entry("OH", "AA  1")), 5, "'AA' is no standard element");
}
