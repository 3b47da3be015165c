#include "differences.h"
#include "program.h"

Test(sensitivities, those_of_hydrogen_match_central_differences) {
    expect_central_differences(
        &(experiment){.mechanism = "hydrogen", .to = 2.5e-4, .atol = 1e-20, .floor = 1e-12});
}

/* A = exp(-2 t) and B = 1 - A. */
Test(sensitivities, those_of_a_decay_are_normalised) {
    const char *decay = temporary_file("#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE;\n"
                                       "#EQUATIONS <decay> A = B : 2; <idle> C = B : 1;\n"
                                       "#INITVALUES A = 1;\n");
    const char *path = temporary_file("");
    const outcome result = exits(0, decader("analyze %s --to 1.5 --sensitivities %s", decay, path));
    const char *csv = read_text(path);
    expect_close(value_at(csv, 0, "A"), -3, 1e-5, "A");
    expect_close(value_at(csv, 0, "B"), 3 / expm1(3), 1e-5, "B");
    cr_expect_str_empty(text_at(csv, 0, column_of(csv, "C")));
    expect_text(result.out, "-3.000  decay");
}

/* Late in Robertson's problem y1 = k3^2 / (k1^2 k2 t), and h |J| is 1e14. */
Test(sensitivities, they_survive_the_stiffest_steps) {
    const char *path = temporary_file("");
    exits(0, decader("analyze robertson --sensitivities %s", path));
    const double powers[] = {-2, -1, 2};
    for (int j = 0; j < 3; j++) {
        expect_close(value_at(read_text(path), j, "y1"), powers[j], 1e-4, "y1");
    }
}

Test(sensitivities, chain_branching_leads_those_of_the_delay) {
    const outcome result =
        exits(0, decader("analyze hydrogen --sensitivity-of ignition_delay --top 1"));
    const char *section = strstr(result.out, "## Sensitivity of the ignition delay");
    cr_assert_not_null(section);
    expect_text(section, "H + O2 <=> O + OH");
    cr_expect_null(strstr(result.out, "at the end"));
}

Test(sensitivities, outputs_that_do_not_exist_are_refused) {
    expect_refusal(decader("analyze robertson --sensitivity-of ignition_delay"), "adiabatic");
    expect_refusal(decader("analyze robertson --sensitivity-of y4"), "y4");
}
