/* Nothing that the user gave is dropped or changed in silence. */
#include "program.h"

#define AIR "cases/air/"
#define HUMID AIR "humid.kpp --temperature 298 --for 60 --define M=2.4e19,ZENITH=0.5 "

/* With every stiff solver. Gives what the last one printed on standard error. */
static const char *expect_value(const char *command, int row, const char *name, double expected) {
    outcome result = {0};
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        result = exits(0, decader("%s --solver %s", command, *solver));
        expect_close(value_at(result.out, row, name), expected, 2e-5, result.command);
    }
    return result.err;
}

Test(given, a_row_that_sums_to_one_has_no_missing_species) {
    const char *command = "batch hydrogen cases/gas/partial_columns.csv --to 1e-2";
    cr_expect_str_empty(expect_value(command, 0, "temperature", 3156.758));
    expect_value("run hydrogen --cell cases/gas/partial_columns.csv --to 1e-2", -1, "temperature",
                 3156.758);
}

Test(given, any_other_partial_row_keeps_the_start_values_with_one_warning) {
    const outcome result = exits(0, decader("batch hydrogen '%s' --to 1e-9",
                                            temporary_file("H2,O2\n0.5,0.5\n0.1,0.2\n0.2,0.2\n")));
    cr_expect_eq(value_at(result.out, 0, "N2"), 0);
    cr_expect_gt(value_at(result.out, 1, "N2"), 0.7);
    expect_text(result.err, ":3: warning: the mass fractions do not sum to 1");
    cr_expect_null(strstr(result.err, ":4:"));
}

Test(given, a_gas_without_reactions_gets_a_warning) {
    expect_text(
        expect_value(
            "run cases/gas/no_reactions.inp --temperature 1500 --composition C2H4:1,O2:3 --to 1",
            -1, "temperature", 1500),
        "has no reactions");
}

Test(given, a_species_and_its_name_in_a_rate_are_one_quantity) {
    const char *batch = "batch " HUMID AIR "humid.csv --define H2O=1e17";
    expect_value(batch, 0, "OH", 9.3682e6);
    expect_value(batch, 1, "OH", 4.8307e8);
    expect_value("run " HUMID "--init H2O=6e17", -1, "OH", 4.8307e8);
    expect_value("run " HUMID "--define 'C(ind_H2O)=6e17'", -1, "OH", 4.8307e8);
    expect_value("run " HUMID "--define H2O=6e17", -1, "OH", 4.8307e8);
    expect_value("run " HUMID "--define H2O=6e17", -1, "H2O", 6e17);
}

Test(given, so_they_are_where_the_file_assigns_the_name) {
    const char *model = "#DEFVAR A = IGNORE; %s\n#EQUATIONS A = PROD : 2 * H2O;\n#INITVALUES A = "
                        "1;\n#INLINE F90_INIT\nH2O = 0.5\n#ENDINLINE";
    for (int fixed = 0; fixed < 2; fixed++) {
        const char *path =
            temporary_file(formatted(model, fixed ? "#DEFFIX H2O = IGNORE;" : "H2O = IGNORE;"));
        expect_value(formatted("run '%s' --to 1", path), -1, "A", exp(-1));
        expect_value(formatted("batch '%s' '%s' --to 1", path, temporary_file("H2O\n1\n")), 0, "A",
                     exp(-2));
    }
}

Test(given, a_start_value_follows_the_conditions_of_its_cell) {
    const char *command = formatted("batch " HUMID "'%s'", temporary_file("M\n1e19\n2e19\n"));
    expect_value(command, 0, "H2O", 1e17);
    expect_value(command, 1, "H2O", 2e17);
}

Test(given, a_measured_species_that_nothing_uses_is_named_with_the_way_to_hold_it) {
    const char *said =
        exits(0, decader("run " AIR "hidden.kpp --input " AIR "hidden.csv --to 60")).err;
    expect_text(said, "hidden.csv:1: warning: nothing uses 'O3'");
    expect_text(said, "--hold O3");
    const char *held = "run " AIR "hidden.kpp --input " AIR "hidden.csv --to 60 --hold O3";
    expect_value(held, -1, "NO", 3.9963e9);
    expect_value(held, -1, "O3", 1e12);
}

Test(given, so_is_a_photolysis_rate) {
    const char *table = temporary_file("time,TEMP,a,b,c,d,e,f,jNO2\n0,290,1,1,1,1,1,1,1\n");
    expect_text(exits(0, decader("run " AIR "hidden.kpp --input '%s' --to 60", table)).err,
                "nothing uses 'jNO2'");
}

Test(given, a_fill_value_is_named_and_bridged) {
    expect_text(
        expect_value("run " AIR "fill.kpp --input " AIR "fill.csv --to 3600", -1, "VOC", 4.8675e9),
        "fill.csv:3: warning: 'O3' is -9999");
    expect_text(
        exits(1, decader("batch " AIR "fill.kpp '%s' --to 1", temporary_file("VOC\n1\n-999.9\n")))
            .err,
        ":3: the cell failed: VOC is -999.9, which is taken for a fill value");
}

Test(given, a_negative_measurement_is_named) {
    const char *table = temporary_file("time,O3\n0,1e12\n1,-2e9\n");
    expect_text(exits(0, decader("run " AIR "fill.kpp --input '%s' --to 1", table)).err,
                ":3: warning: 'O3' is -2e+09 here, which is negative");
    expect_text(decader("batch " AIR "fill.kpp '%s' --to 1", temporary_file("VOC\n1\n-5\n")).err,
                ":3: warning: VOC is negative");
}

Test(given, so_is_a_negative_rate_coefficient) {
    expect_text(exits(0, decader("check " AIR "negk.kpp")).out,
                "negk.kpp:2: warning: the rate coefficient is negative");
    const char *cold = temporary_file("#DEFVAR A = IGNORE;\n#EQUATIONS A = PROD : TEMP - 251;");
    expect_text(exits(0, decader("run '%s' --to 1 --temperature 250", cold)).err,
                ":2: warning: the rate coefficient is negative");
    cr_expect_str_empty(exits(0, decader("run '%s' --to 1 --temperature 252", cold)).err);
}

Test(given, a_suggestion_that_is_not_close_is_not_made) {
    const char *said =
        decader("batch " AIR "fill.kpp '%s' --to 1", temporary_file("wind\n1\n")).err;
    expect_text(said, "unknown column 'wind'\n");
    said = decader("check '%s'",
                   temporary_file("#DEFVAR NO2 = IGNORE;\n#EQUATIONS NO3 = N2 : k_het(1, 2, 3);"))
               .out;
    expect_text(said, "'k_het' is not defined");
    cr_expect_null(strstr(said, "did you mean"), "%s", said);
}

Test(given, a_row_that_is_only_a_check_may_be_nan) {
    expect_text(expect_value("run " AIR "nanrow.kpp --state " AIR "nanrow.txt", -1, "A", exp(-1)),
                "nanrow.txt:7: warning");
}

/* KPP 3.5 takes each of these. */
Test(given, what_kpp_accepts_loads) {
    expect_value("run " AIR "accept.kpp --to 1", -1, "A", exp(-1));
    expect_value("run " AIR "suffix.kpp --temperature 300 --to 1", -1, "A", 0.479142);
    static const char *const forms[][2] = {
        {"A title; by hand\n", "A = B : 1.0;"},
        {"", "A => (0.5) B + &\n .5 B : 1.0;"},
        {"#DOUBLE\nON\n#CHECK O,;\n", "!***\nA = B / : 1.0;\n#INITVALUES hv = 1;"},
        {"", "A = B : 1 0. 0 * 10.0 * * (-1);"},
        {"", "A = B : 1.0;\n#INLINE F90_INIT\n#ENDINLINE\n! the start; in molecules\nas ever"},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const char *path = temporary_file(
            formatted("%s#DEFVAR A = IGNORE; B = IGNORE;\n#EQUATIONS %s\n#INITVALUES A = 1.0;",
                      forms[i][0], forms[i][1]));
        expect_text(expect_value(formatted("run '%s' --to 1", path), -1, "B", 1 - exp(-1)), "KPP");
    }
}

Test(given, so_do_conditions_in_functions_and_the_laws_of_wrf_chem) {
    expect_value("run " AIR "branch.kpp --temperature 240 --to 1", -1, "A", 0.606531);
    expect_value("run " AIR "wrf.kpp --temperature 280 --to 60", -1, "NO", 4.466334e9);
    const char *cells =
        formatted("batch " AIR "branch.kpp '%s' --to 1", temporary_file("temperature\n240\n260\n"));
    expect_value(cells, 0, "A", exp(-0.5));
    expect_value(cells, 1, "A", exp(-0.1));
}
