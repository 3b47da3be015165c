/* R(z) is measured, not derived: the plugin itself takes one step of y' = z y, written as two real
 * equations. So it is right for every scheme and option, and for anyone's plugin. */
#include "core/solver.h"

#include "core/traps.h"
#include <math.h>
#include <string.h>

static int test_rhs(void *user, double t, const double *y, double *f) {
    const double *z = user;
    (void)t;
    f[0] = z[0] * y[0] - z[1] * y[1];
    f[1] = z[1] * y[0] + z[0] * y[1];
    return 0;
}

static int test_jacobian(void *user, double t, const double *y, double *rows) {
    const double *z = user;
    (void)t;
    (void)y;
    rows[0] = rows[3] = z[0];
    rows[1] = -z[1];
    rows[2] = z[1];
    return 0;
}

static decader_status measure(decader_solver *twin, double *current, size_t count, const double *z,
                              double *r) {
    for (size_t point = 0; point < count; point++) {
        memcpy(current, z + 2 * point, 2 * sizeof *z);
        if (!isfinite(current[0]) || !isfinite(current[1])) {
            return failure_set(&twin->context.failure, DECADER_BAD_INPUT, "z[%zu] is not finite",
                               point);
        }
        double y[2] = {1, 0};
        const decader_status status = decader_solver_integrate(twin, 0, 1, y, NULL);
        if (status != DECADER_OK && status != DECADER_DIVERGED) {
            return status;
        }
        r[2 * point] = status == DECADER_OK ? y[0] : INFINITY;
        r[2 * point + 1] = status == DECADER_OK ? y[1] : 0;
    }
    return DECADER_OK;
}

decader_status decader_solver_stability(decader_solver *solver, size_t count, const double *z,
                                        double *r) {
    WITHOUT_TRAPS;
    if (solver_health(solver) != DECADER_OK) {
        return solver_health(solver);
    }
    if (count > 0 && (z == NULL || r == NULL)) {
        return failure_set(&solver->context.failure, DECADER_BAD_INPUT, "z or r is NULL");
    }
    double current[2] = {0, 0};
    const decader_problem problem = {.size = sizeof problem,
                                     .unknowns = 2,
                                     .user = current,
                                     .rhs = test_rhs,
                                     .jacobian = test_jacobian};
    decader_solver *twin = NULL;
    decader_status status = solver_create_twin(&twin, solver);
    if (status == DECADER_OK) {
        status = decader_solver_set_problem(twin, &problem);
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_fixed_steps(twin, true);
    }
    if (status == DECADER_OK) {
        status = measure(twin, current, count, z, r);
    }
    if (status != DECADER_OK) {
        failure_set(&solver->context.failure, status, "%s", decader_solver_message(twin));
    }
    decader_solver_destroy(twin);
    return status;
}
