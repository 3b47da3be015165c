/* Numbers the partial derivatives of the rates, and finds the column of each. */
#include "reactors/box/kinetics.h"

#include "core/list.h"

typedef struct partial_list {
    arena *scratch;
    gather_term *terms; /* the target is the rate, and the source the partial */
    int count;
    int *columns;
    int column_count;
} partial_list;

static void add_partial(partial_list *list, int rate, int column) {
    const gather_term term = {rate, list->count, 1};
    list_append(list->scratch, &list->terms, &list->count, &term, sizeof term);
    list_append(list->scratch, &list->columns, &list->column_count, &column, sizeof column);
}

static void add_reactant_partials(partial_list *list, kinetics *tables) {
    int rate = 1;
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        for (; rate < tables->kinds[kind + 1].first_rate; rate++) {
            for (int i = 0; i < kind; i++) {
                add_partial(list, rate, item_at_offset(tables->entries[rate].reactant[i]));
            }
        }
        tables->kinds[kind + 1].first_partial = list->count;
    }
}

static void add_special_partials(partial_list *list, kinetics *tables) {
    for (int i = 0; i < tables->power_law_count; i++) {
        special_rate *law = &tables->power_laws[i];
        law->first_partial = list->count;
        for (int j = 0; j < law->power_count; j++) {
            add_partial(list, tables->rate_of_reaction[law->reaction],
                        item_at_offset(law->powers[j].species));
        }
    }
    for (int i = 0; i < tables->chain_count; i++) {
        special_rate *chain = &tables->chains[i];
        chain->first_partial = list->count;
        for (int j = 0; j < chain->gradient->column_count; j++) {
            add_partial(list, tables->rate_of_reaction[chain->reaction],
                        chain->gradient->columns[j]);
        }
    }
}

bool kinetics_list_partials(kinetics *tables, gather_rows *by_rate, arena *scratch) {
    partial_list list = {.scratch = scratch};
    add_partial(&list, 0, 0); /* the zero that pads rows */
    add_reactant_partials(&list, tables);
    add_special_partials(&list, tables);
    tables->partial_count = list.count;
    if (scratch->failed || !gather_sort(by_rate, list.terms, list.count,
                                        tables->kinds[KIND_COUNT].first_rate, scratch)) {
        return false;
    }
    for (int i = 0; i < list.count; i++) {
        by_rate->terms[i].target = list.columns[by_rate->terms[i].source];
    }
    return true;
}
