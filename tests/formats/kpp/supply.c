#include "formats/kpp/supply.h"

#include <stdio.h>

decader_status read_supplied(const char *text, decader_source source) {
    decader_reactor_destroy(fixture.reactor);
    decader_mechanism_destroy(fixture.mechanism);
    fixture = (struct fixture){0};
    write_text("m.kpp", text);
    source.size = sizeof source;
    source.file = "m.kpp";
    return decader_mechanism_create_from(&fixture.mechanism, &source);
}

void load_supplied(const char *text, decader_source source) {
    const decader_status status = read_supplied(text, source);
    cr_assert_eq(status, DECADER_OK, "%s",
                 decader_mechanism_diagnostic(fixture.mechanism, 0, NULL));
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    renew_problem();
}

const char *one_reaction(const char *rate, const char *rest) {
    static char text[4096];
    (void)snprintf(text, sizeof text, TWO_SPECIES "#EQUATIONS A = B : %s;\n%s", rate, rest);
    return text;
}

double rate_at(double t) {
    return derivative(t, (double[]){1, 3}, 1);
}

double breakpoint_after(double t) {
    cr_assert_not_null(fixture.problem->next_breakpoint);
    return fixture.problem->next_breakpoint(fixture.problem->user, t);
}

double setting(const char *name) {
    return decader_mechanism_setting(fixture.mechanism, name);
}
