/* The CSR pattern, and which partial derivatives of the rates add up to each of its entries. */
#include "chemistry/kpp/kinetics.h"

#include "core/list.h"

/* The partials of one rate: those by its reactants, and those through its factor. */
typedef struct partial_ranges {
    int first[2];
    int end[2];
} partial_ranges;

typedef struct layout {
    kinetics *tables;
    arena *memory;
    arena *scratch;
    int *column_of_partial;
    int partial_count;
    partial_ranges *ranges; /* by rate */
    int *entry_of_column;   /* entry + 1, in the latest row that has the column */
    int entry_count;
    gather_term *terms;
    int term_count;
} layout;

static void add_partial(layout *plan, int column) {
    list_append(plan->scratch, &plan->column_of_partial, &plan->partial_count, &column,
                sizeof column);
}

static void add_reactant_partials(layout *plan) {
    kinetics *tables = plan->tables;
    int rate = 1;
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        for (; rate < tables->kinds[kind + 1].first_rate; rate++) {
            plan->ranges[rate].first[0] = plan->partial_count;
            for (int i = 0; i < kind; i++) {
                add_partial(plan, item_at_offset(tables->entries[rate].reactant[i]));
            }
            plan->ranges[rate].end[0] = plan->partial_count;
        }
        tables->kinds[kind + 1].first_partial = plan->partial_count;
    }
}

static void add_special_partials(layout *plan, special_rate *specials, int count) {
    for (int i = 0; i < count; i++) {
        special_rate *special = &specials[i];
        const factor_gradient *gradient = special->gradient;
        partial_ranges *ranges = &plan->ranges[plan->tables->rate_of_reaction[special->reaction]];
        const int part = gradient != NULL;
        ranges->first[part] = special->first_partial = plan->partial_count;
        for (int j = 0; j < (part ? gradient->column_count : special->power_count); j++) {
            add_partial(plan,
                        part ? gradient->columns[j] : item_at_offset(special->powers[j].species));
        }
        ranges->end[part] = plan->partial_count;
    }
}

static void add_column(layout *plan, int row, int column) {
    kinetics *tables = plan->tables;
    if (plan->entry_of_column[column] <= tables->pattern_starts[row]) {
        list_append(plan->memory, &tables->pattern_indices, &plan->entry_count, &column,
                    sizeof column);
        plan->entry_of_column[column] = plan->entry_count;
    }
}

/* Until the row is sorted, the target of its terms is the column. */
static void add_change(layout *plan, const gather_term *change) {
    const partial_ranges *ranges = &plan->ranges[change->source];
    for (int part = 0; part < 2; part++) {
        for (int i = ranges->first[part]; i < ranges->end[part]; i++) {
            const gather_term term = {plan->column_of_partial[i], i, change->weight};
            add_column(plan, change->target, term.target);
            list_append(plan->scratch, &plan->terms, &plan->term_count, &term, sizeof term);
        }
    }
}

static bool add_row(layout *plan, const gather_rows *changes, int row) {
    kinetics *tables = plan->tables;
    const int first_entry = plan->entry_count;
    const int first_term = plan->term_count;
    add_column(plan, row, row);
    for (int i = changes->starts[row]; i < changes->starts[row + 1]; i++) {
        add_change(plan, &changes->terms[i]);
    }
    if (plan->memory->failed || plan->scratch->failed) {
        return false;
    }
    tables->pattern_starts[row + 1] = plan->entry_count;
    gather_sort_row(tables->pattern_indices, first_entry, plan->entry_count, plan->entry_of_column,
                    plan->terms, first_term, plan->term_count);
    return true;
}

bool kinetics_build_jacobian(kinetics *tables, const gather_rows *species_rows, arena *memory,
                             arena *scratch) {
    const decader_mechanism *mechanism = tables->mechanism;
    layout plan = {.tables = tables, .memory = memory, .scratch = scratch};
    plan.ranges = arena_take(scratch, mechanism->reaction_count + 1, sizeof *plan.ranges);
    plan.entry_of_column = arena_take(scratch, mechanism->variable_count, sizeof(int));
    tables->pattern_starts = arena_take(memory, mechanism->variable_count + 1, sizeof(int));
    if (memory->failed || scratch->failed) {
        return false;
    }
    add_partial(&plan, 0); /* the zero that pads rows */
    add_reactant_partials(&plan);
    add_special_partials(&plan, tables->power_laws, tables->power_law_count);
    add_special_partials(&plan, tables->chains, tables->chain_count);
    if (scratch->failed) {
        return false;
    }
    tables->partial_count = plan.partial_count;
    for (int row = 0; row < mechanism->variable_count; row++) {
        if (!add_row(&plan, species_rows, row)) {
            return false;
        }
    }
    return gather_sort(&tables->jacobian_rows, plan.terms, plan.term_count, plan.entry_count,
                       memory) &&
           gather_build(&tables->jacobian, &tables->jacobian_rows, memory, scratch);
}
