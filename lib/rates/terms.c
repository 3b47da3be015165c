#include "rates/terms.h"

double model_amount_of(model_terms terms, int index, double absent) {
    for (int i = 0; i < terms.count; i++) {
        if (terms.items[i].index == index) {
            return terms.items[i].amount;
        }
    }
    return absent;
}

double model_sum_of(model_terms terms) {
    double sum = 0;
    for (int i = 0; i < terms.count; i++) {
        sum += terms.items[i].amount;
    }
    return sum;
}

/* The key is the bytes of the sorted terms. Adding 0 turns -0 into 0. */
int terms_number(name_table *known, model_terms terms, arena *scratch) {
    double *key = arena_take(scratch, terms.count, 2 * sizeof *key);
    if (key == NULL) {
        return 0;
    }
    for (int i = 0; i < terms.count; i++) {
        int rank = 0;
        for (int j = 0; j < terms.count; j++) {
            rank += terms.items[j].index < terms.items[i].index;
        }
        key[2 * rank] = terms.items[i].index;
        key[2 * rank + 1] = terms.items[i].amount + 0;
    }
    const word name = {(const char *)key, terms.count * 2 * (int)sizeof *key};
    known->keeps_case = true;
    const int found = names_find_as_written(known, name);
    const int number = found >= 0 ? found : known->count;
    names_put(known, scratch, name, number);
    return number;
}
