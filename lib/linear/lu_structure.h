/* The symbolic half of an LU with diagonal pivots in a fixed order: a sparse head, a dense tail.
 *
 * Unknowns are known by their rank in that order. U has a unit diagonal, and L's is stored
 * inverted. The entries of the factors are, in turn: the head's pivots, the sparse rows of L, those
 * of U, and the tail.
 */
#ifndef DECADER_LINEAR_LU_STRUCTURE_H
#define DECADER_LINEAR_LU_STRUCTURE_H

#include "core/arena.h"
#include "simd/offset.h"
#include <decader/plugin.h>

/* The tail is a square of tiles by rows, and a tile a square of entries by rows. */
enum { TILE = 4, TILE_ENTRIES = TILE * TILE };

/* The identity gives every pivot of I - h J a 1, so a pivot far below that has cancelled. The bound
 * is on the sum of 1 / |pivot|^2. Scaling the unknowns changes no pivot. */
static const double max_inverse_pivots = 1e8;

/* Where a row's sparse entries start. Those of the tail's rows are all in L. */
typedef struct lu_row {
    item_offset unknown;
    item_offset lower;
    item_offset upper;
} lu_row;

/* What a pivot of the head changes. For each entry of L below it, `targets` has a line: that entry,
 * then the one that it changes under each entry of the pivot's row of U. */
typedef struct lu_front {
    int first;
    int lines;
    int columns;
    int stride;
} lu_front;

typedef struct lu_structure {
    int size;
    int head;
    int tiles; /* along a side of the tail, which ends in rows of the identity if they overhang */
    int entries;
    int first_in_tail;
    double updates; /* multiply-adds in one factorisation */
    double head_updates;

    lu_row *rows;        /* by rank, and one more that ends the last */
    size_t *column;      /* as an offset, the rank of each sparse entry's; ascending in a row */
    item_offset *source; /* the Jacobian's entry; fill-in has the one past its last, which is 0 */
    lu_front *fronts;
    item_offset *targets;
} lu_structure;

/* False if memory ran out. */
bool lu_structure_build(lu_structure *lu, const decader_pattern *pattern, int size, arena *memory);

/* How many solves take as long as one factorisation, with four complex shifts. It comes from counts
 * alone, so that no choice depends on a clock or a processor. */
double lu_solves_per_factorisation(const lu_structure *lu);

/* The number of ranks, with those that overhang. */
static inline int lu_ranks(const lu_structure *lu) {
    return lu->head + TILE * lu->tiles;
}

static inline int lu_tail_entry(const lu_structure *lu, int row, int column) {
    const unsigned i = row - lu->head;
    const unsigned j = column - lu->head;
    return lu->first_in_tail +
           (int)((i / TILE * lu->tiles + j / TILE) * TILE_ENTRIES + i % TILE * TILE + j % TILE);
}

static inline int lu_pivot_entry(const lu_structure *lu, int rank) {
    return rank < lu->head ? rank : lu_tail_entry(lu, rank, rank);
}

#endif
