#include "support/kernels.h"
#include "support/problems.h"

#include <criterion/criterion.h>
#include <decader/batch.h>
#include <decader/events.h>
#include <fenv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A -> B at the cell's own rate k, and B -> C at the rate 1, which a breakpoint at t = 1 may end.
 * A negative k makes A' = -k A^2 instead, which blows up. */
typedef struct chain {
    double k[8];
    double own_k;
    double cut_off;
} chain;

enum { SPECIES = 3, COUNT = 203 };

static void chain_at(double k, double decay, const double *y, ptrdiff_t stride, double *f) {
    const double first = k < 0 ? k * y[0] * y[0] : k * y[0];
    f[0] = -first;
    f[stride] = first - decay * y[stride];
    f[2 * stride] = decay * y[stride];
}

static void chain_slopes(double k, double decay, double a, ptrdiff_t stride, double *out) {
    const double first = k < 0 ? 2 * k * a : k;
    const double entries[] = {-first, first, -decay, decay};
    for (int entry = 0; entry < 4; entry++) {
        out[entry * stride] = entries[entry];
    }
}

static int rhs(void *user, double t, const double *y, double *f) {
    const chain *self = user;
    chain_at(self->own_k, t < self->cut_off, y, 1, f);
    return 0;
}

static int jacobian(void *user, double t, const double *y, double *out) {
    const chain *self = user;
    chain_slopes(self->own_k, t < self->cut_off, y[0], 1, out);
    return 0;
}

static int cell_rhs(void *user, int lanes, const double *t, const double *y, double *f) {
    const chain *self = user;
    for (int lane = 0; lane < lanes; lane++) {
        chain_at(self->k[lane], t[lane] < self->cut_off, y + lane, lanes, f + lane);
    }
    return 0;
}

static int cell_jacobian(void *user, int lanes, const double *t, const double *y, double *out) {
    const chain *self = user;
    for (int lane = 0; lane < lanes; lane++) {
        chain_slopes(self->k[lane], t[lane] < self->cut_off, y[lane], lanes, out + lane);
    }
    return 0;
}

static const char *load(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                        double *y) {
    chain *self = user;
    const double k = *decader_array_item(&cells->parameters, cell, 0);
    *(lanes == 1 ? &self->own_k : &self->k[lane]) = k;
    for (int i = 0; i < SPECIES; i++) {
        y[i] = *decader_array_item(&cells->state, cell, i);
    }
    return isnan(k) ? "k is no number" : NULL;
}

static void *replicate(void *user, void *replica) {
    replica = replica != NULL ? replica : malloc(sizeof(chain));
    return replica != NULL ? memcpy(replica, user, sizeof(chain)) : NULL;
}

static decader_solver *chain_solver(const char *settings, chain *user) {
    static const decader_cell_callbacks callbacks = {.size = sizeof callbacks,
                                                     .load = load,
                                                     .rhs = cell_rhs,
                                                     .jacobian = cell_jacobian,
                                                     .replicate = replicate,
                                                     .release = free};
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = SPECIES,
                                     .user = user,
                                     .rhs = rhs,
                                     .jacobian = jacobian,
                                     .layout = DECADER_CSR,
                                     .pattern_starts = (const int[]){0, 1, 3, 4},
                                     .pattern_indices = (const int[]){0, 0, 1, 1},
                                     .cells = &callbacks};
    return solver_from(settings, &problem);
}

/* The species are in rows, with a gap, as a Fortran host may keep them. */
typedef struct grid {
    double y[SPECIES][COUNT + 1];
    double k[COUNT];
    double hint[COUNT];
    int status[COUNT];
} grid;

static decader_cells fill(grid *host) {
    *host = (grid){.k = {0}};
    for (int cell = 0; cell < COUNT; cell++) {
        host->y[0][cell] = 1 + cell % 7;
        host->k[cell] = 2 * pow(10, (cell * 37 % 101) / 12.0);
    }
    return (decader_cells){.size = sizeof(decader_cells),
                           .count = COUNT,
                           .state = {host->y[0], 1, COUNT + 1},
                           .parameters = {host->k, 1, 0},
                           .step_hint = {host->hint, 1, 0},
                           .status = host->status};
}

static void expect_cell(const grid *host, int cell, double t, double error) {
    const double k = host->k[cell];
    const double b = (1 + cell % 7) * k / (k - 1) * (exp(-t) - exp(-k * t));
    cr_expect(fabs(host->y[1][cell] / b - 1) < error, "cell %d: %.12g for %.12g", cell,
              host->y[1][cell], b);
    cr_expect_eq(host->status[cell], DECADER_OK);
}

static void check_closed_form(isa set) {
    (void)set;
    const char *settings[] = {"imader", "imdec", "imader stages=4", "imdec stages=2",
                              "imader linear=coupled-klu"};
    for (size_t index = 0; index < sizeof settings / sizeof *settings; index++) {
        decader_solver *solver = chain_solver(settings[index], &(chain){.cut_off = INFINITY});
        for (int digits = 3; digits <= (index < 2 ? 11 : 3); digits += 4) {
            grid host;
            const decader_cells cells = fill(&host);
            require_ok(solver, decader_solver_set_tolerances(solver, pow(10, -digits), 1e-14));
            require_ok(solver, decader_solver_batch(solver, 0, 2, &cells));
            for (int cell = 0; cell < COUNT; cell++) {
                expect_cell(&host, cell, 2, 3 * pow(10, -digits));
                cr_expect_gt(host.hint[cell], 0);
            }
        }
        decader_solver_destroy(solver);
    }
}

Test(batch, every_solver_meets_the_closed_form_in_every_cell) {
    with_each_kernel(check_closed_form);
}

Test(batch, a_cell_does_not_depend_on_its_neighbours_its_place_or_the_threads) {
    chain user = {.cut_off = INFINITY};
    grid whole;
    grid threaded;
    grid single;
    decader_solver *solver = chain_solver("imader", &user);
    decader_cells cells = fill(&whole);
    require_ok(solver, decader_solver_batch(solver, 0, 2, &cells));
    const decader_stats counts = *decader_solver_stats(solver);

    cells = fill(&single);
    cells.count = 1;
    for (int cell = COUNT - 1; cell >= 0; cell--) {
        cells.state.data = &single.y[0][cell];
        cells.parameters.data = &single.k[cell];
        cells.step_hint.data = &single.hint[cell];
        require_ok(solver, decader_solver_batch(solver, 0, 2, &cells));
    }
    cr_expect_arr_eq(single.y, whole.y, sizeof whole.y);
    cr_expect_arr_eq(single.hint, whole.hint, sizeof whole.hint);

    cells = fill(&threaded);
    decader_solver_reset_stats(solver);
    require_ok(solver, decader_solver_set_option(solver, "threads", "3"));
    require_ok(solver, decader_solver_batch(solver, 0, 2, &cells));
    cr_expect_arr_eq(threaded.y, whole.y, sizeof whole.y);
    cr_expect_eq(decader_solver_stats(solver)->sweeps, counts.sweeps);
    cr_expect_gt(counts.steps, COUNT);
    decader_solver_destroy(solver);
}

/* OpenMP keeps its threads from one batch to the next, each with the rounding that it began with.
 */
Test(batch, threads_round_as_the_caller_does) {
    grid results[3];
    decader_solver *solver = chain_solver("imader threads=3", &(chain){.cut_off = INFINITY});
    for (int run = 0; run < 3; run++) {
        const decader_cells cells = fill(&results[run]);
        require_ok(solver, decader_solver_set_option(solver, "threads", run < 2 ? "3" : "1"));
        fesetround(run == 0 ? FE_TONEAREST : FE_TOWARDZERO);
        const decader_status status = decader_solver_batch(solver, 0, 2, &cells);
        fesetround(FE_TONEAREST);
        require_ok(solver, status);
    }
    cr_expect_arr_neq(results[0].y, results[2].y, sizeof results[0].y);
    cr_expect_arr_eq(results[1].y, results[2].y, sizeof results[0].y);
    decader_solver_destroy(solver);
}

static void note_failure(void *user, const decader_cell_failure *failure) {
    *(double *)user += failure->t;
    const bool blew_up = failure->y != NULL && failure->status == DECADER_STEP_TOO_SMALL &&
                         failure->culprit_count > 0 && strstr(failure->message, "blowing up");
    const bool refused = failure->y == NULL && failure->status == DECADER_BAD_INPUT;
    cr_expect(failure->cell == 20 ? blew_up : refused, "cell %td: %s", failure->cell,
              failure->message);
}

Test(batch, a_cell_that_fails_keeps_its_input_and_the_others_go_on) {
    grid host;
    decader_cells cells = fill(&host);
    double times = 0;
    cells.on_failure = note_failure;
    cells.user = &times;
    host.k[0] = NAN;
    host.k[20] = -1;
    host.y[2][21] = INFINITY;
    decader_solver *solver = chain_solver("imader threads=2", &(chain){.cut_off = INFINITY});
    cr_assert_eq(decader_solver_batch(solver, 0, 2, &cells), DECADER_CELLS_FAILED);
    cr_expect_str_eq(decader_solver_message(solver),
                     "3 of 203 cells failed; the first is cell 0 (from 0): k is no number");
    cr_expect_float_eq(times, 1.0 / 7, 1e-5, "A' = A^2 from 7 ends at t = 1/7");
    cr_expect_eq(host.status[20], DECADER_STEP_TOO_SMALL);
    cr_expect_eq(host.status[21], DECADER_BAD_INPUT);
    cr_expect(host.y[0][20] == 7 && host.y[1][20] == 0 && host.hint[20] == 0);
    for (int cell = 1; cell < COUNT; cell += cell == 19 ? 3 : 1) {
        expect_cell(&host, cell, 2, 1e-5);
    }
    decader_solver_destroy(solver);
}

Test(batch, each_cell_has_its_own_interval_and_meets_the_breakpoints_in_it) {
    grid host;
    decader_cells cells = fill(&host);
    double from[COUNT];
    for (int cell = 0; cell < COUNT; cell++) {
        from[cell] = 0.9 - 0.01 * cell;
    }
    cells.from = (decader_array){from, 1, 0};
    for (int cell = 0; cell < COUNT; cell++) {
        host.k[cell] += 100;
    }
    decader_solver *solver = chain_solver("imader", &(chain){.cut_off = 1});
    require_ok(solver, decader_solver_set_breakpoints(solver, 1, (const double[]){1}));
    require_ok(solver, decader_solver_batch(solver, NAN, 5, &cells));
    for (int cell = 20; cell < COUNT; cell++) {
        expect_cell(&host, cell, 1 - from[cell], 3e-6);
    }
    decader_solver_destroy(solver);
}

Test(batch, a_plain_problem_goes_cell_by_cell_and_refuses_conditions) {
    double y[] = {1, 2, 4};
    decader_cells cells = {.size = sizeof cells, .count = 3, .state = {y, 1, 1}};
    decader_solver *solver = solver_from("ader threads=all", &scalar_nonlinear);
    require_ok(solver, decader_solver_batch(solver, 0, 1, &cells));
    cr_expect_lt(largest_relative_error(3, y, (const double[]){1 / 11.0, 2 / 21.0, 4 / 41.0}),
                 1e-5);
    cells.temperature.data = y;
    cr_expect_eq(decader_solver_batch(solver, 0, 1, &cells), DECADER_BAD_INPUT);
    decader_solver_destroy(solver);
}
