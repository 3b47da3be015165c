/* What holds for every network. PROPERTY_SEEDS="FIRST COUNT" tries other seeds. */
#include "properties/network.h"
#include "reactors/fixture.h"

#include <decader/batch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

TestSuite(networks, .init = fixture_start, .fini = fixture_finish);

static const double atol_over_rtol = 1e-6;
static const double most_tolerances = 100;

static const char *const solvers[] = {"imader", "imdec", "rosenbrock", "auto", "imader mixed"};
enum { SOLVERS = sizeof solvers / sizeof *solvers };

typedef struct run {
    const char *solver;
    double rtol;
    bool as_batch;
    double hint; /* of a batch, as a part of the duration */
} run;

/* In the network's own order and units. */
typedef struct outcome {
    double y[CELLS][MAX_SPECIES];
    int status[CELLS];
    char label[400];
} outcome;

typedef struct trial {
    int seed;
    network net;
    notation form;
    const char *form_name;
    outcome reference;
} trial;

static void run_batch(decader_solver *solver, double to, double hint, decader_array state,
                      int *statuses) {
    double hints[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
        hints[cell] = hint * to;
    }
    const decader_cells cells = {.size = sizeof cells,
                                 .count = CELLS,
                                 .state = state,
                                 .step_hint = {hints, 1, 0},
                                 .status = statuses};
    const decader_status status = decader_solver_batch(solver, 0, to, &cells);
    cr_assert(status == DECADER_OK || status == DECADER_CELLS_FAILED);
}

static bool have_same_bits(const void *a, const void *b) {
    return memcmp(a, b, sizeof(double[CELLS][MAX_SPECIES])) == 0;
}

/* A batch also runs backwards, which gives each cell another lane and other neighbours. */
static void integrate(decader_solver *solver, run how, double to, outcome *result) {
    if (how.as_batch) {
        outcome backwards = *result;
        run_batch(solver, to, how.hint, (decader_array){backwards.y[CELLS - 1], -MAX_SPECIES, 1},
                  NULL);
        run_batch(solver, to, how.hint, (decader_array){result->y[0], MAX_SPECIES, 1},
                  result->status);
        cr_expect(have_same_bits(backwards.y, result->y), "a cell depends on its neighbours");
    }
    for (int cell = 0; !how.as_batch && cell < CELLS; cell++) {
        result->status[cell] = (int)decader_solver_integrate(solver, 0, to, result->y[cell], NULL);
    }
}

static outcome solve(const trial *self, run how) {
    const network *net = &self->net;
    const notation *form = &self->form;
    const char *max_steps = strcmp(how.solver, "rosenbrock") == 0 ? "100000" : "10000";
    decader_solver *solver = NULL;
    const bool mixed = strcmp(how.solver, "imader mixed") == 0;
    cr_assert(
        decader_solver_create(&solver, mixed ? "imader" : how.solver, fixture.problem) ==
                DECADER_OK &&
            (!mixed || decader_solver_set_option(solver, "precision", "mixed") == DECADER_OK) &&
            decader_solver_set_option(solver, "threads", "1") == DECADER_OK &&
            decader_solver_set_option(solver, "max_steps", max_steps) == DECADER_OK &&
            decader_solver_set_tolerances(solver, how.rtol,
                                          how.rtol * atol_over_rtol * form->amount) == DECADER_OK,
        "%s", decader_solver_message(solver));
    outcome written = {0};
    for (int cell = 0; cell < CELLS; cell++) {
        for (int i = 0; i < net->species_count; i++) {
            written.y[cell][i] = net->starts[cell][form->species[i]] * form->amount;
        }
    }
    integrate(solver, how, net->duration * form->time, &written);
    outcome result = written;
    for (int cell = 0; cell < CELLS; cell++) {
        for (int i = 0; i < net->species_count; i++) {
            result.y[cell][form->species[i]] = written.y[cell][i] / form->amount;
        }
    }
    (void)snprintf(result.label, sizeof result.label, "seed %d %s, %s %s at %g [%.200s]",
                   self->seed, self->form_name, how.solver, how.as_batch ? "batch" : "alone",
                   how.rtol, decader_solver_message(solver));
    decader_solver_destroy(solver);
    return result;
}

static void expect_elements_kept(const network *net, const outcome *found, int cell) {
    for (int element = 0; net->kind != OPEN && element < ELEMENTS; element++) {
        double drift = 0;
        double all = 0;
        for (int i = 0; i < net->species_count; i++) {
            drift += net->atoms[i][element] * (found->y[cell][i] - net->starts[cell][i]);
            all += (net->atoms[i][0] + net->atoms[i][1]) * net->starts[cell][i];
        }
        if (!(fabs(drift) <= 1e-13 * all)) {
            cr_expect_fail("drift of %.2g: cell %d, %s", drift / all, cell, found->label);
        }
    }
}

/* CVODE may leave a species stranded below zero, where a fractional order cannot draw it back. */
static bool has_reference(const trial *self, int cell) {
    bool usable = self->reference.status[cell] == DECADER_OK;
    for (int i = 0; i < self->net.species_count; i++) {
        usable = usable && self->reference.y[cell][i] > -1e-12;
    }
    return usable;
}

/* In tolerances. */
static double error_of(const trial *self, const outcome *found, int cell, double rtol) {
    double worst = 0;
    for (int i = 0; i < self->net.species_count; i++) {
        const double wanted = self->reference.y[cell][i];
        const double tolerance = rtol * (fabs(wanted) + atol_over_rtol);
        worst = fmax(worst, fabs(found->y[cell][i] - wanted) / tolerance);
    }
    return worst;
}

static void expect_sound(const trial *self, const outcome *found, int cell, double rtol) {
    const double worst = error_of(self, found, cell, rtol);
    double least = 0;
    for (int i = 0; i < self->net.species_count; i++) {
        least = fmin(least, found->y[cell][i]);
    }
    if (least < 0) {
        cr_expect_fail("negative by %.2g: cell %d, %s", least, cell, found->label);
    }
    if (has_reference(self, cell) && worst > most_tolerances) {
        cr_expect_fail("wrong by %.3g tolerances: cell %d, %s", worst, cell, found->label);
    }
    expect_elements_kept(&self->net, found, cell);
}

static void load(trial *self, notation form, const char *name) {
    self->form = form;
    self->form_name = name;
    network_write(&self->net, &form, "m.kpp");
    load_source("m.kpp");
}

/* A method that does not iterate crawls at a fractional order near zero, and needs too many steps
 * for a test beyond six digits. `auto` takes imader there. */
static bool suits(const trial *self, run how) {
    return strcmp(how.solver, "rosenbrock") != 0 ||
           (self->net.kind != FRACTIONAL && how.rtol > 5e-7);
}

/* Every solver and route, each at another tolerance, so that the seeds cover all pairs. */
static void check_runs(const trial *self) {
    static const double rtols[] = {1e-2, 1e-3, 1e-5, 1e-7};
    for (int k = 0; k < 2 * SOLVERS; k++) {
        const run how = {solvers[k / 2], rtols[(k + self->seed) % 4], k % 2 == 1, 0};
        if (!suits(self, how)) {
            continue;
        }
        const outcome found = solve(self, how);
        for (int cell = 0; cell < CELLS; cell++) {
            if (found.status[cell] != DECADER_OK) {
                cr_expect_fail("status %d: cell %d, %s", found.status[cell], cell, found.label);
            } else {
                expect_sound(self, &found, cell, how.rtol);
            }
        }
    }
}

/* Gives the number of cells that CVODE could solve. */
static int check_seed(int seed) {
    static trial self;
    self.seed = seed;
    network_draw(&self.net, seed);
    load(&self, notation_plain(), "plain");
    self.reference = solve(&self, (run){"cvode", 1e-10, false, 0});
    check_runs(&self);
    load(&self, notation_reordered(&self.net), "reordered");
    check_runs(&self);
    load(&self, notation_rescaled(&self.net), "rescaled");
    check_runs(&self);
    int solved = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        solved += has_reference(&self, cell);
    }
    return solved;
}

/* Gives the number of seeds. */
static int choose_seeds(int *first) {
    char *rest = getenv("PROPERTY_SEEDS");
    *first = rest != NULL ? (int)strtol(rest, &rest, 10) : 0;
    return rest != NULL ? (int)strtol(rest, NULL, 10) : 100;
}

static void check_family(family kind) {
    int first = 0;
    const int count = choose_seeds(&first);
    int cells = 0;
    int compared = 0;
    for (int seed = first; seed < first + count; seed++) {
        if (seed % FAMILIES == (int)kind) {
            cells += CELLS;
            compared += check_seed(seed);
        }
    }
    cr_expect_geq(2 * compared, cells, "CVODE solved only %d of %d cells", compared, cells);
}

Test(networks, of_one_way_reactions_match_cvode_in_any_order_and_units) {
    check_family(ONE_WAY);
}

Test(networks, of_reversible_reactions_match_cvode_in_any_order_and_units) {
    check_family(REVERSIBLE);
}

Test(networks, with_autocatalysis_match_cvode_in_any_order_and_units) {
    check_family(AUTOCATALYTIC);
}

Test(networks, with_fractional_orders_match_cvode_in_any_order_and_units) {
    check_family(FRACTIONAL);
}

Test(networks, with_sources_and_sinks_match_cvode_in_any_order_and_units) {
    check_family(OPEN);
}

/* In this network a species far under atol needs the sweeps' goal tightened, to below what the
 * rounding of the fast equilibria beside it allows. */
Test(networks, a_tiny_species_beside_fast_equilibria_does_not_hold_the_step_back) {
    check_seed(553);
}

/* With no step hint, a fair one, and one that is far too long. */
static void compare_batches_with_single_runs(const trial *self, run how) {
    static const double hints[] = {0, 1e-3, 1};
    const outcome alone = solve(self, how);
    for (size_t k = 0; k < sizeof hints / sizeof *hints; k++) {
        const outcome found = solve(self, (run){how.solver, how.rtol, true, hints[k]});
        for (int cell = 0; cell < CELLS; cell++) {
            const double error = error_of(self, &found, cell, how.rtol);
            const double error_alone = error_of(self, &alone, cell, how.rtol);
            if (found.status[cell] != DECADER_OK ||
                (has_reference(self, cell) && error > fmax(10, 3 * error_alone))) {
                cr_expect_fail("status %d, %.3g tolerances, %.3g alone: cell %d, hint %g, %s",
                               found.status[cell], error, error_alone, cell, hints[k], found.label);
            }
        }
    }
}

static void check_batches(void (*draw)(network *, int)) {
    static trial self;
    int first = 0;
    const int count = choose_seeds(&first);
    int compared = 0;
    for (self.seed = first; self.seed < first + count; self.seed++) {
        draw(&self.net, self.seed);
        load(&self, notation_plain(), "plain");
        self.reference = solve(&self, (run){"cvode", 1e-12, false, 0});
        compared += has_reference(&self, 0);
        for (int k = 0; k < SOLVERS; k++) {
            const double rtol = pow(10, -2 - (self.seed + 3 * k) % 7);
            const run how = {solvers[k], rtol, false, 0};
            if (suits(&self, how)) {
                compare_batches_with_single_runs(&self, how);
            }
        }
    }
    cr_expect_geq(2 * compared, count, "CVODE solved only %d of %d", compared, count);
}

Test(networks, in_a_batch_are_as_accurate_as_alone) {
    check_batches(network_draw);
}

Test(networks, that_oscillate_are_as_accurate_in_a_batch_as_alone) {
    check_batches(network_draw_oscillator);
}
