#include "reactors/fixture.h"

#include <decader/sensitivity.h>

TestSuite(conditions, .init = fixture_start, .fini = fixture_finish);

static const double state[] = {2, 3};

static const char mechanism[] = TWO_SPECIES "#DEFFIX Air = IGNORE;\n#INITVALUES Air = 10;\n"
                                            "#EQUATIONS A + Air = 2 B : TIME;  B = A : C(ind_A);";

static void load_from(decader_source source) {
    source.size = sizeof source;
    source.file = "m.kpp";
    cr_assert_eq(decader_mechanism_create_from(&fixture.mechanism, &source), DECADER_OK);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
}

Test(conditions, rate_constants_leave_out_the_fixed_species_in_both_directions) {
    load_text(mechanism);
    double k[2];
    cr_assert_eq(decader_reactor_rate_constants(fixture.reactor, 5, state, k), DECADER_OK);
    cr_expect(k[0] == 5 && k[1] == 2);
    cr_assert_eq(decader_reactor_set_rate_constants(fixture.reactor, (double[]){7, 1}), DECADER_OK);
    cr_expect_eq(derivative(5, state, 0), -7 * 10 * 2 + 3);
    cr_assert_eq(decader_reactor_rate_constants(fixture.reactor, 5, state, k), DECADER_OK);
    cr_expect(k[0] == 7 && k[1] == 1);
    cr_assert_eq(decader_reactor_set_rate_constants(fixture.reactor, NULL), DECADER_OK);
    cr_expect_eq(derivative(5, state, 0), -5 * 10 * 2 + 2 * 3);
    expect_reactor_refusal(decader_reactor_set_rate_constants(fixture.reactor, (double[]){1, NAN}),
                           "reaction 2 must be finite");
}

Test(conditions, a_fixed_species_that_follows_a_series_still_multiplies_a_host_constant) {
    write_text("m.kpp", TWO_SPECIES "#DEFFIX Air = IGNORE;\n#EQUATIONS A + Air = B : unknown(1);");
    write_text("air.csv", "time,Air\n0,1\n10,3\n");
    load_from((decader_source){.inputs = (const char *[]){"air.csv", NULL}, .host_rates = true});
    expect_reactor_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem),
                           "host must hand in");
    cr_assert_eq(decader_reactor_set_rate_constants(fixture.reactor, (double[]){7}), DECADER_OK);
    renew_problem();
    cr_expect_eq(derivative(5, state, 1), 7 * 2 * 2);
    cr_expect_eq(fixture.problem->next_breakpoint(fixture.problem->user, 5), 10);
}

Test(conditions, the_signs_of_host_constants_decide_what_is_nonnegative) {
    load_text(TWO_SPECIES "#EQUATIONS hv = A : SUN - 0.5;  hv = B : 1;");
    cr_expect(!fixture.problem->nonnegative[0] && fixture.problem->nonnegative[1]);
    decader_reactor_set_rate_constants(fixture.reactor, (double[]){0, -1});
    renew_problem();
    cr_expect(fixture.problem->nonnegative[0] && !fixture.problem->nonnegative[1]);
}

Test(conditions, a_multiplier_scales_one_reaction_and_shares_add_up) {
    load_text(mechanism);
    cr_assert_eq(decader_reactor_set_multiplier(fixture.reactor, 1, 4), DECADER_OK);
    double rates[2], shares[2];
    cr_assert_eq(decader_reactor_production(fixture.reactor, 1, state, rates), DECADER_OK);
    cr_expect(rates[0] == -20 + 24 && rates[1] == 40 - 24);
    cr_assert_eq(decader_reactor_shares(fixture.reactor, 1, state, (double[]){1, 100}, shares),
                 DECADER_OK);
    cr_expect(shares[0] == 199 * 20 && shares[1] == -99 * 24);
    expect_reactor_refusal(decader_reactor_set_multiplier(fixture.reactor, 2, 1), "no reaction 2");
    expect_reactor_refusal(decader_reactor_set_multiplier(fixture.reactor, 0, -1), "not negative");
}

Test(conditions, the_whole_state_can_be_set_at_once) {
    load_text(mechanism);
    cr_assert_eq(decader_reactor_set_start_state(fixture.reactor, state), DECADER_OK);
    expect_reactor_refusal(
        decader_reactor_set_start_state(fixture.reactor, (double[]){1, INFINITY}), "B");
    const double *start = decader_reactor_start_state(fixture.reactor);
    cr_expect(start[0] == 2 && start[1] == 3);
}

Test(conditions, parameters_are_fixed_species_and_defined_numbers) {
    write_text("m.kpp", TWO_SPECIES "#DEFFIX Air = IGNORE;\n#EQUATIONS A + Air = B : humidity;");
    load_from((decader_source){.definitions = (const char *[]){"humidity=0.5", NULL}});
    decader_reactor *reactor = fixture.reactor;
    cr_expect_eq(decader_reactor_select_parameters(reactor, 2, (const char *[]){"humidity", "Air"}),
                 DECADER_OK);
    expect_reactor_refusal(decader_reactor_select_parameters(reactor, 1, (const char *[]){"B"}),
                           "neither");
    expect_reactor_refusal(
        decader_reactor_select_parameters(reactor, 1, (const char *[]){"humidty"}),
        "did you mean 'humidity'");
    expect_reactor_refusal(
        decader_reactor_select_parameters(reactor, 2, (const char *[]){"Air", "AIR"}), "twice");
}

Test(conditions, a_call_for_gases_is_refused_by_name) {
    load_text(mechanism);
    expect_reactor_refusal(decader_reactor_set_pressure(fixture.reactor, 1e5),
                           "a pressure does not apply to a KPP mechanism");
    expect_reactor_refusal(decader_reactor_set_type(fixture.reactor, "isothermal"),
                           "a reactor type");
    expect_reactor_refusal(decader_reactor_set_composition(fixture.reactor, "A:1"),
                           "a composition");
    expect_reactor_refusal(decader_reactor_set_evaluation(fixture.reactor, "fast"), "not 'fast'");
    cr_expect(isnan(decader_reactor_pressure(fixture.reactor, state)));
    cr_expect(isnan(decader_reactor_temperature(fixture.reactor, state)));
}

Test(conditions, rates_that_lack_a_temperature_are_not_given_out) {
    write_text("m.kpp", TWO_SPECIES "#EQUATIONS A = B : max(TEMP, 1.0);");
    load_from((decader_source){0});
    double out[2];
    expect_reactor_refusal(decader_reactor_production(fixture.reactor, 0, state, out),
                           "temperature");
    expect_reactor_refusal(decader_reactor_rate_constants(fixture.reactor, 0, state, out),
                           "temperature");
    expect_reactor_refusal(decader_reactor_shares(fixture.reactor, 0, state, state, out),
                           "temperature");
}

Test(conditions, the_sensitive_problem_has_the_derivatives_of_a_wide_sum) {
    enum { COUNT = 20 };
    load_wide_sum(COUNT);
    const decader_problem *exact = NULL;
    const decader_parameter_jacobian *parameters = NULL;
    cr_assert_eq(decader_reactor_exact_problem(fixture.reactor, &exact, &parameters), DECADER_OK);
    decader_reactor_set_multiplier(fixture.reactor, 0, 3);
    const double *y = decader_reactor_start_state(fixture.reactor);
    double entries[2 * COUNT];
    cr_assert_eq(exact->pattern_starts[1], COUNT);
    exact->jacobian(exact->user, 0, y, entries);
    cr_expect(entries[0] == -3 * (2 * COUNT + 2) && entries[COUNT - 1] == -3 * 2);
    cr_assert(parameters->count == 1 && parameters->starts[1] == 1 && parameters->rows[0] == 0);
    parameters->values(parameters->user, 0, y, entries);
    cr_expect_eq(entries[0], -3 * 2 * 2 * COUNT);
}
