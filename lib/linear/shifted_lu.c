#include "linear/shifted_lu.h"

extern const linear_method stage_lu_portable_4[], stage_lu_avx2_4[], stage_lu_avx2_8[],
    stage_lu_avx512_4[], stage_lu_avx512_8[], stage_lu_avx512_16[];
extern const linear_method cell_lu_portable_2, cell_lu_avx2_4, cell_lu_avx512_8;

/* One cell's group of lanes fills one register or two, and a group of cells fills one. */
static const linear_method *method_for(const shifted_lu_request *request) {
    static const linear_method *const builds[][5] = {
        {stage_lu_portable_4, stage_lu_portable_4, stage_lu_portable_4, &cell_lu_portable_2,
         &cell_lu_portable_2},
#ifdef HAS_X86_KERNELS
        {stage_lu_avx2_4, stage_lu_avx2_8, stage_lu_avx2_8, &cell_lu_avx2_4, &cell_lu_avx2_4},
        {stage_lu_avx512_4, stage_lu_avx512_8, stage_lu_avx512_16, &cell_lu_avx2_4,
         &cell_lu_avx512_8},
#endif
    };
    const linear_method *const *own = builds[request->instructions];
    return request->cells > 1 ? own[request->cells < 8 ? 3 : 4]
                              : own[request->shifts->lanes / 8] + request->shifts->kind;
}

linear_solver *shifted_lu_create(const shifted_lu_request *request, arena *memory) {
    const lu_structure *structure = request->structure;
    const shift_set *shifts = request->shifts;
    const int cells = request->cells;
    const size_t in_entry = cells > 1                       ? cells * (1 + 2 * shifts->pairs)
                            : shifts->kind == SHIFTS_SHARED ? 1
                                                            : shifts->lanes;
    const size_t in_rank = cells > 1 ? cells * STAGES_IN_PASS : shifts->lanes;
    shifted_lu lu = {{method_for(request)}, structure, shifts, .cells = cells};
    const shifted_lu *wider = (const shifted_lu *)request->wider;
    lu.factors = wider != NULL ? wider->factors
                               : arena_take(memory, structure->entries, in_entry * sizeof(double));
    lu.work = wider != NULL ? wider->work
                            : arena_take(memory, lu_ranks(structure), in_rank * sizeof(double));
    return memory->failed ? NULL : arena_copy(memory, &lu, 1, sizeof lu);
}
