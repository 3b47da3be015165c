#include "core/list.h"

#include <limits.h>
#include <string.h>

enum { FIRST_CAPACITY = 8 };

bool list_append(arena *memory, void *array, int *count, const void *item, size_t item_size) {
    char *items = NULL;
    memcpy(&items, array, sizeof items);
    const size_t used = (size_t)*count;
    if (used == 0 || (used >= FIRST_CAPACITY && (used & (used - 1)) == 0)) {
        const size_t capacity = used == 0 ? FIRST_CAPACITY : 2 * used;
        char *larger = capacity < INT_MAX / 8 ? arena_take(memory, capacity, item_size) : NULL;
        if (larger == NULL) {
            memory->failed = true;
            return false;
        }
        if (used > 0) {
            memcpy(larger, items, used * item_size);
        }
        items = larger;
        memcpy(array, &items, sizeof items);
    }
    memcpy(items + used * item_size, item, item_size);
    ++*count;
    return true;
}

int list_compare_indices(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}
