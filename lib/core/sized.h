/* Public structs start with their size, and their first release fixes the least size. */
#ifndef DECADER_CORE_SIZED_H
#define DECADER_CORE_SIZED_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define SIZE_THROUGH(type, member)                                                                 \
    (offsetof(type, member) + sizeof(__typeof__(((type *)0)->member)))

/* Reads a struct of any release. Members that the caller lacks become zero. Fails if it is too
 * small, or sets members that this release does not know. */
static inline bool sized_read(void *ours, size_t our_size, const void *theirs, size_t least_size) {
    size_t their_size = 0;
    memcpy(&their_size, theirs, sizeof their_size);
    if (their_size < least_size) {
        return false;
    }
    for (size_t byte = our_size; byte < their_size; byte++) {
        if (((const char *)theirs)[byte] != 0) {
            return false;
        }
    }
    memset(ours, 0, our_size);
    memcpy(ours, theirs, their_size < our_size ? their_size : our_size);
    return true;
}

#endif
