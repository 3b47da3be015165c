/* Stirred reactors and histories on the command line. In isomers.yaml A => B at 2/s heats the gas
 * by 250 K, and cp is constant. */
#include "program.h"

#define ISOMERS "../hosts/fortran/isomers.yaml "

static const double gas_constant_over_cp = 8314.46261815324 / 4e4;

/* Y_B = (2 / 3) (1 - exp(-3 t)) at a residence time of 1 s. */
Test(stirred, a_run_and_a_batch_follow_the_closed_form) {
    const char *options = "--reactor stirred --residence-time 1000ms --to 0.5 --rtol 1e-9";
    const double burnt = 2.0 / 3 * (1 - exp(-1.5));
    const char *csv = exits(0, decader("run " ISOMERS "%s", options)).out;
    expect_close(value_at(csv, -1, "B"), burnt, 1e-8, "B");
    expect_close(value_at(csv, -1, "temperature"), 1000 + 250 * burnt, 1e-8, "T");
    const char *cells = temporary_file("temperature\n400\n600\n");
    csv = exits(0, decader("batch " ISOMERS "'%s' %s", cells, options)).out;
    expect_close(value_at(csv, 1, "temperature"), 600 + 250 * burnt, 1e-8, "T in a batch");
    csv = exits(0, decader("batch " ISOMERS "'%s' %s --steps 20", cells, options)).out;
    expect_close(value_at(csv, 1, "B"), burnt, 1e-7, "B in fixed steps");
    csv = exits(0, decader("batch " ISOMERS "'%s' %s --stop-when 'B>0.9'", cells, options)).out;
    expect_close(value_at(csv, 1, "B"), burnt, 1e-7, "B with an event");
    expect_refusal(decader("batch " ISOMERS "'%s' %s --split 0.1", cells, options), "--split");
}

Test(stirred, steady_gives_a_row_for_each_inflow) {
    const char *options = ISOMERS "--temperature 500:700:3 --pressure 1bar,2bar --residence-time 2";
    const char *csv = exits(0, decader("steady %s --columns B", options)).out;
    expect_text(csv, "inflow_temperature,phi,temperature,pressure,B\n500,,500,100000,");
    cr_expect_eq(row_count(csv), 6);
    expect_close(value_at(csv, -1, "B"), 0.8, 1e-6, "B");
    csv = exits(0, decader("steady %s --reactor stirred", options)).out;
    expect_close(value_at(csv, -1, "temperature"), 700 + 250 * 0.8, 1e-6, "T");
}

Test(stirred, hot_contents_find_the_burning_state) {
    const char *options =
        "hydrogen --reactor stirred --residence-time 1ms --temperature 300 --fuel H2:1";
    cr_expect_lt(value_at(exits(0, decader("steady %s", options)).out, 0, "temperature"), 301);
    cr_expect_gt(
        value_at(exits(0, decader("steady %s --preheat 1500", options)).out, 0, "temperature"),
        1500);
}

Test(stirred, what_is_missing_or_left_over_is_refused) {
    expect_refusal(decader("run hydrogen --reactor stirred"), "needs a residence time");
    expect_refusal(decader("run hydrogen --residence-time 1"), "only to a stirred");
    expect_refusal(decader("steady hydrogen"), "--residence-time");
    expect_refusal(decader("steady hydrogen --residence-time 1 --preheat 900"), "--preheat");
    expect_refusal(decader("steady robertson --residence-time 1"), "does not apply");
}

Test(history, a_file_sets_the_times_and_the_gas_is_compressed_isentropically) {
    const char *volumes = temporary_file("time [ms];volume [cm3]\n1;500\n3;50,5\n4;100\n");
    const char *pressures = temporary_file("time,pressure [atm]\n0,2\n1,20\n");
    const char *options = ISOMERS "--composition B:1 --rtol 1e-9";
    const double gamma = 1 / (1 - gas_constant_over_cp);
    const char *csv = exits(0, decader("run %s --input '%s'", options, volumes)).out;
    cr_expect(value_at(csv, 0, "time") == 1e-3 && value_at(csv, -1, "time") == 4e-3);
    expect_close(value_at(csv, -1, "pressure"), 1e5 * pow(5, gamma), 1e-8, "p");
    const char *cells = temporary_file("temperature\n400\n");
    csv = exits(0, decader("batch %s '%s' --input '%s'", options, cells, volumes)).out;
    expect_close(value_at(csv, 0, "pressure"), 1e5 * pow(5, gamma), 1e-8, "p in a batch");
    csv = exits(0, decader("run %s --input '%s'", options, pressures)).out;
    expect_close(value_at(csv, -1, "temperature"), 1000 * pow(10, gas_constant_over_cp), 1e-8, "T");
    csv =
        exits(0, decader("batch %s '%s' --input '%s' --split 0.25", options, cells, pressures)).out;
    expect_close(value_at(csv, 0, "temperature"), 400 * pow(10, gas_constant_over_cp), 1e-8,
                 "T in a batch");
    expect_refusal(decader("run %s --input '%s' --pressure 1atm", options, pressures),
                   "history starts at");
    expect_refusal(decader("run %s --input '%s' --reactor isothermal", options, volumes),
                   "only one of");
}

Test(history, a_fault_is_named_with_its_line) {
    static const char *const cases[][2] = {
        {"time,volume\n0,1\n0,2\n", ":3: error: the times must rise"},
        {"time,volume\n0,1\n1,-9999\n", ":3: error: 'volume' must be above 0"},
        {"time,volume\n0,1\n1,\n", ":3: error: '' under 'volume' is not a number"},
        {"time,volume,pressure\n0,1,1\n1,2,2\n", ":1: error: the input of a gas needs"},
        {"time,pressure [m]\n0,1\n1,2\n", ":1: error: the unit of"},
        {"time,volume\n0,1\n", "two rows"},
        {"", "needs the headings"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(decader("run hydrogen --input '%s'", temporary_file(cases[i][0])),
                       cases[i][1]);
    }
}
