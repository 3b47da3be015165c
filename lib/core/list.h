/* Arrays that grow inside an arena. */
#ifndef DECADER_CORE_LIST_H
#define DECADER_CORE_LIST_H

#include "core/arena.h"

/* `array` is the address of the array's pointer. The array must have grown by this call alone,
 * since its capacity follows from its count. False if memory ran out. */
bool list_append(arena *memory, void *array, int *count, const void *item, size_t item_size);

/* For qsort and bsearch on indices, which are never negative. */
int list_compare_indices(const void *a, const void *b);

#endif
