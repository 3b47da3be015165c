/* Which rates add up to each production, and which slopes to each entry of the Jacobian. */
#include "core/list.h"
#include "reactors/gas/table_builder.h"

typedef struct term_pile {
    gather_term *items;
    int count;
} term_pile;

static void add_term(table_builder *builder, term_pile *pile, gather_term term) {
    list_append(builder->scratch, &pile->items, &pile->count, &term, sizeof term);
}

/* The moles of each unknown that a channel makes. Channel i is source i + 1. */
static bool list_changes(table_builder *builder, gather_rows *rows) {
    const gas_tables *tables = builder->tables;
    const int species = tables->species_count;
    term_pile pile = {0};
    for (int i = 0; i < tables->channel_count; i++) {
        const model_terms changes = tables->details[i].changes;
        for (int j = 0; j < changes.count; j++) {
            add_term(builder, &pile,
                     (gather_term){changes.items[j].index, i + 1, changes.items[j].amount});
        }
        const double moles = model_sum_of(changes);
        if (moles != 0) {
            add_term(builder, &pile, (gather_term){species + GAS_MOLES, i + 1, moles});
        }
    }
    return gather_sort(rows, pile.items, pile.count, species + GAS_EXTRA_UNKNOWNS,
                       builder->scratch);
}

/* A slope by a concentration becomes one by the mass fraction. */
static void add_slope(table_builder *builder, term_pile *pile, int column, int slope,
                      double amount) {
    const gas_tables *tables = builder->tables;
    const double scale = column < tables->species_count ? tables->species[column].inverse_mass : 1;
    add_term(builder, pile, (gather_term){column, slope, amount * scale});
}

static void add_own_slopes(table_builder *builder, term_pile *pile, const gas_detail *detail) {
    const int species = builder->tables->species_count;
    int slope = detail->first_slope + gas_first_power_slope(detail->reverse);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        for (int i = 0; i < detail->power_count[direction]; i++) {
            add_slope(builder, pile, detail->powers[direction][i].species, slope++, 1);
        }
    }
    add_slope(builder, pile, species + GAS_TEMPERATURE, detail->first_slope + SLOPE_TEMPERATURE, 1);
    add_slope(builder, pile, species + GAS_MOLES, detail->first_slope + SLOPE_MOLES, 1);
}

/* Channel i is row i + 1. */
static bool list_slopes(table_builder *builder, gather_rows *rows) {
    const gas_tables *tables = builder->tables;
    int *starts = arena_take(builder->scratch, tables->channel_count + 2, sizeof *starts);
    term_pile pile = {0};
    int next = 0;
    for (int i = 0; i < tables->channel_count && starts != NULL; i++) {
        add_own_slopes(builder, &pile, &tables->details[i]);
        for (; next < tables->coupling_count && tables->couplings[next].channel == i; next++) {
            const model_terms species = tables->couplings[next].species;
            for (int j = 0; j < species.count; j++) {
                add_slope(builder, &pile, species.items[j].index,
                          tables->first_coupling_slope + next, species.items[j].amount);
            }
        }
        starts[i + 2] = pile.count;
    }
    *rows = (gather_rows){pile.items, starts, tables->channel_count + 1};
    return table_builder_is_well(builder);
}

bool gas_build_layout(table_builder *builder) {
    gas_tables *tables = builder->tables;
    const int species = tables->species_count;
    gather_rows changes;
    gather_rows slopes;
    if (!list_changes(builder, &changes) || !list_slopes(builder, &slopes) ||
        !gather_sort(&tables->production_rows, changes.terms, changes.starts[species], species,
                     builder->memory) ||
        !gather_build(&tables->production, &tables->production_rows, builder->memory,
                      builder->scratch)) {
        return false;
    }
    /* The production counts moles, but the unknowns are masses. */
    for (int i = 0; i < changes.starts[species]; i++) {
        changes.terms[i].weight *= tables->species[changes.terms[i].target].molar_mass;
    }
    return jacobian_layout_build(&tables->jacobian, &changes, &slopes, species + GAS_TEMPERATURE,
                                 builder->memory, builder->scratch);
}
