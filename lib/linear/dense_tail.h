/* Crout's LU of the tail, by tiles: take off the products of finished tiles, then finish. */
#ifndef DECADER_LINEAR_DENSE_TAIL_H
#define DECADER_LINEAR_DENSE_TAIL_H

#include "linear/lane_numbers.h"

/* The tiles of U that one pass reads again and again should stay in the second-level cache, and a
 * row and a column of tiles in the first. */
enum { PANEL_BYTES = 256 << 10, STRIP_BYTES = 8 << 10, MIN_IN_PANEL = 4 };

/* `depth` tiles of L from left to right, and as many of U from top to bottom. */
typedef struct tile_product {
    const lane_scalar *lower;
    const lane_scalar *upper;
    ptrdiff_t upper_step;
    int depth;
} tile_product;

/* Takes the product off a block of the tile that fits the registers. */
KERNEL_INLINE void subtract_block(shift_kind kind, int rows, int columns, lane_scalar *block,
                                  tile_product terms) {
    lanes sums[TILE][TILE];
    UNROLLED for (int i = 0; i < rows; i++) {
        UNROLLED for (int j = 0; j < columns; j++) {
            sums[i][j] = number_load(kind, block, i * TILE + j);
        }
    }
    for (; terms.depth > 0; terms.depth--) {
        for (ptrdiff_t k = 0; k < TILE; k++) {
            UNROLLED for (int i = 0; i < rows; i++) {
                const multiplier lower =
                    multiplier_of(kind, number_load(kind, terms.lower, i * TILE + k));
                UNROLLED for (int j = 0; j < columns; j++) {
                    sums[i][j] = number_sub_product(kind, sums[i][j], lower,
                                                    number_load(kind, terms.upper, k * TILE + j));
                }
            }
        }
        terms.lower += TILE_ENTRIES * LANES;
        terms.upper += terms.upper_step;
    }
    UNROLLED for (int i = 0; i < rows; i++) {
        UNROLLED for (int j = 0; j < columns; j++) {
            number_store(kind, block, i * TILE + j, sums[i][j]);
        }
    }
}

/* With one scalar to an entry, the lanes are a row of a tile. This serves `count` neighbours. */
KERNEL_INLINE void subtract_shared(int count, lane_scalar *tiles, tile_product terms) {
    lanes sums[2][TILE];
    UNROLLED for (ptrdiff_t t = 0; t < count; t++) {
        UNROLLED for (ptrdiff_t i = 0; i < TILE; i++) {
            sums[t][i] = lanes_load(tiles + t * TILE_ENTRIES + i * TILE);
        }
    }
    for (; terms.depth > 0; terms.depth--) {
        UNROLLED for (ptrdiff_t k = 0; k < TILE; k++) {
            UNROLLED for (ptrdiff_t t = 0; t < count; t++) {
                const lanes upper = lanes_load(terms.upper + t * TILE_ENTRIES + k * TILE);
                UNROLLED for (ptrdiff_t i = 0; i < TILE; i++) {
                    sums[t][i] =
                        lanes_sub_product(sums[t][i], lanes_fill(terms.lower[i * TILE + k]), upper);
                }
            }
        }
        terms.lower += TILE_ENTRIES;
        terms.upper += terms.upper_step;
    }
    UNROLLED for (ptrdiff_t t = 0; t < count; t++) {
        UNROLLED for (ptrdiff_t i = 0; i < TILE; i++) {
            lanes_store(tiles + t * TILE_ENTRIES + i * TILE, sums[t][i]);
        }
    }
}

KERNEL_INLINE void subtract_product(shift_kind kind, bool two_tiles, lane_scalar *tile,
                                    tile_product terms) {
    if (kind == SHIFTS_SHARED) {
        if (two_tiles) {
            subtract_shared(2, tile, terms);
        } else {
            subtract_shared(1, tile, terms);
        }
        return;
    }
    const int rows = 2;
    const int columns = PARTS == 1 ? TILE : 2;
    for (ptrdiff_t i = 0; i < TILE; i += rows) {
        for (ptrdiff_t j = 0; j < TILE; j += columns) {
            subtract_block(kind, rows, columns, tile + (i * TILE + j) * LANES,
                           (tile_product){terms.lower + i * TILE * LANES, terms.upper + j * LANES,
                                          terms.upper_step, terms.depth});
        }
    }
}

/* Entry (i, j) of a tile, less the first `count` terms of (lower x upper) there. */
KERNEL_INLINE lanes reduced(shift_kind kind, const lane_scalar *tile, int i, int j,
                            const lane_scalar *lower, const lane_scalar *upper, int count) {
    lanes rest = number_load(kind, tile, i * TILE + j);
    UNROLLED for (int k = 0; k < count; k++) {
        rest = number_sub_product(kind, rest,
                                  multiplier_of(kind, number_load(kind, lower, i * TILE + k)),
                                  number_load(kind, upper, k * TILE + j));
    }
    return rest;
}

KERNEL_INLINE void finish_diagonal(shift_kind kind, lane_scalar *tile, lanes *inverse_squares) {
    UNROLLED for (int k = 0; k < TILE; k++) {
        UNROLLED for (int i = k; i < TILE; i++) {
            number_store(kind, tile, i * TILE + k, reduced(kind, tile, i, k, tile, tile, k));
        }
        const multiplier divide =
            invert_pivot(kind, tile + (k * TILE + k) * width_of(kind), inverse_squares);
        UNROLLED for (int j = k + 1; j < TILE; j++) {
            number_store(kind, tile, k * TILE + j,
                         number_mul(kind, divide, reduced(kind, tile, k, j, tile, tile, k)));
        }
    }
}

/* tile <- tile U^-1 */
KERNEL_INLINE void finish_lower(shift_kind kind, lane_scalar *restrict tile,
                                const lane_scalar *restrict diagonal) {
    for (int i = 0; i < TILE; i++) {
        UNROLLED for (int j = 1; j < TILE; j++) {
            number_store(kind, tile, i * TILE + j, reduced(kind, tile, i, j, tile, diagonal, j));
        }
    }
}

/* tile <- L^-1 tile. With one scalar to an entry, the lanes are again a row. */
KERNEL_INLINE void finish_upper(shift_kind kind, lane_scalar *restrict tile,
                                const lane_scalar *restrict diagonal) {
    const ptrdiff_t row_step = TILE * width_of(kind);
    for (lane_scalar *column = tile; column < tile + row_step; column += LANES) {
        lanes known[TILE];
        UNROLLED for (int i = 0; i < TILE; i++) {
            lanes rest = lanes_load(column + i * row_step);
            UNROLLED for (int k = 0; k < i; k++) {
                rest = number_sub_product(kind, rest, multiplier_of(kind, known[k]),
                                          number_load(kind, diagonal, i * TILE + k));
            }
            const lanes inverse = number_load(kind, diagonal, i * TILE + i);
            known[i] = number_mul(kind, multiplier_of(kind, inverse), rest);
            lanes_store(column + i * row_step, known[i]);
        }
    }
}

/* Applies the pivots of the diagonal tiles from `first` up to `end` to all that follows them. */
KERNEL_INLINE void eliminate_panel(shift_kind kind, lane_scalar *tail, int tiles, int first,
                                   int end, lanes *inverse_squares) {
    const ptrdiff_t across = TILE_ENTRIES * width_of(kind);
    const ptrdiff_t down = tiles * across;
    for (int i = first; i < tiles; i++) {
        int served = first; /* the pivots that the tile on the left has applied to this one too */
        for (int j = first; j < tiles; j++) {
            lane_scalar *tile = tail + i * down + j * across;
            const int k = i < j ? i : j;
            const int reach = k < end ? k : end;
            const bool two_tiles = kind == SHIFTS_SHARED && PARTS == 1 && (tiles - j) % 2 == 0;
            if (reach > served) {
                subtract_product(kind, two_tiles, tile,
                                 (tile_product){tail + i * down + served * across,
                                                tail + served * down + j * across, down,
                                                reach - served});
            }
            served = two_tiles ? reach : first;
            if (k >= end) {
                continue;
            }
            if (i > j) {
                finish_lower(kind, tile, tail + k * (down + across));
            } else if (i < j) {
                finish_upper(kind, tile, tail + k * (down + across));
            } else {
                finish_diagonal(kind, tile, inverse_squares);
            }
        }
    }
}

KERNEL_INLINE void eliminate_tail(shift_kind kind, lane_scalar *tail, int tiles,
                                  lanes *inverse_squares) {
    const int tile_bytes = (int)(TILE_ENTRIES * width_of(kind) * sizeof(lane_scalar));
    int panel = STRIP_BYTES / tile_bytes;
    while (panel > MIN_IN_PANEL && panel * tiles > PANEL_BYTES / tile_bytes) {
        panel /= 2;
    }
    for (int first = 0; first < tiles; first += panel) {
        eliminate_panel(kind, tail, tiles, first, first + panel, inverse_squares);
    }
}

#endif
