/* The CSR pattern, and which partial derivatives of the rates add up to each of its entries. */
#include "chemistry/kinetics.h"

#include "core/list.h"

#include <stdlib.h>

/* A coefficient that follows more species than this, such as a sum of peroxy radicals, is coupled
 * weakly to each and would fill the matrix. As in KPP, its derivatives are left out. */
enum { WIDEST_GRADIENT = 16 };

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
    const rate_entry *entry = tables->entries;
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        const bool general = kind == KIND_GENERAL;
        tables->kinds[kind].first_partial = plan->partial_count;
        for (; entry < tables->kinds[kind + 1].entries; entry++) {
            partial_ranges *ranges = &plan->ranges[entry - tables->entries + 1];
            ranges->first[0] = plan->partial_count;
            for (int i = 0; i < (general ? entry->power_count : kind); i++) {
                add_partial(
                    plan, item_at_offset(general ? entry->powers[i].species : entry->reactant[i]));
            }
            ranges->end[0] = plan->partial_count;
        }
    }
}

static void add_factor(layout *plan, int rate, int factor) {
    kinetics *tables = plan->tables;
    partial_ranges *ranges = &plan->ranges[rate];
    for (int i = ranges->first[0]; i < ranges->end[0]; i++) {
        const rate_scaling scaling = {offset_of_item(i),
                                      offset_of_item(tables->factors.slot_of_node[factor])};
        list_append(plan->memory, &tables->partial_scalings, &tables->partial_scaling_count,
                    &scaling, sizeof scaling);
    }
    const rate_chain chain = {rate, plan->partial_count,
                              factors_gradient(&tables->factors, factor)};
    if (chain.gradient != NULL && chain.gradient->column_count <= WIDEST_GRADIENT) {
        for (int i = 0; i < chain.gradient->column_count; i++) {
            add_partial(plan, chain.gradient->columns[i]);
        }
        ranges->first[1] = chain.first;
        ranges->end[1] = plan->partial_count;
        list_append(plan->memory, &tables->chains, &tables->chain_count, &chain, sizeof chain);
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
    qsort(tables->pattern_indices + first_entry, plan->entry_count - first_entry, sizeof(int),
          list_compare_indices);
    for (int i = first_entry; i < plan->entry_count; i++) {
        plan->entry_of_column[tables->pattern_indices[i]] = i + 1;
    }
    for (int i = first_term; i < plan->term_count; i++) {
        plan->terms[i].target = plan->entry_of_column[plan->terms[i].target] - 1;
    }
    return true;
}

bool kinetics_build_jacobian(kinetics *tables, const decader_mechanism *mechanism,
                             const gather_rows *species_rows, arena *memory, arena *scratch) {
    layout plan = {.tables = tables, .memory = memory, .scratch = scratch};
    plan.ranges = arena_take(scratch, mechanism->reaction_count + 1, sizeof *plan.ranges);
    plan.entry_of_column = arena_take(scratch, mechanism->variable_count, sizeof(int));
    tables->pattern_starts = arena_take(memory, mechanism->variable_count + 1, sizeof(int));
    if (memory->failed || scratch->failed) {
        return false;
    }
    add_partial(&plan, 0); /* the zero that pads rows */
    add_reactant_partials(&plan);
    for (int i = 0; i < mechanism->reaction_count; i++) {
        if (tables->rate_of_reaction[i] > 0 && mechanism->reactions[i].factor != NODE_ONE) {
            add_factor(&plan, tables->rate_of_reaction[i], mechanism->reactions[i].factor);
        }
    }
    tables->partials = arena_take(memory, plan.partial_count, sizeof(double));
    for (int row = 0; row < mechanism->variable_count; row++) {
        if (!add_row(&plan, species_rows, row)) {
            return false;
        }
    }
    gather_rows entries;
    return gather_sort(&entries, plan.terms, plan.term_count, plan.entry_count, scratch) &&
           gather_build(&tables->jacobian, &entries, memory, scratch);
}
