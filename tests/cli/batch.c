#include "program.h"

#include <stdio.h>
#include <stdlib.h>

/* NO = exp(-t) */
#define DECAY "cases/repeated.kpp"
#define CONDITIONS "cases/conditions.kpp --define GAIN=1 --rtol 1e-9"

static outcome batch(const char *arguments, const char *states) {
    return decader("batch %s '%s'", arguments, temporary_file(states));
}

static const char *status_at(const char *csv, int row) {
    return text_at(csv, row, column_of(csv, "status"));
}

Test(batch, columns_go_by_name_and_a_missing_one_takes_the_start_value) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result =
            exits(0, shell("printf 'status,N\\nok,3\\nfailed,5\\n' | '%s/decader' batch " DECAY
                           " - --to 1 --init NO=2 --rtol 1e-9 --solver %s",
                           BUILD_DIR, *solver));
        expect_text(result.out, "time,NO,N,status\n1,");
        cr_assert_eq(row_count(result.out), 2);
        expect_close(value_at(result.out, 0, "NO"), 2 * exp(-1), 1e-7, *solver);
        expect_close(value_at(result.out, 1, "N"), 7 - 2 * exp(-1), 1e-7, *solver);
        cr_expect_str_eq(status_at(result.out, 1), "ok");
    }
}

Test(batch, a_time_column_is_the_start_of_each_cell) {
    const char *states = "NO,time\n1,0.5\n1,2\n1,3\n";
    const outcome until = exits(1, batch(DECAY " --to 2", states));
    expect_close(value_at(until.out, 0, "NO"), exp(-1.5), 1e-5, "NO");
    expect_text(until.out, "\n2,1,0,ok\n3,1,0,\"the cell starts at time 3");
    expect_text(until.out, "--for DT");
    const outcome lasting = exits(0, batch(DECAY " --for 2", states));
    cr_expect_eq(value_at(lasting.out, 2, "time"), 5);
    expect_close(value_at(lasting.out, 2, "NO"), exp(-2), 1e-5, "NO");
}

Test(batch, a_cell_brings_its_temperature_fixed_species_numbers_and_hint) {
    const outcome result = exits(0, batch(CONDITIONS " --to 1", "step_hint,GAIN,F,temperature\n"
                                                                "0,1,1,100\n1e-3,0.5,3,200\n"));
    expect_text(result.out, "time,A,B,temperature,GAIN,F,step_hint,status\n");
    expect_close(value_at(result.out, 0, "A"), exp(-1), 1e-7, "A");
    expect_close(value_at(result.out, 1, "A"), exp(-3), 1e-7, "A");
    cr_expect_eq(value_at(result.out, 1, "F"), 3);
    cr_expect_gt(value_at(result.out, 0, "step_hint"), 0);
}

Test(batch, or_its_rate_constants) {
    const outcome all =
        exits(0, batch("cases/conditions.kpp --to 1 --rtol 1e-9", "RCONST(2),RCONST(1)\n3,2\n"));
    expect_close(value_at(all.out, 0, "A"), exp(-2), 1e-7, "A");
    expect_close(value_at(all.out, 0, "B"), exp(-3), 1e-7, "B");
    const outcome some = exits(0, batch(DECAY " --to 1", "RCONST(2)\n1.75\n"));
    expect_close(value_at(some.out, 0, "NO"), exp(-2), 1e-5, "NO");
    expect_text(some.err, "no RCONST column for 1");
}

Test(batch, split_intervals_start_with_each_cell) {
    const outcome result =
        exits(0, batch(CONDITIONS " --temperature 100 --to 2 --split 1", "time\n1\n0\n0.5\n"));
    expect_close(value_at(result.out, 0, "B"), exp(-2.25), 1e-7, "from 1");
    expect_close(value_at(result.out, 1, "B"), exp(-0.25 - 2.25), 1e-7, "from 0");
    expect_close(value_at(result.out, 2, "B"), exp(-1 - 0.5 * 1.75 * 1.75), 1e-7, "from 0.5");
}

Test(batch, fixed_steps_and_stop_when_apply) {
    const outcome euler = exits(0, batch(DECAY " --to 2 --steps 2 --set nodes=radau --set stages=1",
                                         "time,NO\n0,4\n1,9\n"));
    expect_close(value_at(euler.out, 0, "NO"), 1, 1e-14, "steps of 1");
    expect_close(value_at(euler.out, 1, "NO"), 4, 1e-14, "steps of 0.5");
    const outcome stopped =
        exits(0, batch(DECAY " --to 2 --stop-when 'NO<1'", "NO\n3\n0.5\n100\n"));
    expect_close(value_at(stopped.out, 0, "time"), log(3), 1e-5, "time");
    cr_expect_eq(value_at(stopped.out, 1, "time"), 0);
    cr_expect_eq(value_at(stopped.out, 2, "time"), 2);
}

/* Cantera's values, as in gas.c. */
Test(batch, a_gas_cell_has_its_temperature_and_pressure) {
    const outcome result =
        exits(1, batch("hydrogen --reactor constant-volume --composition H2:1,O2:1,N2:4",
                       "pressure,temperature\n2e5,1200\n1e5,-5\n"));
    expect_close(value_at(result.out, 0, "temperature"), 2553.84034467, 1e-6, "temperature");
    expect_close(value_at(result.out, 0, "pressure"), 392777.484422, 1e-6, "pressure");
    cr_expect_eq(value_at(result.out, 1, "temperature"), -5);
    expect_text(status_at(result.out, 1), "temperature");
}

/* Cantera's result. The cold cell waits for days, and its ignition is under the spacing of t. */
Test(batch, a_cell_ignites_after_days_of_waiting) {
    const char *const cells =
        "temperature,pressure,H2,O2,N2\n550,1e7,0.1119,0.8881,0\n600,1e7,0.1119,0.8881,0\n";
    for (int k = 0; k < 2; k++) {
        const char *options =
            formatted("hydrogen --reactor constant-volume --to 1e6 --solver %s", stiff_solvers[k]);
        expect_close(value_at(exits(0, batch(options, cells)).out, 0, "temperature"), 4298.8, 2e-5,
                     options);
        const outcome alone = exits(
            0, decader("run %s --cell '%s'", options,
                       temporary_file("temperature,pressure,H2,O2,N2\n550,1e7,0.1119,0.8881,0\n")));
        expect_close(value_at(alone.out, -1, "temperature"), 4298.8, 2e-5, options);
    }
}

Test(batch, a_failed_cell_keeps_its_input_and_the_message_repeats_it) {
    const char *saved = temporary_file("");
    char options[2][1024] = {"cases/blow_up.kpp --to 2 --split 0.5"};
    snprintf(options[1], sizeof options[1], "cases/blow_up.kpp --to 2 --failures '%s'", saved);
    for (int i = 0; i < 2; i++) {
        const outcome result = exits(1, batch(options[i], "X,W\n0.25,1\nnan,2\n\n0.8,3\n0.25,4\n"));
        expect_text(result.out, "\n0,2,nan,X is not finite\n0,3,0.8,\"at t = 1.2");
        expect_close(value_at(result.out, 3, "X"), 0.5, 1e-5, "X");
        expect_text(result.err, ":5: the cell failed");
        expect_text(result.err, "runaway");
        expect_text(result.err, "2 of 4 cells failed");
        const char *command = strstr(result.err, "to repeat it: ");
        cr_assert_not_null(command);
        command += strlen("to repeat it: ");
        const outcome replay = exits(1, shell("%.*s", (int)strcspn(command, "\n"), command));
        expect_text(replay.out, "time,W,X\n0,3,0.8\n");
        expect_text(replay.err, "runaway");
    }
    cr_expect_eq(row_count(read_text(saved)), 2);
}

Test(batch, run_takes_all_the_conditions_of_a_cell) {
    const char *states = temporary_file("time,GAIN,F,temperature\n0,1,1,100\n2,0.5,3,200\n");
    const outcome result = exits(0, decader("run " CONDITIONS " --cell '%s:2' --for 1", states));
    cr_expect_eq(value_at(result.out, -1, "time"), 3);
    expect_close(value_at(result.out, -1, "A"), exp(-3), 1e-7, "A");
    expect_refusal(decader("run " CONDITIONS " --cell '%s:3' --for 1", states), "no row 3");
}

Test(batch, a_negative_result_is_told_with_its_reaction) {
    const outcome result = exits(0, batch("cases/overdrawn.kpp --to 5", "B\n2\n0.5\n0\n"));
    expect_close(value_at(result.out, 1, "B"), exp(-5) - 0.5, 1e-5, "B");
    expect_text(result.err, ":3: warning: B goes negative");
    expect_text(result.err, "overdraw (");
    expect_text(result.err, "in 2 of 3 cells");
}

Test(batch, a_bad_row_gets_its_line_and_cause_and_the_others_go_on) {
    const outcome result =
        exits(2, batch(DECAY " --to 1", "NO,N\n1,x\n1\n\n1,2,3\n,1\n\"1,234\",0\n\"1,0\n1,0\n"));
    static const char *const causes[] = {":2: N is 'x', which is not a number",
                                         ":3: the row has 1 field, but the header has 2",
                                         ":5: the row has 3 fields",
                                         ":6: NO has no value",
                                         ":7: NO is '1,234'",
                                         ":8: a quote is not closed"};
    for (size_t i = 0; i < sizeof causes / sizeof *causes; i++) {
        expect_text(result.err, causes[i]);
        expect_text(result.out, causes[i]);
    }
    cr_expect_eq(row_count(result.out), 7);
    cr_expect_str_eq(status_at(result.out, 6), "ok");
}

Test(batch, a_bad_header_is_refused) {
    static const char *const cases[][2] = {
        {"N0,N\n1,1\n", ":1: unknown column 'N0'; did you mean 'NO'?"},
        {"temprature\n1\n", "'temperature'"},
        {"NO,no\n1,1\n", "twice"},
        {"wind\n1\n", "unknown column 'wind'"},
        {"RCONST(3)\n1\n", "has 2 reactions"},
        {"1,0\n", "must name the columns"},
        {"\n", "no header"},
        {"PK\3\4", "workbook"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(batch(DECAY " --to 1", cases[i][0]), cases[i][1]);
    }
    cr_expect_str_eq(exits(0, batch(DECAY " --to 1", "NO\n")).out, "time,NO,N,status\n");
}

Test(batch, files_are_read_as_spreadsheets_and_scripts_save_them) {
    static const char *const forms[] = {
        "\xef\xbb\xbfNO,N\r\n1.5,-2\r\n,\r\n",
        "NO,N\r1.5,-2",
        "sep=;\nNO;N;\n1,5;-2;\n",
        "\"NO\"\t\"N\"\n\"1.5\"\t\"-2\"\n",
        "\n no , n \n +1.5D0 , \u22122\u00a0\n",
        ",NO,N\n0,1.5,-2\n",
        "NO,N\n# a remark\n! another\n1.5+000,-0.2+001\n",
        "Run 5\nOperator,Ann\n\nNO,N,status\nmolec/cm3,[cm-3],\n1.5,-2,ok\n",
        "  NO    N [cm-3]\n 1.5   -2\n",
        "# by NumPy\n# NO,N\n1.500000000000000000e+00,-2.000000000000000000e+00\n",
    };
    const char *plain = temporary_file("NO,N\r\n1.5,-2\r\n");
    const char *expected = exits(0, decader("batch " DECAY " '%s' --to 1", plain)).out;
    expect_close(value_at(expected, 0, "NO"), 1.5 * exp(-1), 1e-5, "NO");
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        cr_expect_str_eq(exits(0, batch(DECAY " --to 1", forms[i])).out, expected, "%s", forms[i]);
    }
    const outcome wide = shell(
        "iconv -f UTF-8 -t UTF-16 '%s' | '%s/decader' batch " DECAY " - --to 1", plain, BUILD_DIR);
    cr_expect_str_eq(exits(0, wide).out, expected);
}

Test(batch, a_mark_that_may_group_thousands_is_not_guessed) {
    expect_text(exits(2, batch(DECAY " --to 1", "NO;N\n1,5;1.500\n")).err, ":2: N is '1.500'");
    expect_text(exits(2, batch(DECAY " --to 1", "NO;N\n1.5;2\n1,500;2\n")).err, ":3: NO is");
    expect_text(exits(2, batch(DECAY " --to 1", "NO,N\n#N/A,1\n")).err, ":2: NO is '#N/A'");
}

Test(batch, units_in_the_header_or_below_it_are_converted_or_refused) {
    const char *options = "hydrogen --for 1e-9";
    const char *expected =
        exits(0, batch(options, "time,temperature,pressure\n120,773.15,202650\n")).out;
    cr_expect_str_eq(batch(options, "time,temperature,pressure\nmin,C,atm\n2,500,2\n").out,
                     expected);
    cr_expect_str_eq(batch(options, "time (min),temperature [C],pressure[atm]\n2,500,2\n").out,
                     expected);
    expect_refusal(batch(options, "pressure [K]\n1\n"), "'pressure' cannot be given in 'K'");
    expect_refusal(batch(options, "temperature,H2\nK,bar\n900,1\n"),
                   "'H2' cannot be given in 'bar'");
}
