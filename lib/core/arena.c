#include "core/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 64, OVERHEAD = sizeof(void *) + ALIGNMENT - 1 };

/* A block is a link to the one before, padding up to the alignment, and the items. */
void *arena_take(arena *memory, size_t count, size_t item_size) {
    const bool fits = count <= (SIZE_MAX / 2) / item_size;
    void **block = fits ? calloc(1, count * item_size + OVERHEAD) : NULL;
    if (block == NULL) {
        memory->failed = true;
        return NULL;
    }
    *block = memory->last_block;
    memory->last_block = block;
    char *items = (char *)(block + 1);
    return items + (-(uintptr_t)items % ALIGNMENT);
}

void *arena_copy(arena *memory, const void *items, size_t count, size_t item_size) {
    void *copy = arena_take(memory, count, item_size);
    if (copy != NULL && count > 0) {
        memcpy(copy, items, count * item_size);
    }
    return copy;
}

void arena_free(arena *memory) {
    while (memory->last_block != NULL) {
        void **block = memory->last_block;
        memory->last_block = *block;
        free(block);
    }
    memory->failed = false;
}
