#include "linear/sample.h"

#include <criterion/criterion.h>

Test(structure, leaves_the_hub_of_an_arrow_to_the_end_and_fills_in_no_more_than_a_tile) {
    sample matrix;
    sample_build(&matrix, 400, arrow);
    cr_expect_leq(matrix.structure.entries, matrix.pattern.entries + TILE_ENTRIES);
    arena_free(&matrix.memory);
}

Test(structure, makes_a_full_pattern_all_tail) {
    sample matrix;
    sample_build(&matrix, 55, full);
    cr_expect_eq(matrix.structure.head, 0);
    cr_expect_eq(matrix.structure.entries, 56 * 56);
    arena_free(&matrix.memory);
}

Test(structure, gives_chemistry_a_head_and_a_tail) {
    sample matrix;
    sample_build(&matrix, 300, hubs);
    cr_expect_gt(matrix.structure.head, 150);
    cr_expect_geq(matrix.structure.tiles * TILE, 300 / 11);
    arena_free(&matrix.memory);
}

/* Otherwise the tables would grow with the work, not with the factors. */
Test(structure, lets_the_pivots_of_a_block_share_their_targets) {
    sample matrix;
    sample_build(&matrix, 200, blocks);
    const lu_front *fronts = matrix.structure.fronts;
    cr_assert_eq(fronts[0].lines, 9);
    cr_expect_eq(fronts[10].first, 9 * 10);
    arena_free(&matrix.memory);
}

/* A dense LU has n^3 / 3 multiply-adds and its solve n^2; an arrow has about as many of each. */
Test(cost, a_factorisation_outgrows_a_solve_only_where_the_matrix_fills) {
    sample sparse;
    sample dense;
    sample_build(&sparse, 200, arrow);
    sample_build(&dense, 200, full);
    cr_expect_lt(lu_solves_per_factorisation(&sparse.structure), 3);
    cr_expect_float_eq(lu_solves_per_factorisation(&dense.structure), 200.0 / 3, 20);
    arena_free(&sparse.memory);
    arena_free(&dense.memory);
}
