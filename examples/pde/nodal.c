#include "nodal.h"

decader_status nodal_create(pde_run *run, size_t work_items, size_t table_bytes) {
    const pde_setup *setup = &run->setup;
    int per_species = setup->cells * setup->order;
    decader_status status =
        run_allocate(run, law_species(setup->law) * per_species, work_items, table_bytes);
    if (status != DECADER_OK) {
        return status;
    }
    nodal_element *element = run->tables;
    element->points = gauss_points(setup->order);
    lagrange_values(&element->points, 0, element->at_left);
    lagrange_values(&element->points, 1, element->at_right);
    for (int i = 0; i < run->unknowns; i++) {
        int cell = i % per_species / setup->order;
        double x = (cell + element->points.nodes[i % setup->order]) * run->dx;
        run->state[i] = setup->law->initial(i / per_species, x);
    }
    return DECADER_OK;
}

double nodal_value(const pde_run *run, int species, int cell, double xi) {
    const nodal_element *element = run->tables;
    int order = run->setup.order;
    double basis[MAX_ORDER];
    lagrange_values(&element->points, xi, basis);
    return dot(order, basis, run->state + (species * run->setup.cells + cell) * order);
}

double nodal_edge_flux(const pde_run *run, const double *u, int edge) {
    const nodal_element *element = run->tables;
    int order = run->setup.order;
    int before = run_cell_before(run, edge);
    int after = run_cell_after(run, edge);
    double left = before < 0 ? 0 : dot(order, element->at_right, u + before * order);
    double right = after < 0 ? left : dot(order, element->at_left, u + after * order);
    return law_flux(run->setup.law, law_riemann(run->setup.law, before < 0 ? right : left, right));
}
