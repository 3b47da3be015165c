#include "cvode_order.h"

#include <stdlib.h>
#include <string.h>

/* What is left to eliminate: the unknowns order[done] to order[n - 1]. */
typedef struct graph {
    size_t n;
    int *order;
    bool *entries;
    int *in_row;
    int *in_column;
} graph;

static void add_entry(graph *self, int row, int column) {
    if (row != column && !self->entries[row * self->n + column]) {
        self->entries[row * self->n + column] = true;
        self->in_row[row]++;
        self->in_column[column]++;
    }
}

static long multiplications(const graph *self, size_t place) {
    return (long)self->in_row[self->order[place]] * self->in_column[self->order[place]];
}

static void eliminate_cheapest(graph *self, size_t done) {
    size_t best = done;
    for (size_t place = done + 1; place < self->n; place++) {
        best = multiplications(self, place) < multiplications(self, best) ? place : best;
    }
    const int pivot = self->order[best];
    memmove(&self->order[done + 1], &self->order[done], (best - done) * sizeof(int));
    self->order[done] = pivot;
    const bool *pivot_row = &self->entries[pivot * self->n];
    for (size_t i = done + 1; i < self->n; i++) {
        const int other = self->order[i];
        self->in_column[other] -= pivot_row[other];
        if (!self->entries[other * self->n + pivot]) {
            continue;
        }
        self->in_row[other]--;
        for (size_t j = done + 1; j < self->n; j++) {
            if (pivot_row[self->order[j]]) {
                add_entry(self, other, self->order[j]);
            }
        }
    }
}

int *cvode_order_pivots(const decader_pattern *pattern, int unknowns) {
    const size_t n = (size_t)unknowns;
    /* The counts follow the order in one block. */
    graph self = {.n = n, .order = calloc(3 * n, sizeof(int)), .entries = calloc(n, n)};
    if (self.order == NULL || self.entries == NULL) {
        free(self.order);
        free(self.entries);
        return NULL;
    }
    self.in_row = self.order + n;
    self.in_column = self.in_row + n;
    for (int row = 0; row < unknowns; row++) {
        self.order[row] = row;
        for (int entry = pattern->row_starts[row]; entry < pattern->row_starts[row + 1]; entry++) {
            add_entry(&self, row, pattern->columns[entry]);
        }
    }
    for (size_t done = 0; done < n; done++) {
        eliminate_cheapest(&self, done);
    }
    free(self.entries);
    return self.order;
}
