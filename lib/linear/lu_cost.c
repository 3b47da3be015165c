#include "linear/lu_cost.h"

/* In dense multiply-adds: a sparse one, and what an entry costs in all the solves that use it. */
static const double sparse_update = 2;
static const double sparse_entry = 8;
static const double dense_entry = 5;

bool lu_tail_pays(int left, int below, int beside) {
    const double others = left - 1;
    return sparse_update * below * beside + sparse_entry * (below + beside) >=
           others * others + dense_entry * 2 * others;
}
