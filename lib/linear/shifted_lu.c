#include "linear/shifted_lu.h"

extern const linear_method stage_lu_portable_4[], stage_lu_avx2_4[], stage_lu_avx2_8[],
    stage_lu_avx512_4[], stage_lu_avx512_8[], stage_lu_avx512_16[], stage_lu_single_portable_4[],
    stage_lu_single_avx2_4[], stage_lu_single_avx2_8[];
extern const linear_method cell_lu_portable_2, cell_lu_avx2_4, cell_lu_avx512_8,
    cell_lu_single_portable_4, cell_lu_single_avx2_8, cell_lu_single_avx512_16;

/* For 4, 8 and 16 lanes. One cell's group of lanes fills at most two registers, and a group of
 * cells exactly one. */
typedef struct builds {
    const linear_method *stages[3];
    const linear_method *cells[3];
} builds;

static const builds in_double[] = {
    {{stage_lu_portable_4, stage_lu_portable_4, stage_lu_portable_4},
     {&cell_lu_portable_2, &cell_lu_portable_2, &cell_lu_portable_2}},
#ifdef HAS_X86_KERNELS
    {{stage_lu_avx2_4, stage_lu_avx2_8, stage_lu_avx2_8},
     {&cell_lu_avx2_4, &cell_lu_avx2_4, &cell_lu_avx2_4}},
    {{stage_lu_avx512_4, stage_lu_avx512_8, stage_lu_avx512_16},
     {&cell_lu_avx2_4, &cell_lu_avx512_8, &cell_lu_avx512_8}},
#endif
};

static const builds in_single[] = {
    {{stage_lu_single_portable_4, stage_lu_single_portable_4, stage_lu_single_portable_4},
     {&cell_lu_single_portable_4, &cell_lu_single_portable_4, &cell_lu_single_portable_4}},
#ifdef HAS_X86_KERNELS
    {{stage_lu_single_avx2_4, stage_lu_single_avx2_8, stage_lu_single_avx2_8},
     {&cell_lu_single_portable_4, &cell_lu_single_avx2_8, &cell_lu_single_avx2_8}},
    {{stage_lu_single_avx2_4, stage_lu_single_avx2_8, stage_lu_single_avx2_8},
     {&cell_lu_single_portable_4, &cell_lu_single_avx2_8, &cell_lu_single_avx512_16}},
#endif
};

linear_solver *shifted_lu_create(const shifted_lu_request *request, arena *memory) {
    const lu_structure *structure = request->structure;
    const shift_set *shifts = request->shifts;
    const int cells = request->cells;
    const bool single = request->single_scale != NULL;
    const builds *own = &(single ? in_single : in_double)[request->instructions];
    shifted_lu lu = {
        {cells > 1 ? own->cells[cells / 8] : own->stages[shifts->lanes / 8] + shifts->kind},
        structure,
        shifts,
        cells,
        .scale = request->single_scale};
    const size_t scalar = single ? sizeof(float) : sizeof(double);
    const size_t in_entry = cells > 1                       ? cells * (1 + 2 * shifts->pairs)
                            : shifts->kind == SHIFTS_SHARED ? 1
                                                            : shifts->lanes;
    const size_t in_rank = cells > 1 ? cells * STAGES_IN_PASS : shifts->lanes;
    const shifted_lu *wider = (const shifted_lu *)request->wider;
    lu.factors =
        wider != NULL ? wider->factors : arena_take(memory, structure->entries, in_entry * scalar);
    lu.work =
        wider != NULL ? wider->work : arena_take(memory, lu_ranks(structure), in_rank * scalar);
    lu.probe = single ? arena_take(memory, structure->size, cells * sizeof(double)) : NULL;
    lu.power =
        single ? arena_take(memory, structure->size, (cells > 1 ? cells : FEWEST_LANES) * scalar)
               : NULL;
    return memory->failed ? NULL : arena_copy(memory, &lu, 1, sizeof lu);
}
