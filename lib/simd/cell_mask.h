/* A set of the cells that are integrated side by side: bit c stands for cell c. */
#ifndef DECADER_SIMD_CELL_MASK_H
#define DECADER_SIMD_CELL_MASK_H

#include <stdbool.h>

enum { MAX_CELLS = 16 };

typedef unsigned cell_mask;

static inline cell_mask cell_bit(int cell) {
    return 1U << cell;
}

static inline bool cell_is_in(cell_mask cells, int cell) {
    return (cells & cell_bit(cell)) != 0;
}

/* The first cell of the set, or -1. */
static inline int cell_first(cell_mask cells) {
    return cells != 0 ? __builtin_ctz(cells) : -1;
}

/* Runs the statement that follows for each cell c that is in the set at the outset. */
#define EACH_CELL(c, cells)                                                                        \
    for (int c##_rest = (int)(cells), (c); ((c) = cell_first(c##_rest)) >= 0;                      \
         c##_rest &= c##_rest - 1)

#endif
