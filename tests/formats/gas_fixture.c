#include "formats/gas_fixture.h"

#include "network/model.h"

#include <stdarg.h>
#include <stdio.h>

const char *text_of(const char *format, ...) {
    static char texts[8][1 << 14];
    static unsigned turn;
    char *text = texts[turn++ % 8];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof *texts, format, arguments);
    va_end(arguments);
    cr_assert_lt(length, (int)sizeof *texts);
    return text;
}

decader_status read_with(const char *text, decader_source source) {
    write_text("m", text);
    source.size = sizeof source;
    source.file = "m";
    decader_reactor_destroy(fixture.reactor);
    decader_mechanism_destroy(fixture.mechanism);
    fixture = (struct fixture){0};
    return decader_mechanism_create_from(&fixture.mechanism, &source);
}

const gas_data *gas_with(const char *text, decader_source source) {
    const decader_status status = read_with(text, source);
    cr_assert_eq(status, DECADER_OK, "%s",
                 decader_mechanism_diagnostic(fixture.mechanism, 0, NULL));
    cr_assert(decader_mechanism_is_gas(fixture.mechanism));
    return fixture.mechanism->gas;
}

const gas_data *gas_of(const char *text) {
    return gas_with(text, (decader_source){0});
}

const char *yaml_text(const char *phase_fields, const char *reactions) {
    return text_of("phases:\n- {name: gas, thermo: ideal-gas, kinetics: gas, %s}\nspecies:\n"
                   "- {name: H, composition: {H: 1}, thermo: &t {model: constant-cp, cp0: 2e4}}\n"
                   "- {name: H2, composition: {H: 2}, thermo: *t}\n"
                   "- {name: O, composition: {O: 1}, thermo: *t}\n"
                   "- {name: OH, composition: {O: 1, H: 1}, thermo: *t}\n"
                   "- {name: AR, composition: {Ar: 1}, thermo: *t}\nreactions:\n%s\n",
                   phase_fields, reactions);
}

const char *thermo_entry(const char *name, const char *formula) {
    return text_of(
        "%-24s%-20sG   300.000  5000.000 1000.00      1\n"
        " 2.50000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2\n"
        " 0.00000000E+00 0.00000000E+00 2.50000000E+00 0.00000000E+00 0.00000000E+00    3\n"
        " 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00                   4\n",
        name, formula);
}

const char *chemkin_text(const char *reactions) {
    return text_of("ELEM H O AR END SPEC H H2 O OH AR END\nREACTIONS\n%s\nTHERMO\n%s%s%s%s%s",
                   reactions, thermo_entry("H", "H   1"), thermo_entry("H2", "H   2"),
                   thermo_entry("O", "O   1"), thermo_entry("OH", "O   1H   1"),
                   thermo_entry("AR", "AR  1"));
}

void expect_refusal(const char *text, int line, const char *cause) {
    cr_expect_eq(read_with(text, (decader_source){0}), DECADER_BAD_INPUT, "%s", cause);
    expect_diagnostic(0, text_of("m:%d: error", line), cause);
}
