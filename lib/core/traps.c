#define _GNU_SOURCE /* fegetexcept */
#include "core/traps.h"

static bool any_trap_is_on(void) {
#if defined(__x86_64__)
    const unsigned all_masked = 0x1f80;
    return (__builtin_ia32_stmxcsr() & all_masked) != all_masked;
#elif defined(__GLIBC__)
    return fegetexcept() > 0;
#else
    return true;
#endif
}

void traps_hold(trap_guard *guard) {
    guard->held = any_trap_is_on() && feholdexcept(&guard->hosts) == 0;
}

void traps_restore(trap_guard *guard) {
    if (guard->held) {
        fesetenv(&guard->hosts);
    }
}
