/* The values for hydrogen are Cantera 3.2's, at rtol 1e-12. */
#include "program.h"

#include <stdlib.h>

#define MIXTURE "hydrogen --temperature 1200 --pressure 2e5 --composition H2:1,O2:1,N2:4 "

static const double delay = 2.6591061282e-05;

Test(gas, a_run_gives_temperature_pressure_species_and_the_ignition_delay) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const char *stats = temporary_file("");
        const outcome result = exits(
            0, decader("run " MIXTURE "--rtol 1e-8 --solver %s --stats '%s'", *solver, stats));
        expect_text(result.out, "time,temperature,pressure,H2,O2,H2O,H,O,OH,HO2,H2O2,N2\n0,1200,");
        expect_close(value_at(result.out, -1, "temperature"), 2335.96751821, 1e-6, *solver);
        expect_close(value_at(result.out, -1, "H2O"), 0.11963104, 1e-6, *solver);
        cr_expect_eq(value_at(result.out, -1, "pressure"), 2e5);
        expect_close(json_number(read_text(stats), "ignition_delay"), delay, 1e-5, *solver);
        expect_text(result.err, "ignition delay: 2.6591");
    }
}

Test(gas, the_reactor_holds_what_it_is_named_for) {
    const outcome rigid = exits(0, decader("run " MIXTURE "--reactor constant-volume"));
    expect_close(value_at(rigid.out, -1, "pressure"), 392777.484422, 1e-6, "pressure");
    const char *stats = temporary_file("");
    const outcome cooled =
        exits(0, decader("run " MIXTURE "--reactor isothermal --stats '%s'", stats));
    cr_expect_eq(value_at(cooled.out, -1, "temperature"), 1200);
    expect_text(read_text(stats), "\"ignition_delay\": null");
}

/* `compare` and `batch` do not look for the ignition. */
Test(gas, looking_for_the_ignition_does_not_disturb_the_steps) {
    const char *stats = temporary_file("");
    exits(0, decader("run " MIXTURE "--rtol 1e-2 --atol 1e-12 --stats '%s'", stats));
    const outcome plain = exits(
        0, decader("compare " MIXTURE "--rtol 1e-2 --atol 1e-12 --solvers auto --format csv"));
    cr_expect_eq(json_number(read_text(stats), "steps"), value_at(plain.out, 0, "steps"));
}

Test(gas, rates_are_molar) {
    const outcome rates = exits(
        0,
        decader("rates hydrogen --temperature 1200 --pressure 2e5 --composition H2:1,O2:1,H:0.01"));
    cr_expect_eq(row_count(rates.out), 9);
    expect_close(value_at(rates.out, 1, "rate"), -257.424959197356, 1e-10, "O2");
}

Test(gas, species_that_init_does_not_name_share_the_rest_of_the_mass) {
    const outcome whole = exits(0, decader("run hydrogen --init H2=0.25,O2=0.75 --to 1e-9"));
    cr_expect_eq(value_at(whole.out, 0, "H2"), 0.25);
    cr_expect_eq(value_at(whole.out, 0, "N2"), 0);
    const outcome part =
        exits(0, decader("run hydrogen --composition N2:1 --init H2O=0.125 --to 1e-9"));
    expect_close(value_at(part.out, 0, "H2O"), 0.125, 1e-15, "H2O");
    expect_close(value_at(part.out, 0, "N2"), 0.875, 1e-15, "N2");
}

Test(gas, awkward_names_work_in_options_and_stay_text) {
    const outcome first =
        exits(0, decader("run cases/odd_names.yaml --to 1 --init 'C3-1,2=0.5,=A1=0.25,-neg=0.25' "
                         "--atol 'C3-1,2=1e-20,say\"x\"=1' --passive '@at,[b](s)' --rtol 1e-9"));
    expect_text(first.out,
                "time,temperature,pressure,\"C3-1,2\",'=A1,\"say\"\"x\"\"\",[b](s),'-neg,"
                "'@at,'+p\n0,500,100000,0.5,0.25,0,0,0.25,0,0\n");
    const outcome second =
        exits(0, decader("batch cases/odd_names.yaml '%s' --to 2 --passive 'C3-1,2,+p' --rtol 1e-9",
                         temporary_file(first.out)));
    expect_close(strtod(text_at(second.out, 1, 4), NULL), 0.75 - 0.5 * exp(-2), 1e-7, "=A1");
    expect_text(exits(0, decader("rates cases/odd_names.yaml")).out, "\n'=A1,0.02");
    const outcome half =
        exits(0, decader("run cases/odd_names.yaml --to 1 --stop-when 'C3-1,2<0.5'"));
    expect_close(value_at(half.out, -1, "time"), log(2), 1e-5, "time");
}

Test(stop_when, the_last_row_is_the_event) {
    const outcome hot =
        exits(0, decader("run " MIXTURE "--every 1e-5 --stop-when 'temperature > 1600'"));
    cr_expect_eq(row_count(hot.out), 4);
    expect_close(value_at(hot.out, -1, "time"), delay, 1e-5, "time");
    expect_close(value_at(hot.out, -1, "temperature"), 1600, 1e-9, "temperature");
    const outcome pressed =
        exits(0, decader("run " MIXTURE "--reactor constant-volume --stop-when 'pressure>3e5'"));
    expect_close(value_at(pressed.out, -1, "pressure"), 3e5, 1e-9, "pressure");
}

Test(stop_when, it_works_with_every_kind_of_stepping) {
    const char *const modes[] = {"", "--split 0.4", "--steps 2 --set stages=7"};
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++) {
        const outcome result =
            exits(0, decader("run cases/repeated.kpp --to 2 --every 0.25 --stop-when 'NO<0.5' %s",
                             modes[i]));
        cr_expect_eq(row_count(result.out), 4, "%s", result.out);
        expect_close(value_at(result.out, -1, "time"), log(2), 1e-5, result.command);
        expect_close(value_at(result.out, -1, "NO"), 0.5, 1e-5, result.command);
    }
}

Test(stop_when, it_may_hold_at_the_start_or_at_once_or_never) {
    const outcome already = exits(0, decader("run hydrogen --stop-when 'temperature>900'"));
    cr_expect_eq(row_count(already.out), 1);
    expect_text(already.err, "stopped at the start");
    const outcome at_once = exits(0, decader("run cases/repeated.kpp --to 1 --stop-when 'N>0'"));
    cr_expect_lt(value_at(at_once.out, -1, "time"), 1e-9);
    const outcome never = exits(0, decader("run cases/repeated.kpp --to 1 --stop-when 'N>2'"));
    cr_expect_eq(value_at(never.out, -1, "time"), 1);
    expect_text(never.err, "the end came before N>2");
}

/* The delay is Cantera's. */
Test(gas, a_repeated_composition_adds_up) {
    const outcome result =
        exits(0, decader("run hydrogen --composition H2:2 --composition O2:1,N2:3.76 --stats -"));
    expect_close(json_number(strchr(result.out, '{'), "ignition_delay"), 0.22169e-3, 1e-4, "delay");
    expect_refusal(decader("run hydrogen --composition H2:2 --composition H2:1,O2:1"), "twice");
}
