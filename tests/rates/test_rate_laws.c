#include "reactors/fixture.h"

TestSuite(rate_laws, .init = fixture_start, .fini = fixture_finish);

static const double T = 270;
static const double M = 2.5e19;

static void expect_rate(const char *rate, double wanted) {
    const char *run = "#INITVALUES CFACTOR = 2.5e13;\n#INLINE F90_INIT\nTEMP = 270\n#ENDINLINE";
    expect_close(coefficient_at(0, rate, run), wanted, 1e-14);
}

static double arrhenius(double a, double b, double c) {
    return a * exp(-b / T) * pow(T / 300, c);
}

static double falloff(double k0, double ki, double f, double n) {
    return k0 / (1 + k0 / ki) * pow(f, 1 / (1 + pow(log10(k0 / ki) / n, 2)));
}

Test(rate_laws, the_arrhenius_forms_match_their_formulas) {
    expect_rate("ARR_abc(2e-12, 400, 1.5)", arrhenius(2e-12, 400, 1.5));
    expect_rate("ARR(2e-12, 400, 2)", arrhenius(2e-12, 400, 2));
    expect_rate("ARR_ab(2e-12,- 400)", arrhenius(2e-12, -400, 0));
    expect_rate("arr_AC(2e-12, -2.8)", arrhenius(2e-12, 0, -2.8));
    expect_rate("ARR2(2e-12, 400)", arrhenius(2e-12, -400, 0));
    expect_rate("k_arr(3.0, 900.0, 280.0)", 3 * exp(900 * (1 / 280.0 - 0.0033540)));
}

Test(rate_laws, the_pressure_dependent_forms_take_the_air_from_cfactor) {
    const double k2 = arrhenius(4e-16, -1440, 0), k3 = arrhenius(2e-33, -725, 0) * M;
    expect_rate("EP2(7e-15, -785, 4e-16, -1440, 2e-33, -725)",
                arrhenius(7e-15, -785, 0) + k3 / (1 + k3 / k2));
    expect_rate("EP3(3e-34, -2800, 2.59e-54, -3180)",
                arrhenius(3e-34, -2800, 0) + arrhenius(2.59e-54, -3180, 0) * M);
    expect_rate("FALL(9e-32, 10, -2, 2e-11, 20, 0.2, 0.8)",
                falloff(arrhenius(9e-32, 10, -2) * M, arrhenius(2e-11, 20, 0.2), 0.8, 1));
    expect_rate("FALL(0, 10, -2, 2e-11, 20, 0.2, 0.8)", 0);
}

Test(rate_laws, the_three_body_forms_match_their_formulas) {
    const double k0 = arrhenius(2e-30, 0, -3) * 1e19, ki = arrhenius(3e-11, 0, -0.5);
    expect_rate("k3rd_jpl(1e19, 2e-30, 3, 3e-11, 0.5, 0.6)", falloff(k0, ki, 0.6, 1));
    expect_rate("k3rd_iupac(1e19, 2e-30, 3, 3e-11, 0.5, 0.4)",
                falloff(k0, ki, 0.4, 0.75 - 1.27 * log10(0.4)));
    expect_rate("k_3rd(150, 1e19, 2e-30, 3, 3e-11, 1, 0.6)", falloff(16e-11, 6e-11, 0.6, 1));
}

Test(rate_laws, chemical_activation_gives_a_pair) {
    const double ki = 3e-11 * pow(298 / T, 0.5);
    const double kf = falloff(2e-30 * pow(298 / T, 3) * 1e19, ki, 0.6, 1);
    const char *run = "#INLINE F90_RCONST\nTEMP = 270\n"
                      "k = k3rd_jpl_activation(1e19, 2e-30, 3, 3e-11, 0.5, 2e-13, 65)\n#ENDINLINE";
    expect_close(coefficient_at(0, "k(ASSOC)", run), kf, 1e-14);
    expect_close(coefficient_at(0, "k(DISSOC)", run), arrhenius(2e-13, 65, 0) * (1 - kf / ki),
                 1e-14);
    expect_rate("k3rd_jpl_activation(1e19, 2e-30, 3, 3e-11, 0.5, 2e-13, 65)(ASSOC)", kf);
}

Test(rate_laws, the_sun_rises_at_half_past_four_on_every_day) {
    for (int day = -1; day < 2; day++) {
        const double midnight = 86400.0 * day;
        cr_expect_eq(coefficient_at(midnight + 4.5 * 3600, "SUN", ""), 0);
        cr_expect_eq(coefficient_at(midnight + 12 * 3600, "SUN", ""), 1);
        cr_expect_eq(coefficient_at(midnight + 20 * 3600, "SUN", ""), 0);
        expect_close(coefficient_at(midnight + 8.25 * 3600, "SUN", ""), (1 + sqrt(0.5)) / 2, 1e-15);
    }
}
