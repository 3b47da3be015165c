#include "codegen/digest.h"

#include <string.h>

digest digest_start(void) {
    return (digest){UINT64_C(0x6c62272e07bb0142), UINT64_C(0x62b821756295c58d)};
}

/* The prime is 2^88 + 0x13b. */
void digest_add(digest *sum, const void *bytes, size_t count) {
    const uint64_t small = 0x13b;
    uint64_t high = sum->high;
    uint64_t low = sum->low;
    for (size_t i = 0; i < count; i++) {
        low ^= ((const unsigned char *)bytes)[i];
        const uint64_t carry = ((low >> 32) * small + ((low & UINT32_MAX) * small >> 32)) >> 32;
        high = high * small + carry + (low << 24);
        low *= small;
    }
    *sum = (digest){high, low};
}

void digest_add_text(digest *sum, const char *text) {
    digest_add(sum, text, strlen(text) + 1);
}
