/* Lets one of the processes and threads that lack a cache entry compile it.
 *
 * This is a record lock on a file beside the entry, which network file systems honour across nodes,
 * and which ends with its process. It only spares work: where it cannot be had, everyone compiles.
 */
#ifndef DECADER_CODEGEN_LOCK_H
#define DECADER_CODEGEN_LOCK_H

#include "codegen/cache.h"

typedef struct entry_lock {
    char path[CACHE_LONGEST_PATH + sizeof ".lock"];
    int file; /* -1 if nothing is held */
} entry_lock;

/* False if someone else holds it. */
bool lock_try(entry_lock *lock, const cache_entry *entry);

/* May follow lock_try whatever that gave. */
void lock_release(entry_lock *lock);

#endif
