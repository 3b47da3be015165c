#include "network/jacobian_layout.h"

#include "core/list.h"

#include <stdlib.h>

typedef struct product {
    const gather_rows *changes;
    const gather_rows *slopes;
    int *starts;
    int *columns;
    int entry_count;
    int *entry_of_column; /* entry + 1, in the latest row that has the column */
    gather_term *terms;
    int term_count;
} product;

static size_t count_terms(const gather_rows *changes, const gather_rows *slopes) {
    size_t count = 0;
    for (int i = 0; i < changes->starts[changes->count]; i++) {
        const int *range = &slopes->starts[changes->terms[i].source];
        count += range[1] - range[0];
    }
    return count;
}

static void add_column(product *self, int row, int column) {
    if (self->entry_of_column[column] <= self->starts[row]) {
        self->columns[self->entry_count++] = column;
        self->entry_of_column[column] = self->entry_count;
    }
}

static void add_change(product *self, int row, gather_term change) {
    const int *range = &self->slopes->starts[change.source];
    for (int i = range[0]; i < range[1]; i++) {
        gather_term term = self->slopes->terms[i];
        term.weight *= change.weight;
        add_column(self, row, term.target);
        self->terms[self->term_count++] = term;
    }
}

/* The targets of the row's terms turn from columns into entries. */
static void sort_row(product *self, int row, int first_term) {
    const int first = self->starts[row];
    qsort(self->columns + first, self->entry_count - first, sizeof(int), list_compare_indices);
    for (int i = first; i < self->entry_count; i++) {
        self->entry_of_column[self->columns[i]] = i + 1;
    }
    for (int i = first_term; i < self->term_count; i++) {
        self->terms[i].target = self->entry_of_column[self->terms[i].target] - 1;
    }
}

static void add_row(product *self, int row, bool is_full) {
    const gather_rows *changes = self->changes;
    const int first_term = self->term_count;
    add_column(self, row, row);
    for (int column = 0; is_full && column < changes->count; column++) {
        add_column(self, row, column);
    }
    for (int i = changes->starts[row]; i < changes->starts[row + 1]; i++) {
        add_change(self, row, changes->terms[i]);
    }
    sort_row(self, row, first_term);
    self->starts[row + 1] = self->entry_count;
}

bool jacobian_layout_build(jacobian_layout *layout, const gather_rows *changes,
                           const gather_rows *slopes, int full_row, arena *memory, arena *scratch) {
    const size_t unknowns = changes->count;
    const size_t term_count = count_terms(changes, slopes);
    product self = {.changes = changes, .slopes = slopes};
    self.starts = layout->starts = arena_take(memory, unknowns + 1, sizeof(int));
    self.columns = arena_take(scratch, term_count + 2 * unknowns, sizeof(int));
    self.entry_of_column = arena_take(scratch, unknowns, sizeof(int));
    self.terms = arena_take(scratch, term_count, sizeof(gather_term));
    if (memory->failed || scratch->failed) {
        return false;
    }
    for (int row = 0; row < changes->count; row++) {
        add_row(&self, row, row == full_row);
    }
    layout->indices = arena_copy(memory, self.columns, self.entry_count, sizeof(int));
    return gather_sort(&layout->rows, self.terms, self.term_count, self.entry_count, memory) &&
           gather_build(&layout->table, &layout->rows, memory, scratch);
}
