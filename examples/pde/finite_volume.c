/* The historical ADER scheme: finite volumes, a polynomial reconstruction, the generalised Riemann
 * problem at each edge, and Cauchy-Kovalevskaya for its Taylor series in time. Lengths are in units
 * of dx throughout, so time is t / dx. */
#include "run.h"

#include <string.h>

typedef struct fv_tables {
    point_set times;
} fv_tables;

/* The Taylor coefficients, about xi in `cell`, of the polynomial that has the averages of `order`
 * cells: the derivative of the interpolant of their running sum. An even stencil has to lean to
 * one side; at an open end any stencil is shifted inwards. */
static void reconstruct(const pde_run *run, int cell, double xi, bool lean_left, double *taylor) {
    int order = run->setup.order;
    int cells = run->setup.cells;
    int first = cell - (lean_left ? order : order - 1) / 2;
    if (!run->setup.law->periodic) {
        first = first < 0 ? 0 : first;
        first = first + order > cells ? cells - order : first;
    }
    point_set edges = even_points(order + 1, first - cell, 1);
    memset(taylor, 0, order * sizeof *taylor);
    double sum = 0;
    for (int j = 1; j <= order; j++) {
        sum += run->state[(first + j - 1 + cells) % cells];
        double basis[MAX_POINTS];
        lagrange_taylor(&edges, j, xi, basis);
        for (int k = 0; k < order; k++) {
            taylor[k] += sum * (k + 1) * basis[k + 1];
        }
    }
}

/* Godunov's state for the value; the derivatives come from upwind of that state. Both stencils
 * lean away from the edge, which is upwind when they are used. */
static void solve_generalised_riemann(const pde_run *run, int edge, double *taylor) {
    int before = run_cell_before(run, edge);
    int after = run_cell_after(run, edge);
    if (before < 0 || after < 0) {
        reconstruct(run, before < 0 ? after : before, before < 0 ? 0 : 1, true, taylor);
        return;
    }
    double left[MAX_ORDER], right[MAX_ORDER];
    reconstruct(run, before, 1, true, left);
    reconstruct(run, after, 0, false, right);
    taylor[0] = law_riemann(run->setup.law, left[0], right[0]);
    const double *upwind = law_speed(run->setup.law, taylor[0]) >= 0 ? left : right;
    for (int k = 1; k < run->setup.order; k++) {
        taylor[k] = upwind[k];
    }
}

/* With u = sum of u[n][k] t^n x^k and f likewise, u_t = -f_x says
 * (n + 1) u[n + 1][k] = -(k + 1) f[n][k + 1]. Row 0 is given. */
static void cauchy_kovalevskaya(const law *equation, int order, double u[MAX_ORDER][MAX_ORDER]) {
    for (int n = 0; n + 1 < order; n++) {
        for (int k = 1; n + k < order; k++) {
            double square = 0;
            for (int m = 0; m <= n; m++) {
                for (int j = 0; j <= k; j++) {
                    square += u[m][j] * u[n - m][k - j];
                }
            }
            double flux = equation->linear * u[n][k] + 0.5 * equation->quadratic * square;
            u[n + 1][k - 1] = -k * flux / (n + 1);
        }
    }
}

static double mean_flux(const pde_run *run, int edge, double duration) {
    const fv_tables *tables = run->tables;
    double u[MAX_ORDER][MAX_ORDER] = {{0}};
    solve_generalised_riemann(run, edge, u[0]);
    cauchy_kovalevskaya(run->setup.law, run->setup.order, u);
    double mean = 0;
    for (int q = 0; q < tables->times.count; q++) {
        double state = 0;
        for (int n = run->setup.order - 1; n >= 0; n--) {
            state = state * tables->times.nodes[q] * duration + u[n][0];
        }
        mean += tables->times.weights[q] * law_flux(run->setup.law, state);
    }
    return mean;
}

static decader_status step(pde_run *run, double to) {
    double duration = (to - run->time) / run->dx;
    double *flux = run->work;
    for (int edge = 0; edge <= run->setup.cells; edge++) {
        flux[edge] = mean_flux(run, edge, duration);
    }
    for (int cell = 0; cell < run->setup.cells; cell++) {
        run->state[cell] -= duration * (flux[cell + 1] - flux[cell]);
    }
    return DECADER_OK;
}

static decader_status create(pde_run *run) {
    int cells = run->setup.cells;
    decader_status status = run_allocate(run, cells, cells + 1, sizeof(fv_tables));
    if (status != DECADER_OK) {
        return status;
    }
    fv_tables *tables = run->tables;
    tables->times = gauss_points(run->setup.order);
    const point_set *rule = &tables->times;
    for (int cell = 0; cell < cells; cell++) {
        for (int q = 0; q < rule->count; q++) {
            double x = (cell + rule->nodes[q]) * run->dx;
            run->state[cell] += rule->weights[q] * run->setup.law->initial(0, x);
        }
    }
    return DECADER_OK;
}

static double value(const pde_run *run, int species, int cell, double xi) {
    (void)species;
    double taylor[MAX_ORDER];
    reconstruct(run, cell, xi, true, taylor);
    return taylor[0];
}

const pde_scheme finite_volume = {
    .name = "fv",
    .summary = "historical ADER: finite volumes and Cauchy-Kovalevskaya",
    .max_order = MAX_ORDER,
    .method_is_fixed = true,
    .courant = {[2] = 0.8, 0.8, 0.8, 0.8, 0.8},
    .create = create,
    .step = step,
    .value = value,
};
