#include "support/problems.h"

#include <complex.h>
#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>

static const char *const families[] = {"radau", "lobatto", "legendre", "equispaced"};
static const double complex points[] = {-0.5, -2 + 1.5 * I, 0.3 - 2.2 * I, 0.5 + I, -3.1};
enum { POINTS = sizeof points / sizeof *points };

static decader_solver *scheme(const char *method, const char *nodes, int stages, int sweeps) {
    char settings[128];
    snprintf(settings, sizeof settings, "%s nodes=%s stages=%d sweeps=%d", method, nodes, stages,
             sweeps);
    return solver_from(settings, NULL);
}

static double complex stability(decader_solver *solver, double complex z) {
    double pair[2] = {creal(z), cimag(z)};
    require_ok(solver, decader_solver_stability(solver, 1, pair, pair));
    return pair[0] + I * pair[1];
}

/* The numerator of the (k, j) Pade approximant of exp. With j = 0 it is the Taylor polynomial. */
static double complex pade_numerator(int k, int j, double complex z) {
    double complex term = 1;
    double complex sum = 1;
    for (int i = 0; i < k; i++) {
        term *= z * (k - i) / ((k + j - i) * (i + 1.0));
        sum += term;
    }
    return sum;
}

static void expect_pade(decader_solver *solver, int k, int j) {
    for (int point = 0; point < POINTS; point++) {
        const double complex z = points[point];
        const double complex expected = pade_numerator(k, j, z) / pade_numerator(j, k, -z);
        const double error = cabs(stability(solver, z) - expected);
        cr_expect_lt(error, 1e-10, "%s (%d, %d): %g", decader_solver_name(solver), k, j, error);
    }
    decader_solver_destroy(solver);
}

Test(stability, of_every_explicit_scheme_is_the_taylor_polynomial_of_its_order) {
    for (int family = 0; family < 4; family++) {
        for (int s = 2; s <= 12; s++) {
            expect_pade(scheme("dec", families[family], s, s), s, 0);
            expect_pade(scheme("ader", families[family], s, s), s, 0);
        }
    }
}

Test(stability, gains_a_degree_from_the_conservative_update) {
    expect_pade(scheme("ader update=conservative", "legendre", 4, 4), 5, 0);
}

Test(stability, of_imader_is_that_of_radau_iia_or_lobatto_iiic) {
    for (int family = 0; family < 4; family++) {
        for (int s = 2; s <= 12; s++) {
            const int k = family == 1 ? s - 2 : s - 1;
            expect_pade(scheme("imader", families[family], s, s), k, s);
            expect_pade(scheme("imader linear=coupled-klu", families[family], s, 1), k, s);
        }
    }
}

Test(stability, of_converged_blended_imdec_is_that_of_its_collocation_method) {
    for (int s = 2; s <= 12; s++) {
        expect_pade(scheme("imdec linear=blended", "radau", s, 200), s - 1, s);
        expect_pade(scheme("imdec linear=blended-klu", "lobatto", s, 200), s - 1, s - 1);
        expect_pade(scheme("imdec linear=blended", "legendre", s, 200), s, s);
    }
}

static double largest_on_imaginary_axis(decader_solver *solver) {
    double largest = 0;
    for (int k = -100; k <= 300; k++) {
        largest = fmax(largest, cabs(stability(solver, I * pow(10, k / 50.0))));
    }
    return largest;
}

Test(stability, imader_is_l_stable) {
    for (int family = 0; family < 4; family++) {
        for (int s = 2; s <= 12; s += s < 8 ? 1 : 4) {
            decader_solver *solver = scheme("imader", families[family], s, s);
            cr_expect_lt(largest_on_imaginary_axis(solver), 1 + 1e-11, "%s %d", families[family],
                         s);
            for (int k = -4; k <= 16; k++) {
                cr_expect_lt(cabs(stability(solver, pow(2, k) * (-1 + 2 * I))), 1);
            }
            cr_expect_lt(cabs(stability(solver, -1e12)), 1e-10, "%s %d", families[family], s);
            decader_solver_destroy(solver);
        }
    }
}

Test(stability, the_papers_imdec_is_not_quite_a_stable) {
    decader_solver *solver = scheme("imdec", "lobatto", 3, 3);
    const double largest = largest_on_imaginary_axis(solver);
    cr_expect(largest > 1.001 && largest < 1.04, "%g", largest);
    decader_solver_destroy(solver);
}

Test(stability, is_infinite_at_a_pole) {
    decader_solver *solver = scheme("imader", "radau", 1, 1);
    cr_expect(isinf(creal(stability(solver, 1))));
    decader_solver_destroy(solver);
}

/* At z = 1 + i the first diagonal pivot of I - J is 0, though the matrix is regular. */
Test(stability, survives_a_zero_pivot_through_klu) {
    decader_solver *solver = scheme("imader", "radau", 1, 1);
    cr_expect_lt(cabs(stability(solver, 1 + I) - I), 1e-14);
    decader_solver_destroy(solver);
}
