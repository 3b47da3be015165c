#include "formats/air_fixture.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { ROOM = 8192, MAX_ITEMS = 16 };

char *sample_with(const char *name, const char *old, const char *replacement) {
    static char changed[ROOM];
    char text[ROOM];
    FILE *file = fopen(text_of(SAMPLES "%s", name), "r");
    cr_assert_not_null(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    cr_assert_eq(fclose(file), 0);
    const char *found = strstr(text, old != NULL ? old : "");
    cr_assert_not_null(found, "%s", old);
    cr_assert_lt(snprintf(changed, sizeof changed, "%.*s%s%s", (int)(found - text), text,
                          old != NULL ? replacement : "", found + (old != NULL ? strlen(old) : 0)),
                 ROOM);
    return changed;
}

void write_folder(char *text) {
    for (char *at = strstr(text, "==> "); at != NULL;) {
        char *path = at + strlen("==> ");
        char *body = strchr(path, '\n') + 1;
        body[-1] = '\0';
        for (const char *slash = path; (slash = strchr(slash + 1, '/')) != NULL;) {
            (void)mkdir(text_of("%.*s", (int)(slash - path), path), 0777);
        }
        at = strstr(body, "==> ");
        write_bytes(path, body, at != NULL ? (size_t)(at - body) : strlen(body));
    }
}

void load_box(decader_source source) {
    decader_reactor_destroy(fixture.reactor);
    decader_mechanism_destroy(fixture.mechanism);
    source.size = sizeof source;
    fixture.reactor = NULL;
    const decader_status status = decader_mechanism_create_from(&fixture.mechanism, &source);
    cr_assert_eq(status, DECADER_OK, "%s",
                 decader_mechanism_diagnostic(fixture.mechanism, 0, NULL));
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    renew_problem();
}

double start_rate(int reaction, double t) {
    double rates[MAX_ITEMS];
    cr_assert_leq(decader_mechanism_reaction_count(fixture.mechanism), MAX_ITEMS);
    const double *start = decader_reactor_start_state(fixture.reactor);
    cr_assert_eq(decader_reactor_reaction_rates(fixture.reactor, t, start, rates), DECADER_OK);
    return rates[reaction];
}

static int index_of(const char *species) {
    const int index = decader_mechanism_species_index(fixture.mechanism, species);
    cr_assert(index >= 0 && fixture.problem->unknowns <= MAX_ITEMS, "%s", species);
    return index;
}

double start_value(const char *species) {
    return decader_reactor_start_state(fixture.reactor)[index_of(species)];
}

double value_after(double t, const char *species) {
    const int index = index_of(species);
    const double start = decader_mechanism_setting(fixture.mechanism, "TSTART");
    double y[MAX_ITEMS];
    memcpy(y, decader_reactor_start_state(fixture.reactor), fixture.problem->unknowns * sizeof *y);
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, "imader", fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, 1e-10, 1e-16), DECADER_OK);
    cr_expect_eq(decader_solver_integrate(solver, isnan(start) ? 0 : start, t, y, NULL), DECADER_OK,
                 "%s", decader_solver_message(solver));
    decader_solver_destroy(solver);
    cr_assert_eq(decader_reactor_fill_held(fixture.reactor, t, y), DECADER_OK);
    return y[index];
}
