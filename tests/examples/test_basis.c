#include "pde/basis.h"
#include "pde/law.h"

#include <criterion/criterion.h>

static double cubic(double x) {
    return 2 - x + 3 * x * x * x;
}

Test(basis, lagrange_taylor_gives_every_derivative_of_a_cubic) {
    point_set points = gauss_points(4);
    double sum[4] = {0};
    for (int j = 0; j < 4; j++) {
        double taylor[4];
        lagrange_taylor(&points, j, 1, taylor);
        for (int k = 0; k < 4; k++) {
            sum[k] += cubic(points.nodes[j]) * taylor[k];
        }
    }
    const double expected[] = {4, 8, 9, 3};
    for (int k = 0; k < 4; k++) {
        cr_expect_float_eq(sum[k], expected[k], 1e-13);
    }
}

Test(basis, bernstein_interpolation_reproduces_a_cubic_and_its_slope) {
    double values[] = {cubic(0), cubic(1.0 / 3), cubic(2.0 / 3), cubic(1)};
    double coefficients[4], basis[4];
    bernstein_interpolate(3, values, coefficients);
    bernstein_values(3, 0.2, basis);
    cr_expect_float_eq(dot(4, basis, coefficients), cubic(0.2), 1e-13);
    bernstein_slopes(3, 0.2, basis);
    cr_expect_float_eq(dot(4, basis, coefficients), -1 + 9 * 0.04, 1e-13);
}

Test(law, riemann_solver_knows_shocks_and_fans) {
    const law *burgers = law_find("burgers");
    cr_expect_eq(law_riemann(burgers, 2, -1), 2);
    cr_expect_eq(law_riemann(burgers, 1, -2), -2);
    cr_expect_eq(law_riemann(burgers, 1, 2), 1);
    cr_expect_eq(law_riemann(burgers, -2, -1), -1);
    cr_expect_eq(law_riemann(burgers, -1, 2), 0);
    cr_expect_eq(law_riemann(law_find("advection"), -5, 2), -5);
}
