/* ADER space-time discontinuous Galerkin. The predictor is one ADER step of u_t = -f(u)_x inside
 * each cell, blind to the neighbours. The corrector integrates the weak form over that step. */
#include "nodal.h"

typedef struct dg_tables {
    nodal_element element;
    double slope[MAX_ORDER][MAX_ORDER]; /* [q][j]: of basis function j at point q */
} dg_tables;

static void cell_fluxes(const pde_run *run, const double *u, double *flux) {
    for (int j = 0; j < run->setup.order; j++) {
        flux[j] = law_flux(run->setup.law, u[j]);
    }
}

static int local_rhs(void *user, double t, const double *u, double *out) {
    (void)t;
    const pde_run *run = user;
    const dg_tables *tables = run->tables;
    int order = run->setup.order;
    for (int first = 0; first < run->unknowns; first += order) {
        double flux[MAX_ORDER];
        cell_fluxes(run, u + first, flux);
        for (int q = 0; q < order; q++) {
            out[first + q] = -dot(order, tables->slope[q], flux) / run->dx;
        }
    }
    return 0;
}

/* dx w_j du_j = duration (integral of phi_j' f(u) - [phi_j G]), with u the predictor at one time */
static void correct(pde_run *run, const double *u, double duration) {
    const dg_tables *tables = run->tables;
    const nodal_element *element = &tables->element;
    const double *weights = element->points.weights;
    int order = run->setup.order;
    double outflow = nodal_edge_flux(run, u, 0);
    for (int cell = 0; cell < run->setup.cells; cell++) {
        double inflow = outflow;
        outflow = nodal_edge_flux(run, u, cell + 1);
        double flux[MAX_ORDER];
        cell_fluxes(run, u + cell * order, flux);
        for (int j = 0; j < order; j++) {
            /* A constant flux has no effect; leaving out the inflow keeps rounding unbiased. */
            double gain = -element->at_right[j] * (outflow - inflow);
            for (int q = 0; q < order; q++) {
                gain += weights[q] * tables->slope[q][j] * (flux[q] - inflow);
            }
            run->state[cell * order + j] += duration * gain / (run->dx * weights[j]);
        }
    }
}

static decader_status step(pde_run *run, double to) {
    const nodal_element *element = run->tables;
    const point_set *times = &element->points; /* the same Gauss rule in time as in space */
    double dt = to - run->time;
    double *predictor = run->work;
    decader_status status = decader_solver_start(run->solver, run->time, run->state, to, 0);
    if (status == DECADER_OK) {
        status = decader_solver_advance(run->solver, to, predictor);
    }
    for (int m = 0; m < times->count && status == DECADER_OK; m++) {
        status =
            decader_solver_interpolate(run->solver, run->time + times->nodes[m] * dt, predictor);
        correct(run, predictor, times->weights[m] * dt);
    }
    return run_check(run, status);
}

static decader_status create(pde_run *run) {
    decader_status status =
        nodal_create(run, (size_t)run->setup.cells * run->setup.order, sizeof(dg_tables));
    if (status != DECADER_OK) {
        return status;
    }
    dg_tables *tables = run->tables;
    const point_set *points = &tables->element.points;
    for (int q = 0; q < points->count; q++) {
        lagrange_slopes(points, points->nodes[q], tables->slope[q]);
    }
    return run_attach_solver(run, (decader_problem){.rhs = local_rhs});
}

const pde_scheme space_time_dg = {
    .name = "dg",
    .summary = "ADER space-time DG: a local predictor, then a flux corrector",
    .max_order = MAX_ORDER,
    .solver = "ader",
    .nodes = "legendre",
    .method_is_fixed = true,
    .courant = {[2] = 0.5 / 3, 0.5 / 5, 0.5 / 7, 0.5 / 9, 0.04},
    .create = create,
    .step = step,
    .value = nodal_value,
};
