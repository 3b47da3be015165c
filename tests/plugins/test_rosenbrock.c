#include "support/kernels.h"
#include "support/problems.h"

#include <criterion/criterion.h>
#include <decader/batch.h>
#include <math.h>
#include <string.h>

static const char *const methods[] = {"rosenbrock method=rodas3", "rosenbrock method=rodas4"};

/* y = sin t */
static int forced(void *user, double t, const double *y, double *f) {
    (void)user;
    f[0] = cos(t) - y[0] * y[0] + sin(t) * sin(t);
    return 0;
}

static int forced_jacobian(void *user, double t, const double *y, double *out) {
    (void)user;
    (void)t;
    out[0] = -2 * y[0];
    return 0;
}

static void take_one_step(const char *method, double h, double *at_end, double *inside) {
    const decader_problem problem = {
        .size = sizeof problem, .unknowns = 1, .rhs = forced, .jacobian = forced_jacobian};
    decader_solver *solver = solver_from(method, &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 0.1, 0.1));
    double t = 1;
    double y = sin(t);
    require_ok(solver, decader_solver_start(solver, t, &y, 10, h));
    require_ok(solver, decader_solver_step(solver, 10, &t, &y));
    cr_assert_float_eq(t, 1 + h, 1e-12);
    *at_end = fabs(y - sin(t));
    require_ok(solver, decader_solver_interpolate(solver, 1 + 0.6 * h, &y));
    *inside = fabs(y - sin(1 + 0.6 * h));
    decader_solver_destroy(solver);
}

Test(rosenbrock, steps_and_dense_output_have_their_orders_where_f_follows_the_time) {
    for (int index = 0; index < 2; index++) {
        double at_end[2];
        double inside[2];
        take_one_step(methods[index], 0.04, &at_end[0], &inside[0]);
        take_one_step(methods[index], 0.02, &at_end[1], &inside[1]);
        cr_expect_gt(log2(at_end[0] / at_end[1]), 3.7 + index, "%g", log2(at_end[0] / at_end[1]));
        cr_expect_gt(log2(inside[0] / inside[1]), 2.7 + index, "%g", log2(inside[0] / inside[1]));
    }
}

Test(rosenbrock, keeps_its_tolerance_between_the_long_steps_of_a_stiff_problem) {
    double stiffness = 1e7;
    decader_problem problem = prothero_robinson;
    problem.user = &stiffness;
    for (int index = 0; index < 2; index++) {
        decader_solver *solver = solver_from(methods[index], &problem);
        require_ok(solver, decader_solver_set_tolerances(solver, 1e-5, 1e-5));
        double y = 0;
        require_ok(solver, decader_solver_start(solver, 0, &y, 5, 0));
        for (int row = 1; row <= 100; row++) {
            require_ok(solver, decader_solver_advance(solver, 0.05 * row, &y));
            cr_expect_float_eq(y, sin(0.05 * row), 1e-4, "%s, row %d", methods[index], row);
        }
        decader_solver_destroy(solver);
    }
}

/* Half the true Jacobian, as if a rate's dependence on a sum of species were left out. */
static int half_jacobian(void *user, double t, const double *y, double *out) {
    (void)user;
    (void)t;
    out[0] = -10 * y[0];
    return 0;
}

Test(rosenbrock, notices_an_inexact_jacobian_and_keeps_its_accuracy) {
    decader_problem problem = scalar_nonlinear;
    problem.jacobian = half_jacobian;
    for (int index = 0; index < 2; index++) {
        decader_solver *solver = solver_from(methods[index], &problem);
        require_ok(solver, decader_solver_set_tolerances(solver, 1e-7, 1e-12));
        double y = 1;
        require_ok(solver, decader_solver_integrate(solver, 0, 1, &y, NULL));
        cr_expect_float_eq(y, 1.0 / 11, 1e-6 / 11, "%s", methods[index]);
        cr_expect_lt(decader_solver_stats(solver)->steps, 2000, "%s", methods[index]);
        decader_solver_destroy(solver);
    }
}

/* A = B both ways at the cell's rate k, and B -> C at the rate 1. The unknowns are A, B, C and k.
 */
static int exchange_rhs(void *user, int lanes, const double *t, const double *y, double *f) {
    (void)user;
    (void)t;
    for (int c = 0; c < lanes; c++) {
        const double flow = y[3 * lanes + c] * (y[c] - y[lanes + c]);
        f[c] = -flow;
        f[lanes + c] = flow - y[lanes + c];
        f[2 * lanes + c] = y[lanes + c];
        f[3 * lanes + c] = 0;
    }
    return 0;
}

static int exchange_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    (void)user;
    (void)t;
    for (int c = 0; c < lanes; c++) {
        const double k = y[3 * lanes + c];
        const double entries[] = {-k, k, k, -k - 1, 1};
        for (int entry = 0; entry < 5; entry++) {
            out[entry * lanes + c] = entries[entry];
        }
    }
    return 0;
}

static int exchange_one_rhs(void *user, double t, const double *y, double *f) {
    return exchange_rhs(user, 1, &t, y, f);
}

static int exchange_one_jacobian(void *user, double t, const double *y, double *out) {
    return exchange_jacobian(user, 1, &t, y, out);
}

static decader_solver *exchange_solver(const char *settings, double rtol) {
    static const decader_cell_callbacks callbacks = {.size = sizeof callbacks,
                                                     .rhs = exchange_rhs,
                                                     .jacobian = exchange_jacobian,
                                                     .exact_jacobian = true};
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 4,
                                     .rhs = exchange_one_rhs,
                                     .jacobian = exchange_one_jacobian,
                                     .layout = DECADER_CSR,
                                     .pattern_starts = (const int[]){0, 2, 4, 5, 5},
                                     .pattern_indices = (const int[]){0, 1, 0, 1, 1},
                                     .passive = (const bool[]){false, false, false, true},
                                     .cells = &callbacks};
    decader_solver *solver = solver_from(settings, &problem);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, 1e-9));
    return solver;
}

enum { CELLS = 200 };

/* For a large k, A = B = exp(-t / 2) / 2. Gives the number of cells that left single precision. */
static long long exchange(const char *settings, double rtol, double least_k, double most_k) {
    double y[CELLS][4];
    for (int cell = 0; cell < CELLS; cell++) {
        const double k = least_k * pow(most_k / least_k, cell / (CELLS - 1.0));
        memcpy(y[cell], (const double[]){cell % 2 ? 0.5 : 1, cell % 2 ? 0.5 : 0, 0, k}, sizeof *y);
    }
    decader_solver *solver = exchange_solver(settings, rtol);
    const decader_cells cells = {.size = sizeof cells, .count = CELLS, .state = {y[0], 4, 1}};
    require_ok(solver, decader_solver_batch(solver, 0, 2, &cells));
    for (int cell = 0; cell < CELLS; cell++) {
        const double error = fabs(2 * y[cell][0] / exp(-1) - 1);
        cr_expect_lt(error, 3 * rtol + 2 / y[cell][3], "%s, k = %g, rtol %g: %g", settings,
                     y[cell][3], rtol, error);
    }
    const long long fallbacks = decader_solver_stats(solver)->double_fallbacks;
    decader_solver_destroy(solver);
    return fallbacks;
}

static void check_fallbacks(isa set) {
    (void)set;
    cr_expect_eq(exchange("rosenbrock precision=mixed", 1e-3, 1e3, 1e4), 0);
    cr_expect_gt(exchange("rosenbrock precision=mixed", 1e-2, 1e4, 1e13), CELLS / 3);
    cr_expect_gt(exchange("rosenbrock precision=mixed", 1e-4, 1e4, 1e13), CELLS / 3);
    cr_expect_eq(exchange("rosenbrock precision=mixed", 1e-7, 1e8, 1e9), CELLS);
    cr_expect_eq(exchange("rosenbrock precision=double", 1e-3, 1e4, 1e13), 0);
}

Test(rosenbrock, leaves_single_precision_where_a_fast_equilibrium_hides_a_slow_loss) {
    with_each_kernel(check_fallbacks);
}

static const char *choice_for(const char *settings, double rtol, double end) {
    decader_solver *solver = solver_from(settings, &robertson);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, 1e-14));
    double y[3] = {1, 0, 0};
    require_ok(solver, decader_solver_integrate(solver, 0, end, y, NULL));
    cr_expect(end < 1e11 || largest_relative_error(3, y, robertson_end) < 0.1);
    const bool is_rosenbrock = strcmp(decader_solver_stats(solver)->choice, "rosenbrock") == 0;
    const bool is_imader = strcmp(decader_solver_stats(solver)->choice, "imader") == 0;
    decader_solver_destroy(solver);
    return is_rosenbrock ? "rosenbrock" : is_imader ? "imader" : "";
}

Test(automatic, takes_rosenbrock_only_for_a_short_interval_at_a_loose_tolerance) {
    cr_expect_str_eq(choice_for("auto", 1e-2, 0.1), "rosenbrock");
    cr_expect_str_eq(choice_for("auto", 1e-7, 0.1), "imader");
    cr_expect_str_eq(choice_for("auto", 1e-3, 1e11), "imader");
}

Test(automatic, follows_an_option_that_only_one_solver_has) {
    cr_expect_str_eq(choice_for("auto stages=3", 1e-2, 0.1), "imader");
    cr_expect_str_eq(choice_for("auto method=rodas4", 1e-7, 0.1), "rosenbrock");
    decader_solver *solver = solver_from("auto stages=3 method=rodas4", &robertson);
    cr_expect_eq(decader_solver_prepare(solver), DECADER_BAD_INPUT);
    decader_solver_destroy(solver);
}
