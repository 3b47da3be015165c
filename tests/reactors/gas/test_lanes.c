#include "reactors/gas/fixture.h"
#include "simd/isa.h"

#include <stdlib.h>
#include <string.h>

TestSuite(lanes, .init = fixture_start, .fini = fixture_finish);

/* On all sides of the joints of the fits and of the PLOG levels. */
enum { CELLS = 8 };
static double temperatures[CELLS] = {1500, 90, 1000, 2600, 700, 1300, 2000, 300};
static double pressures[CELLS] = {3e5, 6e6, 4e3, 101325, 8e5, 2e4, 2.5e6, 1e5};
static double fractions[CELLS][SPECIES];

static decader_cells make_cells(void) {
    for (int cell = 0; cell < CELLS; cell++) {
        for (int i = 0; i < SPECIES; i++) {
            fractions[cell][i] = mixture[(i + cell) % SPECIES];
        }
    }
    return (decader_cells){.size = sizeof(decader_cells),
                           .count = CELLS,
                           .state = {fractions[0], SPECIES, 1},
                           .temperature = {temperatures, 1, 0},
                           .pressure = {pressures, 1, 0}};
}

/* A right-hand side, then a Jacobian. */
typedef struct outcome {
    double items[UNKNOWNS + MAX_ENTRIES];
} outcome;

static _Alignas(64) double states[MAX_LANES * UNKNOWNS];
static _Alignas(64) double results[MAX_LANES * (UNKNOWNS + MAX_ENTRIES)];
static _Alignas(64) const double times[MAX_LANES];

static void load_lane(int lanes, int lane, int cell) {
    const decader_cells cells = make_cells();
    double y[UNKNOWNS];
    cr_assert_null(
        fixture.problem->cells->load(fixture.problem->user, lanes, lane, &cells, cell, y));
    for (int i = 0; i < UNKNOWNS; i++) {
        states[i * lanes + lane] = y[i];
    }
}

static outcome evaluate(int lanes, int lane) {
    const decader_problem *problem = fixture.problem;
    double *entries = results + UNKNOWNS * lanes;
    if (lanes == 1) {
        cr_assert_eq(problem->rhs(problem->user, 0, states, results), 0);
        cr_assert_eq(problem->jacobian(problem->user, 0, states, entries), 0);
    } else {
        cr_assert_eq(problem->cells->rhs(problem->user, lanes, times, states, results), 0);
        cr_assert_eq(problem->cells->jacobian(problem->user, lanes, times, states, entries), 0);
    }
    outcome found = {0};
    for (int i = 0; i < UNKNOWNS + problem->pattern_starts[UNKNOWNS]; i++) {
        found.items[i] = results[i * lanes + lane];
    }
    return found;
}

/* The other lanes hold the cells that follow it, `spread` apart. */
static outcome evaluate_cell(int cell, int lanes, int lane, int spread) {
    for (int other = 0; other < lanes; other++) {
        load_lane(lanes, other, (cell + spread * (other + lanes - lane) % lanes) % CELLS);
    }
    return evaluate(lanes, lane);
}

static void expect_alike(const outcome *found, const outcome *wanted, double tolerance) {
    for (int i = 0; i < UNKNOWNS + MAX_ENTRIES; i++) {
        if (!(fabs(found->items[i] - wanted->items[i]) <= tolerance * fabs(wanted->items[i]))) {
            cr_assert_fail("item %d: %.17g is not %.17g", i, found->items[i], wanted->items[i]);
        }
    }
}

static void for_each_build(void (*check)(void)) {
    for (isa set = ISA_PORTABLE; set < ISA_COUNT; set++) {
        for (int type = 0; type < 2 && isa_is_supported(set); type++) {
            setenv("DECADER_KERNEL", isa_name(set), 1);
            renew_reactor();
            set_conditions(types[type], 1500, 3e5, mixture);
            check();
        }
    }
}

static void check_cells(void) {
    for (int i = 0; i < 3 * CELLS; i++) {
        const int cell = i / 3;
        const int lanes = 4 << i % 3;
        const outcome alone = evaluate_cell(cell, 1, 0, 0);
        const outcome among_copies = evaluate_cell(cell, lanes, 0, 0);
        expect_alike(&among_copies, &alone, 1e-8);
        for (int lane = 0; lane < lanes; lane++) {
            const outcome among_others = evaluate_cell(cell, lanes, lane, 1);
            expect_alike(&among_others, &among_copies, 0);
        }
    }
}

Test(lanes, a_cell_matches_the_scalar_kernel_and_is_blind_to_its_neighbours) {
    for_each_build(check_cells);
}

static void check_stages(void) {
    const decader_problem *problem = fixture.problem;
    for (int lanes = 4; lanes <= MAX_LANES; lanes *= 2) {
        for (int i = 0; i < UNKNOWNS * lanes; i++) {
            states[i] = fixture.y[i / lanes] * (0.5 + 0.07 * (i % lanes));
        }
        cr_assert_eq(problem->rhs_lanes(problem->user, lanes, times, states, results), 0);
        for (int lane = 0; lane < lanes; lane++) {
            double y[UNKNOWNS];
            double f[UNKNOWNS];
            for (int i = 0; i < UNKNOWNS; i++) {
                y[i] = states[i * lanes + lane];
            }
            problem->rhs(problem->user, 0, y, f);
            for (int i = 0; i < UNKNOWNS; i++) {
                expect_close(results[i * lanes + lane], f[i], 1e-10);
            }
        }
    }
}

Test(lanes, stages_match_the_scalar_kernel) {
    for_each_build(check_stages);
}

static void check_nonsense(void) {
    const decader_problem *problem = fixture.problem;
    const double nonsense[] = {0, -300, NAN, INFINITY, -INFINITY};
    const outcome wanted = evaluate_cell(0, 4, 1, 1);
    for (int i = 0; i < 10; i++) {
        const int unknown = i < 5 ? TEMPERATURE : MOLES;
        load_lane(4, 0, 3);
        states[unknown * 4] = nonsense[i % 5];
        const outcome found = evaluate(4, 1);
        expect_alike(&found, &wanted, 0);
        cr_expect(isnan(evaluate(4, 0).items[H2]));
        cr_expect_gt(problem->rhs_lanes(problem->user, 4, times, states, results), 0);
    }
    for (int i = 0; i < 2; i++) {
        load_lane(4, 0, 3);
        states[TEMPERATURE * 4] = i == 0 ? 1e-300 : 1e300;
        const outcome found = evaluate(4, 1);
        expect_alike(&found, &wanted, 0);
    }
}

Test(lanes, a_state_that_makes_no_sense_asks_for_a_retry_and_spares_the_others) {
    for_each_build(check_nonsense);
}

static void check_written(void) {
    for (int lanes = 1; lanes <= 8; lanes = lanes == 1 ? 4 : 2 * lanes) {
        for (int cell = 0; cell < 2; cell++) {
            cr_assert_eq(decader_reactor_set_evaluation(fixture.reactor, "tables"), DECADER_OK);
            const outcome wanted = evaluate_cell(cell, lanes, 0, cell);
            cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), "tables");
            cr_assert_eq(decader_reactor_set_evaluation(fixture.reactor, "compiled"), DECADER_OK,
                         "%s", decader_reactor_message(fixture.reactor));
            const outcome found = evaluate_cell(cell, lanes, 0, cell);
            cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), "compiled");
            expect_alike(&found, &wanted, 0);
            decader_reactor_set_multiplier(fixture.reactor, 4, 2.5);
        }
    }
}

Test(lanes, written_out_kernels_give_the_same_bits) {
    setenv("DECADER_CACHE", BUILD_DIR "/tests/reactors/gas/cache", 1);
    for_each_build(check_written);
}
