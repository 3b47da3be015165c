#include "reactors/box/cell_fixture.h"

#include "support/kernels.h"

#include <string.h>

TestSuite(cells, .init = fixture_start, .fini = fixture_finish);

static const int widths[] = {1, 4, 8, 16};

static const char mechanism[] =
    TWO_SPECIES "#DEFFIX Air = IGNORE;\n#INITVALUES Air = 2;\n"
                "#INLINE F90_INIT\nTEMP = 300\n#ENDINLINE\n#EQUATIONS\n"
                "A + Air = B : 3 * exp(-600 / TEMP) * (TEMP / 300)**(-1.5);\n"
                "B + hv = PROD : (TEMP - 400)**3 * (-1e-6) * exp(TIME / 100 / TEMP);\n"
                "0.5 A = 0.5 A + B : log10(TEMP) * C(ind_B);  hv = A : 0;";

enum { REACTIONS = 4 };

typedef struct conditions {
    double temperature;
    double air;
    double t;
    const double *constants;
} conditions;

static void expect_by_hand(const cell_result *found, const decader_cells *cells, int cell,
                           conditions at) {
    const double a = *decader_array_item(&cells->state, cell, 0);
    const double b = *decader_array_item(&cells->state, cell, 1);
    const double kelvin = at.temperature;
    const double formulas[REACTIONS] = {3 * exp(-600 / kelvin) * pow(kelvin / 300, -1.5),
                                        1e-6 * pow(400 - kelvin, 3) * exp(at.t / 100 / kelvin),
                                        log10(kelvin) * b, 0};
    const double *k = at.constants != NULL ? at.constants : formulas;
    const double through_b = at.constants != NULL ? 0 : log10(kelvin) * sqrt(a);
    expect_close(found->rhs[0], k[3] - k[0] * at.air * a, 1e-12);
    expect_close(found->rhs[1], k[0] * at.air * a - k[1] * b + k[2] * sqrt(a), 1e-11);
    expect_close(found->jacobian[0], -k[0] * at.air, 1e-12);
    expect_close(found->jacobian[1], k[0] * at.air + k[2] / (2 * sqrt(a)), 1e-12);
    expect_close(found->jacobian[2], through_b - k[1], 1e-11);
}

static void load_with_air_selected(void) {
    load_text(mechanism);
    cr_assert_eq(decader_reactor_select_parameters(fixture.reactor, 1, (const char *[]){"air"}),
                 DECADER_OK);
}

/* Bit i of `given` says whether the batch has the i-th array. One user serves every batch. */
static void check_every_combination(isa set) {
    (void)set;
    load_with_air_selected();
    double temperatures[CELLS], airs[CELLS], times[CELLS], constants[CELLS][REACTIONS];
    for (int i = 0; i < CELLS * REACTIONS; i++) {
        constants[i / REACTIONS][i % REACTIONS] = 0.1 * (i + 1);
    }
    for (int given = 0; given < 16; given++) {
        const decader_array none = {0};
        decader_cells cells = some_cells();
        cells.temperature = given & 1 ? ramp(temperatures, 250, 3) : none;
        cells.parameters = given & 2 ? ramp(airs, 1, 0.25) : none;
        cells.frozen_time = given & 4 ? ramp(times, 0, 2000) : none;
        cells.rate_constants = given & 8 ? (decader_array){constants[0], REACTIONS, 1} : none;
        for (int cell = 0; cell < CELLS; cell++) {
            const int lanes = widths[cell % 4];
            const cell_result found =
                evaluate_cell(fixture.problem->user, &cells, cell, lanes, cell % lanes, 500);
            expect_by_hand(&found, &cells, cell,
                           (conditions){given & 1 ? temperatures[cell] : 300,
                                        given & 2 ? airs[cell] : 2, given & 4 ? times[cell] : 500,
                                        given & 8 ? constants[cell] : NULL});
        }
    }
}

Test(cells, each_lane_has_the_rates_and_jacobian_of_its_own_conditions) {
    with_each_kernel(check_every_combination);
}

static void check_independence(isa set) {
    (void)set;
    load_with_air_selected();
    void *user = fixture.problem->user;
    double temperatures[CELLS], airs[CELLS];
    decader_cells cells = some_cells();
    cells.temperature = ramp(temperatures, 250, 3.1);
    cells.parameters = ramp(airs, 1, 0.3);
    const int cell = 9;
    const cell_result wanted = evaluate_cell(user, &cells, cell, 4, 0, 500);
    for (int lane = 0; lane < 8; lane++) {
        temperatures[cell + 1] += 7;
        evaluate_cell(user, &cells, 0, 1, 0, 0);
        evaluate_cell(user, &cells, cell - lane, 1, 0, 0); /* moves the cell in the lookahead */
        const cell_result found = evaluate_cell(user, &cells, cell, lane < 4 ? 4 : 8, lane, 500);
        expect_same_bits(&found, &wanted, sizeof found);
    }
}

Test(cells, a_result_depends_neither_on_the_lane_nor_on_the_neighbours) {
    with_each_kernel(check_independence);
}

Test(cells, a_value_that_the_host_changes_between_loads_is_read_again) {
    load_text(mechanism);
    double temperatures[CELLS];
    decader_cells cells = some_cells();
    for (int round = 0; round < 2; round++) {
        cells.temperature = ramp(temperatures, 250 + 20 * round, 1);
        const cell_result found = evaluate_cell(fixture.problem->user, &cells, round, 1, 0, 0);
        expect_by_hand(&found, &cells, round, (conditions){temperatures[round], 2, 0, NULL});
    }
}

Test(cells, one_loaded_cell_holds_for_all_stages_and_leaves_the_lanes_alone) {
    load_text(TWO_SPECIES "#INLINE F90_INIT\nTEMP = 300\n#ENDINLINE\n#EQUATIONS A = B : TEMP;");
    const decader_problem *problem = fixture.problem;
    _Alignas(64) double t[4] = {0}, y[8] = {1, 1, 1, 1}, out[8];
    double temperatures[CELLS], state[2];
    decader_cells cells = some_cells();
    cells.temperature = ramp(temperatures, 200, 1);
    evaluate_cell(problem->user, &cells, 0, 4, 0, 0);
    cr_assert_null(problem->cells->load(problem->user, 1, 0, &cells, 10, state));
    problem->rhs_lanes(problem->user, 4, t, y, out);
    cr_expect(out[4] == 210 && out[7] == 210);
    problem->cells->rhs(problem->user, 4, t, y, out);
    cr_expect(out[4] == 200 && out[7] == 203);
    cr_expect_eq(decader_reactor_temperature(fixture.reactor, state), 210);
    cr_assert_eq(decader_reactor_production(fixture.reactor, 0, y, out), DECADER_OK);
    cr_expect_eq(out[1], 210);
    problem->cells->store(problem->user, 1, 0, &cells, 10, (double[]){7, 8});
    cr_expect_eq(cells.state.data[CELLS + 10], 8);
}

static void expect_refused(const decader_cells *cells, double *place, double value,
                           const char *part) {
    const decader_problem *problem = fixture.problem;
    const double before = *place;
    double y[2];
    *place = value;
    const char *cause = problem->cells->load(problem->user, 4, 1, cells, 0, y);
    cr_expect(cause != NULL && strstr(cause, part) != NULL, "wanted '%s'", part);
    cr_expect_null(problem->cells->load(problem->user, 4, 1, cells, 1, y));
    *place = before;
}

Test(cells, an_absurd_cell_is_refused_with_its_cause_and_its_neighbour_is_not) {
    load_with_air_selected();
    double temperatures[CELLS], airs[CELLS], times[CELLS], constants[CELLS * REACTIONS] = {0};
    decader_cells cells = some_cells();
    cells.temperature = ramp(temperatures, 250, 1);
    cells.parameters = ramp(airs, 1, 1);
    cells.frozen_time = ramp(times, 0, 1);
    expect_refused(&cells, &cells.state.data[CELLS], NAN, "value of B is not finite");
    expect_refused(&cells, temperatures, 0, "temperature is out of range");
    expect_refused(&cells, temperatures, INFINITY, "temperature is not finite");
    expect_refused(&cells, temperatures, 500, "reaction 2 is negative");
    expect_refused(&cells, airs, -1, "value of Air is negative");
    expect_refused(&cells, times, NAN, "frozen time is not finite");
    cells.rate_constants = (decader_array){constants, REACTIONS, 1};
    expect_refused(&cells, &constants[2], NAN, "reaction 3 is not finite");
    expect_refused(&cells, &constants[3], -1, "reaction 4 is negative");
}

Test(cells, an_array_that_would_be_ignored_is_refused) {
    load_text(mechanism);
    double room[CELLS], y[2];
    decader_cells cells = some_cells();
    cells.parameters = ramp(room, 1, 1);
    const decader_problem *problem = fixture.problem;
    cr_expect(
        strstr(problem->cells->load(problem->user, 1, 0, &cells, 0, y), "none were selected"));
    cells.pressure = cells.parameters;
    cr_expect(strstr(problem->cells->load(problem->user, 1, 0, &cells, 0, y), "pressure"));
}

Test(cells, a_replica_keeps_its_conditions_until_it_is_brought_up_to_date) {
    load_text(mechanism);
    const decader_cell_callbacks copy = *fixture.problem->cells; /* as a solver keeps one */
    const decader_cell_callbacks *callbacks = &copy;
    const decader_cells cells = some_cells();
    void *replica = callbacks->replicate(fixture.problem->user, NULL);
    cr_assert_not_null(replica);
    decader_reactor_set_temperature(fixture.reactor, 280);
    decader_reactor_freeze_time(fixture.reactor, 9000);
    renew_problem();
    cell_result found = evaluate_cell(replica, &cells, 3, 4, 2, 100);
    expect_by_hand(&found, &cells, 3, (conditions){300, 2, 100, NULL});
    cr_assert_eq(callbacks->replicate(fixture.problem->user, replica), replica);
    found = evaluate_cell(replica, &cells, 3, 4, 2, 100);
    expect_by_hand(&found, &cells, 3, (conditions){280, 2, 9000, NULL});
    read_source("robertson"); /* a solver may outlive the reactor */
    callbacks->release(replica);
}

Test(cells, breakpoints_are_those_of_the_cell_in_the_lane) {
    load_text(TWO_SPECIES
              "#DEFFIX Dawn = IGNORE;\n#EQUATIONS A = B : max(0., TIME - C(ind_Dawn));");
    cr_assert_eq(decader_reactor_select_parameters(fixture.reactor, 1, (const char *[]){"Dawn"}),
                 DECADER_OK);
    const decader_problem *problem = fixture.problem;
    double dawns[CELLS], others[CELLS];
    for (int run = 0; run < 3; run++) {
        decader_cells cells = some_cells();
        cells.parameters = ramp(dawns, 100, 10);
        if (run > 0) {
            *(run == 1 ? &cells.frozen_time : &cells.rate_constants) = ramp(others, 1, 1);
        }
        evaluate_cell(problem->user, &cells, 0, 4, 0, 0);
        evaluate_cell(problem->user, &cells, 5, 1, 0, 0);
        const double in_lane = problem->cells->next_breakpoint(problem->user, 4, 3, 0);
        const double alone = problem->next_breakpoint(problem->user, 0);
        cr_expect(run == 0 ? fabs(in_lane - 130) < 1e-9 : in_lane == INFINITY);
        cr_expect(run == 0 ? fabs(alone - 150) < 1e-9 : alone == INFINITY);
    }
}
