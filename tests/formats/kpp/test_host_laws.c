/* The rate laws of host models. */
#include "formats/kpp/supply.h"

#include <math.h>

TestSuite(host_laws, .init = fixture_start, .fini = fixture_finish);

/* The values are GEOS-Chem's own, from KPP-Standalone's cell for Beijing on 2020-01-06. That file
 * gives the temperature to 0.01 K. */
Test(host_laws, those_of_geos_chem_give_its_values) {
    static const struct {
        const char *rate;
        double value;
    } cases[] = {
        {"GCARR_ac(2.10d+15, -13670.0d0)", 6.37376e-07},
        {"GCJPLPR_aba(1.80d-32, 1.0d0, 1.70d-11, 0.6d0)", 4.30482e-13},
        {"GC_HO2HO2_acac(3.00d-13, 460.0d0, 2.1d-33, 920.0d0)", 4.48900e-12},
        {"GCJPLPR_abab(3.9d-31,7.2d0,1.5d-13,4.8d0,0.6d0) + "
         "GCJPLAC_ababac(3.9d-31,7.2d0,1.5d-13,4.8d0,3.7d-14,2.4d2,0.6d0)",
         2.08794e-13},
        {"GC_RO2NO_B1_ac(2.80d-12, 300.0d0)", 8.30338e-12},
        {"GC_RO2NO_A1_ac(2.80d-12, 300.0d0)", 2.49176e-15},
        {"GCARR_abc(9.5d+13, 0.0d0, -5988.0d0)", 3.56506e+04},
        {"GC_TBRANCH_1_acac(9.50d-14, 390.0d0, 2.62d1, -1130.0d0)", 2.71917e-13},
        {"GCJPLPR_abcabc(4.14d-04, 3.0d0, -10840.0d0, 2.76d14, -0.1d0, -10840.0d0, 0.6d0)",
         2.03846e-03},
        {"GCJPLEQ_acabab(9.00d-29, 14000.0d0, 9.00d-28, 8.9d0, 7.7d-12, 0.2d0, 0.6d0)",
         7.72430e-06},
        {"GC_RO2NO_B2_aca(2.60d-12, 365.0d0, 2.0d0)", 9.49953e-12},
        {"GC_RO2NO_A2_aca(2.70d-12, 350.0d0, 4.5d0)", 1.38630e-12},
        {"GC_RO2HO2_aca(2.91d-13, 1300.0d0, 3.0d0)", 1.68511e-11},
        {"GC_GLYCOH_A_a(8.00d-12)", 5.97723e-12},
        {"GC_GLYCOH_B_a(8.00d-12)", 2.02277e-12},
        {"GC_GLYXNO3_ac(1.40d-12, -1860.0d0)", 1.02492e-15},
        {"GC_HACOH_A_ac(2.00d-12, 320.0d0)", 4.85670e-12},
        {"GC_HACOH_B_ac(2.00d-12, 320.0d0)", 1.52210e-12},
        {"GC_DMSOH_acac(8.20d-39, 5376.0d0, 1.05d-5, 3644.0d0)", 5.99699e-12},
        {"GCARR_ab(6.00d-34, 2.4d0)*NUMDEN", 1.94102e-14},
        {"GCJPLAC_ababac(3.4d-31, 1.6d0, 2.3d-11, 0.2d0, 5.3d-12, 2.0d2, 0.6d0)", 8.81747e-12},
        {"GCJPLPR_aa(4.00d-28, 2.8d-10, 0.6d0)", 2.35626e-10},
        {"GC_ISO1(1.7d-11, 3.90d2, 9.33d-2, 5.05d15, -1.22d4, 1.79d14, -8.830d3)", 6.97737e-11},
        {"GC_ISO2(1.0d-11, 3.90d2, 2.26d-1, 2.22d9, -7.160d3, 1.75d14, -9.054d3)", 5.45212e-12},
        {"ARRPLUS_abde(1.04d11, 9.746d3, 1.1644d0, -7.0485d-4)", 4.59921e-05},
        {"TUNPLUS_abcde(2.22d9, -7.160d3, 1.0d8, -0.0306d0, 1.1346d-4)", 9.79892e-04},
        {"ARRPLUS_ade(2.0d-12, -0.1644d0, 7.0485d-4)", 6.01387e-14},
        {"GC_NIT(2.7d-12, 350.0d0, 7.941d0, 11.0d0, 1.0d0, 0.0d0)", 7.86109e-13},
        {"GC_ALK(2.7d-12, 3.50d2, 1.421d0, 6.0d0, -0.1644d0, -7.05d-4)", 2.42483e-13},
        {"GC_EPO_a(2.97d-12, 390.0d0, 2.715d-19)", 1.49171e-12},
        {"GC_PAN_acac(2.591d-28, -6.87d0, 1.125d-11, -1.105d0, 0.3d0)", 9.89839e-12},
        {"GC_PAN_abab(1.10d-5, -10100.0d0, 1.90d+17, -14100.0d0, 0.3d0)*0.67d0", 6.85429e-06},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_close(coefficient_at(0, cases[i].rate,
                                    "#INLINE F90_INIT\nTEMP = 275.9; NUMDEN = 2.646e19; H2O = "
                                    "3.956e-3 * NUMDEN\n#ENDINLINE"),
                     cases[i].value, 5e-4);
    }
}

Test(host_laws, those_of_wrf_chem_are_told_from_kpps_by_their_arguments) {
    const char *warm = "#INLINE F90_INIT\nTEMP = 300\n#ENDINLINE";
    const double k0 = 2e-30 * pow(1.2, 3) * 1e19;
    const double x = k0 / (3e-11 * 1.2);
    const double troe = k0 / (1 + x) * pow(0.6, 1 / (1 + pow(log10(x), 2)));
    const struct {
        const char *rate;
        double value;
    } cases[] = {
        {"ARR2(2., 600.)", 2 * exp(2)},
        {"ARR2(2., 600., 200.)", 2 * exp(-3)},
        {"ARR(2., 600., 2., 150.)", 2 * exp(-4) / 4},
        {"THERMAL_T2(2., 600., 200.)", 8e4 * exp(-3)},
        {"EP2(1., 200., 2., 0., 3., 0., 200., 2.)", exp(-1) + 1.5},
        {"EP3(1., 200., 2., 400., 200., 5.)", exp(-1) + 10 * exp(-2)},
        {"TROE(2e-30, 3., 3e-11, 1., 250., 1e19)", troe},
        {"TROEE(5., 500., 2e-30, 3., 3e-11, 1., 250., 1e19)", 5 * exp(-2) * troe},
        {"FALL(2e-30, 0., -3., 3e-11, 0., -1., 0.6, 250., 1e19)", troe},
        {"F2(2e-30, 0., -3., 3e-11, 0., -1., 0.6, 2., 250., 1e19)",
         k0 / (1 + x) * pow(0.6, 1 / (1 + pow(log10(x) / 2, 2)))},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_close(coefficient_at(0, cases[i].rate, warm), cases[i].value, 1e-13);
    }
}
