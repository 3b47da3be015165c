#include "reactors/fixture.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct fixture fixture;
static char folder[] = BUILD_DIR "/tests/mechanism-XXXXXX";

static void release(void) {
    decader_reactor_destroy(fixture.reactor);
    decader_mechanism_destroy(fixture.mechanism);
    fixture = (struct fixture){0};
}

void fixture_start(void) {
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
    unsetenv("KPP_HOME");
    unsetenv("MODELS");
    setenv("DECADER_CACHE", "cache", 1);
}

void fixture_finish(void) {
    release();
    static const char *const depths[] = {"/*/*/*", "/*/*", "/*", ""};
    for (int depth = 0; depth < 4; depth++) {
        char pattern[sizeof folder + 8];
        (void)snprintf(pattern, sizeof pattern, "%s%s", folder, depths[depth]);
        glob_t found;
        if (glob(pattern, 0, NULL, &found) == 0) {
            for (size_t i = 0; i < found.gl_pathc; i++) {
                (void)remove(found.gl_pathv[i]);
            }
            globfree(&found);
        }
    }
}

void write_bytes(const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    cr_assert(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

void write_text(const char *path, const char *text) {
    write_bytes(path, text, strlen(text));
}

decader_status read_source(const char *source) {
    release();
    return decader_mechanism_create(&fixture.mechanism, source);
}

decader_status read_text(const char *text) {
    write_text("m.kpp", text);
    return read_source("m.kpp");
}

void renew_problem(void) {
    const decader_status status = decader_reactor_problem(fixture.reactor, &fixture.problem);
    cr_assert_eq(status, DECADER_OK, "%s", decader_reactor_message(fixture.reactor));
}

void load_source(const char *source) {
    const decader_status status = read_source(source);
    cr_assert_eq(status, DECADER_OK, "%s",
                 decader_mechanism_diagnostic(fixture.mechanism, 0, NULL));
    cr_assert_eq(decader_reactor_create(&fixture.reactor, fixture.mechanism), DECADER_OK);
    renew_problem();
}

void load_text(const char *text) {
    write_text("m.kpp", text);
    load_source("m.kpp");
}

void load_wide_sum(int count) {
    FILE *file = fopen("m.kpp", "w");
    cr_assert_not_null(file);
    fputs("#DEFVAR ", file);
    for (int i = 0; i < count; i++) {
        fprintf(file, "R%d = IGNORE;", i);
    }
    fputs("\n#INITVALUES ALL_SPEC = 2;\n#EQUATIONS R0 = PROD : 0", file);
    for (int i = 0; i < count; i++) {
        fprintf(file, " + C(ind_R%d)", i);
    }
    cr_assert(fputs(";", file) >= 0 && fclose(file) == 0);
    load_source("m.kpp");
}

double derivative(double t, const double *y, int species) {
    double out[32];
    cr_assert_leq(fixture.problem->unknowns, 32);
    cr_assert_eq(fixture.problem->rhs(fixture.problem->user, t, y, out), 0);
    return out[species];
}

double coefficient_at(double t, const char *rate, const char *rest) {
    char text[4096];
    (void)snprintf(text, sizeof text, TWO_SPECIES "#EQUATIONS A = B : %s;\n%s", rate, rest);
    load_text(text);
    return derivative(t, (double[]){1, 3}, 1);
}

int diagnostic_count(void) {
    int count = 0;
    while (decader_mechanism_diagnostic(fixture.mechanism, count, NULL) != NULL) {
        count++;
    }
    return count;
}

void expect_diagnostic(int index, const char *start, const char *part) {
    bool is_error = false;
    const char *text = decader_mechanism_diagnostic(fixture.mechanism, index, &is_error);
    text = text != NULL ? text : "nothing";
    cr_expect(strncmp(text, start, strlen(start)) == 0 && strstr(text, part) != NULL,
              "wanted '%s ... %s', found '%s'", start, part, text);
    cr_expect_eq(is_error, strstr(start, "error") != NULL);
}

void expect_reactor_refusal(decader_status status, const char *part) {
    const char *message = decader_reactor_message(fixture.reactor);
    cr_expect_eq(status, DECADER_BAD_INPUT);
    cr_expect(strstr(message, part) != NULL, "%s", message);
}

void expect_close(double found, double wanted, double tolerance) {
    cr_expect(fabs(found - wanted) <= tolerance * fabs(wanted), "wanted %.17g, found %.17g", wanted,
              found);
}
