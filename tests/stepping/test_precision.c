#include "support/problems.h"

#include <criterion/criterion.h>
#include <decader/batch.h>
#include <math.h>
#include <string.h>

/* A <-> B <-> C -> D, with the constants k1 both ways, k2 both ways, and 1. A cell carries its k1
 * and k2 as unknowns that never change. */
enum { A, B, C, D, K1, K2, UNKNOWNS, CELLS = 21 };

static int cell_rhs(void *user, int lanes, const double *t, const double *y, double *f) {
    (void)user;
    (void)t;
    for (const double *end = y + lanes; y != end; y++, f++) {
        const double first = y[K1 * lanes] * (y[A * lanes] - y[B * lanes]);
        const double second = y[K2 * lanes] * (y[B * lanes] - y[C * lanes]);
        const double own[UNKNOWNS] = {-first, first - second, second - y[C * lanes], y[C * lanes]};
        for (int i = 0; i < UNKNOWNS; i++) {
            f[i * lanes] = own[i];
        }
    }
    return 0;
}

static int cell_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    (void)user;
    (void)t;
    for (const double *end = y + lanes; y != end; y++, out++) {
        const double k1 = y[K1 * lanes];
        const double k2 = y[K2 * lanes];
        const double own[] = {-k1, k1, k1, -k1 - k2, k2, k2, -k2 - 1, 1};
        for (int entry = 0; entry < 8; entry++) {
            out[entry * lanes] = own[entry];
        }
    }
    return 0;
}

static int rhs(void *user, double t, const double *y, double *f) {
    return cell_rhs(user, 1, &t, y, f);
}

static int jacobian(void *user, double t, const double *y, double *out) {
    return cell_jacobian(user, 1, &t, y, out);
}

static const decader_cell_callbacks callbacks = {
    .size = sizeof callbacks, .rhs = cell_rhs, .jacobian = cell_jacobian};
static const decader_problem chain = {
    .size = sizeof chain,
    .unknowns = UNKNOWNS,
    .rhs = rhs,
    .jacobian = jacobian,
    .layout = DECADER_CSR,
    .pattern_starts = (const int[]){0, 2, 5, 7, 8, 8, 8},
    .pattern_indices = (const int[]){A, B, A, B, C, B, C, C},
    .invariants =
        (const double[3 * UNKNOWNS]){1, 1, 1, 1, [UNKNOWNS + K1] = 1, [2 * UNKNOWNS + K2] = 1},
    .invariant_count = 3,
    .cells = &callbacks};

static const char *const solvers[] = {"imader precision=mixed", "imdec precision=mixed",
                                      "imader precision=mixed stages=5"};
enum { SOLVERS = sizeof solvers / sizeof *solvers };

/* Starts on the slowest mode, so that A, B and C all decay as exp(-rate t), and gives the rate. */
static double start_cell(double k1, double k2, double amount, double *y) {
    long double rate = 1.0L / 3;
    long double b = 1;
    long double c = 1;
    for (int round = 0; round < 60; round++) {
        b = 1 - rate / k1;
        c = b - rate * (1 + b) / k2;
        rate = c / (1 + b + c);
    }
    const double start[UNKNOWNS] = {amount, (double)(amount * b), (double)(amount * c), 0, k1, k2};
    memcpy(y, start, sizeof start);
    return (double)rate;
}

static void expect_decay(const double *y, double k1, double k2, double amount, double rtol) {
    double start[UNKNOWNS];
    const double exact = amount * exp(-3 * start_cell(k1, k2, amount, start));
    const double total = start[A] + start[B] + start[C];
    cr_expect_float_eq(y[A] / exact, 1, 10 * rtol, "k1 %g, k2 %g: %g", k1, k2, y[A] / exact - 1);
    cr_expect_float_eq((y[A] + y[B] + y[C] + y[D]) / total, 1, 1e-14);
}

static decader_stats run_alone(const char *name, double k1, double k2, double amount, double atol,
                               double first_step) {
    const double rtol = 1e-6;
    double y[UNKNOWNS];
    start_cell(k1, k2, amount, y);
    decader_solver *solver = solver_from(name, &chain);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, atol));
    require_ok(solver, decader_solver_integrate(solver, 0, 3, y, &first_step));
    expect_decay(y, k1, k2, amount, rtol);
    const decader_stats stats = *decader_solver_stats(solver);
    decader_solver_destroy(solver);
    return stats;
}

Test(precision, single_suffices_for_a_moderate_cycle_in_any_units) {
    for (int index = 0; index < SOLVERS; index++) {
        for (int power = -90; power <= 90; power += 45) {
            const double unit = pow(10, power);
            const decader_stats stats = run_alone(solvers[index], 1e4, 1e2, unit, 1e-12 * unit, 0);
            cr_expect_eq(stats.double_fallbacks, 0, "%s, unit %g", solvers[index], unit);
            cr_expect_not_null(strstr(stats.details, "mixed"));
        }
    }
}

/* With k2 near the root of k1, no one pivot loses more than half of the digits that are lost. */
Test(precision, a_cycle_too_fast_for_single_goes_on_in_double_at_no_cost_in_steps) {
    for (int step = 0; step < 40; step++) {
        const double k1 = pow(10, 9 + step / 10.0);
        const double k2 = step % 2 == 0 ? sqrt(k1) : 0.7 * k1;
        const double first_step = step % 4 < 2 ? 0 : 0.3;
        const decader_stats mixed = run_alone(solvers[0], k1, k2, 1, 1e-12, first_step);
        const decader_stats full =
            run_alone("imader precision=double", k1, k2, 1, 1e-12, first_step);
        cr_expect_eq(mixed.double_fallbacks, 1, "k1 %g", k1);
        cr_expect_eq(full.double_fallbacks, 0);
        cr_expect_leq(mixed.steps + mixed.rejected, full.steps + full.rejected + 2, "k1 %g", k1);
    }
}

Test(precision, values_beyond_the_range_of_a_float_go_on_in_double) {
    cr_expect_eq(run_alone(solvers[0], 1e4, 1e2, 1, 1e-70, 0).double_fallbacks, 1);
    cr_expect_eq(run_alone(solvers[0], 1e4, 1e2, 1, 1e-290, 0.01).double_fallbacks, 1);
}

/* Every third cell needs double precision. */
static double k1_of(int cell) {
    return (cell % 3 == 1 ? 1e11 : 1e3) * (1 + cell);
}

static long long run_batch(const char *name, double rtol, int first, double y[CELLS][UNKNOWNS]) {
    for (int cell = 0; cell < CELLS; cell++) {
        start_cell(k1_of(cell), 1e3, 1, y[cell]);
    }
    decader_solver *solver = solver_from(name, &chain);
    require_ok(solver, decader_solver_set_tolerances(solver, rtol, 1e-6 * rtol));
    const decader_cells cells = {
        .size = sizeof cells, .count = CELLS - first, .state = {y[first], UNKNOWNS, 1}};
    require_ok(solver, decader_solver_batch(solver, 0, 3, &cells));
    const long long fallbacks = decader_solver_stats(solver)->double_fallbacks;
    decader_solver_destroy(solver);
    return fallbacks;
}

Test(precision, each_cell_of_a_batch_falls_back_alone) {
    for (int index = 0; index < SOLVERS; index++) {
        for (int power = 2; power <= 8; power += 3) {
            const double rtol = pow(10, -power);
            double y[CELLS][UNKNOWNS];
            double fewer[CELLS][UNKNOWNS];
            cr_expect_eq(run_batch(solvers[index], rtol, 0, y), CELLS / 3, "%s", solvers[index]);
            run_batch(solvers[index], rtol, 2, fewer);
            for (int cell = 2; cell < CELLS; cell++) {
                expect_decay(y[cell], k1_of(cell), 1e3, 1, rtol);
                cr_expect_eq(y[cell][A], fewer[cell][A], "%s, cell %d", solvers[index], cell);
            }
        }
    }
}

Test(precision, mixed_is_refused_where_no_sweep_would_correct_it) {
    decader_solver *solvers_refused[] = {
        fixed_solver_from("imader precision=mixed", &chain),
        solver_from("imader precision=mixed linear=coupled-klu", &chain)};
    for (int index = 0; index < 2; index++) {
        cr_expect_eq(decader_solver_prepare(solvers_refused[index]), DECADER_UNSUPPORTED);
        cr_expect_not_null(
            strstr(decader_solver_message(solvers_refused[index]), "precision=mixed"));
        decader_solver_destroy(solvers_refused[index]);
    }
}
