#include "pde/measure.h"

#include <criterion/criterion.h>
#include <math.h>

static double order_between(pde_setup setup, int cells) {
    setup.cells = cells;
    pde_outcome coarse = measure(&setup);
    setup.cells = 2 * cells;
    pde_outcome fine = measure(&setup);
    cr_assert_eq(coarse.status, DECADER_OK, "%s", coarse.message);
    cr_assert_eq(fine.status, DECADER_OK, "%s", fine.message);
    return measured_order(&coarse, &fine);
}

static void expect_design_orders(pde_setup setup, int top_order) {
    const struct {
        const char *name;
        int cells;
        double end;
    } cases[] = {{"advection", 12, 0.2}, {"burgers", 48, 0.03}, {"burgers-wave", 24, 0.03}};
    for (int i = 0; i < 3; i++) {
        setup.law = law_find(cases[i].name);
        setup.end = cases[i].end;
        for (setup.order = 2; setup.order <= top_order; setup.order++) {
            double order = order_between(setup, cases[i].cells);
            cr_expect(order > setup.order - 0.25 && order < setup.order + 0.5,
                      "%s, design order %d: %.2f", cases[i].name, setup.order, order);
        }
    }
}

Test(order, spectral_differences_with_ader_reach_orders_2_to_5) {
    expect_design_orders((pde_setup){&spectral_difference, .solver = "ader"}, 5);
}

Test(order, spectral_differences_with_the_conservative_update_reach_orders_2_to_5) {
    expect_design_orders((pde_setup){&spectral_difference, .solver = "ader", .nodes = "legendre",
                                     .update = "conservative"},
                         5);
}

Test(order, spectral_differences_with_dec_reach_orders_2_to_5) {
    expect_design_orders((pde_setup){&spectral_difference, .solver = "dec"}, 5);
}

Test(order, space_time_dg_reaches_orders_2_to_5) {
    expect_design_orders((pde_setup){.scheme = &space_time_dg}, 5);
}

Test(order, residual_distribution_reaches_orders_2_to_4) {
    expect_design_orders((pde_setup){.scheme = &residual_distribution}, 4);
}

Test(order, finite_volumes_reach_orders_2_to_5) {
    expect_design_orders((pde_setup){.scheme = &finite_volume}, 5);
}

Test(order, cubic_bernstein_with_four_sweeps_is_of_second_order_only) {
    pde_setup setup = {&residual_distribution,
                       law_find("advection"),
                       .order = 4,
                       .courant = 0.05,
                       .end = 0.3,
                       .sweeps = 4};
    cr_expect_float_eq(order_between(setup, 24), 2, 0.25);
}

Test(order, two_sweeps_hold_fourth_order_spectral_differences_to_second_order) {
    pde_setup setup = {&spectral_difference, law_find("advection"), .order = 4, .sweeps = 2};
    cr_expect_float_eq(order_between(setup, 16), 2, 0.25);
}

/* Lopsided and barely resolved, so that no symmetry or accuracy can hide a leak. Its mean is 0.3.
 */
static double lopsided(int species, double x) {
    (void)species;
    double angle = 2 * acos(-1) * x;
    return 0.3 + 0.4 * sin(angle + 1) + 0.25 * cos(2 * angle);
}

static void expect_conservation(pde_setup setup) {
    law equations[] = {*law_find("advection"), *law_find("burgers-wave")};
    for (int i = 0; i < 2; i++) {
        equations[i].initial = lopsided;
        setup.law = &equations[i];
        setup.cells = 7;
        setup.end = 0.15;
        for (setup.order = 2; setup.order <= setup.scheme->max_order; setup.order++) {
            pde_run run;
            cr_assert_eq(run_solve(&run, &setup), DECADER_OK, "%s", run.message);
            cr_expect_float_eq(run_mass(&run), 0.3, 5e-15, "%s, %s, order %d: %g",
                               setup.scheme->name, setup.law->name, setup.order,
                               run_mass(&run) - 0.3);
            run_destroy(&run);
        }
    }
}

Test(mass, every_scheme_conserves_it_to_rounding) {
    expect_conservation((pde_setup){&spectral_difference, .solver = "dec"});
    expect_conservation((pde_setup){&spectral_difference, .solver = "ader", .nodes = "legendre"});
    expect_conservation((pde_setup){&spectral_difference, .update = "conservative"});
    expect_conservation((pde_setup){.scheme = &space_time_dg});
    expect_conservation((pde_setup){.scheme = &residual_distribution});
    expect_conservation((pde_setup){.scheme = &finite_volume});
}
