#include "program.h"

#include <stdio.h>

/* NO = exp(-t) */
#define DECAY "run cases/repeated.kpp "

static void expect_times(outcome result, const char *times) {
    exits(0, result);
    char found[256] = "";
    for (int row = 0; row < row_count(result.out); row++) {
        const size_t used = strlen(found);
        snprintf(found + used, sizeof found - used, "%s%s", row > 0 ? " " : "",
                 text_at(result.out, row, 0));
    }
    cr_expect_str_eq(found, times, "%s gave the times %s", result.command, found);
}

static void expect_decay(outcome result, double relative) {
    cr_assert_geq(row_count(exits(0, result).out), 2);
    for (int row = 0; row < row_count(result.out); row++) {
        expect_close(value_at(result.out, row, "NO"), exp(-value_at(result.out, row, "time")),
                     relative, result.command);
    }
}

static double counter(const char *key, const char *arguments) {
    const char *path = temporary_file("");
    exits(0, decader("%s --stats '%s'", arguments, path));
    return json_number(read_text(path), key);
}

Test(rows, the_header_and_the_start_come_first_and_numbers_round_trip) {
    const outcome result = exits(0, decader(DECAY "--to=1 --init NO=0.30000000000000004,N=1e-300"));
    static const char head[] = "time,NO,N\n0,0.30000000000000004,1e-300\n1,";
    cr_expect_eq(strncmp(result.out, head, strlen(head)), 0, "%s", result.out);
}

Test(rows, times_follow_the_options_and_end_with_the_end) {
    expect_times(decader(DECAY "--to 1"), "0 1");
    expect_times(decader(DECAY "--to 0.4 --every 0.1"), "0 0.1 0.2 0.3 0.4");
    expect_times(decader(DECAY "--to 2.1 --every 0.7"), "0 0.7 1.4 2.1");
    expect_times(decader(DECAY "--to 1 --every 0.3333333333333333"),
                 "0 0.3333333333333333 0.6666666666666666 1");
    expect_times(decader(DECAY "--from -1 --to 1.5 --every 1"), "-1 0 1 1.5");
    expect_times(decader(DECAY "--to 1 --every 5"), "0 1");
    expect_times(decader(DECAY "--to 3 --at 0,1,2"), "0 1 2 3");
    expect_times(decader(DECAY "--at 1,2"), "0 1 2");
    expect_times(decader(DECAY "--to 1 --steps 4"), "0 0.25 0.5 0.75 1");
    expect_times(decader(DECAY "--grid 0.5,2"), "0 0.5 2");
    expect_times(decader(DECAY "--grid 0,0.5,2"), "0 0.5 2");
    expect_times(decader(DECAY "--to 5 --split 2"), "0 2 4 5");
    expect_times(decader(DECAY "--to 1 --steps 10 --every 0.5"), "0 0.5 1");
    expect_times(decader(DECAY "--to 4 --split 2 --at 1,2"), "0 1 2 4");
}

Test(rows, rows_between_steps_are_accurate) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        expect_decay(decader(DECAY "--to 3 --every 0.1 --rtol 1e-9 --solver %s", *solver), 1e-7);
    }
    expect_decay(decader(DECAY "--to 3 --every 0.4 --split 1 --rtol 1e-9"), 1e-7);
    expect_decay(decader(DECAY "--to 1 --every 0.07 --steps 5 --set stages=6"), 1e-7);
}

Test(rows, output_times_do_not_limit_the_step) {
    cr_expect_eq(counter("steps", "run hires --every 0.5"), counter("steps", "run hires"));
}

Test(fixed_steps, one_radau_node_is_implicit_euler) {
    const outcome result = exits(0, decader(DECAY "--grid 1,4 --set nodes=radau --set stages=1"));
    expect_close(value_at(result.out, 1, "NO"), 1.0 / 2, 1e-14, "first step");
    expect_close(value_at(result.out, 2, "NO"), 1.0 / 8, 1e-14, "second step");
    cr_expect_eq(counter("steps", DECAY "--to 1 --steps 7"), 7);
}

/* Three explicit sweeps give 1 + z + z^2/2 + z^3/6, which is -1/3 at z = -2. */
Test(fixed_steps, a_negative_result_gets_a_warning) {
    const outcome result = exits(0, decader(DECAY "--to 2 --steps 1 --solver dec --set stages=3"));
    expect_close(value_at(result.out, -1, "NO"), -1.0 / 3, 1e-13, "NO");
    expect_text(result.err, "NO is negative");
    cr_expect_null(strstr(exits(0, decader(DECAY "--to 2 --steps 9")).err, "negative"));
}

Test(split, rates_are_frozen_at_each_midpoint) {
    const char *path = temporary_file("#DEFVAR A = IGNORE;\n#EQUATIONS A = PROD : TIME * TIME;\n"
                                      "#INITVALUES A = 1;\n");
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result =
            exits(0, decader("run '%s' --to 2 --split 1 --rtol 1e-9 --solver %s", path, *solver));
        expect_close(value_at(result.out, -1, "A"), exp(-0.25 - 2.25), 1e-7, *solver);
    }
}

Test(options, the_temperature_reaches_the_rates) {
    const char *path = temporary_file("#DEFVAR A = IGNORE;\n#EQUATIONS A = PROD : TEMP / 100;\n"
                                      "#INITVALUES A = 1;\n");
    const outcome result = exits(0, decader("run '%s' --to 1 --temperature 200", path));
    expect_close(value_at(result.out, -1, "A"), exp(-2), 1e-5, "A");
    expect_refusal(decader("run '%s' --to 1", path), "TEMP");
    exits(0, decader("check '%s'", path));
}

Test(options, a_species_may_have_its_own_atol) {
    const double loose = counter("rhs_calls", DECAY "--to 60 --atol 1e-3");
    const double tight = counter("rhs_calls", DECAY "--to 60 --atol NO=1e-40 --atol 1e-3");
    cr_expect_gt(tight, 2 * loose);
    expect_decay(decader(DECAY "--to 60 --atol NO=1e-40 --atol N=1"), 1e-3);
}

Test(options, the_default_atol_suits_a_start_from_nothing) {
    const char *path = temporary_file("#DEFVAR A = IGNORE;\n#DEFFIX S = IGNORE;\n#EQUATIONS\n"
                                      "S = A : 1e-30;\nA = PROD : 1;\n#INITVALUES S = 1;\n");
    const outcome result = exits(0, decader("run '%s' --to 10", path));
    expect_close(value_at(result.out, -1, "A"), 1e-30 * (1 - exp(-10)), 1e-5, "A");
}

Test(stats, every_documented_field_is_there) {
    const char *path = temporary_file("");
    exits(0, shell("DECADER_KERNEL=portable '%s/decader' run hires --stats '%s'", BUILD_DIR, path));
    const char *json = read_text(path);
    const char *const keys[] = {"setup_seconds", "solve_seconds", "steps",
                                "rhs_calls",     "jacobians",     "factorizations"};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        cr_expect_gt(json_number(json, keys[i]), 0, "%s", keys[i]);
    }
    cr_expect_lt(json_number(json, "rejected"), json_number(json, "steps"));
    expect_text(json, "\"kernel\": \"portable\"");
    expect_text(json, "\"status\": \"ok\"");
}
