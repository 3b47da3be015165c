/* Each test is a process of its own, so the model starts afresh. */
#include "model.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <math.h>

static int icntrl[20], istatus[20];
static double rcntrl[20], rstatus[20];
static const double noon = 43200, day = 86400;

TestSuite(kpp, .init = cr_redirect_stderr);

static int run(double from, double to) {
    return INTEGRATE_CONTROLLED(from, to, icntrl, rcntrl, istatus, rstatus);
}

static int steps_for_an_hour(void) {
    C[ind_A] = 1e10, C[ind_B] = C[ind_C] = 0;
    cr_assert_eq(run(noon, noon + 3600), 1);
    return istatus[3];
}

static void expect_light(double seconds) {
    const double a = 1e10 * exp(-1e-4 * seconds);
    cr_expect_float_eq(C[ind_A], a, 1e-5 * a);
    cr_expect_float_eq(C[ind_A] + C[ind_B] + C[ind_C], 1e10, 1);
}

static void expect_message(const char *part) {
    char line[400] = "";
    fflush(stderr);
    cr_assert_not_null(fgets(line, sizeof line, cr_get_redirected_stderr()));
    cr_expect_not_null(strstr(line, part), "%s", line);
}

Test(kpp, integrates_and_keeps_the_first_step_in_stepmin) {
    TIME = 7;
    INTEGRATE(noon, noon + 3600);
    expect_light(3600);
    cr_expect_float_eq(C[ind_B], 1e-7 * C[ind_A], 1e-2);
    cr_expect_gt(STEPMIN, 0);
    cr_expect_eq(TIME, 7);
}

Test(kpp, one_call_from_night_to_night_sees_the_day) {
    cr_assert_eq(run(0, day), 1);
    expect_light(15 * 3600);
}

Test(kpp, runs_backwards) {
    icntrl[14] = -1;
    RCONST[1] = 0;
    cr_assert_eq(run(noon, noon - 3600), 1);
    expect_light(-3600);
    cr_expect_eq(rstatus[0], noon - 3600);
}

Test(kpp, icntrl_15_chooses_the_updates) {
    for (int choice = -1; choice <= 7; choice++) {
        const int bits = choice < 0 ? 0 : choice == 0 ? 5 : choice;
        sun_calls = rconst_calls = photo_calls = 0;
        icntrl[14] = choice;
        steps_for_an_hour();
        const int calls = istatus[0] + istatus[1];
        cr_expect_gt(calls, 0);
        cr_expect_eq(rconst_calls, bits & 1 ? calls : 0);
        cr_expect_eq(photo_calls, bits & 2 ? calls : 0);
        cr_expect_eq(sun_calls, bits & 4 ? calls : 0);
    }
}

Test(kpp, each_species_has_its_tolerances_unless_icntrl_2_is_set) {
    for (int i = 0; i < NVAR; i++) {
        RTOL[i] = 1e-2, ATOL[i] = 1e9;
    }
    steps_for_an_hour();
    const int loose = istatus[0];
    RTOL[ind_A] = 1e-11, ATOL[ind_A] = 1e-3;
    steps_for_an_hour();
    cr_expect_gt(istatus[0], loose);
    cr_expect_float_eq(C[ind_A], 1e10 * exp(-0.36), 1);
    icntrl[1] = 1;
    steps_for_an_hour();
    cr_expect_eq(istatus[0], loose);
}

Test(kpp, the_tolerances_outlast_a_change_of_icntrl_15) {
    RTOL[ind_A] = 1e-11, ATOL[ind_A] = 1e-3, ATOL[ind_B] = ATOL[ind_C] = 1e9;
    for (int call = 0; call < 3; call++) {
        icntrl[14] = call == 1 ? -1 : 0;
        steps_for_an_hour();
        cr_expect_float_eq(C[ind_A], 1e10 * exp(-0.36), 1);
    }
}

Test(kpp, hmax_bounds_the_step) {
    cr_expect_lt(steps_for_an_hour(), 100);
    rcntrl[1] = 10;
    cr_expect_geq(steps_for_an_hour(), 360);
    cr_expect(rstatus[1] > 0 && rstatus[1] <= 10.0001);
    cr_expect(rstatus[2] > 0 && rstatus[2] <= 10);
}

Test(kpp, rejections_before_the_first_step_count_as_steps_only) {
    RCONST[1] = 1e-14;
    icntrl[14] = -1, icntrl[3] = 1;
    rcntrl[2] = 1e5;
    cr_expect_eq(run(0, 1e5), -6);
    cr_expect(istatus[2] > 1 && istatus[3] == 1 && istatus[4] == 0);
    icntrl[3] = 0;
    rcntrl[2] = 1e-9;
    steps_for_an_hour();
    cr_expect_eq(istatus[2], istatus[3] + istatus[4]);
}

Test(kpp, an_empty_interval_changes_nothing) {
    cr_expect_eq(run(noon, noon), 1);
    cr_expect(C[ind_A] == 1e10 && rstatus[0] == noon);
}

Test(kpp, a_model_in_c_may_set_only_the_first_tolerances) {
    ATOL[1] = ATOL[2] = RTOL[1] = RTOL[2] = 0;
    INTEGRATE(noon, noon + 3600);
    expect_light(3600);
}

Test(kpp, rates_may_put_a_floor_under_a_species_but_may_not_hold_it) {
    least_b = 1e-20;
    cr_expect_eq(run(noon, noon + 3600), 1);
    least_b = 1e6;
    cr_expect_eq(run(noon, noon + 3600), -2);
    expect_message("#SETFIX; see B");
}

Test(kpp, too_many_steps_leave_the_state_at_texit) {
    icntrl[3] = 1;
    rcntrl[2] = 0x1p-20;
    cr_expect_eq(run(noon, noon + 3600), -6);
    cr_expect_eq(rstatus[0], noon + rcntrl[2]);
    cr_expect_float_eq(1e10 - C[ind_A], 1e6 * rcntrl[2], 1e-4);
    expect_message("ICNTRL(4)");
}

Test(kpp, bad_controls_get_kpps_codes) {
    RTOL[ind_B] = 2e-15;
    cr_expect_eq(run(0, 1), -5);
    expect_message("; see B");
    rcntrl[1] = -1;
    cr_expect_eq(run(0, 1), -3);
    icntrl[14] = 8;
    cr_expect_eq(run(0, 1), -2);
    icntrl[3] = -1;
    cr_expect_eq(run(0, 1), -1);
    cr_expect_eq(C[ind_A], 1e10);
}

Test(kpp, a_failure_keeps_the_state_and_the_next_call_works) {
    source = NAN;
    cr_expect_eq(run(noon, noon + 3600), -7);
    cr_expect_eq(rstatus[0], noon);
    expect_message("not finite");
    source = 0;
    cr_expect_eq(run(noon, noon + 3600), 1);
    expect_light(3600);
}

Test(kpp, icntrl_16_leaves_zeroes_or_reports_negative_values) {
    source = -1;
    cr_expect_eq(run(0, 100), 1);
    cr_expect_float_eq(C[ind_C], -100, 1e-6);
    icntrl[15] = 2;
    cr_expect_eq(run(0, 100), 1);
    expect_message("negative; see C");
    icntrl[15] = 1;
    cr_expect_eq(run(0, 100), 1);
    cr_expect_eq(C[ind_C], 0);
}

Test(kpp, icntrl_16_can_stop_the_program, .exit_code = EXIT_FAILURE) {
    source = -1;
    icntrl[15] = 3;
    run(0, 100);
}
