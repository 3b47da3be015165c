/* One suite for every plugin: those that the library finds, real shared objects all, including any
 * in DECADER_PLUGIN_PATH. It uses the public interface only. */
#ifndef DECADER_TESTS_CONFORMANCE_H
#define DECADER_TESTS_CONFORMANCE_H

#include "support/problems.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

#define CONFORMANCE(behaviour)                                                                     \
    static void behaviour(void *visits, const char *name);                                         \
    Test(conformance, behaviour) {                                                                 \
        int visits = 0;                                                                            \
        decader_solver_list(count_visit, &visits);                                                 \
        cr_assert_geq(visits, 4);                                                                  \
        decader_solver_list(behaviour, NULL);                                                      \
    }                                                                                              \
    static void behaviour(void *visits __attribute__((unused)), const char *name)

static inline void count_visit(void *visits, const char *name) {
    *(int *)visits += name != NULL;
}

static inline decader_solver *tight_solver(const char *name, const decader_problem *problem) {
    decader_solver *solver = solver_from(name, problem);
    require_ok(solver, decader_solver_set_tolerances(solver, 1e-8, 1e-12));
    return solver;
}

static inline void expect_biomass(const char *name, double t, const double *y) {
    double exact[3];
    biomass_exact(t, exact);
    const double error = largest_relative_error(3, y, exact);
    cr_expect_lt(error, 1e-5, "%s at t = %g: error %g", name, t, error);
}

#endif
