/* Whole mechanisms against Cantera 3.2, and for CHEMKIN its converter. */
#include "formats/gas_fixture.h"

#include <string.h>

TestSuite(samples, .init = fixture_start, .fini = fixture_finish);

/* What each reaction alone makes of the second species, plus three times that of the fourth. */
static void expect_reactions(const double *wanted, int count) {
    cr_assert_eq(decader_mechanism_reaction_count(fixture.mechanism), count);
    for (int alone = 0; alone < count; alone++) {
        double rates[6];
        for (int i = 0; i < count; i++) {
            decader_reactor_set_multiplier(fixture.reactor, i, i == alone);
        }
        renew_problem();
        const double *start = decader_reactor_start_state(fixture.reactor);
        cr_assert_eq(decader_reactor_production(fixture.reactor, 0, start, rates), DECADER_OK);
        expect_close(rates[1] + 3 * rates[3], wanted[alone], 1e-10);
    }
}

Test(samples, every_yaml_rate_is_canteras_at_the_files_own_state) {
    load_source(SAMPLES "yaml.yaml");
    cr_expect_eq(diagnostic_count(), 0);
    expect_reactions((double[]){1.367475741562, -89526.37624262, -0.5131745379298, -1.874318875688,
                                -488903.5046905, -0.4765483825006, 1094.131073215, -0.1728255651427,
                                0.02970346747921, -0.08288018830761, -0.04569846900308},
                     11);
}

Test(samples, every_chemkin_rate_is_canteras) {
    cr_assert_eq(read_source(SAMPLES "chemkin.inp"), DECADER_OK);
    cr_expect_eq(diagnostic_count(), 0);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    decader_reactor_set_temperature(fixture.reactor, 1100);
    decader_reactor_set_pressure(fixture.reactor, 2.5e5);
    decader_reactor_set_composition(fixture.reactor, "A:1,2-B:2,C+:3,D(S):0.5,AR:4");
    expect_reactions((double[]){1.452559572148 - 0.07923752093427, -20913.05778102,
                                -0.7331064827569, 0.1642940968694, -2.080148293296, -354640.3056966,
                                792.4376280619, -0.6913022605706, 5.91993555328e-07},
                     9);
}

/* By kf and kr of OpenFOAM v2412. */
Test(samples, every_openfoam_rate_is_openfoams) {
    cr_assert_eq(read_source(SAMPLES "openfoam.txt"), DECADER_OK);
    cr_expect_eq(diagnostic_count(), 0);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    decader_reactor_set_temperature(fixture.reactor, 900);
    decader_reactor_set_pressure(fixture.reactor, 2.5e5);
    decader_reactor_set_composition(fixture.reactor, "H:1,H2:2,O:3,OH:0.5,H2(V):1.5,AR:4");
    expect_reactions((double[]){9081.850426077, 0.01824586132429, 0.4469867561856, 330.8893440103,
                                26.66296956603, 38.50327602387, 1063.29622157, 6027.943013113,
                                10022.86043514, 1111.218118812, -29.82378385538},
                     11);
}

Test(samples, hydrogen_ignites_as_in_cantera) {
    load_source("hydrogen");
    cr_expect_eq(decader_mechanism_setting(fixture.mechanism, "TEND"), 1e-3);
    double y[11];
    cr_assert_eq(fixture.problem->unknowns, 11);
    memcpy(y, decader_reactor_start_state(fixture.reactor), sizeof y);
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, 1e-10, 1e-20), DECADER_OK);
    cr_expect_eq(decader_solver_integrate(solver, 0, 2.3e-4, y, NULL), DECADER_OK);
    expect_close(decader_reactor_temperature(fixture.reactor, y), 1942.804473, 1e-7);
    cr_expect_eq(decader_solver_integrate(solver, 2.3e-4, 1e-3, y, NULL), DECADER_OK);
    expect_close(decader_reactor_temperature(fixture.reactor, y), 2691.543146, 1e-8);
    decader_solver_destroy(solver);
}

Test(samples, a_gas_tells_its_masses_and_equations) {
    cr_assert_eq(read_source("hydrogen"), DECADER_OK);
    const decader_mechanism *gas = fixture.mechanism;
    expect_close(decader_mechanism_molar_mass(gas, decader_mechanism_species_index(gas, "h2o")),
                 18.015, 1e-15);
    cr_expect(isnan(decader_mechanism_molar_mass(gas, 9)));
    cr_expect_str_eq(decader_mechanism_reaction_equation(gas, 0), "H + O2 <=> O + OH");
    cr_expect_str_eq(decader_mechanism_reaction_label(gas, 1), "2");
    cr_expect_str_eq(decader_mechanism_reaction_place(gas, 0), "hydrogen:16");
    cr_expect_null(decader_mechanism_fixed_name(gas, 0));
}

Test(samples, kpp_is_no_gas_and_tells_its_fixed_species) {
    cr_assert_eq(read_source(SAMPLES "kpp.kpp"), DECADER_OK);
    cr_expect_not(decader_mechanism_is_gas(fixture.mechanism));
    cr_expect(isnan(decader_mechanism_molar_mass(fixture.mechanism, 0)));
    cr_expect_str_eq(decader_mechanism_fixed_name(fixture.mechanism, 0), "M");
    cr_expect_null(decader_mechanism_fixed_name(fixture.mechanism, 1));
}
