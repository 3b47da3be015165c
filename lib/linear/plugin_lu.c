/* The LU and the ordering that plugins may use. */
#include "linear/markowitz.h"
#include "linear/shifted_lu.h"
#include <string.h>

struct decader_lu {
    arena memory;
    int lanes;
    size_t entries; /* of the Jacobian, in all lanes */
    lu_structure structure;
    double *jacobian;
    double h[MAX_CELLS]; /* shift I - J = (I - h J) / h */
    linear_solver *solver;
};

decader_status decader_context_ordering(decader_context *context, int *order) {
    const int n = decader_context_settings(context)->unknowns;
    const decader_pattern *pattern = NULL;
    const decader_status status = decader_context_pattern(context, &pattern);
    arena scratch = {0};
    ordering pivots;
    const bool found = status == DECADER_OK && markowitz_order(&pivots, pattern, n, 0, &scratch);
    if (found) {
        memcpy(order, pivots.order, n * sizeof *order);
    }
    arena_free(&scratch);
    return found || status != DECADER_OK ? status : DECADER_NO_MEMORY;
}

static bool allocate(decader_lu *lu, const decader_pattern *pattern, int n, isa set) {
    lu->entries = (size_t)pattern->entries * lu->lanes;
    lu->jacobian = arena_take(&lu->memory, lu->entries + lu->lanes, sizeof(double));
    static const shift_set unit_shift = {.kind = SHIFTS_SHARED, .lanes = FEWEST_LANES, .mu = {1}};
    const shifted_lu_request request = {.structure = &lu->structure,
                                        .shifts = &unit_shift,
                                        .instructions = set,
                                        .cells = lu->lanes};
    return lu_structure_build(&lu->structure, pattern, n, &lu->memory) &&
           (lu->solver = shifted_lu_create(&request, &lu->memory)) != NULL;
}

decader_status decader_lu_create(decader_lu **lu, decader_context *context, int lanes) {
    *lu = NULL;
    isa set = ISA_PORTABLE;
    const char *cause = "an LU has 1, 4, 8 or 16 lanes";
    const bool fits = lanes == 1 || lanes == 4 || lanes == 8 || lanes == MAX_CELLS;
    decader_status status = fits ? isa_choose(&set, &cause) : DECADER_BAD_INPUT;
    if (status != DECADER_OK) {
        return decader_context_fail(context, status, -1, "%s", cause);
    }
    const decader_pattern *pattern = NULL;
    if ((status = decader_context_pattern(context, &pattern)) != DECADER_OK) {
        return status;
    }
    decader_context_stats(context)->kernel = isa_name(set);
    arena memory = {0};
    decader_lu *made = arena_take(&memory, 1, sizeof *made);
    if (made != NULL) {
        *made = (decader_lu){.memory = memory, .lanes = lanes};
    }
    if (made == NULL ||
        !allocate(made, pattern, decader_context_settings(context)->unknowns, set)) {
        decader_lu_destroy(made);
        return DECADER_NO_MEMORY;
    }
    *lu = made;
    return DECADER_OK;
}

void decader_lu_destroy(decader_lu *lu) {
    arena memory = lu != NULL ? lu->memory : (arena){0};
    arena_free(&memory);
}

unsigned decader_lu_factor(decader_lu *lu, const double *jacobian, const double *shifts) {
    memcpy(lu->jacobian, jacobian, lu->entries * sizeof *jacobian);
    for (int c = 0; c < lu->lanes; c++) {
        lu->h[c] = 1 / shifts[c];
    }
    const cell_mask all = cell_bit(lu->lanes) - 1;
    cell_mask good = all;
    lu->solver->method->factor(lu->solver, lu->jacobian, lu->h, &good);
    return all & ~good;
}

void decader_lu_solve(decader_lu *lu, double *x) {
    for (ptrdiff_t at = 0; at < (ptrdiff_t)lu->structure.size * lu->lanes; at++) {
        x[at] *= lu->h[at & (lu->lanes - 1)];
    }
    lu->solver->method->solve_real(lu->solver, x);
}

int decader_lu_unstable_unknown(const decader_lu *lu, int lane) {
    return linear_unstable_unknown(lu->solver, lane);
}
