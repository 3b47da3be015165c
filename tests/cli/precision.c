#include "compare/precision.h"
#include "program.h"

/* digits = -log10 rtol + offset, and the time grows tenfold for each 4 digits. */
static void fill_curve(point *points, double offset) {
    for (int i = 0; i < MAX_POINTS; i++) {
        const double exponent = 2 + 0.5 * i;
        points[i] =
            (point){pow(10, -exponent), exponent + offset, pow(10, (exponent + offset) / 4)};
    }
}

Test(digits, the_worst_value_above_the_floor_decides) {
    double exact[] = {1, 1e-5, 1e-11, 1e-20, -1e-25, 0};
    const double found[] = {1 + 1e-9, 1.000001e-5, 2e-11, 1e-20, -1.001e-25, 1e-40};
    const table both = {2, 3, exact};
    const table first = {1, 3, exact};
    expect_close(digits_against(&first, found, NAN), 6, 1e-6, "the default floor");
    expect_close(digits_against(&both, found, NAN), 3, 1e-6, "each row has its own floor");
    expect_close(digits_against(&both, found, 1e-3), 9, 1e-6, "a high floor");
    cr_expect_lt(fabs(digits_against(&both, found, 0)), 1e-9);
    cr_expect_eq(smallest_counted(&both, NAN), 1e-25);
    cr_expect_eq(smallest_counted(&both, 2), INFINITY);
    cr_expect_eq(digits_against(&both, exact, NAN), 16);
    cr_expect_lt(digits_against(&first, (const double[]){NAN, 1e-5, 0}, NAN), 0);
}

Test(cost, log_time_is_interpolated) {
    point points[MAX_POINTS];
    fill_curve(points, -0.8);
    expect_close(cost_at(points, MAX_POINTS, 4).seconds, 10, 1e-12, "4 digits");
    expect_close(cost_at(points, MAX_POINTS, 8).seconds, 100, 1e-12, "8 digits");
    cr_expect_not(cost_at(points, MAX_POINTS, 4).at_most);
}

Test(cost, one_lucky_slow_or_failed_run_changes_nothing) {
    for (int odd = 0; odd < MAX_POINTS; odd++) {
        const point changes[] = {{0, 3, 1}, {0, -3, 1}, {0, 0, 5}, {0, NAN, NAN}};
        for (int i = 0; i < 4; i++) {
            point points[MAX_POINTS];
            fill_curve(points, -0.8);
            points[odd].digits += changes[i].digits;
            points[odd].seconds *= changes[i].seconds;
            expect_close(cost_at(points, MAX_POINTS, 4).seconds, 10, 1e-12, "4 digits");
        }
    }
}

Test(cost, nothing_is_extrapolated) {
    point points[MAX_POINTS];
    fill_curve(points, -4.1);
    cr_expect(isnan(cost_at(points, MAX_POINTS, 8).seconds));
    cr_expect(isnan(cost_at(points, 0, 4).seconds));
    fill_curve(points, 6);
    const cost bound = cost_at(points, MAX_POINTS, 4);
    cr_expect(bound.at_most);
    expect_close(bound.seconds, 100, 1e-12, "the time of the loosest run");
}

Test(speed_up, a_bound_on_a_time_is_a_bound_on_the_ratio) {
    const ratio plain = speed_up((cost){6, false}, (cost){2, false});
    cr_expect_eq(plain.value, 3);
    cr_expect_str_empty(plain.sign);
    cr_expect_str_eq(speed_up((cost){6, false}, (cost){2, true}).sign, ">");
    cr_expect_str_eq(speed_up((cost){6, true}, (cost){2, false}).sign, "<");
    cr_expect(isnan(speed_up((cost){6, true}, (cost){2, true}).value));
}
