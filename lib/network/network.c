#include "network/network.h"

#include "core/list.h"

#include <math.h>
#include <stdlib.h>

static double mass_of(const network_builder *builder, int unknown) {
    return builder->masses != NULL && unknown < builder->net->species_count
               ? builder->masses[unknown]
               : 1;
}

void network_add_slope(network_builder *builder, int unknown, int slope, double weight) {
    const gather_term term = {unknown, slope, weight / mass_of(builder, unknown)};
    list_append(builder->scratch, &builder->slopes, &builder->slope_count, &term, sizeof term);
}

int network_add_power_slopes(network_builder *builder, rate_powers powers, int first) {
    network *net = builder->net;
    for (int i = 0; i < powers.count; i++) {
        rate_power *power = &powers.items[i];
        network_add_slope(builder, item_at_offset(power->species), first + i, 1);
        if (power->order < 1 && power->consumed) {
            power->root = net->root_count;
            const network_root root = {*power, first + i};
            list_append(builder->memory, &net->roots, &net->root_count, &root, sizeof root);
        }
    }
    return first + powers.count;
}

void network_add_change(network_builder *builder, int unknown, double amount, int rate) {
    gather_term term = {unknown, rate, amount};
    if (rate > 0) {
        list_append(builder->scratch, &builder->production, &builder->production_count, &term,
                    sizeof term);
    }
    term = (gather_term){unknown, builder->reaction_count, amount * mass_of(builder, unknown)};
    list_append(builder->scratch, &builder->changes, &builder->change_count, &term, sizeof term);
}

void network_end_reaction(network_builder *builder) {
    list_append(builder->scratch, &builder->ends, &builder->reaction_count, &builder->slope_count,
                sizeof(int));
}

void network_add_source(network_builder *builder, source_kind kind, int unknown, int item) {
    const source_term term = {kind, unknown, item, 0};
    list_append(builder->memory, &builder->net->sources, &builder->net->source_count, &term,
                sizeof term);
}

static int first_slope_of(const network_builder *builder, int reaction) {
    return reaction > 0 ? builder->ends[reaction - 1] : 0;
}

/* The Jacobian, as it is formed row by row. */
typedef struct product {
    gather_rows changes;
    int *starts;
    int *columns;
    int entry_count;
    int *entry_of_column; /* entry + 1, in the latest row that has the column */
    gather_term *terms;
    int term_count;
} product;

static void add_column(product *self, int row, int column) {
    if (self->entry_of_column[column] <= self->starts[row]) {
        self->columns[self->entry_count++] = column;
        self->entry_of_column[column] = self->entry_count;
    }
}

/* The targets of the row's terms are first columns, then entries. */
static void add_row(product *self, const network_builder *builder, int row, bool is_full) {
    const int first_term = self->term_count;
    const int first = self->starts[row];
    add_column(self, row, row);
    for (int column = 0; is_full && column < self->changes.count; column++) {
        add_column(self, row, column);
    }
    for (int i = self->changes.starts[row]; i < self->changes.starts[row + 1]; i++) {
        const gather_term change = self->changes.terms[i];
        for (int j = first_slope_of(builder, change.source); j < builder->ends[change.source];
             j++) {
            add_column(self, row, builder->slopes[j].target);
            self->terms[self->term_count] = builder->slopes[j];
            self->terms[self->term_count++].weight *= change.weight;
        }
    }
    qsort(self->columns + first, self->entry_count - first, sizeof(int), list_compare_indices);
    for (int i = first; i < self->entry_count; i++) {
        self->entry_of_column[self->columns[i]] = i + 1;
    }
    for (int i = first_term; i < self->term_count; i++) {
        self->terms[i].target = self->entry_of_column[self->terms[i].target] - 1;
    }
    self->starts[row + 1] = self->entry_count;
}

static bool build_sums(const network_builder *builder, int task, const gather_term *terms,
                       int term_count, int sum_count) {
    network_sums *sums = &builder->net->sums[task];
    return gather_sort(&sums->rows, terms, term_count, sum_count, builder->memory) &&
           gather_build(&sums->table, &sums->rows, builder->memory, builder->scratch);
}

bool network_finish(network_builder *builder, int unknowns, int full_row) {
    network *net = builder->net;
    arena *scratch = builder->scratch;
    size_t term_count = 0;
    for (int i = 0; !scratch->failed && i < builder->change_count; i++) {
        const int reaction = builder->changes[i].source;
        term_count += builder->ends[reaction] - first_slope_of(builder, reaction);
    }
    product self = {0};
    self.starts = net->starts = arena_take(builder->memory, unknowns + 1, sizeof(int));
    self.columns = arena_take(scratch, term_count + 2 * (size_t)unknowns, sizeof(int));
    self.entry_of_column = arena_take(scratch, unknowns, sizeof(int));
    self.terms = arena_take(scratch, term_count, sizeof(gather_term));
    if (builder->memory->failed ||
        !gather_sort(&self.changes, builder->changes, builder->change_count, unknowns, scratch)) {
        return false;
    }
    for (int row = 0; row < unknowns; row++) {
        add_row(&self, builder, row, row == full_row);
    }
    for (int i = 0; i < net->source_count; i++) {
        source_term *term = &net->sources[i];
        for (term->diagonal = self.starts[term->unknown];
             self.columns[term->diagonal] != term->unknown;) {
            term->diagonal++;
        }
    }
    net->indices = arena_copy(builder->memory, self.columns, self.entry_count, sizeof(int));
    net->sums[TASK_JACOBIAN].columns = net->indices;
    return build_sums(builder, TASK_JACOBIAN, self.terms, self.term_count, self.entry_count) &&
           build_sums(builder, TASK_RHS, builder->production, builder->production_count,
                      net->species_count);
}

void network_work_create(network_work *work, const network *net, int lanes, bool with_jacobian,
                         arena *memory) {
    const size_t size = lanes * sizeof(double);
    work->lanes = lanes;
    work->rates = arena_take(memory, net->sums[TASK_RHS].item_count, size);
    work->production = arena_take(memory, net->species_count, size);
    if (with_jacobian) {
        work->slopes = arena_take(memory, net->sums[TASK_JACOBIAN].item_count, size);
        work->scarcity = arena_take(memory, net->species_count, size);
        work->cofactors = arena_take(memory, net->root_count, size);
    }
}

void powers_append(rate_powers *powers, rate_power power) {
    const double order = power.order;
    const bool whole = order >= 1 && order <= MAX_REPEATS && order == floor(order);
    power.root = -1;
    power.order = whole ? 1 : order;
    for (int count = whole ? (int)order : order != 0 || power.consumed; count > 0; count--) {
        powers->items[powers->count++] = power;
    }
}
