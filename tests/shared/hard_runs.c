/* Hard runs of public mechanisms. Runs in the folder that holds corpus/, cases/ and cells/. */
#include "cli/program.h"

#include <stdlib.h>
#include <unistd.h>

static const char *const solvers[] = {"imader", "imdec", "rosenbrock", "auto", NULL};

#define EACH_SOLVER(solver)                                                                        \
    for (const char *const *(solver) = solvers; *(solver) != NULL; (solver)++)

static const char *shared(const char *file) {
    char folder[2048];
    cr_assert_not_null(getcwd(folder, sizeof folder));
    return formatted("'%s/%s'", folder, file);
}

/* Cantera 3.2 takes 2643 steps to this temperature. */
Test(hard_runs, steps_grow_long_at_a_hot_equilibrium) {
    const char *stats = temporary_file("");
    EACH_SOLVER(solver) {
        if (strcmp(*solver, "rosenbrock") == 0) {
            continue; /* at nine digits its order is too low */
        }
        const outcome result =
            exits(0, decader("run %s --cell %s --reactor constant-volume --rtol 1e-9 --to 1e5 "
                             "--solver %s --stats '%s'",
                             shared("corpus/cantera/gri30.yaml"),
                             shared("cases/gas/hot_equilibrium.csv"), *solver, stats));
        expect_close(value_at(result.out, -1, "temperature"), 4307.94, 1e-6, result.command);
        cr_expect_lt(json_number(read_text(stats), "steps") +
                         json_number(read_text(stats), "rejected"),
                     2643);
    }
}

Test(hard_runs, a_start_beyond_the_fits_is_blamed_on_the_heat_capacity) {
    EACH_SOLVER(solver) {
        const outcome result = exits(1, decader("run %s --cell %s --to 1e-3 --solver %s",
                                                shared("corpus/cantera/gri30.yaml"),
                                                shared("cases/gas/beyond_fit.csv"), *solver));
        expect_text(result.err, "the heat capacity is negative: that is beyond the range");
    }
}

/* The first number of the next field, or NAN if it is a word. */
static double next_field(const char **text) {
    char *end = NULL;
    const double value = strtod(*text, &end);
    const bool is_number = end != *text;
    *text = end + strcspn(end, ",\n") + 1;
    return is_number ? value : NAN;
}

/* In tolerances, over all rows and the species' columns. */
static double worst_error(const char *found, const char *wanted, double rtol, double atol) {
    const int first = column_of(wanted, "A3O2");
    const int last = column_of(wanted, "XRO2");
    double worst = 0;
    cr_assert(first + 200 < last && row_count(found) == row_count(wanted));
    while (*(found = strchr(found, '\n') + 1) != '\0') {
        wanted = strchr(wanted, '\n') + 1;
        for (int column = 0; column <= last; column++) {
            const double value = next_field(&wanted);
            const double error = fabs(next_field(&found) - value) / (atol + rtol * fabs(value));
            worst = column >= first && !(error <= worst) ? error : worst;
        }
    }
    return worst;
}

static const char *integrate_cells(const char *cells, const char *solver, double rtol) {
    return exits(0, decader("batch %s '%s' --for 900 --rtol %g --atol %g --solver %s --threads 1 "
                            "--evaluation tables",
                            shared("cells/geos_cf.eqn"), cells, rtol, 1e6 * rtol, solver))
        .out;
}

/* Every 16th cell, with the model's own step hint and with none. */
Test(hard_runs, a_batch_of_real_cells_keeps_its_tolerance) {
    const char *cells[] = {temporary_file(""), temporary_file("")};
    exits(0, shell("xz -dc %s | awk 'NR %% 16 == 1' | tee '%s' | sed '1!s/[^,]*$/0/' >'%s'",
                   shared("cells/geos_cf.csv.xz"), cells[0], cells[1]));
    const char *reference = integrate_cells(cells[1], "cvode", 1e-12);
    EACH_SOLVER(solver) {
        for (int digits = 2; digits <= 8; digits += 2) {
            const double rtol = pow(10, -digits);
            for (int k = 0; k < 2; k++) {
                const double error = worst_error(integrate_cells(cells[k], *solver, rtol),
                                                 reference, rtol, 1e6 * rtol);
                cr_expect_leq(error, 10, "%s at %g, file %d: %g tolerances", *solver, rtol, k,
                              error);
            }
        }
    }
}

/* The value is CVODE's at rtol 1e-10. HCCOH falls by many orders of magnitude, and then freezes. */
Test(hard_runs, a_species_that_decays_fast_keeps_its_digits) {
    EACH_SOLVER(solver) {
        const outcome result = exits(
            0, decader("batch %s '%s' --temperature 765.8 --pressure 3200000 --composition "
                       "O2:1,N2:15,C3H7:0.186 "
                       "--to 0.267 --rtol 6e-3 --atol 6e-28 --evaluation tables --solver %s",
                       shared("corpus/cantera/gri30.yaml"), temporary_file("time\n0\n"), *solver));
        expect_close(value_at(result.out, 0, "HCCOH"), 3.1382e-19, 10 * 6e-3, result.command);
    }
}
