/* The LU and the ordering that plugins may use. */
#include "linear/generated_lu.h"
#include "linear/markowitz.h"
#include "linear/shifted_lu.h"
#include <string.h>

struct decader_lu {
    arena memory;
    int lanes;
    bool is_single;
    generated_lu generated;

    /* Where no code is generated, the tables factor I - h J, with h = 1 / shift. */
    linear_solver *solver;
    lu_structure structure;
    size_t entries; /* of the Jacobian, in all lanes */
    double *jacobian;
    double *widened; /* x, if it comes as floats */
    double h[MAX_CELLS];
    double scale[MAX_CELLS];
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

static bool create_tables(decader_lu *lu, const decader_pattern *pattern, int n, isa set) {
    lu->entries = (size_t)pattern->entries * lu->lanes;
    lu->jacobian = arena_take(&lu->memory, lu->entries + lu->lanes, sizeof(double));
    lu->widened = lu->is_single ? arena_take(&lu->memory, n, lu->lanes * sizeof(double)) : NULL;
    for (int c = 0; c < lu->lanes; c++) {
        lu->scale[c] = 1;
    }
    static const shift_set unit_shift = {.kind = SHIFTS_SHARED, .lanes = FEWEST_LANES, .mu = {1}};
    const shifted_lu_request request = {.structure = &lu->structure,
                                        .shifts = &unit_shift,
                                        .instructions = set,
                                        .cells = lu->lanes,
                                        .single_scale = lu->is_single ? lu->scale : NULL};
    return lu_structure_build(&lu->structure, pattern, n, &lu->memory) &&
           (lu->solver = shifted_lu_create(&request, &lu->memory)) != NULL;
}

static bool allocate(decader_lu *lu, const decader_pattern *pattern, int n, isa set) {
    const bool fills_register = lu->lanes == (lu->is_single ? 8 : 4);
    const x86_lanes lanes = lu->is_single    ? X86_8_FLOATS
                            : fills_register ? X86_4_DOUBLES
                                             : X86_1_DOUBLE;
    return (set != ISA_PORTABLE && (fills_register || lu->lanes == 1) &&
            generated_lu_create(&lu->generated, pattern, n, lanes, &lu->memory)) ||
           create_tables(lu, pattern, n, set);
}

decader_status decader_lu_create(decader_lu **lu, decader_context *context, int lanes,
                                 decader_precision precision) {
    *lu = NULL;
    isa set = ISA_PORTABLE;
    const char *cause = "an LU has 1, 4, 8 or 16 lanes, and 1 only in double precision";
    const bool is_single = precision == DECADER_SINGLE;
    const bool fits = (lanes == 1 && !is_single) || lanes == 4 || lanes == 8 || lanes == MAX_CELLS;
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
        *made = (decader_lu){.memory = memory, .lanes = lanes, .is_single = is_single};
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
    if (lu != NULL) {
        generated_lu_destroy(&lu->generated);
        arena memory = lu->memory;
        arena_free(&memory);
    }
}

unsigned decader_lu_factor(decader_lu *lu, const double *jacobian, const double *shifts) {
    if (lu->solver == NULL) {
        return generated_lu_factor(&lu->generated, jacobian, shifts);
    }
    memcpy(lu->jacobian, jacobian, lu->entries * sizeof *jacobian);
    for (int c = 0; c < lu->lanes; c++) {
        lu->h[c] = 1 / shifts[c];
    }
    const cell_mask all = cell_bit(lu->lanes) - 1;
    cell_mask good = all;
    lu->solver->method->factor(lu->solver, lu->jacobian, lu->h, &good);
    return all & ~good;
}

void decader_lu_solve(decader_lu *lu, void *x) {
    if (lu->solver == NULL) {
        generated_lu_solve(&lu->generated, x);
        return;
    }
    const ptrdiff_t items = (ptrdiff_t)lu->structure.size * lu->lanes;
    float *floats = x;
    double *doubles = lu->is_single ? lu->widened : x;
    for (ptrdiff_t at = 0; at < items; at++) {
        doubles[at] = (lu->is_single ? floats[at] : doubles[at]) * lu->h[at & (lu->lanes - 1)];
    }
    lu->solver->method->solve_real(lu->solver, doubles);
    for (ptrdiff_t at = 0; lu->is_single && at < items; at++) {
        floats[at] = (float)doubles[at];
    }
}

int decader_lu_unstable_unknown(const decader_lu *lu, int lane) {
    return lu->solver == NULL ? generated_lu_unstable_unknown(&lu->generated, lane)
                              : linear_unstable_unknown(lu->solver, lane);
}
