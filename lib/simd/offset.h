#ifndef DECADER_SIMD_OFFSET_H
#define DECADER_SIMD_OFFSET_H

#include <stddef.h>
#include <stdint.h>

/* 8 x an index. Item i of an array with L doubles to an item starts at byte offset x L, which x86
 * folds into the address, so one table serves every width. */
typedef uint32_t item_offset;
enum { OFFSET_UNIT = sizeof(double) };

static inline item_offset offset_of_item(int index) {
    return (item_offset)index * OFFSET_UNIT;
}

static inline int item_at_offset(item_offset offset) {
    return (int)(offset / OFFSET_UNIT);
}

static inline const double *scalar_item(const double *items, size_t offset) {
    return (const double *)((const char *)items + offset);
}

#endif
