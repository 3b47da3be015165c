#include "program.h"

/* Robertson's published state has fewer good digits than the others, and E5's is replaced by a
 * recomputation with seven. */
static const struct {
    const char *name;
    double reference_digits;
    double slack;
} problems[] = {{"robertson", 9.4, 1.5}, {"hires", 12, 1.5}, {"pollu", 12, 1.5},
                {"orego", 12, 2.5},      {"e5", 6.9, 1.5},   {"chemakzo", 12, 1.5}};

static double digits_of(const char *solver, const char *problem, int wanted,
                        const char *published) {
    const outcome result =
        exits(0, decader("run %s --solver %s --rtol 1e-%d --atol 1e-40", problem, solver, wanted));
    if (strcmp(problem, "e5") == 0) {
        return -log10(fabs(value_at(result.out, -1, "y2") / 8.861234e-23 - 1));
    }
    double worst = 0;
    for (int row = 0, index = 0; row < row_count(published); row++) {
        if (strcmp(text_at(published, row, 0), problem) == 0) {
            const double value = classic_value(problem, result.out, ++index);
            worst = fmax(worst, fabs(value / value_at(published, row, "value") - 1));
        }
    }
    cr_assert_gt(worst, 0);
    return -log10(worst);
}

static void expect_digits_to_follow_rtol(const char *solver) {
    const char *published = read_text(SOURCE_DIR "/tests/cli/classic.csv");
    for (size_t k = 0; k < sizeof problems / sizeof *problems; k++) {
        /* A run can be lucky by a digit or two, so each must beat the one four decades looser. */
        double found[13] = {0};
        for (int wanted = 2; wanted <= 12; wanted += 2) {
            const double digits = found[wanted] =
                digits_of(solver, problems[k].name, wanted, published);
            const double least =
                fmax(wanted >= 4 ? found[wanted - 4] : 0, wanted - problems[k].slack);
            cr_expect_geq(digits, fmin(least, problems[k].reference_digits),
                          "%s, %s, rtol 1e-%d: %.1f digits", solver, problems[k].name, wanted,
                          digits);
        }
    }
}

Test(tolerance, the_digits_of_imader_rise_with_rtol_and_keep_up_with_it) {
    expect_digits_to_follow_rtol("imader");
}

Test(tolerance, the_digits_of_imdec_rise_with_rtol_and_keep_up_with_it) {
    expect_digits_to_follow_rtol("imdec");
}
