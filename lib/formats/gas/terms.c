#include "core/list.h"
#include "formats/gas/builder.h"

static int position_of(model_terms terms, int index) {
    for (int i = 0; i < terms.count; i++) {
        if (terms.items[i].index == index) {
            return i;
        }
    }
    return -1;
}

bool terms_set(gas_builder *builder, term_list *list, int index, double amount) {
    const model_term term = {index, amount};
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
        terms_set(builder, list, index, model_amount_of(terms_of(*list), index, 0) + amount);
    }
}

double terms_order(model_terms side, model_terms orders) {
    double sum = model_sum_of(orders);
    for (int i = 0; i < side.count; i++) {
        sum += position_of(orders, side.items[i].index) < 0 ? side.items[i].amount : 0;
    }
    return sum;
}
