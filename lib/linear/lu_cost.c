#include "linear/lu_cost.h"

#include <math.h>

bool lu_tail_pays(int left, int below, int beside) {
    /* In dense multiply-adds. A sparse one costs more as its targets outgrow the caches, and an
     * entry is paid for in all the solves that use it. */
    const double sparse_update = fmin(fmax(left / 32.0, 2), 8);
    const double sparse_entry = 8;
    const double dense_entry = 5;
    const double others = left - 1;
    return sparse_update * below * beside + sparse_entry * (below + beside) >=
           others * others + dense_entry * 2 * others;
}

/* The prices are nanoseconds, fitted by least squares to times with AVX2 from 3 to 3763 unknowns.
 * Factors that no cache holds are read at the speed of memory. */
double lu_solves_per_factorisation(const lu_structure *lu) {
    const double factor =
        1.5 * lu->head_updates + 0.9 * (lu->updates - lu->head_updates) + 12.0 * lu->size;
    const double solve =
        1.2 * lu->first_in_tail + (lu->entries - lu->first_in_tail) + 5.0 * lu->size;
    const double bytes = 8.0 * sizeof(double) * lu->entries;
    const double cached_bytes = 1e7;
    const double bytes_per_nanosecond = 16;
    return factor / fmax(solve, bytes > cached_bytes ? bytes / bytes_per_nanosecond : 0);
}
