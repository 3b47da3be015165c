#include "program.h"

/* With A(0) = 1: A = exp(-3 t), of which a third goes through `slow`. B lives for 1e-8. */
static const char *branching(void) {
    return temporary_file("#DEFVAR\nA = IGNORE; B = IGNORE; C = IGNORE;\n#EQUATIONS\n"
                          "<slow> A = C : 1;\n<quick> A = 2 B : 2;\n<decay> B = C : 1e8;\n"
                          "#INITVALUES\nA = 1;\n");
}

/* The amount in the last row of that species and term. */
static double amount_of(const char *table, const char *species, const char *term) {
    for (int row = row_count(table) - 1; row >= 0; row--) {
        if (strcmp(text_at(table, row, 1), species) == 0 &&
            strcmp(text_at(table, row, 2), term) == 0) {
            return value_at(table, row, "amount");
        }
    }
    return NAN;
}

Test(budget, reaction_rates_come_at_the_output_times) {
    const char *rates = temporary_file("");
    const outcome run =
        exits(0, decader("run %s --to 1 --every 0.25 --rtol 1e-8 --reaction-rates %s", branching(),
                         rates));
    const char *csv = read_text(rates);
    cr_assert_eq(row_count(csv), row_count(run.out));
    for (int row = 0; row < 5; row++) {
        cr_expect_eq(value_at(csv, row, "time"), 0.25 * row);
        expect_close(value_at(csv, row, "quick"), 2 * exp(-0.75 * row), 1e-6, "quick");
    }
}

Test(budget, terms_have_their_closed_forms_and_add_up_to_the_change) {
    static const char *const solvers[] = {"imader", "rosenbrock", "imdec --split 0.3"};
    const char *path = temporary_file("");
    for (int k = 0; k < 3; k++) {
        const outcome run =
            exits(0, decader("run %s --to 1 --every 0.4 --budget A,B --budget-table %s --solver %s",
                             branching(), path, solvers[k]));
        const char *table = read_text(path);
        const double used = 1 - exp(-3);
        expect_close(amount_of(table, "A", "slow"), -used / 3, 1e-5, solvers[k]);
        expect_close(amount_of(table, "B", "quick"), 4 * used / 3, 1e-5, solvers[k]);
        expect_close(amount_of(table, "B", "quick") + amount_of(table, "B", "decay"),
                     value_at(run.out, -1, "B"), 1e-4, solvers[k]);
        cr_expect_lt(strstr(run.err, "66.7%  quick"), strstr(run.err, "33.3%  slow"));
        expect_text(run.err, "66.7%  quick");
    }
}

/* C' = 2 - C, so C = 2 (1 - exp(-t)). */
Test(budget, sources_are_terms_and_a_held_species_is_not_made_to_close) {
    const char *path = temporary_file("");
    const outcome run = exits(
        0, decader("run %s --to 1 --init A=0 --emit C=2 --dilute 1 --budget C --budget-table %s",
                   branching(), path));
    expect_close(amount_of(read_text(path), "C", "emission"), 2, 1e-5, run.command);
    expect_close(amount_of(read_text(path), "C", "dilution"), -2 * exp(-1), 1e-5, run.command);
    const outcome held =
        exits(0, decader("run %s --to 2 --hold A --budget A --budget-table %s", branching(), path));
    expect_close(amount_of(read_text(path), "A", "quick"), -4, 1e-9, held.command);
    expect_text(held.err, "if the species is held");
}

Test(budget, of_a_gas_closes_through_the_ignition_and_stands_in_the_report) {
    const char *path = temporary_file("");
    const char *report = temporary_file("");
    const outcome run = exits(0, decader("run hydrogen --budget H2O --budget-table %s", path));
    const char *table = read_text(path);
    double sum = 0;
    for (int row = row_count(table) / 2; row < row_count(table); row++) {
        sum += value_at(table, row, "amount");
    }
    expect_close(sum, value_at(run.out, -1, "H2O"), 1e-6, run.command);
    exits(0, decader("analyze hydrogen --budget OH --report %s", report));
    expect_text(read_text(report), "</h1>\n<ul>\n<li>The gas ignites after");
    expect_text(read_text(report), "<li>The main sink of OH is");
    expect_text(read_text(report), "Sources and sinks of OH");
}

Test(budget, needs_species_that_exist) {
    expect_refusal(decader("run hydrogen --budget HO"), "HO");
    expect_refusal(decader("run hydrogen --budget-plot never.svg"), "--budget NAME");
}
