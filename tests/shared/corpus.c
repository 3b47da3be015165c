/* Runs in the folder that holds reference/ and corpus/. */
#include "cli/program.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *here(void) {
    static char folder[2048];
    cr_assert_not_null(getcwd(folder, sizeof folder));
    return folder;
}

Test(reference, the_classic_problems_reach_seven_digits) {
    expect_classic_values("reference/classic.csv");
}

static void expect_atmospheric_values(const char *name, const char *path, const char *arguments) {
    const char *expected = read_text("reference/atmospheric.csv");
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result = exits(0, decader("run '%s'%s --rtol 1e-10 --atol 1e-7 --solver %s",
                                                path, arguments, *solver));
        int compared = 0;
        for (int row = 0; row < row_count(expected); row++) {
            const double value = value_at(expected, row, "value");
            if (strcmp(text_at(expected, row, 0), name) == 0 && value > 1e3) {
                cr_expect_eq(value_at(result.out, -1, "time"), value_at(expected, row, "time"));
                expect_close(value_at(result.out, -1, text_at(expected, row, 2)), value, 1e-7,
                             result.command);
                compared++;
            }
        }
        cr_expect_geq(compared, 4);
    }
}

Test(reference, small_strato_reaches_seven_digits) {
    expect_atmospheric_values("small_strato", here(), "/corpus/kpp/small_strato.def");
}

Test(reference, saprc99_reaches_seven_digits) {
    expect_atmospheric_values("saprc99", here(), "/corpus/kpp/saprc99.def");
}

Test(reference, saprc99_split_reaches_seven_digits) {
    expect_atmospheric_values("saprc99_split", here(),
                              "/corpus/kpp/saprc99.def --split 900 --to 129600");
}

/* The arguments for a problem of fixed_step.csv; false for the IMEX one, which KPP cannot state. */
static bool describe(const char *problem, char *arguments, size_t room) {
    if (strcmp(problem, "scalar_nonlinear") == 0) {
        snprintf(arguments, room, "'%s' --to 0.1 --steps 4",
                 temporary_file("#DEFVAR Y = IGNORE;\n#EQUATIONS Y + Y = Y : 10;\n"
                                "#INITVALUES Y = 1;\n"));
    } else if (strcmp(problem, "biomass") == 0) {
        snprintf(arguments, room, "biomass --to 1 --steps 8");
    } else if (strcmp(problem, "biomass_stiff") == 0) {
        snprintf(arguments, room, "biomass --to 10 --steps 10");
    } else if (strcmp(problem, "lotka_volterra") == 0) {
        snprintf(arguments, room, "lotka_volterra --to 5 --steps 20");
    } else if (strcmp(problem, "robertson") == 0) {
        size_t used = (size_t)snprintf(arguments, room, "robertson --grid 0");
        for (int i = 0; i < 30; i++) {
            used += (size_t)snprintf(arguments + used, room - used, ",%.17g",
                                     pow(10, -6 + 17.0 * i / 29));
        }
    } else {
        cr_assert_str_eq(problem, "lotka_volterra_split");
        return false;
    }
    return true;
}

static void expect_fixed_step_row(const char *csv, int row, const char *arguments,
                                  const char *route) {
    const outcome result =
        exits(0, decader("run %s --solver %s --set nodes=%s --set stages=%s --set sweeps=%s %s",
                         arguments, text_at(csv, row, 1), text_at(csv, row, 2),
                         text_at(csv, row, 3), text_at(csv, row, 4), route));
    const double relative = strcmp(text_at(csv, row, 0), "robertson") == 0 ? 1e-5 : 1e-9;
    const char *state = text_at(csv, row, 5);
    for (int column = 1; *state != '\0'; column++) {
        char *rest = NULL;
        const double expected = strtod(state, &rest);
        expect_close(strtod(text_at(result.out, -1, column), NULL), expected, relative,
                     result.command);
        state = rest;
    }
}

Test(reference, fixed_steps_give_the_papers_schemes) {
    const char *csv = read_text("reference/fixed_step.csv");
    int checked = 0;
    for (int row = 0; row < row_count(csv); row++) {
        char arguments[1024];
        if (!describe(text_at(csv, row, 0), arguments, sizeof arguments)) {
            continue;
        }
        expect_fixed_step_row(csv, row, arguments, "");
        if (strcmp(text_at(csv, row, 1), "imader") == 0) {
            expect_fixed_step_row(csv, row, arguments, "--set linear=coupled-klu");
        }
        checked++;
    }
    cr_expect_eq(checked, 207);
}

Test(corpus, whole_kpp_models_read_without_error) {
    const char *const models[] = {"small_strato", "saprc99", "saprcnov", NULL};
    for (const char *const *model = models; *model != NULL; model++) {
        exits(0, decader("check '%s/corpus/kpp/%s.def'", here(), *model));
    }
}

/* Parts of models, and models whose rates need a host's code, cannot run by themselves. */
Test(corpus, every_kpp_file_reads_or_gets_an_error_with_its_place) {
    glob_t files;
    cr_assert_eq(glob("corpus/kpp/*.[deks][epq][fnpc]", 0, NULL, &files), 0);
    cr_expect_geq(files.gl_pathc, 17);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const outcome result = decader("check '%s/%s'", here(), files.gl_pathv[i]);
        if (result.status != 0) {
            expect_text(exits(1, result).out, ": error: ");
            expect_text(result.out, "corpus/kpp/");
        }
    }
    globfree(&files);
}

static const char *const own_solvers[] = {"imader", "imdec", NULL};

/* In kmol/kg, from the formulas and molar masses of the species. */
static void expect_elements_kept(const char *csv, int row) {
    static const char *const names[] = {"CH4", "O2", "H2O", "CO", "CO2", "H2"};
    static const double masses[] = {16.043, 31.998, 18.015, 28.010, 44.009, 2.016};
    static const int atoms[][6] = {{1, 0, 0, 1, 1, 0}, {4, 0, 2, 0, 0, 2}, {0, 2, 1, 1, 2, 0}};
    for (int element = 0; element < 3; element++) {
        double before = 0;
        double after = 0;
        for (int i = 0; i < 6; i++) {
            before += atoms[element][i] * value_at(csv, 0, names[i]) / masses[i];
            after += atoms[element][i] * value_at(csv, row, names[i]) / masses[i];
            cr_expect_geq(value_at(csv, row, names[i]), 0, "%s", names[i]);
        }
        expect_close(after, before, 1e-11, "an element");
    }
}

Test(cases, orders_of_a_quarter_run_through_burn_out) {
    for (const char *const *solver = own_solvers; *solver != NULL; solver++) {
        const outcome result = exits(
            0, decader("run '%s/corpus/cantera/JL4.yaml' --temperature 1500 --pressure 101325 "
                       "--composition CH4:1,O2:2,N2:7.52 --to 1 --solver %s",
                       here(), *solver));
        cr_expect_null(strstr(result.out, "nan"));
        cr_expect_lt(value_at(result.out, -1, "CH4"), 1e-12);
        expect_elements_kept(result.out, -1);
    }
}

/* The values are Cantera 3.2's, at rtol 1e-12. */
Test(cases, a_start_on_the_joint_of_the_thermo_fits_agrees_with_cantera) {
    for (const char *const *solver = own_solvers; *solver != NULL; solver++) {
        const char *stats = temporary_file("");
        const outcome result = exits(
            0, decader("run '%s/corpus/cantera/gri30.yaml' --temperature 1000 --pressure 101325 "
                       "--composition H2:2,O2:1,AR:7 --to 1 --solver %s --stats '%s'",
                       here(), *solver, stats));
        expect_close(value_at(result.out, -1, "temperature"), 2629.312213, 1e-6, *solver);
        expect_close(value_at(result.out, -1, "H2O"), 0.09748484, 1e-6, *solver);
        expect_close(json_number(read_text(stats), "ignition_delay"), 3.2322486e-4, 1e-5, *solver);
    }
}
