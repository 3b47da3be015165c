/* Criteria of ignition, and `decader ignition`. */
#include "program.h"

/* F + R = 2R at a fixed density of moles, which releases `heat` J/kmol with a constant cp. So R is
 * logistic, T is linear in R, and dT/dt peaks at ln((1 - R0) / R0) / k. */
static const char *autocatalysis(double heat) {
    return temporary_file(formatted(
        "phases:\n- {name: gas, thermo: ideal-gas, kinetics: gas, state: {T: 1000, P: "
        "83144.6261815324, X: {F: 0.999, R: 0.001}}}\n"
        "species:\n"
        "- {name: F, composition: {Ar: 1}, thermo: {model: constant-cp, h0: %g, cp0: "
        "28314.46261815324}}\n"
        "- {name: R, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 28314.46261815324}}\n"
        "reactions:\n- {equation: F + R => 2 R, rate-constant: [1e5, 0, 0]}\n",
        heat));
}

/* By each route: a run, a run in splits, a batch in lanes and cell by cell, and a sweep. */
static void expect_delay(const char *options, const char *end, double wanted) {
    const char *cell = temporary_file("time\n0\n");
    const char *const runs[] = {"", "--split 1.3e-3", "--solver imdec"};
    for (int i = 0; i < 3; i++) {
        const outcome run = exits(0, decader("run %s %s %s --stats -", options, end, runs[i]));
        expect_close(json_number(strchr(run.out, '{'), "ignition_delay"), wanted, 3e-5,
                     run.command);
        const outcome batch = exits(0, decader("batch %s %s %s %s", options, cell, end, runs[i]));
        expect_close(value_at(batch.out, 0, "ignition_delay"), wanted, 3e-5, batch.command);
    }
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome sweep =
            exits(0, decader("ignition %s --solver %s --rtol 1e-8", options, *solver));
        expect_close(value_at(sweep.out, 0, "ignition_delay"), wanted, 3e-5, sweep.command);
    }
}

Test(ignition, the_steepest_rise_is_found_however_small_it_is) {
    const double heats[] = {2e5, 4e7}; /* rises of 10 and 2000 K */
    for (int i = 0; i < 2; i++) {
        expect_delay(
            formatted("%s --reactor constant-volume --ignition steepest", autocatalysis(heats[i])),
            "--to 0.03", log(999) / 1e3);
    }
}

/* A rise of 100 out of 999 K is where R is 0.101. */
Test(ignition, so_is_a_rise_in_kelvin) {
    expect_delay(formatted("%s --reactor constant-volume --ignition rise:100", autocatalysis(2e7)),
                 "--to 0.03", log(999 * 0.101 / 0.899) / 1e3);
}

Test(ignition, and_the_peak_of_an_intermediate) {
    const char *chain = temporary_file(
        "phases:\n- {name: gas, thermo: ideal-gas, kinetics: gas, state: {T: 1000, P: 1e5, X: {A: "
        "1}}}\nspecies:\n"
        "- {name: A, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}\n"
        "- {name: B, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}\n"
        "- {name: C, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}\n"
        "reactions:\n- {equation: A => B, rate-constant: [1000, 0, 0]}\n- {equation: B => C, "
        "rate-constant: [100, 0, 0]}\n");
    expect_delay(formatted("%s --reactor isothermal --ignition peak:B", chain), "--to 0.03",
                 log(10) / 900);
    const char *const none[] = {"peak:A", "peak:C", "steepest", "rise:1"};
    for (int i = 0; i < 4; i++) {
        expect_text(exits(0, decader("ignition %s --ignition %s", chain, none[i])).out,
                    "\n1000,100000,,,\n");
    }
}

Test(ignition, a_weak_ignition_is_not_called_none) {
    const outcome result =
        exits(0, decader("run %s --reactor constant-volume --to 0.03", autocatalysis(2e6)));
    expect_text(result.err, "the steepest rise is at 0.006906");
    cr_expect_null(strstr(result.err, "no ignition"));
    expect_text(exits(0, decader("run %s --to 0.003 --ignition steepest", autocatalysis(2e6))).err,
                "no ignition");
}

#define SWEEP                                                                                      \
    "ignition hydrogen --temperature 300,1000:1400:3 --pressure 1atm,2e5 --phi 0.5 --phi 1 "       \
    "--fuel H2:1 "

Test(ignition, a_sweep_has_every_combination_on_any_number_of_threads) {
    const char *csv = exits(0, decader(SWEEP "--threads 1")).out;
    cr_expect_str_eq(decader(SWEEP "--threads 3").out, csv);
    cr_assert_eq(row_count(csv), 16);
    expect_text(
        csv, "temperature,pressure,phi,ignition_delay,first_stage_delay\n300,101325,0.5,,\n1000,");
    expect_text(csv, "\n1200,200000,1,");
    const outcome run = exits(
        0, decader("run hydrogen --temperature 1200 --pressure 2bar --composition "
                   "H2:2,O2:1,N2:3.76 --reactor constant-volume --ignition steepest --stats -"));
    expect_close(value_at(csv, 14, "ignition_delay"),
                 json_number(strchr(run.out, '{'), "ignition_delay"), 1e-4, "the delay");
}

Test(ignition, a_failed_point_is_not_taken_for_no_ignition) {
    const outcome result = exits(1, decader("ignition hydrogen --set max_steps=5"));
    expect_text(result.out, ",nan,");
    expect_text(result.err, "failed from 1000 K");
}

Test(ignition, mechanisms_and_measurements_share_a_plot) {
    const char *plot = temporary_file("");
    const char *measured =
        temporary_file("T [K];Ignition delay time (us);p "
                       "[atm];source\n1000;210,5;1,02;a\n1100;;1;b\n1200;50;0,97;c\n");
    const outcome result = exits(0, decader("ignition hydrogen ../../mechanisms/hydrogen.yaml "
                                            "--temperature 1000,1200 --measured %s --plot %s",
                                            measured, plot));
    cr_expect_eq(row_count(result.out), 4);
    expect_text(result.out, ",../../mechanisms/hydrogen.yaml\n");
    const char *const parts[] = {">hydrogen<", ">hydrogen.yaml<", ">measured, 1 atm<", "1000/T"};
    for (int i = 0; i < 4; i++) {
        expect_text(read_text(plot), parts[i]);
    }
    expect_refusal(decader("ignition hydrogen --plot %s --measured %s", plot,
                           temporary_file("T,tau\n1000,1e-4\n1100,-9999\n")),
                   ":3: tau is '-9999'");
    expect_refusal(decader("ignition hydrogen --plot %s --measured %s", measured, measured),
                   "overwrite");
}

Test(ignition, bad_requests_are_refused) {
    static const char *const cases[][2] = {
        {"ignition robertson", "no gas"},
        {"run robertson --ignition steepest", "only a gas"},
        {"run hydrogen --ignition peak:HO3", "names no species"},
        {"run hydrogen --ignition rise:0", "steepest, peak:SPECIES"},
        {"run hydrogen --reactor isothermal --ignition steepest", "isothermal"},
        {"ignition hydrogen --temperature 700:1400", "A:B:N"},
        {"ignition hydrogen --temperature 700:1400:2.5", "A:B:N"},
        {"ignition hydrogen --phi 1", "--fuel"},
        {"ignition hydrogen --measured x.csv", "--plot"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(decader("%s", cases[i][0]), cases[i][1]);
    }
}
