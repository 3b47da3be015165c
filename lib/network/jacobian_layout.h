/* The Jacobian of a reaction network, as the sparse product (changes by rates) x (slopes of rates).
 */
#ifndef DECADER_NETWORK_JACOBIAN_LAYOUT_H
#define DECADER_NETWORK_JACOBIAN_LAYOUT_H

#include "network/gather.h"

/* The CSR pattern, with the diagonal and with sorted rows, and the slopes in each entry. */
typedef struct jacobian_layout {
    int *starts;
    int *indices;
    gather_rows rows;
    gather_table table;
} jacobian_layout;

/* `changes` has a row for each unknown, whose sources are rows of `slopes`. In those a term's
 * target is a column, and its source an item of the vector of slopes. An entry sums its terms in
 * the order of the changes. `full_row`, unless it is -1, gets every column. False if memory ran
 * out. */
bool jacobian_layout_build(jacobian_layout *layout, const gather_rows *changes,
                           const gather_rows *slopes, int full_row, arena *memory, arena *scratch);

#endif
