#define _GNU_SOURCE /* feenableexcept */
#include "reactors/gas/fixture.h"

#include <fenv.h>
#include <stdatomic.h>
#include <string.h>

TestSuite(reactor, .init = fixture_start, .fini = fixture_finish);

/* The linker sends the library's calls of calloc here. */
void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

static atomic_long until_failure = -1;

void *__wrap_calloc(size_t count, size_t size) {
    return until_failure-- == 0 ? NULL : __real_calloc(count, size);
}

static decader_solver *make_solver(const char *name, double rtol, double atol) {
    decader_solver *solver = NULL;
    cr_assert_eq(decader_solver_create(&solver, name, fixture.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(solver, rtol, atol), DECADER_OK);
    return solver;
}

static void integrate(const char *name, double end, double rtol, double atol) {
    renew_problem();
    decader_solver *solver = make_solver(name, rtol, atol);
    cr_assert_eq(decader_solver_integrate(solver, 0, end, fixture.y, NULL), DECADER_OK, "%s",
                 decader_solver_message(solver));
    decader_solver_destroy(solver);
}

/* From Cantera 3.2, after 0.1 ms from the file's state: T, p and the mass fraction of OH. */
static const double burnt[2][3] = {{2955.713768257622, 2e5, 0.019467245395181722},
                                   {3197.0720662246376, 490027.91260389314, 0.025222675077046487}};

Test(reactor, ignition_matches_cantera_as_one_cell_and_in_a_batch) {
    decader_reactor_set_multiplier(fixture.reactor, ZERO_ORDER_REACTION, 0);
    for (int type = 0; type < 2; type++) {
        cr_assert_eq(decader_reactor_set_type(fixture.reactor, types[type]), DECADER_OK);
        integrate("imader", 1e-4, 1e-9, 1e-18);
        expect_close(decader_reactor_temperature(fixture.reactor, fixture.y), burnt[type][0], 1e-7);
        expect_close(decader_reactor_pressure(fixture.reactor, fixture.y), burnt[type][1], 1e-7);
        expect_close(fixture.y[OH], burnt[type][2], 1e-6);

        double cell[SPECIES + 2] = {[SPECIES] = 1200, 2e5};
        for (int i = 0; i < SPECIES; i++) {
            cell[i] = 3 * decader_reactor_start_state(fixture.reactor)[i];
        }
        const decader_cells cells = {.size = sizeof cells,
                                     .count = 1,
                                     .state = {cell, 0, 1},
                                     .temperature = {cell + SPECIES, 0, 0},
                                     .pressure = {cell + SPECIES + 1, 0, 0}};
        decader_solver *solver = make_solver("imader", 1e-9, 1e-18);
        cr_expect_eq(decader_solver_batch(solver, 0, 1e-4, &cells), DECADER_OK);
        decader_solver_destroy(solver);
        expect_close(cell[SPECIES], burnt[type][0], 1e-7);
        expect_close(cell[SPECIES + 1], burnt[type][1], 1e-7);
        expect_close(cell[OH], burnt[type][2], 1e-6);
    }
}

/* From Cantera 3.2. Hydrogen starts at zero, where its order of 0.25 is infinitely steep. */
Test(reactor, a_root_does_not_hold_back_a_species_that_is_being_made) {
    open_file(GAS_FILE("root.yaml"));
    for (int i = 0; i < 4; i++) {
        integrate(i % 2 == 0 ? "imader" : "imdec", 1e-3, 1e-4, i < 2 ? 1e-6 : 1e-12);
        expect_close(fixture.y[0], 2.92276626e-04, 1e-3);
        integrate(i % 2 == 0 ? "imader" : "imdec", 10, 1e-4, i < 2 ? 1e-6 : 1e-12);
        cr_expect(fixture.y[0] >= 0 && fixture.y[0] < 1e-6);
    }
}

static double drift_of(const double *invariant, const double *f) {
    double net = 0;
    double gross = 0;
    for (int i = 0; i < UNKNOWNS; i++) {
        net += invariant[i] * f[i];
        gross += fabs(invariant[i] * f[i]);
    }
    return gross > 0 ? fabs(net) / gross : 0;
}

Test(reactor, the_invariants_are_the_elements_the_moles_and_a_fixed_temperature) {
    for (int type = 0; type < TYPES; type++) {
        double f[UNKNOWNS];
        set_conditions(types[type], 1500, 3e5, mixture);
        const decader_problem *problem = fixture.problem;
        problem->rhs(problem->user, 0, fixture.y, f);
        cr_assert_eq(problem->invariant_count, type < 2 ? 4 : 5);
        for (int i = 0; i < problem->invariant_count; i++) {
            cr_expect_lt(drift_of(problem->invariants + i * UNKNOWNS, f), 1e-14);
        }
        for (int i = 0; i < UNKNOWNS; i++) {
            cr_expect_eq(problem->nonnegative[i], i < SPECIES);
        }
    }
}

Test(reactor, a_composition_is_in_moles) {
    cr_assert_eq(decader_reactor_set_composition(fixture.reactor, " H2: 2e0, O2:1 ,"), DECADER_OK);
    renew_problem();
    expect_close(fixture.y[H2], 4.032 / 36.03, 1e-14);
    expect_close(fixture.y[MOLES], 3 / 36.03, 1e-14);
    cr_expect_eq(fixture.y[AR], 0);
    cr_assert_eq(decader_reactor_set_composition(fixture.reactor, "AR"), DECADER_OK);
    cr_expect_eq(decader_reactor_start_state(fixture.reactor)[AR], 1);
}

static void expect_refusal(decader_status status, const char *part) {
    cr_expect_eq(status, DECADER_BAD_INPUT, "%s", part);
    cr_expect_not_null(strstr(decader_reactor_message(fixture.reactor), part), "%s",
                       decader_reactor_message(fixture.reactor));
}

Test(reactor, a_bad_composition_says_why_and_changes_nothing) {
    const char *const cases[][2] = {{"H2:1,H2O3:1", "no species 'H2O3'"},
                                    {"H2:1,O2", "O2 needs a colon"},
                                    {"H2:-1", "H2 needs"},
                                    {"H2:1x", "H2 needs"},
                                    {"H2:", "H2 needs"},
                                    {"H2:nan", "H2 needs"},
                                    {"H2:1,H2:1", "twice"},
                                    {"H2:0", "positive"},
                                    {"", "positive"}};
    renew_problem();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_refusal(decader_reactor_set_composition(fixture.reactor, cases[i][0]), cases[i][1]);
        cr_expect_eq(decader_reactor_start_state(fixture.reactor)[H2], fixture.y[H2]);
    }
}

Test(reactor, missing_or_wrong_conditions_are_named) {
    open_file(GAS_FILE("reverse.inp"));
    expect_refusal(decader_reactor_set_type(fixture.reactor, "adiabatic"), "constant-volume");
    expect_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem), "temperature");
    decader_reactor_set_temperature(fixture.reactor, 1000);
    expect_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem), "composition");
    decader_reactor_set_start_state(fixture.reactor, (double[]){1, -0.1, 0});
    expect_refusal(decader_reactor_problem(fixture.reactor, &fixture.problem), "B is negative");
    decader_reactor_set_start_state(fixture.reactor, (double[]){1, -1e-6, 3});
    renew_problem();
    cr_expect(fixture.y[0] == 0.25 && fixture.y[1] == 0 && fixture.y[2] == 0.75);
    cr_expect_eq(decader_reactor_pressure(fixture.reactor, fixture.y), 101325);
}

Test(reactor, a_refused_cell_says_why) {
    const struct {
        int item;
        double value;
        const char *cause;
    } cases[] = {{SPECIES, 0, "temperature"},   {SPECIES, NAN, "temperature"},
                 {SPECIES + 1, -1, "pressure"}, {OH, INFINITY, "OH is not finite"},
                 {O, -0.1, "O is negative"},    {AR, 0, "positive"}};
    renew_problem();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double cell[SPECIES + 2] = {[AR] = 1, 1000, 1e5};
        const decader_cells cells = {.state = {cell, 0, 1},
                                     .temperature = {cell + SPECIES, 0, 0},
                                     .pressure = {cell + SPECIES + 1, 0, 0}};
        cell[cases[i].item] = cases[i].value;
        const char *cause =
            fixture.problem->cells->load(fixture.problem->user, 4, 0, &cells, 0, fixture.y);
        cr_expect(cause != NULL && strstr(cause, cases[i].cause) != NULL, "case %zu", i);
    }
}

Test(reactor, a_cell_may_not_bring_what_only_kpp_uses) {
    double cell[SPECIES + 1] = {[AR] = 1, 1000};
    renew_problem();
    for (int i = 0; i < 2; i++) {
        decader_cells cells = {.state = {cell, 0, 1}, .temperature = {cell + SPECIES, 0, 0}};
        *(i == 0 ? &cells.parameters : &cells.rate_constants) = cells.state;
        cr_expect_not_null(
            fixture.problem->cells->load(fixture.problem->user, 4, 0, &cells, 0, fixture.y));
    }
}

Test(reactor, a_host_may_trap_floating_point_exceptions) {
    double rates[SPECIES];
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    renew_reactor();
    cr_assert_eq(decader_reactor_set_composition(fixture.reactor, "H2:2,O2:1"), DECADER_OK);
    cr_assert_eq(decader_reactor_set_temperature(fixture.reactor, 90), DECADER_OK);
    integrate("imader", 1e-6, 1e-6, 1e-12);
    cr_expect_eq(decader_reactor_production(fixture.reactor, 0, fixture.y, rates), DECADER_OK);
}

Test(reactor, every_failed_allocation_is_a_status) {
    bool failed = true;
    for (long spared = 0; failed; spared++) {
        decader_reactor *reactor = NULL;
        until_failure = spared;
        const decader_status status = decader_reactor_create(&reactor, fixture.mechanism);
        failed = atomic_exchange(&until_failure, -1) < 0;
        cr_assert_eq(status, failed ? DECADER_NO_MEMORY : DECADER_OK, "allocation %ld", spared);
        cr_assert(failed || spared > 20);
        decader_reactor_destroy(reactor);
    }
    renew_problem();
    void *replica = NULL;
    for (long spared = 0; replica == NULL; spared++) {
        until_failure = spared;
        replica = fixture.problem->cells->replicate(fixture.problem->user, NULL);
        cr_assert_eq(replica == NULL, atomic_exchange(&until_failure, -1) < 0);
    }
    fixture.problem->cells->release(replica);
}
