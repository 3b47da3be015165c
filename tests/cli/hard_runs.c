/* Runs that are easy to get wrong, or not to finish. Values for gases are Cantera 3.2's. */
#include "program.h"

#include <stdlib.h>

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

/* NO follows the setting sun within a minute, and nothing else limits the step. */
Test(hard_runs, a_short_lived_species_that_follows_the_sun_ends_within_its_tolerance) {
    const char *mechanism =
        temporary_file("#DEFVAR NO = IGNORE; NO2 = IGNORE; O3 = IGNORE;\n"
                       "#EQUATIONS NO2 + hv = NO + O3 : 8e-3 * SUN; NO + O3 = NO2 : 2e-14;\n"
                       "#INITVALUES NO2 = 1.58e11; O3 = 1.4e12;\n");
    const char *cell = temporary_file("time\n48920\n");
    const char *const rtols[] = {"1e-3", "1e-4", "2e-5", "6e-6", "2e-6", "6e-7", "1e-8"};
    const char *run = formatted("run '%s' --from 48920 --to 69820 --atol 1e-4", mechanism);
    const double wanted =
        value_at(exits(0, decader("%s --rtol 1e-10 --set max_step=5", run)).out, -1, "NO");
    for (size_t k = 0; k < 2 * sizeof rtols / sizeof *rtols; k++) {
        const char *options = formatted("--rtol %s --solver %s", rtols[k / 2], solvers[k % 2]);
        const outcome results[] = {
            decader("%s %s", run, options),
            decader("batch '%s' '%s' --to 69820 --atol 1e-4 %s", mechanism, cell, options)};
        for (int way = 0; way < 2; way++) {
            expect_close(value_at(exits(0, results[way]).out, -1, "NO"), wanted,
                         10 * strtod(rtols[k / 2], NULL), results[way].command);
        }
    }
}
