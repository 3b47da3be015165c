#include "reactors/box/cell_fixture.h"

#include "network/generated.h"
#include "reactors/box/box.h"
#include "support/kernels.h"

#include <stdio.h>
#include <string.h>

TestSuite(compiled, .init = fixture_start, .fini = fixture_finish);

enum { SPECIES = 12, REACTIONS = 90, STAGE_WIDTHS = 3 };

/* Every kind of rate, net rates, an idle species, and enough terms for several functions. */
static void load_network(void) {
    static char text[16000];
    char *end = text + sprintf(text, "#DEFVAR Idle = IGNORE;");
    for (int i = 1; i < SPECIES; i++) {
        end += sprintf(end, "S%d = IGNORE;", i);
    }
    end += sprintf(end, "\n#EQUATIONS S1 = S2 : 3.3;  hv = S1 : SUN;  S2 = S1 : 0.7;\n"
                        "0.3 S3 + 2 S4 = S5 : 1.1;  S6 = S7 : C(ind_S8) / 3;  3 S9 = S1 : 0.1;\n"
                        "S1 + S2 + S3 = S10 - S11 : 0;  2 S2 = S1 + S2 : 0.9;\n");
    for (int i = 0; i < REACTIONS; i++) {
        end += sprintf(end, "S%d + S%d = 0.%d S%d + S%d + 1.7 S%d : 0.%d1;\n", 1 + i % 11,
                       1 + i / 11, 11 + i, 1 + i * 3 % 11, 1 + i * 5 % 7, 1 + i * 7 % 10, i);
    }
    load_text(text);
}

typedef struct results {
    cell_result cells[4];
    _Alignas(64) double stages[STAGE_WIDTHS][SPECIES * MAX_LANES];
} results;

/* Zeros of both signs are in the state. */
static void evaluate_all(results *out, const char *choice) {
    const decader_problem *problem = fixture.problem;
    cr_assert_eq(decader_reactor_set_evaluation(fixture.reactor, choice), DECADER_OK, "%s",
                 decader_reactor_message(fixture.reactor));
    const decader_cells cells = some_cells();
    _Alignas(64) double t[MAX_LANES], y[SPECIES * MAX_LANES];
    for (int i = 0; i < SPECIES * MAX_LANES; i++) {
        y[i] = i % 4 == 3 ? copysign(0, i % 3 - 1) : cells.state.data[i] - 0.6;
        t[i % MAX_LANES] = 200.0 * i;
    }
    for (int i = 0; i <= STAGE_WIDTHS; i++) {
        out->cells[i] = evaluate_cell(problem->user, &cells, i, i == 0 ? 1 : 2 << i, i, 40000);
        cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), choice);
    }
    for (int i = 0; i < STAGE_WIDTHS; i++) {
        cr_assert_eq(problem->rhs_lanes(problem->user, 4 << i, t, y, out->stages[i]), 0);
    }
}

static void compare_with_tables(isa set) {
    static results tables, compiled;
    (void)set;
    load_network();
    evaluate_all(&tables, "tables");
    evaluate_all(&compiled, "compiled");
    cr_assert(isfinite(tables.cells[0].rhs[1]) && tables.cells[0].rhs[1] != 0);
    expect_same_bits(&compiled, &tables, sizeof tables);
}

Test(compiled, written_out_kernels_give_the_bits_of_the_tables) {
    with_each_kernel(compare_with_tables);
}

Test(compiled, a_filled_cache_is_used_by_default_and_needs_no_compiler) {
    load_source("robertson");
    cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), "tables");
    cr_assert_eq(decader_reactor_set_evaluation(fixture.reactor, "compiled"), DECADER_OK);
    setenv("DECADER_CC", "./absent", 1);
    load_source("robertson");
    cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), "compiled");
    cr_expect_eq(derivative(0, (double[]){1, 0, 0}, 0), -0.04);

    load_source("hires");
    cr_expect_eq(decader_reactor_set_evaluation(fixture.reactor, "compiled"), DECADER_NOT_FOUND);
    cr_expect(strstr(decader_reactor_message(fixture.reactor), "'./absent'"));
    cr_expect_str_eq(decader_reactor_evaluation(fixture.reactor), "tables");
    cr_expect_eq(derivative(0, (double[8]){1}, 1), 1.71);
}

Test(compiled, enough_work_brings_the_compiler_in_at_a_cold_start) {
    enum { CALLS_PER_START = 100000, MAX_STARTS = 200 };
    load_source("robertson");
    const decader_problem *problem = fixture.problem;
    double out[3];
    int starts = 0;
    for (; starts < MAX_STARTS && *decader_reactor_evaluation(fixture.reactor) == 't'; starts++) {
        for (int i = 0; i < CALLS_PER_START; i++) {
            problem->rhs(problem->user, 0, (double[]){1, 0, 0}, out);
        }
        problem->before_start(problem->user);
    }
    cr_expect(starts > 10 && starts < MAX_STARTS, "%d starts", starts);
}

/* Also gives the key under which the cache keeps it. */
static code source_of(const char *text, digest *key) {
    cr_assert_eq(read_text(text), DECADER_OK);
    arena memory = {0};
    box_tables tables = {0};
    code source = {0};
    cr_assert(box_tables_build(&tables, fixture.mechanism, USUAL_WIDEST_GRADIENT, &memory));
    generated_start(&tables.rates.net, ISA_PORTABLE);
    *key = digest_start();
    for (int task = 0; task < TASK_COUNT; task++) {
        const module *kernel = &tables.rates.net.sums[task].modules[task == TASK_RHS ? 2 : 0];
        kernel->write(&source, kernel->subject, kernel->variant, kernel->set);
        kernel->identify(key, kernel->subject);
    }
    arena_free(&memory);
    cr_assert_not(source.failed);
    return source;
}

Test(compiled, the_key_changes_whenever_the_source_does) {
    static const char *const equations[] = {"A = B : 1;",
                                            "A = 2 B : 1;",
                                            "B = A : 1;",
                                            "A + A = A + B : 1;",
                                            "A + B = 2 B : 1;",
                                            "0.5 A = B - 0.5 A : 1;",
                                            "A = B : 1; B = A : 1;",
                                            "A = B : 1; A = B : 1;"};
    enum { COUNT = sizeof equations / sizeof *equations };
    digest keys[COUNT];
    for (int i = 0; i < COUNT; i++) {
        char text[200];
        (void)snprintf(text, sizeof text, TWO_SPECIES "#EQUATIONS %s", equations[i]);
        code source = source_of(text, &keys[i]);
        code_free(&source);
        for (int j = 0; j < i; j++) {
            cr_expect_arr_neq(&keys[i], &keys[j], sizeof(digest), "%d and %d", i, j);
        }
    }
}

Test(compiled, neither_names_nor_labels_nor_constants_reach_the_source) {
    digest keys[2];
    code plain = source_of(TWO_SPECIES "#EQUATIONS A + B = 0.5 B : 1;", &keys[0]);
    code odd = source_of("#DEFVAR system = IGNORE; exit = IGNORE;\n"
                         "#INLINE C_UTIL\nint marker;\n#ENDINLINE\n"
                         "#EQUATIONS <*/ %s \"> system + exit = 0.5 exit : exp(3.);",
                         &keys[1]);
    cr_expect_arr_eq(&keys[0], &keys[1], sizeof(digest));
    cr_expect_str_eq(odd.text, plain.text);
    code_free(&plain);
    code_free(&odd);
}
