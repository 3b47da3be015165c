#include "simd/lanes_math.h"

#include <criterion/criterion.h>

static double apply(bool logarithm, double x) {
    double out[LANES];
    lanes_store(out, logarithm ? lanes_log(lanes_fill(x)) : lanes_exp(lanes_fill(x)));
    return out[LANES - 1];
}

Test(math, exp_and_log_match_the_c_library) {
    int misses = 0;
    for (int i = -20000; i <= 20000; i++) {
        const double x = (i + 0.3) * (i % 2 == 0 ? 0.035 : 1e-4);
        const double errors =
            fabs(apply(false, x) / exp(x) - 1) + fabs(apply(true, exp(x)) / log(exp(x)) - 1);
        misses += !(errors < 2e-15);
    }
    cr_expect_eq(misses, 0);
}

Test(math, the_edges_are_those_of_the_c_library) {
    const double edges[] = {0, -1, 1, INFINITY, -INFINITY, NAN, 1e-320, -745, -746, 709.7, 710};
    for (size_t i = 0; i < 2 * sizeof edges / sizeof *edges; i++) {
        const double x = edges[i / 2];
        const double found = apply(i % 2, x);
        const double wanted = i % 2 ? log(x) : exp(x);
        cr_expect(found == wanted || fabs(found / wanted - 1) < 1e-15 ||
                      (isnan(found) && isnan(wanted)),
                  "%g at %g", found, x);
    }
}
