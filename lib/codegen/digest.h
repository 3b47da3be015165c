/* FNV-1a with 128 bits: it names cache entries and finds damage, but does not resist forgery. */
#ifndef DECADER_CODEGEN_DIGEST_H
#define DECADER_CODEGEN_DIGEST_H

#include <stddef.h>
#include <stdint.h>

typedef struct digest {
    uint64_t high;
    uint64_t low;
} digest;

digest digest_start(void);
void digest_add(digest *sum, const void *bytes, size_t count);

/* With its final zero, so that texts do not run into each other. */
void digest_add_text(digest *sum, const char *text);

#endif
