/* Kernels that are written out for one mechanism, and the decision when to compile them.
 *
 * They must give the same bits as the tables (see fused.h), so that a thread may change over at any
 * cold start. A module is shared by all threads that work on the mechanism.
 */
#ifndef DECADER_CODEGEN_MODULE_H
#define DECADER_CODEGEN_MODULE_H

#include "codegen/code.h"
#include "core/failure.h"
#include "text/digest.h"

#include <stdatomic.h>

typedef enum kernel_choice { KERNELS_AUTO, KERNELS_TABLES, KERNELS_COMPILED } kernel_choice;

/* Writes a source that exports `const ... kernels`, a function pointer or a struct of them. It may
 * run on any thread. If its own memory runs out it sets source->failed. */
typedef void module_writer(code *source, const void *subject, int variant, isa set);

/* Adds all that the source depends on, but for the variant and the set, and estimates its length.
 */
typedef size_t module_identifier(digest *key, const void *subject);

/* The owner fills in the first five, and zeroes the rest. */
typedef struct module {
    module_writer *write;
    module_identifier *identify; /* spares a look into the cache the writing of the source */
    const void *subject;
    int variant;
    isa set;

    _Atomic(const void *) kernels;
    atomic_llong savings; /* nanoseconds that the kernels would have saved so far */
    atomic_llong price;   /* savings at which to try next; 0 before the first look into the cache */
    atomic_bool busy;
    void *library;
} module;

/* The address of `kernels`, or NULL while the tables must run. `savings` estimates the nanoseconds
 * that they would have saved since this thread last asked. The first call looks into the cache; the
 * call that brings the savings up to the compiler's time compiles, while other threads go on. */
const void *module_poll(module *self, double savings);

/* The same for a thread that has made *calls calls, each of which would have saved `gain`
 * nanoseconds. Those that are reported are taken off. */
const void *module_poll_calls(module *self, long long *calls, double gain);

/* Loads the kernels now, from the cache or through the compiler. No other thread may be polling. */
decader_status module_require(module *self, failure *record);

void module_close(module *self);

#endif
