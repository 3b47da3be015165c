/* Spectral differences as a method of lines: u_t is minus the slope of the polynomial through the
 * fluxes at order + 1 points, of which the outer two take the Riemann solver's flux. */
#include "spectral_difference.h"

typedef struct operator_tables {
    nodal_element element;
    double to_flux_point[MAX_ORDER + 1][MAX_ORDER];
    double slope[MAX_ORDER][MAX_ORDER + 1]; /* of the flux basis, at each solution point */
} operator_tables;

/* Stability depends on these alone; Gauss points between the two ends give it at every order. */
static point_set flux_points(int order) {
    point_set inner = gauss_points(order - 1);
    point_set points = {.count = order + 1};
    for (int p = 1; p < order; p++) {
        points.nodes[p] = inner.nodes[p - 1];
    }
    points.nodes[order] = 1;
    return points;
}

decader_status spectral_difference_prepare(pde_run *run) {
    decader_status status = nodal_create(run, 0, sizeof(operator_tables));
    if (status != DECADER_OK) {
        return status;
    }
    operator_tables *tables = run->tables;
    const point_set *solution = &tables->element.points;
    point_set flux = flux_points(run->setup.order);
    for (int p = 0; p < flux.count; p++) {
        lagrange_values(solution, flux.nodes[p], tables->to_flux_point[p]);
    }
    for (int r = 0; r < solution->count; r++) {
        lagrange_slopes(&flux, solution->nodes[r], tables->slope[r]);
    }
    return DECADER_OK;
}

static void differentiate_flux(const pde_run *run, const double *u, double *out) {
    const operator_tables *tables = run->tables;
    int order = run->setup.order;
    double flux[MAX_ORDER + 1] = {0};
    flux[order] = nodal_edge_flux(run, u, 0);
    for (int cell = 0; cell < run->setup.cells; cell++) {
        flux[0] = flux[order];
        for (int p = 1; p < order; p++) {
            double value = dot(order, tables->to_flux_point[p], u + cell * order);
            flux[p] = law_flux(run->setup.law, value);
        }
        flux[order] = nodal_edge_flux(run, u, cell + 1);
        /* The slopes add up to zero only to rounding, so a constant flux is taken out first. */
        double rise[MAX_ORDER + 1] = {0};
        for (int p = 1; p <= order; p++) {
            rise[p] = flux[p] - flux[0];
        }
        for (int r = 0; r < order; r++) {
            out[cell * order + r] = -dot(order + 1, tables->slope[r], rise) / run->dx;
        }
    }
}

int spectral_difference_rhs(void *user, double t, const double *u, double *out) {
    (void)t;
    const pde_run *run = user;
    for (int first = 0; first < run->unknowns; first += run->setup.cells * run->setup.order) {
        differentiate_flux(run, u + first, out + first);
    }
    return 0;
}

static decader_status create(pde_run *run) {
    decader_status status = spectral_difference_prepare(run);
    if (status != DECADER_OK) {
        return status;
    }
    return run_attach_solver(run, (decader_problem){.rhs = spectral_difference_rhs});
}

const pde_scheme spectral_difference = {
    .name = "sd",
    .summary = "spectral differences, with ADER or DeC in time",
    .max_order = MAX_ORDER,
    .solver = "ader",
    .nodes = "lobatto",
    .courant = {[2] = 0.5 / 2, 0.5 / 3, 0.5 / 4, 0.5 / 5, 0.5 / 6},
    .create = create,
    .step = run_solver_step,
    .value = nodal_value,
};
