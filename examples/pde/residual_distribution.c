/* DeC residual distribution on continuous Bernstein elements. With C the lumped mass, M the
 * consistent one and R the Galerkin residual plus a penalty on jumps of u_x, the solver is given
 * C^-1 M u' = -C^-1 R(u). Its sweep only multiplies by M. */
#include "run.h"

#include <math.h>
#include <string.h>

typedef struct rd_tables {
    point_set rule; /* exact for phi f(u)_x */
    double values[MAX_POINTS][MAX_ORDER];
    double slopes[MAX_POINTS][MAX_ORDER];
    double mass[MAX_ORDER][MAX_ORDER];
    double penalty; /* delta |f'| */
} rd_tables;

/* For each order; the penalty is delta |f'| dx^2 [u_x] [phi_x]. */
static const double delta[] = {[2] = 0.05, 0.01, 0.003};

/* Neighbours share a coefficient; on a periodic grid the last cell shares the first. */
static int unknown_at(const pde_run *run, int cell, int j) {
    int index = cell * (run->setup.order - 1) + j;
    return index < run->unknowns ? index : 0;
}

static void gather(const pde_run *run, const double *u, int cell, double *local) {
    for (int j = 0; j < run->setup.order; j++) {
        local[j] = u[unknown_at(run, cell, j)];
    }
}

static void divide_by_lumped_mass(const pde_run *run, double *out) {
    const double *lumped = run->work;
    for (int i = 0; i < run->unknowns; i++) {
        out[i] /= lumped[i];
    }
}

static int mass_product(void *user, double t, const double *u, double *out) {
    (void)t;
    const pde_run *run = user;
    const rd_tables *tables = run->tables;
    int order = run->setup.order;
    memset(out, 0, run->unknowns * sizeof *out);
    for (int cell = 0; cell < run->setup.cells; cell++) {
        double local[MAX_ORDER];
        gather(run, u, cell, local);
        for (int j = 0; j < order; j++) {
            out[unknown_at(run, cell, j)] += dot(order, tables->mass[j], local);
        }
    }
    divide_by_lumped_mass(run, out);
    return 0;
}

static void subtract_galerkin_residual(const pde_run *run, const double *u, int cell, double *out) {
    const rd_tables *tables = run->tables;
    int order = run->setup.order;
    double local[MAX_ORDER];
    gather(run, u, cell, local);
    for (int q = 0; q < tables->rule.count; q++) {
        double speed = law_speed(run->setup.law, dot(order, tables->values[q], local));
        double residual = tables->rule.weights[q] * speed * dot(order, tables->slopes[q], local);
        for (int j = 0; j < order; j++) {
            out[unknown_at(run, cell, j)] -= tables->values[q][j] * residual;
        }
    }
}

/* At an edge, dx [u_x] is the degree times the second difference of the coefficients. */
static void subtract_jump_penalty(const pde_run *run, const double *u, int edge, double *out) {
    int before = run_cell_before(run, edge);
    if (before < 0) {
        return;
    }
    int degree = run->setup.order - 1;
    int left = unknown_at(run, before, degree - 1);
    int middle = unknown_at(run, edge, 0);
    int right = unknown_at(run, edge, 1);
    const rd_tables *tables = run->tables;
    double force = tables->penalty * degree * degree * (u[left] - 2 * u[middle] + u[right]);
    out[left] -= force;
    out[middle] += 2 * force;
    out[right] -= force;
}

static int rhs(void *user, double t, const double *u, double *out) {
    (void)t;
    const pde_run *run = user;
    memset(out, 0, run->unknowns * sizeof *out);
    for (int cell = 0; cell < run->setup.cells; cell++) {
        subtract_galerkin_residual(run, u, cell, out);
        subtract_jump_penalty(run, u, cell, out);
    }
    divide_by_lumped_mass(run, out);
    return 0;
}

static void fill_tables(rd_tables *tables, const pde_setup *setup, double dx) {
    int order = setup->order;
    tables->penalty = delta[order] * setup->law->top_speed;
    tables->rule = gauss_points(order + order / 4);
    for (int q = 0; q < tables->rule.count; q++) {
        bernstein_values(order - 1, tables->rule.nodes[q], tables->values[q]);
        bernstein_slopes(order - 1, tables->rule.nodes[q], tables->slopes[q]);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                tables->mass[i][j] +=
                    dx * tables->rule.weights[q] * tables->values[q][i] * tables->values[q][j];
            }
        }
    }
}

/* Bernstein coefficients are not point values: taking u0 for them would be of second order. */
static void initialise_cell(pde_run *run, int cell) {
    int order = run->setup.order;
    double values[MAX_ORDER] = {0}, coefficients[MAX_ORDER];
    for (int j = 0; j < order; j++) {
        values[j] = run->setup.law->initial(0, (cell + j / (order - 1.0)) * run->dx);
    }
    bernstein_interpolate(order - 1, values, coefficients);
    double *lumped = run->work;
    for (int j = 0; j < order; j++) {
        run->state[unknown_at(run, cell, j)] = coefficients[j];
        lumped[unknown_at(run, cell, j)] += run->dx / order;
    }
}

static decader_status create(pde_run *run) {
    const pde_setup *setup = &run->setup;
    int unknowns = setup->cells * (setup->order - 1) + (setup->law->periodic ? 0 : 1);
    decader_status status = run_allocate(run, unknowns, unknowns, sizeof(rd_tables));
    if (status != DECADER_OK) {
        return status;
    }
    fill_tables(run->tables, setup, run->dx);
    for (int cell = 0; cell < setup->cells; cell++) {
        initialise_cell(run, cell);
    }
    return run_attach_solver(run, (decader_problem){.rhs = rhs, .mass_product = mass_product});
}

static double value(const pde_run *run, int species, int cell, double xi) {
    (void)species;
    double local[MAX_ORDER], basis[MAX_ORDER];
    gather(run, run->state, cell, local);
    bernstein_values(run->setup.order - 1, xi, basis);
    return dot(run->setup.order, basis, local);
}

/* Lumping cubics makes an error of order dx^2 (dx^1.3 with a sonic point), and a sweep leaves 0.9
 * of it. Twenty more sweeps for each halving of dx keep it falling as fast as dx^4. */
static int default_sweeps(const pde_setup *setup) {
    return setup->order < 4 ? setup->order : (int)lround(20 * log2(setup->cells));
}

const pde_scheme residual_distribution = {
    .name = "rd",
    .summary = "DeC residual distribution on continuous Bernstein elements",
    .max_order = 4,
    .solver = "dec",
    .nodes = "lobatto",
    .courant = {[2] = 0.2, 0.05, 0.25},
    .sweeps = default_sweeps,
    .create = create,
    .step = run_solver_step,
    .value = value,
};
