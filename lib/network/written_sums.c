#include "network/written_sums.h"

#include <stdlib.h>

/* A compiler's time grows faster than the length of a function. */
enum { FUNCTION_TERMS = 400 };

typedef struct ordered_term {
    term_turn when;
    int index; /* in the rows */
} ordered_term;

void sums_need(sums_writer *self, int item) {
    if (self->defined[item] != self->function) {
        self->defined[item] = self->function;
        self->define(self, item);
    }
}

/* With a weight of 1 or -1 the product is exact, so a plain sum rounds as the fused one does. */
static void add_term(sums_writer *self, int place) {
    const int index = self->order[place].index;
    const gather_term term = self->rows->terms[index];
    const int sum = term.target;
    const bool is_first = index == self->rows->starts[sum];
    code *source = self->source;
    sums_need(self, term.source);
    if (is_first) {
        code_add(source, "v s%d = ", sum);
    } else if (self->opened[sum] != self->function) {
        code_add(source, "v s%d = out[%d];\ns%d = ", sum, sum * self->parts, sum);
    } else {
        code_add(source, "s%d = ", sum);
    }
    self->opened[sum] = self->function;
    if (is_first) {
        code_add(source, "%a * r%d;\n", term.weight, term.source);
    } else if (term.weight == 1 || term.weight == -1) {
        code_add(source, "s%d %c r%d;\n", sum, term.weight < 0 ? '-' : '+', term.source);
    } else {
        code_add(source, "fused(fill(%a), r%d, s%d);\n", term.weight, term.source, sum);
    }
    if (self->last_use[sum] == place) {
        code_add(source, "out[%d] = s%d;\n", sum * self->parts, sum);
    }
}

static void open_function(sums_writer *self) {
    code_add(self->source,
             "static __attribute__((noinline)) void f%d(const v *restrict k, const v *restrict y, "
             "v *restrict out, const v *restrict p, "
             "const double *restrict plain) {\n",
             ++self->function);
}

static void add_empty_sums(sums_writer *self) {
    for (int sum = 0; sum < self->rows->count; sum++) {
        if (self->rows->starts[sum] == self->rows->starts[sum + 1]) {
            code_add(self->source, "out[%d] = (v){0};\n", sum * self->parts);
        }
    }
}

static void add_functions(sums_writer *self, int count) {
    int first = 0;
    do {
        const int end = count - first < FUNCTION_TERMS ? count : first + FUNCTION_TERMS;
        open_function(self);
        for (int place = first; place < end; place++) {
            self->last_use[self->rows->terms[self->order[place].index].target] = place;
        }
        for (int place = first; place < end; place++) {
            add_term(self, place);
        }
        if (end == count) {
            add_empty_sums(self);
        }
        code_add(self->source, "}\n");
        first = end;
    } while (first < count);
}

static void add_entry_point(sums_writer *self) {
    code_add(self->source,
             "static void run(const double *k, const double *y, double *out, const double *p, "
             "const void *plain) {\n");
    for (int function = 1; function <= self->function; function++) {
        for (int part = 0; part < self->parts; part++) {
            code_add(self->source,
                     "f%d((const v *)k + %d, (const v *)y + %d, (v *)out + %d, (const v *)p + %d, "
                     "plain);\n",
                     function, part, part, part, part);
        }
    }
    code_add(self->source, "}\n__typeof__(run) *const kernels = run;\n");
}

static int by_turn(const void *left, const void *right) {
    const ordered_term *a = left;
    const ordered_term *b = right;
    if (a->when.group != b->when.group) {
        return a->when.group - b->when.group;
    }
    return a->when.turn != b->when.turn ? a->when.turn - b->when.turn : a->index - b->index;
}

void sums_write(sums_writer *self, int lanes, isa set) {
    const gather_rows *rows = self->rows;
    const int count = rows->starts[rows->count];
    arena scratch = {0};
    self->parts = lanes / code_width(set, lanes);
    self->order = arena_take(&scratch, count, sizeof *self->order);
    self->defined = arena_take(&scratch, self->item_count, sizeof(int));
    self->opened = arena_take(&scratch, rows->count, sizeof(int));
    self->last_use = arena_take(&scratch, rows->count, sizeof(int));
    self->source->failed |= scratch.failed;
    if (!scratch.failed) {
        for (int i = 0; i < count; i++) {
            self->order[i] = (ordered_term){self->turn_of(self, rows->terms[i]), i};
        }
        qsort(self->order, count, sizeof *self->order, by_turn);
        code_add_prelude(self->source, set, lanes);
        add_functions(self, count);
        add_entry_point(self);
    }
    arena_free(&scratch);
}
