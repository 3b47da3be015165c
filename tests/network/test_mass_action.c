#include "reactors/fixture.h"

#include "simd/isa.h"

#include <stdio.h>
#include <stdlib.h>

TestSuite(kernels, .init = fixture_start, .fini = fixture_finish);

enum { SPECIES = 5 };

#define PLAIN                                                                                      \
    "#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE; D = IGNORE; E = IGNORE;\n"                        \
    "#DEFFIX M = IGNORE;\n#INITVALUES M = 3;\n#EQUATIONS\n"                                        \
    "A + B + C = 2 D : 0.7;  M + M = A : 0.5;  B + B = 0.3 C - D : 2;  A + M = B + M : 1.5;\n"

static const char plain[] = PLAIN;
static const char full[] =
    PLAIN "C + hv = A : 4 * SUN * SUN / 8;  2.5 D + 0.3 A = 0.3 A : 0.2;\n"
          "4 B = C : 0.1 * TIME / 43200;  D = E : C(ind_A) / (1 + C(ind_E));\n";

static void by_hand(bool is_full, double t, const double *y, double *out) {
    const double a = y[0], b = y[1], c = y[2], d = y[3], e = y[4];
    const double s = (t / 3600 - 12) / 7.5;
    const double sun = fabs(s) < 1 ? (1 + cos(acos(-1) * s * s)) / 2 : 0;
    const double r[] = {0.7 * a * b * c,
                        4.5,
                        2 * b * b,
                        4.5 * a,
                        is_full * 0.5 * sun * sun * c,
                        is_full * 0.2 * pow(d, 2.5) * pow(a, 0.3),
                        is_full * 0.1 * t / 43200 * pow(b, 4),
                        is_full * d * a / (1 + e)};
    out[0] = -r[0] + r[1] - r[3] + r[4];
    out[1] = -r[0] - 2 * r[2] + r[3] - 4 * r[6];
    out[2] = -r[0] + 0.3 * r[2] - r[4] + r[6];
    out[3] = 2 * r[0] - r[2] - 2.5 * r[5] - r[7];
    out[4] = r[7];
}

static double amount(int species, int lane) {
    return 0.4 + 0.37 * species + 0.11 * lane;
}

static void check_width(bool is_full, int lanes, double first_time) {
    _Alignas(64) double t[16], y[16 * SPECIES], out[16 * SPECIES];
    for (int lane = 0; lane < lanes; lane++) {
        t[lane] = lane == lanes - 1 ? first_time : 5000.0 * lane;
        for (int i = 0; i < SPECIES; i++) {
            y[i * lanes + lane] = amount(i, lane);
        }
    }
    const decader_problem *problem = fixture.problem;
    cr_assert_eq(lanes == 1 ? problem->rhs(problem->user, *t, y, out)
                            : problem->rhs_lanes(problem->user, lanes, t, y, out),
                 0);
    for (int lane = 0; lane < lanes; lane++) {
        double state[SPECIES], wanted[SPECIES];
        for (int i = 0; i < SPECIES; i++) {
            state[i] = amount(i, lane);
        }
        by_hand(is_full, t[lane], state, wanted);
        for (int i = 0; i < SPECIES; i++) {
            expect_close(out[i * lanes + lane], wanted[i], 1e-12);
        }
    }
}

static void dense_jacobian(double t, const double *y, double dense[SPECIES][SPECIES]) {
    const decader_problem *problem = fixture.problem;
    double sparse[SPECIES * SPECIES] = {0};
    cr_assert_eq(problem->layout, DECADER_CSR);
    cr_assert_eq(problem->jacobian(problem->user, t, y, sparse), 0);
    for (int i = 0; i < problem->unknowns; i++) {
        for (int k = problem->pattern_starts[i]; k < problem->pattern_starts[i + 1]; k++) {
            dense[i][problem->pattern_indices[k]] += sparse[k];
        }
    }
}

static void check_jacobian(void) {
    double y[SPECIES] = {0.4, 0.7, 1.1, 1.5, 1.9};
    double dense[SPECIES][SPECIES] = {{0}};
    const double t = 30000, h = 1e-6;
    dense_jacobian(t, y, dense);
    for (int i = 0; i < fixture.problem->unknowns; i++) {
        for (int j = 0; j < fixture.problem->unknowns; j++) {
            y[j] += h;
            const double above = derivative(t, y, i);
            y[j] -= 2 * h;
            const double slope = (above - derivative(t, y, i)) / (2 * h);
            y[j] += h;
            cr_expect(fabs(dense[i][j] - slope) < 1e-7, "(%d, %d) is %g, not %g", i, j, dense[i][j],
                      slope);
        }
    }
}

Test(kernels, every_instruction_set_and_width_gives_the_rates_worked_out_by_hand) {
    static const int widths[] = {1, 16, 4, 8};
    for (int run = 0; run < 2 * ISA_COUNT; run++) {
        if (isa_is_supported((isa)(run / 2))) {
            setenv("DECADER_KERNEL", isa_name((isa)(run / 2)), 1);
            load_text(run % 2 ? full : plain);
            /* The second round repeats the times, and the third moves the last lane's alone. */
            for (int call = 0; call < 12; call++) {
                check_width(run % 2, widths[call % 4], call < 8 ? 30000 : 50000);
            }
            check_jacobian();
        }
    }
}

Test(kernels, the_jacobian_follows_every_function_of_a_concentration) {
    static const char *const rates[] = {"exp(x)",        "log(x)",
                                        "log10(x)",      "sqrt(x)",
                                        "abs(-x)",       "sin(x)",
                                        "cos(x)",        "tan(x)",
                                        "asin(x)",       "acos(x)",
                                        "atan(x)",       "sinh(x)",
                                        "cosh(x)",       "tanh(x)",
                                        "erf(x)",        "floor(x)",
                                        "x**z",          "x**2",
                                        "min(x, z)",     "max(x, z)",
                                        "mod(3 * z, x)", "sign(x, -z)",
                                        "atan2(x, z)",   "(x - z) / z",
                                        "x * SUN + z",   "k3rd_jpl(x, 2, 1, z, 1, 0.6)"};
    for (size_t i = 0; i < sizeof rates / sizeof *rates; i++) {
        char text[400];
        (void)snprintf(text, sizeof text,
                       TWO_SPECIES
                       "#INITVALUES ALL_SPEC = 0.5;\n"
                       "#INLINE F90_RCONST\nTEMP = 280; x = C(ind_A); z = C(ind_B)\n#ENDINLINE\n"
                       "#EQUATIONS A = B : 2 * (%s);  B = PROD : x + z;",
                       rates[i]);
        load_text(text);
        check_jacobian();
    }
}

Test(kernels, fractional_orders_stay_finite_at_and_below_zero) {
    load_text(TWO_SPECIES "#EQUATIONS 0.5 A = B : 1;  0.01 A + 1.5 B = PROD : 1;\n"
                          "B = A : sqrt(C(ind_A)) + (2 * C(ind_A))**0.25;");
    static const double amounts[] = {0, -1e-20, -1, 5e-324};
    for (int i = 0; i < 4; i++) {
        const double y[] = {amounts[i], 1};
        double dense[SPECIES][SPECIES] = {{0}};
        dense_jacobian(0, y, dense);
        cr_expect(isfinite(dense[0][0] + dense[0][1] + dense[1][0] + dense[1][1]));
        cr_expect(amounts[i] > 0 ? isfinite(derivative(0, y, 1)) : derivative(0, y, 1) == 0);
    }
}

Test(kernels, terms_are_summed_in_the_order_of_the_file) {
    load_text(TWO_SPECIES "#EQUATIONS A + A = 2 A + B : 1e20;  B = PROD : 1e20;  hv = B : 1;");
    cr_expect_eq(derivative(0, (double[]){1, 1}, 1), 1);
}

Test(kernels, a_fast_equilibrium_cancels_before_it_meets_a_slow_term) {
    load_text(TWO_SPECIES
              "#EQUATIONS A = B : 3e20;  hv = B : 1;  B = A : 1e20;  2 B = A + B : 2e20;");
    cr_expect_eq(derivative(0, (double[]){1, 1}, 1), 1);
    cr_expect_eq(derivative(0, (double[]){1, 2}, 0), 7e20);
}

Test(kernels, a_sum_over_many_species_counts_in_the_rate_but_does_not_fill_the_jacobian) {
    enum { COUNT = 20 };
    load_wide_sum(COUNT);
    double f[COUNT];
    fixture.problem->rhs(fixture.problem->user, 0, decader_reactor_start_state(fixture.reactor), f);
    cr_expect_eq(f[0], -2 * 2 * COUNT);
    cr_expect_eq(fixture.problem->pattern_starts[COUNT], COUNT);
}

Test(kernels, an_unknown_lane_count_is_refused) {
    load_text(plain);
    double room[5 * SPECIES] = {0};
    cr_expect_lt(fixture.problem->rhs_lanes(fixture.problem->user, 5, room, room, room), 0);
}
