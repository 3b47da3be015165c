/* FNV-1a with 128 bits, but 8 bytes a turn. It spreads names, names cache entries and finds damage,
 * but does not resist forgery. */
#ifndef DECADER_TEXT_DIGEST_H
#define DECADER_TEXT_DIGEST_H

#include <stdint.h>
#include <string.h>

typedef struct digest {
    uint64_t high;
    uint64_t low;
} digest;

static inline digest digest_start(void) {
    return (digest){UINT64_C(0x6c62272e07bb0142), UINT64_C(0x62b821756295c58d)};
}

static inline void digest_add(digest *sum, const void *bytes, size_t count) {
    __extension__ typedef unsigned __int128 uint128;
    const uint128 prime = ((uint128)1 << 88) + 0x13b;
    uint128 value = (uint128)sum->high << 64 | sum->low;
    size_t i = 0;
    /* A product only carries upwards, so the top is fed back. */
    for (uint64_t next = 0; i + sizeof next <= count; i += sizeof next) {
        memcpy(&next, (const char *)bytes + i, sizeof next);
        value = (value ^ (next ^ (uint64_t)(value >> 96))) * prime;
    }
    for (; i < count; i++) {
        value = (value ^ ((const unsigned char *)bytes)[i]) * prime;
    }
    *sum = (digest){(uint64_t)(value >> 64), (uint64_t)value};
}

/* With its final zero, so that texts do not run into each other. */
static inline void digest_add_text(digest *sum, const char *text) {
    digest_add(sum, text, strlen(text) + 1);
}

#endif
