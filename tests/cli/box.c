/* A box of air: holds, sources, units, the sun and dates. */
#include "program.h"

#define SPECIES "#DEFVAR A = IGNORE; B = IGNORE; O3 = IGNORE;\n#INITVALUES A = 1;\n#EQUATIONS "

static const double air = 101325 / (1.380649e-17 * 298.15);

static const char *model(const char *equations) {
    return temporary_file(formatted(SPECIES "%s", equations));
}

static void expect_value(const char *command, int row, const char *name, double expected) {
    for (const char *const *solver = stiff_solvers; *solver != NULL; solver++) {
        const outcome result =
            exits(0, decader("%s --rtol 1e-8 --atol 1e-12 --solver %s", command, *solver));
        expect_close(value_at(result.out, row, name), expected, 1e-6, result.command);
    }
}

/* Of A = B at A = 1. */
static double coefficient(const char *equation, const char *options) {
    return value_at(exits(0, decader("rates '%s' %s", model(equation), options)).out, 1, "rate");
}

Test(box, a_held_species_keeps_its_start_value_or_follows_its_input) {
    const char *path = model("A + O3 = B : 0.5;");
    const char *kept = formatted("run '%s' --to 2 --init O3=3 --hold O3", path);
    expect_value(kept, -1, "A", exp(-3));
    expect_value(kept, -1, "O3", 3);
    const char *led = formatted("run '%s' --at 1 --to 2 --hold B,O3 --input '%s'", path,
                                temporary_file("time,O3\n0,1\n2,5\n"));
    expect_value(led, 1, "O3", 3);
    expect_value(led, -1, "A", exp(-3));
    cr_expect_eq(value_at(decader("%s", led).out, -1, "B"), 0);
    expect_value(formatted("run '%s' --to 2 --hold 'O3=1+2*TIME'", path), -1, "A", exp(-3));
    expect_value(formatted("batch '%s' '%s' --to 2 --hold O3", path, temporary_file("O3\n1\n2\n")),
                 1, "A", exp(-2));
}

Test(box, an_input_that_a_rate_reads_holds_its_species) {
    const char *command = formatted("run '%s' --to 2 --input '%s'", model("A = B + O3 : O3 / 2;"),
                                    temporary_file("time,O3\n0,1\n2,5\n"));
    expect_value(command, -1, "A", exp(-3));
    expect_value(command, -1, "O3", 5);
    expect_text(decader("%s", command).err, "O3 is held");
}

Test(box, emission_deposition_and_dilution_add_up) {
    const char *path = model("A = B : 1;");
    const char *open =
        "--to 1 --emit O3=2,A=1 --emit 'O3=2*TEMP/300' --deposit O3=30/min --dilute 1.5";
    expect_value(formatted("run '%s' %s --temperature 300", path, open), -1, "O3",
                 2 * (1 - exp(-2)));
    expect_value(formatted("run '%s' %s --temperature 300", path, open), -1, "A",
                 0.4 + 0.6 * exp(-2.5));
    expect_value(
        formatted("batch '%s' '%s' %s", path, temporary_file("temperature\n300\n600\n"), open), 1,
        "O3", 3 * (1 - exp(-2)));
    expect_value(
        formatted("run '%s' --to 1800 --temperature 298.15 --pressure 101325 --emit O3=4ppb/h",
                  path),
        -1, "O3", 2e-9 * air);
}

Test(box, a_setting_that_cannot_hold_is_refused) {
    static const char *const cases[][2] = {
        {"--hold O4", "held species 'O4': error: the species 'O4' is not declared"},
        {"--emit O3", "expected NAME=FORMULA"},
        {"--emit O3=1 --hold O3", "O3 is held"},
        {"--emit O3=flux", "'flux' is not defined"},
        {"--emit O3=2ppb --define M=1", "needs a time"},
        {"--dilute 5K", "'K' is no unit"},
        {"--init O3=40ppb", "follows from a pressure"},
        {"--define TEMP=3atm", "'atm' is no unit for TEMP"},
        {"--define DATE=2023-02-29", "no such date"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(decader("run '%s' --to 1 %s", model("A = B : 1;"), cases[i][0]),
                       cases[i][1]);
    }
    const char *doubtful =
        exits(0, decader("run '%s' --to 1 --temperature 290 --pressure 1013 --humidity 0.5",
                         model("A = B : H2O / M;")))
            .err;
    expect_text(doubtful, "1013 is taken in Pa");
    expect_text(doubtful, "RH is in percent");
    expect_text(exits(0, decader("run hires --pressure 1e5")).err, "nothing uses 'PRESSURE'");
}

Test(box, mixing_ratios_follow_the_pressure_and_the_temperature) {
    const char *path = model("A = B : 1;");
    expect_value(
        formatted("run '%s' --to 1 --temperature 25C --pressure 1atm --init B=2,O3=40ppb", path), 0,
        "O3", 40e-9 * air);
    expect_value(
        formatted("run '%s' --to 1 --define 'TEMP=25C,PRESSURE=1013.25 hPa,O3=40 ppb'", path), 0,
        "O3", 40e-9 * air);
    expect_value(
        formatted(
            "run '%s' --to 60 --hold O3 --input '%s'", path,
            temporary_file(
                "time,temperature,pressure,O3\nmin,C,hPa,ppb\n0,0,500,10\n1,25,1013.25,40\n")),
        -1, "O3", 40e-9 * air);
    const char *cells =
        temporary_file("temperature [C],pressure [atm],O3 [ppb]\n0,1,1\n25,0.5,40\n");
    const char *batch = formatted("batch '%s' '%s' --for 1", path, cells);
    expect_value(batch, 1, "O3", 20e-9 * air);
    expect_value(
        formatted("batch '%s' '%s' --for 1", path, temporary_file(decader("%s", batch).out)), 1,
        "O3", 20e-9 * air);
}

/* At 25 C water saturates at 3169.9 Pa (IAPWS). */
Test(box, the_relative_humidity_gives_the_water) {
    const double water = 0.5 * 3169.9 / 101325 * air;
    expect_close(coefficient("A = B : H2O;", "--temperature 298.15 --humidity 50"), water, 1e-3,
                 "H2O");
    expect_close(
        coefficient("A = B : C_H2O / C_M;", "--temperature 298.15 --humidity 50% --pressure 1atm"),
        water / air, 1e-3, "C_H2O");
    const outcome cells = exits(0, decader("batch '%s' '%s' --to 1", model("A = B : 1e-18 * H2O;"),
                                           temporary_file("temperature,RH [%]\n298.15,50\n")));
    expect_close(value_at(cells.out, 0, "A"), exp(-1e-18 * water), 1e-3, "A");
}

/* The example of Reda and Andreas (2004), whose 50.1116 degrees include 0.0163 of refraction. */
Test(box, the_sun_stands_where_the_almanac_says) {
    const double degree = acos(-1) / 180;
    const char *golden =
        "--latitude 39.742476 --longitude -105.1786 --date 2003-10-17 --from 70230";
    expect_close(coefficient("A = B : ZENITH + 0 * J(4);", golden), 50.1279 * degree, 2e-4,
                 "zenith");
    const double c = cos(50.1279 * degree);
    expect_close(coefficient("A = B : J4;", golden), 1.165e-2 * pow(c, 0.244) * exp(-0.267 / c),
                 2e-4, "J4");
    expect_close(
        coefficient("A = B : ZENITH + 0 * J<4>;", "--latitude 30 --longitude 90 --from 21600"),
        30 * degree, 1e-9, "noon");
}

Test(box, no_step_leaps_over_a_dated_day) {
    const char *command =
        formatted("run '%s' --latitude 60 --longitude 25 --date 2024-12-21 --to 864000",
                  model("A = B : 1e-2 * J<4>;"));
    const double fine = value_at(exits(0, decader("%s --steps 5000", command)).out, -1, "A");
    cr_expect_lt(fine, 0.9);
    expect_close(value_at(exits(0, decader("%s --rtol 1e-6", command)).out, -1, "A"), fine, 1e-4,
                 "A");
}

Test(box, a_photolysis_rate_has_three_spellings) {
    static const char *const names[] = {"J4", "J(4)", "J<4>"};
    for (int i = 0; i < 9; i++) {
        const char *table = temporary_file(formatted("time,%s\n0,7\n", names[i / 3]));
        cr_expect_eq(
            coefficient(formatted("A = B : %s;", names[i % 3]), formatted("--input '%s'", table)),
            7, "%d", i);
        cr_expect_eq(coefficient(formatted("A = B : %s;", names[i % 3]),
                                 formatted("--define '%s=7'", names[i / 3])),
                     7, "%d", i);
    }
}

Test(box, all_photolysis_that_is_not_measured_is_scaled_once) {
    const char *given = formatted(
        "--photolysis-scale 0.5 --from 43200 --define 'J(2)=8,J(3)=2*J(2),k=J(2)' --input '%s'",
        temporary_file("time,J(1),jno2\n0,3,5\n"));
    static const struct {
        const char *equation;
        double value;
    } cases[] = {{"A + hv = B : J(1);", 3},    {"A + hv = B : J(2);", 4},
                 {"A = B : J(3);", 8},         {"A + hv = B : k + J(1);", 7},
                 {"A + hv = B : 6 * SUN;", 3}, {"A + hv = B : 2 * jno2;", 10},
                 {"A = B : J(2) + 100;", 104}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_eq(coefficient(cases[i].equation, given), cases[i].value, "%s",
                     cases[i].equation);
    }
    const char *ratio = "--define ZENITH=0.3,seen=2e-3 --photolysis-scale 'seen/J(4)'";
    expect_close(coefficient("A = B : J(4);", ratio), 2e-3, 1e-14, "J(4)");
}

Test(box, the_times_of_an_input_may_be_dates) {
    static const char *const tables[] = {
        "time,k\n2024-02-28 23:00,0\n2024-03-01 01:00:00,2\n",
        "k,timestamp\n0,2024-02-29T01:00+02:00\n2,2024-03-01T01:00Z\n",
        "Date;Time;k\n28.02.2024;23:00;0\n01.03.2024;1:00;2\n",
        "date,T,k\n2/28/2024 11:00 PM,280,0\n3/1/2024 1:00 AM,280,2\n",
    };
    const char *path = model("A = B : k / 93600;");
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        const char *command = formatted("run '%s' --input '%s'", path, temporary_file(tables[i]));
        expect_value(command, 0, "time", 82800);
        expect_value(command, -1, "A", exp(-1));
        expect_value(formatted("%s --date 2024-02-27", command), -1, "time", 3 * 86400 + 3600);
    }
    expect_refusal(decader("run '%s' --input '%s'", path,
                           temporary_file("date,k\n01/02/2024,1\n02/02/2024,1\n")),
                   ":2: error: '01/02/2024' may have the day or the month first");
    expect_refusal(decader("run '%s' --input '%s'", path,
                           temporary_file("date,k\n2024-04-30,1\n2024-04-31,1\n")),
                   ":3: error: '2024-04-31' is no date");
}
