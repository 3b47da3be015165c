#include "reactors/fixture.h"

#include <stdio.h>
#include <stdlib.h>

TestSuite(invariants, .init = fixture_start, .fini = fixture_finish);

/* Each row must be orthogonal to the production at a state where every reaction runs. */
static void expect_basis(int count, bool nonnegative) {
    const decader_problem *problem = fixture.problem;
    const int n = problem->unknowns;
    cr_assert_not_null(problem->invariants);
    cr_assert_eq(problem->invariant_count, count);
    double *y = calloc(2 * (size_t)n, sizeof *y);
    cr_assert_not_null(y);
    double *f = y + n;
    for (int i = 0; i < n; i++) {
        y[i] = 0.5 + fmod(0.618 * i, 1);
    }
    problem->rhs(problem->user, 0, y, f);
    for (int row = 0; row < count; row++) {
        double sum = 0, size = 0, length = 0;
        for (int i = 0; i < n; i++) {
            const double item = problem->invariants[row * n + i];
            sum += item * f[i];
            size += fabs(item * f[i]);
            length += fabs(item);
            cr_expect(!nonnegative || item >= 0, "row %d", row);
        }
        cr_expect(length > 0 && fabs(sum) <= 1e-12 * size, "row %d", row);
    }
    free(y);
}

Test(invariants, the_classics_have_their_known_number) {
    load_source("robertson");
    expect_basis(1, true);
    load_source("pollu");
    expect_basis(3, true);
    load_source("orego");
    expect_basis(0, true);
}

Test(invariants, exchange_reactions_give_two_independent_rows_that_are_not_negative) {
    load_text(
        "#DEFVAR H2 = IGNORE; O2 = IGNORE; H = IGNORE; O = IGNORE; OH = IGNORE; H2O = IGNORE;\n"
        "#EQUATIONS H + O2 = O + OH : 1;  O + H2 = H + OH : 2;  OH + H2 = H + H2O : 3;\n"
        "H + OH = H2O : 4;  2 OH = O + H2O : 5;");
    expect_basis(2, true);
    const double *rows = fixture.problem->invariants;
    cr_expect(fabs(rows[2] * rows[6 + 3] - rows[3] * rows[6 + 2]) > 1e-3); /* on H and O */
}

Test(invariants, yields_that_add_up_but_for_rounding_conserve_and_others_do_not) {
    load_text(
        "#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE;\n"
        "#EQUATIONS A = 0.1 B + 0.9 C : 1;  B = 0.7 A + 0.3 C : 1;  C = 0.35 A + 0.65 B : 1;");
    expect_basis(1, true);
    load_text(TWO_SPECIES "#EQUATIONS A = B : 1;  B = 0.999999 A : 1;");
    expect_basis(0, true);
    load_text(TWO_SPECIES "#EQUATIONS A + B = PROD : 1;");
    expect_basis(1, false);
}

Test(invariants, none_are_promised_where_rounding_leaves_doubt) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : 1;  B = 0.999999999 A : 1;");
    cr_expect_null(fixture.problem->invariants);
}

Test(invariants, a_counter_is_passive_and_in_no_row) {
    load_text(TWO_SPECIES "#FAMILIES LossA : A;\n#EQUATIONS A = B : 1;");
    const bool *passive = fixture.problem->passive;
    cr_assert(fixture.problem->unknowns == 3 && !passive[0] && !passive[1] && passive[2]);
    expect_basis(1, true);
    cr_expect_eq(fixture.problem->invariants[2], 0);
}

/* Species i is a chain of i + 1 units, and the reactions join chains in no helpful order. */
Test(invariants, thousands_of_polymers_conserve_their_units_alone) {
    enum { COUNT = 3000 };
    FILE *file = fopen("big.kpp", "w");
    cr_assert_not_null(file);
    fputs("#DEFVAR\n", file);
    for (int i = 1; i <= COUNT; i++) {
        fprintf(file, "P%d = IGNORE;\n", i);
    }
    fputs("#EQUATIONS\n", file);
    for (int i = 0; i < 2 * (COUNT - 1); i++) {
        const int length = 2 + i * 1009 % (COUNT - 1);
        const int part = 1 + i * 7919 % (length - 1);
        fprintf(file, "P%d + P%d = P%d : 1;\n", part, length - part, length);
    }
    cr_assert_eq(fclose(file), 0);
    load_source("big.kpp");
    expect_basis(1, true);
    const double *row = fixture.problem->invariants;
    expect_close(row[COUNT - 1] / row[0], COUNT, 1e-10);
}
