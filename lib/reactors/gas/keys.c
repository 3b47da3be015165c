#include "reactors/gas/keys.h"

#include <stdint.h>
#include <string.h>

key_table keys_create(size_t most, arena *memory) {
    const size_t capacity = 2 * most + 1;
    return (key_table){arena_take(memory, capacity, sizeof(key_slot)), capacity, 0};
}

/* FNV-1a */
static uint64_t hash_of(const unsigned char *bytes, size_t size) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ bytes[i]) * UINT64_C(0x100000001B3);
    }
    return hash;
}

int keys_number(key_table *table, const void *bytes, size_t size) {
    for (size_t i = hash_of(bytes, size) % table->capacity;; i = (i + 1) % table->capacity) {
        key_slot *slot = &table->slots[i];
        if (slot->bytes == NULL) {
            *slot = (key_slot){bytes, size, table->count++};
        }
        if (slot->size == size && memcmp(slot->bytes, bytes, size) == 0) {
            return slot->number;
        }
    }
}
