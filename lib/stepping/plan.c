#include "stepping/plan.h"

#include <math.h>
#include <string.h>

static void fill_dense_basis(plan *scheme, const tableau *exact) {
    dense_basis *dense = &scheme->dense;
    const int s = exact->stages;
    dense->first = exact->nodes[0] == 0;
    dense->last = exact->nodes[s - 1] == 1 ? s - 1 : s;

    wide points[MAX_STAGES + 2] = {0};
    int count = 1;
    double widest = 0;
    for (int m = dense->first; m <= dense->last; m++, count++) {
        points[count] = m < s ? exact->nodes[m] : 1;
        dense->point[m] = (double)points[count];
        const double gap = (double)(points[count] - points[count - 1]);
        if (gap > widest) {
            widest = gap;
            scheme->probe = dense->point[m] - gap / 2;
        }
    }
    for (int m = dense->first, index = 1; m <= dense->last; m++, index++) {
        wide denominator = 1;
        for (int k = 0; k < count; k++) {
            denominator *= k != index ? points[index] - points[k] : 1;
        }
        dense->scale[m] = (double)(1 / denominator);
    }
}

void plan_dense_weights(const plan *scheme, double x, bool is_slope, double *out) {
    const dense_basis *dense = &scheme->dense;
    for (int m = 0; m < MAX_LANES; m++) {
        double slope = dense->scale[m];
        double value = slope * x;
        for (int k = dense->first; k <= dense->last && dense->scale[m] != 0; k++) {
            slope = k != m ? slope * (x - dense->point[k]) + value : slope;
            value *= k != m ? x - dense->point[k] : 1;
        }
        out[m] = is_slope ? slope : value;
    }
}

/* Puts column k of T, and row k of its inverse, in a lane. */
static void place_mode(plan *scheme, const square *vectors, const square *inverse, int k,
                       int lane) {
    for (int m = 0; m < scheme->stages; m++) {
        scheme->to_modes.column[m][lane] = (double)inverse->at[k][m];
        scheme->from_modes.column[lane][m] = (double)vectors->at[m][k];
    }
    if (lane >= scheme->from_modes.columns) {
        scheme->from_modes.columns = lane + 1;
    }
}

/* A = T mu T^-1 turns I - h A x J into one complex system I - h mu_k J for each conjugate pair, and
 * one for each real eigenvalue. */
static void fill_modes(plan *scheme, const tableau *exact) {
    eigensystem modes;
    square_diagonalise(&exact->a, &modes);
    const square inverse = square_inverse(&modes.vectors);
    scheme->to_modes.columns = exact->stages;
    shift_set *shifts = &scheme->shifts;
    shifts->pairs = modes.pairs;
    shifts->gamma_lane = 2 * modes.pairs;
    for (int k = 0, lane = 0; k < exact->stages; k++, lane += 2) {
        shifts->mu[lane] = (double)modes.real[k];
        place_mode(scheme, &modes.vectors, &inverse, k, lane);
        if (lane < shifts->gamma_lane) {
            shifts->mu[lane + 1] = (double)modes.imaginary[k];
            place_mode(scheme, &modes.vectors, &inverse, ++k, lane + 1);
        } else if (lane == shifts->gamma_lane) {
            scheme->gamma = shifts->mu[lane];
        }
    }
}

/* gamma = min |eig A|, over the stages that are free to move. */
static void fill_blend(plan *scheme, const tableau *exact) {
    const int first = exact->first_free;
    square free_part = {.size = exact->stages - first};
    for (int m = 0; m < free_part.size; m++) {
        for (int l = 0; l < free_part.size; l++) {
            free_part.at[m][l] = exact->a.at[m + first][l + first];
        }
    }
    eigensystem modes;
    square_diagonalise(&free_part, &modes);
    wide gamma = INFINITY;
    for (int k = 0; k < free_part.size; k += k < 2 * modes.pairs ? 2 : 1) {
        gamma = fminl(gamma, hypotl(modes.real[k], modes.imaginary[k]));
    }
    const square inverse = square_inverse(&free_part);
    scheme->to_modes.columns = exact->stages;
    for (int m = 0; m < free_part.size; m++) {
        for (int l = 0; l < free_part.size; l++) {
            scheme->to_modes.column[l + first][m + first] = (double)(gamma * inverse.at[m][l]);
        }
    }
    scheme->gamma = (double)gamma;
}

static void fill_l1(plan *scheme, const tableau *exact, decader_l1 l1) {
    /* Near the real eigenvalue of Radau's A. It takes the spare lane unless L1 has a real shift. */
    scheme->gamma = 0.8 / scheme->stages;
    shift_set *shifts = &scheme->shifts;
    shifts->lanes = scheme->lanes;
    if (l1 == DECADER_L1_COUPLED) {
        shifts->kind = SHIFTS_COMPLEX;
        fill_modes(scheme, exact);
    } else if (l1 == DECADER_L1_BLENDED) {
        shifts->kind = SHIFTS_SHARED;
        fill_blend(scheme, exact);
    } else {
        shifts->kind = SHIFTS_REAL;
        shifts->gamma_lane = scheme->stages;
        memcpy(shifts->mu, scheme->nodes, sizeof shifts->mu);
    }
    shifts->mu[shifts->gamma_lane] = scheme->gamma;
}

static void fill_from(plan *scheme, const tableau *exact, decader_l1 l1, int cells, isa set) {
    const int stages = exact->stages;
    *scheme = (plan){.stages = stages, .order = exact->order, .stage_order = exact->stage_order};
    scheme->cells = cells;
    scheme->lanes = cells > 1 ? stages : stages < 4 ? 4 : stages < 8 ? 8 : 16;
    scheme->kernels = stage_kernels_for(set, scheme->lanes, cells);
    scheme->a.columns = stages;
    for (int m = 0; m < stages; m++) {
        scheme->nodes[m] = (double)exact->nodes[m];
        scheme->middle += scheme->nodes[m] < 0.5;
        scheme->moving[m] = exact->nodes[m] > 0;
        scheme->update[m] = (double)exact->update[m];
        scheme->quadrature[m] = (double)exact->quadrature[m];
        for (int l = 0; l < stages; l++) {
            scheme->a.column[l][m] = (double)exact->a.at[m][l];
        }
    }
    fill_dense_basis(scheme, exact);
    plan_dense_weights(scheme, 0, true, scheme->start_slope);
    plan_dense_weights(scheme, scheme->probe, true, scheme->probe_slope);
    fill_l1(scheme, exact, l1);
}

void plan_fill(plan *scheme, const decader_method *method, node_family family, int stages,
               int cells, isa set) {
    tableau exact;
    tableau_fill(&exact, method->l2, family, stages);
    fill_from(scheme, &exact, method->l1, cells, set);
}

void plan_fill_adjoint(plan *scheme, int stages, isa set, double weights[MAX_LANES]) {
    tableau exact;
    tableau_fill(&exact, DECADER_L2_ADER, NODES_RADAU, stages);
    const square forward = exact.a;
    const square inverse = square_inverse(&forward);
    for (int m = 0; m < stages; m++) {
        wide sum = 0;
        for (int l = 0; l < stages; l++) {
            exact.a.at[m][l] = forward.at[l][m];
            sum += inverse.at[m][l];
        }
        weights[m] = (double)sum;
    }
    fill_from(scheme, &exact, DECADER_L1_COUPLED, 1, set);
}
