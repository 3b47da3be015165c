#include "linear/markowitz.h"

#include "core/list.h"
#include "linear/lu_cost.h"
#include <limits.h>
#include <stdlib.h>

typedef struct elimination {
    int size;
    arena *memory;
    index_list *rows;
    index_list *columns;
    int *row_count; /* entries that are not yet eliminated */
    int *column_count;
    bool *done;
    int *seen_in; /* 1 + the last row that was found to have this column */
    int *winner;  /* a tournament: leaf size + i is unknown i, and node 1 the cheapest of all */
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

static void play_match(elimination *state, int node) {
    const int a = state->winner[2 * node];
    const int b = state->winner[2 * node + 1];
    const bool a_wins = cost(state, a) != cost(state, b) ? cost(state, a) < cost(state, b) : a < b;
    state->winner[node] = a_wins ? a : b;
}

static void replay(elimination *state, const index_list *changed) {
    for (int k = 0; k < changed->count; k++) {
        for (int node = (state->size + changed->items[k]) / 2; node >= 1; node /= 2) {
            play_match(state, node);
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
    replay(state, row);
    replay(state, column);
}

static bool start(elimination *state, const decader_pattern *pattern) {
    const int size = state->size;
    state->columns = arena_take(state->memory, size, sizeof(index_list));
    state->row_count = arena_take(state->memory, size, sizeof(int));
    state->column_count = arena_take(state->memory, size, sizeof(int));
    state->seen_in = arena_take(state->memory, size, sizeof(int));
    state->winner = arena_take(state->memory, size, 2 * sizeof(int));
    if (state->memory->failed) {
        return false;
    }
    for (int i = 0; i < size; i++) {
        state->winner[size + i] = i;
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            add_entry(state, i, pattern->columns[entry]);
        }
    }
    for (int node = size - 1; node >= 1; node--) {
        play_match(state, node);
    }
    return true;
}

/* Gives the number of pivots. */
static int eliminate_head(elimination *state, int *order) {
    int k = 0;
    for (; k < state->size && !state->memory->failed; k++) {
        const int pivot = state->winner[1];
        const int left = state->size - k;
        if (left % TILE == 0 &&
            lu_tail_pays(left, state->column_count[pivot] - 1, state->row_count[pivot] - 1)) {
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

static elimination elimination_of(int size, arena *scratch) {
    elimination state = {.size = size, .memory = scratch};
    state.rows = arena_take(scratch, size, sizeof(index_list));
    state.done = arena_take(scratch, size, sizeof(bool));
    return state;
}

int *markowitz_order_all(const decader_pattern *pattern, int size, arena *scratch) {
    elimination state = elimination_of(size, scratch);
    int *order = arena_take(scratch, size, sizeof(int));
    if (!start(&state, pattern)) {
        return NULL;
    }
    for (int k = 0; k < size && !scratch->failed; k++) {
        order[k] = state.winner[1];
        eliminate(&state, order[k], size - k);
    }
    return scratch->failed ? NULL : order;
}

bool markowitz_order(ordering *result, const decader_pattern *pattern, int size, arena *scratch) {
    elimination state = elimination_of(size, scratch);
    *result = (ordering){.order = arena_take(scratch, size, sizeof(int)), .rows = state.rows};

    /* Only a large matrix can afford to be padded to whole tiles. */
    const bool all_tail = pattern->entries == (long long)size * size && size > 4 * TILE;
    if (!all_tail && start(&state, pattern)) {
        result->head = eliminate_head(&state, result->order);
    }
    return !scratch->failed && order_tail(&state, pattern, result->order + result->head);
}
