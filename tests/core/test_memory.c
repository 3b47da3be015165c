/* The linker sends the library's allocations through the wrappers here, and KLU's hook its own. */
#include "support/problems.h"

#include <SuiteSparse_config.h>
#include <criterion/criterion.h>
#include <math.h>

static long allocations;
static long failing_allocation = -1;

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);

void *__wrap_malloc(size_t size) {
    return allocations++ == failing_allocation ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return allocations++ == failing_allocation ? NULL : __real_calloc(count, size);
}

static void watch_klu(void) {
#if SUITESPARSE_MAIN_VERSION >= 7
    SuiteSparse_config_malloc_func_set(__wrap_malloc);
#else
    SuiteSparse_config.malloc_func = __wrap_malloc;
#endif
}

TestSuite(memory, .init = watch_klu);

Test(memory, is_not_allocated_in_a_start_a_step_or_an_output) {
    const char *const solvers[] = {
        "imader", "imdec", "imdec linear=blocks", "imader linear=coupled-klu", "dec", "ader"};
    decader_problem problem = lotka_volterra;
    for (int k = 0; k < 12; k++) {
        problem.jacobian = k % 3 == 0 ? NULL : lotka_volterra.jacobian;
        decader_solver *solver =
            (k < 6 ? solver_from : fixed_solver_from)(solvers[k % 6], &problem);
        require_ok(solver, decader_solver_prepare(solver));
        cr_assert_gt(allocations, 0);
        const long before = allocations;
        double y[2] = {1, 2};
        take_steps(solver, 50, 5, y);
        cr_expect_eq(allocations, before, "%s", solvers[k % 6]);
        decader_solver_destroy(solver);
    }
}

Test(memory, is_not_allocated_by_rosenbrock_or_when_auto_changes_its_choice) {
    for (int k = 0; k < 2; k++) {
        decader_solver *solver = solver_from(k == 0 ? "rosenbrock" : "auto", &lotka_volterra);
        require_ok(solver, decader_solver_set_tolerances(solver, 1e-3, 1e-6));
        require_ok(solver, decader_solver_prepare(solver));
        const long before = allocations;
        double y[2] = {1, 2};
        require_ok(solver, decader_solver_start(solver, 0, y, 50, 0));
        for (int t = 1; t <= 50; t++) {
            require_ok(solver, decader_solver_advance(solver, t, y));
        }
        cr_expect_eq(allocations, before);
        decader_solver_destroy(solver);
    }
}

static decader_status whole_life(const char *route) {
    const int starts[] = {0, 2, 4, 5};
    const int columns[] = {0, 1, 1, 2, 2};
    const bool nonnegative[] = {true, true, true};
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 3,
                                     .rhs = biomass.rhs,
                                     .layout = DECADER_CSR,
                                     .pattern_starts = starts,
                                     .pattern_indices = columns,
                                     .nonnegative = nonnegative};
    double y[3] = {0, 0, 10};
    double z[2] = {-1, 0};
    decader_solver *solver = NULL;
    decader_status status = decader_solver_create(&solver, "imader", &problem);
    if (status == DECADER_OK) {
        status = decader_solver_set_option(solver, "linear", route);
    }
    if (status == DECADER_OK) {
        status = decader_solver_integrate(solver, 0, 1, y, NULL);
    }
    if (status == DECADER_OK) {
        status = decader_solver_stability(solver, 1, z, z);
    }
    decader_solver_destroy(solver);
    return status;
}

Test(memory, every_failed_allocation_is_a_status) {
    const char *const routes[] = {"decoupled", "coupled-klu"};
    for (int k = 0; k < 2; k++) {
        failing_allocation = -1;
        allocations = 0;
        cr_assert_eq(whole_life(routes[k]), DECADER_OK);
        const long total = allocations;
        cr_assert_gt(total, 20);
        for (long failing = 0; failing < total; failing++) {
            allocations = 0;
            failing_allocation = failing;
            const decader_status status = whole_life(routes[k]);
            failing_allocation = -1;
            cr_expect_eq(status, DECADER_NO_MEMORY, "%s, allocation %ld: %d", routes[k], failing,
                         status);
        }
    }
}
