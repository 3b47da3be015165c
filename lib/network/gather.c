#include "network/gather.h"

#include <stdlib.h>

typedef struct row_size {
    int row;
    int length;
} row_size;

bool gather_sort(gather_rows *rows, const gather_term *terms, int term_count, int target_count,
                 arena *memory) {
    rows->terms = arena_take(memory, term_count, sizeof *terms);
    rows->starts = arena_take(memory, target_count + 2, sizeof(int));
    rows->count = target_count;
    if (memory->failed) {
        return false;
    }
    for (int i = 0; i < term_count; i++) {
        rows->starts[terms[i].target + 2]++;
    }
    for (int row = 0; row < target_count; row++) {
        rows->starts[row + 2] += rows->starts[row + 1];
    }
    for (int i = 0; i < term_count; i++) {
        rows->terms[rows->starts[terms[i].target + 1]++] = terms[i];
    }
    return true;
}

static int longest_first(const void *left, const void *right) {
    const row_size *a = left;
    const row_size *b = right;
    return a->length != b->length ? b->length - a->length : a->row - b->row;
}

static int layers_of(const row_size *longest) {
    return longest->length > 0 ? longest->length : 1;
}

/* The padding is -0, which changes no sum, not even the sign of a zero. */
static void fill_member(gather_layer *layers, int depth, int member, const gather_rows *rows,
                        row_size size) {
    const gather_term *terms = rows->terms + rows->starts[size.row];
    for (int i = 0; i < size.length; i++) {
        layers[i].weight[member] = terms[i].weight;
        layers[i].source[member] = offset_of_item(terms[i].source);
    }
    for (int i = size.length > 0 ? size.length : 1; i < depth; i++) {
        layers[i].weight[member] = -0.0;
    }
}

bool gather_build(gather_table *table, const gather_rows *rows, arena *memory, arena *scratch) {
    row_size *sizes = arena_take(scratch, rows->count, sizeof *sizes);
    if (sizes == NULL) {
        return false;
    }
    for (int row = 0; row < rows->count; row++) {
        sizes[row] = (row_size){row, rows->starts[row + 1] - rows->starts[row]};
    }
    qsort(sizes, rows->count, sizeof *sizes, longest_first);

    size_t layer_count = 0;
    for (int first = 0; first < rows->count; first += BUNDLE) {
        layer_count += layers_of(&sizes[first]);
    }
    gather_layer *layers = arena_take(memory, layer_count, sizeof *layers);
    gather_bundle *bundle = arena_take(memory, rows->count / BUNDLE + 1, sizeof *bundle);
    if (memory->failed) {
        return false;
    }
    table->layers = layers;
    table->bundles = bundle;
    for (int first = 0; first < rows->count; first += BUNDLE, bundle++) {
        for (int member = 0; member < BUNDLE; member++) {
            /* The last bundle is filled up with copies of its first row. */
            const row_size size = sizes[first + member < rows->count ? first + member : first];
            bundle->target[member] = offset_of_item(size.row);
            fill_member(layers, layers_of(&sizes[first]), member, rows, size);
        }
        layers += layers_of(&sizes[first]);
        bundle->end = layers;
    }
    table->end = bundle;
    return true;
}
