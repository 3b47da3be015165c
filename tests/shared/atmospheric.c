/* The MCM and GEOS-Chem, as they are published. Runs in the folder that holds corpus/. */
#include "cli/program.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define BEIJING "--state '%s/Beijing_L1_20200106_1345.txt'"
#define EXAMPLE_DAY "--define '" SOURCE_DIR "/examples/mcm/example_day.txt'"

static const char *models(void) {
    static char folder[2048];
    static char path[sizeof folder + 16];
    cr_assert_not_null(getcwd(folder, sizeof folder));
    (void)snprintf(path, sizeof path, "%s/corpus/kpp", folder);
    return path;
}

static void expect_beijing(const char *file, const char *solver) {
    const char *expected = read_text("reference/atmospheric.csv");
    const outcome result =
        exits(0, decader("run '%s/%s' " BEIJING " --rtol 1e-9 --atol 1e-6 --solver %s", models(),
                         file, models(), solver));
    cr_expect_eq(value_at(result.out, -1, "time"), 900);
    int compared = 0;
    for (int row = 0; row < row_count(expected); row++) {
        const double value = value_at(expected, row, "value");
        if (strcmp(text_at(expected, row, 0), "fullchem_beijing") == 0 && value > 1e3) {
            const char *species = text_at(expected, row, 2);
            expect_close(value_at(result.out, -1, species), value, 1e-6, species);
            compared++;
        }
    }
    cr_expect_geq(compared, 100);
}

Test(fullchem, reaches_six_digits_from_the_beijing_state) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        expect_beijing("fullchem.eqn", *solver);
    }
    expect_beijing("fullchem.kpp", "imader");
}

static double change(const char *csv, const char *name) {
    return value_at(csv, -1, name) - value_at(csv, 0, name);
}

Test(fullchem, counts_the_production_and_loss_of_a_family) {
    const char *out =
        exits(0, decader("run '%s/fullchem.kpp' " BEIJING " --rtol 1e-8", models(), models())).out;
    cr_expect_gt(change(out, "PCO"), 0);
    /* CO changes in its tenth digit. */
    expect_close(change(out, "PCO") - change(out, "LCO"), change(out, "CO"), 1e-4, "CO");
}

Test(fullchem, of_another_version_refuses_the_state) {
    expect_refusal(decader("run '%s/fullchem_14.5.0.eqn' " BEIJING, models(), models()),
                   "894 rate constants for 1058 equations");
}

Test(fullchem, without_a_state_is_explained_in_a_few_lines) {
    const outcome result = exits(1, decader("check '%s/fullchem_14.5.0.eqn' 2>&1", models()));
    expect_text(result.out, "--state");
    int errors = 0;
    for (const char *at = result.out; (at = strstr(at + 1, ": error: ")) != NULL;) {
        errors++;
    }
    cr_expect_eq(errors, 9);
}

static const char *isoprene_day(const char *arguments, const char *solver) {
    return exits(0, decader("run '%s/mcm_isoprene.eqn' %s --every 21600 --rtol 1e-9 --atol 1e-6 "
                            "--solver %s",
                            models(), arguments, solver))
        .out;
}

static void expect_agreement(const char *arguments) {
    const char *own = isoprene_day(arguments, "imader");
    const char *peer = isoprene_day(arguments, stiff_solvers[2] != NULL ? "cvode" : "imdec");
    int compared = 0;
    for (int column = 1; column <= 611; column++) {
        for (int row = 1; row <= 4; row++) {
            const double value = strtod(text_at(peer, row, column), NULL);
            if (value > 1e3) {
                expect_close(strtod(text_at(own, row, column), NULL), value, 1e-6, arguments);
                compared++;
            }
        }
    }
    cr_expect_geq(compared, 500);
}

Test(mcm, two_solvers_agree_on_the_example_day_to_six_digits) {
    expect_agreement(EXAMPLE_DAY);
}

Test(mcm, two_solvers_agree_under_the_built_in_sun) {
    expect_agreement(
        "--temperature 298 --to 86400 --init O3=7.5e11,NO2=2.5e9,CH4=4.5e13,C5H8=2.5e10");
}
