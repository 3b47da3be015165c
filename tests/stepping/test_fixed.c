/* fixed_step.csv holds end states from an independent NumPy implementation of the paper's schemes.
 */
#include "support/kernels.h"
#include "support/problems.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct experiment {
    const char *name;
    const decader_problem *problem;
    double start[3];
    int steps;
    double end; /* 0: log-spaced from 1e-6 to 1e11 */
    double tolerance;
} experiment;

static const experiment experiments[] = {
    {"scalar_nonlinear", &scalar_nonlinear, {1}, 4, 0.1, 1e-9},
    {"biomass", &biomass, {0, 0, 10}, 8, 1, 1e-9},
    {"biomass_stiff", &biomass, {0, 0, 10}, 10, 10, 1e-9},
    {"lotka_volterra", &lotka_volterra, {1, 2}, 20, 5, 1e-9},
    {"lotka_volterra_split", &lotka_volterra_split, {1, 2}, 20, 5, 1e-9},
    {"robertson", &robertson, {1, 0, 0}, 30, 0, 1e-5},
};

static void check_row(const experiment *run, const char *settings, const double *expected,
                      isa set) {
    decader_solver *solver = fixed_solver_from(settings, run->problem);
    double y[3];
    require_ok(solver, decader_solver_start(solver, 0, run->start, INFINITY, 0));
    for (int step = 1; step <= run->steps; step++) {
        const double t =
            run->end > 0 ? run->end * step / run->steps : pow(10, -6 + 17.0 * (step - 1) / 29);
        require_ok(solver, decader_solver_advance(solver, t, y));
    }
    const double error = largest_relative_error(run->problem->unknowns, y, expected);
    cr_expect(error <= run->tolerance, "%s, %s, %s: %g", run->name, settings, isa_name(set), error);
    cr_expect_str_eq(decader_solver_stats(solver)->kernel, isa_name(set));
    decader_solver_destroy(solver);
}

static void check_line(char *line, isa set) {
    char *rest = NULL;
    const char *fields[5];
    for (int k = 0; k < 5; k++) {
        fields[k] = strtok_r(k == 0 ? line : NULL, ",", &rest);
    }
    const experiment *run = experiments;
    while (strcmp(run->name, fields[0]) != 0) {
        run++;
    }
    double expected[3];
    for (int i = 0; i < run->problem->unknowns; i++) {
        expected[i] = strtod(rest, &rest);
    }
    char settings[128];
    const int length = snprintf(settings, sizeof settings, "%s nodes=%s stages=%s sweeps=%s",
                                fields[1], fields[2], fields[3], fields[4]);
    check_row(run, settings, expected, set);
    if (strncmp(fields[1], "im", 2) == 0) {
        snprintf(settings + length, sizeof settings - length, " linear=%s-klu",
                 strcmp(fields[1], "imader") == 0 ? "coupled" : "blocks");
        check_row(run, settings, expected, set);
    }
}

static void check_table(isa set) {
    FILE *table = fopen(SOURCE_DIR "/tests/stepping/fixed_step.csv", "r");
    cr_assert_not_null(table);
    char line[256];
    int rows = -1;
    while (fgets(line, sizeof line, table) != NULL) {
        if (++rows > 0) {
            check_line(line, set);
        }
    }
    fclose(table);
    cr_expect_eq(rows, 223);
}

Test(fixed, matches_the_reference_table_by_every_route_and_kernel) {
    with_each_kernel(check_table);
}
