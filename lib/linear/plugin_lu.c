/* The LU and the ordering that plugins may use. */
#include "linear/cell_lu.h"
#include "linear/lane_lu.h"
#include "linear/markowitz.h"
#include <string.h>

struct decader_lu {
    arena memory;
    int lanes;
    size_t entries; /* of the Jacobian, in all lanes */
    lu_structure structure;
    double *jacobian;
    double h[MAX_CELLS]; /* shift I - J = (I - h J) / h */
    cell_lu *cells;
    lane_lu alone;
    const lane_lu_kernels *kernels;
};

decader_status decader_context_ordering(decader_context *context, int *order) {
    const int n = decader_context_settings(context)->unknowns;
    const decader_pattern *pattern = NULL;
    const decader_status status = decader_context_pattern(context, &pattern);
    arena scratch = {0};
    const int *found = status == DECADER_OK ? markowitz_order_all(pattern, n, &scratch) : NULL;
    if (found != NULL) {
        memcpy(order, found, n * sizeof *order);
    }
    arena_free(&scratch);
    return found != NULL || status != DECADER_OK ? status : DECADER_NO_MEMORY;
}

static bool allocate(decader_lu *lu, const decader_pattern *pattern, int n, isa set) {
    lu->entries = (size_t)pattern->entries * lu->lanes;
    lu->jacobian = arena_take(&lu->memory, lu->entries + lu->lanes, sizeof(double));
    if (!lu_structure_build(&lu->structure, pattern, n, &lu->memory)) {
        return false;
    }
    if (lu->lanes > 1) {
        lu->cells = cell_lu_create(&lu->structure, set, lu->lanes, 0, &lu->memory);
        return lu->cells != NULL;
    }
    lu->kernels = lane_lu_kernels_for(set, FEWEST_LANES, SHIFTS_SHARED);
    return lane_lu_create(&lu->alone, &lu->structure, FEWEST_LANES, true, &lu->memory);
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
    static const double ones[FEWEST_LANES] = {1, 1, 1, 1};
    memcpy(lu->jacobian, jacobian, lu->entries * sizeof *jacobian);
    for (int c = 0; c < lu->lanes; c++) {
        lu->h[c] = 1 / shifts[c];
    }
    if (lu->lanes == 1) {
        return !lane_lu_factor(&lu->alone, lu->kernels, FEWEST_LANES, lu->jacobian, lu->h[0], ones);
    }
    return cell_lu_factor(lu->cells, &(cell_modes){.stages = 1, .gamma = 1}, lu->jacobian, lu->h);
}

void decader_lu_solve(decader_lu *lu, double *x) {
    for (ptrdiff_t at = 0; at < (ptrdiff_t)lu->structure.size * lu->lanes; at++) {
        x[at] *= lu->h[at & (lu->lanes - 1)];
    }
    if (lu->lanes == 1) {
        lane_lu_solve_one(&lu->alone, 0, x);
    } else {
        cell_lu_solve_one(lu->cells, x);
    }
}

int decader_lu_unstable_unknown(const decader_lu *lu, int lane) {
    return lu->lanes == 1 ? lane_lu_unstable_unknown(&lu->alone, 0)
                          : cell_lu_unstable_unknown(lu->cells, lane);
}
