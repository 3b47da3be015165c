#include "linear/markowitz.h"

#include "core/list.h"
#include <limits.h>
#include <math.h>
#include <stdlib.h>

typedef struct elimination {
    int size;
    arena *memory;
    index_list *rows;
    index_list *columns;
    int *row_count; /* entries that are not yet eliminated */
    int *column_count;
    bool *done;
    int *seen_in;  /* 1 + the last row that was found to have this column */
    int *cheapest; /* a binary tree: leaf size + i is unknown i, and node 1 the least of all */
} elimination;

static void add_entry(elimination *state, int row, int column) {
    index_list *in_row = &state->rows[row];
    index_list *in_column = &state->columns[column];
    list_append(state->memory, &in_row->items, &in_row->count, &column, sizeof column);
    list_append(state->memory, &in_column->items, &in_column->count, &row, sizeof row);
    state->row_count[row]++;
    state->column_count[column]++;
}

static long long cost(const elimination *state, int i) {
    return state->done[i] ? LLONG_MAX
                          : (long long)(state->row_count[i] - 1) * (state->column_count[i] - 1);
}

static void update_node(elimination *state, int node) {
    const int a = state->cheapest[2 * node];
    const int b = state->cheapest[2 * node + 1];
    const bool a_is_less =
        cost(state, a) != cost(state, b) ? cost(state, a) < cost(state, b) : a < b;
    state->cheapest[node] = a_is_less ? a : b;
}

static void update_costs(elimination *state, const index_list *changed) {
    for (int k = 0; k < changed->count; k++) {
        for (int node = (state->size + changed->items[k]) / 2; node >= 1; node /= 2) {
            update_node(state, node);
        }
    }
}

/* The row gains every live column of the pivot's row. */
static void merge_row(elimination *state, int row, int pivot) {
    const index_list *own = &state->rows[row];
    const index_list *pivots = &state->rows[pivot];
    for (int k = 0; k < own->count; k++) {
        state->seen_in[own->items[k]] = row + 1;
    }
    for (int k = 0; k < pivots->count; k++) {
        const int column = pivots->items[k];
        if (!state->done[column] && state->seen_in[column] != row + 1) {
            add_entry(state, row, column);
        }
    }
}

static void eliminate(elimination *state, int pivot, int left) {
    const index_list *row = &state->rows[pivot];
    const index_list *column = &state->columns[pivot];
    state->done[pivot] = true;
    for (int k = 0; k < column->count; k++) {
        const int i = column->items[k];
        const bool is_full = state->row_count[i]-- == left;
        if (!state->done[i] && !is_full && state->row_count[pivot] > 0) {
            merge_row(state, i, pivot);
        }
    }
    for (int k = 0; k < row->count; k++) {
        state->column_count[row->items[k]]--;
    }
    update_costs(state, row);
    update_costs(state, column);
}

static bool start(elimination *state, const decader_pattern *pattern) {
    const int size = state->size;
    state->columns = arena_take(state->memory, size, sizeof(index_list));
    state->row_count = arena_take(state->memory, size, sizeof(int));
    state->column_count = arena_take(state->memory, size, sizeof(int));
    state->seen_in = arena_take(state->memory, size, sizeof(int));
    state->cheapest = arena_take(state->memory, size, 2 * sizeof(int));
    if (state->memory->failed) {
        return false;
    }
    for (int i = 0; i < size; i++) {
        state->cheapest[size + i] = i;
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            add_entry(state, i, pattern->columns[entry]);
        }
    }
    for (int node = size - 1; node >= 1; node--) {
        update_node(state, node);
    }
    return true;
}

/* True if the `left` unknowns should be the dense tail, when the best of their pivots has so many
 * entries below and beside it. */
static bool tail_pays(int left, int below, int beside) {
    /* In dense multiply-adds. A sparse one costs more as its targets outgrow the caches, and an
     * entry is paid for in all the solves that use it. */
    const double sparse_update = fmin(fmax(left / 32.0, 2), 8);
    const double sparse_entry = 8;
    const double dense_entry = 5;
    const double others = left - 1;
    return sparse_update * below * beside + sparse_entry * (below + beside) >=
           others * others + dense_entry * 2 * others;
}

/* Gives the number of pivots. */
static int eliminate_head(elimination *state, int tile, int *order) {
    int k = 0;
    for (; k < state->size && !state->memory->failed; k++) {
        const int pivot = state->cheapest[1];
        const int left = state->size - k;
        if (tile > 0 && left % tile == 0 &&
            tail_pays(left, state->column_count[pivot] - 1, state->row_count[pivot] - 1)) {
            break;
        }
        order[k] = pivot;
        eliminate(state, pivot, left);
    }
    return k;
}

static int compare_keys(const void *a, const void *b) {
    const long long difference = *(const long long *)a - *(const long long *)b;
    return (difference > 0) - (difference < 0);
}

/* The longest rows of J come last. Such an unknown, a temperature for instance, may have a growing
 * mode on its own diagonal that the others damp, and is then a poor pivot until they are gone. */
static bool order_tail(const elimination *state, const decader_pattern *pattern, int *order) {
    long long *keys = arena_take(state->memory, state->size, sizeof *keys);
    if (keys == NULL) {
        return false;
    }
    int count = 0;
    for (int i = 0; i < state->size; i++) {
        if (!state->done[i]) {
            const long long length = pattern->row_starts[i + 1] - pattern->row_starts[i];
            keys[count++] = length * state->size + i;
        }
    }
    qsort(keys, count, sizeof *keys, compare_keys);
    for (int k = 0; k < count; k++) {
        order[k] = (int)(keys[k] % state->size);
    }
    return true;
}

bool markowitz_order(ordering *result, const decader_pattern *pattern, int size, int tile,
                     arena *scratch) {
    elimination state = {.size = size, .memory = scratch};
    state.rows = arena_take(scratch, size, sizeof(index_list));
    state.done = arena_take(scratch, size, sizeof(bool));
    *result = (ordering){.order = arena_take(scratch, size, sizeof(int)), .rows = state.rows};

    /* Only a large matrix can afford to be padded to whole tiles. */
    const bool all_tail = tile > 0 && pattern->entries == (long long)size * size && size > 4 * tile;
    if (!all_tail && start(&state, pattern)) {
        result->head = eliminate_head(&state, tile, result->order);
    }
    return !scratch->failed && order_tail(&state, pattern, result->order + result->head);
}
