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

    /* The MCM, with its M and ZENITH. At night the 1e-30 keeps the quotient finite. */
    {"_iupac", "a0, b0, c0, a1, b1, c1, f",
     "_falloff(ARR_abc(a0, b0, c0) * M, ARR_abc(a1, b1, c1), f, 0.75 - 1.27 * log10(f))", NULL},
    {"_photolysis", "l, m, n",
     "l * max(cos(ZENITH), 0)**m * exp(-n / (max(cos(ZENITH), 0) + 1e-30))", NULL},

    /* The one Fortran intrinsic that is no single operation. */
    {"MODULO", "a, p", "a - p * floor(a / p)", NULL},

    {"_saturated", "k0, ki", "k0 / (1 + k0 / ki)", NULL},
    {"_falloff", "k0, ki, f, n", "_saturated(k0, ki) * f**(1 / (1 + (log10(k0 / ki) / n)**2))",
     NULL},
    {"_association", "air, a0, n, a1, m",
     "_falloff(a0 * (298 / TEMP)**n * air, a1 * (298 / TEMP)**m, 0.6, 1)", NULL},
};

const rate_law *rate_law_at(int index) {
    return (size_t)index < sizeof laws / sizeof *laws ? &laws[index] : NULL;
}
