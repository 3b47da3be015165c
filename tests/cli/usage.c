#include "program.h"

Test(usage, help_names_every_command_and_shipped_mechanism) {
    const outcome help = exits(0, decader("--help"));
    const char *const parts[] = {"run", "compare", "check", "rates", "solvers", "--split", "pollu"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        expect_text(help.out, parts[i]);
    }
}

Test(usage, the_help_of_a_command_has_only_its_options) {
    const outcome help = exits(0, decader("batch -h"));
    expect_text(help.out, "Usage: decader batch MECHANISM STATES.csv");
    expect_text(help.out, "--threads");
    cr_expect(strstr(help.out, "--every") == NULL && strstr(help.out, "Pictures") == NULL);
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
        {"compare hires --format xml", "table, csv or batch-csv"},
        {"compare hires --solvers imader,nonesuch", "nonesuch"},
        {"compare hires --set colour=red", "colour"},
        {"compare hires --rtol 0.5", "at most"},
        {"compare hires --floor 1e9", "above the floor"},
        {"run cases/odd_names.yaml", "no end time; give --to"},
        {"run hires --to 1 --for 1", "only one of"},
        {"run hires --date 21/06/2024", "a date such as"},
        {"run hydrogen --hold O2", "applies only to a KPP mechanism"},
        {"run hydrogen --init O2=5ppm", "takes mass fractions"},
        {"run hires --evaluation fast", "auto, tables or compiled"},
        {"run hires --stop-when time", "COLUMN>VALUE"},
        {"run hydrogen --stop-when 'temprature>1'", "did you mean 'temperature'?"},
        {"run hydrogen --composition CH4:1", "CH4"},
        {"run hydrogen --temprature 900", "did you mean --temperature?"},
        {"batch hires", "name a CSV file"},
        {"batch hires nowhere.csv", "nowhere.csv"},
        {"batch hires - --every 1", "--every does not apply"},
        {"stress hires --trials 0", "whole number"},
        {"stress hydrogen --init H=0.1", "drawn at random"},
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

Test(inspect, definitions_and_inputs_reach_the_rates) {
    const outcome defined = exits(0, decader("rates cases/conditions.kpp --temperature 200 "
                                             "--define GAIN=2*HALF --define '%s'",
                                             temporary_file("HALF = 1.5\n")));
    expect_text(defined.out, "A,-6\n");
    const outcome series =
        exits(0, decader("run cases/conditions.kpp --temperature 100 --to 2 --input '%s'",
                         temporary_file("time,GAIN\n0,0\n1,2\n")));
    expect_close(value_at(series.out, -1, "A"), exp(-3), 1e-5, "A");
    expect_text(series.err, "covers only the times from 0 to 1");
}

Test(inspect, compile_fills_the_cache_for_a_machine_without_a_compiler) {
    const outcome result = exits(
        0, shell("export DECADER_CACHE=$(mktemp -d) && '%s/decader' compile robertson && "
                 "DECADER_CC=false '%s/decader' run robertson --evaluation compiled --stats -; "
                 "status=$?; rm -r \"$DECADER_CACHE\"; exit $status",
                 BUILD_DIR, BUILD_DIR));
    expect_text(result.out, "\"evaluation\": \"compiled\"");
}
