/* Stirred gases and histories. Argon, whose cp is constant, has closed forms. */
#include "reactors/gas/fixture.h"
#include "support/kernels.h"

#include <decader/sensitivity.h>
#include <string.h>

TestSuite(open, .init = fixture_start, .fini = fixture_finish);

static const double gamma_of_argon = 20.8 / (20.8 - 8.31446261815324);
static const double argon[SPECIES] = {[AR] = 1};
static const double air_and_hydrogen[SPECIES] = {[H2] = 0.02, [O2] = 0.2, [AR] = 0.78};

static decader_solver *solver_for(const decader_problem *problem) {
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, 1e-10, 1e-16), DECADER_OK);
    cr_assert_eq(decader_solver_set_option(solver, "max_steps", "5000"), DECADER_OK);
    return solver;
}

static void integrate(double from, double to, double *y) {
    decader_solver *solver = solver_for(fixture.problem);
    cr_assert_eq(decader_solver_integrate(solver, from, to, y, NULL), DECADER_OK, "%s",
                 decader_solver_message(solver));
    decader_solver_destroy(solver);
}

static void stir(const char *type, double residence_time, double temperature,
                 const double *inflow) {
    cr_assert_eq(decader_reactor_set_residence_time(fixture.reactor, residence_time), DECADER_OK);
    set_conditions(type, temperature, 1e5, inflow);
}

Test(open, the_inflow_washes_out_the_heat_and_another_element) {
    stir("stirred", 2, 400, argon);
    fixture.y[TEMPERATURE] = 900;
    integrate(0, 3, fixture.y);
    expect_close(fixture.y[TEMPERATURE], 400 + 500 * exp(-1.5), 1e-8);

    set_conditions("stirred-isothermal", 300, 1e5, (double[SPECIES]){[O2] = 1});
    double y[UNKNOWNS];
    memcpy(y, fixture.y, sizeof y);
    set_conditions("stirred-isothermal", 300, 1e5, argon);
    integrate(0, 3, y);
    expect_close(y[O2], exp(-1.5), 1e-8);
    cr_expect_eq(y[TEMPERATURE], 300);
}

static void follow(const char *quantity, double first, double middle, double last) {
    cr_assert_eq(decader_reactor_set_history(fixture.reactor, quantity, 3, (double[]){1, 2, 2.001},
                                             (double[]){first, middle, last}),
                 DECADER_OK);
    set_conditions("constant-pressure", 300, 1e5, argon);
}

Test(open, a_history_of_the_volume_or_the_pressure_is_isentropic) {
    follow("volume", 80, 10, 20);
    integrate(0, 1000, fixture.y);
    expect_close(fixture.y[TEMPERATURE], 300 * pow(4, gamma_of_argon - 1), 1e-8);
    expect_close(decader_reactor_pressure_at(fixture.reactor, 1000, fixture.y),
                 1e5 * pow(4, gamma_of_argon), 1e-8);
    cr_expect(isnan(decader_reactor_pressure(fixture.reactor, fixture.y)));

    follow("pressure", 1e5, 9e5, 2e5);
    integrate(0, 1.5, fixture.y);
    expect_close(fixture.y[TEMPERATURE], 300 * pow(5, 1 - 1 / gamma_of_argon), 1e-8);
    expect_close(decader_reactor_pressure_at(fixture.reactor, 1.5, fixture.y), 5e5, 1e-15);
}

enum { CELLS = 5 };

static void check_batches(isa set) {
    (void)set;
    double states[CELLS][SPECIES], temperatures[CELLS], pressures[CELLS];
    const decader_cells cells = {.size = sizeof cells,
                                 .count = CELLS,
                                 .state = {states[0], SPECIES, 1},
                                 .temperature = {temperatures, 1, 0},
                                 .pressure = {pressures, 1, 0}};
    for (int stirred = 0; stirred < 2; stirred++) {
        renew_reactor();
        stirred ? stir("stirred", 1e-4, 500, argon) : follow("volume", 80, 10, 20);
        for (int cell = 0; cell < CELLS; cell++) {
            memcpy(states[cell], stirred ? air_and_hydrogen : argon, sizeof argon);
            temperatures[cell] = 1400 + 50 * cell;
            pressures[cell] = 1e5;
        }
        decader_solver *solver = solver_for(fixture.problem);
        cr_assert_eq(decader_solver_batch(solver, 0, stirred ? 2e-4 : 1.5, &cells), DECADER_OK,
                     "%s", decader_solver_message(solver));
        if (stirred) {
            stir("stirred", 1e-4, 1600, air_and_hydrogen);
            integrate(0, 2e-4, fixture.y);
            expect_close(temperatures[4], fixture.y[TEMPERATURE], 1e-8);
            expect_close(states[4][H2O], fixture.y[H2O], 1e-7);
        } else {
            cr_assert_eq(decader_solver_batch(solver, 1.5, 3, &cells), DECADER_OK);
            expect_close(pressures[4], 1e5 * pow(4, gamma_of_argon), 1e-8);
        }
        decader_solver_destroy(solver);
    }
}

Test(open, each_cell_is_its_own_inflow_and_takes_up_a_history_where_it_starts) {
    with_each_kernel(check_batches);
}

Test(open, a_budget_adds_up_to_the_slope_and_the_rates_to_the_production) {
    stir("stirred", 1e-7, 1500, air_and_hydrogen);
    memcpy(fixture.y, mixture, sizeof mixture);
    double slopes[UNKNOWNS], production[SPECIES], rates[REACTIONS], terms[REACTIONS + 2];
    fixture.problem->rhs(fixture.problem->user, 0, fixture.y, slopes);
    cr_assert_eq(decader_reactor_production(fixture.reactor, 0, fixture.y, production), DECADER_OK);
    cr_assert_eq(decader_reactor_reaction_rates(fixture.reactor, 0, fixture.y, rates), DECADER_OK);
    for (int species = 0; species < AR; species++) {
        double sum = 0, made = 0;
        cr_assert_eq(decader_reactor_budget(fixture.reactor, 0, fixture.y, species, terms),
                     DECADER_OK);
        for (int i = 0; i < REACTIONS; i++) {
            sum += terms[i];
            made += decader_mechanism_stoichiometry(fixture.mechanism, i, species) * rates[i];
        }
        expect_close(made, production[species], 1e-10);
        expect_close(sum + terms[REACTIONS] + terms[REACTIONS + 1], slopes[species], 1e-10);
        expect_close(terms[REACTIONS + 1], -mixture[species] / 1e-7, 1e-14);
    }
    cr_expect_str_eq(decader_reactor_source_name(fixture.reactor, 1), "outflow");
    set_conditions("constant-volume", 1500, 1e5, mixture);
    cr_assert_eq(decader_reactor_budget(fixture.reactor, 0, fixture.y, H2, terms), DECADER_OK);
    cr_expect(terms[REACTIONS] == 0 && terms[REACTIONS + 1] == 0);
}

static double water_with(int reaction, double multiplier) {
    double y[UNKNOWNS];
    memcpy(y, fixture.y, sizeof y);
    decader_reactor_set_multiplier(fixture.reactor, reaction, multiplier);
    integrate(0, 2e-7, y);
    decader_reactor_set_multiplier(fixture.reactor, reaction, 1);
    return y[H2O];
}

Test(open, sensitivities_match_differences) {
    for (int stirred = 0; stirred < 2; stirred++) {
        renew_reactor();
        if (stirred) {
            stir("stirred", 1e-7, 1500, mixture);
        } else {
            decader_reactor_set_history(fixture.reactor, "volume", 3, (double[]){0, 1e-7, 3e-7},
                                        (double[]){3, 1, 2});
            set_conditions("constant-volume", 1200, 1e5, mixture);
        }
        const decader_parameter_jacobian *parameters = NULL;
        double y[UNKNOWNS], found[REACTIONS];
        memcpy(y, fixture.y, sizeof y);
        cr_assert_eq(decader_reactor_exact_problem(fixture.reactor, &fixture.problem, &parameters),
                     DECADER_OK);
        decader_solver *solver = solver_for(fixture.problem);
        const decader_sensitivities wanted = {
            .size = sizeof wanted, .count = 1, .unknowns = (int[]){H2O}, .state = found};
        cr_assert_eq(decader_solver_sensitivities(solver, 0, 2e-7, y, parameters, &wanted),
                     DECADER_OK);
        decader_solver_destroy(solver);
        expect_close(found[0], (water_with(0, exp(0.01)) - water_with(0, exp(-0.01))) / 0.02, 1e-3);
    }
}

static void expect_refusal(decader_status status, const char *part) {
    const char *message = decader_reactor_message(fixture.reactor);
    cr_expect(status == DECADER_BAD_INPUT && strstr(message, part) != NULL, "%s", message);
}

Test(open, settings_that_contradict_each_other_are_refused) {
    decader_reactor *reactor = fixture.reactor;
    const double rising[] = {1, 2}, falling[] = {2, 0};
    set_conditions("constant-pressure", 300, 1e5, argon);
    expect_refusal(decader_reactor_set_residence_time(reactor, 0), "above 0");
    expect_refusal(decader_reactor_set_history(reactor, "heat", 2, rising, rising), "'heat'");
    expect_refusal(decader_reactor_set_history(reactor, "volume", 2, falling, rising), "rise");
    expect_refusal(decader_reactor_set_history(reactor, "volume", 2, rising, falling), "item 1");
    decader_reactor_set_residence_time(reactor, 1);
    expect_refusal(decader_reactor_problem(reactor, &fixture.problem), "only to a stirred");
    decader_reactor_set_type(reactor, "isothermal");
    decader_reactor_set_type(reactor, "stirred");
    expect_refusal(decader_reactor_problem(reactor, &fixture.problem), "needs a residence time");
    decader_reactor_set_history(reactor, "pressure", 2, rising, rising);
    expect_refusal(decader_reactor_problem(reactor, &fixture.problem), "cannot be stirred");
    decader_reactor_set_type(reactor, "constant-pressure");
    decader_reactor_set_pressure(reactor, 7);
    expect_refusal(decader_reactor_problem(reactor, &fixture.problem), "starts at 1 Pa");
    decader_reactor_set_history(reactor, "pressure", 0, NULL, NULL);
    renew_problem();
    cr_expect_null(fixture.problem->next_breakpoint);
}

Test(open, at_constant_density_and_enthalpy_the_slopes_are_those_at_constant_pressure) {
    double wanted[UNKNOWNS], found[UNKNOWNS];
    set_conditions("constant-pressure", 1500, 3e5, mixture);
    fixture.problem->rhs(fixture.problem->user, 0, fixture.y, wanted);
    set_conditions("constant-density-enthalpy", 1500, 3e5, mixture);
    fixture.problem->rhs(fixture.problem->user, 0, fixture.y, found);
    expect_close(found[TEMPERATURE], wanted[TEMPERATURE], 1e-12);
    fixture.y[TEMPERATURE] *= 2;
    expect_close(decader_reactor_pressure(fixture.reactor, fixture.y), 6e5, 1e-14);
}
