#include "scheme/tableau.h"

/* theta_(m,r) = integral of phi_r from 0 to c_m */
static void fill_dec(tableau *scheme, node_family family, const gauss_rule *rule) {
    const int s = scheme->stages;
    wide with_zero[MAX_STAGES + 1] = {0};
    for (int m = 0; m < s; m++) {
        with_zero[m + 1] = scheme->nodes[m];
        for (int r = 0; r < s; r++) {
            scheme->a.at[m][r] = lagrange_integral(scheme->nodes, rule, r, scheme->nodes[m]);
        }
    }
    for (int m = 0; m < s; m++) {
        scheme->update[m] =
            family == NODES_LEGENDRE ? lagrange_value(with_zero, s + 1, m + 1, 1) : m == s - 1;
    }
    scheme->first_free = nodes_include_zero(family);
    scheme->stage_order = s - scheme->first_free;
    const int orders[] = {[NODES_RADAU] = 2 * s - 1,
                          [NODES_LOBATTO] = 2 * s - 2,
                          [NODES_LEGENDRE] = 2 * s,
                          [NODES_EQUISPACED] = s + s % 2};
    scheme->order = orders[family];
}

/* A = M^-1 W, with M_(m,l) = phi_m(1) phi_l(1) - integral of phi_m' phi_l and W the integral of
 * phi_m phi_l. Gauss families use their own quadrature, which lumps W. Equispaced nodes use the
 * Gauss-Legendre rule: with their own weights IMADER is not A-stable. */
static void fill_ader(tableau *scheme, node_family family, const gauss_rule *rule) {
    const int s = scheme->stages;
    const wide *nodes = scheme->nodes;
    const wide *points = family == NODES_EQUISPACED ? rule->nodes : nodes;
    const wide *weights = family == NODES_EQUISPACED ? rule->weights : scheme->quadrature;
    square mass = {.size = s};
    square overlap = {.size = s};
    wide value[MAX_STAGES][MAX_STAGES];
    for (int m = 0; m < s; m++) {
        scheme->update[m] = lagrange_value(nodes, s, m, 1);
        for (int q = 0; q < s; q++) {
            value[m][q] = lagrange_value(nodes, s, m, points[q]);
        }
    }
    for (int m = 0; m < s; m++) {
        for (int l = 0; l < s; l++) {
            mass.at[m][l] = scheme->update[m] * scheme->update[l];
        }
        for (int q = 0; q < s; q++) {
            const wide slope = lagrange_slope(nodes, s, m, points[q]);
            for (int l = 0; l < s; l++) {
                mass.at[m][l] -= weights[q] * slope * value[l][q];
                overlap.at[m][l] += weights[q] * value[m][q] * value[l][q];
            }
        }
    }
    const square inverse = square_inverse(&mass);
    scheme->a = square_product(&inverse, &overlap);
    scheme->stage_order = family == NODES_RADAU || s == 1 ? s : s - 1;
    const int orders[] = {[NODES_RADAU] = 2 * s - 1,
                          [NODES_LOBATTO] = 2 * s - 2,
                          [NODES_LEGENDRE] = 2 * s - 1,
                          [NODES_EQUISPACED] = s + s % 2};
    scheme->order = orders[family];
}

void tableau_fill(tableau *scheme, decader_l2 l2, node_family family, int stages) {
    *scheme = (tableau){.stages = stages, .a.size = stages};
    gauss_rule rule;
    gauss_rule_fill(&rule, stages);
    nodes_fill(family, stages, scheme->nodes);
    for (int m = 0; m < stages; m++) {
        scheme->quadrature[m] = lagrange_integral(scheme->nodes, &rule, m, 1);
    }
    if (l2 == DECADER_L2_DEC) {
        fill_dec(scheme, family, &rule);
    } else {
        fill_ader(scheme, family, &rule);
    }
}
