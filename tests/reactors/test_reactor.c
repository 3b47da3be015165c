#include "reactors/fixture.h"

#include <stdlib.h>

TestSuite(reactor, .init = fixture_start, .fini = fixture_finish);

static const double ones[] = {1, 1};

static decader_status try_problem(const char *text) {
    cr_assert_eq(read_text(text), DECADER_OK);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    return decader_reactor_problem(fixture.reactor, &fixture.problem);
}

Test(reactor, frozen_time_takes_effect_without_a_new_problem) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : 2 * SUN + TIME;");
    const decader_problem *problem = fixture.problem;
    _Alignas(64) double t[4] = {0}, y[8] = {1, 1, 1, 1}, out[8];
    static const double frozen[] = {NAN, 43200, 100, NAN}, wanted[] = {0, 43202, 100, 0};
    for (int i = 0; i < 4; i++) {
        decader_reactor_freeze_time(fixture.reactor, frozen[i]);
        cr_expect_eq(derivative(0, ones, 1), wanted[i]);
        problem->rhs_lanes(problem->user, 4, t, y, out);
        cr_expect_eq(out[7], wanted[i]);
        cr_expect_eq(problem->next_breakpoint(problem->user, 0),
                     isnan(frozen[i]) ? 16200 : INFINITY);
    }
}

Test(reactor, breakpoints_are_sunrise_noon_and_sunset) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : SUN;");
    static const double events[] = {-43200, -16200, 16200, 43200, 70200, 102600};
    for (int i = 0; i < 5; i++) {
        cr_expect_eq(fixture.problem->next_breakpoint(fixture.problem->user, events[i]),
                     events[i + 1]);
    }
    load_text(TWO_SPECIES "#EQUATIONS B = A : TIME;");
    cr_expect_null(fixture.problem->next_breakpoint);
}

Test(reactor, a_cycle_written_with_time_has_twelve_breakpoints) {
    static const char *const rates[] = {"max(0., cos(abs(TIME / 1200. - 3) * 6.283185307179586))",
                                        "mod(TIME / 60., 20.)",
                                        "sin(TIME / 1e5) + mod(TIME, 1200.) + SUN"};
    for (size_t i = 0; i < sizeof rates / sizeof *rates; i++) {
        coefficient_at(0, rates[i], "");
        expect_close(fixture.problem->next_breakpoint(fixture.problem->user, 250), 300, 1e-12);
    }
    coefficient_at(0, "floor(0.5 * TIME / 600.) * C(ind_B)", "");
    expect_close(fixture.problem->next_breakpoint(fixture.problem->user, 250), 1200, 1e-12);
    coefficient_at(0, "cos(C(ind_B)) * exp(-TIME)", "");
    cr_expect_null(fixture.problem->next_breakpoint);
}

static void expect_nonnegative(const char *text, bool a, bool b) {
    load_text(text);
    cr_expect(fixture.problem->nonnegative[0] == a && fixture.problem->nonnegative[1] == b, "%s",
              text);
}

Test(reactor, only_species_that_provably_keep_their_sign_are_nonnegative) {
    expect_nonnegative(TWO_SPECIES "#EQUATIONS A = B : (1 - SUN) * C(ind_B) * (1 + sin(TIME));",
                       true, true);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS hv = A : cos(TIME)**0.3;  hv = B : cos(TIME)**3;",
                       true, false);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS A = PROD - B : 1;", true, false);
    /* A cell of a batch may give this reaction another constant. */
    expect_nonnegative(TWO_SPECIES "#EQUATIONS A = PROD - B : 0;", true, false);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS hv = B : SUN - 0.5;", true, false);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS B = A : 1;  hv = B : -1;", false, false);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS hv = A : C(ind_B);  hv = B : sin(TIME);", false,
                       false);
    expect_nonnegative(TWO_SPECIES "#EQUATIONS A + B = PROD : 1;\n#INITVALUES A = -1;", false,
                       true);
}

Test(reactor, a_missing_temperature_is_named_and_can_be_given) {
    expect_reactor_refusal(try_problem(TWO_SPECIES "#EQUATIONS <hot> A = B : max(TEMP, 1.0);"),
                           "m.kpp:2: the rate of reaction hot needs a temperature");
    expect_reactor_refusal(decader_reactor_set_temperature(fixture.reactor, -3), "above 0 K");
    cr_assert_eq(decader_reactor_set_temperature(fixture.reactor, 250), DECADER_OK);
    renew_problem();
    cr_expect_eq(derivative(0, ones, 1), 250);
}

Test(reactor, a_rate_that_is_not_finite_is_named) {
    expect_reactor_refusal(try_problem(TWO_SPECIES "#EQUATIONS A = B : 1;\nB = A : log(-1.0);"),
                           "m.kpp:3: the rate of reaction 2 is not finite");
    expect_reactor_refusal(try_problem(TWO_SPECIES "#EQUATIONS A = B : 1 / C(ind_B);"),
                           "at the start values");
}

Test(reactor, what_the_host_sets_reaches_everything_that_follows_from_it) {
    load_text(
        TWO_SPECIES
        "#DEFFIX Air = IGNORE;\n#INITVALUES CFACTOR = 10; Air = 2;\n"
        "#INLINE F90_INIT\nTEMP = 300\nk = TEMP / 100\nC(ind_B) = C(ind_Air) + TEMP\n#ENDINLINE\n"
        "#EQUATIONS A + 2 Air = B : k;");
    cr_expect_eq(derivative(0, ones, 1), 3 * 400);
    cr_assert_eq(decader_reactor_set_species(fixture.reactor, "AIR", 5), DECADER_OK);
    cr_assert_eq(decader_reactor_set_species(fixture.reactor, "a", 7), DECADER_OK);
    cr_assert_eq(decader_reactor_set_temperature(fixture.reactor, 200), DECADER_OK);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[0], 7);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[1], 205);
    renew_problem();
    cr_expect_eq(derivative(0, ones, 1), 2 * 25);
    expect_reactor_refusal(decader_reactor_set_species(fixture.reactor, "Ari", 1),
                           "did you mean 'Air'");
    expect_reactor_refusal(decader_reactor_set_species(fixture.reactor, "A", NAN), "finite");
}

Test(reactor, a_share_is_the_net_change_so_a_catalyst_has_none) {
    load_text(TWO_SPECIES "#EQUATIONS A + A = 3 A : 1;  A + B = A : 1e9;  A = PROD : 5;");
    double shares[3];
    cr_assert_eq(
        decader_reactor_shares(fixture.reactor, 0, (double[]){9, 1}, (double[]){1, 0}, shares),
        DECADER_OK);
    cr_expect(shares[0] == 81 && shares[1] == 0 && shares[2] == -45);
}

Test(reactor, a_broken_mechanism_or_an_unknown_kernel_is_refused) {
    cr_assert_eq(read_text(TWO_SPECIES "#EQUATIONS A = Q : 1;"), DECADER_BAD_INPUT);
    expect_reactor_refusal(decader_reactor_create(&fixture.reactor, fixture.mechanism), "errors");
    expect_reactor_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem), "errors");
    setenv("DECADER_KERNEL", "abacus", 1);
    cr_assert_eq(read_source("robertson"), DECADER_OK);
    expect_reactor_refusal(decader_reactor_create(&fixture.reactor, fixture.mechanism),
                           "DECADER_KERNEL");
}
