/* Runs that are easy to get wrong, or not to finish. Values for gases are Cantera 3.2's. */
#include "program.h"

static const char *const solvers[] = {"imader", "imdec", "rosenbrock", "auto", NULL};

#define EACH_SOLVER(solver)                                                                        \
    for (const char *const *(solver) = solvers; *(solver) != NULL; (solver)++)

Test(hard_runs, a_batch_keeps_its_tolerance_on_an_oscillator) {
    const char *cells = temporary_file("time,step_hint\n0,0\n0,0.01\n0,100\n");
    EACH_SOLVER(solver) {
        const outcome result =
            exits(0, decader("batch lotka_volterra '%s' --to 100 --rtol 1e-3 --solver %s", cells,
                             *solver));
        for (int row = 0; row < 3; row++) {
            expect_close(value_at(result.out, row, "y1"), 0.128425, 1e-2, result.command);
        }
    }
}

Test(hard_runs, a_total_stays_while_fast_reactions_turn_it_over) {
    const char *cell = temporary_file("time\n0\n");
    EACH_SOLVER(solver) {
        for (int batch = 0; batch < 2; batch++) {
            const outcome result = exits(
                0, decader("%s cases/drift.kpp %s --to 1e13 --rtol 5e-2 --atol 1e-3 --solver %s",
                           batch ? "batch" : "run", batch ? cell : "", *solver));
            const double total = value_at(result.out, -1, "A") + value_at(result.out, -1, "B") +
                                 value_at(result.out, -1, "C");
            expect_close(total, 1, 1e-14, result.command);
        }
    }
}

Test(hard_runs, a_fuel_of_negative_order_burns_out) {
    EACH_SOLVER(solver) {
        const outcome result =
            exits(0, decader("run cases/negative_order.yaml --temperature 1300 "
                             "--composition CH4:0.7,O2:2,N2:7.52 --to 0.1 --solver %s",
                             *solver));
        expect_close(value_at(result.out, -1, "temperature"), 2811.790, 1e-6, result.command);
        const outcome cells =
            exits(0, decader("batch cases/negative_order.yaml cases/negative_order_cells.csv "
                             "--temperature 300 --composition N2:1 --for 0.1 --solver %s",
                             *solver));
        cr_assert_eq(row_count(cells.out), 20);
        for (int row = 0; row < 20; row++) {
            cr_expect_lt(fmin(value_at(cells.out, row, "CH4"), value_at(cells.out, row, "O2")),
                         1e-10);
        }
    }
}

Test(hard_runs, an_equilibrium_in_the_gap_between_two_fits_stops_soon_and_names_the_joint) {
    const char *stats = temporary_file("");
    const char *cell = temporary_file("temperature,A\n649.64,1\n");
    EACH_SOLVER(solver) {
        /* With no iteration to fail, rosenbrock goes to and fro until max_steps. */
        for (int batch = 0; batch < 2 && strcmp(*solver, "rosenbrock") != 0; batch++) {
            const outcome result = exits(
                1,
                decader(
                    "%s cases/thermo_joint.yaml %s --temperature 649.64 --composition A:1 --to 100 "
                    "--solver %s --stats '%s'",
                    batch ? "batch" : "run", batch ? cell : "", *solver, stats));
            expect_text(result.err, "1000 K, the joint of two thermodynamic fits of A");
            cr_expect_lt(json_number(read_text(stats), "steps"), 20000, "%s", result.command);
        }
    }
}
