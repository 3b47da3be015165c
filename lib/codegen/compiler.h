/* The system's C compiler: $DECADER_CC, or else cc. It is started without a shell, and is silent.
 */
#ifndef DECADER_CODEGEN_COMPILER_H
#define DECADER_CODEGEN_COMPILER_H

#include "core/failure.h"
#include "simd/isa.h"
#include "text/digest.h"

/* Adds all that decides what a source compiles to, but for the compiler itself: a cache must serve
 * machines that have none. */
void compiler_describe(digest *key, isa set);

/* Text for the top of a source. It stops a compiler that overrides the flags, and so would make an
 * entry that rounds otherwise or does not run on every processor of `set`. */
const char *compiler_guard(isa set);

/* Makes the shared object `object` of the file `source`. */
decader_status compiler_run(const char *source, const char *object, isa set, failure *record);

#endif
