/* Many hosts trap on invalid operations, division by zero or overflow. The library meets all three
 * in the normal course of things, in idle lanes and rejected steps, so it runs with the traps off.
 */
#ifndef DECADER_CORE_TRAPS_H
#define DECADER_CORE_TRAPS_H

#include <fenv.h>
#include <stdbool.h>

typedef struct trap_guard {
    bool held;
    fenv_t hosts;
} trap_guard;

void traps_hold(trap_guard *guard);
void traps_restore(trap_guard *guard);

/* Holds the traps until the end of the block. */
#define WITHOUT_TRAPS                                                                              \
    __attribute__((cleanup(traps_restore))) trap_guard traps;                                      \
    traps_hold(&traps)

#endif
