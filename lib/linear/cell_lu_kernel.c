#define LANES ISA_WIDTH
#include "linear/cell_lu_kernel.h"

#include "linear/elimination.h"
#include "linear/substitution.h"

KERNEL_STEP void scale_parts(int parts, const cell_group *group, const double *jacobian,
                             const double *h, const double *shift, double *factors) {
    const lu_structure lu = *group->structure;
    const ptrdiff_t cells = group->cells;
    lanes scale[2];
    UNROLLED for (int part = 0; part < parts; part++) {
        scale[part] = lanes_mul(lanes_load(h), lanes_fill(-shift[part]));
    }
    UNROLLED for (ptrdiff_t entry = 0; entry < lu.entries; entry++) {
        const lanes slope = lanes_load(strided(jacobian, lu.source[entry], cells));
        UNROLLED for (int part = 0; part < parts; part++) {
            lanes_store(factors + (entry * parts + part) * LANES, lanes_mul(scale[part], slope));
        }
    }
}

static double *factors_of_pair(const cell_group *group, ptrdiff_t pair) {
    return group->pair_factors + pair * group->structure->entries * 2 * LANES;
}

/* One matrix at a time, since the cache seldom holds them all. */
static cell_mask factor(const cell_group *group, const cell_modes *modes, const double *jacobian,
                        const double *h) {
    scale_parts(1, group, jacobian, h, &modes->gamma, group->real_factors);
    cell_mask bad = eliminate(SHIFTS_REAL, group->structure, group->real_factors);
    for (ptrdiff_t pair = 0; pair < modes->pairs; pair++) {
        double *factors = factors_of_pair(group, pair);
        scale_parts(2, group, jacobian, h, modes->shifts + 2 * pair, factors);
        bad |= group->pair_kernels->eliminate(group->structure, factors);
    }
    return (bad | bad >> LANES) & ((1U << LANES) - 1);
}

KERNEL_STEP void solve_vectors(bool has_pair, int vectors, const cell_group *group, int pair,
                               int stages, double *x) {
    substitute((pass){.kind = SHIFTS_REAL,
                      .has_pair = has_pair,
                      .vectors = vectors,
                      .factors = group->real_factors,
                      .entry_step = LANES,
                      .pair_factors = factors_of_pair(group, pair),
                      .x = x,
                      .unknown_step = stages * group->cells,
                      .vector_step = group->cells,
                      .work = group->work,
                      .third = group->work + 2 * LANES * lu_ranks(group->structure)},
               group->structure);
}

static void solve(const cell_group *group, int stages, int pairs, double *x) {
    int done = 0;
    for (int pair = 0; pair < pairs; pair++) {
        if (pair == pairs - 1 && stages - done > 2) {
            solve_vectors(true, 3, group, pair, stages, x + done * group->cells);
            done += 3;
        } else {
            solve_vectors(true, 2, group, pair, stages, x + done * group->cells);
            done += 2;
        }
    }
    while (done < stages) {
        if (stages - done == 1) {
            solve_vectors(false, 1, group, 0, stages, x + done * group->cells);
            done += 1;
        } else if (stages - done == 2 || stages - done == 4) {
            solve_vectors(false, 2, group, 0, stages, x + done * group->cells);
            done += 2;
        } else {
            solve_vectors(false, 3, group, 0, stages, x + done * group->cells);
            done += 3;
        }
    }
}

static cell_mask negative_pivots(const cell_group *group) {
    lanes least = lanes_fill(0);
    for (int rank = 0; rank < group->structure->size; rank++) {
        least = lanes_min(least, lanes_load(group->real_factors +
                                            lu_pivot_entry(group->structure, rank) * LANES));
    }
    double pivots[LANES];
    lanes_store(pivots, least);
    cell_mask negative = 0;
    for (int cell = 0; cell < LANES; cell++) {
        negative |= (cell_mask)(pivots[cell] < 0) << cell;
    }
    return negative;
}

const cell_lu_kernels KERNEL_NAME(cell_lu) = {factor, solve, negative_pivots, LANES};
