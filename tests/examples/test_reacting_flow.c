#include "pde/measure.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

/* Robertson's ODE along the characteristics that end at x at t = 7.5: SciPy's Radau, rtol 1e-12. */
static const struct {
    double x;
    double y[3];
} scipy[] = {
    {0.1, {8.7550797919e-01, 1.6130266232e-05, 1.6872223896e-01}},
    {0.3, {6.3725419139e-01, 1.6046654049e-05, 1.1071505982e-01}},
    {0.5, {5.7837984502e-01, 9.2750503150e-06, 2.2161087993e-01}},
    {0.7, {7.2707316455e-01, 6.8916513097e-06, 4.0132784818e-01}},
    {0.9, {9.3698828089e-01, 1.0060472082e-05, 3.4236210797e-01}},
};

/* 0.1 dt = dx / 8 */
enum { CELLS = 32, ADVECTIVE_STEPS = 192 };

static pde_setup flow(const char *solver) {
    return (pde_setup){&reacting_flow, law_find("robertson"), 4, CELLS, .solver = solver};
}

static void expect_agreement(pde_setup setup, double tolerance) {
    pde_run run;
    cr_assert_eq(run_solve(&run, &setup), DECADER_OK, "%s", run.message);
    for (size_t i = 0; i < sizeof scipy / sizeof *scipy; i++) {
        double position = scipy[i].x * CELLS;
        for (int species = 0; species < 3; species++) {
            double value = reacting_flow.value(&run, species, (int)position, fmod(position, 1));
            double error = value / scipy[i].y[species] - 1;
            cr_expect_lt(fabs(error), tolerance, "y%d(%g): %g", species + 1, scipy[i].x, error);
        }
    }
    cr_expect_float_eq(run_mass(&run), 1, 1e-14, "%g", run_mass(&run) - 1);
    /* The initial layer costs a few steps; an explicit scheme would need thousands. */
    cr_expect(run.steps >= ADVECTIVE_STEPS && run.steps < ADVECTIVE_STEPS + 100, "%lld", run.steps);
    run_destroy(&run);
}

Test(imex, imader_follows_the_characteristics_at_the_advective_step_and_conserves_mass) {
    expect_agreement(flow("imader"), 2e-5);
}

Test(imex, imdec_follows_them_less_closely) {
    expect_agreement(flow("imdec"), 1e-4);
}

Test(imex, error_control_keeps_to_the_advective_step) {
    pde_setup setup = flow("imader");
    setup.rtol = 1e-6;
    expect_agreement(setup, 2e-5);
}

Test(imex, imader_reaches_orders_2_to_4) {
    pde_setup setup = flow("imader");
    for (setup.order = 2; setup.order <= 4; setup.order++) {
        setup.cells = 8;
        pde_outcome coarse = measure(&setup);
        setup.cells = 16;
        pde_outcome fine = measure(&setup);
        cr_assert_eq(fine.status, DECADER_OK, "%s", fine.message);
        double order = measured_order(&coarse, &fine);
        cr_expect_float_eq(order, setup.order, 0.3, "order %d: %.2f", setup.order, order);
    }
}

Test(imex, explicit_solvers_fail_and_name_an_implicit_one) {
    for (int i = 0; i < 2; i++) {
        pde_setup setup = flow(i ? "ader" : "dec");
        setup.cells = 8;
        pde_outcome outcome = measure(&setup);
        cr_expect(outcome.status == DECADER_DIVERGED || outcome.status == DECADER_TOO_STIFF);
        cr_expect_not_null(strstr(outcome.message, "imader"), "%s", outcome.message);
    }
}
