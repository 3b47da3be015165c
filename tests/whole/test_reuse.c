/* One solver and one reactor, from call to call. */
#include "whole/host.h"

#include <string.h>

TestSuite(reuse, .init = fixture_start, .fini = fixture_finish);

enum { CELLS = 11, GAS_UNKNOWNS = 16 };

static const char decay[] = TWO_SPECIES "#DEFFIX M = IGNORE;\n#INITVALUES M = 1;\n"
                                        "#INLINE F90_INIT\nTEMP = 100\n#ENDINLINE\n"
                                        "#EQUATIONS A + M = B : TEMP / 100;";

static void expect_decay(decader_solver *solver, bool as_batch, double rate) {
    double y[CELLS][2];
    const decader_cells cells = fresh_cells(y, as_batch ? CELLS : 1);
    if (as_batch) {
        require_batch(solver, 0, 1, &cells);
    } else {
        cr_assert_eq(decader_solver_integrate(solver, 0, 1, y[0], NULL), DECADER_OK);
    }
    for (int cell = 0; cell < cells.count; cell++) {
        expect_close(y[cell][0], exp(-rate), 1e-6);
    }
}

Test(reuse, every_change_to_a_reactor_reaches_the_next_start) {
    for (int as_batch = 0; as_batch < 2; as_batch++) {
        load_text(decay);
        decader_solver *solver = solver_at(1e-8);
        expect_decay(solver, as_batch, 1);
        decader_reactor_set_temperature(fixture.reactor, 200);
        expect_decay(solver, as_batch, 2);
        decader_reactor_set_species(fixture.reactor, "M", 1.5);
        expect_decay(solver, as_batch, 3);
        decader_reactor_set_multiplier(fixture.reactor, 0, 0.5);
        expect_decay(solver, as_batch, 1.5);
        decader_reactor_set_rate_constants(fixture.reactor, (double[]){4});
        expect_decay(solver, as_batch, 3);
        decader_reactor_set_rate_constants(fixture.reactor, NULL);
        expect_decay(solver, as_batch, 1.5);
        decader_solver_destroy(solver);
    }
}

Test(reuse, a_batch_leaves_no_conditions_behind) {
    load_text(decay);
    decader_solver *solver = solver_at(1e-8);
    double y[CELLS][2];
    for (int round = 2; round <= 3; round++) {
        double temperature = 100 * round;
        decader_cells cells = fresh_cells(y, CELLS);
        cells.temperature = (decader_array){&temperature, 0, 0};
        require_batch(solver, 0, 1, &cells);
        expect_close(y[CELLS - 1][0], exp(-round), 1e-6);
    }
    expect_decay(solver, false, 1);
    expect_decay(solver, true, 1);
    decader_solver_destroy(solver);
}

Test(reuse, a_solver_may_outlive_its_reactor_and_take_another) {
    load_text(decay);
    decader_solver *solver = solver_at(1e-8);
    expect_decay(solver, true, 1);
    load_text(TWO_SPECIES "#EQUATIONS A = B : 2;");
    cr_assert_eq(decader_solver_set_problem(solver, fixture.problem), DECADER_OK);
    expect_decay(solver, true, 2);
    load_source("hydrogen");
    decader_solver_destroy(solver);
}

typedef struct flames {
    double y[CELLS][GAS_UNKNOWNS];
    double temperatures[CELLS];
    double pressures[CELLS];
} flames;

static decader_cells fresh_flames(flames *self) {
    *self = (flames){0};
    for (int cell = 0; cell < CELLS; cell++) {
        memcpy(self->y[cell], decader_reactor_start_state(fixture.reactor),
               sizeof(double) * fixture.problem->unknowns);
        self->temperatures[cell] = 900 + 50 * cell;
        self->pressures[cell] = 1e5 + 1e4 * cell;
    }
    return (decader_cells){.size = sizeof(decader_cells),
                           .count = CELLS,
                           .state = {self->y[0], GAS_UNKNOWNS, 1},
                           .temperature = {self->temperatures, 1, 0},
                           .pressure = {self->pressures, 1, 0}};
}

static bool have_same_bits(const void *a, const void *b) {
    return memcmp(a, b, sizeof(flames)) == 0;
}

Test(reuse, a_used_solver_gives_the_bits_of_a_new_one) {
    static const char *const types[] = {"isothermal", "constant-volume", "constant-pressure"};
    static const double rtols[] = {1e-3, 1e-7, 1e-4, 1e-10, 1e-2};
    load_source("hydrogen");
    decader_solver *used = solver_at(1e-3);
    for (int round = 0; round < 5; round++) {
        decader_reactor_set_type(fixture.reactor, types[round % 3]);
        decader_reactor_set_multiplier(fixture.reactor, 0, 1 + round);
        renew_problem();
        decader_solver_set_tolerances(used, rtols[round], 1e-14);
        flames found, wanted;
        decader_cells cells = fresh_flames(&found);
        require_batch(used, 0, 1e-4, &cells);
        decader_solver *fresh = solver_at(rtols[round]);
        decader_solver_set_option(fresh, "threads", "1");
        cells = fresh_flames(&wanted);
        require_batch(fresh, 0, 1e-4, &cells);
        cr_expect(have_same_bits(&found, &wanted), "round %d", round);
        decader_solver_destroy(fresh);
    }
    decader_solver_destroy(used);
}

/* One cell's result would be the next one's input. */
Test(reuse, cells_may_not_share_what_is_written) {
    load_source("hydrogen");
    decader_reactor_set_type(fixture.reactor, "constant-volume");
    renew_problem();
    decader_solver *solver = solver_at(1e-3);
    for (int shared = 0; shared < 4; shared++) {
        flames values;
        double hints[CELLS] = {0};
        decader_cells cells = fresh_flames(&values);
        cells.step_hint = (decader_array){hints, 1, 0};
        decader_array *arrays[] = {&cells.state, &cells.step_hint, &cells.temperature,
                                   &cells.pressure};
        arrays[shared]->cell_stride = 0;
        cr_expect_neq(decader_solver_batch(solver, 0, 1e-6, &cells), DECADER_OK, "%d", shared);
        cr_expect(strstr(decader_solver_message(solver), "stride"), "array %d", shared);
    }
    decader_solver_destroy(solver);
}

static int give_up_late(void *user, int lanes, const double *t, const double *y, double *out) {
    for (int lane = 0; lane < lanes; lane++) {
        if (t[lane] > 1.5) {
            return -1;
        }
    }
    return fixture.problem->cells->rhs(user, lanes, t, y, out);
}

Test(reuse, a_batch_that_a_callback_ends_tells_which_cells_are_done) {
    load_text(decay);
    decader_problem problem = *fixture.problem;
    decader_cell_callbacks callbacks = *problem.cells;
    callbacks.rhs = give_up_late;
    problem.cells = &callbacks;
    decader_solver *solver = solver_at(1e-8);
    cr_assert_eq(decader_solver_set_problem(solver, &problem), DECADER_OK);
    decader_solver_set_option(solver, "threads", "1");
    enum { MANY = 40 };
    double y[MANY][2];
    double ends[MANY];
    int statuses[MANY] = {0};
    decader_cells cells = fresh_cells(y, MANY);
    cells.to = (decader_array){ends, 1, 0};
    cells.status = statuses;
    for (int cell = 0; cell < MANY; cell++) {
        ends[cell] = cell == 10 ? 2 : 1;
    }
    cr_assert_eq(decader_solver_batch(solver, 0, 1, &cells), DECADER_CALLBACK_FAILED);
    for (int cell = 0; cell < MANY; cell++) {
        cr_expect_eq(statuses[cell], y[cell][0] < 1 ? DECADER_OK : DECADER_CALLBACK_FAILED);
    }
    cr_expect(y[0][0] < 1 && y[MANY - 1][0] == 1);
    decader_solver_destroy(solver);
}
