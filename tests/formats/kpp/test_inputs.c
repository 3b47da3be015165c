#include "formats/kpp/supply.h"

TestSuite(inputs, .init = fixture_start, .fini = fixture_finish);

static void load_table(const char *rate, const char *table) {
    write_text("in.csv", table);
    load_supplied(one_reaction(rate, ""), (decader_source){.inputs = LIST("in.csv")});
}

Test(inputs, are_linear_between_rows_jump_at_a_repeated_time_and_hold_their_ends) {
    load_table("k", "time,k\n0,1\n10,3\n10,7\n20,8\n");
    static const double wanted[][2] = {{-5, 1}, {5, 2}, {9.5, 2.9}, {10, 7}, {15, 7.5}, {99, 8}};
    for (int i = 0; i < 6; i++) {
        expect_close(rate_at(wanted[i][0]), wanted[i][1], 1e-15);
    }
    cr_expect(setting("INPUT_START") == 0 && setting("INPUT_END") == 20);
}

Test(inputs, break_the_run_at_the_corners_of_the_columns_in_use) {
    load_table("k", "time,k,other\n0,1,0\n10,1,1\n20,1,0\n30,2,1\n");
    cr_expect_eq(breakpoint_after(0), 20);
    cr_expect_eq(breakpoint_after(20), 30);
    cr_expect_eq(breakpoint_after(30), INFINITY);
    expect_diagnostic(0, "in.csv:1: warning", "nothing uses 'other'");
}

Test(inputs, are_read_as_spreadsheets_save_them) {
    static const char *const tables[] = {
        "\xEF\xBB\xBF\"time\",\"k\"\r\n\"0\",\"0.5\"\r\n\"120\",\"1.5\"\r\n,\r\n",
        "sep=;\nMy run;;\n\nTime;K;\n0;0,5;\n120;1,5;\n",
        "k\tt\n5D-1\t0\n+1.5E+00\t1.2e2\n",
        "# by hand\n  time   k\n     0   .5\n   120  1.5",
        "time,date,k,note\n0,2024-06-01,0.5,dawn\n120,2024-06-01,1.5,\n",
        "time,k\nmin,1/s\n0,0.5\n2,1.5\n",
        "# by NumPy\n# time k\n0.0e+00 5.0e-01\n1.2e+02 1.5e+00\n",
        "time;k\n0;0,5\n120;1.50\n",
        "time (min), k\n0, 0.5\n2, 1.5\n",
        ",time,k\n0,0,0.5\n1,60,\n2,120,\"1.5\"\n"};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        load_table("k", tables[i]);
        cr_expect_eq(rate_at(60), 1, "%s", tables[i]);
    }
    expect_diagnostic(0, "in.csv:3: warning", "has no value here");
}

Test(inputs, give_the_temperature_elements_and_fixed_species) {
    write_text("in.csv", "time,T,TEMP [K],J(4),X\n0,1,200,1,1\n10,1,300,3,5\n");
    load_supplied(TWO_SPECIES "#DEFFIX X = IGNORE;\n#EQUATIONS A + X = B : k;",
                  (decader_source){.inputs = LIST("in.csv"),
                                   .definitions = LIST("k = T * TEMP * J(4)", "C(ind_A) = TEMP")});
    cr_expect_eq(rate_at(5), 250 * 2 * 3);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[0], 200);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(inputs, each_fault_names_its_line_and_its_cause) {
    static const struct {
        const char *text;
        const char *start;
        const char *part;
    } cases[] = {{"0,1\n1,2\n", "in.csv: error", "headings"},
                 {"time,k\n", "in.csv:1: error", "no values"},
                 {"time,k\n1,1\n0,1\n", "in.csv:3: error", "earlier"},
                 {"time,k\n1,1\n1,2\n1,3\n", "in.csv:4: error", "three times"},
                 {"time,k\n0,1\n1,1,5\n", "in.csv:3: error", "more cells"},
                 {"time,k\n12:00,1\n", "in.csv:2: error", "'12:00' under 'time'"},
                 {"time,k\n0,inf\n", "in.csv:2: error", "not a number"},
                 {"time,k\n0,\"1,234\"\n", "in.csv:2: error", "no comma"},
                 {"time;k\n0;1,5\n1;1.234\n", "in.csv:3: error", "decimal comma"},
                 {"time (years),k\n0,1\n", "in.csv:1: error", "unit"},
                 {"time,k,K\n0,1,2\n", "in.csv:1: error", "already"},
                 {"time,k,C(ind_A)\n0,1,2\n", "in.csv:1: error", "--hold A"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_text("in.csv", cases[i].text);
        cr_expect_eq(
            read_supplied(one_reaction("k", ""), (decader_source){.inputs = LIST("in.csv")}),
            DECADER_BAD_INPUT, "%s", cases[i].text);
        expect_diagnostic(diagnostic_count() - 1, cases[i].start, cases[i].part);
    }
}
