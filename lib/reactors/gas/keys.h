/* Numbers the distinct ones among many strings of bytes, in the order in which they come. */
#ifndef DECADER_REACTORS_GAS_KEYS_H
#define DECADER_REACTORS_GAS_KEYS_H

#include "core/arena.h"

typedef struct key_slot {
    const void *bytes;
    size_t size;
    int number;
} key_slot;

typedef struct key_table {
    key_slot *slots;
    size_t capacity;
    int count;
} key_table;

/* For up to `most` keys. Check the arena for failure. */
key_table keys_create(size_t most, arena *memory);

/* The bytes of a new key are not copied. */
int keys_number(key_table *table, const void *bytes, size_t size);

#endif
