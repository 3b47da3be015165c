/* Which rates add up to each production, and which slopes to each entry of the Jacobian. */
#include "chemistry/gas/builder.h"
#include "core/list.h"

typedef struct layout {
    gas_builder *builder;
    gather_rows changes;  /* of each unknown, by the channels' rates over the density */
    gather_rows slopes;   /* of each channel; here `target` is the column */
    int *entry_of_column; /* + 1, in the latest row that has the column */
    gather_term *terms;
    int term_count;
    int entry_count;
} layout;

/* The production table counts moles, and leaves out the two last rows. */
static bool list_changes(layout *plan) {
    gas_builder *builder = plan->builder;
    gas_tables *tables = builder->tables;
    const int species = tables->species_count;
    gather_term *terms = NULL;
    int count = 0;
    for (int i = 0; i < tables->channel_count; i++) {
        const gas_terms changes = tables->details[i].changes;
        for (int j = 0; j < changes.count; j++) {
            const gather_term term = {changes.items[j].index, i + 1, changes.items[j].amount};
            list_append(builder->scratch, &terms, &count, &term, sizeof term);
        }
        const gather_term moles = {species + GAS_MOLES, i + 1, gas_sum_of(changes)};
        if (moles.weight != 0) {
            list_append(builder->scratch, &terms, &count, &moles, sizeof moles);
        }
    }
    if (!gather_sort(&plan->changes, terms, count, species + GAS_EXTRA_UNKNOWNS,
                     builder->scratch)) {
        return false;
    }
    const int *starts = plan->changes.starts;
    if (!gather_sort(&tables->production_rows, plan->changes.terms, starts[species], species,
                     builder->memory)) {
        return false;
    }
    return gather_build(&tables->production, &tables->production_rows, builder->memory,
                        builder->scratch);
}

static void add_slope(layout *plan, int column, int slope, double amount) {
    const gas_tables *tables = plan->builder->tables;
    const double scale = column < tables->species_count ? tables->species[column].inverse_mass : 1;
    const gather_term term = {column, slope, amount * scale};
    list_append(plan->builder->scratch, &plan->slopes.terms, &plan->slopes.count, &term,
                sizeof term);
}

static void add_own_slopes(layout *plan, const gas_detail *detail) {
    const int species = plan->builder->tables->species_count;
    int slope = detail->first_slope + gas_first_power_slope(detail->reverse);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        for (int i = 0; i < detail->power_count[direction]; i++) {
            add_slope(plan, detail->powers[direction][i].species, slope++, 1);
        }
    }
    add_slope(plan, species + GAS_TEMPERATURE, detail->first_slope + SLOPE_TEMPERATURE, 1);
    add_slope(plan, species + GAS_MOLES, detail->first_slope + SLOPE_MOLES, 1);
}

static bool list_slopes(layout *plan) {
    const gas_tables *tables = plan->builder->tables;
    plan->slopes.starts =
        arena_take(plan->builder->scratch, tables->channel_count + 1, sizeof(int));
    int next = 0;
    for (int i = 0; i < tables->channel_count && gas_builder_is_well(plan->builder); i++) {
        add_own_slopes(plan, &tables->details[i]);
        for (; next < tables->coupling_count && tables->couplings[next].channel == i; next++) {
            const gas_terms species = tables->couplings[next].species;
            for (int j = 0; j < species.count; j++) {
                add_slope(plan, species.items[j].index, tables->first_coupling_slope + next,
                          species.items[j].amount);
            }
        }
        plan->slopes.starts[i + 1] = plan->slopes.count;
    }
    return gas_builder_is_well(plan->builder);
}

static bool make_room(layout *plan, int unknowns) {
    size_t count = 0;
    for (int i = 0; i < plan->changes.starts[unknowns]; i++) {
        const int *range = &plan->slopes.starts[plan->changes.terms[i].source - 1];
        count += range[1] - range[0];
    }
    gas_builder *builder = plan->builder;
    plan->terms = arena_take(builder->scratch, count, sizeof *plan->terms);
    plan->entry_of_column = arena_take(builder->scratch, unknowns, sizeof(int));
    builder->tables->pattern_starts = arena_take(builder->memory, unknowns + 1, sizeof(int));
    builder->tables->pattern_indices =
        arena_take(builder->scratch, count + 2 * (size_t)unknowns, sizeof(int));
    return gas_builder_is_well(builder);
}

static void add_column(layout *plan, int row, int column) {
    gas_tables *tables = plan->builder->tables;
    if (plan->entry_of_column[column] <= tables->pattern_starts[row]) {
        tables->pattern_indices[plan->entry_count++] = column;
        plan->entry_of_column[column] = plan->entry_count;
    }
}

/* Until the row is sorted, the target of its terms is the column. */
static void add_row(layout *plan, int row) {
    gas_tables *tables = plan->builder->tables;
    const int species = tables->species_count;
    const double mass = row < species ? tables->species[row].molar_mass : 1;
    const int first_entry = plan->entry_count;
    const int first_term = plan->term_count;
    add_column(plan, row, row);
    for (int i = 0; row == species + GAS_TEMPERATURE && i < species + GAS_EXTRA_UNKNOWNS; i++) {
        add_column(plan, row, i);
    }
    for (int i = plan->changes.starts[row]; i < plan->changes.starts[row + 1]; i++) {
        const gather_term change = plan->changes.terms[i];
        const int *range = &plan->slopes.starts[change.source - 1];
        for (int j = range[0]; j < range[1]; j++) {
            gather_term term = plan->slopes.terms[j];
            term.weight *= mass * change.weight;
            add_column(plan, row, term.target);
            plan->terms[plan->term_count++] = term;
        }
    }
    tables->pattern_starts[row + 1] = plan->entry_count;
    gather_sort_row(tables->pattern_indices, first_entry, plan->entry_count, plan->entry_of_column,
                    plan->terms, first_term, plan->term_count);
}

bool gas_build_layout(gas_builder *builder) {
    gas_tables *tables = builder->tables;
    const int unknowns = tables->species_count + GAS_EXTRA_UNKNOWNS;
    layout plan = {.builder = builder};
    if (!list_changes(&plan) || !list_slopes(&plan) || !make_room(&plan, unknowns)) {
        return false;
    }
    for (int row = 0; row < unknowns; row++) {
        add_row(&plan, row);
    }
    tables->pattern_indices =
        arena_copy(builder->memory, tables->pattern_indices, plan.entry_count, sizeof(int));
    return gather_sort(&tables->jacobian_rows, plan.terms, plan.term_count, plan.entry_count,
                       builder->memory) &&
           gather_build(&tables->jacobian, &tables->jacobian_rows, builder->memory,
                        builder->scratch);
}
