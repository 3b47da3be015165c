/* Sparse lists of amounts. */
#ifndef DECADER_RATES_TERMS_H
#define DECADER_RATES_TERMS_H

#include "text/names.h"

/* An amount that belongs to a variable (a coefficient, an order, an efficiency) or to an element.
 */
typedef struct model_term {
    int index;
    double amount;
} model_term;

/* No index is there twice. */
typedef struct model_terms {
    const model_term *items;
    int count;
} model_terms;

/* The amount of that index, or `absent`. */
double model_amount_of(model_terms terms, int index, double absent);
double model_sum_of(model_terms terms);

/* Numbers distinct lists from 0, as they come. The order of a list's terms does not matter. `known`
 * starts zeroed. */
int terms_number(name_table *known, model_terms terms, arena *scratch);

#endif
