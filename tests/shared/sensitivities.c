/* Runs in the folder that holds corpus/. */
#include "cli/differences.h"
#include "cli/program.h"

#include <stdio.h>
#include <unistd.h>

static void expect_corpus_differences(const char *name, experiment trial) {
    char folder[2048];
    char path[2200];
    cr_assert_not_null(getcwd(folder, sizeof folder));
    snprintf(path, sizeof path, "%s/corpus/%s", folder, name);
    trial.mechanism = path;
    expect_central_differences(&trial);
}

/* The ignition delay is 3.4 ms. */
static void expect_methane_differences(double end) {
    expect_corpus_differences("cantera/gri30.yaml",
                              (experiment){.composition = "CH4:1,O2:2,N2:7.52",
                                           .temperature = 1400,
                                           .to = end,
                                           .atol = 1e-20,
                                           .floor = 1e-12});
}

Test(sensitivities, those_of_gri_mech_match_central_differences_before_burn_out) {
    expect_methane_differences(3e-3);
}

Test(sensitivities, those_of_gri_mech_match_central_differences_after_burn_out) {
    expect_methane_differences(4e-3);
}

Test(sensitivities, those_of_saprc99_match_central_differences) {
    expect_corpus_differences(
        "kpp/saprc99.def", (experiment){.from = 43200, .to = 129600, .atol = 1e-5, .floor = 1e3});
}
