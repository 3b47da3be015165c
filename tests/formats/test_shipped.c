/* The end states are those of the Test Set for IVP Solvers (Mazzia and Magherini). */
#include "reactors/fixture.h"

#include <string.h>

TestSuite(shipped, .init = fixture_start, .fini = fixture_finish);

static const double *integrate(double from, double to, double atol) {
    static double y[32];
    memcpy(y, decader_reactor_start_state(fixture.reactor), fixture.problem->unknowns * sizeof *y);
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, 1e-10, atol), DECADER_OK);
    const decader_status status = decader_solver_integrate(solver, from, to, y, NULL);
    cr_expect_eq(status, DECADER_OK, "%s", decader_solver_message(solver));
    decader_solver_destroy(solver);
    return y;
}

static const double *end_state(const char *name, int count) {
    load_source(name);
    cr_assert_eq(fixture.problem->unknowns, count);
    cr_expect_eq(diagnostic_count(), 0);
    const double atol = decader_mechanism_setting(fixture.mechanism, "ATOL");
    return integrate(decader_mechanism_setting(fixture.mechanism, "TSTART"),
                     decader_mechanism_setting(fixture.mechanism, "TEND"),
                     isnan(atol) ? 1e-16 : atol);
}

static void expect_end_state(const char *name, const double *wanted, int count) {
    const double *y = end_state(name, count);
    for (int i = 0; i < count; i++) {
        expect_close(y[i], wanted[i], 1e-7);
    }
}

Test(shipped, robertson_ends_at_the_published_state) {
    const double wanted[] = {0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050};
    expect_end_state("robertson", wanted, 3);
}

Test(shipped, hires_ends_at_the_published_state) {
    const double wanted[] = {0.7371312573325668e-3, 0.1442485726316185e-3, 0.5888729740967575e-4,
                             0.1175651343283149e-2, 0.2386356198831331e-2, 0.6238968252742796e-2,
                             0.2849998395185769e-2, 0.2850001604814231e-2};
    expect_end_state("hires", wanted, 8);
}

Test(shipped, pollu_ends_at_the_published_state) {
    const double wanted[] = {0.5646255480022769e-01, 0.1342484130422339e+00, 0.4139734331099427e-08,
                             0.5523140207484359e-02, 0.2018977262302196e-06, 0.1464541863493966e-06,
                             0.7784249118997964e-01, 0.3245075353396018e+00, 0.7494013383880406e-02,
                             0.1622293157301561e-07, 0.1135863833257075e-07, 0.2230505975721359e-02,
                             0.2087162882798630e-03, 0.1396921016840158e-04, 0.8964884856898295e-02,
                             0.4352846369330103e-17, 0.6899219696263405e-02, 0.1007803037365946e-03,
                             0.1772146513969984e-05, 0.5682943292316392e-04};
    expect_end_state("pollu", wanted, 20);
}

Test(shipped, orego_ends_at_the_published_state) {
    const double wanted[] = {0.1000814870318523e1, 0.1228178521549917e4, 0.1320554942846706e3};
    expect_end_state("orego", wanted, 3);
}

Test(shipped, chemakzo_ends_at_the_published_state) {
    const double wanted[] = {0.1150794920661702, 0.1203831471567715e-2, 0.1611562887407974,
                             0.3656156421249283e-3, 0.1708010885264404e-1};
    expect_end_state("chemakzo", wanted, 5);
}

/* The published pair is 8.868e-23 and 8.855e-23; SciPy's Radau gives this with y2 = y3 + y4. */
Test(shipped, e5_keeps_its_invariant_to_the_end) {
    const double *y = end_state("e5", 4);
    expect_close(y[1], 8.861234e-23, 1e-6);
    expect_close(y[2], 8.861234e-23, 1e-6);
}

Test(shipped, biomass_ends_at_its_closed_form) {
    const double wanted[] = {18.75 * (exp(-5) - 2 * exp(-3) + exp(-1)), 25 * (exp(-3) - exp(-5)),
                             10 * exp(-5)};
    expect_end_state("biomass", wanted, 3);
}

Test(shipped, lotka_volterra_keeps_its_first_integral) {
    const double *y = end_state("lotka_volterra", 2);
    expect_close(0.5 * y[0] - 0.2 * log(y[0]) + 0.2 * y[1] - log(y[1]), 0.9 - log(2), 1e-7);
    cr_expect_gt(fabs(y[1] - 2), 1);
}

Test(shipped, the_list_names_all_nine) {
    cr_expect_str_eq(decader_mechanism_shipped(0), "robertson");
    cr_expect_str_eq(decader_mechanism_shipped(7), "lotka_volterra");
    cr_expect_str_eq(decader_mechanism_shipped(8), "hydrogen");
    cr_expect_null(decader_mechanism_shipped(9));
    cr_expect_null(decader_mechanism_shipped(-1));
}

Test(shipped, a_run_that_starts_at_night_sees_all_ten_days) {
    load_text(TWO_SPECIES "#EQUATIONS A + hv = B : 1.0e-5 * SUN;\n#INITVALUES A = 1;");
    expect_close(integrate(72000, 936000, 1e-16)[0], 0.0244835540468745, 1e-8);
}
