/* The folder of compiled kernels: $DECADER_CACHE, $XDG_CACHE_HOME/decader or ~/.cache/decader.
 *
 * An entry is a shared object, named by a digest of the release and its content, and followed by a
 * digest of that name and its bytes. It appears by a rename, so any number of processes may fill
 * one cache at once.
 */
#ifndef DECADER_CODEGEN_CACHE_H
#define DECADER_CODEGEN_CACHE_H

#include "codegen/code.h"
#include "core/failure.h"
#include "text/digest.h"

enum { CACHE_LONGEST_FOLDER = 3968, CACHE_LONGEST_PATH = CACHE_LONGEST_FOLDER + 128 };

typedef struct cache_entry {
    char folder[CACHE_LONGEST_FOLDER];
    char path[CACHE_LONGEST_PATH];
    digest key;
} cache_entry;

/* Fills `folder`. It is made if `make` is set, and is DECADER_NOT_FOUND if it is not there. One
 * that trust_folder does not accept is refused. */
decader_status cache_find_folder(cache_entry *entry, bool make, failure *record);

/* Fills `key` and `path`. */
void cache_name_entry(cache_entry *entry, digest content, isa set);

/* True if the entry is there, is whole, and can have been written by this user or root alone. */
bool cache_holds(const cache_entry *entry);

/* Compiles the source into the entry, and leaves nothing else behind. */
decader_status cache_fill(const cache_entry *entry, const code *source, isa set, failure *record);

#endif
