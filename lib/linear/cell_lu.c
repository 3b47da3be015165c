#include "linear/cell_factors.h"

#define DECLARE(set) extern const cell_lu_kernels cell_lu_##set##_4, cell_lu_##set##_8;
EACH_ISA(DECLARE)

cell_lu *cell_lu_create(const lu_structure *structure, isa set, int cells, int most_pairs,
                        arena *memory) {
#define WIDTHS(set) {&cell_lu_##set##_4, &cell_lu_##set##_8},
    static const cell_lu_kernels *const builds[][2] = {EACH_ISA(WIDTHS)};
    const size_t lane_size = cells * sizeof(double);
    const cell_lu lu = {
        .structure = structure,
        .kernels = builds[set][cells / 8],
        .cells = cells,
        .real = arena_take(memory, structure->entries, lane_size),
        .complex = arena_take(memory, (size_t)structure->entries * 2 * most_pairs, lane_size),
        .row = arena_take(memory, structure->size, 2 * lane_size)};
    return memory->failed ? NULL : arena_copy(memory, &lu, 1, sizeof lu);
}

cell_mask cell_lu_factor(cell_lu *lu, const cell_modes *modes, const double *jacobian,
                         const double *h) {
    lu->stages = modes->stages;
    lu->pairs = modes->pairs;
    return lu->kernels->factor(lu, modes, jacobian, h);
}

void cell_lu_solve(const cell_lu *lu, double *x) {
    lu->kernels->solve(lu, lu->stages, lu->pairs, x);
}

void cell_lu_solve_one(const cell_lu *lu, double *x) {
    lu->kernels->solve(lu, 1, 0, x);
}

cell_mask cell_lu_negative_pivots(const cell_lu *lu) {
    cell_mask negative = 0;
    for (int k = 0; k < lu->structure->size; k++) {
        const double *pivots = lu->real + lu->structure->rows[k].pivot * lu->cells;
        for (int cell = 0; cell < lu->cells; cell++) {
            negative |= (cell_mask)(pivots[cell] < 0) << cell;
        }
    }
    return negative;
}
