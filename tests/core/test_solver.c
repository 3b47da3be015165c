#define _GNU_SOURCE /* feenableexcept */
#include "support/problems.h"

#include <criterion/criterion.h>
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void expect_refusal(const decader_solver *solver, decader_status status, const char *words) {
    cr_expect_neq(status, DECADER_OK, "%s", words);
    cr_expect_not_null(strstr(decader_solver_message(solver), words), "'%s' lacks '%s'",
                       decader_solver_message(solver), words);
}

static void expect_bad_creation(const char *name, const decader_problem *problem,
                                const char *words) {
    decader_solver *solver = NULL;
    const decader_status status = decader_solver_create(&solver, name, problem);
    expect_refusal(solver, status, words);
    cr_expect_neq(decader_solver_prepare(solver), DECADER_OK);
    decader_solver_destroy(solver);
}

Test(loader, names_the_solvers_that_exist) {
    expect_bad_creation("imadre", &biomass, "imader");
}

Test(loader, explains_a_file_that_is_no_plugin) {
    expect_bad_creation("./missing.so", NULL, "missing.so");
    expect_bad_creation(SOURCE_DIR "/LICENSE", NULL, "cannot load");
    expect_bad_creation(BUILD_DIR "/lib/.libs/libdecader.so", NULL, "decader_plugin_descriptor");
    expect_bad_creation(BUILD_DIR "/tests/core/.libs/future_plugin.so", NULL, "plugin ABI 999");
}

Test(problem, is_checked) {
    const int starts[] = {0, 1, 2, 3};
    const int indices[] = {0, 1, 3};
    decader_problem problem = biomass;
    problem.size = 0;
    expect_bad_creation("imader", &problem, "size");
    problem = biomass;
    problem.rhs = NULL;
    expect_bad_creation("imader", &problem, "right-hand side");
    problem = biomass;
    problem.layout = DECADER_CSR;
    expect_bad_creation("imader", &problem, "pattern_starts");
    problem.pattern_starts = starts;
    problem.pattern_indices = indices;
    expect_bad_creation("imader", &problem, "pattern_indices[2] is 3");
    problem.index_base = 1;
    expect_bad_creation("imader", &problem, "index_base");
}

Test(problem, from_a_later_release_works_unless_it_uses_new_members) {
    struct {
        decader_problem known;
        size_t added;
    } later = {biomass, 0};
    later.known.size = sizeof later;
    decader_solver_destroy(solver_from("imader", &later.known));
    later.added = 1;
    expect_bad_creation("imader", &later.known, "newer");
}

Test(options, are_checked_and_the_message_gives_the_valid_ones) {
    decader_solver *solver = solver_from("imader", &biomass);
    expect_refusal(solver, decader_solver_set_option(solver, "stage", "3"), "stages");
    expect_refusal(solver, decader_solver_set_option(solver, "nodes", "gauss"), "radau|lobatto");
    expect_refusal(solver, decader_solver_set_option(solver, "stages", "13"), "1 to 12");
    expect_refusal(solver, decader_solver_set_option(solver, "stages", "2.5"), "whole number");
    expect_refusal(solver, decader_solver_set_option(solver, "stages", "3x"), "not valid");
    require_ok(solver, decader_solver_prepare(solver));
    decader_solver_destroy(solver);
}

Test(options, one_lobatto_node_names_the_alternative) {
    decader_solver *solver = solver_from("dec nodes=lobatto stages=1", &biomass);
    expect_refusal(solver, decader_solver_prepare(solver), "nodes=radau");
    decader_solver_destroy(solver);
}

Test(solver, refuses_bad_tolerances_and_starts) {
    decader_solver *solver = solver_from("imader", &biomass);
    const double all_passive[3] = {INFINITY, INFINITY, INFINITY};
    double y[3] = {0, NAN, 1};
    expect_refusal(solver, decader_solver_set_tolerances(solver, -1, 1), "rtol");
    expect_refusal(solver, decader_solver_set_tolerances(solver, 1e-3, NAN), "atol");
    expect_refusal(solver, decader_solver_set_atol_vector(solver, all_passive), "passive");
    expect_refusal(solver, decader_solver_advance(solver, 1, y), "decader_solver_start");
    expect_refusal(solver, decader_solver_start(solver, 0, y, 1, 0), "y[1]");
    y[1] = 0;
    expect_refusal(solver, decader_solver_integrate(solver, 1, 0, y, NULL), "forward");
    require_ok(solver, decader_solver_start(solver, 0, y, 1, 0));
    expect_refusal(solver, decader_solver_advance(solver, 2, y), "outside");
    decader_solver_destroy(solver);
}

Test(solver, an_empty_interval_changes_nothing) {
    decader_solver *solver = solver_from("imader", &scalar_nonlinear);
    double y = 3;
    require_ok(solver, decader_solver_integrate(solver, 2, 2, &y, NULL));
    cr_expect_eq(y, 3);
    decader_solver_destroy(solver);
}

Test(solver, refuses_an_unknown_kernel) {
    setenv("DECADER_KERNEL", "neon9", 1);
    decader_solver *solver = solver_from("imader", &biomass);
    expect_refusal(solver, decader_solver_prepare(solver), "DECADER_KERNEL");
    decader_solver_destroy(solver);
}

static int heavier(void *user, double t, const double *y, double *out) {
    (void)user;
    (void)t;
    out[0] = 1.25 * y[0];
    return 0;
}

Test(solver, applies_a_mass_matrix_in_explicit_fixed_steps_only) {
    decader_problem problem = scalar_nonlinear;
    problem.mass_product = heavier;
    decader_solver *solver = fixed_solver_from("dec stages=5 sweeps=30", &problem);
    double y = 1;
    take_steps(solver, 10, 0.125, &y);
    cr_expect_float_eq(y, 0.5, 1e-9);
    require_ok(solver, decader_solver_set_fixed_steps(solver, false));
    expect_refusal(solver, decader_solver_prepare(solver), "fixed steps");
    decader_solver_destroy(solver);
    solver = fixed_solver_from("imader", &problem);
    expect_refusal(solver, decader_solver_prepare(solver), "use dec or ader");
    decader_solver_destroy(solver);
}

Test(solver, runs_in_a_host_that_traps_and_leaves_its_traps_on) {
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    if (feenableexcept(traps) < 0) {
        cr_skip_test("this processor cannot trap");
    }
    double y[] = {1, 0, 0};
    decader_solver *solver = solver_from("imader", &robertson);
    require_ok(solver, decader_solver_integrate(solver, 0, 1e11, y, NULL));
    cr_expect_eq(decader_solver_integrate(solver, 0, 1, (double[]){1e200, 1e200, 0}, NULL),
                 DECADER_STEP_TOO_SMALL);
    cr_expect_eq(fedisableexcept(traps), traps);
    cr_expect_lt(largest_relative_error(1, y, robertson_end), 1e-3);
    decader_solver_destroy(solver);
}

Test(version, the_headers_and_the_library_agree) {
    char text[32];
    snprintf(text, sizeof text, "%d.%d.%d", DECADER_VERSION_MAJOR, DECADER_VERSION_MINOR,
             DECADER_VERSION_PATCH);
    cr_expect_str_eq(decader_version(), text);
}
