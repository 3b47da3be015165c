#include "stepping/l1.h"

#include "linear/kronecker_klu.h"

/* L1 = I - h B x J. A fixed step has no estimate to filter. */
static bool create_klu(l1_operator *l1, ptrdiff_t index) {
    const plan_set *set = l1->set;
    const plan *scheme = &set->plans[index];
    const int s = scheme->stages;
    double b[MAX_STAGES * MAX_STAGES] = {0};
    for (int m = 0; m < s; m++) {
        b[m * s + m] = set->method.l1 == DECADER_L1_BLOCKS ? scheme->nodes[m] : scheme->gamma;
        for (int l = 0; l < s && set->method.l1 == DECADER_L1_COUPLED; l++) {
            b[m * s + l] = scheme->a.column[l][m];
        }
    }
    l1->klu[index] = kronecker_klu_create(set->pattern, set->unknowns, b, s, scheme->lanes,
                                          l1->fixed_steps ? 0 : scheme->gamma);
    return l1->klu[index] != NULL;
}

static bool create_lu(l1_operator *l1, int index, arena *memory) {
    const plan_set *set = l1->set;
    const shifted_lu_request request = {.structure = set->structure,
                                        .shifts = &set->plans[index].shifts,
                                        .instructions = set->instructions,
                                        .cells = set->plans[index].cells,
                                        .wider = l1->lu[set->count - 1]};
    l1->lu[index] = set->mixed_precision ? mixed_lu_create(&request, &l1->precision, memory)
                                         : shifted_lu_create(&request, memory);
    return l1->lu[index] != NULL;
}

bool l1_create(l1_operator *l1, const plan_set *set, decader_context *context, arena *memory) {
    *l1 = (l1_operator){.set = set, .fixed_steps = decader_context_settings(context)->fixed_steps};
    l1->precision.fallbacks = &decader_context_stats(context)->double_fallbacks;
    if (set->method.l1 == DECADER_L1_EXPLICIT) {
        return true;
    }
    const plan *widest = &set->plans[set->count - 1];
    const size_t stage_items = (size_t)set->unknowns * widest->lanes * widest->cells;
    l1->jacobian = arena_take(memory, set->pattern->entries + 1, widest->cells * sizeof(double));
    l1->blend = arena_take(memory, stage_items, sizeof(double));
    bool created = !memory->failed;
    for (int index = set->count - 1; index >= 0 && created; index--) {
        created = set->method.use_klu ? create_klu(l1, index) : create_lu(l1, index, memory);
    }
    return created;
}

void l1_destroy(l1_operator *l1) {
    for (int index = 0; index < MAX_PLANS; index++) {
        kronecker_klu_destroy(l1->klu[index]);
    }
}

void l1_start(l1_operator *l1, int cell, const double *atol) {
    l1->factored = NULL;
    if (l1->set->mixed_precision) {
        precision_start(&l1->precision, cell, atol, l1->set->unknowns);
    }
}

void l1_use_double(l1_operator *l1, cell_mask cells) {
    if (l1->set->mixed_precision) {
        precision_fall_back(&l1->precision, cells);
    }
}

static decader_status factor_with(l1_operator *l1, linear_solver *solver, const double *h,
                                  cell_mask *live) {
    l1->solver = solver;
    return solver != NULL ? solver->method->factor(solver, l1->jacobian, h, live) : DECADER_OK;
}

decader_status l1_factor(l1_operator *l1, const plan *scheme, const double *h, cell_mask *live) {
    const ptrdiff_t index = scheme - l1->set->plans;
    const bool use_klu = l1->set->method.use_klu;
    decader_status status = factor_with(l1, use_klu ? l1->klu[index] : l1->lu[index], h, live);
    if (*live == 0 && l1->fixed_steps && !use_klu) {
        *live = 1;
        status = l1->klu[index] != NULL || create_klu(l1, index)
                     ? factor_with(l1, l1->klu[index], h, live)
                     : DECADER_NO_MEMORY;
    }
    l1->factored = status == DECADER_OK && *live != 0 ? scheme : NULL;
    l1->h = *h;
    return status;
}

void l1_solve(l1_operator *l1, const iterate *step, double *r) {
    const plan *scheme = l1->factored;
    const stage_kernels *kernels = scheme->kernels;
    const linear_solver *solver = l1->solver;
    const int n = l1->set->unknowns;
    const decader_l1 kind = l1->set->method.l1;
    if (kind == DECADER_L1_COUPLED && solver == l1->lu[scheme - l1->set->plans]) {
        /* T (I - h mu J)^-1 T^-1 r */
        kernels->mix(n, &scheme->to_modes, r, r);
        solver->method->solve(solver, r);
        kernels->mix(n, &scheme->from_modes, r, r);
    } else if (kind == DECADER_L1_BLENDED) {
        /* E (r1 + E (r - r1)), with r1 = gamma A^-1 r */
        kernels->mix(n, &scheme->to_modes, r, l1->blend);
        kernels->add(step, -1, l1->blend, r);
        solver->method->solve(solver, r);
        kernels->add(step, 1, l1->blend, r);
        solver->method->solve(solver, r);
    } else if (solver != NULL) {
        solver->method->solve(solver, r);
    }
}

void l1_filter(l1_operator *l1, double *x) {
    if (l1->solver != NULL) {
        l1->solver->method->solve_real(l1->solver, x);
    }
}

cell_mask l1_may_hide_growth(const l1_operator *l1) {
    int unknowns[MAX_CELLS];
    return l1->solver != NULL ? l1->solver->method->negative_pivots(l1->solver, unknowns) : 0;
}

int l1_unstable_unknown(const l1_operator *l1, int cell) {
    return linear_unstable_unknown(l1->solver, cell);
}
