#include "core/list.h"
#include "formats/gas/builder.h"

static int position_of(gas_terms terms, int index) {
    for (int i = 0; i < terms.count; i++) {
        if (terms.items[i].index == index) {
            return i;
        }
    }
    return -1;
}

double terms_amount(gas_terms terms, int index, double otherwise) {
    const int position = position_of(terms, index);
    return position >= 0 ? terms.items[position].amount : otherwise;
}

bool terms_set(gas_builder *builder, term_list *list, int index, double amount) {
    const gas_term term = {index, amount};
    const int position = position_of(terms_of(*list), index);
    if (position >= 0) {
        list->items[position] = term;
    } else {
        list_append(builder->memory, &list->items, &list->count, &term, sizeof term);
    }
    return position < 0;
}

void terms_add(gas_builder *builder, term_list *list, int index, double amount) {
    if (amount != 0) {
        terms_set(builder, list, index, terms_amount(terms_of(*list), index, 0) + amount);
    }
}

double terms_order(gas_terms side, gas_terms orders) {
    double sum = 0;
    for (int i = 0; i < orders.count; i++) {
        sum += orders.items[i].amount;
    }
    for (int i = 0; i < side.count; i++) {
        sum += position_of(orders, side.items[i].index) < 0 ? side.items[i].amount : 0;
    }
    return sum;
}
