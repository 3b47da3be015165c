/* The default atol follows each cell's own start. */
#include "program.h"

#include <decader/batch.h>
#include <decader/reactor.h>

#define CHAIN "cases/chain.yaml --to 0.04 "

/* While R is small, R = (R0 + k1 / k2) exp(k2 F t) - k1 / k2, and k1 / k2 is 1e-23. */
static double grown(double fuel, double seed) {
    return (seed + 1e-23) * exp(40 * fuel);
}

/* The second cell is as fresh as the first, though it reacts; the third has been seeded. */
static const char fresh_cells[] = "F,R,A\n1,0,0\n0.9,0,0.1\n1,1e-23,0\n";

Test(default_atol, a_chain_that_starts_from_next_to_nothing_grows_at_its_rate) {
    const char *states = temporary_file(fresh_cells);
    const double expected[] = {grown(1, 0), grown(0.9, 0), grown(1, 1e-23)};
    const char *const manners[] = {"", "--split 0.01", "--stop-when 'R>1'"};
    for (int i = 0; i < 3; i++) {
        const outcome all = exits(0, decader("batch " CHAIN "'%s' %s", states, manners[i]));
        for (int row = 0; row < 3; row++) {
            expect_close(value_at(all.out, row, "R"), expected[row], 1e-4, all.command);
        }
        const outcome one = exits(0, decader("run " CHAIN "--cell '%s:%d'", states, i + 1));
        expect_close(value_at(one.out, -1, "R"), expected[i], 1e-4, one.command);
    }
}

static const char *burning_cell(void) {
    return exits(0, decader("run hydrogen --stop-when 'temperature>1200' | sed 2d")).out;
}

Test(default_atol, a_burning_cell_does_not_pay_for_that) {
    const char *states = temporary_file(burning_cell());
    const char *usual = exits(0, decader("batch hydrogen '%s'", states)).out;
    cr_expect_str_eq(usual, decader("batch hydrogen '%s' --atol %.17g", states, 1e-6 * 1e-10).out);
}

Test(default_atol, a_cell_does_not_depend_on_its_neighbours) {
    const char *states = temporary_file("");
    exits(0, decader("run hydrogen --every 1e-4 >'%s'", states));
    const outcome together = exits(0, decader("batch hydrogen '%s' --for 3e-4", states));
    for (int row = 0; row < 4; row++) {
        const outcome alone =
            exits(0, shell("sed -n '1p;%dp' '%s' | " PROGRAM "batch hydrogen - --for 3e-4", row + 2,
                           states));
        expect_text(together.out, strchr(alone.out, '\n'));
    }
}

/* NO = NO0 exp(-t), and the file's NO0 is 1. */
Test(default_atol, a_cell_far_smaller_than_the_mechanisms_start_is_as_accurate) {
    const outcome result = exits(
        0, decader("batch cases/repeated.kpp '%s' --to 10", temporary_file("NO\n1\n1e-30\n")));
    expect_close(value_at(result.out, 0, "NO"), exp(-10), 1e-5, "the usual cell");
    expect_close(value_at(result.out, 1, "NO"), 1e-30 * exp(-10), 1e-5, "the small cell");
}

/* The end state of a mechanism's own run, from a solver that is told no tolerance. */
static double from_c(const char *file, double to, bool as_batch, int species) {
    decader_mechanism *mechanism = NULL;
    decader_reactor *reactor = NULL;
    decader_solver *solver = NULL;
    const decader_problem *problem = NULL;
    cr_assert(!decader_mechanism_create(&mechanism, file) &&
              !decader_reactor_create(&reactor, mechanism) &&
              !decader_reactor_problem(reactor, &problem) &&
              !decader_solver_create(&solver, "imader", problem));
    double y[32];
    memcpy(y, decader_reactor_start_state(reactor), sizeof *y * (size_t)problem->unknowns);
    double temperature = decader_reactor_temperature(reactor, y);
    const decader_cells cell = {.size = sizeof cell,
                                .count = 1,
                                .state = {y, 0, 1},
                                .temperature.data = temperature > 0 ? &temperature : NULL};
    cr_expect_eq(as_batch ? decader_solver_batch(solver, 0, to, &cell)
                          : decader_solver_integrate(solver, 0, to, y, NULL),
                 DECADER_OK);
    decader_solver_destroy(solver);
    decader_reactor_destroy(reactor);
    decader_mechanism_destroy(mechanism);
    return y[species];
}

Test(default_atol, c_gets_the_files_atol_and_the_command_lines_default) {
    for (int as_batch = 0; as_batch < 2; as_batch++) {
        expect_close(from_c("e5", 1e13, as_batch, 1), 0.8867655517642120e-22, 1e-3, "e5");
        expect_close(from_c(SOURCE_DIR "/tests/cli/cases/chain.yaml", 0.04, as_batch, 1),
                     grown(1, 0), 1e-4, "the chain");
    }
    const outcome run = exits(0, decader("run robertson --to 1e9 --solver imader"));
    cr_expect_eq(from_c("robertson", 1e9, false, 1), value_at(run.out, -1, "y2"));
}

/* More cells wait for another atol than a worker has room for. */
Test(default_atol, many_cells_of_many_sizes_each_get_their_own) {
    const outcome all = exits(
        0,
        shell("awk 'BEGIN { print \"NO\"; for (i = 0; i < 600; i++) print 2 * 1e-8 ^ (i %% 7) }' "
              "| " PROGRAM "batch cases/repeated.kpp - --to 10 --threads 1"));
    for (int row = 0; row < 600; row++) {
        expect_close(value_at(all.out, row, "NO"), 2 * pow(1e-8, row % 7) * exp(-10), 1e-5, "NO");
        cr_expect_eq(value_at(all.out, row, "NO"), value_at(all.out, row % 7, "NO"));
    }
}

Test(default_atol, a_hot_fresh_gas_does_not_pay_for_the_seed_of_a_cold_one) {
    const char *const temperatures[] = {"700", "2500"};
    const double levels[] = {1e-25, 1e-10};
    for (int k = 0; k < 2; k++) {
        const char *run = formatted("run hydrogen --to 1e-5 --temperature %s", temperatures[k]);
        cr_expect_str_eq(exits(0, decader("%s", run)).out,
                         decader("%s --atol %.17g", run, 1e-6 * levels[k]).out);
    }
}
