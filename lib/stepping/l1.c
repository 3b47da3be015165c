#include "stepping/l1.h"

static bool create_klu(l1_operator *l1, const plan *scheme) {
    const plan_set *set = l1->set;
    klu_pair *pair = &l1->klu[scheme - set->plans];
    const int s = scheme->stages;
    double b[MAX_STAGES * MAX_STAGES] = {0};
    for (int m = 0; m < s; m++) {
        b[m * s + m] = set->method.l1 == DECADER_L1_BLOCKS ? scheme->nodes[m] : scheme->gamma;
        for (int l = 0; l < s && set->method.l1 == DECADER_L1_COUPLED; l++) {
            b[m * s + l] = scheme->a.column[l][m];
        }
    }
    if (pair->stages == NULL) {
        pair->stages = kronecker_klu_create(set->pattern, set->unknowns, b, s);
    }
    if (pair->filter == NULL) {
        pair->filter = kronecker_klu_create(set->pattern, set->unknowns, &scheme->gamma, 1);
    }
    return pair->stages != NULL && pair->filter != NULL;
}

bool l1_create(l1_operator *l1, const plan_set *set, arena *memory) {
    *l1 = (l1_operator){.set = set};
    if (set->method.l1 == DECADER_L1_EXPLICIT) {
        return true;
    }
    const plan *widest = &set->plans[set->count - 1];
    const size_t stage_items = (size_t)set->unknowns * widest->lanes * widest->cells;
    l1->jacobian = arena_take(memory, set->pattern->entries + 1, widest->cells * sizeof(double));
    l1->blend = arena_take(memory, stage_items, sizeof(double));
    if (widest->cells > 1) {
        l1->cell_factors =
            cell_lu_create(set->structure, set->instructions, widest->cells, widest->pairs, memory);
        return !memory->failed;
    }
    bool created = lane_lu_create(&l1->lu, set->structure, widest->lanes,
                                  set->method.l1 == DECADER_L1_BLENDED, memory);
    for (int index = 0; index < set->count && set->method.use_klu; index++) {
        created = created && create_klu(l1, &set->plans[index]);
    }
    return created;
}

void l1_destroy(l1_operator *l1) {
    for (int index = 0; index < MAX_PLANS; index++) {
        kronecker_klu_destroy(l1->klu[index].stages);
        kronecker_klu_destroy(l1->klu[index].filter);
    }
}

static decader_status factor_with_klu(l1_operator *l1, const plan *scheme, double h, bool filter) {
    l1->in_klu = &l1->klu[scheme - l1->set->plans];
    const decader_status status = kronecker_klu_factor(l1->in_klu->stages, l1->jacobian, h);
    return status == DECADER_OK && filter
               ? kronecker_klu_factor(l1->in_klu->filter, l1->jacobian, h)
               : status;
}

static decader_status factor_one(l1_operator *l1, const plan *scheme, double h, bool fixed_step) {
    const decader_method *method = &l1->set->method;
    decader_status status = DECADER_OK;
    l1->in_klu = NULL;
    if (method->use_klu) {
        status = factor_with_klu(l1, scheme, h, !fixed_step);
    } else if (method->l1 != DECADER_L1_EXPLICIT &&
               !lane_lu_factor(&l1->lu, scheme->lu, scheme->lanes, l1->jacobian, h,
                               scheme->shifts)) {
        status = !fixed_step              ? DECADER_DIVERGED
                 : create_klu(l1, scheme) ? factor_with_klu(l1, scheme, h, false)
                                          : DECADER_NO_MEMORY;
    }
    return status;
}

decader_status l1_factor(l1_operator *l1, const plan *scheme, const double *h, bool fixed_step,
                         cell_mask *bad) {
    if (l1->cell_factors != NULL) {
        const cell_modes modes = {scheme->stages, scheme->pairs, scheme->shifts, scheme->gamma};
        *bad = cell_lu_factor(l1->cell_factors, &modes, l1->jacobian, h);
        l1->factored = scheme;
        return DECADER_OK;
    }
    const decader_status status = factor_one(l1, scheme, *h, fixed_step);
    l1->factored = status == DECADER_OK ? scheme : NULL;
    l1->h = *h;
    *bad = status == DECADER_DIVERGED;
    return status == DECADER_DIVERGED ? DECADER_OK : status;
}

static void solve_factors(l1_operator *l1, double *r) {
    if (l1->cell_factors != NULL) {
        cell_lu_solve(l1->cell_factors, r);
    } else if (l1->in_klu != NULL) {
        kronecker_klu_solve(l1->in_klu->stages, l1->factored->lanes, r);
    } else {
        lane_lu_solve(&l1->lu, r);
    }
}

void l1_solve(l1_operator *l1, const iterate *step, double *r) {
    const plan *scheme = l1->factored;
    const stage_kernels *kernels = scheme->kernels;
    const int n = l1->set->unknowns;
    const decader_l1 kind = l1->set->method.l1;
    if (kind == DECADER_L1_COUPLED && l1->in_klu == NULL) {
        /* T (I - h mu J)^-1 T^-1 r */
        kernels->mix(n, &scheme->to_modes, r, r);
        solve_factors(l1, r);
        kernels->mix(n, &scheme->from_modes, r, r);
    } else if (kind == DECADER_L1_BLENDED) {
        /* E (r1 + E (r - r1)), with r1 = gamma A^-1 r */
        kernels->mix(n, &scheme->to_modes, r, l1->blend);
        kernels->add(step, -1, l1->blend, r);
        solve_factors(l1, r);
        kernels->add(step, 1, l1->blend, r);
        solve_factors(l1, r);
    } else if (kind != DECADER_L1_EXPLICIT) {
        solve_factors(l1, r);
    }
}

void l1_filter(l1_operator *l1, double *x) {
    if (l1->cell_factors != NULL) {
        cell_lu_solve_one(l1->cell_factors, x);
    } else if (l1->in_klu != NULL) {
        kronecker_klu_solve(l1->in_klu->filter, 1, x);
    } else if (l1->set->method.l1 != DECADER_L1_EXPLICIT) {
        lane_lu_solve_one(&l1->lu, l1->factored->gamma_lane, x);
    }
}

cell_mask l1_may_hide_growth(const l1_operator *l1) {
    if (l1->cell_factors != NULL) {
        return cell_lu_negative_pivots(l1->cell_factors);
    }
    if (l1->in_klu != NULL) {
        return kronecker_klu_has_negative_pivot(l1->in_klu->filter);
    }
    return l1->set->method.l1 != DECADER_L1_EXPLICIT && l1_unstable_unknown(l1, 0) >= 0;
}

int l1_unstable_unknown(const l1_operator *l1, int cell) {
    if (l1->cell_factors != NULL) {
        return cell_lu_unstable_unknown(l1->cell_factors, cell);
    }
    return l1->in_klu != NULL ? -1 : lane_lu_unstable_unknown(&l1->lu, l1->factored->gamma_lane);
}
