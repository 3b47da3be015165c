#ifndef DECADER_TESTS_KERNELS_H
#define DECADER_TESTS_KERNELS_H

#include "simd/isa.h"
#include <stdlib.h>

/* Runs `check` with DECADER_KERNEL set to each instruction set that the processor has. */
static inline void with_each_kernel(void (*check)(isa set)) {
    for (int set = 0; set < ISA_COUNT; set++) {
        if (isa_is_supported((isa)set)) {
            setenv("DECADER_KERNEL", isa_name((isa)set), 1);
            check((isa)set);
        }
    }
}

#endif
