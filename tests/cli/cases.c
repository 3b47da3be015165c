/* Small hard inputs and published values, with every stiff solver. */
#include "program.h"

#include <stdio.h>
#include <stdlib.h>

static void expect_end_value(const char *arguments, const char *species, double expected) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result = exits(0, decader("run %s --solver %s", arguments, *solver));
        expect_close(value_at(result.out, -1, species), expected, 1e-4, result.command);
    }
}

Test(cases, the_classic_problems_end_at_their_published_values) {
    expect_classic_values(SOURCE_DIR "/tests/cli/classic.csv");
}

Test(cases, a_picosecond_reaction_works_at_a_late_start) {
    expect_end_value("cases/late_start.kpp --from 1e9 --to 1000000001", "B", exp(-1));
    expect_end_value("cases/late_start.kpp --from 1e9 --to 1000000001", "C", 1 - exp(-1));
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result =
            exits(0, decader("run cases/late_start.kpp --from 1e9 --for 1 --solver %s", *solver));
        cr_expect_lt(fabs(value_at(result.out, -1, "A")), 1e-15, "%s", *solver);
    }
}

Test(cases, no_step_leaps_over_a_day) {
    expect_end_value("cases/sunrise.kpp --from 72000 --to 936000", "A", 0.0244835540468745);
}

Test(cases, nor_over_a_day_that_is_written_with_time) {
    const double pi = acos(-1);
    expect_end_value("cases/own_sun.kpp --to 2592000 --rtol 1e-7", "A",
                     exp(-30 * 0.864 * (sqrt(3) - pi / 3) / (2 * pi)));
}

Test(cases, a_rate_may_follow_a_concentration) {
    expect_end_value("cases/state_rate.kpp --to 2", "A", 0.2);
}

Test(cases, repeated_equations_add_up) {
    expect_end_value("cases/repeated.kpp --to 1", "NO", exp(-1));
}

Test(cases, a_blow_up_keeps_its_rows_and_stats_and_names_the_cause) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const char *stats = temporary_file("");
        const outcome result =
            exits(1, decader("run cases/blow_up.kpp --to 2 --every 0.25 --solver %s --stats '%s'",
                             *solver, stats));
        expect_close(value_at(result.out, 3, "X"), 4, 1e-3, *solver);
        cr_expect_eq(value_at(result.out, -1, "time"), 0.75, "%s", *solver);
        const char *time = strstr(result.err, "t = ");
        cr_assert_not_null(time, "%s", result.err);
        expect_close(strtod(time + 4, NULL), 1, 1e-3, result.err);
        expect_text(result.err, " X ");
        expect_text(result.err, "runaway (X + X = 3X)");
        cr_expect_null(strstr(result.err, "decay"));
        expect_text(result.err, "blow_up.kpp:6");
        cr_expect_gt(json_number(read_text(stats), "steps"), 0);
    }
}

Test(cases, the_last_good_state_is_saved_and_can_start_a_run) {
    const char *saved = temporary_file("");
    exits(1, decader("run cases/blow_up.kpp --to 2 --set max_steps=4 --failures '%s'", saved));
    const double t = value_at(read_text(saved), 0, "time");
    cr_assert(t > 0 && t < 1);
    expect_close(value_at(read_text(saved), 0, "X"), 1 / (1 - t), 1e-5, "X");
    const outcome rest = exits(0, decader("run cases/blow_up.kpp --to 0.99 --cell '%s'", saved));
    expect_close(value_at(rest.out, -1, "X"), 100, 1e-3, "X");
}

/* At the later time the reaction has long run out of A. */
Test(cases, a_mechanism_that_drives_a_species_negative_runs_and_says_so) {
    for (int end = 5; end <= 5000; end *= 1000) {
        const outcome result = exits(0, decader("run cases/overdrawn.kpp --to %d", end));
        expect_close(value_at(result.out, -1, "B"), exp(-end) - 0.75, 1e-5, "B");
        expect_text(result.err, "B goes negative");
        expect_text(result.err, "overdraw (A = C - B) at cases/overdrawn.kpp:5");
    }
    cr_expect_str_empty(exits(0, decader("run cases/overdrawn.kpp --to 0.1")).err);
}

Test(cases, a_passive_counter_does_not_steer_the_step) {
    const char *plain =
        temporary_file("#DEFVAR A = IGNORE; B = IGNORE; C = IGNORE;\n#EQUATIONS A = B : 0.04;\n"
                       "B + B = B + C : 3.0e7;\nB + C = A + C : 1.0e4;\n#INITVALUES A = 1;\n");
    const char *stats = temporary_file("");
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        /* A dense LU would pivot on the counter's row, and round differently. */
        const char *linear = strcmp(*solver, "cvode") == 0 ? "klu" : "auto";
        char options[1024];
        snprintf(options, sizeof options, "--to 1e5 --solver %s --set linear=%s --stats '%s'",
                 *solver, linear, stats);
        const outcome without = exits(0, decader("run '%s' %s", plain, options));
        const double steps = json_number(read_text(stats), "steps");
        const outcome with =
            exits(0, decader("run cases/counters.kpp --passive TALLY %s", options));
        cr_expect_eq(json_number(read_text(stats), "steps"), steps, "%s", *solver);
        for (int column = 1; column <= 3; column++) {
            expect_close(strtod(text_at(with.out, -1, column), NULL),
                         strtod(text_at(without.out, -1, column), NULL), 1e-9, *solver);
        }
    }
}

/* CVODE may give up here, but must say so. */
Test(cases, loose_tolerances_never_give_a_negative_success) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result =
            decader("run robertson --rtol 1e-2 --atol 1e-4 --solver %s", *solver);
        if (strcmp(*solver, "cvode") == 0 && result.status == 1) {
            expect_text(result.err, "negative");
            continue;
        }
        double sum = 0;
        for (int column = 1; column <= 3; column++) {
            const double value = strtod(text_at(exits(0, result).out, -1, column), NULL);
            cr_expect(value >= 0 && value <= 1 + 1e-12, "%s: %g", *solver, value);
            sum += value;
        }
        expect_close(sum, 1, 1e-12, *solver);
    }
}

#ifdef HAVE_CVODE
Test(cvode, dense_and_klu_both_give_the_published_value) {
    const char *const choices[] = {"dense", "klu"};
    for (int i = 0; i < 2; i++) {
        const char *stats = temporary_file("");
        const outcome result =
            exits(0, decader("run pollu --solver cvode --rtol 1e-9 --set linear=%s --stats '%s'",
                             choices[i], stats));
        expect_close(value_at(result.out, -1, "NO2"), 0.5646255480022769e-01, 1e-7, choices[i]);
        const char *json = read_text(stats);
        expect_text(json, choices[i]);
        expect_text(json, "\"kernel\": \"scalar\"");
        /* A wrong Newton matrix still converges, but only after many retries. */
        cr_expect_lt(json_number(json, "rhs_calls"), 2 * json_number(json, "steps"));
        cr_expect_lt(json_number(json, "steps"), 3000);
    }
}

Test(cvode, fixed_steps_are_refused) {
    expect_refusal(decader("run hires --solver cvode --steps 10"), "fixed");
}
#endif
