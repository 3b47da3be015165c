/* Advection with Robertson's stiff chemistry, unsplit: spectral differences are the explicit part
 * of an IMEX problem and the reaction its implicit part, so the step is the advective one. */
#include "robertson.h"
#include "spectral_difference.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SPECIES = ROBERTSON_SPECIES };

static const double atol_per_rtol = 1e-6; /* below the radical's concentration */

static void gather(const double *u, int points, int point, double *y) {
    for (int i = 0; i < SPECIES; i++) {
        y[i] = u[i * points + point];
    }
}

static int reaction(void *user, double t, const double *u, double *out) {
    int points = ((const pde_run *)user)->unknowns / SPECIES;
    for (int point = 0; point < points; point++) {
        double y[SPECIES], rate[SPECIES];
        gather(u, points, point, y);
        robertson_rhs(NULL, t, y, rate);
        for (int i = 0; i < SPECIES; i++) {
            out[i * points + point] = rate[i];
        }
    }
    return 0;
}

/* CSR: each row holds the three species of its own point. */
static int reaction_jacobian(void *user, double t, const double *u, double *out) {
    int points = ((const pde_run *)user)->unknowns / SPECIES;
    for (int point = 0; point < points; point++) {
        double y[SPECIES], block[SPECIES * SPECIES];
        gather(u, points, point, y);
        robertson_jacobian(NULL, t, y, block);
        for (int k = 0; k < SPECIES * SPECIES; k++) {
            out[(k / SPECIES * points + point) * SPECIES + k % SPECIES] = block[k];
        }
    }
    return 0;
}

static decader_status attach_solver(pde_run *run) {
    int rows = run->unknowns;
    int points = run->setup.cells * run->setup.order;
    int *starts = malloc(((size_t)rows * (SPECIES + 1) + 1) * sizeof *starts);
    if (!starts) {
        return run_fail(run, DECADER_NO_MEMORY, "out of memory");
    }
    int *columns = starts + rows + 1;
    starts[0] = 0;
    for (int row = 0; row < rows; row++) {
        starts[row + 1] = (row + 1) * SPECIES;
        for (int j = 0; j < SPECIES; j++) {
            columns[row * SPECIES + j] = j * points + row % points;
        }
    }
    decader_status status =
        run_attach_solver(run, (decader_problem){.rhs = reaction,
                                                 .nonstiff_rhs = spectral_difference_rhs,
                                                 .jacobian = reaction_jacobian,
                                                 .layout = DECADER_CSR,
                                                 .pattern_starts = starts,
                                                 .pattern_indices = columns});
    free(starts);
    return status;
}

static decader_status create(pde_run *run) {
    decader_status status = spectral_difference_prepare(run);
    return status == DECADER_OK ? attach_solver(run) : status;
}

/* Error control, with no step longer than the advective one. */
static decader_status controlled_steps(pde_run *run, double to, double rtol) {
    char cap[32];
    (void)snprintf(cap, sizeof cap, "%.17g", run->dt);
    decader_status status = decader_solver_set_fixed_steps(run->solver, false);
    if (status == DECADER_OK) {
        status = decader_solver_set_option(run->solver, "max_step", cap);
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_tolerances(run->solver, rtol, rtol * atol_per_rtol);
    }
    if (status == DECADER_OK) {
        status = decader_solver_integrate(run->solver, run->time, to, run->state, NULL);
    }
    if (status == DECADER_OK) {
        status = decader_solver_set_fixed_steps(run->solver, true);
    }
    return run_check(run, status);
}

/* In the first step the radical jumps to its balance, which a Jacobian taken at the start cannot
 * follow. That step alone is subdivided. */
static decader_status step(pde_run *run, double to) {
    if (run->time > 0) {
        return run_solver_step(run, to);
    }
    double layer_rtol = pow(0.01, run->setup.order);
    return controlled_steps(run, to, run->setup.rtol > 0 ? run->setup.rtol : layer_rtol);
}

const pde_scheme reacting_flow = {
    .name = "imex",
    .summary = "spectral differences with stiff Robertson chemistry, by IMEX",
    .max_order = MAX_ORDER,
    .reacting = true,
    .solver = "imader",
    .nodes = "radau",
    .courant = {[2] = 0.5 / 2, 0.5 / 3, 0.5 / 4, 0.5 / 5, 0.5 / 6},
    .create = create,
    .step = step,
    .value = nodal_value,
};
