#include "reactors/gas/fixture.h"

#include <string.h>

const char *const types[TYPES] = {"constant-pressure", "constant-volume", "isothermal"};
const double mixture[SPECIES] = {0.03, 0.2, 0.15, 0.001, 0.004, 0.01, 0.002, 0.003, 0.6};

struct fixture fixture;

void fixture_start(void) {
    open_file(GAS_FILE("laws.yaml"));
}

void fixture_finish(void) {
    decader_reactor_destroy(fixture.reactor);
    decader_mechanism_destroy(fixture.mechanism);
    fixture = (struct fixture){0};
}

void open_file(const char *file) {
    fixture_finish();
    cr_assert_eq(decader_mechanism_create(&fixture.mechanism, file), DECADER_OK, "%s",
                 decader_mechanism_diagnostic(fixture.mechanism, 0, NULL));
    renew_reactor();
}

void renew_reactor(void) {
    decader_reactor_destroy(fixture.reactor);
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    cr_assert_eq(decader_reactor_set_evaluation(fixture.reactor, "tables"), DECADER_OK);
}

void renew_problem(void) {
    cr_assert_eq(decader_reactor_problem(fixture.reactor, &fixture.problem), DECADER_OK, "%s",
                 decader_reactor_message(fixture.reactor));
    memcpy(fixture.y, decader_reactor_start_state(fixture.reactor),
           fixture.problem->unknowns * sizeof(double));
}

void set_conditions(const char *type, double temperature, double pressure,
                    const double *fractions) {
    cr_assert_eq(decader_reactor_set_type(fixture.reactor, type), DECADER_OK);
    cr_assert_eq(decader_reactor_set_temperature(fixture.reactor, temperature), DECADER_OK);
    cr_assert_eq(decader_reactor_set_pressure(fixture.reactor, pressure), DECADER_OK);
    cr_assert_eq(decader_reactor_set_start_state(fixture.reactor, fractions), DECADER_OK);
    renew_problem();
}

void isolate(int reaction) {
    for (int i = 0; i < decader_mechanism_reaction_count(fixture.mechanism); i++) {
        cr_assert_eq(decader_reactor_set_multiplier(fixture.reactor, i, i == reaction), DECADER_OK);
    }
}

void expect_close(double found, double wanted, double tolerance) {
    cr_expect(fabs(found - wanted) <= tolerance * fabs(wanted), "%.15g is not %.15g", found,
              wanted);
}
