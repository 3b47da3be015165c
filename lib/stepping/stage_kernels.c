#include "stepping/stage_kernels.h"

#define DECLARE(set)                                                                               \
    extern const stage_kernels stage_##set##_4, stage_##set##_8, stage_##set##_16, cell_##set##_4, \
        cell_##set##_8;                                                                            \
    extern const vector_kernels vector_##set##_1, vector_##set##_4, vector_##set##_8;
EACH_ISA(DECLARE)
extern const stage_kernels cell_avx512_16;
extern const vector_kernels vector_avx512_16;

const stage_kernels *stage_kernels_for(isa set, int lanes, int cells) {
#define STAGE_WIDTHS(set) {&stage_##set##_4, &stage_##set##_8, &stage_##set##_16},
#define CELL_WIDTHS(set) {&cell_##set##_4, &cell_##set##_8},
    static const stage_kernels *const along_stages[][3] = {EACH_ISA(STAGE_WIDTHS)};
    static const stage_kernels *const along_cells[][2] = {EACH_ISA(CELL_WIDTHS)};
#ifdef HAS_X86_KERNELS
    if (cells == MAX_CELLS) {
        return &cell_avx512_16;
    }
#endif
    return cells == 1 ? along_stages[set][lanes / 8] : along_cells[set][cells / 8];
}

const vector_kernels *vector_kernels_for(isa set, int cells) {
#define VECTOR_WIDTHS(set) {&vector_##set##_1, &vector_##set##_4, &vector_##set##_8},
    static const vector_kernels *const builds[][3] = {EACH_ISA(VECTOR_WIDTHS)};
#ifdef HAS_X86_KERNELS
    if (cells == MAX_CELLS) {
        return &vector_avx512_16;
    }
#endif
    return builds[set][cells / 4];
}
