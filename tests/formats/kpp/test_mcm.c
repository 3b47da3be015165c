#include "formats/kpp/supply.h"

TestSuite(mcm, .init = fixture_start, .fini = fixture_finish);

static const char module[] = "#INLINE F90_RCONST\nCALL define_constants_mcm\n#ENDINLINE";

static void load_mcm(const char *rate, const char *definitions) {
    load_supplied(one_reaction(rate, module), (decader_source){.definitions = LIST(definitions)});
}

static double no2_photolysis(double cosine) {
    return 1.165e-2 * pow(cosine, 0.244) * exp(-0.267 / cosine);
}

Test(mcm, a_falloff_coefficient_follows_the_air_and_the_temperature) {
    load_mcm("KMT08", "TEMP = 250, M = 1e19");
    const double low = 3.2e-30 * 1e19 * pow(250 / 300.0, -4.5);
    const double width = log10(low / 3e-11) / (0.75 - 1.27 * log10(0.41));
    expect_close(rate_at(0), low * 3e-11 / (low + 3e-11) * pow(0.41, 1 / (1 + width * width)),
                 1e-13);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(mcm, the_conditions_that_were_assumed_are_named) {
    load_mcm("O2 + N2 + H2O", "TEMP = 298");
    expect_close(rate_at(0), 2.5e19, 1e-15);
    expect_diagnostic(0, "m.kpp: warning", "assume M = 2.5e19, H2O = 0.01 * M;");
}

Test(mcm, a_frequency_has_a_name_and_a_number) {
    load_mcm("J(J_NO2) + J(4) + J_NO2", "zenith = 1");
    expect_close(rate_at(0), 3 * no2_photolysis(cos(1)), 1e-14);
    load_mcm("J(J_HCHO_H) + 10 * J(11) + 100 * J(J_NOA)", "J_HCHO_H = 1; J(56) = 2");
    cr_expect_eq(rate_at(0), 211);
}

Test(mcm, the_sun_follows_the_latitude_and_breaks_the_run_when_it_rises_and_sets) {
    const double degree = acos(-1) / 180;
    load_mcm("J(J_NO2)", "LATITUDE = 52, DECLINATION = 20");
    expect_close(rate_at(43200), no2_photolysis(cos(32 * degree)), 1e-13);
    cr_expect_eq(rate_at(0), 0);
    const double half_day = acos(-tan(52 * degree) * tan(20 * degree)) / degree * 240;
    expect_close(breakpoint_after(43200 - half_day - 100), 43200 - half_day, 1e-12);
    expect_close(breakpoint_after(43200 + half_day - 100), 43200 + half_day, 1e-12);
}

Test(mcm, the_default_day_has_no_sliver_of_a_step_at_sunrise) {
    load_mcm("J(4)", "TEMP = 298");
    double t = 0;
    for (int i = 1; i <= 120; i++) {
        t = breakpoint_after(t);
        expect_close(t, 7200.0 * i, 1e-12);
    }
}

Test(mcm, an_older_export_runs_as_it_is) {
    load_supplied("#INLINE F90_GLOBAL\n REAL(dp)::M, N2, O2, RO2, H2O\n #ENDINLINE {above}\n"
                  "#INCLUDE atoms\n#DEFVAR\n = IGNORE ;\nA = IGNORE ;\nB = IGNORE ;\n"
                  "#INLINE F90_RCONST\n USE constants\n RO2 = &\n C(ind_A) + C(ind_B)\n KDEC = 5\n"
                  "CALL mcm_constants(time, temp, M, N2, O2, RO2, H2O)\n #ENDINLINE\n"
                  "#EQUATIONS\n{1.} A = B : KDEC*RO2*O2*(TEMP/300)**-2 ;\n{2.} A + B = : J(4) ;",
                  (decader_source){.definitions = LIST("TEMP=150", "M=100", "ZENITH=2")});
    expect_close(rate_at(0), 5 * 4 * 21 * 4, 1e-14);
    cr_expect_eq(diagnostic_count(), 0);
}

Test(mcm, another_mechanism_gets_none_of_its_names) {
    cr_expect_eq(read_text(one_reaction("M * J(4)", "")), DECADER_BAD_INPUT);
    cr_expect_eq(diagnostic_count(), 2);
}

Test(mcm, a_zenith_in_degrees_is_noticed) {
    load_mcm("J(4)", "ZENITH = 30");
    expect_diagnostic(0, "definition 'ZENITH = 30': warning", "radians");
}
