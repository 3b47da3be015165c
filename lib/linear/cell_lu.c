#include "linear/cell_lu.h"

#include "linear/cell_lu_kernel.h"

extern const cell_lu_kernels cell_lu_portable_2, cell_lu_avx2_4, cell_lu_avx512_8;

enum { MAX_GROUPS = 4 };

struct cell_lu {
    const cell_lu_kernels *kernels;
    cell_group groups[MAX_GROUPS];
    int count;
    int stages;
    int pairs;
};

cell_lu *cell_lu_create(const lu_structure *structure, isa set, int cells, int most_pairs,
                        arena *memory) {
    static const cell_lu_kernels *const builds[] = {
        &cell_lu_portable_2,
#ifdef HAS_X86_KERNELS
        &cell_lu_avx2_4,
        &cell_lu_avx512_8,
#endif
    };
    while (builds[set]->width > cells) {
        set = (isa)(set - 1);
    }
    const int width = builds[set]->width;
    const size_t vector = width * sizeof(double);
    const size_t entries = structure->entries;
    double *work = arena_take(memory, lu_ranks(structure), STAGES_IN_PASS * vector);
    cell_lu lu = {.kernels = builds[set], .count = cells / width};
    for (int index = 0; index < lu.count; index++) {
        lu.groups[index] =
            (cell_group){.structure = structure,
                         .pair_kernels = lane_lu_kernels_for(set, 2 * width, SHIFTS_COMPLEX),
                         .cells = cells,
                         .real_factors = arena_take(memory, entries, vector),
                         .pair_factors = arena_take(memory, entries * most_pairs, 2 * vector),
                         .work = work};
    }
    return memory->failed ? NULL : arena_copy(memory, &lu, 1, sizeof lu);
}

cell_mask cell_lu_factor(cell_lu *lu, const cell_modes *modes, const double *jacobian,
                         const double *h) {
    lu->stages = modes->stages;
    lu->pairs = modes->pairs;
    cell_mask bad = 0;
    for (int index = 0; index < lu->count; index++) {
        const int first = index * lu->kernels->width;
        bad |= lu->kernels->factor(&lu->groups[index], modes, jacobian + first, h + first) << first;
    }
    return bad;
}

static void solve(const cell_lu *lu, int stages, int pairs, double *x) {
    for (int index = 0; index < lu->count; index++) {
        lu->kernels->solve(&lu->groups[index], stages, pairs, x + index * lu->kernels->width);
    }
}

void cell_lu_solve(const cell_lu *lu, double *x) {
    solve(lu, lu->stages, lu->pairs, x);
}

void cell_lu_solve_one(const cell_lu *lu, double *x) {
    solve(lu, 1, 0, x);
}

cell_mask cell_lu_negative_pivots(const cell_lu *lu) {
    cell_mask negative = 0;
    for (int index = 0; index < lu->count; index++) {
        negative |= lu->kernels->negative_pivots(&lu->groups[index]) << index * lu->kernels->width;
    }
    return negative;
}

int cell_lu_unstable_unknown(const cell_lu *lu, int cell) {
    const int width = lu->kernels->width;
    const cell_group *group = &lu->groups[cell / width];
    return lu_unstable_unknown(group->structure, group->real_factors + cell % width, width);
}
