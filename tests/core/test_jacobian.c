#include "core/solver.h"
#include "support/problems.h"

#include <criterion/criterion.h>

enum { CELLS = 30 };

/* f_i = y_(i-1) - y_i^2 + 3 y_(i+1) */
static int chain(void *user, double t, const double *y, double *f) {
    (void)user;
    (void)t;
    for (int i = 0; i < CELLS; i++) {
        f[i] = (i > 0 ? y[i - 1] : 0) - y[i] * y[i] + (i + 1 < CELLS ? 3 * y[i + 1] : 0);
    }
    return 0;
}

Test(jacobian, differences_on_a_tridiagonal_pattern_take_three_colours) {
    int starts[CELLS + 1] = {0};
    int columns[3 * CELLS];
    double y[CELLS];
    for (int i = 0; i < CELLS; i++) {
        starts[i + 1] = starts[i];
        for (int j = i > 0 ? i - 1 : 0; j <= i + 1 && j < CELLS; j++) {
            columns[starts[i + 1]++] = j;
        }
        y[i] = 1 + 0.1 * i;
    }
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = CELLS,
                                     .rhs = chain,
                                     .layout = DECADER_CSR,
                                     .pattern_starts = starts,
                                     .pattern_indices = columns};
    decader_solver *solver = solver_from("imader", &problem);
    require_ok(solver, decader_solver_prepare(solver));
    double values[3 * CELLS];
    require_ok(solver, decader_context_jacobian(&solver->context, 0, y, 1, values));
    cr_expect_eq(decader_solver_stats(solver)->rhs_calls, 1 + 3);
    for (int i = 0; i < CELLS; i++) {
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
            const int j = columns[entry];
            cr_expect_float_eq(values[entry], j < i ? 1 : j > i ? 3 : -2 * y[i], 1e-6);
        }
    }
    decader_solver_destroy(solver);
}
