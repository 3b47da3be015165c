#include "program.h"

Test(usage, help_names_every_command_and_shipped_mechanism) {
    const outcome help = exits(0, decader("--help"));
    const char *const parts[] = {"run", "compare", "check", "rates", "solvers", "--split", "pollu"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        expect_text(help.out, parts[i]);
    }
    cr_expect_str_eq(exits(0, decader("run --help")).out, help.out);
}

Test(usage, version_is_the_packages) {
    cr_expect_str_eq(exits(0, decader("--version")).out, "decader " PACKAGE_VERSION "\n");
}

Test(usage, bad_usage_is_refused_before_any_output) {
    static const char *const cases[][2] = {
        {"", "Usage"},
        {"walk hires", "unknown command 'walk'"},
        {"run", "name a mechanism"},
        {"run hires pollu", "unexpected argument 'pollu'"},
        {"run nowhere.kpp", "nowhere.kpp"},
        {"check nowhere.kpp", "nowhere.kpp"},
        {"run hires --tol 1", "unknown option '--tol'"},
        {"run hires --floor 1", "--floor does not apply"},
        {"run hires --rtol", "--rtol needs a value"},
        {"run hires --stats --to 1", "--stats needs a value"},
        {"run hires --rtol 1e-6x", "'1e-6x' is not a finite number"},
        {"run hires --to nan", "not a finite number"},
        {"run hires --rtol -1", "positive"},
        {"run hires --every 0", "positive"},
        {"run hires --every 1e-30", "cannot be told apart"},
        {"run hires --steps 2.5", "whole number"},
        {"run hires --from 5 --to 1", "must be after"},
        {"run hires --at 2,1", "must rise"},
        {"run hires --at 1,,2", "--at needs"},
        {"run hires --at 1000", "outside the interval"},
        {"run hires --at 1 --every 1", "only one of"},
        {"run hires --steps 2 --split 1", "only one of"},
        {"run hires --grid 1,2 --to 3", "--grid ends at 2"},
        {"run hires --solver nonesuch", "nonesuch"},
        {"run hires --set stages", "KEY=VALUE"},
        {"run hires --set colour=red", "colour"},
        {"run hires --set nodes=lobatto --set stages=1 --steps 4", "obatto"},
        {"run hires --stats cases/no/such/folder", "cannot write"},
        {"run cases/repeated.kpp", "give --to"},
        {"run cases/repeated.kpp --to 1 --init Q=1", "Q"},
        {"run cases/repeated.kpp --to 1 --init NO", "NAME=VALUE"},
        {"run cases/repeated.kpp --to 1 --atol Q=1", "no variable species 'Q'"},
        {"run cases/repeated.kpp --to 1 --atol NO=0", "positive"},
        {"run cases/repeated.kpp --to 1 --passive Q", "no variable species 'Q'"},
        {"run cases/repeated.kpp --to 1 --passive NO,N", "leaves no species"},
        {"run cases/three_errors.kpp --to 1", "three_errors.kpp:4:"},
        {"compare hires --format xml", "table or csv"},
        {"compare hires --solvers imader,nonesuch", "nonesuch"},
        {"compare hires --set colour=red", "colour"},
        {"compare hires --rtol 0.5", "at most"},
        {"compare hires --floor 1e9", "above the floor"},
        {"solvers hires", "unexpected argument"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(decader("%s", cases[i][0]), cases[i][1]);
    }
}

Test(usage, stats_never_overwrite_the_mechanism) {
    const char *text = read_text(SOURCE_DIR "/tests/cli/cases/state_rate.kpp");
    const char *path = temporary_file(text);
    expect_refusal(decader("run '%s' --to 1 --stats '%s'", path, path), "overwrite");
    cr_expect_str_eq(read_text(path), text);
}

Test(usage, a_full_disk_is_an_error) {
    expect_text(exits(1, decader("run hires >/dev/full")).err, "cannot write");
    expect_text(exits(1, decader("run hires --every 0.01 >/dev/full")).err, "cannot write");
    expect_text(exits(1, decader("run hires --stats /dev/full")).err, "cannot write /dev/full");
}

Test(inspect, solvers_lists_the_plugins_with_their_options) {
    const outcome listing = exits(0, decader("solvers"));
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        expect_text(listing.out, *solver);
    }
    expect_text(listing.out, "nodes=");
    expect_text(listing.out, "max_steps=");
}

Test(inspect, check_reports_every_error_with_its_line) {
    const outcome report = exits(1, decader("check cases/three_errors.kpp"));
    expect_text(report.out, "three_errors.kpp:4:");
    expect_text(report.out, "three_errors.kpp:5:");
    expect_text(report.out, "three_errors.kpp:6:");
    expect_text(report.out, "ARR");
}

Test(inspect, check_passes_with_a_warning) {
    expect_text(exits(0, decader("check cases/repeated.kpp")).out, "repeated.kpp:6: warning");
}

Test(inspect, rates_are_those_of_the_start_state) {
    const outcome rates = exits(0, decader("rates cases/state_rate.kpp --init A=3"));
    cr_expect_str_eq(rates.out, "species,rate\nA,-18\nB,18\n");
}
