/* Each rate or partial is formed in a register and added at once to all sums that it is part of.
 * Every sum still takes its terms in the tables' order.
 */
#include "chemistry/kpp/written.h"

#include "core/arena.h"

#include <stdlib.h>

/* A compiler's time grows faster than the length of a function. */
enum { FUNCTION_TERMS = 400 };

typedef struct ordered_term {
    int group;
    int turn;
    int index; /* in the rows */
} ordered_term;

typedef struct writer {
    code *source;
    const kinetics *tables;
    const gather_rows *rows;
    int parts; /* the registers in one item */
    void (*define)(struct writer *self, int item);
    ordered_term *order;
    int *reaction_of_rate;
    int function;  /* counts from 1 */
    int *defined;  /* by item: the last function that has it */
    int *opened;   /* by sum: likewise */
    int *last_use; /* by sum: its last place in `order` within this function */
    arena scratch;
} writer;

static void add_product(writer *self, int item, int rate, int kind, int spared) {
    code_add(self->source, "const v r%d = k[%d]", item, rate * self->parts);
    for (int i = 0; i < kind; i++) {
        if (i != spared) {
            code_add(self->source, " * y[%d]",
                     item_at_offset(self->tables->entries[rate].reactant[i]) * self->parts);
        }
    }
    code_add(self->source, ";\n");
}

static void need(writer *self, int item) {
    if (self->defined[item] != self->function) {
        self->defined[item] = self->function;
        self->define(self, item);
    }
}

static const net_rate *net_of(const kinetics *tables, int rate) {
    const int index = rate - tables->kinds[KIND_COUNT].first_rate;
    return index >= 0 ? &tables->net_rates[index] : NULL;
}

static void define_rate(writer *self, int rate) {
    const net_rate *net = net_of(self->tables, rate);
    if (net == NULL) {
        add_product(self, rate, rate, kinetics_kind_of(self->tables, rate), -1);
        return;
    }
    need(self, item_at_offset(net->first));
    need(self, item_at_offset(net->second));
    code_add(self->source, "const v r%d = r%d %c r%d;\n", rate, item_at_offset(net->first),
             net->sign < 0 ? '-' : '+', item_at_offset(net->second));
}

static void define_partial(writer *self, int partial) {
    const rate_kind *kinds = self->tables->kinds;
    for (int kind = 1; kind < KIND_COUNT; kind++) {
        if (partial < kinds[kind + 1].first_partial) {
            const int place = partial - kinds[kind].first_partial;
            add_product(self, partial, kinds[kind].first_rate + place / kind, kind, place % kind);
            return;
        }
    }
    code_add(self->source, "const v r%d = p[%d];\n", partial, partial * self->parts);
}

/* With a weight of 1 or -1 the product is exact, so a plain sum rounds as the fused one does. */
static void add_term(writer *self, int place) {
    const int index = self->order[place].index;
    const gather_term term = self->rows->terms[index];
    const int sum = term.target;
    const bool is_first = index == self->rows->starts[sum];
    code *source = self->source;
    need(self, term.source);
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

static void open_function(writer *self) {
    code_add(self->source,
             "static __attribute__((noinline)) void f%d(const v *restrict k, const v *restrict y, "
             "v *restrict out, const v *restrict p) {\n",
             ++self->function);
}

static void add_empty_sums(writer *self) {
    for (int sum = 0; sum < self->rows->count; sum++) {
        if (self->rows->starts[sum] == self->rows->starts[sum + 1]) {
            code_add(self->source, "out[%d] = (v){0};\n", sum * self->parts);
        }
    }
}

static void add_functions(writer *self, int count) {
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

static void add_entry_point(writer *self) {
    code_add(self->source,
             "static void run(const double *k, const double *y, double *out, const double *p, "
             "const void *work) {\n");
    for (int function = 1; function <= self->function; function++) {
        for (int part = 0; part < self->parts; part++) {
            code_add(
                self->source,
                "f%d((const v *)k + %d, (const v *)y + %d, (v *)out + %d, (const v *)p + %d);\n",
                function, part, part, part, part);
        }
    }
    code_add(self->source, "}\n__typeof__(run) *const kernels = run;\n");
}

static int by_turn(const void *left, const void *right) {
    const ordered_term *a = left;
    const ordered_term *b = right;
    if (a->group != b->group) {
        return a->group - b->group;
    }
    return a->turn != b->turn ? a->turn - b->turn : a->index - b->index;
}

static bool start(writer *self, int item_count, int lanes, isa set) {
    const gather_rows *rows = self->rows;
    const kinetics *tables = self->tables;
    self->parts = lanes / code_width(set, lanes);
    self->order = arena_take(&self->scratch, rows->starts[rows->count], sizeof *self->order);
    self->reaction_of_rate = arena_take(&self->scratch, tables->rate_count, sizeof(int));
    self->defined = arena_take(&self->scratch, item_count, sizeof(int));
    self->opened = arena_take(&self->scratch, rows->count, sizeof(int));
    self->last_use = arena_take(&self->scratch, rows->count, sizeof(int));
    if (self->scratch.failed) {
        self->source->failed = true;
        arena_free(&self->scratch);
        return false;
    }
    for (int i = 0; i < tables->mechanism->reaction_count; i++) {
        self->reaction_of_rate[tables->rate_of_reaction[i]] = i;
    }
    for (int i = 0; i < tables->net_rate_count; i++) {
        const net_rate *net = &tables->net_rates[i];
        self->reaction_of_rate[item_at_offset(net->target)] =
            self->reaction_of_rate[item_at_offset(net->first)];
    }
    code_add_prelude(self->source, set, lanes);
    return true;
}

static void finish(writer *self) {
    const int count = self->rows->starts[self->rows->count];
    qsort(self->order, count, sizeof *self->order, by_turn);
    add_functions(self, count);
    add_entry_point(self);
    arena_free(&self->scratch);
}

/* Reaction by reaction. */
void written_rhs(code *source, const kinetics *tables, int lanes, isa set) {
    const gather_rows *rows = &tables->production_rows;
    writer self = {.source = source, .tables = tables, .rows = rows, .define = define_rate};
    if (start(&self, tables->rate_count, lanes, set)) {
        for (int i = 0; i < rows->starts[rows->count]; i++) {
            self.order[i] = (ordered_term){0, self.reaction_of_rate[rows->terms[i].source], i};
        }
        finish(&self);
    }
}

/* Column by column, since a partial belongs to one; within a column, entry by entry. */
void written_jacobian(code *source, const kinetics *tables, int lanes, isa set) {
    const gather_rows *rows = &tables->jacobian_rows;
    writer self = {.source = source, .tables = tables, .rows = rows, .define = define_partial};
    if (start(&self, tables->partial_count, lanes, set)) {
        for (int i = 0; i < rows->starts[rows->count]; i++) {
            self.order[i] = (ordered_term){tables->pattern_indices[rows->terms[i].target], 0, i};
        }
        finish(&self);
    }
}
