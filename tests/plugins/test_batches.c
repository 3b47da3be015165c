#include "plugins/conformance.h"

#include <decader/batch.h>

enum { CELLS = 37 };

/* A + A -> B, for which A(t) = A0 / (1 + 2 A0 t). `user` counts the calls in lanes. */
static int cell_rhs(void *user, int lanes, const double *t, const double *y, double *f) {
    (void)t;
    *(int *)user += lanes > 1;
    for (int c = 0; c < lanes; c++) {
        f[lanes + c] = y[c] * y[c];
        f[c] = -2 * f[lanes + c];
    }
    return 0;
}

static int cell_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    (void)user;
    (void)t;
    for (int c = 0; c < lanes; c++) {
        out[c] = -4 * y[c];
        out[lanes + c] = 2 * y[c];
    }
    return 0;
}

static int rhs(void *user, double t, const double *y, double *f) {
    return cell_rhs(user, 1, &t, y, f);
}

static int jacobian(void *user, double t, const double *y, double *out) {
    return cell_jacobian(user, 1, &t, y, out);
}

/* Integrates the cells from `first` on, and gives the number of calls in lanes. */
static int dimerise(const char *name, int first, double y[CELLS][2]) {
    static const decader_cell_callbacks callbacks = {
        .size = sizeof callbacks, .rhs = cell_rhs, .jacobian = cell_jacobian};
    int calls = 0;
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 2,
                                     .user = &calls,
                                     .rhs = rhs,
                                     .jacobian = jacobian,
                                     .layout = DECADER_CSR,
                                     .pattern_starts = (const int[]){0, 1, 2},
                                     .pattern_indices = (const int[]){0, 0},
                                     .nonnegative = (const bool[]){true, true},
                                     .invariants = (const double[]){1, 2},
                                     .invariant_count = 1,
                                     .cells = &callbacks};
    decader_solver *solver = solver_from(name, &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 1e-4, 1e-8));
    for (int cell = 0; cell < CELLS; cell++) {
        y[cell][0] = 1 + cell;
        y[cell][1] = 0;
    }
    const decader_cells cells = {
        .size = sizeof cells, .count = CELLS - first, .state = {y[first], 2, 1}};
    require_ok(solver, decader_solver_batch(solver, 0, 1, &cells));
    decader_solver_destroy(solver);
    return calls;
}

CONFORMANCE(integrates_a_batch_whose_cells_do_not_depend_on_each_other) {
    double y[CELLS][2];
    double fewer[CELLS][2];
    dimerise(name, 0, y);
    dimerise(name, 3, fewer);
    for (int cell = 3; cell < CELLS; cell++) {
        const double start = 1 + cell;
        const double exact = start / (1 + 2 * start);
        cr_expect_float_eq(y[cell][0], exact, 2e-3 * exact, "%s, cell %d", name, cell);
        cr_expect_float_eq(y[cell][0] + 2 * y[cell][1], start, 1e-13 * start, "%s", name);
        cr_expect_eq(y[cell][0], fewer[cell][0], "%s, cell %d", name, cell);
    }
}

Test(example_plugin, takes_a_batch_in_lanes) {
    double y[CELLS][2];
    cr_expect_gt(dimerise(BUILD_DIR "/examples/.libs/ros2.so", 0, y), 0);
}
