#include "linear/lane_lu.h"

#define DECLARE(set)                                                                               \
    extern const lane_lu_kernels lane_lu_##set##_4[], lane_lu_##set##_8[], lane_lu_##set##_16[];
EACH_ISA(DECLARE)

const lane_lu_kernels *lane_lu_kernels_for(isa set, int lanes, shift_kind kind) {
#define WIDTHS(set) {lane_lu_##set##_4, lane_lu_##set##_8, lane_lu_##set##_16},
    static const lane_lu_kernels *const builds[][3] = {EACH_ISA(WIDTHS)};
    return &builds[set][lanes / 8][kind];
}

bool lane_lu_has_negative_pivot(const lane_lu *lu, int stride, int lane) {
    for (int k = 0; k < lu->structure->size; k++) {
        if (lu->factors[lu->structure->rows[k].pivot * stride + lane] < 0) {
            return true;
        }
    }
    return false;
}
