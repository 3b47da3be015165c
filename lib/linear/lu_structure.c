#include "linear/lu_structure.h"

#include "core/list.h"
#include "linear/markowitz.h"
#include <limits.h>
#include <stdlib.h>

static int source_of(const decader_pattern *pattern, int row, int column) {
    const int first = pattern->row_starts[row];
    const int *found =
        bsearch(&column, pattern->columns + first, pattern->row_starts[row + 1] - first,
                sizeof(int), list_compare_indices);
    return found != NULL ? (int)(found - pattern->columns) : pattern->entries;
}

static void lay_out_row(lu_structure *lu, const decader_pattern *pattern, const int *order,
                        const int *rank_of, int k, index_list *columns) {
    /* Keys that sort L and the pivot upward, then U downward. */
    const int last = lu->size + k;
    for (int item = 0; item < columns->count; item++) {
        const int rank = rank_of[columns->items[item]];
        columns->items[item] = rank <= k ? rank : last - rank + 1;
    }
    qsort(columns->items, columns->count, sizeof(int), list_compare_indices);
    lu_row *row = &lu->rows[k];
    *row = (lu_row){.unknown = offset_of_item(order[k]),
                    .first = lu->entries,
                    .end = lu->entries + columns->count};
    for (int item = 0; item < columns->count; item++) {
        const int key = columns->items[item];
        const int rank = key <= k ? key : last - key + 1;
        if (rank < k) {
            lu->updates += lu->rows[rank].end - lu->rows[rank].pivot - 1;
        } else if (rank == k) {
            row->pivot = lu->entries;
        }
        lu->column[lu->entries] = offset_of_item(order[rank]);
        lu->source[lu->entries++] = source_of(pattern, order[k], order[rank]);
    }
    lu->upper[order[k]] = (lu_span){row->pivot + 1, row->end};
}

static bool lay_out(lu_structure *lu, const decader_pattern *pattern, const int *order,
                    int *rank_of, index_list *rows, arena *memory) {
    size_t entries = 0;
    for (int i = 0; i < lu->size; i++) {
        entries += rows[i].count;
    }
    if (entries > INT_MAX / 16) {
        return false;
    }
    lu->rows = arena_take(memory, lu->size, sizeof(lu_row));
    lu->upper = arena_take(memory, lu->size, sizeof(lu_span));
    lu->column = arena_take(memory, entries, sizeof(item_offset));
    lu->source = arena_take(memory, entries, sizeof(int));
    if (memory->failed) {
        return false;
    }
    for (int k = 0; k < lu->size; k++) {
        rank_of[order[k]] = k;
    }
    for (int k = 0; k < lu->size; k++) {
        lay_out_row(lu, pattern, order, rank_of, k, &rows[order[k]]);
    }
    return true;
}

bool lu_structure_build(lu_structure *lu, const decader_pattern *pattern, int size, arena *memory) {
    *lu = (lu_structure){.size = size};
    arena scratch = {0};
    int *order = arena_take(&scratch, size, sizeof *order);
    int *rank_of = arena_take(&scratch, size, sizeof *rank_of);
    index_list *rows = markowitz_eliminate(pattern, size, order, &scratch);
    const bool built = rows != NULL && lay_out(lu, pattern, order, rank_of, rows, memory);
    arena_free(&scratch);
    return built;
}
