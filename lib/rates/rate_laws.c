#include "rates/rate_laws.h"

#include <stddef.h>

static const rate_law laws[] = {
    /* KPP 3. The air density 1e6 CFACTOR takes it that start values are in ppm. */
    {"ARR_ab", "a, b", "a * exp(-b / TEMP)", NULL},
    {"ARR_ac", "a, c", "a * (TEMP / 300)**c", NULL},
    {"ARR_abc", "a, b, c", "a * exp(-b / TEMP) * (TEMP / 300)**c", NULL},
    {"EP2", "a0, c0, a2, c2, a3, c3",
     "ARR_ab(a0, c0) + _saturated(ARR_ab(a3, c3) * 1e6 * CFACTOR, ARR_ab(a2, c2))", NULL},
    {"EP3", "a1, c1, a2, c2", "ARR_ab(a1, c1) + ARR_ab(a2, c2) * 1e6 * CFACTOR", NULL},
    {"FALL", "a0, b0, c0, a1, b1, c1, f",
     "_falloff(ARR_abc(a0, b0, c0) * 1e6 * CFACTOR, ARR_abc(a1, b1, c1), f, 1)", NULL},
    {"k3rd_jpl", "air, a0, n, a1, m, f", "k_3rd(TEMP, air, a0, n, a1, m, f)", NULL},
    {"k3rd_iupac", "air, a0, n, a1, m, f",
     "_falloff(a0 * (300 / TEMP)**n * air, a1 * (300 / TEMP)**m, f, 0.75 - 1.27 * log10(f))", NULL},
    {"k3rd_jpl_activation", "air, a0, n, a1, m, a, b", "_association(air, a0, n, a1, m)",
     "ARR_ab(a, b) * (1 - _association(air, a0, n, a1, m) / (a1 * (298 / TEMP)**m))"},

    /* KPP 2 */
    {"ARR", "a, b, c", "ARR_abc(a, b, c)", NULL},
    {"ARR2", "a, b", "a * exp(b / TEMP)", NULL},
    {"k_3rd", "t, air, a0, n, a1, m, f",
     "_falloff(a0 * (300 / t)**n * air, a1 * (300 / t)**m, f, 1)", NULL},
    {"k_arr", "k298, d, t", "k298 * exp(d * (1 / t - 0.0033540))", NULL},

    /* WRF-Chem, which passes the temperature and the air density. Its ARR2 has the usual sign. */
    {"ARR", "a, b, c, t", "a * exp(-b / t) * (t / 300)**c", NULL},
    {"ARR2", "a, b, t", "a * exp(-b / t)", NULL},
    {"THERMAL_T2", "a, b, t", "t**2 * ARR2(a, b, t)", NULL},
    {"EP2", "a0, c0, a2, c2, a3, c3, t, air",
     "ARR2(a0, c0, t) + _saturated(ARR2(a3, c3, t) * air, ARR2(a2, c2, t))", NULL},
    {"EP3", "a1, c1, a2, c2, t, air", "ARR2(a1, c1, t) + ARR2(a2, c2, t) * air", NULL},
    {"FALL", "a0, b0, c0, a1, b1, c1, f, t, air", "F2(a0, b0, c0, a1, b1, c1, f, 1, t, air)", NULL},
    {"F2", "a0, b0, c0, a1, b1, c1, f, n, t, air",
     "_falloff(ARR(a0, b0, c0, t) * air, ARR(a1, b1, c1, t), f, n)", NULL},
    {"TROE", "a0, n, a1, m, t, air", "k_3rd(t, air, a0, n, a1, m, 0.6)", NULL},
    {"TROEE", "a, b, a0, n, a1, m, t, air", "ARR2(a, b, t) * TROE(a0, n, a1, m, t, air)", NULL},

    /* GEOS-Chem's gas phase, with its air density NUMDEN and its H2O. */
    {"GCARR_ab", "a, b", "a * (300 / TEMP)**b", NULL},
    {"GCARR_ac", "a, c", "a * exp(c / TEMP)", NULL},
    {"GCARR_abc", "a, b, c", "GCARR_ac(a, c) * (300 / TEMP)**b", NULL},
    {"ARRPLUS_ade", "a, d, e", "max(a * (d + e * TEMP), 0)", NULL},
    {"ARRPLUS_abde", "a, b, d, e", "ARRPLUS_ade(a, d, e) * exp(-b / TEMP)", NULL},
    {"TUNPLUS_abcde", "a, b, c, d, e", "ARRPLUS_ade(a, d, e) * exp(b / TEMP + c / TEMP**3)", NULL},
    {"GCJPLPR_aa", "a1, a2, f", "_falloff(a1 * NUMDEN, a2, f, 1)", NULL},
    {"GCJPLPR_aba", "a1, b1, a2, f", "GCJPLPR_aa(GCARR_ab(a1, b1), a2, f)", NULL},
    {"GCJPLPR_abab", "a1, b1, a2, b2, f", "GCJPLPR_aba(a1, b1, GCARR_ab(a2, b2), f)", NULL},
    {"GCJPLPR_abcabc", "a1, b1, c1, a2, b2, c2, f",
     "GCJPLPR_aa(GCARR_abc(a1, b1, c1), GCARR_abc(a2, b2, c2), f)", NULL},
    {"GCJPLEQ_acabab", "a0, c0, a1, b1, a2, b2, f",
     "GCJPLPR_abab(a1, b1, a2, b2, f) / GCARR_ac(a0, c0)", NULL},
    {"GCJPLAC_ababac", "a1, b1, a2, b2, a3, c3, f",
     "GCARR_ac(a3, c3) * (1 - GCJPLPR_abab(a1, b1, a2, b2, f) / GCARR_ab(a2, b2))", NULL},
    {"GC_PAN_abab", "a0, b0, a1, b1, f",
     "_falloff(GCARR_ac(a0, b0) * NUMDEN, GCARR_ac(a1, b1), f, 0.75 - 1.27 * log10(f))", NULL},
    {"GC_PAN_acac", "a0, c0, a1, c1, f", "k3rd_iupac(NUMDEN, a0, -c0, a1, -c1, f)", NULL},
    {"GC_HO2HO2_acac", "a0, c0, a1, c1",
     "(GCARR_ac(a0, c0) + GCARR_ac(a1, c1) * NUMDEN) * (1 + GCARR_ac(1.4e-21, 2200) * H2O)", NULL},
    {"GC_TBRANCH_1_acac", "a0, c0, a1, c1", "GCARR_ac(a0, c0) / (1 + GCARR_ac(a1, c1))", NULL},
    {"GC_RO2HO2_aca", "a, c, n", "GCARR_ac(a, c) * (1 - exp(-0.245 * n))", NULL},
    {"GC_DMSOH_acac", "a0, c0, a1, c1",
     "0.2095 * NUMDEN * GCARR_ac(a0, c0) / (1 + 0.2095 * GCARR_ac(a1, c1))", NULL},
    {"GC_GLYXNO3_ac", "a, c",
     "GCARR_ac(a, c) * (0.2095 * NUMDEN + 3.5e18) / (0.419 * NUMDEN + 3.5e18)", NULL},
    {"GC_GLYCOH_A_a", "a", "a * max(1 - 11.0729 * exp(-TEMP / 73), 0)", NULL},
    {"GC_GLYCOH_B_a", "a", "a * (1 - GC_GLYCOH_A_a(1))", NULL},
    {"GC_HACOH_A_ac", "a, c", "GCARR_ac(a, c) * max(1 - 23.7 * exp(-TEMP / 60), 0)", NULL},
    {"GC_HACOH_B_ac", "a, c", "GCARR_ac(a, c) * (1 - GC_HACOH_A_ac(1, 0))", NULL},
    {"GC_EPO_a", "a, e, m", "GCARR_ac(a, e) / (1 + m * NUMDEN)", NULL},
    /* A peroxy radical and NO give a nitrate (A, NIT) or an alkoxy radical (B, ALK). */
    {"GC_RO2NO_A1_ac", "a, c", "3e-4 * GCARR_ac(a, c)", NULL},
    {"GC_RO2NO_B1_ac", "a, c", "(1 - 3e-4) * GCARR_ac(a, c)", NULL},
    {"GC_RO2NO_A2_aca", "a, c, n", "GCARR_ac(a, c) / (1 + 1 / _carter(n))", NULL},
    {"GC_RO2NO_B2_aca", "a, c, n", "GCARR_ac(a, c) / (1 + _carter(n))", NULL},
    {"GC_NIT", "a, b, c, n, x, y", "ARRPLUS_abde(a, -b, x, -y) / (1 + c / _wennberg(n))", NULL},
    {"GC_ALK", "a, b, c, n, x, y", "ARRPLUS_abde(a, -b, x, -y) * c / (c + _wennberg(n))", NULL},
    {"_carter", "n", "_falloff(1.94e-22 * exp(0.97 * n) * NUMDEN, GCARR_ab(0.826, 8.1), 0.411, 1)",
     NULL},
    {"_wennberg", "n", "_falloff(2e-22 * exp(n) * NUMDEN, 0.43 * (298 / TEMP)**8, 0.41, 1)", NULL},
    /* Isoprene and OH: the share of the radicals that isomerises, and the rest. */
    {"GC_ISO2", "a, b, c, d, e, f, g",
     "GCARR_ac(a, b) * c / (1 + GCARR_ac(f, g) / (GCARR_ac(d, e) * exp(1e8 / TEMP**3)))", NULL},
    {"GC_ISO1", "a, b, c, d, e, f, g", "GCARR_ac(a, b) - GC_ISO2(a, b, c, d, e, f, g)", NULL},

    /* The MCM, with its M and ZENITH. At night the 1e-30 keeps the quotient finite. */
    {"_iupac", "a0, b0, c0, a1, b1, c1, f",
     "_falloff(ARR_abc(a0, b0, c0) * M, ARR_abc(a1, b1, c1), f, 0.75 - 1.27 * log10(f))", NULL},
    {"_photolysis", "l, m, n",
     "l * max(cos(ZENITH), 0)**m * exp(-n / (max(cos(ZENITH), 0) + 1e-30))", NULL},

    /* Fortran's intrinsics that are no single operation. */
    {"MODULO", "a, p", "a - p * floor(a / p)", NULL},
    {"MERGE", "a, b, condition", "condition ? a : b", NULL},
    {"DIM", "a, b", "max(a - b, 0)", NULL},
    {"EPSILON", "a", "2.220446049250313e-16", NULL},
    {"TINY", "a", "2.2250738585072014e-308", NULL},
    {"HUGE", "a", "1.7976931348623157e308", NULL},

    {"_saturated", "k0, ki", "k0 / (1 + k0 / ki)", NULL},
    {"_falloff", "k0, ki, f, n", "_saturated(k0, ki) * f**(1 / (1 + (log10(k0 / ki) / n)**2))",
     NULL},
    {"_association", "air, a0, n, a1, m",
     "_falloff(a0 * (298 / TEMP)**n * air, a1 * (298 / TEMP)**m, 0.6, 1)", NULL},
};

const rate_law *rate_law_at(int index) {
    return (size_t)index < sizeof laws / sizeof *laws ? &laws[index] : NULL;
}
