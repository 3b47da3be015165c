#include "network/model.h"
#include "rates/gas/constants.h"
#include "reactors/gas/fixture.h"

TestSuite(rates, .init = fixture_start, .fini = fixture_finish);

/* From Cantera 3.2: each reaction's production of the first species that it changes, and dT/dt at
 * constant pressure and volume. The second state is on a joint of the fits and below the PLOG
 * tables. The third is above them, and so cold that equilibrium factors are out of range. */
static const struct {
    double temperature;
    double pressure;
    double rates[REACTIONS];
    double warming[2];
} cantera[] = {
    {1500,
     300000,
     {-7.528942537880e+02, -2.035632672088e+03, 4.071265344176e+01,  -8.712038974261e+03,
      2.335078069280e+02,  -1.128221164899e+03, 1.323967349306e+01,  4.767961815979e-03,
      -1.593286707085e+02, 1.188539752326e+02,  -1.581564837905e+01, -3.343900270225e+01,
      3.342763041521e+01,  6.800252710986e+00,  1.735371818683e+02,  2.307749789718e+00,
      2.084337193290e+02,  1.647487366580e-01,  -2.440078981101e-02, -8.031923396899e-01,
      7.427709011489e-09,  -1.012962099566e-01},
     {1.049600880306e+09, 1.411875669736e+09}},
    {1000,
     4000,
     {9.586674524851e-02,  -9.242435186497e-02, 1.848487037299e-03,  -1.072403074077e+00,
      2.283113299209e-03,  -4.512884659597e-01, 1.588760932421e-04,  5.158816101605e-08,
      -2.683158772199e-03, 2.156846892608e-03,  -2.522628016925e-04, -6.994486581971e-04,
      3.979531199447e-02,  -1.735457061712e-04, 1.944885487090e-02,  3.552751459801e-04,
      2.523467853911e-02,  1.822587604995e-08,  -7.319969410451e-08, -2.396463899306e-03,
      8.580833110205e-17,  -1.135601332423e-06},
     {1.124052278600e+07, 1.559752794875e+07}},
    {90,
     6e+06,
     {1.839570044643e+07,  7.609342469847e-08,  -1.521868493970e-09, -2.467810621128e-01,
      2.256550520560e-37,  -1.253579072110e+08, 8.172638541259e+09,  2.267899406531e+09,
      -3.507692787051e+09, 1.493377029431e+09,  -1.383919948518e+07, -6.822215218502e+06,
      1.738337495974e+03,  -2.004533040049e+09, 2.830692761047e+06,  3.318163346584e-02,
      8.183597105773e-10,  -3.414694707800e-43, -8.164549693976e-78, -8.547040799424e-69,
      -5.131038979399e+17, -3.271792267838e+10},
     {3.531619459890e+20, 5.151115532025e+20}},
};

enum { STATES = sizeof cantera / sizeof *cantera };

static double first_production(void) {
    double rates[SPECIES];
    cr_assert_eq(decader_reactor_production(fixture.reactor, 0, fixture.y, rates), DECADER_OK);
    int species = 0;
    while (species < SPECIES - 1 && rates[species] == 0) {
        species++;
    }
    return rates[species];
}

Test(rates, each_law_matches_cantera) {
    for (int i = 0; i < STATES; i++) {
        set_conditions(types[i], cantera[i].temperature, cantera[i].pressure, mixture);
        for (int reaction = 0; reaction < REACTIONS; reaction++) {
            isolate(reaction);
            expect_close(first_production(), cantera[i].rates[reaction], 1e-11);
        }
    }
}

Test(rates, the_warming_matches_cantera) {
    for (int i = 0; i < STATES; i++) {
        for (int type = 0; type < TYPES; type++) {
            double f[UNKNOWNS];
            set_conditions(types[type], cantera[i].temperature, cantera[i].pressure, mixture);
            cr_assert_eq(fixture.problem->rhs(fixture.problem->user, 0, fixture.y, f), 0);
            expect_close(f[TEMPERATURE], type < 2 ? cantera[i].warming[type] : 0, 1e-11);
        }
    }
}

/* Reactions 3 and 4 undo each other, and are evaluated as one. */
Test(rates, a_share_is_the_derivative_by_the_multiplier) {
    const double weights[UNKNOWNS] = {1, -2, 3, 0.5, 0, 7, -1, 2, 5, 1e-3, 40};
    for (int type = 0; type < TYPES; type++) {
        double shares[REACTIONS];
        renew_reactor();
        set_conditions(types[type], 1500, 3e5, mixture);
        cr_assert_eq(decader_reactor_shares(fixture.reactor, 0, fixture.y, weights, shares), 0);
        for (int reaction = 0; reaction < REACTIONS; reaction++) {
            double f[UNKNOWNS];
            double sum = 0;
            isolate(reaction);
            fixture.problem->rhs(fixture.problem->user, 0, fixture.y, f);
            for (int i = 0; i < UNKNOWNS; i++) {
                sum += weights[i] * f[i];
            }
            expect_close(shares[reaction], sum, 1e-11);
        }
    }
}

/* The reaction with the largest share in a species' change, or -1. */
static int dominant_reaction(int species) {
    double weights[64] = {0};
    double shares[64];
    weights[species] = 1;
    cr_assert_eq(decader_reactor_shares(fixture.reactor, 0, fixture.y, weights, shares), 0);
    int dominant = -1;
    for (int i = 0; i < decader_mechanism_reaction_count(fixture.mechanism); i++) {
        dominant = fabs(shares[i]) > (dominant < 0 ? 0 : fabs(shares[dominant])) ? i : dominant;
    }
    return dominant;
}

Test(rates, the_fastest_reaction_has_the_largest_share) {
    set_conditions(types[0], 1500, 3e5, mixture);
    cr_expect_eq(dominant_reaction(H2O), 3);
    cr_expect_eq(dominant_reaction(O2), 0);
    cr_expect_eq(dominant_reaction(AR), -1);
}

/* The species have one mass, and Kc of the last reaction is 1 at 1000 K. The file's units
 * are mol/cm^3, which is 1000 kmol/m^3. */
Test(rates, reverse_rates_and_orders_follow_their_formulas) {
    open_file(GAS_FILE("reverse.inp"));
    set_conditions(types[0], 1000, 8314.46261815324 * 1000, (double[]){0.5, 0.3, 0.2});
    const double wanted[] = {5 * exp(-1 + 2 - 0.5) * 0.5 - 3 * exp(1) * 0.3,
                             (2 * 0.5 - 7 * 0.2) * (1 + 2 * 0.3),
                             4000 * (pow(0.3e-3, 1.5) - pow(0.2e-3, 0.5))};
    for (int reaction = 0; reaction < 3; reaction++) {
        double rates[3];
        isolate(reaction);
        cr_assert_eq(decader_reactor_production(fixture.reactor, 0, fixture.y, rates), DECADER_OK);
        expect_close(rates[reaction == 0 ? 1 : 2], wanted[reaction], 1e-13);
    }
}

/* From Cantera 3.2, in argon, whose efficiency is the default of 1 in these reactions. */
Test(rates, single_constants_match_cantera) {
    const struct {
        int reaction;
        gas_constants wanted;
    } cases[] = {{0, {6.348697268698e+08, 7.677015892098e+09}},
                 {3, {3.713617417137e+09, 0.000000000000e+00}},
                 {10, {1.533190393280e+08, 2.435897113911e-04}},
                 {13, {1.140933904749e+05, 1.953065535258e+07}},
                 {16, {9.028141595065e+09, 1.391398928766e+07}}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const gas_constants found =
            gas_rate_constants(fixture.mechanism->gas, cases[i].reaction, 1500, 3e5);
        expect_close(found.forward, cases[i].wanted.forward, 1e-11);
        expect_close(found.reverse, cases[i].wanted.reverse, 1e-11);
    }
}
