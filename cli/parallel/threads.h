#ifndef DECADER_CLI_PARALLEL_THREADS_H
#define DECADER_CLI_PARALLEL_THREADS_H

#include "request.h"

/* The cores that this process may use. */
int core_count(void);

/* That of --threads, or else `fallback`. */
int thread_count(const request *asked, int fallback);

/* Calls work(user, index) for each index below `count`, side by side, 0 on the calling thread.
 * Where no thread can be started it warns, and that index and the later ones are left out. */
void run_threads(int count, void (*work)(void *user, int index), void *user);

#endif
