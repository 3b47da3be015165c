#include "simd/isa.h"

#include <stdlib.h>
#include <string.h>

const char *isa_name(isa set) {
    static const char *const names[ISA_COUNT] = {"portable", "avx2", "avx512"};
    return names[set];
}

bool isa_is_supported(isa set) {
#ifdef HAS_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (set == ISA_AVX512) {
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512vl");
    }
    if (set == ISA_AVX2) {
        return avx2;
    }
#endif
    return set == ISA_PORTABLE;
}

decader_status isa_choose(isa *set, const char **cause) {
    const char *forced = getenv("DECADER_KERNEL");
    const bool free_choice = forced == NULL || *forced == '\0';
    for (int candidate = ISA_COUNT - 1; candidate >= 0; candidate--) {
        *set = (isa)candidate;
        if (free_choice ? isa_is_supported(*set) : strcmp(forced, isa_name(*set)) == 0) {
            *cause = "DECADER_KERNEL names an instruction set that this processor lacks";
            return isa_is_supported(*set) ? DECADER_OK : DECADER_UNSUPPORTED;
        }
    }
    *cause = "DECADER_KERNEL must be avx512, avx2 or portable";
    return DECADER_BAD_INPUT;
}
