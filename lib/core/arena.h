/* Allocations that are freed together, so that a `create` checks for failure once. */
#ifndef DECADER_CORE_ARENA_H
#define DECADER_CORE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct arena {
    void *last_block;
    bool failed;
} arena;

/* Zeroed and aligned to 64 bytes. On failure returns NULL and sets `failed`. */
void *arena_take(arena *memory, size_t count, size_t item_size);
void *arena_copy(arena *memory, const void *items, size_t count, size_t item_size);
void arena_free(arena *memory);

#endif
