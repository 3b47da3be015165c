#include "stepping/stage_kernels.h"

#define DECLARE(set) extern const stage_kernels stage_##set##_4, stage_##set##_8, stage_##set##_16;
EACH_ISA(DECLARE)

const stage_kernels *stage_kernels_for(isa set, int lanes) {
#define WIDTHS(set) {&stage_##set##_4, &stage_##set##_8, &stage_##set##_16},
    static const stage_kernels *const builds[][3] = {EACH_ISA(WIDTHS)};
    return builds[set][lanes / 8];
}
