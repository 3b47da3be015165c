#include "linear/lu_structure.h"

#include "core/list.h"
#include "linear/markowitz.h"
#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* Offsets must fit 32 bits. */
static const double max_entries = INT_MAX / 16;

/* The tail starts on a cache line even if an entry is one double. */
enum { LINE_ENTRIES = 8 };

typedef struct layout {
    lu_structure *lu;
    arena *memory;
    ordering pivots;
    int *lower_starts;
    int *upper_starts;
    int *rank_of;
    int *entry_at;  /* by rank, in the row at hand */
    int *next_line; /* of each front; -1 if it shares the lines of the one before */
} layout;

/* Turns a row's columns into ascending ranks, without those of the tail. */
static void sort_row(const layout *self, int rank) {
    index_list *row = &self->pivots.rows[self->pivots.order[rank]];
    const int head = self->lu->head;
    int kept = 0;
    for (int item = 0; item < row->count; item++) {
        const int column = self->rank_of[row->items[item]];
        if (rank < head || column < head) {
            row->items[kept++] = column;
        }
    }
    row->count = kept;
    if (kept > 1) {
        qsort(row->items, kept, sizeof(int), list_compare_indices);
    }
}

static bool count_entries(const layout *self) {
    lu_structure *lu = self->lu;
    double sparse = 0;
    for (int rank = 0; rank < lu->size; rank++) {
        sort_row(self, rank);
        sparse += self->pivots.rows[self->pivots.order[rank]].count;
    }
    if (sparse + (double)lu->tiles * lu->tiles * TILE_ENTRIES > max_entries) {
        return false;
    }
    const int unit = lu->tiles > 0 ? LINE_ENTRIES : 1;
    lu->first_in_tail = ((int)sparse + unit - 1) / unit * unit;
    lu->entries = lu->first_in_tail + lu->tiles * lu->tiles * TILE_ENTRIES;
    return true;
}

/* Lays out L or U from `entry` on, and gives the entry after. */
static int lay_out_triangle(const layout *self, bool upper, int entry) {
    lu_structure *lu = self->lu;
    int *starts = upper ? self->upper_starts : self->lower_starts;
    starts[0] = entry;
    for (int rank = 0; rank < lu->size; rank++) {
        const index_list *row = &self->pivots.rows[self->pivots.order[rank]];
        for (int item = 0; item < row->count; item++) {
            if (upper ? row->items[item] > rank : row->items[item] < rank) {
                lu->column[entry++] = offset_of_item(row->items[item]);
            }
        }
        starts[rank + 1] = entry;
    }
    return entry;
}

/* True if a pivot's front is that of the one before, less its first line and column. */
static bool continues_front(const layout *self, int rank) {
    const lu_structure *lu = self->lu;
    return rank > 0 && lu->fronts[rank].lines == lu->fronts[rank - 1].lines - 1 &&
           lu->fronts[rank].columns == lu->fronts[rank - 1].columns - 1 &&
           lu->column[self->upper_starts[rank - 1]] == offset_of_item(rank) &&
           self->lower_starts[rank + 1] > self->lower_starts[rank] &&
           lu->column[self->lower_starts[rank + 1] - 1] == offset_of_item(rank - 1);
}

static bool place_fronts(const layout *self) {
    lu_structure *lu = self->lu;
    for (int entry = self->lower_starts[0]; entry < self->lower_starts[lu->size]; entry++) {
        lu->fronts[item_at_offset(lu->column[entry])].lines++;
    }
    size_t targets = 0;
    for (int rank = 0; rank < lu->head && targets < INT_MAX; rank++) {
        lu_front *front = &lu->fronts[rank];
        front->columns = self->upper_starts[rank + 1] - self->upper_starts[rank];
        lu->head_updates += (double)front->lines * front->columns;
        if (continues_front(self, rank) && front->lines > 0) {
            front->stride = front[-1].stride;
            front->first = front[-1].first + front->stride + 1;
            self->next_line[rank] = -1;
        } else {
            front->stride = front->columns + 1;
            front->first = self->next_line[rank] = (int)targets;
            targets += (size_t)front->lines * front->stride;
        }
    }
    lu->targets = targets < INT_MAX ? arena_take(self->memory, targets, sizeof(item_offset)) : NULL;
    return lu->targets != NULL;
}

static void locate_span(const layout *self, const int *starts) {
    for (int entry = starts[0]; entry < starts[1]; entry++) {
        self->entry_at[item_at_offset(self->lu->column[entry])] = entry;
    }
}

static void locate_row(const layout *self, int rank) {
    const lu_structure *lu = self->lu;
    locate_span(self, self->lower_starts + rank);
    if (rank < lu->head) {
        self->entry_at[rank] = rank;
        locate_span(self, self->upper_starts + rank);
        return;
    }
    for (int column = lu->head; column < lu->size; column++) {
        self->entry_at[column] = lu_tail_entry(lu, rank, column);
    }
}

/* Gives the row at hand its line in the front of a pivot. */
static void add_line(const layout *self, int pivot) {
    const lu_structure *lu = self->lu;
    if (self->next_line[pivot] < 0) {
        return;
    }
    item_offset *line = lu->targets + self->next_line[pivot];
    self->next_line[pivot] += lu->fronts[pivot].stride;
    *line++ = offset_of_item(self->entry_at[pivot]);
    for (int entry = self->upper_starts[pivot]; entry < self->upper_starts[pivot + 1]; entry++) {
        *line++ = offset_of_item(self->entry_at[item_at_offset(lu->column[entry])]);
    }
}

static void link_rows(const layout *self, const decader_pattern *pattern) {
    const lu_structure *lu = self->lu;
    for (int entry = 0; entry < lu->entries; entry++) {
        lu->source[entry] = offset_of_item(pattern->entries);
    }
    for (int rank = 0; rank < lu->size; rank++) {
        const int i = self->pivots.order[rank];
        lu->rows[rank].unknown = offset_of_item(i);
        locate_row(self, rank);
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            const int column = self->rank_of[pattern->columns[entry]];
            lu->source[self->entry_at[column]] = offset_of_item(entry);
        }
        for (int entry = self->lower_starts[rank]; entry < self->lower_starts[rank + 1]; entry++) {
            add_line(self, item_at_offset(lu->column[entry]));
        }
    }
}

static bool allocate(lu_structure *lu, arena *memory) {
    lu->rows = arena_take(memory, lu->size + 1, sizeof(lu_row));
    lu->column = arena_take(memory, lu->first_in_tail, sizeof(size_t));
    lu->source = arena_take(memory, lu->entries, sizeof(item_offset));
    lu->fronts = arena_take(memory, lu->head, sizeof(lu_front));
    return !memory->failed;
}

static bool lay_out(const layout *self, const decader_pattern *pattern) {
    lu_structure *lu = self->lu;
    lu->head = self->pivots.head;
    lu->tiles = (lu->size - lu->head + TILE - 1) / TILE;
    for (int rank = 0; rank < lu->size; rank++) {
        self->rank_of[self->pivots.order[rank]] = rank;
    }
    if (!count_entries(self) || !allocate(lu, self->memory)) {
        return false;
    }
    lay_out_triangle(self, true, lay_out_triangle(self, false, lu->head));
    for (int rank = 0; rank <= lu->size; rank++) {
        lu->rows[rank].lower = offset_of_item(self->lower_starts[rank]);
        lu->rows[rank].upper = offset_of_item(self->upper_starts[rank]);
    }
    if (!place_fronts(self)) {
        return false;
    }
    link_rows(self, pattern);
    const double side = TILE * lu->tiles;
    lu->updates = lu->head_updates + side * (side - 1) * (2 * side - 1) / 6;
    return true;
}

bool lu_structure_build(lu_structure *lu, const decader_pattern *pattern, int size, arena *memory) {
    *lu = (lu_structure){.size = size};
    arena scratch = {0};
    layout self = {.lu = lu, .memory = memory};
    self.lower_starts = arena_take(&scratch, size + 1, sizeof(int));
    self.upper_starts = arena_take(&scratch, size + 1, sizeof(int));
    self.rank_of = arena_take(&scratch, size, sizeof(int));
    self.entry_at = arena_take(&scratch, size, sizeof(int));
    self.next_line = arena_take(&scratch, size, sizeof(int));
    const bool built =
        markowitz_order(&self.pivots, pattern, size, TILE, &scratch) && lay_out(&self, pattern);
    arena_free(&scratch);
    return built;
}

/* The prices are nanoseconds, fitted by least squares to times with AVX2 from 3 to 3763 unknowns.
 * Factors that no cache holds are read at the speed of memory. */
double lu_solves_per_factorisation(const lu_structure *lu) {
    const double factor =
        1.5 * lu->head_updates + 0.9 * (lu->updates - lu->head_updates) + 12.0 * lu->size;
    const double solve =
        1.2 * lu->first_in_tail + (lu->entries - lu->first_in_tail) + 5.0 * lu->size;
    return factor / solve;
}
