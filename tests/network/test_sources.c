/* Open boxes, against closed forms. The sources are added as a reader adds them. */
#include "network/sources.h"
#include "reactors/box/cell_fixture.h"
#include "support/kernels.h"

#include <decader/analysis.h>
#include <string.h>

TestSuite(sources, .init = fixture_start, .fini = fixture_finish);

enum { A, B, C, SPECIES };
#define THREE_SPECIES TWO_SPECIES "C = IGNORE;\n#INLINE F90_INIT\nTEMP = 300\n#ENDINLINE\n"

/* Takes the mechanism back to before its reader's last step. */
static void reopen(const char *text) {
    cr_assert_eq(read_text(text), DECADER_OK);
    decader_mechanism *mechanism = fixture.mechanism;
    mechanism->graph.timed_count = 0;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        model_reaction *reaction = &mechanism->reactions[i];
        reaction->constant =
            expression_apply(&mechanism->graph, OP_MULTIPLY, reaction->constant, reaction->factor);
    }
}

static void finish(void) {
    arena scratch = {0};
    model_split_rates(fixture.mechanism, &scratch);
    arena_free(&scratch);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    cr_assert_eq(decader_reactor_set_temperature(fixture.reactor, 300), DECADER_OK);
    renew_problem();
}

static int number(double value) {
    return expression_number(&fixture.mechanism->graph, value);
}

static int leaf(operation op, int index) {
    return expression_leaf(&fixture.mechanism->graph, op, index);
}

static int times(double factor, int node) {
    return expression_apply(&fixture.mechanism->graph, OP_MULTIPLY, number(factor), node);
}

static void add(source_kind kind, int variable, int node) {
    model_add_source(fixture.mechanism, kind, variable, node, "here");
}

static decader_solver *tight_solver(void) {
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, 1e-9, 1e-14), DECADER_OK);
    return solver;
}

static void integrate(double to, double *y) {
    decader_solver *solver = tight_solver();
    cr_assert_eq(decader_solver_integrate(solver, 0, to, y, NULL), DECADER_OK, "%s",
                 decader_solver_message(solver));
    decader_solver_destroy(solver);
}

/* A' = TEMP / 100 - (1 + 0.5 + 0.25) A, and C' = -0.25 C. */
static void open_chain(void) {
    reopen(THREE_SPECIES "#EQUATIONS A = B : 1;");
    add(SOURCE_EMISSION, A, times(0.004, leaf(OP_GIVEN, GIVEN_TEMPERATURE)));
    add(SOURCE_EMISSION, A, times(0.006, leaf(OP_GIVEN, GIVEN_TEMPERATURE)));
    add(SOURCE_DEPOSITION, A, number(0.5));
    add(SOURCE_DILUTION, -1, number(0.25));
    finish();
}

Test(sources, add_up_and_leave_no_invariant_and_no_new_entry) {
    open_chain();
    double y[] = {0, 0, 1};
    integrate(2, y);
    expect_close(y[A], 3 / 1.75 * (1 - exp(-3.5)), 1e-8);
    expect_close(y[C], exp(-0.5), 1e-8);
    cr_expect_eq(fixture.problem->invariant_count, 0);
    cr_expect_eq(fixture.problem->pattern_starts[SPECIES], SPECIES + 1);
    cr_expect_eq(decader_mechanism_reaction_count(fixture.mechanism), 1);
    cr_expect(fixture.problem->nonnegative[A] && fixture.problem->nonnegative[C]);
}

Test(sources, balance_in_a_steady_state) {
    open_chain();
    decader_solver *solver = tight_solver();
    double y[] = {0, 0, 1};
    cr_assert_eq(decader_solver_steady_state(solver, 1, y), DECADER_OK);
    expect_close(y[B], 3 / 1.75 / 0.25, 1e-9);
    decader_solver_destroy(solver);
}

Test(sources, an_oscillator_has_no_steady_state) {
    load_source("lotka_volterra");
    decader_solver *solver = NULL;
    double y[] = {1, 0.2};
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_expect_eq(decader_solver_steady_state(solver, 0.1, y), DECADER_TOO_MANY_STEPS);
    cr_expect_not_null(strstr(decader_solver_message(solver), "oscillate"));
    decader_solver_destroy(solver);
}

static void check_lanes(isa set) {
    (void)set;
    open_chain();
    double temperatures[CELLS], constants[CELLS];
    decader_cells cells = some_cells();
    cells.temperature = ramp(temperatures, 200, 10);
    for (int cell = 0; cell < 8; cell++) {
        const int lanes = cell % 4 == 0 ? 1 : 2 << cell % 4;
        cells.rate_constants = cell < 4 ? (decader_array){0} : ramp(constants, 1, 1);
        const double loss = (cell < 4 ? 1 : 1 + cell) + 0.75;
        const cell_result found =
            evaluate_cell(fixture.problem->user, &cells, cell, lanes, lanes - 1, 0);
        expect_close(found.rhs[A],
                     temperatures[cell] / 100 - loss * *decader_array_item(&cells.state, cell, A),
                     1e-13);
        cr_expect(found.jacobian[0] == -loss && found.jacobian[3] == -0.25);
    }
}

Test(sources, follow_each_cell_in_its_lane_also_beside_the_constants_of_a_host) {
    with_each_kernel(check_lanes);
}

Test(sources, spare_the_invariants_that_they_do_not_touch_and_a_sink_may_cross_zero) {
    reopen(THREE_SPECIES "#EQUATIONS A = B : 1;");
    add(SOURCE_EMISSION, C, number(-1));
    finish();
    const double *row = fixture.problem->invariants;
    cr_assert_eq(fixture.problem->invariant_count, 1);
    cr_expect(row[A] == row[B] && row[A] != 0 && row[C] == 0);
    cr_expect(fixture.problem->nonnegative[A] && !fixture.problem->nonnegative[C]);
}

/* KPP's sun adds up to 37098 s in a day, by Simpson's rule on its formula. */
Test(sources, that_follow_the_sun_are_not_stepped_over) {
    reopen(THREE_SPECIES "#EQUATIONS A = B : 0;");
    add(SOURCE_EMISSION, C,
        expression_apply(&fixture.mechanism->graph, OP_SUN, leaf(OP_TIME, 0), NODE_ZERO));
    finish();
    double y[] = {0, 0, 0};
    integrate(10 * 86400, y);
    expect_close(y[C], 10 * 37097.53650, 1e-7);
}

/* A' = 2 C - (3 B + 1) A, and likewise diluted B' = A - 3 B B and C' = -3 B C. */
Test(sources, that_follow_the_state_are_in_the_jacobian) {
    reopen(THREE_SPECIES "#EQUATIONS A = B : 1;");
    add(SOURCE_EMISSION, A, times(2, leaf(OP_SPECIES, C)));
    add(SOURCE_DILUTION, -1, times(3, leaf(OP_SPECIES, B)));
    finish();
    const decader_problem *problem = fixture.problem;
    const double wanted[] = {-22, -15, 2, 1, -42, -33, -21};
    double entries[SPECIES * SPECIES];
    cr_assert_eq(problem->pattern_starts[SPECIES], 7);
    problem->jacobian(problem->user, 0, (double[]){5, 7, 11}, entries);
    cr_expect_arr_eq(entries, wanted, sizeof wanted);
}

Test(sources, one_that_is_not_finite_is_named) {
    reopen(THREE_SPECIES "#EQUATIONS A = B : 1;");
    add(SOURCE_DEPOSITION, B, number(INFINITY));
    arena scratch = {0};
    model_split_rates(fixture.mechanism, &scratch);
    arena_free(&scratch);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    expect_reactor_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem),
                           "here: the rate of the deposition of B is not finite");
}

Test(sources, a_held_species_keeps_its_start_value_and_is_not_diluted) {
    reopen(THREE_SPECIES "#EQUATIONS A + B = C : 1;");
    model_hold(fixture.mechanism, A, -1);
    add(SOURCE_DILUTION, -1, number(0.5));
    finish();
    double y[] = {2, 1, 0}, terms[4];
    integrate(1, y);
    cr_expect_eq(y[A], 2);
    expect_close(y[B], exp(-2.5), 1e-8);
    cr_expect_eq(decader_mechanism_stoichiometry(fixture.mechanism, 0, A), -1);
    cr_assert_eq(decader_reactor_budget(fixture.reactor, 0, y, A, terms), DECADER_OK);
    cr_expect(terms[0] == -2 * y[B] && terms[3] == 0);
}

/* A = 2 C and C = 3 t, as a reactant and in a formula: B' = -(36 t^2 + 6 t) B. */
Test(sources, a_held_species_follows_its_formula_in_every_rate_and_in_the_result) {
    reopen(THREE_SPECIES "#EQUATIONS 2 A + B = PROD : 1;  B = PROD : C(ind_A);");
    model_hold(fixture.mechanism, A, times(2, leaf(OP_SPECIES, C)));
    model_hold(fixture.mechanism, C, times(3, leaf(OP_TIME, 0)));
    finish();
    double y[] = {9, 1, 9};
    integrate(0.5, y);
    cr_assert_eq(decader_reactor_fill_held(fixture.reactor, 0.5, y), DECADER_OK);
    cr_expect(y[A] == 3 && y[C] == 1.5);
    expect_close(y[B], exp(-2.25), 1e-8);

    double states[2][SPECIES] = {{9, 1, 9}, {0, 2, 0}};
    decader_solver *solver = tight_solver();
    const decader_cells cells = {
        .size = sizeof cells, .count = 2, .state = {states[0], SPECIES, 1}};
    cr_assert_eq(decader_solver_batch(solver, 0, 0.5, &cells), DECADER_OK);
    cr_expect(states[1][A] == 3 && states[1][C] == 1.5);
    expect_close(states[1][B], 2 * exp(-2.25), 1e-7);
    decader_solver_destroy(solver);
}

Test(sources, a_budget_has_each_reaction_and_each_kind_of_source) {
    open_chain();
    const double y[] = {2, 8, 1};
    double rate = 0, terms[4];
    cr_assert_eq(decader_reactor_reaction_rates(fixture.reactor, 0, y, &rate), DECADER_OK);
    cr_assert_eq(decader_reactor_budget(fixture.reactor, 0, y, A, terms), DECADER_OK);
    cr_expect(rate == 2 && terms[0] == -2 && terms[2] == -1 && terms[3] == -0.5);
    expect_close(terms[1], 3, 1e-15);
    cr_expect_str_eq(decader_reactor_source_name(fixture.reactor, 1), "deposition");
    cr_expect_null(decader_reactor_source_name(fixture.reactor, 3));
    expect_reactor_refusal(decader_reactor_budget(fixture.reactor, 0, y, SPECIES, terms),
                           "no species 3");
}

/* A' = 1 - 1e7 sqrt(A) settles at 1e-14, where the slope is -5e13. */
Test(sources, an_emission_counts_in_the_slope_of_a_root) {
    reopen(THREE_SPECIES "#EQUATIONS 0.5 A = 0.5 B : 2e7;");
    add(SOURCE_EMISSION, A, NODE_ONE);
    finish();
    double entries[SPECIES * SPECIES];
    fixture.problem->jacobian(fixture.problem->user, 0, (double[]){0, 1, 1}, entries);
    expect_close(entries[0], -5e13, 1e-6);
}
