#include "reactors/fixture.h"

#include <stdlib.h>
#include <sys/stat.h>

TestSuite(files, .init = fixture_start, .fini = fixture_finish);

static const double ones[] = {1, 1};

Test(files, includes_are_found_beside_their_file_and_then_among_the_models) {
    cr_assert(mkdir("case", 0700) == 0 && mkdir("models", 0700) == 0);
    write_text("case/run.kpp", "#MODEL small\n#EQUATIONS\n#INCLUDE \"more one.eqn\" {quoted}");
    write_text("case/more one.eqn", "\nB = A : 2;");
    write_text("models/more one.eqn", "B = A : 100;");
    write_text("models/small.def", "#include atoms\n#INCLUDE small.spc\n#EQUATIONS A = B : 5;");
    write_text("models/small.spc", TWO_SPECIES);
    cr_expect_eq(read_source("case/run.kpp"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "case/run.kpp:1: error", "cannot find 'small.def'");
    cr_expect_eq(diagnostic_count(), 1);
    setenv("KPP_HOME", ".", 1);
    load_source("case/run.kpp");
    cr_expect_eq(derivative(0, ones, 1), 3);
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 1), "case/more one.eqn:2");
}

static double rate_of_case(void) {
    load_source("case/run.kpp");
    return derivative(0, ones, 1);
}

Test(files, a_part_of_a_model_is_replaced_from_models_and_from_beside_the_main_file) {
    cr_assert(mkdir("case", 0700) == 0 && mkdir("models", 0700) == 0 && mkdir("own", 0700) == 0);
    setenv("KPP_HOME", ".", 1);
    write_text("case/run.kpp", "#MODEL small.def\n#INCLUDE here.spc");
    write_text("here.spc", TWO_SPECIES);
    write_text("models/small.def", "#INCLUDE small.eqn");
    write_text("models/small.eqn", "#EQUATIONS A = B : 1;");
    cr_expect_eq(rate_of_case(), 1);
    write_text("own/small.eqn", "#EQUATIONS A = B : 2;");
    setenv("MODELS", "absent:own", 1);
    cr_expect_eq(rate_of_case(), 2);
    write_text("case/small.eqn", "#EQUATIONS A = B : 3;");
    cr_expect_eq(rate_of_case(), 3);
}

Test(files, a_cycle_of_includes_is_caught) {
    write_text("other.def", "\n#INCLUDE ./m.kpp");
    cr_expect_eq(read_text("#INCLUDE other.def"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "other.def:2: error", "includes itself");
}

Test(files, a_file_comes_before_a_shipped_name_but_a_folder_does_not) {
    write_text("hires", TWO_SPECIES "#EQUATIONS A = B : 1;");
    load_source("hires");
    cr_expect_eq(fixture.problem->unknowns, 2);
    cr_assert_eq(mkdir("pollu", 0700), 0);
    load_source("pollu");
    cr_expect_eq(fixture.problem->unknowns, 20);
    cr_expect_eq(read_source("robertsen"), DECADER_NOT_FOUND);
    expect_diagnostic(0, "robertsen: error", "did you mean 'robertson'");
}

static void expect_plain_reading(void) {
    load_source("m.kpp");
    cr_expect_eq(derivative(0, ones, 1), 0.5);
    cr_expect_str_eq(decader_mechanism_reaction_place(fixture.mechanism, 0), "m.kpp:3");
}

Test(files, marks_and_line_ends_of_other_systems_change_nothing) {
    write_text("m.kpp", "\xEF\xBB\xBF#DEFVAR A = O;\xC2\xA0 B = O; // caf\xE9\r\n#EQUATIONS\r"
                        "A = B : 5e\xE2\x88\x92"
                        "1;\r\n\x1A");
    expect_plain_reading();
}

Test(files, utf_16_and_32_are_read_in_either_order_with_or_without_a_mark) {
    const char text[] = TWO_SPECIES "#EQUATIONS\nA = B : 0.5; // \xB5";
    for (int form = 0; form < 8; form++) {
        const int unit = form & 1 ? 4 : 2;
        char bytes[4 * sizeof text];
        size_t size = 0;
        for (int i = form & 2 ? -1 : 0; i < (int)sizeof text - 1; i++) {
            const unsigned code = i < 0 ? 0xFEFF : (unsigned char)text[i];
            for (int byte = 0; byte < unit; byte++) {
                bytes[size++] = (char)(code >> 8 * (form & 4 ? unit - 1 - byte : byte));
            }
        }
        write_bytes("m.kpp", bytes, size);
        expect_plain_reading();
    }
}

Test(files, a_zero_byte_does_not_hide_the_rest_of_a_file) {
    const char text[] = TWO_SPECIES "#EQUATIONS A = B : 1;\0 B = A : 1;";
    write_bytes("m.kpp", text, sizeof text - 1);
    cr_expect_eq(read_source("m.kpp"), DECADER_BAD_INPUT);
    expect_diagnostic(0, "m.kpp: error", "not a text file");
}
