/* Mixtures, units and columns, in the words of combustion chemists and of CFD codes. */
#include "program.h"

#define RUN "run hydrogen --to 1e-9 "

static outcome batch(const char *cells, const char *options) {
    return decader("batch hydrogen %s --for 1e-12 %s", temporary_file(cells), options);
}

Test(mixtures, an_equivalence_ratio_in_an_option_or_a_column) {
    const char *csv =
        exits(0,
              decader(RUN "--phi 0.5 --fuel H2:1 --basis mole --columns O2 --columns H2,O2,time"))
            .out;
    expect_text(csv, "time,temperature,pressure,O2,H2\n");
    expect_close(value_at(csv, 0, "H2"), 1 / 5.76, 1e-14, "H2");
    csv = exits(0, batch("phi\n2\n0\n", "--fuel H2:1,N2:1 --oxidizer O2 --basis mole")).out;
    expect_close(value_at(csv, 0, "H2"), 4.0 / 9, 1e-9, "H2");
    expect_close(value_at(csv, 1, "O2"), 1, 1e-9, "O2");
    cr_expect_eq(value_at(csv, 0, "phi"), 2);
    const char *output = exits(0, batch("phi\n2\n", "--fuel H2:1 --ignition steepest")).out;
    expect_close(value_at(exits(0, batch(output, "--fuel H2:1")).out, 0, "H2"),
                 value_at(output, 0, "H2"), 1e-9, "again");
    expect_text(exits(1, batch("phi\n-1\n", "--fuel H2:1")).out, "phi is negative");
    expect_refusal(batch("phi\n1\n", ""), "--fuel");
    expect_refusal(batch("phi,OH\n1,1e-3\n", "--fuel H2:1"), "whole mixture");
    expect_refusal(decader(RUN "--fuel N2:1"), "needs no oxygen");
    expect_refusal(decader(RUN "--fuel H2:1 --oxidizer H2O:1"), "no oxygen to spare");
    expect_refusal(decader(RUN "--fuel H2:1 --composition H2:1"), "only one");
}

Test(mixtures, values_may_have_units) {
    const outcome result = exits(
        0,
        decader(
            "run hydrogen --temperature 25C --pressure '10 bar' --from 1ms --for 2ms --at 1500us"));
    cr_expect_str_eq(
        result.out,
        decader(
            "run hydrogen --temperature 298.15 --pressure 1e6 --from 1e-3 --for 2e-3 --at 1.5e-3")
            .out);
    expect_close(
        value_at(
            exits(0, decader("run hydrogen --reactor constant-volume --stop-when 'pressure>2atm'"))
                .out,
            -1, "pressure"),
        202650, 1e-9, "pressure");
    expect_refusal(decader(RUN "--pressure 20K"), "atm");
    expect_refusal(decader(RUN "--rtol 1ms"), "not a finite number");
}

Test(mixtures, an_implausible_bare_number_gets_a_warning) {
    const outcome result = exits(0, decader(RUN "--pressure 20 --temperature 25"));
    cr_expect_eq(value_at(result.out, 0, "pressure"), 20);
    expect_text(result.err, "warning: --pressure 20 is taken in Pa");
    expect_text(result.err, "warning: --temperature 25 is taken in K");
    expect_text(exits(0, batch("p\n1e5\n20\n", "")).err, ":3: warning: pressure 20 is taken in Pa");
    cr_expect_null(strstr(decader(RUN "--pressure 20Pa --temperature 100K").err, "warning"));
    cr_expect_str_empty(exits(0, batch("p [Pa]\n20\n", "")).err);
}

/* Hydrogen has 2.016 kg/kmol, and oxygen 31.998. */
Test(mixtures, a_cfd_codes_columns_are_understood) {
    const char *csv = exits(0, batch("T,rho [kg/m3],X_H2,O2 [ppm]\n500,2,0.5,5e5\n", "")).out;
    expect_close(value_at(csv, 0, "pressure"), 2 * 8314.46261815324 * 500 / 17.007, 1e-9, "p");
    expect_close(value_at(csv, 0, "H2"), 2.016 / 34.014, 1e-9, "H2");
    expect_close(value_at(csv, 0, "rho"), 2, 1e-9, "the density");
    const outcome burnt =
        exits(0, decader("batch hydrogen %s --to 1e-2", temporary_file("T,density\n1200,0.2\n")));
    cr_expect_lt(value_at(burnt.out, 0, "density"), 0.12);
    cr_expect_str_empty(exits(0, batch(burnt.out, "")).err);
    expect_text(exits(0, batch("p,density\n1e5,5\n", "")).err,
                "the column of the pressure is used");
    expect_refusal(batch("X_H2,Y_O2\n0.5,0.5\n", ""), "mole fractions");
    expect_refusal(batch("T,temperature\n1,1\n", ""), "twice");
    expect_refusal(batch("density [g/cm3]\n1\n", ""), "kg/m3");
}

Test(mixtures, labels_are_carried_and_a_misspelt_species_is_not) {
    const char *failures = temporary_file("");
    const outcome result =
        exits(1, batch("cell;x [m];T;zone\n007;-1,5;900;\"a, \"\"b\"\"\"\n8;2;-1\n",
                       formatted("--carry zone --columns OH --failures %s", failures)));
    expect_text(result.out, "time,temperature,pressure,OH,cell,x [m],zone,status\n");
    expect_text(result.out, ",007,-1.5,\"a, \"\"b\"\"\",ok\n");
    expect_text(result.out, ",8,2,,");
    cr_expect_gt(value_at(read_text(failures), 0, "N2"), 0.5);
    expect_refusal(batch("zone\n1\n", ""), "--carry");
    expect_refusal(batch("x,H20\n1,1\n", ""), "'H20'");
    expect_refusal(decader(RUN "--columns H20"), "'H20'");
    expect_refusal(decader("run robertson --basis mole"), "only to a gas");
    expect_refusal(decader("batch hydrogen %s --output %s --columns OH", failures, failures),
                   "overwrite");
}
