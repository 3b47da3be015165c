#include "reactors/gas/fixture.h"

#include <string.h>

TestSuite(jacobian, .init = fixture_start, .fini = fixture_finish);

static void fill_dense(double dense[UNKNOWNS][UNKNOWNS]) {
    const decader_problem *problem = fixture.problem;
    double entries[MAX_ENTRIES];
    memset(dense, 0, MAX_ENTRIES * sizeof(double));
    cr_assert_eq(problem->jacobian(problem->user, 0, fixture.y, entries), 0);
    for (int row = 0; row < problem->unknowns; row++) {
        for (int i = problem->pattern_starts[row]; i < problem->pattern_starts[row + 1]; i++) {
            dense[row][problem->pattern_indices[i]] = entries[i];
        }
    }
}

/* y df/dy for one column. */
static void take_difference(int column, double *difference) {
    const double step = 1e-6;
    const double y = fixture.y[column];
    double below[UNKNOWNS];
    fixture.y[column] = y * (1 + step);
    fixture.problem->rhs(fixture.problem->user, 0, fixture.y, difference);
    fixture.y[column] = y * (1 - step);
    fixture.problem->rhs(fixture.problem->user, 0, fixture.y, below);
    fixture.y[column] = y;
    for (int row = 0; row < fixture.problem->unknowns; row++) {
        difference[row] = (difference[row] - below[row]) / (2 * step);
    }
}

static void expect_differences(int reaction) {
    const int count = fixture.problem->unknowns;
    double dense[UNKNOWNS][UNKNOWNS];
    double scales[UNKNOWNS] = {0};
    fill_dense(dense);
    for (int i = 0; i < count * count; i++) {
        scales[i / count] += fabs(dense[i / count][i % count] * fixture.y[i % count]);
    }
    for (int column = 0; column < count; column++) {
        double wanted[UNKNOWNS];
        take_difference(column, wanted);
        for (int row = 0; row < count; row++) {
            const double found = dense[row][column] * fixture.y[column];
            if (!(fabs(found - wanted[row]) <= 1e-7 * scales[row])) {
                cr_assert_fail("reaction %d, row %d, column %d: %g is not %g", reaction, row,
                               column, found, wanted[row]);
            }
        }
    }
    cr_expect_gt(scales[0] + scales[1] + scales[2] + scales[OH], 0);
}

static void expect_each_reaction(const double *fractions) {
    const double states[][2] = {{1500, 3e5}, {2600, 4e3}, {700, 8e5}, {90, 6e6}};
    for (int i = 0; i < 4 * TYPES; i++) {
        set_conditions(types[i % TYPES], states[i / TYPES][0], states[i / TYPES][1], fractions);
        for (int j = 0; j < decader_mechanism_reaction_count(fixture.mechanism); j++) {
            isolate(j);
            expect_differences(j);
        }
    }
}

Test(jacobian, matches_differences_for_each_law) {
    expect_each_reaction(mixture);
}

Test(jacobian, matches_differences_for_reverse_rates_and_orders) {
    open_file(GAS_FILE("reverse.inp"));
    expect_each_reaction((double[]){0.5, 0.3, 0.2});
}

Test(jacobian, is_finite_at_zero_and_below) {
    const double values[] = {0, 1e-320, -1e-30, -1e-6};
    set_conditions(types[1], 1500, 3e5, mixture);
    for (int i = 0; i < 4 * (SPECIES + 1); i++) {
        double dense[UNKNOWNS][UNKNOWNS];
        double f[UNKNOWNS];
        for (int j = 0; j < AR; j++) {
            fixture.y[j] = j == i / 4 || i / 4 == SPECIES ? values[i % 4] : mixture[j];
        }
        fill_dense(dense);
        fixture.problem->rhs(fixture.problem->user, 0, fixture.y, f);
        for (int row = 0; row < UNKNOWNS; row++) {
            for (int column = 0; column < UNKNOWNS; column++) {
                f[row] += dense[row][column];
            }
            cr_expect(isfinite(f[row]), "case %d, row %d", i, row);
        }
    }
}

Test(jacobian, a_reactant_of_low_order_stops_at_zero_and_is_drawn_back_from_below) {
    const int cases[][2] = {{ROOT_REACTION, H2}, {ZERO_ORDER_REACTION, H2O2}};
    for (int i = 0; i < 2; i++) {
        const int species = cases[i][1];
        double f[UNKNOWNS];
        set_conditions(types[0], 1500, 3e5, mixture);
        isolate(cases[i][0]);
        fixture.y[species] = 0;
        fixture.problem->rhs(fixture.problem->user, 0, fixture.y, f);
        cr_expect_eq(f[species], 0);
        fixture.y[species] = -1e-14;
        fixture.problem->rhs(fixture.problem->user, 0, fixture.y, f);
        cr_expect_gt(f[species], 0);
        expect_differences(cases[i][0]);
        fixture.y[species] = 1e-13;
        expect_differences(cases[i][0]);
    }
}

/* The state is not the inflow's, and the reactions are slow enough for the flow to count. */
Test(jacobian, matches_differences_with_a_flow_or_a_history) {
    static const char *const others[] = {"stirred", "stirred-isothermal",
                                         "constant-density-enthalpy", "constant-volume",
                                         "constant-pressure"};
    for (int i = 0; i < 5; i++) {
        renew_reactor();
        if (i < 2) {
            decader_reactor_set_residence_time(fixture.reactor, 1e-7);
        } else if (i > 2) {
            decader_reactor_set_history(fixture.reactor, i == 3 ? "volume" : "pressure", 2,
                                        (double[]){-1e-7, 1e-7}, (double[]){3e5, 1e5});
        }
        set_conditions(others[i], 900, 3e5, mixture);
        for (int j = 0; j < UNKNOWNS; j++) {
            fixture.y[j] *= 1 + 0.05 * j;
        }
        for (int j = 0; j < 3; j++) {
            isolate(j);
            expect_differences(j);
        }
    }
}
